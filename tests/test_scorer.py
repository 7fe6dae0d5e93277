"""The neural scorer: the shipped one, and a Marian model that is trained and converted here."""

import io
import json
import shutil
import subprocess
import sys
from itertools import pairwise

import pytest

from structebmt import Memory, StructebmtError, Translator
from structebmt.rules import features as f
from structebmt.rules.weights import shipped_weights
from structebmt.scorer import SHIPPED, scorer_for

SENTENCES = [
    "新しい橋は来年の春に完成する予定です。",
    "会議が長引いたので、私は最終電車に乗れなかった。",
    "The manager who signed the contract has left the company.",
    "Please restart the computer after the update.",
]
SOURCE = "昨日、弟が古い時計を直した。"
RIVALS = ["repaired", "fixed"]


@pytest.fixture(scope="module")
def undecided(tmp_path_factory):
    """A memory that has each of two verbs as often as the other."""
    things = {"窓": "window", "椅子": "chair"}
    pairs = [
        (f"{who}は{thing}を直した。", f"{english} {verb} the {things[thing]}.")
        for (who, english), verb in zip([("彼", "He"), ("彼女", "She")], RIVALS, strict=True)
        for thing in things
    ]
    return Memory.build(pairs, tmp_path_factory.mktemp("undecided") / "memory.db")


def convert_marian(folder, verb):
    """A tiny model that knows two sentences by heart, laid out as a converted OPUS-MT model is."""
    torch, transformers = pytest.importorskip("torch"), pytest.importorskip("transformers")
    from ctranslate2.converters import TransformersConverter
    from sentencepiece import SentencePieceProcessor, SentencePieceTrainer

    ja = ["私は本を読みます。", SOURCE]
    en = ["I read a book.", f"My brother {verb} the old clock yesterday."]
    original, pieces = folder / "original", ["</s>", "<unk>"]
    original.mkdir()
    for name, texts, kind in (("source", ja, "char"), ("target", [*en, *RIVALS], "word")):
        model = io.BytesIO()
        options = {"model_type": kind, "vocab_size": 40, "hard_vocab_limit": False}
        SentencePieceTrainer.train(
            sentence_iterator=iter(texts), model_writer=model, minloglevel=2, **options
        )
        (original / f"{name}.spm").write_bytes(model.getvalue())
        cutter = SentencePieceProcessor(model_proto=model.getvalue())
        pieces += (piece for text in texts for piece in cutter.encode(text, out_type=str))
    vocabulary = {piece: k for k, piece in enumerate(dict.fromkeys([*pieces, "<pad>"]))}
    (original / "vocab.json").write_text(json.dumps(vocabulary))
    files = (str(original / name) for name in ("source.spm", "target.spm", "vocab.json"))
    tokenizer, pad = transformers.MarianTokenizer(*files), vocabulary["<pad>"]
    sizes = {"layers": 1, "attention_heads": 2, "ffn_dim": 32}
    config = transformers.MarianConfig(
        **{f"{side}_{name}": n for side in ("encoder", "decoder") for name, n in sizes.items()},
        **{"vocab_size": pad + 1, "d_model": 32, "dropout": 0.0, "scale_embedding": True},
        **{"pad_token_id": pad, "decoder_start_token_id": pad, "eos_token_id": 0},
    )
    torch.manual_seed(0)
    network = transformers.MarianMTModel(config)
    batch = tokenizer(ja, text_target=en, padding=True, return_tensors="pt")
    batch["labels"][batch["labels"] == pad] = -100
    optimizer = torch.optim.Adam(network.parameters(), 0.01)
    for _ in range(80):
        optimizer.zero_grad()
        network(**batch).loss.backward()
        optimizer.step()
        network.get_input_embeddings().weight.data[pad] = 0  # Marian starts from zeros.
    network.save_pretrained(original)
    tokenizer.save_pretrained(original)
    converter = TransformersConverter(str(original), copy_files=["source.spm", "target.spm"])
    converter.convert(str(folder / "converted"))
    return folder / "converted"


