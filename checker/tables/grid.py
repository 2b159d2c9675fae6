"""Rows of text to tables: finding the header, the units and the data. A column is kept as one string."""

import re
import unicodedata
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby, islice, pairwise

import numpy as np

from checker.errors import Place, Problem
from checker.formula.arrays import Indices
from checker.limits import MAX_COLUMNS, MAX_ROWS
from checker.messages import say
from checker.read.names import fold
from checker.units import find_unit, is_quantity

MAX_TITLE_ROWS = 30

APART = "\0"  # between the cells of a column
BROKEN = (
    "\x01"  # opens a workbook's cell that has no usable value, before the key of the message that says why
)
STORED = "\x020"  # opens a number that a workbook stores as such, so that `1.255` is not taken for thousands

_CHUNK = 2048
_TITLE = re.compile(r"\s*(?:TABLE|Table):\s+(.*)")
_BLANK_CELL = re.compile(rf"{APART}\s*{APART}")
_BRACKETED = re.compile(r"(.*?)\s*[(\[]\s*([^()\[\]]*?)\s*[)\]]")
_NO_UNIT = {"", "text", "texto", "unitless", "adimensional", "yes/no", "unit", "units", "unidad", "unidades"}

Row = tuple[int, list[str]]  # its line, and its cells
IsHeader = Callable[[Sequence[str]], bool]


@dataclass(frozen=True)
class Unquoted:
    """Delimited text with no quotes. It splits into columns without making a list for each row."""

    text: str
    delimiter: str
    first_line: int = 1

    def __len__(self) -> int:
        return self._count

    @cached_property
    def _count(self) -> int:
        return self.text.count("\n") + 1

    def __iter__(self) -> Iterator[Row]:
        return enumerate((line.split(self.delimiter) for line in self.text.split("\n")), self.first_line)

    def blocks(self) -> Iterator["Unquoted"]:
        start, line = 0, self.first_line
        while start < len(self.text):
            end = self.text.find("\n", start + 32 * _CHUNK)
            end = len(self.text) if end < 0 else end
            yield (block := Unquoted(self.text[start:end], self.delimiter, line))
            start, line = end + 1, line + len(block)

    def columns(self, width: int) -> list[str] | None:
        """The cells of each column, joined. None unless every line has this many."""
        signs = np.frombuffer(f"{self.text}\n".replace(self.delimiter, APART).encode(), np.uint8).copy()
        breaks = np.flatnonzero(signs == ord("\n"))
        signs[breaks] = ord(APART)
        ends = np.flatnonzero(signs == ord(APART))
        if len(ends) != width * len(breaks) or (ends[width - 1 :: width] != breaks).any():
            return None
        sizes = np.diff(ends, prepend=-1).reshape(-1, width).T.ravel()
        moved = np.cumsum(sizes) - 1  # where each cell ends once the columns follow each other
        shifts = np.repeat(ends.reshape(-1, width).T.ravel() - moved, sizes)
        text = signs.take(shifts + np.arange(len(signs))).tobytes()
        cuts = [-1, *moved[len(breaks) - 1 :: len(breaks)].tolist()]
        return [text[start + 1 : end].decode() for start, end in pairwise(cuts)]


def _chunks(rows: Iterable[Row]) -> Iterator[Unquoted | list[Row]]:
    if isinstance(rows, Unquoted):
        return rows.blocks()
    stream = iter(rows)
    return iter(lambda: list(islice(stream, _CHUNK)), [])


@dataclass(frozen=True, eq=False)
class Column:
    header: str  # without its unit
    unit: str
    place: Place
    joined: str = field(repr=False)

    @property
    def is_blank(self) -> bool:
        return not self.joined.strip(APART + " \t")


@dataclass(frozen=True, eq=False)
class Table:
    place: Place  # of its header
    name: str  # of its sheet or file
    title: str  # as in `TABLE:  Joint Reactions`
    columns: Sequence[Column]
    lines: Indices
    delimiter: str = ""  # none in a workbook
    system: tuple[str, str] | None = None  # the force and length of a file that names them once


