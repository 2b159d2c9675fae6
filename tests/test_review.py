"""Checklists, a reviewer's answers, comparisons, and help in Spanish."""

import json
import re
from dataclasses import replace

import openpyxl
import pypdf
import pytest
from support import ROOT, audit, check, element, run

import checker
from checker import InputError
from checker.cli import cumple
from checker.evaluate.remedies import remedies_for
from checker.rulebook.library import shipped_library

BEAM = ROOT / "cases" / "cosaalt-beam.yaml"
LAYERED = {"bottom": ["3Ø20", "2Ø20"]}  # with no layer_gap, which makes that check a manual item


def answering(check_id, word, **fields):
    answers = [{"check": check_id, "answer": word, "note": "sheet E-4"}]
    return audit(element("beam", answers=answers, **fields), trace="none")


@pytest.mark.parametrize(
    ("word", "verdict"), [("complies", "pass"), ("No cumple", "fail"), ("not applicable", "not_applicable")]
)
def test_an_answer_settles_a_manual_item(word, verdict):
    before, after = (
        audit(element("beam", **LAYERED), trace="none"),
        answering("beam.layer_gap", word, **LAYERED),
    )
    entry = check(after, "beam.layer_gap")
    assert (entry["verdict"], entry["answer"]["note"]) == (verdict, "sheet E-4")
    assert after["summary"]["manual"] == before["summary"]["manual"] - 1
    assert after["verdict"] == ("fail" if verdict == "fail" else "pass")


@pytest.mark.parametrize("word", ["complies", "not_applicable"])
@pytest.mark.parametrize(
    ("fields", "verdict"), [({"cover": "20 mm"}, "fail"), ({"without": ["cover"]}, "missing_data")]
)
def test_an_answer_never_clears_a_failure_or_a_gap(word, fields, verdict):
    result = answering("beam.cover", word, **fields)
    assert (check(result, "beam.cover")["verdict"], check(result, "beam.cover")["answer"]) == (verdict, None)
    assert "the answer was not taken" in result["warnings"][0]["message"]


def test_a_reviewer_may_condemn_what_passes():
    assert answering("beam.cover", "does_not_comply")["verdict"] == "fail"


def test_an_answer_for_one_section_leaves_the_others_open():
    answers = [{"check": "beam.layer_gap", "section": "a", "answer": "complies"}]
    result = audit(
        element("beam", **LAYERED, answers=answers, sections=[{"id": "a"}, {"id": "b"}]), trace="none"
    )
    assert [check(result, "beam.layer_gap", section=name)["verdict"] for name in "ab"] == ["pass", "manual"]


@pytest.mark.parametrize(
    ("check_id", "word", "told"),
    [("beam.layergap", "complies", "Did you mean"), ("beam.cover", "ok?", "one of")],
)
def test_a_bad_answer_is_an_input_error(check_id, word, told):
    with pytest.raises(InputError, match=told):
        answering(check_id, word)


@pytest.mark.parametrize(
    ("command", "lang", "word"), [("checklist", "es", "No cumple"), ("check", "en", "does not comply")]
)
def test_answers_are_read_back_from_the_workbook(tmp_path, command, lang, word):
    case, path = tmp_path / "case.json", tmp_path / "list.xlsx"
    case.write_text(json.dumps({"code": "nsr-10", "elements": [element("beam", id="010", **LAYERED)]}))
    run(command, case, "--lang", lang, "-o", path)
    assert run("check", case, path, "--quiet").exit_code == 0
    book = openpyxl.load_workbook(path)
    row = next(row for row in book.worksheets[-1] if row[2].value == "beam.layer_gap")
    row[-2].value, row[-1].value = word, "20 mm on site"
    book.save(path)
    entry = check(json.loads(run("check", case, path, "--format", "json").stdout), "beam.layer_gap")
    assert (entry["verdict"], entry["answer"]["note"]) == ("fail", "20 mm on site")
    row[-2].value = "perhaps"
    book.save(path)
    assert f"I{row[0].row}" in run("check", case, path).stderr


@pytest.mark.parametrize("command", ["checklist", "check"])
def test_writing_a_workbook_again_loses_no_answer(tmp_path, command):
    case, path = tmp_path / "case.json", tmp_path / "list.xlsx"
    answers = [{"check": "beam.cover", "answer": "does_not_comply", "note": "1.250"}]
    case.write_text(json.dumps({"code": "nsr-10", "elements": [element("beam", answers=answers, **LAYERED)]}))
    path.write_text("not a workbook")
    for _ in range(2):
        assert not run(command, case, "-o", path).stderr
    assert len(list(tmp_path.iterdir())) == 2
    for number in (1, 2):
        book = openpyxl.load_workbook(path)
        next(row for row in book.worksheets[-1] if row[2].value == "beam.layer_gap")[-1].value = f"n{number}"
        book.save(path)
        answered = path.read_bytes()
        assert f"list-answers-{number}.xlsx" in run(command, case, "-o", path).stderr
        assert (tmp_path / f"list-answers-{number}.xlsx").read_bytes() == answered != path.read_bytes()


def test_an_item_that_the_reviewer_passed_has_its_mark_in_the_matrix(tmp_path):
    answers = [{"check": "beam.layer_gap", "answer": "complies"}]
    case = {"code": "nsr-10", "elements": [element("beam", answers=answers, **LAYERED)]}
    (path := tmp_path / "case.json").write_text(json.dumps(case))
    cells = re.findall(r'<td class="pass"><a [^>]*>(.*?)</a>', run("check", path, "--format", "html").stdout)
    assert "✓" in cells
    assert "" not in cells


