"""The one direction in which a whole document is translated."""

from structebmt.documents.job import Job
from structebmt.documents.tagging import TAG
from structebmt.errors import StructebmtError
from structebmt.formats.languages import language_of
from structebmt.script import JAPANESE, LANGUAGES, Language, detect_language, other


def direction(survey: Job, to: Language | None) -> Language:
    """The user's choice, or else the target language that the file names, or else its text's."""
    if to is not None:
        if to not in LANGUAGES:
            raise StructebmtError(f"There is no language '{to}'; translate to en or ja.")
        return to
    targets = {language_of(tag) for tag in survey.targets}
    if not targets:
        return other(detect_language(TAG.sub("", "\n".join(survey.asked))))
    named = targets.pop()
    languages = {"ja" if JAPANESE.search(text) else "en" for text in survey.asked}
    if targets or not named:
        cause = f"is to be translated into {' and '.join(survey.targets)}"
    elif not survey.is_begun and languages == {named}:
        cause = f"names {named} as its target language, but its text is in {named} already"
    else:
        return named
    raise StructebmtError(f"{survey.name} {cause}; correct that, or choose with --to en or ja.")
