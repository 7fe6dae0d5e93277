"""Imports run one way, as the table of packages in docs/how-it-works.md says."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parent.parent
SOURCE = ROOT / "structebmt"


def layers():
    page = (ROOT / "docs/how-it-works.md").read_text(encoding="utf-8")
    table = page.split("## Packages")[1].split("##")[0]
    cells = re.findall(r"^\| (`.*?) \|", table, re.MULTILINE)
    return [name for cell in cells for name in re.findall(r"`(\w+)", cell)]


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_every_package_is_in_the_table():
    assert {path.parent.name for path in SOURCE.glob("*/__init__.py")} <= set(layers())


def test_a_package_imports_only_from_those_before_it():
    rank = {name: place for place, name in enumerate(layers())}
    upward = [
        (str(path.relative_to(SOURCE)), name)
        for path in SOURCE.rglob("*.py")
        if not (own := path.relative_to(SOURCE).parts[0].removesuffix(".py")).startswith("__")
        for name in imported(path)
        if name.startswith("structebmt.") and rank.get(name.split(".")[1], -1) > rank.get(own, -1)
    ]
    assert upward == []
