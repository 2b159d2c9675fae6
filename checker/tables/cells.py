"""The cells of one table as names, figures and nodes, with every fault told at its cell."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from checker.documents import Node, Seq, load_text
from checker.errors import Place, Problem, Unreadable, unreadable
from checker.formula.arrays import Flags, Floats, Indices
from checker.limits import LARGEST
from checker.messages import Words, say
from checker.read.fields import FieldReader
from checker.read.rows import Coded
from checker.rulebook.elements import Field
from checker.tables.grid import BROKEN, STORED, Column, Table
from checker.tables.joined import numbers_in, texts_in
from checker.units import PURE, Kind, Marks, Unit, find_unit, marks_of, parse_quantity, parse_unit
from checker.units.marks import PLAIN, UNSURE
from checker.units.quantity import typewritten

MAX_FAULTS_A_COLUMN = 10

_ERROR = re.compile(r"#[¡¿]?[A-ZÁÉÍÓÚ/0]{3,}[!?]|#N/[AD]|#{3,}")
_BARE = re.compile(r"[+-]?(?:[0-9][0-9., ]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?")
_BARE_SPACING = re.compile(r".*(?:@|/|\ba|cada)\s*[0-9.,]+", re.IGNORECASE)
_PLAIN = b"0123456789.eE+- \0"
_NOT_IN_FIGURES = "Øøφϕ#@;|[{"


def groups(*codes: Indices) -> tuple[Indices, Indices]:
    """Each row's group, numbered in order of appearance, and the first row of each group."""
    changes = np.ones(len(codes[0]), dtype=bool)
    changes[1:] = np.logical_or.reduce([column[1:] != column[:-1] for column in codes])
    runs = np.flatnonzero(changes)  # an element's rows mostly come together
    key = np.zeros(len(runs), dtype=np.intp)
    for column in [column[runs] for column in codes]:
        size = int(column.max(initial=0)) + 1
        if int(key.max(initial=0)) * size > 2**61:
            key = np.unique(key, return_inverse=True)[1]
        key = key * size + column
    _, first, group = np.unique(key, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return np.repeat(np.argsort(order)[group], np.diff(runs, append=len(changes))), runs[first[order]]


def split(group: Indices, count: int) -> list[Indices]:
    """The rows of each group, in their order."""
    order = np.argsort(group, kind="stable")
    starts = np.searchsorted(group[order], np.arange(1, count)).tolist()
    return [order[start:stop] for start, stop in pairwise([0, *starts, len(order)])]


def ordinals(group: Indices) -> Indices:
    """How many earlier rows are of the same group."""
    order = np.argsort(group, kind="stable")
    found = np.empty_like(order)
    found[order] = np.arange(len(order)) - np.searchsorted(group[order], group[order])
    return found


class Cells:
    def __init__(self, table: Table, names: Sequence[Column], problems: list[Problem]) -> None:
        """`names` are the columns whose `1.2` says nothing of how the file writes its decimals."""
        self.table, self.names, self.problems = table, names, problems
        self.size = len(table.lines)
        self._coded: dict[Column, Coded] = {}
        self._faults: Counter[Column] = Counter()

    def place(self, row: int, column: Column | None = None) -> Place:
        top = column.place if column else self.table.place
        return Place(top.file, int(self.table.lines[row]), top.element, top.field, top.column)

    def fault(self, row: int, column: Column, cause: Words) -> None:
        self._faults[column] += 1
        if self._faults[column] <= MAX_FAULTS_A_COLUMN:
            self.problems.append(Problem(self.place(row, column), cause))
        elif self._faults[column] == MAX_FAULTS_A_COLUMN + 1:
            self.problems.append(Problem(self.place(row, column), say("more_faults")))

    def is_told(self, column: Column) -> bool:
        return column in self._faults

    @cached_property
    def marks(self) -> Marks:
        """A workbook's numbers need no convention, and what it holds as text was typed."""
        columns = [column.joined for column in self.table.columns if column not in self.names]
        figures = [text for text in columns if not any(sign in text for sign in _NOT_IN_FIGURES)]
        delimiter = self.table.delimiter
        return marks_of(figures, typed=not delimiter, otherwise=PLAIN if delimiter in ", " else UNSURE)

    def coded(self, column: Column | None) -> Coded:
        """Without stray spaces. A cell with no usable value is told, and then blank."""
        if column is None or not self.size:
            return Coded.blank(self.size)
        if column not in self._coded:
            raw = Coded.of(texts_in(column.joined))
            texts = [text.strip() for text in raw.texts]
            for code, text in enumerate(texts) if BROKEN in column.joined or "#" in column.joined else ():
                if text.startswith(BROKEN) or _ERROR.fullmatch(text):
                    key, _, shown = text[1:].partition(" ") if text[0] == BROKEN else ("error_cell", "", text)
                    for row in np.flatnonzero(raw.codes == code)[: MAX_FAULTS_A_COLUMN + 1].tolist():
                        self.fault(row, column, say(key, text=shown))
                    texts[code] = ""
            if column in self.names:
                texts = [unicodedata.normalize("NFC", text.replace(STORED, "")) for text in texts]
            clean = Coded.of(texts)
            merged = len(clean.texts) < len(texts)
            self._coded[column] = Coded(clean.texts, clean.codes[raw.codes] if merged else raw.codes)
        return self._coded[column]

    def filled(self, column: Column | None) -> Flags:
        coded = self.coded(column)
        return np.array([bool(text) for text in coded.texts])[coded.codes]

    def figure(self, text: str, unit: str) -> str:
        """As YAML would have it: with one reading, and with the column's unit unless it has its own."""
        text = self.marks.settle(typewritten(text)).replace(STORED, "")
        return f"{text} {unit}" if unit and _BARE.fullmatch(text) else text

    def unit(self, column: Column, kind: Kind) -> Unit | None:
        """The column's own, or that of its file's system. Raises if it is not one for this kind."""
        if column.unit or kind is PURE:
            return parse_unit(column.unit, kind)
        if self.table.system is None:
            return None
        force, length = (find_unit(name) for name in self.table.system)
        if force is None or length is None:
            raise unreadable("unknown_unit", unit=", ".join(self.table.system), examples="kN, m")
        of_force, of_length = map(int, kind.dimension.powers[:2])
        power = f"{length.name}{abs(of_length) if abs(of_length) > 1 else ''}" if of_length else ""
        name = force.name + ("" if not power else "*" if of_length > 0 else "/") if of_force else ""
        return parse_unit(name + power, kind)

    def node(self, row: int, column: Column, field: Field) -> Node:
        """A list is written `a; b`, or as in YAML."""
        text, kind = self.coded(column).at(row), field.spec.kind
        if kind in ("list", "layers", "references", "records") and text.startswith("["):
            place = self.place(row, column)
            faults: list[Problem] = []
            found = load_text(f"cell: {' '.join(text.split())}", place.file or "", faults, place.line or 1)
            if faults or found is None:
                raise Unreadable(faults[0].cause)
            listed = found["cell"]
            if not isinstance(listed, Seq) or not all(isinstance(item, str) for item in listed):
                return listed
            items = [str(item) for item in listed]
        elif kind in ("list", "layers", "references"):
            items = re.split(r"(?:(?<!\s)\s+)?[;|\n]\s*", text)
        else:
            return self._item(text, column, field)
        several = Seq()
        several += [self._item(item, column, field) for item in items]
        several.lines = [None] * len(items)
        return several if len(items) > 1 else several[0] if items else None

    def _item(self, text: str, column: Column, field: Field) -> str:
        if field.refers or field.spec.kind == "choice":
            return text.replace(STORED, "")
        if field.holds_bars:
            text = self.figure(text, column.unit)
            # The unit over a column of spaced bars is that of the spacing.
            return f"{text} {column.unit}" if column.unit and _BARE_SPACING.fullmatch(text) else text
        text = self.figure(text, column.unit)
        if field.kind is not PURE and _BARE.fullmatch(text):
            raise unreadable("column_has_no_unit", name=column.header, unit=field.kind.si)
        return text

    def numbers(self, column: Column, kind: Kind, rows: Indices, field: Field | None = None) -> Floats:
        """These rows in internal units. A blank is NaN. `field` may ask more of them than a dimension."""
        try:
            unit = self.unit(column, kind)
        except Unreadable as error:
            self.problems.append(Problem(column.place, error.cause))
            return np.zeros(len(rows))
        any_figure = field is None or (field.spec.kind, field.spec.sign) == ("quantity", "any")
        if unit and any_figure and (values := self._plain_numbers(column)) is not None:
            return values[rows] * unit.size
        coded = self.coded(column)
        values, reader = np.full(len(coded.texts), np.nan), FieldReader({}, {})
        codes, first = np.unique(coded.codes[rows], return_index=True)
        for code, row in zip(codes.tolist(), rows[first].tolist(), strict=True):
            try:
                text = self.figure(coded.texts[code], unit.name if unit else "")
                if unit is None and _BARE.fullmatch(text):
                    cause = say("column_has_no_unit", name=column.header, unit=kind.si)
                    self.problems.append(Problem(column.place, cause))
                    return np.zeros(len(rows))
                if text:
                    value = reader.read(field, text)[0] if field else parse_quantity(text, kind, {})
                    values[code] = value if isinstance(value, float) else np.nan
            except Unreadable as error:
                self.fault(row, column, error.cause)
                values[code] = 0
        return values[coded.codes[rows]]

    def _plain_numbers(self, column: Column) -> Floats | None:
        """The whole column at once, if it has nothing but numbers that need no thought."""
        text = column.joined.replace(STORED, "")
        if self.marks.comma == "." and "." not in text:
            text = text.replace(",", ".")
        elif self.marks.point != "." and "." in text:
            return None
        if not self.size or text.encode().translate(None, _PLAIN):
            return None
        try:
            values = numbers_in(text)
        except ValueError:
            return None
        return None if (np.abs(values) > LARGEST / 1e12).any() else values
