"""Load cases to combinations. Expected moments are recomputed from each code's equations."""

import pytest
from support import audit, check, element


def governing(code, **moments):
    loads = {name: {"M": f"{moment} kN*m", "V": "0 kN"} for name, moment in moments.items()}
    beam = element("beam", without=["factored"], top="3Ø20", loads=loads)
    entry = check(audit(beam, code=code, trace="none"), "beam.flexure")
    return entry["combination"], pytest.approx(entry["demand"]["value"])


@pytest.mark.parametrize(
    ("code", "moments", "name", "expected"),
    [
        ("aci-318-14", {"D": 50, "L": 5}, "1.4D", 70),
        ("aci-318-14", {"D": 50, "L": 30, "Lr": 4, "S": 10}, "1.2D+1.6L+0.5S", 113),
        ("aci-318-14", {"D": 10, "R": 40, "W": 30}, "1.2D+1.6R+0.5W", 91),
        ("aci-318-14", {"D": 10, "L": 10, "S": 10, "E": -60}, "1.2D-1.0E+1.0L+0.2S", 84),
        ("aci-318-14", {"D": 10, "L": -30, "Ex": 20, "Ey": 70}, "1.2D-1.0Ey+1.0L", 88),
        ("aci-318-14", {"D": 10, "H": 30, "F": 10, "T": 5}, "1.4D+1.4F+1.6H+1.0T", 81),
        ("aci-318-14", {"D": -20, "H": 60}, "0.9D+1.6H", 78),
        ("aci-318-14", {"D": 50, "L": -10, "Lr": 30}, "1.2D+1.6Lr", 108),
        ("aci-318-14-us", {"D": 10, "W1": 20, "W_north": 50}, "1.2D+1.0W_north", 62),
        ("nb-1225001", {"D": 10, "R": 40, "W": 30}, "1.2D+1.6R+0.8W", 100),
        ("nb-1225001", {"D": 10, "L": 10, "H": 10, "T": 10}, "1.2D+1.2T+1.6L+1.6H", 56),
        ("nsr-10", {"D": 10, "L": 10, "G": 10, "E": 60}, "1.2D+1.0E+1.0L", 82),
        ("nsr-10", {"D": 10, "L": 10, "G": 40}, "1.2D+1.6G+1.0L", 86),
        ("redses", {"D": 50, "L": 30}, "1.4D+1.7L", 121),
        ("redses", {"D": 20, "L": 10, "E": 40}, "1.05D+1.275L+1.4025E", 89.85),
        ("redses", {"D": 2, "E": 40}, "0.9D+1.43E", 59),
    ],
)
def test_the_governing_combination(code, moments, name, expected):
    assert governing(code, **moments) == (name, expected)


@pytest.mark.parametrize(
    ("code", "name", "load"),
    [
        ("aci-318-14", "1.0D+0.6W", 520),
        ("nb-1225001", "1.0D+1.0W", 600),
        ("nsr-10", "1.0D+1.0W", 600),
        ("redses", "1.0D+1.0L+1.0W", 610),
    ],
)
def test_service_combinations(code, name, load):
    loads = {"D": {"P": "400 kN"}, "L": {"P": "10 kN"}, "W": {"P": "200 kN"}}
    footing = element("footing", without=["factored", "service"], q_basis="net", loads=loads)
    entry = check(audit(footing, code=code, trace="none"), "footing.soil_pressure")
    assert (entry["combination"], entry["demand"]["value"]) == (name, pytest.approx(load / 4.8))


def test_the_earthquake_reverses_and_finds_the_face_with_no_bars():
    loads = {"D": {"M": "20 kN*m", "V": "0 kN"}, "E": {"M": "30 kN*m", "V": "0 kN"}}
    entry = check(audit(element("beam", without=["factored"], top="none", loads=loads)), "beam.flexure")
    assert (entry["verdict"], entry["combination"]) == ("fail", "0.9D-1.0E")


def test_an_action_that_one_load_case_lacks_is_not_taken_as_zero():
    loads = {"D": {"M": "20 kN*m", "V": "10 kN"}, "L": {"M": "10 kN*m"}}
    entry = check(audit(element("beam", without=["factored"], loads=loads)), "beam.shear")
    assert (entry["verdict"], entry["missing"]) == ("missing_data", ["V"])


def test_a_load_that_the_code_does_not_name_is_combined_as_its_nearest_and_told():
    beam = element("beam", without=["factored"], loads={"D": {"M": "1 kN*m"}, "G": {"M": "50 kN*m"}})
    result = audit(beam)
    assert check(result, "beam.flexure")["demand"]["value"] == pytest.approx(81.2)
    assert "`G` (hail), so it was combined as `S` (snow)" in result["warnings"][0]["message"]
    assert {"field": "loads", "value": "no load L, Lr, R, W, E, H, F, T"} in result["elements"][0][
        "assumptions"
    ]


def test_an_action_that_no_load_case_gives_is_listed_once_as_its_default():
    loads = {"D": {"M": "10 kN*m", "V": "5 kN"}, "L": {"M": "5 kN*m", "V": "5 kN", "T": "1 kN*m"}}
    assumed = audit(element("beam", without=["factored"], loads=loads))["elements"][0]["assumptions"]
    assert sorted(found["field"] for found in assumed if found["field"] in ("P", "T")) == ["P", "T"]
