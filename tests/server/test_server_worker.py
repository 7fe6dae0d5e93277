import threading

import pytest

from structebmt.server.worker import Abandoned, Worker


@pytest.fixture
def worker():
    made = Worker(10)
    yield made
    made.stop()


def test_smaller_tasks_run_in_the_pauses_of_a_larger_one(worker):
    order, later = [], []

    def note(name, size):
        later.append(worker.submit(lambda: order.append(name), size))

    def long():
        note("as large", 100)
        note("small", 10)
        worker.pause()
        order.append("long")

    worker.submit(long, 100).result.result(30)
    later[0].result.result(30)
    assert order == ["small", "long", "as large"]


def test_a_stream_of_small_tasks_does_not_starve_a_large_one(worker):
    def endless():
        worker.submit(endless, 1)

    def long():
        endless()
        worker.pause()
        return "done"

    assert worker.submit(long, 100).result.result(30) == "done"


def test_an_abandoned_task_ends_at_its_next_pause(worker):
    began = threading.Event()

    def endless():
        began.set()
        while True:
            worker.pause()

    task = worker.submit(endless)
    began.wait()
    worker.abandon(task)
    assert isinstance(task.result.exception(30), Abandoned)


def test_no_failure_ends_the_worker(worker):
    def panic():
        raise SystemExit

    assert isinstance(worker.submit(panic).result.exception(30), RuntimeError)
    assert worker.submit(lambda: 1).result.result(30) == 1
