"""The ZIP archive of an Office file: its parts, and how they are related."""

import io
import posixpath
import re
import shutil
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from urllib.parse import unquote

from structebmt.errors import StructebmtError
from structebmt.formats import limits
from structebmt.formats.files import File, allowance_for, damage_of, zip_archive
from structebmt.formats.signatures import refuse_unreadable
from structebmt.formats.text import Decoded, decode
from structebmt.formats.xml import XML_DECLARATION, Element, elements, root_name

_REMEDY = "save it again in Office, or in several smaller files"


@contextmanager
def open_package(content: bytes, name: str) -> Iterator["Package"]:
    if not content.startswith(b"PK"):
        refuse_unreadable(content, name)
        raise StructebmtError(f"{name} is damaged, or is no Office file; get a whole copy of it.")
    allowance = min(allowance_for(len(content)), limits.LARGEST_PACKAGE)
    file = File(name, lambda: io.BytesIO(content), allowance, remedy=_REMEDY)
    with zip_archive(file) as archive:
        yield Package(archive, content, name)


class Package:
    def __init__(self, archive: zipfile.ZipFile, content: bytes, name: str) -> None:
        self.name, self._archive, self._content = name, archive, content
        self._members = {_part_name(member.filename): member for member in archive.infolist()}
        self._read: dict[str, Decoded] = {}
        self._relations: dict[str, dict[str, tuple[str, str]]] = {}
        self._room = limits.MOST_PACKAGE_XML
        main = self.related("", "officeDocument")
        if not main or len(self._members) < len(archive.infolist()):
            refuse_unreadable(content, name, archives=False)
            raise StructebmtError(f"{name} is damaged, or is no Office file; save it again.")
        self.main = main[0]

    def text(self, part: str) -> str:
        if part not in self._read:
            self._room -= self._members[part].file_size
            if self._room < 0:
                most = limits.MOST_PACKAGE_XML >> 20
                raise StructebmtError(f"{self.name} has over {most} MiB of XML; {_REMEDY}.")
            with damage_of(self.name, ValueError, OSError, OverflowError):
                content = self._archive.read(self._members[part])
            self._read[part] = decode(content, self._where(part), XML_DECLARATION)
            text = self._read[part].text.rstrip()
            # A sheet of numbers is never parsed, so nothing else would show that it is cut off.
            if not text.endswith((f"{root_name(text)}>", "/>", "-->")):
                raise StructebmtError(f"{self._where(part)} is damaged or cut off; {_REMEDY}.")
        return self._read[part].text

    def elements(self, part: str, *names: str) -> Iterator[Element]:
        return elements([self.text(part)], self._where(part), names)

    def root_of(self, part: str) -> str:
        return root_name(self.text(part)) if part.endswith(".xml") else ""

    def related(self, part: str, *kinds: str) -> list[str]:
        """The parts that it points to, kind by kind. The package itself is the part ""."""
        relations = self.relations(part).values()
        found = (target for kind in kinds for each, target in relations if each == kind)
        return list(dict.fromkeys(found))

    def relations(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the target of each, by its id. The kinds of Strict files are the same."""
        if part not in self._relations:
            folder, name = posixpath.split(part)
            listing = posixpath.join(folder, "_rels", f"{name}.rels")
            found = self._relations[part] = {}
            for each in self.elements(listing, "Relationship") if listing in self._members else ():
                get = each.attributes.get
                target = _part_name(posixpath.join("/", folder, get("Target", "")))
                if target in self._members and get("TargetMode") != "External":
                    found[get("Id", "")] = get("Type", "").rpartition("/")[2], target
        return self._relations[part]

    def listed(self, part: str, name: str) -> Iterator[tuple[Element, str]]:
        """The elements with which it lists other parts in their order, each with its part."""
        relations = self.relations(part)
        for element in self.elements(part, name):
            for key, value in element.attributes.items():
                if key.endswith(":id") and value in relations:
                    yield element, relations[value][1]

    def saved(self, texts: Mapping[str, str]) -> bytes:
        """With these texts in place of its own. The members keep their order and their dates."""
        changed = {part: text for part, text in texts.items() if text != self.text(part)}
        if not changed:
            return self._content
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as archive:
            for part, member in self._members.items():
                new = zipfile.ZipInfo(member.filename, member.date_time)
                new.compress_type, new.external_attr = member.compress_type, member.external_attr
                if part in changed:
                    archive.writestr(new, self._encoded(part, changed[part]))
                    continue
                with (
                    damage_of(self.name, ValueError, OSError, OverflowError),
                    self._archive.open(member) as old,
                    archive.open(new, "w") as stream,
                ):
                    shutil.copyfileobj(old, stream)
        return output.getvalue()

    def _encoded(self, part: str, text: str) -> bytes:
        return self._read[part].encode(text, "xmlcharrefreplace")

    def _where(self, part: str) -> str:
        return f"{self.name}/{self._members[part].filename}"


def _part_name(path: str) -> str:
    """Names of parts are addresses, in either case."""
    return posixpath.normpath(re.sub(r"[\\/]+", "/", f"/{unquote(path)}")).lstrip("/").lower()
