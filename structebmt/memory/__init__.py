"""The translation memory: pairs, examples, patterns and language models in one SQLite file."""
