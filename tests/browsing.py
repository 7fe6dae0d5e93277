import shutil
from contextlib import contextmanager

import pytest


@contextmanager
def chromium():
    """A headless browser. Without one, the test is skipped."""
    api = pytest.importorskip("playwright.sync_api", reason="it needs pip install playwright")
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("it needs chromium on PATH")
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-gpu"])
