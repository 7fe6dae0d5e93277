"""The files in which programs keep their strings, each under a key. A reader for each syntax."""
