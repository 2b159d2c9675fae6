"""The element types and codes that ship with Cumple, with those of an office's own folder."""

import hashlib
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from functools import cache, cached_property, partial, reduce
from pathlib import Path
from typing import TypeVar

from checker.documents import Map, load_text
from checker.errors import InputError, Place, Problem
from checker.messages import LANGUAGES, Text, render, say, suggest
from checker.places import DATA
from checker.rulebook.code import Code, Folder, resolve
from checker.rulebook.drawings import Drawing, DrawingFile
from checker.rulebook.elements import ElementType, build_types
from checker.rulebook.files import names_in, nodes_in, paths_in, read_one, validated
from checker.rulebook.index import FOLDER, Clause, IndexFile, clauses_of
from checker.rulebook.model import validate
from checker.rulebook.office import office_files
from checker.rulebook.program import Program
from checker.rulebook.schema import (
    Catalogue,
    Chapter,
    ElementFile,
    Manifest,
    RuleFile,
    Slip,
    SlipFile,
)
from checker.store import Shared, kept

T = TypeVar("T")

_FOR_EVERY_CODE = ("mechanics", "practice")
_ELEMENT = re.compile(r"^element: (\w+)", re.MULTILINE)
_EXAMPLES = re.compile(r"^examples:.*\n(?:(?:[ #].*)?\n)*", re.MULTILINE)


