"""A provision may stand under another clause in one type, or in one design."""

import pytest
from support import audit, check, element, run

import checker

RULE = """
format: 1
element: concrete
basis: recalled
document: Office standard
checks:
  concrete.strong:
    clause: "1.1"
    clause_for: {TYPE: "2.2"}
    title: {en: Strength, es: Resistencia}
    unit: MPa
    demand: 21 MPa
    capacity: fc
"""


@pytest.mark.parametrize(("kind", "clause"), [("beam", "1.1"), ("footing", "2.2")])
def test_each_type_cites_its_own_clause(tmp_path, kind, clause):
    (tmp_path / "rule.yaml").write_text(RULE.replace("TYPE", "footing"), "utf-8")
    result = checker.audit({"elements": [element(kind)]}, "aci-318-14", rules=tmp_path).to_dict()
    assert check(result, f"{kind}.strong")["clause"] == clause


def test_a_misspelt_type_is_refused(tmp_path):
    (tmp_path / "rule.yaml").write_text(RULE.replace("TYPE", "foting"), "utf-8")
    result = run("lint", tmp_path)
    assert result.exit_code != 0
    assert "clause_for" in result.stderr


@pytest.mark.parametrize(
    ("code", "name", "plain", "reinforced"),
    [
        ("nsr-10", "flexure", "C.22.5.1, C.22.4.7", "C.15.2.1"),
        ("nsr-10", "shear", "C.22.5.4, C.22.7.6.2", "C.11.11.1.1"),
        ("aci-318-14", "flexure", "14.5.2.1", "7.5.1.1"),
        ("aci-318-14", "shear", "14.5.5.1", "7.5.1.1"),
    ],
)
def test_only_a_footing_with_no_bars_cites_plain_concrete(code, name, plain, reinforced):
    elements = [element("wall_footing", id="P", bars_across="none"), element("wall_footing", id="R")]
    result = audit(*elements, code=code, trace="none")
    assert [check(result, f"wall_footing.{name}_across", e)["clause"] for e in "PR"] == [plain, reinforced]


@pytest.mark.parametrize(
    ("code", "occupancy", "required", "basis"),
    [
        ("nb-1225001", "assembly", "2 kPa", "practice"),
        ("nb-1225001", "car_park", "2 kPa", "quoted"),
        ("nb-1225001", "car_park", "3 kPa", "practice"),
        ("nsr-10", "office", "2 kPa", "text"),
        ("nsr-10", "office", "3 kPa", "practice"),
    ],
)
def test_a_minimum_that_the_case_supplies_is_not_put_down_to_the_code(code, occupancy, required, basis):
    result = audit(element("floor_load", occupancy=occupancy, live_required=required), code=code)
    assert check(result, "floor_load.live")["basis"] == basis


def test_a_check_cannot_be_cited_as_what_has_no_basis(tmp_path):
    rule = RULE.replace("TYPE", "footing") + "    cited_as: {fc: fc > 30 MPa}\n"
    (tmp_path / "rule.yaml").write_text(rule, "utf-8")
    with pytest.raises(checker.InputError, match="`fc` has none"):
        checker.audit({"elements": [element("beam")]}, "aci-318-14", rules=tmp_path)


@pytest.mark.parametrize("code", ["aci-318-14", "aci-318-14-us", "nb-1225001"])
def test_a_gap_keeps_the_document_whose_number_it_has(code):
    gaps = audit(element("column"), code=code, trace="none")["not_covered"]
    (gap,) = [gap for gap in gaps if gap["title"] == "Earthquake in two directions at once"]
    assert (gap["clause_of"] or gap["document"], gap["clause"]) == ("ASCE 7-10", "12.5")


@pytest.mark.parametrize("code", ["aci-318-14", "nb-1225001", "nsr-10", "redses"])
@pytest.mark.parametrize("kind", ["footing", "mat", "wall_footing", "pile_cap"])
def test_a_foundation_says_that_liquefaction_was_not_looked_at(code, kind):
    gaps = audit(element(kind), code=code, trace="none")["not_covered"]
    (gap,) = [gap for gap in gaps if "liquefaction" in gap["title"].lower()]
    assert gap["clause_of"] is None
