import pytest

from structebmt import Translator


@pytest.fixture(scope="session")
def translator(small_memory):
    return Translator(small_memory)
