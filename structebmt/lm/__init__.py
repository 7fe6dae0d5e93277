"""The n-gram language model: estimating it, and reading it."""
