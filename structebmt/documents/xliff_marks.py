"""The attributes by which XLIFF and its dialects say where a target came from."""

from typing import NamedTuple

from structebmt.documents.messages import TOOL
from structebmt.result import MatchStatus

_QUALIFIERS = {"exact": "exact-match", "adapted": "fuzzy-match", "assembled": "mt-suggestion"}

Attributes = dict[str, str | None]  # None takes one away.


class Marks(NamedTuple):
    is_confirmed: bool
    match: MatchStatus | None

    @property
    def rate(self) -> str | None:
        """Of a draft that comes from one stored pair."""
        has_pair = self.match and self.match.pair and not self.is_confirmed
        return str(self.match.rate) if self.match and has_pair else None

    def standard(self, version: int) -> dict[str, str]:
        """A draft always needs a review, since even an exact match may have another context."""
        kind = self.match.kind if self.match else "assembled"
        if self.is_confirmed:
            return {"state": "translated"}
        if version == 1:
            return {"state": "needs-review-translation", "state-qualifier": _QUALIFIERS[kind]}
        match = f"{kind}-{self.rate}-" if self.rate else ""
        return {"state": "translated", "subState": f"{TOOL}:{match}needs-review"}

    def trados(self) -> Attributes:
        origin = "interactive" if self.is_confirmed else "tm" if self.rate else "mt"
        return {
            "conf": "Translated" if self.is_confirmed else "Draft",
            "origin": origin,
            "origin-system": TOOL,
            "percent": self.rate,
            "text-match": None,
        }

    def memoq(self) -> Attributes:
        if self.rate:
            return {"mq:status": "PreTranslated", "mq:percent": self.rate}
        return {"mq:status": "ManuallyConfirmed" if self.is_confirmed else "MachineTranslated"}
