"""Building a memory: store the pairs, parse, count, align, learn. docs/scale.md describes it."""

import errno
import hashlib
import json
import logging
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.fingerprint import fingerprint
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.memory.building.draft import Draft, claim_draft
from structebmt.memory.building.handover import corrections_in, hand_over, warn_of_lost_corrections
from structebmt.memory.building.inputs import Inputs, read_inputs
from structebmt.memory.building.stages import BuildSettings, Stages
from structebmt.memory.sources import Corpus
from structebmt.parsing.backends import backend
from structebmt.progress import Progress
from structebmt.workers import check_scheduler

__all__ = ["BuildSettings", "build"]

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_log = logging.getLogger(__name__)


def build(corpus: Corpus, path: Path, settings: BuildSettings, progress: Progress) -> None:
    """The file at `path` changes only if the whole build succeeds."""
    check_scheduler(settings.scheduler)
    with claim_draft(path) as draft, _explained(path, draft):
        known = corrections_in(path)
        with read_inputs(corpus, settings.texts, path, draft.folder) as inputs:
            if inputs.origin is None:
                warn_of_lost_corrections(path, known)
            if draft.resume(_identity(inputs, settings)):
                _log.warning("An earlier build of %s was interrupted; this one resumes it.", path)
            stages = Stages(draft, inputs, settings, progress)
            stages.once(stages.store)
        default_dictionary(progress)  # Compile it here, not once in each worker.
        stages.learn()
        hand_over(draft, path, inputs.origin, known, settings.parser)


def _identity(inputs: Inputs, settings: BuildSettings) -> str:
    """Of everything that the result depends on. Who does the work is no part of it."""
    parser = settings.parser.english, backend(settings.parser.english).version
    facts = inputs.digest(), fingerprint(), parser, settings.min_confidence
    return hashlib.sha256(json.dumps([*facts, settings.model.to_json()]).encode()).hexdigest()


@contextmanager
def _explained(path: Path, draft: Draft) -> Iterator[None]:
    try:
        yield
    except (sqlite3.OperationalError, OSError) as error:
        if isinstance(error, OSError) and error.errno not in _NO_ROOM:
            raise
        reason = error.strerror if isinstance(error, OSError) else error
        raise StructebmtError(
            f"Cannot write {path} ({reason}); make room on the disk, and run the same build again."
        ) from error
    except (sqlite3.DatabaseError, zlib.error) as error:
        draft.is_worth_keeping = False
        raise StructebmtError(
            f"The unfinished build of {path} was damaged ({error}); run it again to start afresh."
        ) from error
