"""Fixing and forbidding links in the workbench. All the sentences are model-written."""

import shutil

import pytest
from running_server import serving
from workbench_page import click, expect, go, press

from structebmt import Memory
from structebmt.memory.memory import store_of
from structebmt.memory.values import unpack_alignment

NONE = {"fixed": [], "forbidden": []}
NEWSPAPER = [[2, 4], [12, 21]]  # in pair 2: 彼は新聞を買いました。 He bought a newspaper.


def saved(client, number):
    return client.post("/api/inspect", json={"id": number}).json()["saved"]


def stored_links(memory, number):
    ((packed,),) = store_of(memory).rows("SELECT alignment FROM alignments WHERE pair = ?", number)
    return {(j, e) for j, e, _ in unpack_alignment(packed).links}


def pin(page, ja, en, how):
    page.get_by_label("Japanese word").select_option(label=ja)
    page.get_by_label("English word").select_option(label=en)
    page.get_by_role("button", name=how, exact=True).click()


def test_links_are_pinned_saved_kept_by_a_rebuild_and_undone(page, client, tmp_path):
    go(page, "Inspector")
    page.get_by_label("Stored pair").fill("2")
    press(page, "Enter")
    expect(page.get_by_role("button", name="Save alignment")).to_be_disabled()
    rows = page.locator("#inspection tr[data-candidate]")
    newspaper = rows.filter(has_text="新聞").filter(has_text="newspaper")
    newspaper.locator("input").click()
    click(page, "Apply switches")
    expect(newspaper).to_have_count(0)
    pin(page, "2 新聞", "0 He", "Fix")
    expect(page.locator("#pins li span")).to_have_text(
        ["Fixed: 新聞 = He", "Forbidden: 新聞 = newspaper"]
    )
    expect(rows.filter(has_text="fixed by you")).to_contain_text("新聞")
    assert saved(client, 2) == NONE

    click(page, "Save alignment")
    expect(page.get_by_role("button", name="Save alignment")).to_be_disabled()
    assert saved(client, 2) == {"fixed": [[[2, 4], [0, 2]]], "forbidden": [NEWSPAPER]}
    with Memory.build(client.get("/api/info").json()["path"], tmp_path / "again.db") as rebuilt:
        links = stored_links(rebuilt, 2)
    assert (2, 0) in links and (2, 3) not in links

    page.locator("#notice").get_by_role("button", name="Undo").click()
    expect(newspaper).to_have_count(1)
    assert saved(client, 2) == NONE


def test_a_typed_pair_is_saved_as_a_correction(page, client, forgetting):
    go(page, "Inspector")
    page.fill("#pair-form [name=ja]", "𠮷田が走った。")
    page.fill("#pair-form [name=en]", "A dog ran.")
    press(page, "Enter")
    page.get_by_label("English word").select_option(label="1 dog")
    page.get_by_role("button", name="Fix", exact=True).click()
    expect(page.locator("#pins li span")).to_contain_text(["𠮷"])
    click(page, "Save alignment")
    expect(page.locator("#notice")).to_contain_text("Saved the alignment")
    (pair,) = client.get("/api/corrections").json()["corrections"]
    assert [en for _, en in saved(client, pair["id"])["fixed"]] == [[2, 5]]
    page.locator("#notice").get_by_role("button", name="Undo").click()
    expect(page.locator("#notice")).to_contain_text("Undone")
    assert client.get("/api/corrections").json()["total"] == 0


@pytest.mark.parametrize(
    ("number", "pins", "status"),
    [
        (999, NONE, 404),
        (2, {"fixed": [[[0, 99], [0, 2]]]}, 400),
        (2, {"fixed": [NEWSPAPER], "forbidden": [NEWSPAPER]}, 400),
        (2, {"fixed": ["word"]}, 400),
    ],
)
def test_wrong_links_are_refused(client, number, pins, status):
    assert client.post(f"/api/alignments/{number}", json=pins).status_code == status
    assert client.post("/api/inspect", json={"id": number, "pins": pins}).status_code == status
    assert saved(client, 2) == NONE


def test_a_read_only_server_saves_no_links(small_memory, tmp_path):
    with serving(shutil.copy(small_memory.path, tmp_path / "m.db"), read_only=True) as client:
        assert client.post("/api/alignments/2", json={"fixed": [NEWSPAPER]}).status_code == 403
        assert saved(client, 2) == NONE
