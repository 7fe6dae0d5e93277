"""Why a candidate was kept or rejected, in the words that every output uses."""

from structebmt.inspection.text import signed
from structebmt.inspection.view import SLIGHT, CandidateView, View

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


def verdict(view: View, c: int) -> str:
    """Its outcome with the reason."""
    candidate = view.candidates[c]
    reason = _why_kept(view, c) if candidate.kept else why_rejected(view, c)
    change = f"; with consistency it is {'rejected' if candidate.kept else 'kept'}"
    return f"{outcome(candidate)}: {reason}{change * view.is_changed(c)}"


def changes_in_words(view: View) -> str:
    """For a view without consistency."""
    assert view.changes
    lost, gained = (
        ", ".join(f"{view.ja.tokens[j]} = {view.en.tokens[e]} ({j}-{e})" for j, e in links)
        for links in (view.changes.lost, view.changes.gained)
    )
    switched = {c: f"#{c} {' = '.join(view.names(c))}" for c in view.changes.candidates}
    kept, rejected = (
        ", ".join(name for c, name in switched.items() if view.candidates[c].kept == is_kept)
        for is_kept in (True, False)
    )
    found = {"now kept": kept, "now rejected": rejected, "links lost": lost, "links gained": gained}
    listed = "; ".join(f"{name}: {items}" for name, items in found.items() if items)
    return f"Without consistency, {listed or 'nothing changes'}."


def _why_kept(view: View, c: int) -> str:
    if c in (view.fixed or ()):
        return "fixed by you"
    others = (k for k, other in enumerate(view.candidates) if other.kept and k != c)
    best = max(others, key=lambda k: view.edge(c, k).score, default=None)
    reasons = ["its evidence is enough"] * (view.candidates[c].weight > 0)
    if best is not None and view.edge(c, best).score >= SLIGHT:
        reasons.append(f"supported most by {_rival(view, c, best)}")
    return "; ".join(reasons) or "many slight supports"


def _rival(view: View, c: int, rival: int) -> str:
    edge = view.edge(c, rival)
    shared = "" if edge.ja_distance and edge.en_distance else ", shared node"
    return f"#{rival} {' = '.join(view.names(rival))} ({signed(edge.score)}{shared})"
