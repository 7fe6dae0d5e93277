import os
import socket
import subprocess
import sys
import time
from functools import partial

import pytest
from clusters import loopback_cluster, read_shared

from structebmt import StructebmtError
from structebmt.fingerprint import fingerprint
from structebmt.workers import SharedFile, cluster, connection, parcels, remote, run


@pytest.fixture
def shared(tmp_path):
    path = tmp_path / "file"
    path.write_bytes(bytes(range(256)) * 4)
    return SharedFile(path)


def test_processes_keep_the_order_and_read_little_ahead(shared):
    tasks = iter(range(20))
    results = run(partial(read_shared, shared), tasks, 2)
    assert next(results) == (0, shared.path)
    assert next(tasks) == 5
    assert [value for value, _ in results] == [1, 2, 3, 4, *range(6, 20)]


def test_a_cluster_outlives_its_first_worker(shared, tmp_path, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "_CHUNK", 300)
    with loopback_cluster(tmp_path) as running:
        first = running.add_worker()
        results = run(partial(read_shared, shared), range(0, 1024, 64), 1, running.address)
        found = [next(results) for _ in range(3)]
        first.kill()
        running.add_worker()
        found += results
    assert [value for value, _ in found] == [0, 64, 128, 192] * 4
    assert [found[i][1].parts[-3] for i in (0, -1)] == ["worker-1", "worker-2"]


def test_a_worker_of_another_version_is_refused():
    with pytest.raises(StructebmtError, match=r"has spacy 3\..*this machine has 2\.0"):
        remote.perform(fingerprint() | {"spacy": "2.0"}, [], None)


def test_an_optional_parser_counts_only_where_both_have_it(monkeypatch):
    assert "sudachipy" in fingerprint()
    monkeypatch.setattr(remote, "fingerprint", lambda: {"stanza": "1.10"})
    remote.check({})
    with pytest.raises(StructebmtError, match=r"has stanza 1\.10"):
        remote.check({"stanza": "1.11"})


def test_a_worker_that_is_paused_for_its_memory_is_named(tmp_path, monkeypatch, caplog):
    pytest.importorskip("distributed")
    monkeypatch.setenv("DASK_DISTRIBUTED__WORKER__MEMORY__PAUSE", "0.0001")
    monkeypatch.setattr(cluster, "_POLL_SECONDS", 0.1)
    monkeypatch.setattr(cluster, "_PAUSED_SECONDS", 0.2)
    with loopback_cluster(tmp_path) as running:
        running.add_worker()
        with pytest.raises(StructebmtError, match=r"paused the worker .* --memory-limit 4GB"):
            list(run(time.sleep, [0.1] * 100, 1, running.address))
    assert "short of memory" in caplog.text


def test_a_transfer_whose_start_was_missed_leaves_no_file(tmp_path, monkeypatch):
    monkeypatch.setenv("STRUCTEBMT_CACHE", str(tmp_path))
    parcels.receive("name", "a", 3, b"def")
    parcels.receive("name", "a", 6, b"")
    assert not parcels.is_here("name")
    for offset, chunk in ((0, b"abc"), (3, b"def"), (6, b"")):
        parcels.receive("name", "b", offset, chunk)
    assert parcels.place("name").read_bytes() == b"abcdef"

    os.utime(parcels.place("name"), (0, time.time() - 30 * 24 * 3600))
    parcels.receive("other", "c", 0, b"x")
    assert not parcels.is_here("name")


def test_a_missing_extra_names_its_install_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(StructebmtError, match=r"pip install '\.\[dask\]'"):
        list(run(abs, [1], 1, "tcp://127.0.0.1:1"))


def test_a_scheduler_that_does_not_answer_is_named(monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(connection, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        with pytest.raises(StructebmtError, match=f"No Dask scheduler answers at '{address}'"):
            list(run(abs, [1], 1, address))


def test_an_optional_import_is_refused_only_to_the_library_that_tries_it():
    script = """if True:
        import sys
        from structebmt.imports import skip_optional_imports
        skip_optional_imports()
        import lemminflect
        assert "spacy" not in sys.modules
        import spacy
        assert "torch" not in sys.modules"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_help_imports_no_parser():
    script = """if True:
        import sys
        from structebmt.cli import main
        try:
            main(["--help"])
        finally:
            print(*sys.modules, file=sys.stderr)"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert "translate" in done.stdout
    heavy = {"spacy", "thinc", "ginza", "sudachipy", "torch", "stanza", "distributed", "networkx"}
    assert not heavy & set(done.stderr.split())
