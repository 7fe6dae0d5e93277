"""The stored clauses, and predicting tense, aspect and modality from them."""
