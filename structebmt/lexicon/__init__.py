"""DirectionModel of words: the dictionary, numerals, transliteration and the thesaurus."""
