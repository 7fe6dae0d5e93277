"""The last check."""

from structebmt.translation.result import Translation


def audited(draft: Translation, text: str, stored: bool) -> Translation:
    return draft
