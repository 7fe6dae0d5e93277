import io
import shutil
from urllib.error import HTTPError

import openpyxl
import pytest
from libretranslatepy import LibreTranslateAPI
from running_server import refusal, serving

from structebmt import Translator

JA, EN = "私は本を読みました。", "I read a book."
NEW = "彼女は新聞を読みました。"
INTO_ENGLISH = {"source": "ja", "target": "en"}
KEY = "a-key-for-this-test"


@pytest.fixture(scope="module")
def client(small_memory, tmp_path_factory):
    with serving(shutil.copy(small_memory.path, tmp_path_factory.mktemp("libre") / "m.db")) as made:
        yield made


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")


def translate(client, q, **fields):
    return client.post("/translate", json={"q": q, **INTO_ENGLISH, **fields})


@pytest.mark.parametrize("key", [None, ""])
def test_the_real_client_works(client, key):
    api = LibreTranslateAPI(str(client.base_url), key)
    assert api.translate(JA, "ja", "en") == EN
    assert api.translate(EN, "auto", "ja") == JA
    assert api.detect(JA) == [{"confidence": 100, "language": "ja"}]
    assert [(it["code"], it["name"]) for it in api.languages()] == [
        ("en", "English"),
        ("ja", "Japanese"),
    ]
    with pytest.raises(HTTPError, match="400"):
        api.translate(EN, "en", "es")


def test_only_weblates_trial_is_answered_in_german(client):
    def status(agent, q):
        asked = {"api_key": "", "q": q, "source": "en", "target": "de"}
        return client.post("/translate", json=asked, headers={"User-Agent": agent}).status_code

    assert status("Weblate/5.14", ["test"]) == 200
    assert status("Weblate/5.14", [EN]) == status("OmegaT", ["test"]) == 400


def test_the_limit_on_characters_is_for_each_text(client):
    texts = [" " * 1500] * 20
    assert translate(client, texts).json() == {"translatedText": texts}


def test_a_workbook_comes_back_translated_with_the_cells_to_check(client):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append([EN, "a zorblat"])
    book.save(stream)
    job = client.post("/api/files", files={"file": ("a.xlsx", stream.getvalue())}).json()
    client.service.files[job["id"]].ended.result()
    job = client.get(f"/api/files/{job['id']}").json()
    assert [warning["place"] for warning in job["warnings"]] == ["Sheet!B1"]
    result = openpyxl.load_workbook(io.BytesIO(client.get(job["url"]).content))
    assert result.active["A1"].value == JA
    refused = client.post("/api/files", files={"file": ("a.pdf", b"%PDF-1.7")})
    assert "a.pdf is a PDF" in refused.json()["error"]


def test_the_real_client_sends_its_key(small_memory):
    with serving(small_memory.path, api_key=KEY) as client:
        assert LibreTranslateAPI(str(client.base_url), KEY).translate(JA, "ja", "en") == EN
        for key in (None, "", "wrong", "鍵"):
            with pytest.raises(HTTPError, match="403"):
                LibreTranslateAPI(str(client.base_url), key).translate(JA, "ja", "en")
        assert client.get("/frontend/settings").json()["keyRequired"]


def test_values_come_as_json_forms_or_query_strings(client):
    fields = {"q": JA, **INTO_ENGLISH, "api_key": "", "format": "", "alternatives": "0"}
    form = {"Content-Type": "application/x-www-form-urlencoded"}
    for request in (
        {"json": fields},
        {"data": fields},
        {"params": fields},
        {"files": {name: (None, value) for name, value in fields.items()}},
        {"params": INTO_ENGLISH, "data": {"q": JA}},
        {"content": f"q={JA}&source=ja-JP&target=EN".encode(), "headers": form},  # as curl -d
    ):
        assert client.post("/translate", **request).json() == {"translatedText": EN}


def test_a_text_is_translated_as_by_the_library(client):
    text = f"{NEW}{JA}\n\n" * 4 + "猫は傘を買いません。"
    expected = Translator(client.service.engine.memory.path).translate(text, "en").translation
    assert translate(client, text).json() == {"translatedText": expected}


