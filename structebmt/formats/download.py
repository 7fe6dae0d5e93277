"""Fetching a public corpus."""

import http.client
import time
import urllib.error
import urllib.request
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from structebmt.errors import StructebmtError
from structebmt.formats.limits import LARGEST_DOWNLOAD
from structebmt.progress import Progress, silent

_ATTEMPTS = 3
_PAUSE = 1.0  # seconds between them
_PATIENCE = 30.0  # seconds for which a server may be silent
_BLOCK = 1 << 16


class PublicCorpus(NamedTuple):
    credit: str
    licence: str
    licence_url: str
    url: str


_CC_BY = ("CC BY 2.0 FR", "https://creativecommons.org/licenses/by/2.0/fr/")
PUBLIC_CORPORA = {
    "tanaka": PublicCorpus(
        "The Tanaka Corpus, by Yasuhito Tanaka and the Tatoeba contributors",
        *_CC_BY,
        "http://ftp.edrdg.org/pub/Nihongo/examples.utf.gz",
    ),
    "tatoeba": PublicCorpus(
        "Tatoeba, by its contributors, as packaged by OPUS",
        *_CC_BY,
        "https://object.pouta.csc.fi/OPUS-Tatoeba/v2023-04-12/moses/en-ja.txt.zip",
    ),
}


def fetch(url: str, path: Path, progress: Progress = silent) -> None:
    """A transfer that breaks off is started again. After an error, `path` is of no use."""
    if not url.lower().startswith(("http://", "https://")):
        raise StructebmtError(f"{url} is no HTTP address; to read a file, use structebmt build.")
    for attempt in range(_ATTEMPTS):
        time.sleep(attempt * _PAUSE)
        try:
            return _transfer(url, path, progress)
        except urllib.error.HTTPError as error:
            error.close()
            cause = f"the server answered {error.code}"
            if error.code < 500:
                break
        except (ValueError, http.client.InvalidURL):
            cause = "the address is not valid"
            break
        except urllib.error.URLError as error:
            cause = str(getattr(error.reason, "strerror", None) or error.reason)
        except TimeoutError:
            cause = "the server fell silent"
        except (ConnectionError, http.client.HTTPException):
            cause = "the transfer broke off"
    raise StructebmtError(
        f"Cannot download {url} ({cause}); try again, or get the file by other means "
        "and give it to structebmt build."
    )


def _transfer(url: str, path: Path, progress: Progress) -> None:
    agent = {"User-Agent": f"structebmt/{metadata.version('structebmt')}"}
    request = urllib.request.Request(url, headers=agent)
    with _opener().open(request, timeout=_PATIENCE) as response, path.open("wb") as file:
        total = response.length or 0
        while block := response.read(_BLOCK):
            if max(total, file.tell() + len(block)) > LARGEST_DOWNLOAD:
                raise StructebmtError(
                    f"{url} is over {LARGEST_DOWNLOAD >> 20:,} MiB; check the address."
                )
            file.write(block)
            progress("Downloading", file.tell(), total or file.tell() + _BLOCK)
        if file.tell() < total:
            raise http.client.IncompleteRead(b"")
        progress("Downloading", 1, 1)


def _opener() -> urllib.request.OpenerDirector:
    """It knows HTTP alone, so that no redirect leads to FTP or to a local file."""
    opener = urllib.request.OpenerDirector()
    for handler in (
        urllib.request.ProxyHandler(),
        urllib.request.HTTPHandler(),
        urllib.request.HTTPSHandler(),
        urllib.request.HTTPRedirectHandler(),
        urllib.request.HTTPErrorProcessor(),
        urllib.request.HTTPDefaultErrorHandler(),
        urllib.request.UnknownHandler(),
    ):
        opener.add_handler(handler)
    return opener
