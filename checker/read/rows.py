"""Actions that come from a table. They stay in columns, so a million rows cost no million objects."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

import numpy as np

from checker.documents import Map
from checker.errors import Place
from checker.formula.arrays import Floats, Indices


class Coded(NamedTuple):
    """A column of texts, each kept once."""

    texts: Sequence[str]
    codes: Indices

    @classmethod
    def of(cls, texts: Iterable[str]) -> "Coded":
        numbered: dict[str, int] = defaultdict(count().__next__)
        codes = np.fromiter(map(numbered.__getitem__, texts), np.intp)
        return cls(list(numbered), codes)

    @classmethod
    def blank(cls, size: int) -> "Coded":
        return cls([""], np.broadcast_to(np.intp(0), size))  # which takes no memory

    @classmethod
    def joined(cls, parts: Iterable["Coded"]) -> "Coded":
        filled = [part for part in parts if len(part.codes)]
        if len(filled) == 1:
            return filled[0]
        texts: list[str] = []
        codes = [np.zeros(0, dtype=np.intp)]
        for part in filled:
            codes.append(part.codes + len(texts))
            texts += part.texts
        return cls(texts, np.concatenate(codes))

    def at(self, row: int) -> str:
        return self.texts[int(self.codes[row])]

    def take(self, rows: Indices) -> "Coded":
        return Coded.blank(len(rows)) if self.texts == [""] else Coded(self.texts, self.codes[rows])

    def ranks(self) -> Indices:
        """Numbers that sort as the texts do."""
        rank = {text: index for index, text in enumerate(sorted(set(self.texts)))}
        return np.array([rank[text] for text in self.texts], dtype=np.intp)[self.codes]


@dataclass(frozen=True, eq=False)
class ActionTable:
    """A row's name is its combination and then its `where`, such as a station. NaN was left out."""

    combinations: Coded
    where: Coded
    columns: Mapping[str, Floats]


@dataclass(frozen=True, eq=False)
class Rows:
    table: ActionTable
    index: Indices
    place: Place


class Tabled(Map):
    """An element or section from a table. Besides its entries it has rows of actions, by set, and
    the fields of its member in an analysis model, which stand in for those that the case leaves out."""

    def __init__(self, file: str | None = None, line: int | None = None) -> None:
        super().__init__(file, line)
        self.rows: dict[str, list[Rows]] = {}
        self.modelled: list[Map] = []  # in groups, each taken whole or not at all
        self.is_named = True  # else its id was made from what it matches
