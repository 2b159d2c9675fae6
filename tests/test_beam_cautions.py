"""Figures that a case may give for a beam, a joint or a bar, and that contradict the rest of it."""

import pytest
from support import audit, check, element

FRAME = {"ductility": "special", "location": "whole", "clear_span": "5.6 m", "V_gravity": "60 kN"}


def warned(*elements):
    return [warning["field"] for warning in audit(*elements, trace="none")["warnings"]]


def joint(beam, **fields):
    sections = [{"id": "end", "location": "both_ends"}, {"id": "mid", "location": "span"}]
    links = {"ductility": "special", "direction": "y", "beams": ["B/end"], "columns": ["C"]}
    return (
        element("beam", id="B", sections=sections, **FRAME | beam),
        element("column", id="C"),
        element("joint", ["b", "h", "beam_depth"], **links | fields),
    )


@pytest.mark.parametrize(
    ("beam", "fields", "expected"),
    [
        ({}, {}, []),
        ({}, {"beams": ["B"], "b": "400 mm", "h": "500 mm", "cover": "40 mm", "beam_depth": "450 mm"}, []),
        ({}, {"beams": ["B/end", "B/mid"]}, ["beams"]),
        ({}, {"ductility": "intermediate"}, ["ductility"]),
        ({"ductility": "DMO"}, {"ductility": "DMI"}, ["ductility"]),
        ({}, {"b": "500 mm", "h": "400 mm"}, ["b", "h"]),
        ({}, {"cover": "25 mm"}, ["cover"]),
        ({}, {"cover": "38 mm", "hoops": "Ø12 @ 80 mm"}, []),
        ({}, {"beam_depth": "700 mm"}, ["beam_depth"]),
        ({"epoxy": True}, {}, []),
        ({"epoxy": True}, {"epoxy": False}, ["epoxy"]),
    ],
)
def test_a_joint_that_contradicts_its_members_is_warned(beam, fields, expected):
    assert warned(*joint(beam, **fields)) == expected


@pytest.mark.parametrize(
    ("beam", "remarked"), [({}, False), ({"fc": "21 MPa"}, True), ({"lambda": 0.75}, True)]
)
def test_a_joint_of_better_concrete_than_its_beam_says_so(beam, remarked):
    reason = check(audit(*joint(beam), trace="none"), "joint.special_shear")["reason"]
    assert ("cast with the floor" in (reason or "")) == remarked


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"side_bars": "2Ø20"}, ["sides_anchored"]),
        ({"skin": "Ø12 @ 150 mm", "sides_anchored": False}, []),
        ({"d": "400 mm", "d_top": "400 mm"}, ["d", "d_top"]),
        ({"d": "425 mm", "d_top": "430 mm"}, []),
        ({"hoop_length": "400 mm"}, ["hoop_length"]),
        ({"ductility": "DMO", "V_doubled": "40 kN"}, ["V_doubled"]),
        ({"ductility": "DMO", "V_doubled": "90 kN"}, []),
        ({"lambda": 1, "concrete_weight": "16 kN/m3"}, ["lambda"]),
        ({"lambda": 0.85, "concrete_weight": "16 kN/m3"}, []),
        ({"concrete_weight": "16 kN/m3"}, []),
        ({"service": [{"M": "-90 kN*m", "M_live": "30 kN*m"}]}, ["service"]),
        ({"service": [{"M": "90 kN*m", "M_dead": "100 kN*m"}]}, ["service"]),
        ({"service": [{"M": "90 kN*m", "M_dead": "90 kN*m"}]}, []),
    ],
)
def test_a_figure_that_eases_a_beam_is_warned(fields, expected):
    assert warned(element("beam", **FRAME | fields)) == expected


@pytest.mark.parametrize("other", ["L", "W"])
def test_load_cases_that_oppose_are_not_warned(other):
    loads = {"D": {"M": "60 kN*m"}, other: {"M": "-200 kN*m"}}
    assert "service" not in warned(element("beam", ["factored"], loads=loads))


@pytest.mark.parametrize(
    ("ties", "Ktr", "expected"),
    [("Ø6 @ 300 mm", "40 mm", ["Ktr"]), ("none", "5 mm", ["Ktr"]), ("Ø6 @ 300 mm", "1.9 mm", [])],
)
def test_a_ktr_beyond_its_ties_is_warned(ties, Ktr, expected):
    assert warned(element("anchorage", ties=ties, crossing_legs=2, bars_in_plane=4, Ktr=Ktr)) == expected


@pytest.mark.parametrize(("span", "remarked"), [("9 m", True), ("4 m", False)])
def test_a_given_deflection_that_the_moments_contradict_says_so(span, remarked):
    service = [{"M": "90 kN*m", "M_dead": "60 kN*m"}]
    beam = element("beam", span=span, deflection="8 mm", deflection_case="fragile", service=service)
    entry = check(audit(beam, trace="none"), "beam.deflection")
    assert (entry["verdict"], "over the limit" in (entry["reason"] or "")) == ("pass", remarked)


@pytest.mark.parametrize(("stacked", "remarked"), [(False, True), (True, False)])
def test_laps_with_no_room_say_so(stacked, remarked):
    beam = element("beam", bottom="4Ø20", lap_bottom="3 m", laps_stacked=stacked)
    entry = check(audit(beam, trace="none"), "beam.lap_bottom")
    assert (entry["verdict"], "too little room" in (entry["reason"] or "")) == ("pass", remarked)
