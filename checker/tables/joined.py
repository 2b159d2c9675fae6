"""A column kept as one string, to its cells. A block at a time, as millions of strings at once are slow."""

from collections.abc import Iterator
from itertools import chain

import numpy as np

from checker.formula.arrays import Floats
from checker.tables.grid import APART

_BLOCK = 1 << 16  # characters
_EXACT = 15  # a float holds this many digits and their power of ten exactly, so their quotient is the nearest
_POWERS = np.array([10**n for n in range(_EXACT + 1)], dtype=float)


def _blocks(joined: str) -> Iterator[str]:
    start = 0
    while (end := joined.find(APART, start + _BLOCK)) >= 0:
        yield joined[start:end]
        start = end + 1
    yield joined[start:]


def texts_in(joined: str) -> Iterator[str]:
    return chain.from_iterable(block.split(APART) for block in _blocks(joined))


def numbers_in(joined: str) -> Floats:
    """What `float` gives for each cell, or raises. An empty one is NaN."""
    return np.concatenate([_numbers(block) for block in _blocks(joined)])


def _numbers(block: str) -> Floats:
    """Cells like `-113.55` are read side by side, a character at a time, and the others by `float`."""
    signs = np.frombuffer((block + APART).encode(), np.uint8)
    ends = np.flatnonzero(signs == ord(APART))
    starts = np.append(0, ends[:-1] + 1)
    negative = signs[starts] == ord("-")
    starts += negative
    whole = np.zeros(len(ends))
    digits, places, points = np.zeros((3, len(ends)), np.uint8)
    for offset in range(min(int((ends - starts).max()), _EXACT)):
        sign = signs.take(np.minimum(starts + offset, ends))
        figure = sign - np.uint8(ord("0"))
        is_digit = figure < 10
        whole *= is_digit * np.uint8(9) + np.uint8(1)
        whole += figure * is_digit
        digits += is_digit
        places += is_digit & (points > 0)
        points += sign == ord(".")
    values: Floats = whole / _POWERS.take(places) * (1 - 2.0 * negative)
    others = np.flatnonzero((digits == 0) | (points > 1) | (digits + points != ends - starts))
    if len(others):
        cells = block.split(APART)
        values[others] = [float(cells[index] or "nan") for index in others.tolist()]
    return values
