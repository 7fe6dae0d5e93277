"""structebmt extract"""

from structebmt.cli import options


def register(add_command: options.AddCommand) -> None:
    """No command yet."""
