"""Settings for the tests and for the examples in docstrings."""

import os

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_configure(config):
    # The user's own cache and settings stay out of it; later runs reuse what the first prepares.
    os.environ.setdefault("STRUCTEBMT_CACHE", str(config.cache.mkdir("structebmt")))
    os.environ["STRUCTEBMT_DATA"] = str(config.cache.mkdir("structebmt-data"))
    for name in ("STRUCTEBMT_DICTIONARY", "STRUCTEBMT_TSUTSUJI", "STRUCTEBMT_BUNRUI"):
        os.environ.pop(name, None)
