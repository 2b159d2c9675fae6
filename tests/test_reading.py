"""Case files: what is read, and how bad input is told."""

import json
import math
import re
import textwrap

import pytest
from support import ROOT, audit, check, content, element, figure

import checker
from checker import InputError

BEAM = (ROOT / "cases" / "cosaalt-beam.yaml").read_text("utf-8")


def errors(*elements, **top):
    with pytest.raises(InputError) as caught:
        audit(*elements, **top)
    return str(caught.value)


def write(folder, name, text):
    (folder / name).write_text(textwrap.dedent(text), "utf-8")
    return folder / name


def test_every_error_is_told_at_once_with_its_place(tmp_path):
    path = write(
        tmp_path,
        "bad.yaml",
        """\
        code: nsr-10
        elements:
          - id: V-1
            type: beam
            b: 300
            h: 25 MPa
            covr: 40 mm
            fc: 21 MPa
            fc: 28 MPa
            span: -5 m
            d: .inf
            bottom: 3 #
            exposure: inside
            M: 10 kN*m
          - id: V-2
            type: beam
            b: 200 mm
            h: 300 mm
            d: 320 mm
        """,
    )
    with pytest.raises(InputError) as caught:
        checker.audit(path)
    expected = [
        r"5: V-1: b: `300` has no unit\. Write it like `300 mm`",
        r"6: V-1: h: `MPa` has the wrong dimension",
        r"7: V-1: covr: unknown field\. Did you mean `cover`",
        r"9: fc: duplicate field, given already on line 8",
        r"10: V-1: span: `-5 m` must be greater than zero",
        r"11: V-1: d: `\.inf` is not a finite",
        r"12: V-1: bottom: cannot read `3` as bars",
        r"13: V-1: exposure: `inside` is not one of: interior, exposed",
        r"14: V-1: M: this is an action",
        r"19: V-2: d: puts the bars outside the section",
    ]
    for pattern, line in zip(expected, str(caught.value).splitlines(), strict=True):
        assert re.match(re.escape(f"{path}:") + pattern, line), line


@pytest.mark.parametrize(
    ("kind", "fields", "told"),
    [
        ("beam", {"h": "0 mm"}, "h: `0 mm` must be greater than zero"),
        ("beam", {"cover": "150 mm"}, "cover: leaves no room"),
        ("beam", {"bottom": "13Ø25"}, "bottom: side by side"),
        ("beam", {"bottom": ["2Ø25"] * 10}, "bottom: the bars cannot lie within the depth"),
        ("beam", {"bottom": ["2Ø25"] * 5, "top": ["2Ø25"] * 5}, "h: is too small to hold both"),
        ("beam", {"bottom": "1 m2", "d": "400 mm"}, "bottom: the bars would fill half"),
        ("beam", {"bottom": "0Ø12"}, "not above zero"),
        ("beam", {"bottom": "3#12"}, "no standard bar"),
        ("beam", {"stirrups": "3Ø8"}, "stirrups: cannot read"),
        ("beam", {"stirrups": "Ø8 @ 150"}, "has no unit"),
        ("beam", {"stirrups": "Ø8 @ 0.15 mm"}, "closer than their own diameter"),
        ("beam", {"legs": 2.5}, "whole number"),
        ("beam", {"bf": "200 mm", "hf": "80 mm"}, "bf: is the whole width"),
        ("beam", {"lambda": 1.2}, "cannot exceed 1"),
        ("beam", {"top": None}, "top: has no value"),
        ("beam", {"factored": [{"Mu": "1 kN*m"}]}, "Did you mean `M`"),
        ("beam", {"factored": {"M": "1 kN*m"}}, "expected a list"),
        ("beam", {"sections": [{"id": "a"}, {"id": "a"}]}, "duplicate id `a`"),
        ("beam", {"loads": {"D": {"M": "1 kN*m"}, "Q": {"M": "1 kN*m"}}}, "Q: unknown load case"),
        ("beam", {"loads": {"D": {"M": "1 kN*m"}, "Sx": {"M": "1 kN*m"}}}, "S (snow), R"),
        ("beam", {"loads": {"L": {"M": "1 kN*m"}}}, "`D` (dead load) is missing"),
        ("beam", {"type": "beem"}, "Did you mean `beam`"),
        ("footing", {"column_x": "3 m"}, "column_x: is longer than the footing"),
        ("footing", {"offset_y": "900 mm"}, "offset_y: puts part of the column outside"),
        ("footing", {"position": "corner", "offset_x": "0 mm"}, "contradicts `position`"),
        ("footing", {"h": "100 mm"}, "h: is too small"),
        ("footing", {"bars_x": "200Ø16"}, "bars_x: cannot lie inside"),
        ("footing", {"depth": "0.3 m"}, "depth: is less than h"),
    ],
)
def test_bad_input_is_refused(kind, fields, told):
    assert told in errors(element(kind, **fields))


@pytest.mark.parametrize(
    ("top", "told"),
    [
        ({"code": "nsr10"}, "Did you mean `nsr-10`"),
        ({"format": 2}, "format 2 is not known"),
        ({"defaults": {"fcc": "25 MPa"}}, "Did you mean `fc`"),
        ({"units": {"length": "kN"}}, "wrong dimension"),
        ({"element": []}, "Did you mean `elements`"),
    ],
)
def test_a_bad_top_level_is_refused(top, told):
    assert told in errors(element("beam"), **top)


