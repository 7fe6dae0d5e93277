"""The search: a chart of hypotheses, and its k best derivations."""
