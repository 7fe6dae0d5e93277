"""Who may use a server, and how much they may ask."""

import ipaddress
import re
from dataclasses import dataclass, field

from structebmt.errors import StructebmtError

DEFAULT_HOST, DEFAULT_PORT = "127.0.0.1", 5000
KEY_VARIABLE = "STRUCTEBMT_API_KEY"
_SHORTEST_KEY = 16
_ORIGIN = re.compile(r"[a-z][a-z0-9+.-]*://[a-z0-9._:\[\]-]+")


@dataclass(frozen=True)
class Limits:
    characters: int = 20_000  # of each text
    batch: int = 500  # texts in one request
    queue: int = 32  # requests that wait or run
    file_bytes: int = 50_000_000
    trace_characters: int = 5_000
    pair_characters: int = 2_000  # of each side of a correction, a term or an inspected pair
    alternatives: int = 20

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if value < 1:
                what = name.replace("_", " ")
                raise StructebmtError(f"The limit on {what} is {value}; it must be at least 1.")

    @property
    def request_bytes(self) -> int:
        """Escaped, a character takes up to 12 bytes."""
        return max(1_000_000, 16 * self.characters)


@dataclass(frozen=True)
class Settings:
    host: str = DEFAULT_HOST
    port: int = DEFAULT_PORT
    api_key: str | None = field(default=None, repr=False)
    read_only: bool = False
    origins: tuple[str, ...] = ()  # of other sites whose pages may call it
    limits: Limits = Limits()

    def __post_init__(self) -> None:
        key = self.api_key
        if not 0 <= self.port <= 65535:
            raise StructebmtError(f"There is no port {self.port}; choose one from 0 to 65535.")
        if not key and not is_loopback(self.host):
            raise StructebmtError(
                f"Other machines could reach '{self.host}', so it needs an API key; "
                f"set {KEY_VARIABLE} or give --api-key."
            )
        if key and not (key.isascii() and key.isprintable() and " " not in key):
            raise StructebmtError("The API key would not fit in a header; use ASCII, and no space.")
        if key and len(key) < _SHORTEST_KEY and not is_loopback(self.host):
            raise StructebmtError(
                f"The API key could be guessed; give one of {_SHORTEST_KEY} characters or more."
            )
        for origin in self.origins:
            if not _ORIGIN.fullmatch(origin):
                raise StructebmtError(
                    f"'{origin}' is not an origin; write it like https://example.org:8080."
                )


def is_loopback(host: str) -> bool:
    """By the name alone: what a name resolves to can be changed by whoever owns it.

    >>> [is_loopback(host) for host in ("localhost", "::1", "127.0.0.2", "", "127.example")]
    [True, True, True, False, False]
    """
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"
