import shutil

import pytest
from running_server import refusal, serving


@pytest.fixture(scope="module")
def client(small_memory, tmp_path_factory):
    path = shutil.copy(small_memory.path, tmp_path_factory.mktemp("assisting") / "m.db")
    with serving(path) as made:
        yield made


def test_matches_follow_the_corrections(client):
    def best():
        answer = client.post("/api/match", json={"text": "He bought a map.", "limit": 1}).json()
        return [(each["id"], each["rate"]) for each in answer["matches"]]

    assert best() == [(2, 75)]
    client.post("/api/corrections", json={"ja": "彼は地図を買った。", "en": "He bought a map."})
    assert best() == [(7, 100)]


def test_pairs_are_checked_with_the_glossary(client):
    client.post("/api/glossary", json={"ja": "犬", "en": "hound"})
    pairs = [{"ja": "猫が2匹いる。", "en": "There are 2 cats."}, {"ja": "犬2匹", "en": "3 dogs"}]
    found = client.post("/api/check", json={"pairs": pairs}).json()["findings"]
    assert [(each["line"], each["kind"]) for each in found] == [(2, "number"), (2, "glossary")]


def test_bad_and_large_requests_are_refused(client):
    assert refusal(client.post("/api/match", json={"text": "本", "limit": 0})) == 400
    assert refusal(client.post("/api/match", json={"text": "本" * 2001})) == 413
    assert refusal(client.post("/api/check", json={"pairs": [{"ja": "本"}]})) == 400
    assert refusal(client.post("/api/check", json={"pairs": [{"ja": "", "en": ""}] * 501})) == 413
