"""Translation rules for an input: from examples, patterns, the dictionary and the grammar."""
