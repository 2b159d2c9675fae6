"""Properties of every element type, over seeded variations of its specimen and its rules' examples."""

import re
from functools import cache

import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from support import TYPES, codes_of, element

from checker import InputError, audit
from checker.rulebook.library import shipped_library
from checker.units import UNITS, find_unit

SEEDED = settings(
    derandomize=True,
    max_examples=4,
    deadline=None,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
QUANTITY = re.compile(r"(-?[0-9.]+(?:e-?[0-9]+)?) (\S+)$")
SPELLABLE = [unit for unit in UNITS.values() if unit.name and unit.name != "rad"]


def homes(kind):
    """The codes whose folders hold the type's examples."""
    return shipped_library().types[kind].codes or ["aci-318-14"]


@cache
def designs(kind, code, verdict=None):
    """The situations that the rules' own examples set up, which between them reach every check."""
    library = shipped_library()
    scopes = library.types[kind].scopes
    home = code if code in homes(kind) else homes(kind)[0]
    examples = [e.spec for e in library.code(home).examples if e.element in scopes]
    alone = [e for e in examples if not e.beside and e.given.get("type", kind) == kind]
    return [element(kind, e.without, **e.given) for e in alone if verdict in (None, e.verdict)]


def results_of(elements, code):
    """The audit's own results, as its JSON would cost more than the audit."""
    return audit({"code": code, "elements": list(elements)}).elements


def verdicts(result):
    return {(c.section, c.check.id): c.verdict for c in result.checks}


def rewritten(value, change):
    if isinstance(value, dict):
        return {key: rewritten(item, change) for key, item in value.items()}
    if isinstance(value, list):
        return [rewritten(item, change) for item in value]
    return QUANTITY.sub(change, value) if isinstance(value, str) else value


@pytest.mark.parametrize("kind", TYPES)
@SEEDED
@given(data=st.data(), draw=st.randoms(use_true_random=False))
def test_any_units_give_the_same_audit(kind, data, draw):
    code = data.draw(st.sampled_from(codes_of(kind)))

    def in_other_units(match):
        old = find_unit(match[2])
        if old is None:
            return match[0]
        new = draw.choice([unit for unit in SPELLABLE if unit.dimension == old.dimension])
        return f"{float(match[1]) * old.size / new.size!r} {new.name}"

    chosen = data.draw(st.lists(st.sampled_from(designs(kind, code)), min_size=10, max_size=10))
    elements = [design | {"id": str(n)} for n, design in enumerate(chosen)]
    converted = rewritten(elements, in_other_units)
    for one, other in zip(results_of(elements, code), results_of(converted, code), strict=True):
        assert verdicts(one) == verdicts(other)
        ratios = [[entry.ratio or 0 for entry in found.checks] for found in (one, other)]
        assert ratios[1] == pytest.approx(ratios[0], rel=1e-6, abs=1e-9)


def omissions(design):
    """The design less one field, or less one action in all its combinations, with the name of that input."""
    for name, value in design.items():
        if name not in ("id", "type"):
            yield name, {key: item for key, item in design.items() if key != name}
        if name in ("factored", "service"):
            for action in {key for row in value for key in row} - {"name"}:
                yield (
                    action,
                    design | {name: [{k: v for k, v in row.items() if k != action} for row in value]},
                )


def audit_usable(designs, code):
    """Each design's result, or None if leaving the input out made it unusable."""
    elements = {str(n): design | {"id": str(n)} for n, design in enumerate(designs)}
    try:
        results = results_of(elements.values(), code)
    except InputError as error:
        refused = {problem.place.element for problem in error.problems}
        results = results_of((e for name, e in elements.items() if name not in refused), code)
    found = {result.id: result for result in results}
    return [found.get(name) for name in elements]


def assert_no_omission_hides_a_failure(originals, code):
    variants = [
        (n, name, design) for n, original in enumerate(originals) for name, design in omissions(original)
    ]
    results = audit_usable([*originals, *(design for _, _, design in variants)], code)
    for (n, name, design), after in zip(variants, results[len(originals) :], strict=True):
        before = results[n]
        if before is None or after is None:
            continue
        failed = {key for key, verdict in verdicts(before).items() if verdict == "fail"}
        # Sections that come from the omitted input go with it, and the element as a whole answers for them.
        left = verdicts(after)
        still_open = {key for key, verdict in left.items() if verdict in ("fail", "missing_data")}
        cleared = {key for key in failed if (key if key in left else (None, key[1])) not in still_open}
        # A check that an action switches on is not listed until there are actions, which the audit asks for.
        if name in ("factored", "service") and any(name in c.missing for c in after.checks):
            cleared &= left.keys()
        stood_in = [a for a in after.assumptions if a.field.name == name or a not in before.assumptions]
        asked = name == "rock_depth" and left.get((None, "soil_exploration.rock")) == "manual"
        assert not cleared or stood_in or asked, f"without {name}, {cleared} no longer fail: {design}"


@pytest.mark.parametrize(("kind", "code"), [(kind, code) for kind in TYPES for code in homes(kind)])
def test_leaving_an_input_out_of_a_failing_example_never_passes_in_silence(kind, code):
    failing = designs(kind, code, "fail")
    assert failing
    assert_no_omission_hides_a_failure(failing, code)


@pytest.mark.parametrize("code", ["nb-1225001", "nsr-10", "redses"])
def test_nor_does_leaving_one_out_of_a_national_rules_failing_example(code):
    by_type = {}
    for example in shipped_library().code(code).examples:
        spec, kind = example.spec, example.spec.given.get("type", example.element)
        if (example.written_for, spec.verdict) == (code, "fail") and kind in TYPES and not spec.beside:
            by_type.setdefault(kind, []).append(element(kind, spec.without, **spec.given))
    assert by_type
    for kind in [kind for kind in by_type if code not in homes(kind)]:
        assert_no_omission_hides_a_failure(by_type[kind], code)


@pytest.mark.parametrize("kind", TYPES)
@SEEDED
@given(data=st.data(), draw=st.randoms(use_true_random=False))
def test_leaving_an_input_out_never_passes_in_silence(kind, data, draw):
    code = data.draw(st.sampled_from(codes_of(kind)))

    def scaled(match):
        return f"{float(match[1]) * draw.choice([0.8, 1, 1, 1, 1.3]):.6g} {match[2]}"

    chosen = data.draw(st.lists(st.sampled_from(designs(kind, code)), min_size=3, max_size=3))
    assert_no_omission_hides_a_failure([*rewritten(chosen, scaled), element(kind)], code)
