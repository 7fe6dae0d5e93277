"""Stored documents, and changes that can be taken back. The sentences are model-written."""

import shutil

import pytest
from running_server import refusal, serving

BOOK, DOCTOR = "私は本を読みました。", "私の兄は医者です。"


@pytest.fixture
def memory(small_memory, tmp_path):
    return shutil.copy(small_memory.path, tmp_path / "m.db")


def added(client, text, name="a.txt"):
    answer = client.post("/api/documents", files={"file": (name, text.encode())})
    return f"/api/documents/{answer.json()['id']}"


def edited(client, path, **edit):
    edit = {"number": 0, "target": "Mine.", "status": "edited", "revision": 0} | edit
    return client.post(f"{path}/edits", json={"edits": [edit]})


def test_edits_outlast_the_server_and_a_stale_one_is_refused(memory):
    with serving(memory) as client:
        path = added(client, f"{BOOK}\n{DOCTOR}\n")
        assert edited(client, path).json()["refused"] == []
        assert edited(client, path, target="Late.").json()["refused"] == [0]
        assert refusal(edited(client, path, target=None)) == 400
        assert refusal(client.post(f"{path}/rows", json={"number": 2})) == 404
        assert refusal(client.post("/api/documents", files={"file": ("a.txt", b"1\n")})) == 400
    with serving(memory) as client:
        assert client.post(f"{path}/drafts", json={}).json() == {"remaining": 0}
        assert client.get(f"{path}/download").text == "Mine.\nMy brother is a doctor.\n"
        client.post("/api/corrections", json={"ja": DOCTOR, "en": "He heals."})
        assert client.post(f"{path}/drafts", json={}).json() == {"remaining": 0}
        assert client.get(f"{path}/download").text == "Mine.\nHe heals.\n"
        assert client.delete(path).status_code == 204 and refusal(client.get(path)) == 404
        assert b"Mine." not in client.service.documents.path.read_bytes()


def test_a_read_only_server_keeps_documents_apart_from_its_memory_and_its_other_users(memory):
    with serving(memory, read_only=True) as client:
        id = added(client, BOOK).rpartition("/")[2]
        assert client.get("/api/documents").json() == {"documents": []}
        assert len(client.get("/api/documents", params={"ids": id}).json()["documents"]) == 1
        assert (
            refusal(client.post("/api/changes", json={"kind": "term", "ja": "本", "en": "x"}))
            == 403
        )
    assert list(memory.parent.iterdir()) == [memory]


def test_the_lines_of_a_claim_are_translated_together(memory):
    claim = "筐体と、\n前記筐体内に配置されたポンプと、\nを備える冷却装置。"
    with serving(memory) as client:
        path = added(client, claim)
        answer = client.post(f"{path}/rows", json={"number": 1}).json()
        assert (answer["first"], len(answer["rows"])) == (0, 3)
        whole = client.post("/api/trace", json={"text": claim}).json()["translation"]
        assert client.get(f"{path}/download").text == whole


def test_undoing_a_correction_that_was_there_already_keeps_it(memory):
    with serving(memory) as client:
        for en in ("Old.", "New."):
            client.post("/api/corrections", json={"ja": BOOK, "en": en})
        made = client.post("/api/changes", json={"kind": "correction", "ja": BOOK, "en": "Old."})
        assert client.post("/api/trace", json={"text": BOOK}).json()["translation"] == "Old."
        client.post("/api/changes", json=made.json()["undo"])
        listed = client.get("/api/corrections").json()["corrections"]
        assert [pair["en"] for pair in listed] == ["New.", "Old."]
