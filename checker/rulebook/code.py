"""A code: the shared rules, what it adopts from its base, and its own folder."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from checker.documents import Map
from checker.errors import InputError, Place, Problem
from checker.formula.tree import FormulaError
from checker.messages import Dialect, Words, render, say, suggest
from checker.rulebook.combinations import Equations, parse_equations
from checker.rulebook.compiler import compile_program
from checker.rulebook.elements import ElementType
from checker.rulebook.model import locate
from checker.rulebook.program import Program
from checker.rulebook.provision import Citation, Provision
from checker.rulebook.remedies import faults_in_remedies
from checker.rulebook.schema import (
    Catalogue,
    CheckSpec,
    Example,
    Manifest,
    Origin,
    Remedy,
    RuleFile,
    Uncovered,
    ValueSpec,
)
from checker.rulebook.unprovided import unprovided
from checker.units import KINDS, parse_quantity

Folder = list[tuple[RuleFile, Map]]

# A replacement is the same quantity or the same check, so it need not say these again.
_KEPT_BY_REPLACEMENT = ("title", "symbol", "safe", "unit", "each", "actions", "only_if", "once")


@dataclass(frozen=True)
class WorkedExample:
    check: str
    element: str
    spec: Example
    place: Place
    written_for: str | None  # the code in whose folder it stands


@dataclass(frozen=True)
class Code:
    manifest: Manifest
    types: Mapping[str, ElementType]
    catalogue: Catalogue
    own: Mapping[str, Provision]  # adopted or written for it: what a derived code must account for
    provisions: tuple[Provision, ...]
    combinations: Mapping[str, Equations]
    not_covered: tuple[tuple[Uncovered, Citation], ...]
    examples: tuple[WorkedExample, ...]
    remedies: Mapping[str, list[Remedy]]
    bar_sizes: Mapping[int, tuple[float, float]]  # number: diameter, area
    unaccounted: tuple[Problem, ...]  # errors for lint; an audit goes on, and repeats them as warnings
    lineage: tuple[str, ...]  # its id, then those of its bases
    scopes: frozenset[str] | None = None  # the types and parts that were read, if not all were
    _programs: dict[str, Program] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return self.manifest.id

    def dialect(self, lang: str) -> str:
        return Dialect.of(lang, self.manifest.vocabulary)

    def counted_as(self, name: str, kind: str) -> Words:
        """The warning for a load case of a kind that this code does not name."""
        other, cases = self.manifest.counts_as[kind], self.catalogue.load_cases
        titles = {"title": cases[kind].title, "other_title": cases[other].title}
        return say("load_counts_as", name=name, other=other, code=self.id, **titles)

    def covers(self, element: str) -> bool:
        codes = self.types[element].codes
        return not codes or any(name in codes for name in self.lineage)

    def program(self, element: str) -> Program:
        if not self.covers(element):
            return unprovided(self.types[element], self.manifest)
        if element not in self._programs:
            assert self.scopes is None or self.scopes.issuperset(self.types[element].scopes)
            provisions = [provision.as_cited_for(element) for provision in self.provisions]
            self._programs[element] = compile_program(self.types[element], provisions)
        return self._programs[element]


def resolve(
    manifest: Manifest,
    base: Code | None,
    shared: Folder,
    own: Folder,
    added: Folder,
    types: Mapping[str, ElementType],
    catalogue: Catalogue,
) -> Code:
    resolver = _Resolver(manifest, base, types)
    general = resolver.read(shared, {}, None)
    written = resolver.read(own, general | resolver.inherited, manifest.document)
    taken, unaccounted = resolver.adopt(written)
    office = [replace(p, of_office=True) for p in resolver.read(added, {}, None).values()]
    for provision in (*written.values(), *office):
        if provision.citation.basis is None and provision.citation.clause:
            resolver.fault(provision.place, "a provision with a clause states its `basis`")
    combinations = resolver.combinations(catalogue)
    if manifest.bar_sizes not in catalogue.bar_sizes:
        resolver.fault(manifest.place("bar_sizes"), f"write one of {', '.join(catalogue.bar_sizes)}")
    resolver.problems += faults_in_remedies([*shared, *own, *added], types, manifest.bar_sizes)
    if resolver.problems:
        raise InputError(resolver.problems)

    # Checks keep the order of the base, so that audits under different codes read alike.
    order = dict.fromkeys([*resolver.inherited, *written])
    of_code = {key: written.get(key) or taken[key] for key in order if key in written or key in taken}
    from_base = [e for e in base.examples if e.written_for and not e.spec.this_code_only] if base else []
    return Code(
        manifest=manifest,
        types=types,
        catalogue=catalogue,
        own=of_code,
        provisions=(*(of_code | {k: p for k, p in general.items() if k not in of_code}).values(), *office),
        combinations=combinations,
        not_covered=resolver.not_covered(),
        examples=(*_examples(shared + added, None), *from_base, *_examples(own, manifest.id)),
        remedies={key: found for file, _ in (*shared, *own, *added) for key, found in file.remedies.items()},
        bar_sizes={
            number: (parse_quantity(diameter, KINDS["length"], {}), parse_quantity(area, KINDS["area"], {}))
            for number, (diameter, area) in catalogue.bar_sizes[manifest.bar_sizes].items()
        },
        unaccounted=(*(base.unaccounted if base else ()), *unaccounted),
        lineage=(manifest.id, *(base.lineage if base else ())),
    )


def _examples(folder: Folder, code_id: str | None) -> Iterator[WorkedExample]:
    for file, node in folder:
        for check, examples in file.examples.items():
            for index, example in enumerate(examples):
                place = locate(node, "examples", check, index)
                yield WorkedExample(check, check.partition(".")[0], example, place, code_id)


class _Resolver:
    def __init__(self, manifest: Manifest, base: Code | None, types: Mapping[str, ElementType]) -> None:
        self.manifest, self.base = manifest, base
        self.scopes = {scope for kind in types.values() for scope in kind.scopes}
        self.suffixes = {i for kind in types.values() for group in kind.suffixes.values() for i in group}
        self.inherited = dict(base.own) if base else {}
        self.problems: list[Problem] = []

    def fault(self, place: Place, cause: Words) -> None:
        self.problems.append(Problem(place, cause))

    def cite(self, origin: Origin, clause: str | None, document: str | None, place: Place) -> Citation:
        if origin.basis is None:
            return Citation(clause=clause)
        if origin.basis in ("text", "quoted") and not origin.source:
            self.fault(place, f"basis `{origin.basis}` names its `source`")
        document = origin.document or (None if origin.basis == "practice" else document)
        source = self.manifest.sources.get(origin.source or "", origin.source)
        return Citation(origin.basis, document, clause, None, source)

    def borrow(self, citation: Citation, original: Citation) -> Citation:
        """The base's clause number standing in for one that this code's sources do not give."""
        if not original.clause or citation.basis == "practice":
            return citation
        own_numbers = (citation.document, self.base.manifest.document if self.base else None)
        is_own = self.manifest.numbered_as_base and original.document in own_numbers
        owner = original.clause_of or (None if is_own else original.document)
        return replace(citation, clause=original.clause, clause_of=owner, clause_for=original.clause_for)

    def read(
        self, folder: Folder, earlier: Mapping[str, Provision], document: str | None
    ) -> dict[str, Provision]:
        found: dict[str, Provision] = {}
        for file, node in folder:
            if file.element not in self.scopes:
                hint = render(suggest(file.element, sorted(self.scopes)), "en")
                self.fault(node.place("element"), f"there is no such element type. {hint}")
                continue
            specs: list[tuple[str, ValueSpec | CheckSpec]] = [*file.values.items(), *file.checks.items()]
            for name, spec in specs:
                group = "values" if isinstance(spec, ValueSpec) else "checks"
                place = locate(node, group, name)
                key = name if group == "checks" else f"{file.element}.{name}"
                if not key.startswith(f"{file.element}."):
                    self.fault(place, f"the id of a check in this file begins with `{file.element}.`")
                if key in found:
                    self.fault(place, f"`{key}` is defined already, at {found[key].place}")
                origin = Origin(
                    basis=spec.basis or file.basis,
                    source=spec.source or (file.source if spec.basis in (None, file.basis) else None),
                    document=spec.document or file.document,
                )
                citation = self.cite(origin, spec.clause, document, place)
                citation = replace(citation, clause_for=tuple(spec.clause_for.items()))
                if spec.clause_for and not (
                    spec.clause and set(spec.clause_for) <= self.scopes | self.suffixes
                ):
                    self.fault(
                        place, "`clause_for` goes with `clause`, and its keys are element types or suffixes"
                    )
                if citation.basis is None and (group == "checks" or document):
                    self.fault(place, "state its `basis`: text, quoted, adopted, recalled or practice")
                if isinstance(spec, CheckSpec) and file.only_if:
                    both = f"({file.only_if}) and ({spec.only_if})" if spec.only_if else file.only_if
                    spec = spec.changed(only_if=both)
                if (old := earlier.get(key)) and type(old.spec) is not type(spec):
                    self.fault(place, f"a value and a check cannot both be `{key}`; see {old.place}")
                elif old:
                    unset = [k for k in _KEPT_BY_REPLACEMENT if getattr(spec, k, "") is None]
                    spec = spec.changed(**{k: getattr(old.spec, k) for k in unset})
                    if "clause" not in vars(spec):
                        citation = self.borrow(citation, old.citation)
                found[key] = Provision(file.element, key.partition(".")[2], spec, citation, place)
        return found

    def adopt(self, written: Mapping[str, Provision]) -> tuple[dict[str, Provision], list[Problem]]:
        manifest, place = self.manifest, self.manifest.place("adopts")
        taken: dict[str, Provision] = {}
        listed = [group.provisions for group in manifest.adopts if group.provisions != "rest"]
        named = [key for provisions in listed for key in provisions] + list(manifest.excludes)
        accounted = {*named, *written}
        rest = [key for key in self.inherited if key not in accounted]
        for group in manifest.adopts:
            if group.basis is None:
                self.fault(place, "each group of adopted provisions states its `basis`")
            for key in rest if group.provisions == "rest" else group.provisions:
                if key in taken or key in written or key in manifest.excludes:
                    self.fault(place, f"`{key}` is adopted, replaced or excluded more than once")
                elif key in self.inherited:
                    clause = group.provisions[key] if isinstance(group.provisions, dict) else None
                    citation = self.cite(group, clause, manifest.document, place)
                    if not isinstance(group.provisions, dict):
                        citation = self.borrow(citation, self.inherited[key].citation)
                    taken[key] = replace(self.inherited[key], citation=citation)

        unaccounted = [
            Problem(place, say("not_in_base", name=key, hint=suggest(key, self.inherited)))
            for key in named
            if key not in self.inherited
        ]
        for key in [key for key in rest if key not in taken]:
            unaccounted.append(Problem(place, say("not_adopted", name=key, base=manifest.base)))
            citation = self.borrow(Citation("adopted", manifest.document), self.inherited[key].citation)
            taken[key] = replace(self.inherited[key], citation=citation)
        return taken, unaccounted

    def combinations(self, catalogue: Catalogue) -> dict[str, Equations]:
        found: dict[str, Equations] = {}
        place = self.manifest.place("combinations")
        for name in ("factored", "service"):
            spec = self.manifest.combinations.get(name)
            if spec == "base" and self.base:
                found[name] = self.base.combinations[name]
            elif spec is None or isinstance(spec, str):
                self.fault(place, f"give the `{name}` combinations, or `base` if the code has one")
            else:
                try:
                    citation = self.cite(spec, spec.clause, self.manifest.document, place)
                    found[name] = parse_equations(spec, citation, catalogue.load_cases)
                except FormulaError as error:
                    self.fault(place, error.cause)
        return found

    def not_covered(self) -> tuple[tuple[Uncovered, Citation], ...]:
        document = self.manifest.document
        if isinstance(self.manifest.not_covered, list):
            return tuple(
                (entry, Citation(document=entry.document or document, clause=entry.clause))
                for entry in self.manifest.not_covered
            )
        of_base = self.base.not_covered if self.base else ()
        unnumbered = Citation(document=document, clause="")
        return tuple((entry, self.borrow(unnumbered, cited)) for entry, cited in of_base)
