"""Logging that leaves out the users' text."""

import logging
import traceback

WORKER_THREAD = "structebmt-worker"
_log = logging.getLogger("structebmt.server")
request_log = logging.getLogger("structebmt.server.requests")


def log_failure(error: BaseException) -> None:
    """Its type and place. Its message may quote the request."""
    frames = "".join(traceback.format_tb(error.__traceback__))
    _log.error("A request failed with %s:\n%s", type(error).__name__, frames.rstrip())


def keep_text_out() -> None:
    """The library's warnings quote what they are about, and so do the form parser's."""
    logging.getLogger("python_multipart").setLevel(logging.CRITICAL)
    for handler in logging.getLogger().handlers:
        handler.addFilter(_without_text)


def _without_text(record: logging.LogRecord) -> bool:
    if record.threadName == WORKER_THREAD and record.name != _log.name:
        values = record.args if isinstance(record.args, tuple) else ()
        record.args = tuple(value if isinstance(value, int | float) else "…" for value in values)
        record.exc_info = None
    return True
