"""Why a candidate was kept or rejected, in the words that every output uses."""

from structebmt.inspection.text import signed
from structebmt.inspection.view import CandidateView, View

NO_EVIDENCE = "none"
_STATISTICAL = ("words", "substrings", "context")
_FIRM = 0.5
_MOST_RIVALS = 3


def main_kind(evidence: dict[str, float]) -> str:
    """The strongest, but statistics yield to a firm verdict of a kind that a reader can check.

    >>> main_kind({"words": 0.99, "dictionary": 0.9}), main_kind({"words": 0.9, "spelling": 0.2})
    ('dictionary', 'words')
    """
    firm = [kind for kind in evidence if kind not in _STATISTICAL and evidence[kind] >= _FIRM]
    return next(iter(firm or evidence), NO_EVIDENCE)


def evidence_in_words(evidence: dict[str, float]) -> str:
    listed = ", ".join(f"{kind} {value:.2f}" for kind, value in evidence.items())
    return listed or "no direct evidence"


def outcome(candidate: CandidateView) -> str:
    if candidate.kept:
        return "kept" if candidate.weight > 0 else "kept for its consistency"
    return "rejected"


def why_rejected(view: View, c: int) -> str:
    candidate = view.candidates[c]
    rivals = ", ".join(_rival(view, c, rival) for rival in candidate.beaten_by[:_MOST_RIVALS])
    if len(candidate.beaten_by) > _MOST_RIVALS:
        rivals += f" and {len(candidate.beaten_by) - _MOST_RIVALS} more"
    if candidate.weight <= 0:
        return "weak evidence" + (f"; also beaten by {rivals}" if rivals else "")
    return f"beaten by {rivals or 'many slight conflicts'}"


def _rival(view: View, c: int, rival: int) -> str:
    edge = view.edge(c, rival)
    shared = "" if edge.ja_distance and edge.en_distance else ", shared node"
    return f"#{rival} ({signed(edge.score)}{shared})"
