"""The one exception that stands for a user's mistake."""


class StructebmtError(Exception):
    """Bad input or a missing resource. The message is one sentence with cause and remedy."""