def test_a_blank_checklist_gives_clause_requirement_and_limit():
    lines = run("checklist", "--code", "nb-1225001", "--type", "beam").stdout.splitlines()
    cover = next(line for line in lines if "beam.cover" in line)
    assert all(
        part in cover
        for part in ("20.6.1.3.1", "Cover", "cc_min ≤ cover", "20 mm (when exposure = interior)")
    )
    assert not any("footing." in line for line in lines)


@pytest.mark.parametrize("suffix", ["html", "pdf", "xlsx", "md", "csv"])
@pytest.mark.parametrize(
    ("subject", "wanted"),
    [(("--code", "nsr-10", "--type", "footing"), "C.11.11.2.1"), ((BEAM, "--lang", "es"), "CUMPLE")],
)
def test_checklists_in_every_format(tmp_path, subject, wanted, suffix):
    path = tmp_path / f"list.{suffix}"
    assert run("checklist", *subject, "-o", path).exit_code == 0
    if suffix == "xlsx":
        assert openpyxl.load_workbook(path).worksheets[-1].data_validations.count == 1
    elif suffix == "pdf":
        assert wanted in "".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    else:
        assert wanted in path.read_text("utf-8")


def test_compare_puts_differences_first():
    result = run("compare", BEAM, "--code", "nb-1225001", "--code", "aci-318-14", "--format", "json")
    groups = json.loads(result.stdout)["groups"]
    assert result.exit_code == 1
    assert {row["check"] for row in groups["verdicts_differ"]} == {"beam.cover"}
    assert "beam.min_flexural_steel" in {row["check"] for row in groups["ratios_differ"]}
    assert "beam.flexure" in {row["check"] for row in groups["alike"]}
    text = run("compare", BEAM, "--code", "nb-1225001", "--code", "nsr-10").stdout
    assert text.index("FAIL 2.00 (C.7.7.1)") < text.index("Flexural strength")
    assert run("compare", BEAM, "--code", "nsr-10").exit_code == 2


def test_diff_tells_fixed_from_merely_gone(tmp_path):
    wide = {"stirrups": "Ø10 @ 240 mm"}
    old = audit(
        element("beam", id="A", cover="30 mm"),
        element("beam", id="B", **wide),
        element("beam", id="C", **wide),
        element("beam", id="D", **wide),
    )
    new = audit(
        element("beam", id="A", **wide),
        element("beam", id="B", without=["stirrups"]),
        element("beam", id="D", **wide),
    )
    for name, data in (("old", old), ("new", new)):
        (tmp_path / f"{name}.json").write_text(json.dumps(data))
    result = run("diff", tmp_path / "old.json", tmp_path / "new.json", "--format", "json")
    groups = {
        name: {(r["element"], r["check"]) for r in rows}
        for name, rows in json.loads(result.stdout)["groups"].items()
    }
    assert result.exit_code == 1
    assert (groups["fixed"], groups["broken"]) == ({("A", "beam.cover")}, {("A", "beam.stirrup_spacing")})
    assert groups["still_failing"] == {("D", "beam.stirrup_spacing")}
    assert ("B", "beam.stirrup_spacing") in groups["no_longer_checked"]
    assert ("C", "beam.stirrup_spacing") in groups["removed"]
    assert run("diff", tmp_path / "old.json", tmp_path / "old.json").exit_code == 0
    assert "is not a whole audit" in run("diff", tmp_path / "old.json", BEAM).stderr


@pytest.mark.parametrize("command", list(cumple.commands))
def test_help_in_both_languages(command):
    english, spanish = run(command, "--help").stdout, run("--lang", "es", command, "--help").stdout
    assert english.startswith("Usage:")
    assert spanish.startswith("Uso:")
    assert "Muestra esta ayuda" in spanish
    assert english.splitlines()[2] != spanish.splitlines()[2]


def test_usage_errors_and_reports_follow_the_language():
    assert "Falta el argumento" in run("check", "--lang", "es").stderr
    assert run("check", BEAM, "--quiet", env={"CUMPLE_LANG": "es"}).stdout.startswith("INCOMPLETO")


def test_every_remedy_names_a_check_and_a_field_of_some_type():
    def serves(code, key, remedy):
        alone = replace(code, remedies={key: [remedy]})
        return any(
            found.field in kind.fields
            for kind in code.types.values()
            if key.partition(".")[0] in kind.scopes
            for entry in code.program(kind.name).checks
            for found in remedies_for(alone, entry.id)
        )

    codes = [shipped_library().code(name) for name in shipped_library().code_ids]
    listed = [(key, remedy) for key, remedies in codes[0].remedies.items() for remedy in remedies]
    assert [(key, r.field) for key, r in listed if not any(serves(code, key, r) for code in codes)] == []


@pytest.mark.parametrize(
    ("case", "name", "check_id", "field", "millimetres"),
    [
        ("cosaalt-slabs", "Ramp", "two_way_slab.min_thickness", "h", 160),  # the next 10 mm above 154.86
        ("cosaalt-stair", "Stair", "stair.min_thickness", "h", 250),  # and above 240.1
    ],
)
def test_a_remedy_of_a_part_serves_the_types_that_include_it(case, name, check_id, field, millimetres):
    remedies = checker.audit(ROOT / "cases" / f"{case}.yaml").remedies
    found = [
        c for (e, _, check), changes in remedies.items() if (e, check) == (name, check_id) for c in changes
    ]
    assert {(change.field.name, change.value) for change in found} == {(field, millimetres)}
