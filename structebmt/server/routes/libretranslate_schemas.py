"""The requests and answers of LibreTranslate's protocol, under its names."""

from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, Field

from structebmt.formats.languages import language_of
from structebmt.script import Language
from structebmt.server.fields import Text, Upload


def _known(code: object) -> Language:
    if not (isinstance(code, str) and len(code) < 40 and (language := language_of(code))):
        raise ValueError("the only languages are ja and en")
    return language


Target = Annotated[Language, BeforeValidator(_known)]
Source = Annotated[
    Language | Literal["auto"],
    BeforeValidator(lambda code: code if code == "auto" else _known(code)),
]


class Keyed(BaseModel):
    api_key: str = Field("", description="Only if the server has one.")


class DetectRequest(Keyed):
    q: Text | list[Text]

    @property
    def texts(self) -> list[str]:
        return [self.q] if isinstance(self.q, str) else self.q


class TranslateRequest(DetectRequest):
    source: Source
    target: Target
    format: Literal["text", "html"] = "text"
    alternatives: int = Field(0, description="How many other translations to list, for text.")


class FileRequest(Keyed):
    file: Upload
    source: Source
    target: Target


class SuggestRequest(Keyed):
    q: Text = Field(description="The source text.")
    s: Text = Field(description="Its right translation.")
    source: Source
    target: Target


class Detection(BaseModel):
    confidence: float = Field(description="From 0 to 100.")
    language: Language


class Translated(BaseModel):
    """If `q` is a list, each field is a list of the same length."""

    translatedText: str | list[str]
    detectedLanguage: Detection | list[Detection] | None = None
    alternatives: list[str] | list[list[str]] | None = None


class TranslatedFile(BaseModel):
    translatedFileUrl: str


class Suggested(BaseModel):
    success: bool


class Named(BaseModel):
    code: str
    name: str


class SourceLanguage(Named):
    targets: list[Language]


class FirstChoice(BaseModel):
    source: Named
    target: Named


class FrontendSettings(BaseModel):
    apiKeys: bool
    keyRequired: bool
    charLimit: int
    frontendTimeout: int
    suggestions: bool
    filesTranslation: bool
    supportedFilesFormat: list[str]
    language: FirstChoice
