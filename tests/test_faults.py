"""Faults that other design tools have shipped. Each test would catch one here."""

import random

import pytest
from support import CODES, audit, check, element, figure, outcomes

from checker.formula.evaluator import constant
from checker.units import find_unit


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("shear", "torsion"), [(60, 1), (260, 9), (900, 40)])
def test_the_sign_of_shear_and_torsion_does_not_matter(code, shear, torsion):
    beams = [
        element(
            "beam",
            id=f"{v}{t}",
            factored=[{"M": "80 kN*m", "V": f"{v}{shear} kN", "T": f"{t}{torsion} kN*m"}],
        )
        for v in "+-"
        for t in "+-"
    ]
    result = audit(*beams, code=code, trace="none")
    assert check(result, "beam.shear", "--")["demand"]["value"] == shear
    assert all(outcomes(found) == outcomes(result["elements"][0]) for found in result["elements"])


OBLONG = {
    "Lx": "3.1 m",
    "Ly": "1.9 m",
    "column_x": "350 mm",
    "column_y": "600 mm",
    "bars_x": "11Ø20",
    "bars_y": "17Ø12",
    "lower_layer": "x",
    "base_friction": 0.4,
}
TURNED = {"Lx": "Ly", "Mx": "My", "Vx": "Vy", "x": "y"} | {
    f"{n}_x": f"{n}_y" for n in ("column", "bars", "offset")
}
TURNED |= {y: x for x, y in TURNED.items()}


def turned(value):
    if isinstance(value, dict):
        return {TURNED.get(key, key): turned(item) for key, item in value.items()}
    return [turned(item) for item in value] if isinstance(value, list) else TURNED.get(value, value)


def oblong(offset_x, offset_y, moment, sign=1):
    row = {"P": "800 kN", "Mx": f"{sign * 70} kN*m", "My": f"{sign * moment} kN*m", "Vx": f"{sign * 25} kN"}
    offsets = {"offset_x": f"{sign * offset_x} mm", "offset_y": f"{sign * offset_y} mm"}
    return element("footing", **OBLONG, **offsets, service=[row], factored=[row])


LAYOUTS = [(0, 0, 90), (0, 0, 700), (1000, 0, -600), (1375, 0, -900), (1375, 650, -900)]


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_swapping_x_and_y_mirrors_a_footing(code, layout):
    first, second = audit(oblong(*layout), turned(oblong(*layout)) | {"id": "T"}, code=code, trace="none")[
        "elements"
    ]
    swap = {"_x": "_y", "_y": "_x"}
    mirrored = {(s, c[:-2] + swap.get(c[-2:], c[-2:])): found for (s, c), found in outcomes(second).items()}
    assert mirrored == outcomes(first)
    assert outcomes(second) != outcomes(first)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_half_a_turn_changes_nothing_in_a_footing(layout):
    first, second = audit(oblong(*layout), oblong(*layout, sign=-1) | {"id": "T"}, trace="none")["elements"]
    assert outcomes(first) == outcomes(second)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("found", "check_id"),
    [
        (
            element("beam", stirrups="none", factored=[{"M": "9 kN*m", "V": "1 kN", "P": "-700 kN"}]),
            "beam.shear",
        ),
        (element("beam", bottom="none"), "beam.flexure"),
        (element("beam", bottom="none", top="none"), "beam.shear"),
        (element("footing", bars_y="none"), "footing.flexure_y"),
        (element("footing", dowels="none", factored=[{"P": "-5 kN"}]), "footing.dowel_tension"),
    ],
)
def test_no_capacity_fails_with_no_ratio(code, found, check_id):
    entry = check(audit(found, code=code, trace="none"), check_id)
    assert (entry["verdict"], entry["ratio"]) == ("fail", None)
    assert entry["reason"]


@pytest.mark.parametrize(
    ("code", "shear", "bearing"),
    [(code, 0.75, 0.65) for code in CODES if code != "redses"] + [("redses", 0.85, 0.70)],
)
def test_each_code_uses_its_own_phi(code, shear, bearing):
    result = audit(element("footing"), code=code)
    assert figure(check(result, "footing.punching"), "phi_shear") == shear
    assert figure(check(result, "footing.bearing"), "phi_bearing") == bearing


