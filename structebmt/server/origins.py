"""Keeping the pages of other sites out, and letting programs and plug-ins in."""

from urllib.parse import urlsplit

from starlette.datastructures import Headers
from starlette.exceptions import HTTPException

from structebmt.server.settings import Settings, is_loopback

# Only software that the user has installed has these origins; no site can take one.
_INSTALLED = (
    *("chrome-extension://", "moz-extension://", "safari-web-extension://"),
    *("ms-browser-extension://", "vscode-webview://", "app://", "tauri://"),
)
# A plug-in may ask these with no origin, just as a picture would. They tell nothing of the memory.
_FIRST_QUESTIONS = ("/languages", "/frontend/settings")


def checked_origin(settings: Settings, method: str, path: str, headers: Headers) -> str | None:
    """The foreign origin that may read the answer, if the request has one."""
    host, origin = headers.get("host", "").lower(), headers.get("origin")
    _check_host(settings, host)
    if origin is None:
        # Browsers send no origin for a picture, a script, a frame or a link, but they say this.
        is_foreign = headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
        is_link = method == "GET" and headers.get("sec-fetch-dest") == "document"
        is_linkable = path == "/" or path.startswith("/download_file/")
        if not is_foreign or (is_link and is_linkable) or path in _FIRST_QUESTIONS:
            return None
    elif origin.lower() in (f"http://{host}", f"https://{host}"):
        return None
    elif origin in settings.origins or (
        origin.startswith(_INSTALLED) and not path.startswith("/api/")
    ):
        return origin
    raise HTTPException(
        403, "Pages of other sites may not use this server; name yours with --allow-origin."
    )


def _check_host(settings: Settings, host: str) -> None:
    """A site can point its own name at this machine, and its pages then have our origin.

    On an outside address the names are not known, and the key keeps such pages out.
    """
    named = {origin.partition("://")[2] for origin in settings.origins}
    if not is_loopback(settings.host) or host in named:
        return
    try:
        name = urlsplit(f"//{host}").hostname or ""
    except ValueError:
        name = ""
    if "@" in host or not is_loopback(name):
        raise HTTPException(
            403, "This server does not go by that name; use localhost, or give --allow-origin."
        )