@pytest.mark.parametrize("verb", RIVALS)
def test_a_converted_model_chooses_among_the_memorys_words(undecided, tmp_path, run, verb):
    folder = convert_marian(tmp_path, verb)
    result = run("translate", SOURCE, "-m", undecided.path, "--scorer", folder, "--json")
    pieces = json.loads(result.out)["pieces"]
    (piece,) = (each for each in pieces if verb in each["text"])
    assert piece["origin"] == "example"
    # It has one direction, so the shipped model takes the other.
    own, shipped = (Translator(undecided, scorer=each) for each in (folder, "bundled"))
    assert own.translate(SENTENCES[3]) == shipped.translate(SENTENCES[3])


@pytest.mark.parametrize(
    ("source", "sound", "broken"),
    [
        ("彼は窓を開けた。", "He opened the window.", "He the window opened."),
        ("彼は窓を開けた。", "He opened the window.", "He opened the door."),
        ("She bought a new car.", "彼女は新しい車を買った。", "彼女は新しいの車に買った。"),
    ],
)
def test_the_shipped_model_prefers_a_sound_translation(source, sound, broken):
    scorer = scorer_for(SHIPPED, "ja" if source.isascii() else "en")
    better, worse = scorer.likelihoods(source, [sound, broken])
    assert better.log_probability > worse.log_probability


def test_it_is_on_unless_turned_off(starter):
    scored = {f.NEURAL, f.SCORED_WORDS}
    assert all(starter.translate(SENTENCES[0]).features.get(name) for name in scored)
    plain = Translator(scorer="none").translate(SENTENCES[0])
    assert not any(plain.features.get(name) for name in scored)


@pytest.mark.parametrize("source", SENTENCES[1:3])
def test_an_nbest_list_starts_with_the_translation_and_adds_up(starter, source):
    best = starter.translate(source, nbest=30)
    assert best.translation == starter.translate(source).translation
    found, weights = [best, *best.alternatives], shipped_weights(best.to)
    assert len(found) == 30
    assert all(one.score >= other.score for one, other in pairwise(found))
    for each in found:
        total = sum(weights[name] * value for name, value in each.features.items())
        assert each.score == pytest.approx(total, abs=0.1)


def test_the_output_is_the_same_alone_in_a_batch_and_in_workers(starter):
    alone = [starter.translate(text) for text in SENTENCES]
    assert list(starter.translate_many(SENTENCES[::-1])) == alone[::-1]
    assert list(starter.translate_many(SENTENCES * 15, jobs=2)) == alone * 15


def test_it_needs_no_torch():
    program = (
        "import sys; sys.modules['torch'] = None\n"
        "from structebmt.scorer import SHIPPED, scorer_for\n"
        "print(scorer_for(SHIPPED, 'en').guesses('私は本を読みます。')[0].text)"
    )
    assert "book" in subprocess.check_output([sys.executable, "-c", program], text=True)


def spoil(folder, fault):
    if fault == "no folder":
        shutil.rmtree(folder)
    elif fault == "no pieces":
        (folder / "sentencepiece.model").unlink()
    elif fault == "other languages":  # Its pieces no longer mean what they did.
        path = folder / "shared_vocabulary.json"
        path.write_text(json.dumps((pieces := json.loads(path.read_bytes()))[:6] + pieces[:5:-1]))
    else:
        (folder / fault).write_bytes((folder / fault).read_bytes()[:100])


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        ("no folder", "There is no scorer at"),
        ("no pieces", "needs sentencepiece.model"),
        ("other languages", "does not translate between Japanese and English"),
        ("model.bin", "is damaged"),
        ("config.json", "is damaged"),
        ("sentencepiece.model", "is damaged"),
    ],
)
def test_a_missing_or_unfit_model_gets_one_sentence(small_memory, tmp_path, run, fault, message):
    folder = shutil.copytree(SHIPPED, tmp_path / "scorer")
    spoil(folder, fault)
    with pytest.raises(StructebmtError, match=message):
        Translator(small_memory, scorer=folder)
    result = run("translate", SOURCE, "-m", small_memory.path, "--scorer", folder)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