def test_a_list_gives_lists(client):
    answer = translate(client, [JA, "", "Hello there."], source="auto", alternatives=2).json()
    assert answer["translatedText"] == [EN, "", "Hello there."]
    assert [it["language"] for it in answer["detectedLanguage"]] == ["ja", "en", "en"]
    assert [it["confidence"] for it in answer["detectedLanguage"]] == [100, 0, 100]
    assert answer["alternatives"] == [[], [], []]
    assert translate(client, [JA]).json() == {"translatedText": [EN]}


def test_alternatives_differ_from_the_best(client):
    answer = translate(client, NEW, alternatives=2).json()
    assert len({answer["translatedText"], *answer["alternatives"]}) == 3


def test_html_keeps_its_markup(client):
    page = f'<p class="本">{JA}</p><script>"{JA}"</script>'
    answer = translate(client, page, format="html", source="auto").json()
    assert answer["translatedText"] == f'<p class="本">{EN}</p><script>"{JA}"</script>'


@pytest.mark.parametrize(
    "fields, named",
    [
        ({"q": ""}, "'q'"),
        ({"q": []}, "'q'"),
        ({"q": 5}, "'q'"),
        ({"q": [JA, None]}, "'q'"),
        ({"source": None}, "'source'"),
        ({"source": ["ja"]}, "ja and en"),
        ({"target": "auto"}, "ja and en"),
        ({"format": "pdf"}, "'format'"),
        ({"alternatives": "some"}, "'alternatives'"),
        ({"alternatives": 21}, "20 at most"),
    ],
)
def test_a_bad_value_is_named(client, fields, named):
    response = client.post("/translate", json={"q": JA, **INTO_ENGLISH, **fields})
    assert refusal(response) == 400
    assert named in response.json()["error"]


@pytest.mark.parametrize("path", ["/translate", "/detect", "/suggest", "/api/trace", "/api/files"])
@pytest.mark.parametrize(
    "kind, body",
    [
        ("application/json", b"{"),
        ("application/json", b"[1]"),
        ("application/json", b"[" * 100_000),
        ("application/json", rb'{"q":"\ud800","text":"\ud800","source":"en","target":"ja"}'),
        ("application/x-www-form-urlencoded", b"q=%96%7B&source=ja&target=en"),
        ("multipart/form-data", b"x"),
        ("multipart/form-data; boundary=x", b"--y"),
    ],
    ids=range(7),
)
def test_a_broken_body_is_refused(client, path, kind, body):
    assert refusal(client.post(path, content=body, headers={"Content-Type": kind})) == 400


def test_other_errors_have_the_same_form(client):
    assert refusal(client.get("/translate")) == 405
    assert refusal(client.get("/download_file/unknown")) == 404


def test_a_file_is_translated_and_fetched(client):
    def send(name, content):
        return client.post("/translate_file", data=INTO_ENGLISH, files={"file": (name, content)})

    url = send("a.md", f"# {JA}\n".encode()).json()["translatedFileUrl"]
    assert url.startswith(f"http://127.0.0.1:{client.port}/download_file/")
    assert client.get(url).text == f"# {EN}\n"
    assert refusal(send("a.docx", b"PK")) == refusal(send("a.xlf", b"<xliff")) == 400


def test_a_suggestion_is_a_correction(client):
    ja, en = "雨が降っています。", "The rain is coming down."
    answer = client.post("/suggest", data={"q": en, "s": ja, "source": "en", "target": "ja"})
    assert answer.json() == {"success": True}
    assert translate(client, ja).json()["translatedText"] == en
    assert refusal(client.post("/suggest", json={"q": ja, **INTO_ENGLISH})) == 400


def test_the_settings_have_libretranslates_fields(client):
    settings = client.get("/frontend/settings").json()
    assert settings.keys() == {
        *("charLimit", "frontendTimeout", "apiKeys", "keyRequired", "suggestions"),
        *("filesTranslation", "supportedFilesFormat", "language"),
    }
    assert settings["language"]["target"] == {"code": "en", "name": "English"}
    assert ".po" in settings["supportedFilesFormat"]