@dataclass(frozen=True)
class Origin:
    file: str  # as messages name it, with the sheet
    name: str
    delimiter: str = ""
    system: tuple[str, str] | None = None

    def place(self, line: int | None, column: int | None = None) -> Place:
        return Place(self.file, line, column="" if self.delimiter or column is None else letters(column))


def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def name_and_unit(header: str) -> tuple[str, str]:
    """`b (mm)`, `b [mm]`, `b, mm` and `b mm`. Outside brackets only a known unit counts as one."""
    header = " ".join(unicodedata.normalize("NFKC", header).split())
    if (match := _BRACKETED.fullmatch(header)) and match[1]:
        return match[1], _unit(match[2])
    for gap in re.finditer(r",? ", header):
        unit = header[gap.end() :]
        if (unit == "m" or len(unit) > 1) and find_unit(unit):
            return header[: gap.start()], unit
    return header, ""


def _unit(text: str) -> str:
    text = text.strip().strip("()[]").strip()
    return "" if fold(text) in _NO_UNIT else text


class _Page:
    def __init__(self, origin: Origin, title: str, header: Row, problems: list[Problem]) -> None:
        self.origin, self.title, self.problems = origin, title, problems
        self.line, self.header = header
        self.lead = next(filter(str.strip, self.header))
        self.units: list[str] = [""] * len(self.header)
        self.lines = array("q")
        self.parts: list[list[str]] = [[] for _ in self.header]
        self.waiting: list[list[str]] = []
        self.uneven: dict[str, int] = {}  # the first line of each kind of misfit

    def take_units(self, cells: Sequence[str]) -> bool:
        """If this is a row of units. A program may have some that Cumple need not know, such as 1/C."""
        below = [
            "" if cell == above else _unit(cell) for above, cell in zip(self.header, cells, strict=False)
        ]
        units = list(filter(None, below))
        known = sum(find_unit(unit) is not None for unit in units)
        names_nothing = not any(below[: self.header.index(self.lead) + 1])
        if cells == self.header or any(map(is_quantity, units)):
            return False
        if known < len(units) and not (names_nothing and (self.title or known)):
            return False
        self.units = (below + [""] * len(self.header))[: len(self.header)]
        return True

    def add_plain(self, chunk: Unquoted) -> bool:
        """Takes the rows all at once if none of them can be a title, a header, a note or blank."""
        columns = chunk.columns(len(self.header)) if self.lines else None
        if columns is None:
            return False
        leads = APART + columns[self.header.index(self.lead)] + APART
        if APART + self.lead + APART in leads or "TABLE:" in columns[0] or "Table:" in columns[0]:
            return False
        if all(_BLANK_CELL.search(APART + cells + APART) for cells in columns[1:]):
            return False
        self.flush()
        self.lines.frombytes((chunk.first_line + np.arange(len(chunk), dtype=np.int64)).tobytes())
        for parts, text in zip(self.parts, columns, strict=True):
            parts.append(text)
        return True

    def add(self, line: int, cells: list[str]) -> None:
        width = len(self.header)
        if len(cells) != width:
            kind = "short" if len(cells) < width else "long" if "".join(cells[width:]).strip() else "padded"
            self.uneven.setdefault(kind, line)
            cells = (cells + [""] * width)[:width]
        self.lines.append(line)
        self.waiting.append(cells)
        if len(self.waiting) == _CHUNK:
            self.flush()

    def flush(self) -> None:
        for parts, cells in zip(self.parts, zip(*self.waiting, strict=True), strict=False):
            parts.append(APART.join(cells))
        self.waiting = []

    def table(self, warnings: list[Problem]) -> Table:
        self.flush()
        origin, columns = self.origin, []
        for index, (header, below, parts) in enumerate(zip(self.header, self.units, self.parts, strict=True)):
            name, unit = (header.strip(), "") if self.title and "(" not in header else name_and_unit(header)
            if unit and (below or self.title) and find_unit(unit) is None:
                name, unit = header.strip(), ""  # `VRebar (Av/s)`
            place = replace(origin.place(self.line, index), field=name or None)
            if unit and below and find_unit(unit) != find_unit(below):
                self.problems.append(Problem(place, say("two_units", unit=unit, other=below)))
            columns.append(Column(name, unit or below, place, APART.join(parts)))
            parts.clear()
        for kind, line in self.uneven.items():
            # With commas for both jobs, `39,15` shifts the rest of its row even if the last cell is blank.
            if kind == "long" or (kind == "padded" and origin.delimiter == ","):
                self.problems.append(Problem(origin.place(line), say("row_too_long", count=len(columns))))
            elif kind == "short":
                warnings.append(Problem(origin.place(line), say("row_too_short", count=len(columns))))
        lines = np.array(self.lines, dtype=np.intp)
        place = origin.place(self.line)
        return Table(place, origin.name, self.title, columns, lines, origin.delimiter, origin.system)


