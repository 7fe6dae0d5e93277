"""Translating by retrieving examples and joining them at bonds (section 4 of the Kyoto-U paper)."""
