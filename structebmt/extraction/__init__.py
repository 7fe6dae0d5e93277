"""Tables of English terms, filled from the facts of Japanese text. See docs/extraction.md."""
