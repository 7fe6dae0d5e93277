"""Adding and removing single pairs. docs/corrections.md describes it."""