class Library:
    """Every element type and code that is available. A code's rules are read when it is first asked for."""

    def __init__(self, office: Path | None = None, data: Path = DATA) -> None:
        self.office, self.data = office, data
        problems: list[Problem] = []
        own = office_files(office, problems) if office else []
        self._office_paths = [file.path for file in own]

        self.has_own_fields = any(file.is_element for file in own)
        added = [file.node for file in own if file.is_element]
        self.types = self._kept("types", partial(self._types, added, problems))

        manifests = [data / "codes" / name for name in names_in(data / "codes") if "/" not in name]
        self._manifests: dict[str, Manifest | Path] = {path.stem: path for path in manifests}
        self.shipped = frozenset(self._manifests)
        for node in [file.node for file in own if file.is_manifest]:
            manifest = validate(Manifest, node, problems)
            if manifest and self._manifests.setdefault(manifest.id, manifest) is not manifest:
                problems.append(Problem(node.place("id"), "there is a code with this id already"))

        self._office = [file for file in own if not (file.is_element or file.is_manifest)]
        if problems:
            raise InputError(problems)
        self.catalogue = self._kept(
            "catalogue", partial(read_one, Catalogue, data / "rules" / "catalogue.yaml")
        )
        self._codes: dict[str, Code] = {}
        self._folders: dict[str, Folder] = {}
        self._compiled: dict[tuple[str, tuple[str, ...]], Code] = {}
        self._narrow_codes: dict[tuple[str, frozenset[str]], Code] = {}
        self._narrow_programs: dict[str, dict[str, Program]] = {}  # the same whatever other types were read
        self._narrow_files: dict[Path, Folder] = {}
        self._texts: dict[str, dict[Path, str]] = {}
        self._indexes: dict[str, tuple[Clause, ...]] = {}

    def _kept(self, name: str, build: Callable[[], T], shared: Shared | None = None) -> T:
        return build() if self.office or self.data != DATA else kept(name, build, shared)

    def _types(self, added: list[Map], problems: list[Problem]) -> dict[str, ElementType]:
        nodes = nodes_in(self.data / "rules" / "elements", problems) + added
        types = build_types([(f, n) for n in nodes if (f := validate(ElementFile, n, problems))], problems)
        if problems and not self.office:  # an office's are told together with those of its manifests
            raise InputError(problems)
        return types

    @property
    def code_ids(self) -> list[str]:
        return list(self._manifests)

    @cached_property
    def slips(self) -> Mapping[str, Slip]:
        return self._kept("slips", partial(read_one, SlipFile, self.data / "rules" / "slips.yaml")).slips

    @cached_property
    def drawings(self) -> Mapping[str, list[Drawing]]:
        found: dict[str, list[Drawing]] = {}
        paths = paths_in(self.data / "rules" / "drawings")
        for file in self._kept("drawings", lambda: [read_one(DrawingFile, path) for path in paths]):
            for element in file.elements:
                found.setdefault(element, []).extend(file.drawings)
        return found

    def files(self) -> Iterator[tuple[str, Path]]:
        """Every rule file, under a name that does not depend on where it is installed."""
        for label in ("rules", "codes"):
            names = [f"{label}/{name}" for name in names_in(self.data / label)]
            yield from ((n, self.data / n) for n in names if label == "rules" or f"/{FOLDER}/" not in n)
        for path in self._office_paths:
            yield f"office/{path.relative_to(self.office or '').as_posix()}", path

    def digest(self) -> str:
        """The rules' hash is the same in a checkout and an installed copy, whatever their line endings."""

        def hashed() -> str:
            digest = hashlib.sha256()
            for name, path in self.files():
                content = path.read_bytes().replace(b"\r\n", b"\n")
                digest.update(f"{name}\0{len(content)}\0".encode() + content)
            return digest.hexdigest()

        return self._kept("digest", hashed)

    def index(self, code_id: str) -> tuple[Clause, ...]:
        """The clauses that a shipped code lists for itself, in the order of the book."""
        if code_id not in self._indexes:
            files = [read_one(IndexFile, path) for path in paths_in(self.data / "codes" / code_id / FOLDER)]
            self._indexes[code_id] = clauses_of(files, self.manifest(code_id).document)
        return self._indexes[code_id]

    def manifest(self, code_id: str, place: Place | None = None) -> Manifest:
        found = self._manifests.get(code_id)
        if found is None:
            cause = say("unknown_code", name=code_id, hint=suggest(code_id, self._manifests))
            raise InputError([Problem(place or Place(), cause)])
        if isinstance(found, Path):
            paths = [path for path in paths_in(found.with_suffix("")) if path.parent.name != FOLDER]
            chapters = [read_one(Chapter, path) for path in paths]
            found = self._manifests[code_id] = reduce(
                Manifest.with_chapter, chapters, read_one(Manifest, found)
            )
        return found

    def code(self, code_id: str, place: Place | None = None, _above: tuple[str, ...] = ()) -> Code:
        if code_id not in self._codes:
            manifest = self.manifest(code_id, place)
            if code_id in _above:
                raise InputError([Problem(manifest.place("base"), "a code cannot be its own base")])
            base = None
            if manifest.base:
                base = self.code(manifest.base, manifest.place("base"), (*_above, code_id))
                if code_id not in self.shipped:
                    manifest = manifest.changed(notice=_office_notice(manifest, base.manifest))
            own = self._shipped(code_id) if code_id in self.shipped else self._of_office({code_id})
            # Beside a code that ships with Cumple, an office adds provisions and replaces none.
            general = {file.folder for file in self._office} - set(self._manifests)
            added = self._of_office(general | ({code_id} & self.shipped))
            shared = [piece for name in _FOR_EVERY_CODE for piece in self._shipped(name)]
            self._codes[code_id] = resolve(manifest, base, shared, own, added, self.types, self.catalogue)
        return self._codes[code_id]

    def code_for(self, code_id: str, types: Collection[str], place: Place | None = None) -> Code:
        """The code with the rules of these types alone and no examples, which is much quicker to read."""
        if self.office:  # a slip in an office's rules is told whichever types the case has
            return self.code(code_id, place)
        names = tuple(sorted(types))

        def compiled() -> Code:
            code = self._narrow(code_id, names, place)
            return replace(code, _programs={name: code.program(name) for name in names})

        if (code_id, names) not in self._compiled:
            shared = {**self.types, "every type": self.types, "the catalogue": self.catalogue}
            self._compiled[code_id, names] = self._kept(repr((code_id, names)), compiled, shared)
        return self._compiled[code_id, names]

    def _narrow(self, code_id: str, types: Collection[str], place: Place | None = None) -> Code:
        scopes = frozenset(scope for name in types for scope in self.types[name].scopes)
        if (code_id, scopes) not in self._narrow_codes:
            manifest = self.manifest(code_id, place)
            base = self._narrow(manifest.base, types) if manifest.base else None
            shared = [piece for name in _FOR_EVERY_CODE for piece in self._shipped_for(name, scopes)]
            own = self._shipped_for(code_id, scopes)
            code = resolve(manifest.within(scopes), base, shared, own, [], self.types, self.catalogue)
            self._narrow_codes[code_id, scopes] = replace(
                code, scopes=scopes, _programs=self._narrow_programs.setdefault(code_id, {})
            )
        return self._narrow_codes[code_id, scopes]

    def _shipped_for(self, name: str, scopes: frozenset[str]) -> Folder:
        if scopes and name not in self._texts:
            self._texts[name] = {
                path: path.read_text("utf-8") for path in paths_in(self.data / "rules" / name)
            }
        found: Folder = []
        for path, text in self._texts[name].items() if scopes else ():
            element = _ELEMENT.search(text)
            if element is None or element[1] in scopes:
                if path not in self._narrow_files:
                    problems: list[Problem] = []
                    node = load_text(
                        _EXAMPLES.sub(lambda m: "\n" * m[0].count("\n"), text), str(path), problems
                    )
                    self._narrow_files[path] = validated(RuleFile, [] if node is None else [node], problems)
                found += self._narrow_files[path]
        return found

    def _shipped(self, name: str) -> Folder:
        if self.office and self.data == DATA:
            return shipped_library()._shipped(name)
        if name not in self._folders:
            problems: list[Problem] = []
            self._folders[name] = validated(
                RuleFile, nodes_in(self.data / "rules" / name, problems), problems
            )
        return self._folders[name]

    def _of_office(self, folders: set[str]) -> Folder:
        return validated(RuleFile, [file.node for file in self._office if file.folder in folders], [])


def _office_notice(own: Manifest, base: Manifest) -> Text:
    """Its checks bear the base's clause numbers even where it has changed the figures that they read."""
    parts = [say("office_code", base=base.document), *([own.notice] if own.notice else [])]
    return Text(*(" ".join(render(part, lang) for part in parts) for lang in LANGUAGES))


@cache
def shipped_library() -> Library:
    return Library()


def open_library(office: Path | None) -> Library:
    """Naming Cumple's own rules/ or codes/ adds nothing to them."""
    if office is None or office.resolve() in (DATA / "rules", DATA / "codes"):
        return shipped_library()
    return Library(office)
