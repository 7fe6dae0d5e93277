import subprocess
import sys
from pathlib import Path

from structebmt.memory.recipe import recipe_files

# Prints every file that a build opens, and the file of every function of ours that it calls.
BUILD = """
import sys
from structebmt.imports import skip_optional_imports
skip_optional_imports()
from structebmt import Memory
from structebmt.fingerprint import fingerprint
from structebmt.resources import table
fingerprint()  # It reads every file, once.
table.cache_clear()
used = set()
sys.addaudithook(lambda event, values: event == "open" and used.add(str(values[0])))
sys.settrace(lambda frame, *_: used.add(frame.f_code.co_filename))
Memory.build(sys.argv[1], sys.argv[2])
sys.settrace(None)
print(*used, sep="\\n")
"""


def test_the_recipe_has_what_a_build_reads_and_not_what_only_translating_reads(corpus, tmp_path):
    command = [sys.executable, "-c", BUILD, corpus, tmp_path / "m.db"]
    used = set(map(Path, subprocess.check_output(command, text=True).splitlines()))
    recipe, root = set(recipe_files()), Path(__file__).parents[1]
    own = {*(root / "structebmt").rglob("*.py"), *(root / "data").rglob("*.*")}
    assert {root / "data/shells.yaml", root / "structebmt/memory/extraction.py"} <= used
    assert used & own <= recipe
    for name in ("data/claims/terms.tsv", "data/frames/conversions.yaml", "data/documents.yaml"):
        assert root / name in own - recipe