def tables_in(
    rows: Iterable[Row], origin: Origin, is_header: IsHeader, problems: list[Problem], warnings: list[Problem]
) -> Iterator[Table]:
    """The pages of one table, each under the same headers and units, are joined."""
    pages = (page.table(warnings) for page in _Pager(origin, is_header, problems, warnings).read(rows))
    for _, alike in groupby(pages, lambda page: (page.title, [(c.header, c.unit) for c in page.columns])):
        filled = [page for page in alike if len(page.lines)]
        if filled:
            columns = [
                replace(parts[0], joined=APART.join(part.joined for part in parts))
                for parts in zip(*(page.columns for page in filled), strict=True)
            ]
            yield replace(filled[0], columns=columns, lines=np.concatenate([page.lines for page in filled]))


class _Pager:
    """A `TABLE:` row or a header starts a page. Rows above the first header are titles."""

    def __init__(
        self, origin: Origin, is_header: IsHeader, problems: list[Problem], warnings: list[Problem]
    ) -> None:
        self.origin, self.is_header, self.problems, self.warnings = origin, is_header, problems, warnings
        self.pages: list[_Page] = []
        self.page: _Page | None = None
        self.title = ""
        self.passed = self.notes = 0

    def read(self, rows: Iterable[Row]) -> list[_Page]:
        count, origin = 0, self.origin
        for chunk in _chunks(rows):
            if (count := count + len(chunk)) > MAX_ROWS:
                self.problems.append(Problem(origin.place(None), say("too_many_rows", limit=MAX_ROWS)))
                return []
            if self.page and isinstance(chunk, Unquoted) and self.page.add_plain(chunk):
                continue
            for line, cells in chunk:
                if len(cells) > MAX_COLUMNS and not self.page:
                    self.problems.append(
                        Problem(origin.place(line), say("too_many_columns", limit=MAX_COLUMNS))
                    )
                    return []
                if "".join(cells).strip():
                    self.take(line, cells)
            if self.passed > MAX_TITLE_ROWS and not self.pages:
                break
        if not self.pages and (origin.delimiter or self.passed):
            told = self.problems if origin.delimiter else self.warnings
            told.append(Problem(origin.place(None), say("no_header")))
        return self.pages

    def open(self, line: int, cells: list[str]) -> _Page:
        self.pages.append(page := _Page(self.origin, self.title, (line, cells), self.problems))
        self.page = page
        return page

    def take(self, line: int, cells: list[str]) -> None:
        page = self.page
        if titled := _TITLE.match(cells[0]):
            self.page, self.title = None, titled[1].strip(' "')
        elif page is None:
            if (
                sum(map(bool, cells)) > 1
                if self.title
                else self.passed <= MAX_TITLE_ROWS and self.is_header(cells)
            ):
                self.open(line, cells)
            else:
                self.passed += 1
        elif not page.lines and page.take_units(cells):
            pass
        elif cells == page.header:
            self.open(line, cells).units = page.units
        elif page.lead in cells and self.is_header(cells):
            self.title = ""
            self.open(line, cells)
        elif len(page.header) > 2 and not "".join(cells[1:]).strip():
            self.notes += 1
            if self.notes <= MAX_TITLE_ROWS:
                self.warnings.append(Problem(self.origin.place(line), say("row_is_a_note")))
        else:
            page.add(line, cells)
