"""What consistency does: one pair aligned with it and without it."""

from dataclasses import replace

from structebmt.inspection.view import Changes, View


def contrasted(full: View, without: View, *, shows_full: bool) -> View:
    """One of the two, with the other as its counterpart. Both have the same candidates."""
    switched = [
        c
        for c, (one, other) in enumerate(zip(full.candidates, without.candidates, strict=True))
        if one.kept != other.kept
    ]
    before, after = ({(link.ja, link.en) for link in view.links} for view in (full, without))
    changes = Changes(switched, sorted(after - before), sorted(before - after))
    without = replace(without, changes=changes)
    return replace(full, counterpart=without) if shows_full else replace(without, counterpart=full)
