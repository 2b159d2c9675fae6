"""YAML and JSON as maps, lists and text, with the line of every entry.

Scalars stay text and are typed later by the schema, so `NO`, `010`, `1:30` and `9.10` mean what they say.
"""

import codecs
import copy
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, Self, TypeAlias

import yaml

from checker.errors import Place, Problem, Unreadable, unreadable
from checker.limits import (
    MAX_ALIASED_ENTRIES,
    MAX_DEPTH,
    MAX_DOCUMENT_BYTES,
    MAX_FIGURE,
    MAX_SEPARATORS,
    MAX_TEXT,
    MB,
)
from checker.messages import say

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SEPARATORS = (b"\n", b",", b"- ", b"[", b"{")
_ENTRY_LENGTH = 64  # a long text weighs as an entry for each so many characters
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_BAR_NUMBER = re.compile(r"[ \t]#[0-9]")
_WHOLE = re.compile(r"(?:^|[\s@/])[+−-]?[0-9]+(?:\.[0-9]{3})*$")


class Map(dict[str, "Node"]):
    places: Mapping[str, Place] = {}  # of entries that lie in a workbook's cell, or in another file

    def __init__(self, file: str | None = None, line: int | None = None) -> None:
        super().__init__()
        self.file, self.line = file, line
        self.lines: dict[str, int | None] = {}

    def place(self, key: str | None = None) -> Place:
        if key and key in self.places:
            return replace(self.places[key], field=key)
        return Place(self.file, self.lines.get(key or "", self.line), field=key)

    def renamed(self, names: Mapping[str, str]) -> Self:
        """A copy that has only these keys, each under its new name."""
        other = copy.copy(self)
        other.clear()
        other.update((new, self[old]) for old, new in names.items())
        other.lines = {new: self.lines[old] for old, new in names.items() if old in self.lines}
        other.places = {new: self.places[old] for old, new in names.items() if old in self.places}
        return other


class Cut(str):
    """Text that YAML ended at a ` #` before a digit. In `top: 3 #4` the comment is the size of the bars."""

    whole: str


class Seq(list["Node"]):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[int | None] = []


Node: TypeAlias = Map | Seq | str | None


