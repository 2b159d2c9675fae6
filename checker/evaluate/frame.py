"""The values of a program over the sections of a case and one set of their actions."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from checker.combine.actions import Actions
from checker.formula.arrays import (
    Data,
    Floats,
    Indices,
    Items,
    blanked,
    scalars,
    spread,
    take,
    unknown,
    yes_no,
)
from checker.formula.evaluator import Column, Scope
from checker.formula.tree import Apply, KernelCall, Node
from checker.kernels import KERNELS
from checker.read.columns import Sections
from checker.rulebook.program import ACTION, CONSTANT, GROUP, RAW, SECTION, Program


class Frame(Scope):
    """Each value is computed when it is first needed, once, at the coarsest level at which it varies."""

    def __init__(self, program: Program, sections: Sections, actions: Actions, action_set: str) -> None:
        self.program, self.sections, self.actions, self.action_set = program, sections, actions, action_set
        self._columns: dict[str, Column] = {}
        self._kernels: dict[str, tuple[int, Mapping[str, Data]]] = {}
        self._anywhere: dict[Node, Column] = {}
        self._cut_from: Rows | None = None

    def alone(
        self, action: int, program: Program | None = None, fixed: Mapping[str, Floats] | None = None
    ) -> "Frame":
        """One action and its section, to be worked out afresh, perhaps by another program.

        With `fixed`, the action is repeated once for each of the figures that those names are to take.
        """
        copies = max(map(len, (fixed or {}).values()), default=1)
        frame = self._narrowed(np.full(copies, action), program or self.program)
        frame._columns |= {name: Column(ACTION, figures) for name, figures in (fixed or {}).items()}
        return frame

    def of_section(self, action: int, program: Program) -> "Frame":
        """Every action of this action's section."""
        return self._narrowed(np.flatnonzero(self.actions.section == self.actions.section[action]), program)

    def revised(self, program: Program, stale: Collection[str]) -> "Frame":
        """The same rows under a program that differs only in the `stale` values."""
        frame = Frame(program, self.sections, self.actions, self.action_set)
        if program.element.groups_by not in stale:
            frame._columns = {name: column for name, column in self._columns.items() if name not in stale}
        return frame

    def _narrowed(self, rows: Indices, program: Program) -> "Frame":
        section = self.actions.section[rows[:1]]
        inputs = {name: take(data, section) for name, data in self.sections.columns.items()}
        sections = replace(self.sections, names=[self.sections.names[section[0]]], columns=inputs)
        forces = {name: take(data, rows) for name, data in self.actions.columns.items()}
        names = [self.actions.names[row] for row in rows.tolist()]
        actions = Actions(np.zeros_like(rows), names, self.actions.absent[rows], forces)
        frame = Frame(program, sections, actions, self.action_set)
        whole = (
            self if program is self.program else Frame(program, self.sections, self.actions, self.action_set)
        )
        frame._cut_from = self._cut_from or Rows(whole, rows[:1])
        return frame

    def lookup(self, name: str) -> Column:
        if name not in self._columns:
            self._columns[name] = self._compute(name)
        return self._columns[name]

    def holds_list(self, name: str) -> bool:
        return self.program.named(name).type.is_list

    def _compute(self, name: str) -> Column:
        value = self.program.values.get(name)
        if value is None:
            key = name.removeprefix(RAW)
            if key in self.actions.columns:
                return Column(ACTION, self.actions.columns[key])
            if key in self.program.element.actions:
                return Column(CONSTANT, np.array([np.nan]))
            return Column(SECTION, self.sections.columns[key])
        if name == self.program.element.groups_by:
            return Column(GROUP, take(self._grouping, self._groups[1]))
        level, data = self.evaluate(value.tree)
        if value.type.sort == "flag":
            if not isinstance(data, Items) and data.itemsize > 4:
                data = yes_no(data == 1, ~np.isnan(data))
        elif not isinstance(data, Items) and np.isinf(data).any():
            data = np.where(np.isinf(data), np.nan, data)
        if value.provision is None and self.program.input(name).field.is_action and self.actions.absent.any():
            # A default fills a gap in a combination; it does not stand in for the whole of one.
            return Column(ACTION, blanked(self.over(Column(level, data), ACTION), self.actions.absent))
        return Column(level, data)

    def kernel(self, call: KernelCall) -> Column:
        if call.call not in self._kernels:
            arguments = {name: self.evaluate(node) for name, node in call.arguments}
            wanted = self.evaluate(call.when) if call.when else Column(CONSTANT, np.ones(1))
            level = max(column.level for column in (wanted, *arguments.values()))
            ready = scalars(self.over(wanted, level)) == 1
            for column in arguments.values():
                if (lacking := unknown(column.data)).any():
                    ready &= scalars(self.over(Column(column.level, yes_no(lacking)), level)) == 0
            within = {n: self._rows_of(n, level) for n in {c.level for c in arguments.values()} - {level}}

            def inputs(rows: Indices) -> dict[str, Data]:
                at = {coarser: index.take(rows) for coarser, index in within.items()} | {level: rows}
                return {name: take(column.data, at[column.level]) for name, column in arguments.items()}

            self._kernels[call.call] = level, KERNELS[call.kernel].run(inputs, ready)
        level, outputs = self._kernels[call.call]
        return Column(level, outputs[call.output])

    def anywhere(self, condition: Node) -> Column:
        """For each section, whether the condition is known to hold in any action of its element."""
        if condition not in self._anywhere:
            column, owners = self.evaluate(condition), self.sections.owners
            level = max(column.level, SECTION)
            holds = scalars(self.over(column, level)) == 1
            if level > SECTION:
                holds = np.logical_or.reduceat(holds, self.section_starts(level))
            found = np.isin(owners, owners[holds])
            self._anywhere[condition] = Column(SECTION, yes_no(found))
        return self._anywhere[condition]

    def extreme(self, node: Apply) -> Column:
        if self._cut_from:
            return Column(SECTION, self._cut_from.extreme(node).data)
        column = self.evaluate(node.arguments[0])
        level, owners = max(column.level, SECTION), self.sections.owners
        figures = scalars(self.over(column, level))
        first = np.flatnonzero(np.diff(owners, prepend=-1))
        pick = np.maximum if node.function == "highest" else np.minimum
        starts = first if level == SECTION else self.section_starts(level)[first]
        return Column(SECTION, pick.reduceat(figures, starts)[owners])

    # Levels

    @cached_property
    def _grouping(self) -> Data:
        name = self.program.element.groups_by or ""
        return self.over(self.evaluate(self.program.values[name].tree), ACTION)

    @cached_property
    def _groups(self) -> tuple[Indices, Indices]:
        """The group of each action, and the first action of each group."""
        state = scalars(self._grouping)
        key = self.actions.section * 3 + np.fmin(state, 2).astype(np.int8)  # no, yes or unknown
        first = np.full(3 * len(self.sections.names), len(key))
        np.minimum.at(first, key, np.arange(len(key)))
        present = first < len(key)
        return (np.cumsum(present) - 1)[key], first[present]

    def size(self, level: int) -> int:
        if level == GROUP:
            return len(self._groups[1])
        return {CONSTANT: 1, SECTION: len(self.sections.names), ACTION: len(self.actions.section)}[level]

    def index(self, level: int, actions: Indices) -> Indices:
        """The rows of `level` to which these actions belong."""
        if level == GROUP:
            return self._groups[0][actions]
        if level == SECTION:
            return self.actions.section[actions]
        return actions if level == ACTION else np.zeros_like(actions)

    def first_actions(self, level: int) -> Indices:
        """For each row of `level`, the first action that belongs to it."""
        if level == GROUP:
            return self._groups[1]
        return self._first_of_section if level == SECTION else np.arange(self.size(level))

    @cached_property
    def _first_of_section(self) -> Indices:
        return np.searchsorted(self.actions.section, np.arange(self.size(SECTION)))

    def section_starts(self, level: int) -> Indices:
        """For each section, its first row of `level`."""
        return self._first_group_of_section if level == GROUP else self._first_of_section

    @cached_property
    def _first_group_of_section(self) -> Indices:
        return np.searchsorted(self.actions.section[self._groups[1]], np.arange(self.size(SECTION)))

    def lift(self, column: Column, level: int) -> Data:
        return take(column.data, self._rows_of(column.level, level))

    def _rows_of(self, coarser: int, level: int) -> Indices:
        """For each row of `level`, the row of `coarser` to which it belongs."""
        if level == ACTION and coarser in (SECTION, GROUP):
            return self.actions.section if coarser == SECTION else self._groups[0]
        return self.index(coarser, self.first_actions(level))

    def over(self, column: Column, level: int) -> Data:
        """The column with one entry for each row of `level`."""
        if column.level in (CONSTANT, level):
            return spread(column.data, self.size(level))
        return self.lift(column, level)


class Rows(Scope):
    """A few actions of a frame. Named values are the frame's own, so what is shown gave the verdict."""

    def __init__(self, frame: Frame, actions: Indices) -> None:
        self.frame, self.actions = frame, actions

    def _narrow(self, column: Column) -> Column:
        return Column(ACTION, take(column.data, self.frame.index(column.level, self.actions)))

    def lookup(self, name: str) -> Column:
        return self._narrow(self.frame.lookup(name))

    def holds_list(self, name: str) -> bool:
        return self.frame.holds_list(name)

    def kernel(self, call: KernelCall) -> Column:
        return self._narrow(self.frame.kernel(call))

    def anywhere(self, condition: Node) -> Column:
        return self._narrow(self.frame.anywhere(condition))

    def extreme(self, node: Apply) -> Column:
        return self._narrow(self.frame.extreme(node))

    def data(self, node: Node) -> Data:
        return spread(self.evaluate(node).data, len(self.actions))
