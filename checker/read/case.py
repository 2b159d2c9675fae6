"""The elements of a case, joined by id across its files."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from checker.documents import Map
from checker.errors import Place, Problem, Unreadable
from checker.limits import MAX_ITEMS
from checker.messages import Words, say
from checker.read.fields import Entry, FieldReader
from checker.read.files import CaseFile, map_at, maps_at, text_at, unknown_keys, with_keys
from checker.read.names import TYPES, meant, respelled
from checker.read.rows import Rows, Tabled
from checker.rulebook.code import Code
from checker.rulebook.elements import ElementType, Field, unknown_type
from checker.units import Unit

Values = dict[str, Entry]

SECTION_KEYS = ("id", "from", "to")
MODEL_TOLERANCE = 0.02  # 4000 psi in the model is the 28 MPa of the drawings

# What may follow the letter of a case that reverses: Ex, E2, W_north. `Earth` is not an earthquake.
LOAD_SUFFIX = r"(?:[xyXY]?[0-9]*[+-]?|[_ -].+)"


@dataclass
class Description:
    """What an element, or one of its sections, says."""

    values: Values = field(default_factory=dict)
    # By set: named combinations, or rows of a table.
    actions: dict[str, list[tuple[str, Values] | Rows]] = field(default_factory=dict)
    loads: dict[str, tuple[str, Values]] = field(default_factory=dict)  # name: kind of load case, actions
    loads_place: Place = field(default_factory=Place)


@dataclass
class Element:
    id: str
    type: ElementType
    place: Place
    own: Description = field(default_factory=Description)
    sections: dict[str, Description] = field(default_factory=dict)
    claims: list[tuple[Map, Mapping[str, Unit]]] = field(default_factory=list)  # each with its file's units
    answers: list[Map] = field(default_factory=list)

    def described_sections(self) -> list[tuple[str | None, Description]]:
        """Each section takes the element's fields and may replace them."""
        if not self.sections:
            return [(None, self.own)]
        return [
            (
                name,
                Description(
                    self.own.values | section.values,
                    self.own.actions | section.actions,
                    section.loads or self.own.loads,
                    (section if section.loads else self.own).loads_place,
                ),
            )
            for name, section in self.sections.items()
        ]


@dataclass(frozen=True)
class Case:
    project: str | None
    elements: Sequence[Element]
    warnings: Sequence[Problem]


def read_case(files: Sequence[CaseFile], code: Code, problems: list[Problem]) -> Case:
    """A field that cannot be read is added to `problems` and left unknown, so that reading goes on."""
    reader = _Reader(code, problems)
    reader.warnings += [warning for file in files for warning in file.warnings]
    parts = reader.parts_by_id(files)
    readers = {id(file): FieldReader(file.units, code.bar_sizes, file.root) for file in files}
    every_field = list(dict.fromkeys(name for kind in code.types.values() for name in kind.fields))

    def types_with(key: str) -> set[str]:
        exact = {name for name, kind in code.types.items() if key in kind.fields}
        return exact or {name for name, kind in code.types.items() if meant(key, kind.fields, name)}

    for file in files:
        problems += [
            p for p in unknown_keys(file.defaults, every_field) if not types_with(p.place.field or "")
        ]
    # A file with no elements of its own lends its defaults to the whole case.
    general = [file for file in files if not file.elements]
    defaults: dict[tuple[int, str], Values] = {}

    elements = []
    for name, pieces in parts.items():
        element = reader.start(name, [node for _, node in pieces])
        if element is None:
            continue
        for file, node in pieces:
            reader.describe(element, node, readers[id(file)])
        lent: Values = {}
        for file in (*(file for file, _ in pieces), *general):
            key = (id(file), element.type.name)
            if key not in defaults:
                own = {k: k for k in file.defaults if element.type.name in types_with(k)}
                given = reader.spelt(file.defaults.renamed(own), element, element.type.fields)
                defaults[key] = reader.values(given, element.type.fields, readers[id(file)], None)
            reader.join(lent, {k: v for k, v in defaults[key].items() if k not in element.own.values}, name)
        element.own.values = lent | element.own.values
        for file, node in pieces:
            for together in node.modelled if isinstance(node, Tabled) else ():
                reader.from_model(element, together, readers[id(file)])
        reader.unused_actions(element)
        elements.append(element)

    used = {element.type.name for element in elements}
    for file in files:
        idle = [key for key in file.defaults if (kinds := types_with(key)) and not kinds & used]
        reader.warnings += [Problem(file.defaults.place(key), say("default_unused")) for key in idle]
    if files and not parts and not problems:
        problems.append(Problem(files[0].root.place("elements"), say("no_elements")))
    return Case(next((file.project for file in files if file.project), None), elements, reader.warnings)


