"""The elements of one type as columns, with a row for each section."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.formula.arrays import Data, Floats, Indices, Items, spread, take
from checker.read.bars import Bars
from checker.read.case import Description, Element, Values
from checker.rulebook.elements import BAR_ATTRIBUTES, Field


@dataclass(frozen=True)
class Sections:
    """An element's sections are consecutive rows. One described as a whole has a single, unnamed section."""

    elements: Sequence[Element]
    starts: Indices  # each element's first row, and then the number of rows
    names: Sequence[str | None]
    descriptions: Sequence[Description]
    columns: Mapping[str, Data]

    @property
    def owners(self) -> Indices:
        """The element of each row."""
        return np.searchsorted(self.starts, np.arange(len(self.names)), side="right") - 1

    def element_of(self, row: int) -> Element:
        return self.elements[int(np.searchsorted(self.starts, row, side="right")) - 1]


def tabulate_sections(elements: Sequence[Element]) -> Sections:
    described = [element.described_sections() for element in elements]
    descriptions = [description for sections in described for _, description in sections]
    columns: dict[str, Data] = {}
    rows = [description.values for description in descriptions]
    given = set[str]().union(*rows)
    for field in elements[0].type.fields.values():
        if field.name in given:
            columns |= _columns(field, rows)
        else:
            columns |= {name: spread(data, len(rows)) for name, data in _columns(field, [{}]).items()}
    return Sections(
        elements=elements,
        starts=np.cumsum([0, *map(len, described)]),
        names=[name for sections in described for name, _ in sections],
        descriptions=descriptions,
        columns=columns,
    )


def _columns(field: Field, rows: Sequence[Values]) -> dict[str, Data]:
    if field.holds_bars:
        return _bar_columns(field, rows)
    if field.holds_records:
        return _record_columns(field, rows)
    # A reference is filled in from the audit of the elements referred to.
    return {} if field.refers else {field.name: field_column(field, rows)}


def column(name: str, rows: Sequence[Values]) -> Floats:
    """numpy reads None as NaN: what is left out is unknown."""
    return np.array([entry.value if (entry := row.get(name)) else None for row in rows], dtype=float)


def field_column(field: Field, rows: Sequence[Values]) -> Data:
    return (list_column if field.spec.kind == "list" else column)(field.name, rows)


def lists_in(name: str, rows: Sequence[Values]) -> list[list[Any] | None]:
    values = [entry.value if (entry := row.get(name)) else None for row in rows]
    return [value if isinstance(value, list) else None for value in values]


def list_column(name: str, rows: Sequence[Values]) -> Items:
    return Items.of(lists_in(name, rows))


def _record_columns(field: Field, rows: Sequence[Values]) -> dict[str, Data]:
    tables = lists_in(field.name, rows)
    return {
        f"{field.name}.{part}": Items.of([None if t is None else column(part, t).tolist() for t in tables])
        for part in field.parts
    }


def _bar_columns(field: Field, rows: Sequence[Values]) -> dict[str, Data]:
    values = [entry.value if (entry := row.get(field.name)) else None for row in rows]
    distinct = {id(value): value for value in values}  # the reader gives equal texts one object
    position = {key: index for index, key in enumerate(distinct)}
    layers = [(v,) if isinstance(v, Bars) else v if isinstance(v, tuple) else None for v in distinct.values()]
    columns: dict[str, Data] = {}
    for attribute, kind in BAR_ATTRIBUTES.items():
        lists = [None if row is None else [getattr(bars, attribute) for bars in row] for row in layers]
        if kind and field.spec.kind == "layers":
            columns[f"{field.name}.{attribute}"] = Items.of(lists)
        else:
            first = [None if row is None else row[0] if row else 0 for row in lists]
            columns[f"{field.name}.{attribute}"] = np.array(first, dtype=float)
    index = np.array([position[id(value)] for value in values], dtype=np.intp)
    return {name: take(data, index) for name, data in columns.items()}
