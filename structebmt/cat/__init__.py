"""Computer-aided translation: the jobs around translating. None of them loads a parser."""
