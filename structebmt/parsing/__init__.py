"""Text to trees."""

from structebmt.parsing.parser import DEFAULT_ENGLISH_PARSER, Parser

__all__ = ["DEFAULT_ENGLISH_PARSER", "Parser"]
