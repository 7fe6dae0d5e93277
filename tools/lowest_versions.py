"""Prints the lowest version of each dependency that pyproject.toml allows, as pip reads them."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text())["project"]
for requirement in project["dependencies"]:
    print(re.sub(r">=([\d.]+)(?:,<[\d.]+)?", r"==\1", requirement))
