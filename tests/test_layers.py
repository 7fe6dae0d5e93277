"""Imports run one way, as the contract in pyproject.toml says."""

import subprocess
import sys
from pathlib import Path

LINT = "from importlinter.cli import lint_imports; raise SystemExit(lint_imports(no_cache=True))"


def test_a_package_imports_only_from_those_below_it():
    root = Path(__file__).parents[1]
    done = subprocess.run([sys.executable, "-c", LINT], cwd=root, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
