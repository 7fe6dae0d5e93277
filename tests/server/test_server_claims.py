"""Claims through the server. They are model-written."""

import shutil

import pytest
from running_server import serving, wait_until

from structebmt import Translator
from structebmt.watching import Watcher

ELEMENT = "前記筐体内に配置されたポンプ（２）と、"
LINES = ["【請求項1】", "筐体（１）と、", ELEMENT, "を備える冷却装置。"]
CLAIM = "\n".join(LINES)


@pytest.fixture
def client(small_memory, tmp_path):
    with serving(shutil.copy(small_memory.path, tmp_path / "m.db")) as client:
        yield client


def translated(client, q):
    asked = {"q": q, "source": "ja", "target": "en"}
    return client.post("/translate", json=asked).json()["translatedText"]


def test_no_batch_ends_inside_a_claim(client, small_memory):
    expected = Translator(small_memory).translate(CLAIM).translation.split("\n")
    assert expected[0] == "1. A cooling device comprising:"
    lines = ["私は本を読みました。"] * 6 + LINES
    assert translated(client, lines)[6:] == expected

    job = client.post("/api/files", files={"file": ("a.txt", "\n".join(lines).encode())}).json()
    wait_until(lambda: client.get(f"/api/files/{job['id']}").json()["url"])
    assert client.get(f"/download_file/{job['id']}").text.split("\n")[6:9] == expected[:3]


def test_the_lines_of_a_claim_are_one_passage(client):
    answer = client.post("/api/passages", json={"text": f"雨だ。\n{CLAIM}ただし例外がある。\n猫"})
    assert answer.json() == {"passages": ["雨だ。", f"{CLAIM}ただし例外がある。", "猫"]}


def test_a_corrected_line_leaves_the_rest_of_its_claim_as_it_was(client):
    expected = translated(client, CLAIM).split("\n")
    expected[2] = "a pump (2) that lies in the housing."
    client.post("/api/corrections", json={"ja": ELEMENT, "en": expected[2]})
    assert translated(client, CLAIM).split("\n") == expected


def test_a_trace_shows_a_term_in_its_pair_and_draws_no_tree(client):
    client.post("/api/corrections", json={"ja": "ポンプが壊れた。", "en": "The impeller broke."})
    text = "".join(LINES) + "\n彼は本を買いました。"
    answer = client.post("/api/trace/drawn", json={"text": text}).json()
    claim, other = answer["trace"]["sentences"]
    assert (claim["is_claim"], other["is_claim"]) == (True, False)
    assert [bool(drawing) for drawing in answer["drawings"]] == [False, True]
    for piece in claim["pieces"]:
        assert claim["translation"][slice(*piece["place"])] == piece["text"]
        assert "".join(claim["source"][a:b] for a, b in piece["spans"]) == piece["source"]
    (term,) = (piece for piece in claim["pieces"] if piece["text"] == "impeller")
    use = claim["examples"][term["use"]]
    marked = [use[s]["text"][a:b] for s in ("source", "target") for a, b in use[s]["matched"]]
    assert (use["kind"], marked) == ("word", ["ポンプ", "impeller"])


def test_other_requests_get_a_turn_between_claims(client):
    class Counter(Watcher):
        pauses = 0

        def pause(self):
            self.pauses += 1

    list(client.service.engine.translate([f"{CLAIM}\n" * 5], "en", counter := Counter()))
    assert counter.pauses >= 5