class _Reader:
    def __init__(self, code: Code, problems: list[Problem]) -> None:
        self.code, self.problems = code, problems
        self.warnings: list[Problem] = []

    def fault(self, place: Place, element: str | None, cause: Words) -> None:
        self.problems.append(Problem(place.of(element), cause))

    def spelt(self, node: Map, element: Element, known: Iterable[str]) -> Map:
        return respelled(node, tuple(known), element.type.name, self.problems)

    def identified(self, nodes: Iterable[Map], element: str | None) -> dict[str, Map]:
        found: dict[str, Map] = {}
        for node in [with_keys(node, ["id"], self.problems) for node in nodes]:
            name = text_at(node, "id", self.problems, element)
            if "id" not in node:
                self.fault(node.place("id"), element, say("no_id"))
            elif name in found:
                self.fault(
                    node.place("id"), element, say("duplicate_id", name=name, place=found[name].place())
                )
            elif name:
                found[name] = node
        return found

    def parts_by_id(self, files: Sequence[CaseFile]) -> dict[str, list[tuple[CaseFile, Map]]]:
        parts: dict[str, list[tuple[CaseFile, Map]]] = {}
        for file in files:
            for name, node in self.identified(file.elements, None).items():
                parts.setdefault(name, []).append((file, node))
        return parts

    def start(self, name: str, nodes: list[Map]) -> Element | None:
        typed = [
            (meant(kind, self.code.types, TYPES) or kind, node)
            for node in nodes
            if (kind := text_at(node, "type", self.problems, name))
        ]
        if not typed:
            self.fault(nodes[0].place("type"), name, say("no_type", names=", ".join(self.code.types)))
            return None
        kind, first = typed[0]
        for other, node in typed[1:]:
            if other != kind:
                self.fault(node.place("type"), name, say("conflict", place=first.place("type")))
        if kind not in self.code.types:
            self.fault(first.place("type"), name, unknown_type(kind, self.code.types))
            return None
        return Element(name, self.code.types[kind], first.place())

    def describe(self, element: Element, node: Map, reader: FieldReader) -> None:
        node = self.fill(
            element, element.own, node, reader, ("id", "type", "sections", "claims", "answers", "match")
        )
        for name, section in self.identified(
            maps_at(node, "sections", self.problems, element.id), element.id
        ).items():
            self.fill(
                element, element.sections.setdefault(name, Description()), section, reader, SECTION_KEYS
            )
        element.answers += maps_at(node, "answers", self.problems, element.id)
        for block in maps_at(node, "claims", self.problems, element.id):
            element.claims.append((block, reader.implied))

    def fill(
        self, element: Element, into: Description, node: Map, reader: FieldReader, own: Sequence[str]
    ) -> Map:
        """Returns the node with its keys spelt as they are known."""
        kind, name = element.type, element.id
        others = [*kind.action_sets, *(["loads"] if kind.actions else []), *own]
        if set(node).difference(kind.fields).difference(others):
            known = [*kind.fields, *others]
            node = self.spelt(node, element, known)
            for problem in unknown_keys(node, known, name):
                misplaced = problem.place.field in kind.actions
                self.problems.append(
                    Problem(problem.place, say("action_misplaced")) if misplaced else problem
                )
        self.join(into.values, self.values(node, kind.fields, reader, name), name)
        for action_set in [key for key in kind.action_sets if key in node]:
            rows = into.actions.setdefault(action_set, [])
            for row in maps_at(node, action_set, self.problems, name):
                row = self.spelt(row, element, ["name", *kind.actions])
                self.problems += unknown_keys(row, ["name", *kind.actions], name)
                label = text_at(row, "name", self.problems, name) or f"#{len(rows) + 1}"
                rows.append((label, self.values(row, kind.actions, reader, name)))
        if "loads" in node and kind.actions:
            into.loads_place = node.place("loads").of(name)
            self.loads(element, into, map_at(node, "loads", self.problems, name), reader)
        for action_set, tabled in node.rows.items() if isinstance(node, Tabled) else ():
            into.actions.setdefault(action_set, []).extend(tabled)
        return node

    def from_model(self, element: Element, node: Map, reader: FieldReader) -> None:
        """The case's own figure wins over the model's, but a difference between them is told."""
        fields, owners = element.type.fields, (element.own, *element.sections.values())
        values = self.values(node, fields, reader, element.id)
        for key, entry in values.items():
            for given in [owner.values[key] for owner in owners if key in owner.values]:
                if not _agree(given.value, entry.value, MODEL_TOLERANCE):
                    cause = say("model_differs", text=node[key], place=entry.place)
                    self.warnings.append(Problem(given.place, cause))
        if not values.keys() & element.own.values.keys():
            element.own.values |= values

    def unused_actions(self, element: Element) -> None:
        """Actions that name no section are lost to each section that has its own. A table hides that."""
        for action_set, given in element.own.actions.items():
            replacing = [
                rows for part in element.sections.values() for rows in part.actions.get(action_set, ())
            ]
            tabled = [rows for rows in (*given, *replacing) if isinstance(rows, Rows)]
            if given and replacing and tabled:
                self.fault(tabled[0].place, element.id, say("rows_without_section"))

    def loads(self, element: Element, into: Description, node: Map, reader: FieldReader) -> None:
        cases = self.code.catalogue.load_cases
        actions = {key: f for key, f in element.type.actions.items() if not f.spec.from_combination}
        for name in node:
            named = (k for k, case in cases.items() if case.reverses and re.fullmatch(k + LOAD_SUFFIX, name))
            kind = name if name in cases else next(named, None)
            row = self.spelt(map_at(node, name, self.problems, element.id), element, actions)
            self.problems += unknown_keys(row, list(actions), element.id)
            values = self.values(row, actions, reader, element.id)
            if kind is None:
                cause = say("unknown_load_case", kinds=self.code.catalogue.loads_in_words)
                self.fault(node.place(name), element.id, cause)
            else:
                self.join(into.loads.setdefault(name, (kind, {}))[1], values, element.id)

    def values(
        self, node: Map, fields: Mapping[str, Field], reader: FieldReader, element: str | None
    ) -> Values:
        found: Values = {}
        for key, text in node.items():
            if key not in fields:
                continue
            if fields[key].spec.kind == "records":
                found[key] = Entry(self.records(node, fields[key], reader, element), node, key)
                continue
            try:
                value, doubt = reader.read(fields[key], text)
            except Unreadable as error:
                self.fault(node.place(key), element, error.cause)
                found[key] = Entry(None, node, key)
                continue
            found[key] = Entry(value, node, key)
            if doubt:
                self.warnings.append(Problem(node.place(key).of(element), doubt))
        return found

    def records(self, node: Map, field: Field, reader: FieldReader, element: str | None) -> list[Values]:
        rows = maps_at(node, field.name, self.problems, element)
        rows = [respelled(row, tuple(field.parts), field.name, self.problems) for row in rows]
        if len(rows) > MAX_ITEMS:
            self.fault(node.place(field.name), element, say("item_count", limit=MAX_ITEMS))
        for row in rows:
            self.problems += unknown_keys(row, list(field.parts), element)
        return [self.values(row, field.parts, reader, element) for row in rows]

    def join(self, into: Values, more: Values, element: str) -> None:
        """Two files may both give a field only if they agree."""
        for key, entry in more.items():
            first = into.setdefault(key, entry)
            if first is not entry and not _agree(first.value, entry.value):
                self.fault(entry.place, element, say("conflict", place=first.place))


def _agree(a: object, b: object, within: float = 1e-9) -> bool:
    if isinstance(a, dict) and isinstance(b, dict):
        return a.keys() == b.keys() and all(_agree(a[key].value, b[key].value, within) for key in a)
    if isinstance(a, tuple | list) and isinstance(b, tuple | list):
        return len(a) == len(b) and all(_agree(x, y, within) for x, y in zip(a, b, strict=True))
    if isinstance(a, float | int) and isinstance(b, float | int):
        return math.isclose(a, b, rel_tol=within) or (math.isnan(a) and math.isnan(b))
    return a is None or b is None or a == b