@pytest.mark.parametrize("fy", [280, 420, 500, 550])
def test_the_phi_ramp_starts_at_the_steels_own_yield_strain(fy):
    # This much steel puts the neutral axis at 3/7 of d, where the strain is 0.004.
    area = 0.85 * 25 * 300 * 0.85 * (3 / 7 * 440) / fy
    result = audit(element("beam", fy=f"{fy} MPa", bottom=f"{area} mm2", d="440 mm", top="none"))
    expected = 0.65 + 0.25 * (0.004 - fy / 200000) / (0.005 - fy / 200000)
    assert figure(check(result, "beam.flexure"), "phi_flexure") == pytest.approx(expected)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("axial", [-1e7, -5e3, -509, 380, 5e3, 1e7])
def test_an_axial_force_far_outside_a_beams_range_never_passes(code, axial):
    result = audit(element("beam", factored=[{"M": "1 kN*m", "V": "1 kN", "P": f"{axial} kN"}]), code=code)
    assert check(result, "beam.flexure")["verdict"] == ("fail" if axial < 0 else "missing_data")


@pytest.mark.parametrize("code", CODES)
def test_printed_numbers_give_the_printed_value(code):
    beam = element(
        "beam",
        bf="700 mm",
        hf="90 mm",
        bottom=["3Ø25", "2Ø20"],
        fc="35 MPa",
        factored=[{"M": "200 kN*m", "V": "-190 kN", "P": "-30 kN", "T": "2 kN*m"}],
    )
    result = audit(beam, oblong(1000, 0, -300) | {"id": "F"}, code=code)
    lines = {
        (step["substituted"], step["value"], step["unit"])
        for found in result["elements"]
        for entry in found["checks"]
        for step in entry["trace"]
        if isinstance(step["value"], float)
        and not any(mark in step["substituted"] for mark in (" = ", "...", "?"))
    }
    assert len(lines) > 100
    for text, value, unit in lines:
        assert constant(text) / find_unit(unit).size == pytest.approx(value, rel=2e-3, abs=1e-2), text


def mixed_case():
    draw = random.Random(7)
    beams = [
        element(
            "beam",
            without=draw.choice([(), ("top",), ("stirrups",), ("fc",)]),
            id=f"B{n}",
            bottom=draw.choice(["2Ø12", ["4Ø25", "3Ø20", "2Ø16"], "none", ["3Ø20", "2Ø20"]]),
            factored=[
                {
                    "name": f"U{i}",
                    "M": f"{draw.uniform(-150, 300)} kN*m",
                    "V": f"{draw.uniform(-300, 300)} kN",
                }
                | draw.choice([{}, {"P": f"{draw.uniform(-200, 200)} kN"}])
                for i in range(draw.randrange(5))
            ],
        )
        for n in range(10)
    ]
    return beams + [oblong(*layout) | {"id": f"F{n}"} for n, layout in enumerate(LAYOUTS)]


def test_a_batch_gives_what_each_element_gives_alone():
    elements = mixed_case()
    assert audit(*elements)["elements"] == [audit(one)["elements"][0] for one in elements]


def test_the_order_of_elements_and_rows_does_not_matter():
    elements = mixed_case()
    backwards = [one | {"factored": one["factored"][::-1]} for one in reversed(elements)]
    assert audit(*backwards)["elements"][::-1] == audit(*elements)["elements"]


@pytest.mark.parametrize("kind", ["beam", "column", "footing", "strip_footing", "slab_column", "wall"])
def test_kernels_give_the_same_in_blocks_of_any_size(kind, monkeypatch):
    designs = [element(kind, id=f"E{n}", fc=f"{25 + 3 * n} MPa") for n in range(5)]
    whole = audit(*designs)
    monkeypatch.setattr("checker.kernels.kernel.BLOCK", 2)
    assert audit(*designs) == whole


def test_an_end_moment_that_one_load_case_leaves_out_is_listed_as_zero():
    loads = {"D": {"P": "500 kN", "Mx": "40 kN*m", "Mx_other": "20 kN*m"}, "L": {"P": "200 kN"}}
    (result,) = audit(element("column", ["factored"], loads=loads), trace="none")["elements"]
    assert {"field": "Mx_other", "value": "0 kN*m"} in result["assumptions"]
