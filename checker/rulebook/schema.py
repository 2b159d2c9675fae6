"""What rule files, element types and code manifests may hold."""

from typing import Annotated, Any, Literal

from checker.documents import Map
from checker.errors import Place
from checker.limits import MAX_LISTED, MAX_NAME, MAX_REMEDIES_A_CHECK
from checker.messages import LANGUAGES, Text
from checker.rulebook.model import Bounded, Model, Vetted
from checker.units import KINDS, kind_of_unit

Basis = Literal["text", "quoted", "adopted", "recalled", "practice"]
Verdict = Literal["pass", "fail", "not_applicable", "missing_data", "manual"]
Side = Literal["higher", "lower"]  # the way in which a wrong figure for a value errs safely
ActionSet = Literal["factored", "service"]


def _reporting_unit(unit: str) -> str:
    if kind_of_unit(unit) is None:
        raise ValueError("write one of " + ", ".join(kind.si for kind in KINDS.values() if kind.si))
    return unit


def _known_format(version: int) -> int:
    if version != 1:
        raise ValueError("this version of Cumple reads format 1")
    return version


ReportingUnit = Annotated[str, Vetted(_reporting_unit)]
Format = Annotated[int, Vetted(_known_format)]
Identifier = Annotated[str, Bounded(max_length=MAX_NAME, pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Template = Annotated[str, Bounded(max_length=MAX_NAME, pattern=r"^[A-Za-z]([A-Za-z0-9_]|\$i)*$")]
Short = Annotated[str, Bounded(max_length=MAX_NAME)]
Names = Annotated[list[Short], Bounded(max_length=MAX_LISTED)]
CheckId = Annotated[Short, Bounded(pattern=r"^\w+\.[a-z]([A-Za-z0-9_]|\$i)*$")]


class Origin(Model):
    """Where a provision comes from. At the top of a file, these serve every provision in it."""

    basis: Basis | None = None
    source: str | None = None
    document: str | None = None


class Provided(Origin):
    title: Text | None = None
    clause: str | None = None
    clause_for: dict[Identifier, str] = {}
    note: Text | None = None
    unit: ReportingUnit | None = None
    each: Names | None = None


class Case(Model):
    when: str | None = None
    formula: str
    note: Text | None = None


class Table(Model):
    by: str
    rows: Annotated[list[tuple[str, str]], Bounded(min_length=2)] | None = None
    choices: Annotated[dict[str, str], Bounded(max_length=MAX_LISTED)] | None = None


class Output(Model):
    output: str
    title: Text
    symbol: Short | None = None
    unit: ReportingUnit | None = None
    safe: Side | None = None


class ValueSpec(Provided):
    symbol: Short | None = None
    safe: Side | None = None
    formula: str | None = None
    cases: Annotated[list[Case], Bounded(min_length=1, max_length=MAX_LISTED)] | None = None
    table: Table | None = None
    kernel: str | None = None
    inputs: dict[str, str] = {}
    when: str | None = None
    gives: Annotated[dict[Template, Output], Bounded(max_length=MAX_LISTED)] = {}


class Instead(Model):
    """A verdict reached without comparing demand and capacity. None of them can be a pass."""

    when: str = "true"
    verdict: Literal["fail", "not_applicable", "missing_data", "manual"]
    reason: Text
    needs: Names = []
    show: list[str] = []


class Remark(Model):
    """Words that go with a pass or a fail, such as the model that it rests on."""

    when: str = "true"
    text: Text


class CheckSpec(Provided):
    actions: ActionSet | None = None
    only_if: str | None = None
    once: bool | None = None
    applies: str | None = None
    otherwise: Text | None = None
    instead: list[Instead] = []
    remarks: list[Remark] = []
    cited_as: Annotated[dict[Template, str], Bounded(max_length=MAX_LISTED)] = {}  # a value, and when
    demand: str | None = None
    capacity: str | None = None
    show: list[str] = []


class Beside(Model):
    """An element that an example refers to. Its other keys are fields, laid over its type's specimen."""

    _other_keys = "allow"
    without: list[str] = []

    @property
    def given(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "without"}


class Example(Model):
    verdict: Verdict
    given: dict[str, Any] = {}
    without: list[str] = []
    demand: str | None = None
    capacity: str | None = None
    values: dict[str, str] = {}
    missing: list[str] | None = None
    beside: list[Beside] = []
    this_code_only: bool = False
    section: str | None = None  # the one to look at, if not the first


class Remedy(Model):
    """An input to change when a check fails. A `step` may be given for each table of bar sizes."""

    field: Short
    step: str | dict[str, str] = "1"
    along: Names = []  # sizes that grow by as much


class RuleFile(Origin):
    format: Format
    element: Identifier
    only_if: str | None = None
    values: dict[Template, ValueSpec] = {}
    checks: dict[CheckId, CheckSpec] = {}
    examples: dict[str, list[Example]] = {}
    remedies: dict[CheckId, Annotated[list[Remedy], Bounded(max_length=MAX_REMEDIES_A_CHECK)]] = {}


class FromCombination(Model):
    factor_of: str | None = None
    includes: str | None = None
    part_of: Identifier | None = None  # an action, of which only the share of `loads` is taken
    loads: list[str] = []


class GoesWith(Model):
    action: Identifier
    loads: list[str] = []  # the kinds of load case that this binds; all, if none is named


class FieldSpec(Model):
    title: Text
    symbol: Short | None = None
    kind: Literal[
        "quantity",
        "count",
        "flag",
        "choice",
        "bars",
        "layers",
        "list",
        "records",
        "reference",
        "references",
        "load_cases",
        "combinations",
    ] = "quantity"
    unit: ReportingUnit | None = None
    sign: Literal["positive", "not_negative", "any"] = "positive"
    choices: list[str] = []
    forms: list[Literal["counted", "spaced", "area", "size"]] = []
    plausible: tuple[str, str] | None = None
    default: str | None = None
    replaces: Identifier | None = None
    matters: str | None = None
    from_combination: FromCombination | None = None
    goes_with: GoesWith | None = None
    # The columns of records, or the values read through a reference.
    parts: Annotated[dict[Identifier, "FieldSpec"], Bounded(max_length=MAX_LISTED)] = {}
    to: Identifier | None = None
    against: ActionSet | None = None  # the code's combinations that a design's are compared with
    take: Literal["least", "greatest"] | None = None


class Limit(Model):
    field: str
    holds: str
    message: Text
    each: Names | None = None


class ElementFile(Model):
    """An element type, a part that types include, or (`extends`) more fields for either."""

    format: Format
    type: Identifier | None = None
    part: Identifier | None = None
    extends: Identifier | None = None
    title: Text | None = None
    includes: Names = []
    codes: list[str] = []  # those that cover the type, if not all do
    fields: dict[Identifier, FieldSpec] = {}
    action_sets: Annotated[list[ActionSet], Bounded(max_length=2)] = []
    usual_set: ActionSet | None = None
    actions: dict[Identifier, FieldSpec] = {}
    groups_by: str | None = None
    labels: dict[str, Text] = {}
    suffixes: dict[Identifier, Names] = {}
    limits: list[Limit] = []
    cautions: list[Limit] = []
    specimen: dict[str, Any] = {}


class Equation(Model):
    formula: str
    clause: str | None = None
    totals: list[float] | None = (
        None  # a check on the typing: the sums of the factors, over each choice of `or`
    )


class Combinations(Origin):
    clause: str | None = None
    note: Text | None = None
    equations: Annotated[list[Equation], Bounded(min_length=1)]


class Adoption(Origin):
    """A list keeps the base's clause numbers; a map gives this code's own. `rest` lists all that is left."""

    provisions: Literal["rest"] | list[str] | dict[str, str | None]


class Uncovered(Model):
    clause: str
    title: Text
    elements: list[str]
    document: str | None = None


class Chapter(Model):
    """Part of a manifest, kept in a folder named after the code so that each topic has a file of its own."""

    format: Format
    sources: dict[str, str] = {}
    adopts: list[Adoption] = []
    excludes: dict[str, Text] = {}
    not_covered: list[Uncovered] = []


class Manifest(Model):
    format: Format
    id: Annotated[str, Bounded(pattern=r"^[a-z0-9][a-z0-9.-]*$")]
    document: str
    title: Text
    edition: str
    status: Text
    notice: Text | None = None
    base: str | None = None
    numbered_as_base: bool = False
    names_documents: bool = False
    vocabulary: dict[str, Short] = {}  # this country's Spanish for words of the rules
    bar_sizes: str
    sources: dict[str, str] = {}
    counts_as: dict[str, str] = {}
    combinations: dict[ActionSet, Literal["base"] | Combinations]
    adopts: list[Adoption] = []
    excludes: dict[str, Text] = {}
    not_covered: Literal["base"] | list[Uncovered] = []
    _node: Map = Map()  # the file, which `validate` fills in

    def place(self, key: str) -> Place:
        return self._node.place(key)

    def within(self, scopes: frozenset[str]) -> "Manifest":
        """With what it adopts and excludes for these types and parts alone."""

        def kept(keys: Any) -> Any:
            if isinstance(keys, str):
                return keys
            chosen = [key for key in keys if key.partition(".")[0] in scopes]
            return {key: keys[key] for key in chosen} if isinstance(keys, dict) else chosen

        adopts = [group.changed(provisions=kept(group.provisions)) for group in self.adopts]
        return self.changed(adopts=adopts, excludes=kept(self.excludes))

    def with_chapter(self, chapter: Chapter) -> "Manifest":
        uncovered = self.not_covered
        return self.changed(
            sources=self.sources | chapter.sources,
            adopts=self.adopts + chapter.adopts,
            excludes=self.excludes | chapter.excludes,
            not_covered=uncovered if uncovered == "base" else uncovered + chapter.not_covered,
        )


class Slip(Model):
    title: Text
    values: list[str] = []
    become: str = "x"
    rewrite: dict[str, str] = {}
    result_times: list[float] = []
    actions: ActionSet | None = None
    other_code: bool = False


class SlipFile(Model):
    format: Format
    slips: dict[Identifier, Slip]


class Survivors(Model):
    """Mutants that no example can notice: file, provision, change, and why."""

    format: Format
    reasons: dict[str, str] = {}
    survivors: dict[str, dict[str, dict[str, str]]] = {}


class LoadCase(Model):
    title: Text
    permanent: bool = False
    reverses: bool = False
    gravity: bool = False
    steady: bool = False


class Catalogue(Model):
    format: Format
    load_cases: dict[str, LoadCase]
    bar_sizes: dict[str, dict[int, tuple[str, str]]]

    @property
    def loads_in_words(self) -> Text:
        """A letter alone misleads: `S` is snow here, and an earthquake in much Spanish usage."""
        cases = self.load_cases.items()
        return Text(*(", ".join(f"{k} ({c.title.render(lang)})" for k, c in cases) for lang in LANGUAGES))