def read_bytes(path: Path, limit: int, problems: list[Problem]) -> bytes | None:
    try:
        with path.open("rb") as stream:
            size = path.stat().st_size if path.is_file() else limit
            raw = stream.read(size + 1) if size <= limit else None
    except OSError as error:
        cause = "no_such_file" if isinstance(error, FileNotFoundError) else "cannot_open"
        cause = "is_a_folder" if isinstance(error, IsADirectoryError) else cause
        problems.append(Problem(Place(str(path)), say(cause, reason=error.strerror)))
        return None
    if raw is None or len(raw) > limit:
        problems.append(Problem(Place(str(path)), say("file_too_large", limit=limit // MB)))
        return None
    return raw


def decoded(raw: bytes, name: str, problems: list[Problem]) -> str | None:
    try:
        return _decode(raw)
    except _MixedEncodings as error:
        problems.append(Problem(Place(name, error.line), say("mixed_encodings")))
    except UnicodeError:
        problems.append(Problem(Place(name), say("not_text")))
    return None


def load_file(path: Path, problems: list[Problem]) -> Map | None:
    """The file's top-level map, or None after adding to `problems` why there is none."""
    name, raw = str(path), read_bytes(path, MAX_DOCUMENT_BYTES, problems)
    if raw and len(raw) > MAX_SEPARATORS and sum(map(raw.count, _SEPARATORS)) > MAX_SEPARATORS:
        problems.append(Problem(Place(name), say("too_many_separators", limit=MAX_SEPARATORS)))
        return None
    text = None if raw is None else decoded(raw, name, problems)
    return None if text is None else load_text(text, name, problems)


def load_text(text: str, name: str, problems: list[Problem], first_line: int = 1) -> Map | None:
    text = "\n" * (first_line - 1) + text
    text = text.replace("\u00a0", " ")  # text pasted from a page or a PDF has no-break spaces
    is_json = name.lower().endswith(".json")
    if is_json:
        text = text.replace("\t", " ")  # JSON may be indented with tabs; YAML may not
    builder = _Builder(name, problems, is_json)
    try:
        root = builder.document(text)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        line = mark.line + 1 if mark else None
        problems.append(Problem(Place(name, line), say("bad_yaml", reason=error.problem)))
    except yaml.YAMLError:
        problems.append(Problem(Place(name), say("not_text")))
    except Unreadable as error:
        problems.append(Problem(Place(name, builder.line), error.cause))
    else:
        if isinstance(root, Map):
            return root
        problems.append(Problem(Place(name, 1), say("empty_file" if root is None else "not_a_map")))
    return None


def from_python(data: object, depth: int = 0) -> Node:
    """Python data as the nodes that a file would give."""
    if depth > MAX_DEPTH:
        raise unreadable("too_deep", limit=MAX_DEPTH)
    if isinstance(data, Mapping):
        entries = Map()
        entries.update((str(key), from_python(value, depth + 1)) for key, value in data.items())
        return entries
    if isinstance(data, list | tuple):
        items = Seq()
        items.extend(from_python(item, depth + 1) for item in data)
        items.lines = [None] * len(items)
        return items
    text = None if data is None else str(data)
    if text and len(text) > MAX_TEXT:
        raise unreadable("text_too_long", limit=MAX_TEXT)
    return text


class _MixedEncodings(UnicodeError):
    def __init__(self, line: int) -> None:
        self.line = line


def _decode(raw: bytes) -> str:
    if raw.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return raw.decode("utf-32")
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16")
    even, odd = (raw[start:400:2].count(0) for start in (0, 1))
    if max(even, odd) > min(len(raw), 400) / 4:  # UTF-16 with no mark: every other byte is zero
        return raw.decode("utf-16-be" if even > odd else "utf-16-le")
    try:
        return raw.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        if not raw.decode("utf-8", "ignore").isascii():  # UTF-8 elsewhere, which cp1252 would garble
            raise _MixedEncodings(raw.count(b"\n", 0, error.start) + 1) from error
        return raw.decode("cp1252")


def _split_at_comma(first: Any, second: Any) -> bool:
    """Whether two entries are the halves of one figure with a decimal comma."""
    return (
        all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (first, second))
        and second.start_mark.index == first.end_mark.index + 1
        and second.value[:1].isdigit()
        and _WHOLE.search(first.value[-MAX_FIGURE:]) is not None
    )


class _Builder:
    def __init__(self, file: str, problems: list[Problem], is_json: bool = False) -> None:
        self.file, self.problems, self.is_json = file, problems, is_json
        self.line = 1
        self.source: list[str] = []  # the lines, if any has a ` #4`
        self.events: Iterator[Any] = iter(())
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # with its size and its height
        self.deepest = 0  # within the node being read, as if every alias were written out
        self.entries = 0  # as if every alias were written out
        self.aliased = 0

    def document(self, text: str) -> Node:
        self.events = yaml.parse(text, Loader=_LOADER)
        self.source = text.splitlines() if _BAR_NUMBER.search(text) else []
        root: Node = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self.node(event, 0)
                if root is not None and node is not None:
                    raise unreadable("several_documents")
                root = node if root is None else root
        return root

    def node(self, event: Any, depth: int) -> Node:
        self.line = event.start_mark.line + 1
        if depth > MAX_DEPTH:
            raise unreadable("too_deep", limit=MAX_DEPTH)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), depth)
        before, deepest, self.deepest = self.entries, self.deepest, depth
        self.entries += 1
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            if len(event.value) > _ENTRY_LENGTH:
                self.entries += len(event.value) // _ENTRY_LENGTH
                if len(event.value) > MAX_TEXT:
                    raise unreadable("text_too_long", limit=MAX_TEXT)
            node = None if not event.style and event.value in _NULLS else event.value
            if self.source and not event.style:
                node = self.with_comment(event, node)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self.sequence(depth, bool(event.flow_style) and not self.is_json)
        else:
            node = self.mapping(depth, event.flow_style)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.entries - before, self.deepest - depth)
        if deepest > self.deepest:
            self.deepest = deepest
        return node

    def with_comment(self, event: Any, node: str | None) -> str | None:
        end = event.end_mark
        line = self.source[end.line] if end.line < len(self.source) else ""
        rest = line[end.column : end.column + 2 * MAX_FIGURE]
        comment = re.match(r"\s+#[0-9](?:(?!\s#[^0-9]).)*", rest)
        if comment is None:
            return node
        cut = Cut(node or "")
        cut.whole = (cut + comment[0]).strip()
        return cut

    def alias(self, anchor: str, depth: int) -> Node:
        if anchor not in self.anchors:
            raise unreadable("unknown_anchor", name=anchor)
        node, size, height = self.anchors[anchor]
        self.deepest = max(self.deepest, depth + height)
        if self.deepest > MAX_DEPTH:
            raise unreadable("too_deep", limit=MAX_DEPTH)
        self.entries += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_ENTRIES:
            raise unreadable("too_many_aliases", limit=MAX_ALIASED_ENTRIES)
        return node

    def sequence(self, depth: int, in_brackets: bool) -> Seq:
        items, last = Seq(), None
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            if in_brackets and _split_at_comma(last, event):
                cause = say("comma_in_list", text=f"{items[-1]},{event.value}")
                self.problems.append(Problem(Place(self.file, self.line), cause))
            last = event
            items.lines.append(event.start_mark.line + 1)
            items.append(self.node(event, depth + 1))
        return items

    def mapping(self, depth: int, in_braces: bool) -> Map:
        entries = Map(self.file, self.line)
        merged: list[Node] = []
        last, last_key = None, ""
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self.node(event, depth + 1)
            line = self.line
            if not isinstance(key, str):
                raise unreadable("key_not_text")
            key = key.strip()
            was_split = in_braces and _split_at_comma(last, event)
            value = self.node(last := next(self.events), depth + 1)
            if was_split and value is None and last_key in entries:  # `{M: 39,15 kN*m}`
                entries[last_key], last = f"{entries[last_key]},{key}", event
                continue
            last_key = key
            if key == "<<":
                merged.extend(value if isinstance(value, Seq) else [value])
            elif key in entries:
                cause = say("duplicate_field", line=entries.lines[key])
                self.problems.append(Problem(Place(self.file, line, field=key), cause))
            else:
                entries[key], entries.lines[key] = value, line
        for other in merged:
            if not isinstance(other, Map):
                raise unreadable("merge_not_a_map")
            for key in [key for key in other if key not in entries]:
                entries[key], entries.lines[key] = other[key], other.lines[key]
        return entries
