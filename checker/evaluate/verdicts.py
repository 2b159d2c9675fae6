"""One check over every row, reduced to the governing combination of each section."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from checker.evaluate.frame import Frame
from checker.formula.arrays import TOLERANCE, Flags, Floats, Indices, has_unknown, scalars
from checker.formula.evaluator import Column
from checker.read.answers import Answer
from checker.rulebook.program import ACTION, SECTION, Check

# From least to most serious: a section takes the most serious verdict among its combinations.
VERDICTS = ("not_applicable", "pass", "manual", "missing_data", "fail")
NOT_APPLICABLE, PASS, MANUAL, MISSING, FAIL = range(len(VERDICTS))

COMPARED = -1  # in `outcome`: no condition held, so demand and capacity decided

# One figure orders a section's rows. A comparison that passes scores its ratio, and one that fails scores
# _FAILING times its ratio. Any other row scores as below, which is also the most that each verdict can.
_SCORES = np.array([-1e300, 1.5, 2.0, 3.0, np.finfo(float).max])
_FAILING = 4.0
_LOWEST_RATIO = -1e299


@dataclass(frozen=True)
class Judgement:
    """Arrays with one entry for each section."""

    check: Check
    frame: Frame
    action: Indices  # the governing row of the frame's actions
    verdict: Indices
    outcome: Indices  # the first of the check's outcomes whose condition holds or is unknown
    undecided: Flags  # that condition, or a side, is unknown
    demand: Floats
    capacity: Floats
    ratio: Floats
    reported: Flags  # the audit lists the check for this section
    answers: Mapping[int, Answer] = field(default_factory=dict)  # those that set a section's verdict


def judge(check: Check, frame: Frame) -> Judgement:
    conditions: list[Column] = []
    left_open = True  # some row may get past the conditions so far
    for entry in check.outcomes:
        conditions.append(frame.evaluate(entry.when))
        if not (left_open := bool((scalars(conditions[-1].data) == 0).any())):
            break
    sides = [frame.evaluate(side) for side in check.sides] if check.sides and left_open else []
    # A condition that holds in no row is dropped, so it does not make the rows finer.
    live = {index: c for index, c in enumerate(conditions) if (scalars(c.data) != 0).any()}
    if len(live) == 1 and not left_open and (scalars(conditions[-1].data) == 1).all():
        return _alike(check, frame, len(conditions) - 1)
    level, score = _scores(check, frame, live, sides)
    rows = _governing(score, frame.section_starts(level)) if level > SECTION else np.arange(len(score))
    score, action = score[rows], rows if level == ACTION else frame.first_actions(level)[rows]
    at = cache(lambda coarser: rows if coarser == level else frame.index(coarser, action))

    def governing(column: Column) -> Floats:
        return scalars(column.data).take(at(column.level))

    outcome = np.full(len(rows), COMPARED, dtype=np.intp)
    for index, condition in reversed(live.items()):
        outcome[governing(condition) != 0] = index
    nothing = np.full(len(rows), np.nan)
    demand, capacity = [np.where(outcome == COMPARED, governing(s), np.nan) for s in sides] or [nothing] * 2
    undecided = (outcome == COMPARED) & bool(sides) & (score == _SCORES[MISSING])
    for index, condition in live.items():
        undecided |= (outcome == index) & np.isnan(governing(condition))
    verdict = np.searchsorted(_SCORES, score)
    ratio = np.where(verdict == FAIL, score / _FAILING, score)
    has_ratio = (outcome == COMPARED) & (verdict != MISSING) & (score != _SCORES[FAIL])
    return Judgement(
        check,
        frame,
        action,
        verdict,
        outcome,
        undecided,
        demand,
        capacity,
        np.where(has_ratio, ratio, np.nan),
        _reported(check, frame, (outcome != 0) | undecided, score),
    )


def _reported(check: Check, frame: Frame, concerned: Flags, score: Floats) -> Flags:
    """`concerned` are the sections that an optional check's first outcome did not dismiss."""
    reported = concerned | (not check.optional)
    if check.once and len(frame.sections.elements) < len(score):
        starts, chosen = np.flatnonzero(np.diff(frame.sections.owners, prepend=-1)), np.zeros_like(reported)
        chosen[_governing(np.where(reported, score, -np.inf), starts)] = True
        reported &= chosen
    return reported


def _alike(check: Check, frame: Frame, index: int) -> Judgement:
    """Most checks end on one and the same outcome in every row."""
    action = frame.first_actions(SECTION)
    count, nothing = len(action), np.broadcast_to(np.nan, len(action))
    verdict = np.full(count, VERDICTS.index(check.outcomes[index].verdict))
    reported = _reported(check, frame, np.full(count, index > 0), _SCORES[verdict])
    undecided = np.zeros(count, dtype=bool)
    outcome = np.full(count, index)
    return Judgement(check, frame, action, verdict, outcome, undecided, nothing, nothing, nothing, reported)


def _scores(
    check: Check, frame: Frame, conditions: dict[int, Column], sides: Sequence[Column]
) -> tuple[int, Floats]:
    """Each row's score. The rows are made finer only when a condition needs it."""
    level = max([SECTION, *(side.level for side in sides)])
    if sides:
        score = _compared(*(scalars(frame.over(side, level)) for side in sides))
    else:
        score = np.full(frame.size(level), _SCORES[MISSING])
    for index, condition in reversed(conditions.items()):
        if condition.level > level:
            level, score = condition.level, scalars(frame.lift(Column(level, score), condition.level))
        holds = scalars(frame.over(condition, level))
        np.putmask(score, holds == 1, _SCORES[VERDICTS.index(check.outcomes[index].verdict)])
        if has_unknown(scalars(condition.data)):
            np.putmask(score, np.isnan(holds), _SCORES[MISSING])
    return level, score


def _compared(demand: Floats, capacity: Floats) -> Floats:
    """Each row's score. A capacity of nothing passes a demand of nothing, and a negative one never passes."""
    with np.errstate(all="ignore"):
        score = demand / capacity
        passing = (score >= _LOWEST_RATIO) & (score <= 1) & (capacity > 0) & (capacity < np.inf)
        others = np.flatnonzero(~passing)
        ratio, demand, capacity = score[others], demand[others], capacity[others]
        compared = np.where(ratio > 1 + TOLERANCE, ratio * _FAILING, np.clip(ratio, _LOWEST_RATIO, 1.0))
    sound = (np.abs(ratio) <= _SCORES[FAIL] / _FAILING) & (capacity > 0) & (capacity < np.inf)
    settled = np.where((capacity >= 0) & (demand <= 0), 0.0, _SCORES[FAIL])
    odd = np.where(np.isfinite(demand) & np.isfinite(capacity), settled, _SCORES[MISSING])
    score[others] = np.where(sound, compared, odd)
    return score


def _governing(score: Floats, starts: Indices) -> Indices:
    """In each section, the first row whose score is the highest but for rounding."""
    top = np.maximum.reduceat(score, starts)
    enough, counts = top - 1e-11 * np.abs(top), np.diff(starts, append=len(score))
    if (counts == counts[0]).all():
        first: Indices = (score.reshape(len(starts), -1) >= enough[:, None]).argmax(axis=1)
        return starts + first
    leading = np.flatnonzero(score >= np.repeat(enough, counts))
    return leading[np.searchsorted(leading, starts)]
