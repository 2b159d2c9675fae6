"""The factored and service actions of an element type, with a row for each section and combination."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.combine.expand import Expansion, expand
from checker.errors import Place, Problem
from checker.formula.arrays import Data, Flags, Floats, Indices, Items, concatenate, row_sum, take
from checker.formula.evaluator import constant
from checker.messages import say
from checker.read.case import Description, Values
from checker.read.columns import Sections, column, field_column, list_column
from checker.read.rows import ActionTable, Coded, Rows
from checker.rulebook.code import Code
from checker.rulebook.elements import ElementType, Field

Cases = tuple[tuple[str, str], ...]  # the name and kind of each load case


@dataclass(frozen=True)
class Names:
    """The name of each row, put together when it is asked for."""

    combinations: Coded
    where: Coded

    def __len__(self) -> int:
        return len(self.where.codes)

    def __getitem__(self, row: int) -> str:
        return self.combinations.at(row) + self.where.at(row)

    def __iter__(self) -> Iterator[str]:
        return map(self.__getitem__, range(len(self)))


@dataclass(frozen=True)
class Actions:
    """Every section has a row at least: one with no actions has a row of unknowns, marked `absent`."""

    section: Indices
    names: Names | list[str]
    absent: Flags
    columns: Mapping[str, Data]  # without the figures that no row gives


def _weighted(factors: Floats, values: Floats) -> Floats:
    terms = np.where(factors != 0, factors * values, 0.0)
    total = terms.sum(axis=1)
    # Loads that cancel leave rounding noise, whose sign must not choose a face or a branch.
    return np.where(np.abs(total) < 1e-12 * np.abs(terms).sum(axis=1), 0.0, total)


def _by_table(listed: Iterable[tuple[int, object]]) -> Iterator[tuple[ActionTable, Indices, Indices]]:
    """Each table, with the section and the row of every action that it gives."""
    tables: dict[ActionTable, list[tuple[int, Indices]]] = {}
    for section, rows in listed:
        if isinstance(rows, Rows):
            tables.setdefault(rows.table, []).append((section, rows.index))
    for table, parts in tables.items():
        sections, indices = zip(*parts, strict=True)
        yield table, np.repeat(sections, list(map(len, indices))), np.concatenate(indices)


def _in_order(section: Indices, size: NDArray[np.float32], *names: Coded) -> Indices:
    """By section, falling size (unknown last) and names. Only the rows that tie need the slower sort."""
    bits = np.where(np.isnan(size), -1, size.view(np.int32))  # they rise with a positive figure
    key = np.left_shift(section, 32, dtype=np.int64)
    key -= bits
    order = np.argsort(key)
    key = key[order]
    same = key[1:] == key[:-1]
    tied = np.flatnonzero(np.append(same, False) | np.append(False, same))
    rows = order[tied]
    order[tied] = rows[np.lexsort([rows, *(name.take(rows).ranks() for name in reversed(names)), key[tied]])]
    return order


def _tabled(field: Field, table: ActionTable, index: Indices) -> Data:
    if field.name in table.columns:
        return table.columns[field.name][index]
    return take(field_column(field, [{}]), np.zeros_like(index))


class Combiner:
    def __init__(self, code: Code, problems: list[Problem]) -> None:
        self.code, self.problems = code, problems
        self.warnings: list[Problem] = []
        self._expansions: dict[tuple[str, Cases], Expansion] = {}

    def actions(self, element: ElementType, sections: Sections, action_set: str) -> Actions:
        fields = list(element.actions.values())
        listed = [
            (row, entry)
            for row, description in enumerate(sections.descriptions)
            for entry in description.actions.get(action_set, ())
        ]
        given = [(row, *entry) for row, entry in listed if not isinstance(entry, Rows)]
        owners = [row for row, _, _ in given]
        names = [name for _, name, _ in given]
        rows = [values for _, _, values in given]
        blocks = {field.name: [field_column(field, rows)] for field in fields}
        for row, description in enumerate(sections.descriptions):
            if description.loads and action_set in element.action_sets:
                combined, block = self._combine(description, fields, action_set)
                owners += [row] * len(combined)
                names += combined
                for name, data in block.items():
                    blocks[name].append(data)
        parts = [(np.array(owners, dtype=np.intp), Coded.of(names), Coded.blank(len(names)))]
        tabled = list(_by_table(listed))
        fields = [
            field
            for field in fields
            if any(field.name in source.columns for source, _, _ in tabled)
            or any(isinstance(data, Items) or not np.isnan(data).all() for data in blocks[field.name])
        ]
        for source, owner, index in tabled:
            parts.append((owner, source.combinations.take(index), source.where.take(index)))
            for field in fields:
                blocks[field.name].append(_tabled(field, source, index))
        counts = np.bincount(np.concatenate([part[0] for part in parts]), minlength=len(sections.names))
        bare = np.flatnonzero(counts == 0)
        parts.append((bare, Coded.blank(len(bare)), Coded.blank(len(bare))))
        section = np.concatenate([part[0] for part in parts])
        combinations, where = Coded.joined(p[1] for p in parts), Coded.joined(p[2] for p in parts)
        table = {f.name: concatenate([*blocks[f.name], field_column(f, [{}] * len(bare))]) for f in fields}

        # Ties between combinations go to the first row. Ordering by the leading action, then by name, makes
        # that choice the natural one and independent of how the case lists them.
        first = table.get(next(iter(element.actions), ""), np.zeros(len(section)))
        leading = np.abs(row_sum(first.filled(0)) if isinstance(first, Items) else first).astype(np.float32)
        order = _in_order(section, leading, combinations, where)
        return Actions(
            section=section[order],
            names=Names(combinations.take(order), where.take(order)),
            absent=order >= len(section) - len(bare),
            columns={name: take(data, order) for name, data in table.items()},
        )

    def _combine(
        self, description: Description, fields: list[Field], action_set: str
    ) -> tuple[list[str], dict[str, Data]]:
        cases = self._cases(description, action_set)
        key = (action_set, cases)
        if key not in self._expansions:
            self._expansions[key] = expand(
                self.code.combinations[action_set], cases, self.code.catalogue.load_cases
            )
        expansion = self._expansions[key]
        loads = [description.loads[name][1] for name, _ in cases]
        block: dict[str, Data] = {}
        for field in fields:
            if (origin := field.spec.from_combination) and origin.part_of:
                shares = expansion.factors * [kind in origin.loads for _, kind in cases]
                block[field.name] = _weighted(shares, column(origin.part_of, loads))
            elif origin:
                of_kind = [kind == (origin.factor_of or origin.includes) for _, kind in cases]
                factors = np.abs(expansion.factors[:, of_kind]).sum(axis=1)
                block[field.name] = factors if origin.factor_of else np.sign(factors)
            elif field.spec.kind == "list":
                block[field.name] = self._combine_lists(field, loads, expansion, description.loads_place)
            else:
                values = column(field.name, loads)
                self._require_together(field, values, loads, cases, description.loads_place)
                # What no load case gives stays unknown here, so that `given` can tell.
                if field.spec.default is not None and not np.isnan(values).all():
                    values[np.isnan(values)] = constant(field.spec.default)
                block[field.name] = _weighted(expansion.factors, values)
        return list(expansion.names), block

    def _require_together(
        self, field: Field, values: Floats, loads: list[Values], cases: Cases, place: Place
    ) -> None:
        """Refuse an action that only some load cases give, where a zero in the rest would err unsafely."""
        link = field.spec.goes_with
        if link is None or np.isnan(values).all():
            return
        lacking = np.isnan(values) & (np.abs(column(link.action, loads)) > 0)
        for (name, kind), lacks in zip(cases, lacking, strict=True):
            if lacks and (kind in link.loads or not link.loads):
                cause = say("action_left_out", case=name, name=field.name, other=link.action)
                if (problem := Problem(place, cause)) not in self.problems:
                    self.problems.append(problem)

    def _combine_lists(self, field: Field, loads: list[Values], expansion: Expansion, place: Place) -> Items:
        lists = list_column(field.name, loads)
        left_out = np.isnan(lists.count)
        lengths = set(lists.count[~left_out].tolist())
        if len(lengths) > 1:
            self.problems.append(Problem(place, say("unequal_lists", name=field.name)))
        gaps = np.where(left_out & (field.spec.default is None), np.nan, 0.0)
        data = np.column_stack([_weighted(expansion.factors, items) for items in lists.data.T])
        return Items(data, max(lengths, default=0) + _weighted(expansion.factors, gaps))

    def _cases(self, description: Description, action_set: str) -> Cases:
        manifest, place = self.code.manifest, description.loads_place
        combined = self.code.combinations[action_set].load_cases
        cases = []
        for name, (kind, _) in sorted(description.loads.items()):
            counted = manifest.counts_as.get(kind, kind)
            if counted not in combined:
                self.problems.append(Problem(place, say("load_not_combined", name=name, code=manifest.id)))
            elif counted != kind:
                self.warnings.append(Problem(place, self.code.counted_as(name, kind)))
            cases.append((name, counted))
        for kind, case in self.code.catalogue.load_cases.items():
            if case.permanent and kind not in description.loads:
                self.problems.append(
                    Problem(place, say("permanent_load_missing", name=kind, title=case.title))
                )
        return tuple(cases)
