"""A translation with all its reasons, in plain values that a page can draw."""
