"""Taking a port, and answering on it."""

import errno
import gc
import os
import socket
import sys

import uvicorn

from structebmt.errors import StructebmtError
from structebmt.server.app import create_app
from structebmt.server.engine import Engine
from structebmt.server.logs import keep_text_out
from structebmt.server.settings import Settings

_LAST_SECONDS = 5  # for the requests that are under way at a stop
_LONGEST_HEAD = 256 << 10  # bytes; some clients put the whole text in the query string


def listen(settings: Settings) -> socket.socket:
    """Before anything is loaded, so that a port in use is known at once."""
    host, port = settings.host, settings.port
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError) as error:  # The second is for a name that cannot be encoded.
        code = getattr(error, "errno", None)
        if code == errno.EADDRINUSE:
            raise StructebmtError(
                f"Port {port} is in use; stop the program that has it, or choose with --port."
            ) from error
        reason = os.strerror(code) if code and code > 0 else "there is no such address"
        raise StructebmtError(
            f"Cannot listen on {host}, port {port} ({reason}); check --host and --port."
        ) from error
    # Connections inherit it. Without it, each answer's body would wait 40 ms behind its head.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def server_for(engine: Engine, settings: Settings) -> uvicorn.Server:
    config = uvicorn.Config(
        create_app(engine, settings),
        http="h11",
        ws="none",
        log_config=None,
        access_log=False,  # It would show query strings.
        server_header=False,
        timeout_graceful_shutdown=_LAST_SECONDS,
        h11_max_incomplete_event_size=_LONGEST_HEAD,
    )
    return uvicorn.Server(config)


def serve(engine: Engine, settings: Settings, listener: socket.socket) -> None:
    """Until the process is interrupted."""
    keep_text_out()
    server = server_for(engine, settings)
    gc.collect()
    gc.freeze()  # The models stay for good, so no collection needs to visit them.
    # Each query of the memory lets go of the interpreter, and must get it back from a document.
    sys.setswitchinterval(0.0003)
    server.run([listener])
