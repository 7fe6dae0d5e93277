"""Sentences near a correction, on the starter memory. All are model-written."""

import shutil

import pytest

from structebmt import Memory, Translator

CORRECTIONS = [
    ("管理者は3個のファイルを削除しました。", "The admin purged 3 files."),
    (
        "エラー: %sを開けません（権限がありません）。",
        "Error: unable to open %s (permission denied).",
    ),
    ("注意：設定は再起動後に反映されます。", "Note: settings take effect after a restart."),
    ("受入試験", "acceptance trial"),
]


@pytest.fixture(scope="module")
def corrected(tmp_path_factory):
    path = shutil.copy(Memory.starter().path, tmp_path_factory.mktemp("corrected") / "m.db")
    with Memory(path) as memory:
        for pair in CORRECTIONS:
            memory.add(*pair)
        yield Translator(memory)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("管理者は3個のファイルを送りました。", "The admin sent 3 files."),
        ("管理者は3個のファイルを削除しませんでした。", "The admin did not purge 3 files."),
        ("警告：設定は再起動後に反映されます。", "Warning: settings take effect after a restart."),
        ("The admin purged 5 files.", "管理者は5個のファイルを削除しました。"),
        ("The admin purged %d files.", "管理者は%d個のファイルを削除しました。"),
        (
            "警告: %sを開けません（権限がありません）。",
            "Warning: unable to open %s (permission denied).",
        ),
    ],
)
def test_only_what_differs_is_changed(corrected, text, wanted):
    assert corrected.translate(text).translation == wanted


def test_a_term_gets_its_article_from_the_sentence(corrected):
    assert corrected.translate("受入試験は明日です。").translation.startswith(
        "The acceptance trial"
    )


@pytest.mark.parametrize("count", ["%d", "12", "{count}"])
def test_the_counter_for_one_to_nine_counts_nothing_else(starter, count):
    made = starter.translate(f"We have {count} problems.").translation
    assert count in made
    assert f"{count}つ" not in made


def test_the_starter_memory_is_not_changed_through_its_path(run):
    result = run("add", "猫", "kitty", "-m", Memory.starter().path)
    assert (result.status, "cannot be changed" in result.err) == (2, True)
