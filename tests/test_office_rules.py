"""An office's own rule folder, and what lint says of a faulty one."""

import re
import textwrap

import pytest
from support import ROOT, check, element, figure, run

import checker

GUIDE = (ROOT / "docs" / "writing-a-rule.md").read_text("utf-8")
# The guide's files, each of which begins with a comment that names it.
GUIDE_FILES = dict(re.findall(r"```yaml\n# office/(\S+)\n(.*?)```", GUIDE, re.DOTALL))
WIDTH_RULE = GUIDE_FILES["slender-beams.yaml"]


def office(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(textwrap.dedent(text), "utf-8")
    return folder


def audit_with(folder, code="nsr-10", **fields):
    return checker.audit({"elements": [element("beam", **fields)]}, code, rules=folder).to_dict()


def test_the_guides_rule_passes_lint_and_joins_every_code(tmp_path):
    folder = office(tmp_path, {"rule.yaml": WIDTH_RULE})
    result = run("lint", folder)
    assert (result.exit_code, result.stderr) == (0, "")
    entry = check(audit_with(folder, h="1000 mm"), "beam.proportion")
    assert (entry["verdict"], entry["basis"], entry["ratio"]) == (
        "fail",
        "practice",
        pytest.approx(1000 / 900),
    )


def test_a_verdict_reached_without_comparing_traces_what_it_shows(tmp_path):
    entry = "    instead: [{when: h > 0, verdict: manual, reason: {en: a, es: a}, show: [h_proportion]}]\n"
    folder = office(tmp_path, {"rule.yaml": WIDTH_RULE.replace("    demand: h\n", entry + "    demand: h\n")})
    found = check(audit_with(folder), "beam.proportion")
    assert (found["verdict"], figure(found, "h_proportion", "mm")) == ("manual", 900)


def test_a_rule_in_a_codes_subfolder_serves_that_code_alone(tmp_path):
    folder = office(tmp_path, {"nsr-10/rule.yaml": WIDTH_RULE})
    assert "beam.proportion" in str(audit_with(folder, "nsr-10"))
    assert "beam.proportion" not in str(audit_with(folder, "redses"))


def test_an_office_cannot_weaken_a_shipped_code(tmp_path):
    rule = """\
        format: 1
        element: beam
        basis: practice
        values:
          cover_min: {title: {en: a, es: a}, unit: mm, formula: 1 mm}
        checks:
          beam.cover: {title: {en: a, es: a}, unit: mm, demand: cover_min, capacity: cover}
        """
    result = audit_with(office(tmp_path, {"rule.yaml": rule}), cover="20 mm")
    assert [check(result, name)["verdict"] for name in ("beam.cover", "beam.office_cover")] == [
        "fail",
        "pass",
    ]
    assert len(result["warnings"]) == 2


def test_an_offices_own_code_may_adopt_the_rest_of_its_base(tmp_path):
    excluded = "excludes: {beam.ductility: {en: Not ours., es: No es nuestra.}}\n"
    folder = office(tmp_path, GUIDE_FILES | {"my-office.yaml": GUIDE_FILES["my-office.yaml"] + excluded})
    result, base = audit_with(folder, "my-office"), audit_with(folder, "aci-318-14")
    own, of_base = ({c["check"] for c in found["elements"][0]["checks"]} for found in (result, base))
    assert (of_base - own, result["warnings"]) == ({"beam.ductility"}, [])
    assert figure(check(result, "beam.cover"), "demand", "mm") == 50
    assert check(result, "beam.flexure")["clause_of"] == "ACI 318-14"
    assert "no pass of ACI 318-14" in result["notices"][0]


def test_an_offices_own_code_must_account_for_its_base(tmp_path):
    manifest = GUIDE_FILES["my-office.yaml"].replace("provisions: rest", "provisions: [beam.flexure]")
    folder = office(tmp_path, GUIDE_FILES | {"my-office.yaml": manifest})
    result = audit_with(folder, "my-office")
    assert figure(check(result, "beam.cover"), "demand", "mm") == 50
    assert check(result, "beam.shear")["basis"] == "adopted"
    linted = run("lint", folder)
    assert linted.exit_code == 2
    assert "`beam.shear` of aci-318-14 is neither adopted, replaced nor excluded" in linted.stderr
    assert "`beam.flexure` of" not in linted.stderr


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("3 * b", "3 * bb", "unknown name `bb`. Did you mean"),
        ("3 * b", "3 * b + fc", "mixes length and"),
        ("3 * b", "3 * b * b", "the formula is length^2, but its `unit` is mm"),
        ("3 * b", "3 * h_proportion", "circular definition"),
        ("3 * b", "open(b)", "there is no function `open`"),
        ("3 * b", "2 * b", "capacity should be 900 mm"),
        ("capacity: 900 mm", 'capacity: "[900 mm, 900 mm]"', "= 900, 900, but is 900"),
        ("basis: practice", "basis: text", "names its `source`"),
        ("basis: practice", "", "state its `basis`"),
        ("element: beam", "element: bean", "Did you mean `beam`"),
        ("    demand:", "    demnad:", "Did you mean `demand`"),
        ("format: 1", "format: 2", "reads format 1"),
    ],
)
def test_lint_tells_a_faulty_rule_with_its_line(tmp_path, old, new, told):
    assert old in WIDTH_RULE
    result = run("lint", office(tmp_path, {"rule.yaml": WIDTH_RULE.replace(old, new, 1)}))
    assert result.exit_code == 2
    assert re.search(rf"rule\.yaml:\d+: .*{re.escape(told)}", result.stderr), result.stderr
