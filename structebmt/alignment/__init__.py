"""Aligning the two trees of a sentence pair (section 3 of the Kyoto-U paper)."""
