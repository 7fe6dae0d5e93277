"""The one direction in which a whole document is translated."""

from structebmt.documents.job import Job
from structebmt.documents.tagging import TAG
from structebmt.errors import StructebmtError
from structebmt.formats.languages import language_of
from structebmt.script import LANGUAGES, Language, detect_language, other


def direction(survey: Job, to: Language | None) -> Language:
    """The user's choice, or else the target language that the file names, or else its text's."""
    if to is not None:
        if to not in LANGUAGES:
            raise StructebmtError(f"There is no language '{to}'; translate to en or ja.")
        return to
    detected = other(detect_language(TAG.sub("", "\n".join(survey.asked))))
    targets = {language_of(tag) for tag in survey.targets}
    if not targets:
        return detected
    named = targets.pop()
    if targets or not named:
        cause = f"is to be translated into {' and '.join(survey.targets)}"
    elif named == "en" and survey.asked and not any(map(Job("", named).wants, survey.asked)):
        cause = "names English as its target, but its text is not Japanese"
    else:
        return named
    raise StructebmtError(f"{survey.name} {cause}; correct that, or choose with --to en or ja.")
