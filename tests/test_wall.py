"""A wall's strength in plane against a second calculation, which spreads its steel over thin slices."""

import math
import random

import numpy as np
import pytest
from support import audit, check, element, figure


def point(wall, c):
    """Axial force and moment for a neutral axis at depth c, summed over 4000 slices."""
    length, h, fc, fy = wall["length"], wall["h"], 25, 420
    depths = (np.arange(4000) + 0.5) * length / 4000
    areas = np.full(4000, 2 * math.pi * 6**2 / wall["spacing"] * length / 4000)
    if wall["ends"]:
        depths = np.append(depths, [150, length - 150])
        areas = np.append(areas, [4 * math.pi * 8**2] * 2)
    a = min(0.85 * c, length)
    stresses = np.clip(600 * (1 - depths / c), -fy, fy) - np.where(depths < a, 0.85 * fc, 0)
    block = 0.85 * fc * a * h
    moment = block * (length - a) / 2 + (areas * stresses) @ (length / 2 - depths)
    return block + areas @ stresses, moment


def random_wall(draw):
    length = draw.uniform(1500, 7000)
    return {
        "length": length,
        "h": draw.uniform(150, 350),
        "spacing": draw.uniform(100, 300),
        "ends": draw.random() < 0.5,
        "c": length * draw.choice([draw.uniform(0.03, 0.3), draw.uniform(0.7, 1.1)]),
    }


def described(wall, name, sign=1):
    axial, moment = point(wall, wall["c"])
    ends = {"end_bars": "4Ø16", "end_offset": "150 mm"} if wall["ends"] else {}
    return element(
        "wall",
        id=name,
        length=f"{wall['length']} mm",
        h=f"{wall['h']} mm",
        lu="0.9 m",
        vertical=f"Ø12 @ {wall['spacing']} mm",
        factored=[{"P": f"{axial / 2} N", "M": f"{sign * moment / 2} N*mm", "V": "0 N"}],
        **ends,
    )


WALLS = [random_wall(random.Random(seed)) for seed in range(30)]


@pytest.mark.parametrize("sign", [1, -1])
def test_half_the_nominal_strength_is_used_by_half_over_phi(sign):
    result = audit(*(described(wall, str(n), sign) for n, wall in enumerate(WALLS)))
    for n, wall in enumerate(WALLS):
        phi = 0.9 if wall["c"] < wall["length"] / 2 else 0.65
        assert figure(check(result, "wall.axial_flexure", str(n)), "ratio") == pytest.approx(
            0.5 / phi, rel=0.01
        )


# With 20 mm of cover, 200 mm holds three Ø25 across at a pitch of 50 mm.
# Nine make three rows, about 32.5 + 50 mm in.
@pytest.mark.parametrize(
    ("bars", "offset", "warned"),
    [("9Ø25", 81, True), ("9Ø25", 83, False), ("2Ø25", 31, True), ("2Ø25", 33, False)],
)
def test_end_bars_that_cannot_fit_draw_a_warning(bars, offset, warned):
    result = audit(element("wall", end_bars=bars, end_offset=f"{offset} mm"))
    assert any("end_offset" in str(warning) for warning in result["warnings"]) == warned


# The specimen weighs 25 × 0.2 × 3 × 6 = 90 kN.
@pytest.mark.parametrize(
    ("role", "force", "warned"),
    [("non_bearing", 179, False), ("non_bearing", 181, True), ("bearing", 181, False)],
)
def test_a_non_bearing_wall_with_a_load_draws_a_warning(role, force, warned):
    result = audit(element("wall", role=role, factored=[{"P": f"{force} kN"}]), trace="none")
    assert [warning["field"] for warning in result["warnings"]] == ["role"] * warned
