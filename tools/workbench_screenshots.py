"""Take the pictures of docs/workbench.md again. It needs Playwright, and Chromium on PATH.

python tools/workbench_screenshots.py docs/images
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from structebmt import Memory

# Model-written, like the starter memory.
TRACED = "彼女は図書館で古い地図を見つけました。"
EDITED = "彼は昨日雑誌を買いました。\n私も昨日雑誌を読みました。\nパブロバをモフリンで買った。"
CORRECTION = "He bought a journal yesterday."
DOCUMENT = """彼は昨日雑誌を買いました。私も昨日雑誌を読みました。

妹は**静かな場所**を見つけました。

彼は昨日雑誌を買いました。

彼女は図書館で地図を3枚見つけました。
"""


@contextmanager
def serving(memory: Path) -> Iterator[str]:
    """Gives the address of a server for a copy of the memory."""
    with tempfile.TemporaryDirectory() as folder:
        copy = shutil.copy(memory, Path(folder) / "starter.db")
        command = [sys.executable, "-m", "structebmt", "serve", "--port", "0", "-m", str(copy)]
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
            try:
                address = server.stdout and re.search(r"http://\S+", server.stdout.readline())
                yield address[0] if address else sys.exit("The server did not start.")
            finally:
                server.terminate()


def translate(page: Page, text: str) -> None:
    page.fill("#source", text)
    page.press("#source", "Enter")
    page.wait_for_selector("#copy:enabled")


def save(page: Page, path: Path) -> None:
    bottom = page.evaluate(
        "Math.max(...[results, segments, evidence].map((it) => it.getBoundingClientRect().bottom))"
    )
    width = page.evaluate("innerWidth")
    page.screenshot(path=path, clip={"x": 0, "y": 0, "width": width, "height": bottom + 16})


def show_derivation(page: Page) -> None:
    translate(page, TRACED)
    page.click(".target .piece:has-text('found')")
    page.keyboard.press("d")


def show_correction(page: Page) -> None:
    page.emulate_media(color_scheme="dark")
    translate(page, EDITED)
    page.click("#sentences >> text=Edit")
    page.fill(".editor:visible", CORRECTION)
    page.keyboard.press("Enter")
    page.wait_for_selector(".badge.saved")
    page.wait_for_selector("#copy:enabled")
    page.click(".sentence-row:nth-child(2) .piece:has-text('journal')")


def show_document(page: Page) -> None:
    page.request.post(f"{page.url}api/glossary", data={"ja": "地図", "en": "chart"})
    file = {"name": "diary.md", "mimeType": "text/markdown", "buffer": DOCUMENT.encode()}
    page.set_input_files("#file-input", file)
    page.click("#jobs >> text=Open")
    page.fill(".editor:focus", CORRECTION)
    page.keyboard.press("Enter")
    page.wait_for_selector("[data-number='2'] .piece.yours:has-text('journal')")
    page.click("[data-number='5'] >> text=Edit")
    page.fill(".editor:focus", "She found two charts in the library.")
    page.wait_for_selector(".finding:has-text('two'), .finding:has-text('3')")
    page.click("[data-number='2'] .piece:has-text('journal')")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--starter", type=Path, help="a starter memory that is built already")
    given = parser.parse_args()
    scenes = {
        "workbench.png": show_derivation,
        "workbench-correction.png": show_correction,
        "workbench-document.png": show_document,
    }
    with serving(given.starter or Memory.starter().path) as address, sync_playwright() as tool:
        browser = tool.chromium.launch(executable_path=shutil.which("chromium"))
        for name, scene in scenes.items():
            page = browser.new_page(viewport={"width": 1200, "height": 1200})
            page.goto(address)
            scene(page)
            save(page, given.folder / name)


if __name__ == "__main__":
    main()
