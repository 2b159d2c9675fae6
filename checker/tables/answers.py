"""A workbook that Cumple wrote, come back with a reviewer's answers in its checklist."""

from collections.abc import Iterable, Iterator, Sequence

from checker.documents import Map
from checker.errors import Problem
from checker.messages import LANGUAGES, say
from checker.read.names import fold
from checker.tables.grid import Origin, Row
from checker.tables.own import add, put

_COLUMNS = ("element", "section", "check", "answer", "note")


def is_named(text: str, key: str) -> bool:
    return any(fold(text) == fold(say(key).render(lang)) for lang in LANGUAGES)


def is_report(summary: Sequence[Row]) -> bool:
    """A report's summary records the hash of the rules."""
    return any(
        len(cells) > 1 and is_named(cells[0], "rules") and "SHA-256" in cells[1] for _, cells in summary
    )


def answers_saved(raw: bytes) -> set[tuple[str, ...]]:
    """Every row of a workbook's checklist that has an answer or a note."""
    from checker.tables.workbook import sheets_in

    return {
        tuple(said.get(key, "") for key in _COLUMNS)
        for origin, rows in sheets_in(raw, "", [], [])
        if is_named(origin.name, "checklist")
        for _, said, _ in _answered(origin, rows, [])
    }


def _answered(
    origin: Origin, rows: Iterable[Row], problems: list[Problem]
) -> Iterator[tuple[int, dict[str, str], dict[str, int]]]:
    """Each row's line, what it says, and in which columns."""
    columns: dict[str, int] = {}
    for line, cells in rows:
        if len(columns) < len(_COLUMNS):
            columns = {
                key: n for key in _COLUMNS for n, text in enumerate(cells) if is_named(text, f"column_{key}")
            }
            continue
        said = {key: cells[n].strip() for key, n in columns.items() if n < len(cells) and cells[n].strip()}
        if said.keys() & {"answer", "note"}:
            yield line, said, columns
    if len(columns) < len(_COLUMNS):
        problems.append(Problem(origin.place(None), say("checklist_headers")))


def answers_in(origin: Origin, rows: Iterable[Row], problems: list[Problem]) -> Map:
    """The answers, as a case whose elements have nothing else."""
    root, elements = Map(origin.file, 1), dict[str, Map]()
    for line, said, columns in _answered(origin, rows, problems):
        name = said.pop("element", "")
        if name not in elements:
            add(root, "elements", elements.setdefault(name, Map(origin.file, line)))
            put(elements[name], "id", name, origin.place(line, columns["element"]))
        add(elements[name], "answers", answer := Map(origin.file, line))
        for key, text in said.items():
            put(answer, key, text, origin.place(line, columns[key]))
    return root
