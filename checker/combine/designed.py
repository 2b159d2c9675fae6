"""An element that lists a design's combinations, as one section for each that the code requires."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from checker.combine.expand import most_combinations, name_of
from checker.combine.required import Loads
from checker.errors import Problem, Unreadable, unreadable
from checker.formula.arrays import word_code
from checker.formula.tree import FormulaError
from checker.limits import MAX_AUDITED_CASES, MAX_COMBINATIONS, MAX_REQUIRED
from checker.messages import say
from checker.read.case import LOAD_SUFFIX, Description, Element, Values
from checker.read.combinations import KIND_MARK
from checker.read.fields import Entry, Record
from checker.rulebook.code import Code
from checker.rulebook.combinations import Equations, Factors, parse_combination


def with_required(element: Element, code: Code, problems: list[Problem], warnings: list[Problem]) -> Element:
    by_kind = element.type.by_kind
    if "combinations" not in by_kind:
        return element
    field = by_kind["combinations"]
    auditor = _Auditor(
        element.id, code, field.spec.against or "", by_kind["load_cases"].name, field.name, problems, warnings
    )
    sections = {
        ": ".join(filter(None, (owner, name))): Description(values)
        for owner, description in element.described_sections()
        for name, values in auditor.sections(description.values)
    }
    return replace(element, own=sections.pop("", Description()), sections=sections)


def _texts(entry: Entry | None) -> list[str]:
    return [str(text) for text in entry.value] if entry and isinstance(entry.value, list) else []


@dataclass(frozen=True)
class _Auditor:
    element: str
    code: Code
    action_set: str
    cases_field: str
    field: str
    problems: list[Problem]
    warnings: list[Problem]

    @property
    def equations(self) -> Equations:
        return self.code.combinations[self.action_set]

    def sections(self, values: Values) -> Iterator[tuple[str, Values]]:
        """Without both fields there is one unnamed section, in which the combinations are unknown."""
        cases, listed = values.get(self.cases_field), values.get(self.field)
        values = {key: entry for key, entry in values.items() if key not in (self.cases_field, self.field)}
        loads, used = None, None
        if cases and _texts(cases):
            values[self.cases_field] = cases._replace(value=float(len(_texts(cases))))
            at = cases
            try:
                loads, enveloped = self.loads(cases)
                if listed and _texts(listed):
                    at = listed
                    used = self.used(listed, loads, enveloped)
            except Unreadable as error:
                self.problems.append(Problem(at.place.of(self.element), error.cause))
        if not (loads and listed and used):
            yield "", values
            return
        required = loads.required(self.equations)
        for one, nearest in zip(required, loads.nearest(required, used), strict=True):
            records = [_record(listed, loads, name, one[name], nearest or {}) for name in one]
            yield name_of(one.items()), values | {self.field: listed._replace(value=records)}

    def loads(self, entry: Entry) -> tuple[Loads, set[str]]:
        """The load cases, and those marked `±`, which the analysis itself takes in both senses."""
        catalogue, manifest = self.code.catalogue.load_cases, self.code.manifest
        kinds: dict[str, str] = {}
        enveloped = set()
        if len(_texts(entry)) > MAX_AUDITED_CASES:
            raise unreadable("item_count", limit=MAX_AUDITED_CASES)
        for text in _texts(entry):
            name, _, stated = (part.strip() for part in text.replace("±", "").partition(KIND_MARK))
            named = (
                k for k, case in catalogue.items() if case.reverses and re.fullmatch(k + LOAD_SUFFIX, name)
            )
            kind = stated or next(named, name)
            if kind not in catalogue or not re.match(r"[^\W\d]", name):
                raise unreadable(
                    "unknown_acting_load",
                    name=text.replace(KIND_MARK, ": "),
                    kinds=self.code.catalogue.loads_in_words,
                )
            kinds[name] = manifest.counts_as.get(kind, kind)
            if kinds[name] not in self.equations.load_cases:
                raise unreadable("load_not_combined", name=name, code=manifest.id)
            if kinds[name] != kind:
                cause = self.code.counted_as(name, kind)
                self.warnings.append(Problem(entry.place.of(self.element), cause))
            if "±" in text and catalogue[kind].reverses:
                enveloped.add(name)
        for kind, case in catalogue.items():
            if case.permanent and kind not in kinds.values():
                raise unreadable("permanent_load_not_listed", name=kind, title=case.title)
        if most_combinations(self.equations, kinds.values(), catalogue, optional=False) > MAX_REQUIRED:
            raise unreadable("too_many_combinations", limit=MAX_REQUIRED)
        return Loads(kinds, catalogue, self.action_set == "service"), enveloped

    def used(self, entry: Entry, loads: Loads, enveloped: set[str]) -> list[Factors]:
        found: list[Factors] = []
        idle: set[str] = set()
        for text in _texts(entry):
            try:
                alternatives = parse_combination(text, [*loads.kinds, *loads.catalogue])
            except FormulaError:
                raise unreadable("not_a_combination", text=text[:80], names=", ".join(loads.kinds)) from None
            idle |= {name for factors in alternatives for name in factors} - loads.kinds.keys()
            alternatives = [{n: f for n, f in one.items() if f and n in loads.kinds} for one in alternatives]
            for name in sorted(enveloped):
                alternatives += [one | {name: -one[name]} for one in alternatives if name in one]
                if len(alternatives) > MAX_COMBINATIONS:
                    break
            found += alternatives
            if len(found) > MAX_COMBINATIONS:
                raise unreadable("item_count", limit=MAX_COMBINATIONS)
        if idle:
            cause = say("loads_do_not_act", names=", ".join(sorted(idle)))
            self.warnings.append(Problem(entry.place.of(self.element), cause))
        return found


def _record(entry: Entry, loads: Loads, name: str, factor: Fraction, used: Mapping[str, Fraction]) -> Record:
    figures = {
        "load": word_code(loads.kinds[name]),
        "required": float(abs(factor)),
        "used": float(abs(used.get(name, 0))),
        "resists": float(loads.resists(name, factor)),
    }
    return {part: entry._replace(value=figure) for part, figure in figures.items()}