def test_a_case_needs_elements_with_ids_of_their_own():
    assert "has no elements" in errors()
    assert "duplicate id `E`" in errors(element("beam"), element("footing"))


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (b"", "the file is empty"),
        (b"- a\n- b\n", "must be a set of `key: value`"),
        (b"code: [a\nelements: 1\n", ":2: is not valid YAML"),
        (b"code: a\n---\ncode: b\n", "second YAML document"),
        (b"\x89PNG\x00\x01\x02", "not a text file"),
        (b"a: " + b"[" * 100 + b"]" * 100, "nest more than"),
        ("project: Ø\ncode: ".encode() + b"\xf1\n", ":2: this line is not UTF-8"),
        (b"a: &a [*a]", "refers to no finished"),
    ],
)
def test_a_broken_file_is_refused(tmp_path, content, told):
    (tmp_path / "case.yaml").write_bytes(content)
    with pytest.raises(InputError, match=re.escape(told)):
        checker.audit(tmp_path / "case.yaml")


@pytest.mark.parametrize(
    "fields", [{"fc": "210 MPa"}, {"b": "30 mm", "cover": "10 mm", "bottom": "1Ø8", "top": "none", "legs": 1}]
)
def test_an_implausible_value_is_used_with_a_warning(fields):
    warning = audit(element("beam", **fields))["warnings"][0]
    assert (warning["element"], warning["field"]) == ("E", next(iter(fields)))
    assert "implausible" in warning["message"]


def test_a_depth_that_the_bars_cannot_reach_is_used_with_a_warning():
    result = audit(element("beam", d="470 mm"))
    assert figure(check(result, "beam.flexure"), "d", "mm") == 470
    assert "deeper than the cover and bars allow" in result["warnings"][0]["message"]


@pytest.mark.parametrize(
    ("bars", "area", "depth"),
    [
        ("3Ø12", 3 * math.pi * 36, 444),
        ("3 ø 12 mm", 3 * math.pi * 36, 444),
        ("2Ø12 + 2Ø10", math.pi * 122, 444),
        ("3#9", 3 * 645, 450 - 28.7 / 2),
        ('4Ø1/2"', 4 * 129, 450 - 12.7 / 2),
        (["3Ø20", "2Ø20"], 5 * math.pi * 100, 440 - 45 * 2 / 5),
    ],
)
def test_bar_notation(bars, area, depth):
    entry = check(audit(element("beam", bottom=bars)), "beam.flexure")
    assert (figure(entry, "As", "mm2"), figure(entry, "d", "mm")) == pytest.approx((area, depth))


def test_bare_numbers_take_the_files_units():
    bare = element("beam", b=30, h=50, stirrups="Ø10 @ 20", factored=[{"name": "U1", "M": 120, "V": 100}])
    units = {"length": "cm", "moment": "kN*m", "force": "kN"}
    assert audit(bare, units=units) == audit(element("beam"))


def test_a_section_overrides_its_element_which_overrides_the_defaults():
    beam = element("beam", without=["fc"], sections=[{"id": "a"}, {"id": "b", "fc": "30 MPa"}])
    result = audit(beam, element("beam", id="F"), defaults={"fc": "21 MPa"})
    where = [("E", "a"), ("E", "b"), ("F", None)]
    assert [figure(check(result, "beam.min_fc", *at), "capacity", "MPa") for at in where] == [21, 30, 25]


def test_files_are_joined_by_element_id():
    shape = {"code": "aci-318-14", "elements": [element("beam", without=["factored"])]}
    forces = {"elements": [{"id": "E", "factored": element("beam")["factored"]}]}
    assert content(checker.audit([shape, forces])) == audit(element("beam"))
    with pytest.raises(InputError, match="b: differs from"):
        checker.audit([shape, {"elements": [{"id": "E", "b": "250 mm"}]}])
    with pytest.raises(InputError, match="differs from `aci-318-14`"):
        checker.audit([shape, forces | {"code": "nsr-10"}])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_as_windows_saves_them(tmp_path, encoding):
    (tmp_path / "case.yaml").write_bytes(
        BEAM.replace("\n", "\r\n").replace("b: ", "b:\u00a0").encode(encoding)
    )
    clean = content(checker.audit(ROOT / "cases" / "cosaalt-beam.yaml"), "none")
    assert content(checker.audit(tmp_path / "case.yaml"), "none") == clean


def test_json_is_read_like_yaml(tmp_path):
    case = {"code": "aci-318-14", "elements": [element("beam")]}
    assert content(checker.audit(write(tmp_path, "case.json", json.dumps(case, indent="\t")))) == audit(
        element("beam")
    )


@pytest.mark.parametrize("name", ["NO", "010", "1:30", "9.10"])
def test_an_id_is_kept_as_typed(tmp_path, name):
    path = write(tmp_path, "case.yaml", BEAM.replace("id: V-526", f"id: {name}"))
    assert content(checker.audit(path), "none")["elements"][0]["id"] == name


def test_the_example_in_the_case_format_page_passes(tmp_path):
    page = (ROOT / "docs" / "case-format.md").read_text("utf-8")
    example = re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1]
    assert checker.audit(write(tmp_path, "case.yaml", example)).verdict == "pass"
