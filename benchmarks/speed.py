"""Cumple, its peers and plain numpy side by side: python benchmarks/speed.py [--tenfold]."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

import by_numpy
import numpy as np
import peers
import tower
from tabulate import tabulate

import checker

CODE = "aci-318-14"
TURNS = 5
Row = tuple[str, str, str, str]


class Run(NamedTuple):
    seconds: float
    megabytes: float
    computing: float  # seconds outside the operating system

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


# A child inherits its parent's peak memory, so a small process stands between this one and the command.
_MEASURE = """import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - start, used.ru_maxrss / 1024, used.ru_utime)
sys.exit(status not in (0, 1, 3))"""


def process(*arguments: object, store: object = "off") -> Run:
    """A new interpreter, with its bytecode cached as an installed copy's is."""
    command = [sys.executable, "-c", _MEASURE, sys.executable, *map(str, arguments)]
    environment = {name: text for name, text in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    environment["CUMPLE_CACHE"] = str(store)
    return Run(*map(float, subprocess.check_output(command, env=environment).split()))


def audit(made: tower.Tower) -> Run:
    store = Path(made.files[0]).with_name("store")
    return process("-m", "checker", "check", *made.files, "--code", CODE, "--quiet", store=store)


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def a_case(peer: Callable[..., int], made: tower.Tower, count: int, **options: bool) -> float:
    """Seconds for each load case of the first members."""
    start = time.perf_counter()
    cases = peer(made, count, **options)
    return (time.perf_counter() - start) / cases


def middle(runs: Sequence[Run]) -> Run:
    return Run(*np.median(runs, axis=0))


def spread(ratios: Sequence[float], form: str) -> tuple[str, str]:
    low, ratio, high = (format(x, form) for x in np.percentile(ratios, [25, 50, 75]))
    return ratio, f"({low} to {high})"


def against(work: str, made: tower.Tower, others: Mapping[str, Callable[[], float]]) -> Iterator[Row]:
    """The machine's speed may wander, so they take turns. The first pays for imports and is dropped."""
    turns = [(audit(made), {name: each() for name, each in others.items()}) for _ in range(1 + TURNS)][1:]
    for name in others:
        each = float(f"{np.median([times[name] for _, times in turns]) * 1e3:.3g}")
        rate, quartiles = spread([times[name] * made.rows / run.seconds for run, times in turns], ",.1f")
        ours = middle([run for run, _ in turns])
        yield work, str(ours), f"{name}: {each:g} ms a case", f"{rate} times its rate {quartiles}"


def in_turns(work: str, name: str, turns: list[tuple[float, float]]) -> Row:
    ours, theirs = np.median(turns, axis=0)
    ratio, quartiles = spread([a / b for a, b in turns], ".1f")
    return work, f"{ours:.2f} s", f"{name}: {theirs:.3f} s", f"{ratio} times its time {quartiles}"


def evaluation(made: tower.Tower) -> Row:
    """The timing stands only if both calculations give the same ratios."""
    plainly, turns = partial(by_numpy.ratios, made.members, made.forces), []
    for _ in range(9):
        audited = checker.audit(made.files, CODE)
        expected = plainly()  # so that numpy is timed in memory that it has had already, which is quicker
        plain = seconds(plainly)
        turns.append((seconds(partial(getattr, audited, "summary")), plain))
    found = [{c.check.id: c.ratio or 0.0 for c in element.checks} for element in audited.elements]
    assert expected.keys() == {check for ratios in found for check, ratio in ratios.items() if ratio}
    for check, ratios in expected.items():
        np.testing.assert_allclose([ratio[check] for ratio in found], ratios, rtol=1e-6, err_msg=check)
    return in_turns("Evaluation alone", "numpy", turns)


def one_element(work: str, arguments: list[object], store: object) -> Row:
    """The full report, with every trace."""
    audited = partial(process, "-m", "checker", "check", *arguments, store=store)
    turns = [(audited().seconds, process("-c", "import numpy").seconds) for _ in range(21)]
    return in_turns(work, "`import numpy`", turns)


def side_by_side(folder: Path) -> Iterator[Row]:
    beams = tower.beams(folder, 10_000, 100)
    mento = partial(a_case, peers.by_mento, beams, 3)
    yield from against(
        "10,000 beams × 100 rows",
        beams,
        {
            "mento, `check`": partial(mento, tables=True),
            "mento, `*_check_results`": partial(mento, tables=False),
        },
    )
    yield evaluation(beams)
    columns = tower.columns(folder, 1000, 50)
    fibres = partial(a_case, peers.by_structuralcodes, columns, 2)
    yield from against(
        "1,000 columns × 50 rows",
        columns,
        {
            "structuralcodes, axis found": partial(fibres, aligned=True),
            "structuralcodes, one solve": partial(fibres, aligned=False),
        },
    )
    footings = tower.footings(folder, 2000, 50)
    yield from against(
        "2,000 footings × 50 rows",
        footings,
        {
            "the columns": lambda: audit(columns).seconds / columns.rows,
            "FoundationDesign": partial(a_case, peers.by_foundationdesign, footings, 1),
        },
    )
    for kind in ("beam", "column", "footing", "retaining_wall"):
        process("-m", "checker", "new", kind, "-o", case := folder / f"{kind}.yaml")
        yield one_element(f"One {kind}, from YAML", [case], folder / "store")
    tables = [*tower.beams(folder, 1, 1).files, "--code", CODE]
    yield one_element("One beam, from two CSV files", tables, folder / "store")
    yield one_element("The same, with no store", tables, "off")


def amid(small: tower.Tower, large: tower.Tower) -> tuple[Run, Run]:
    """The mean of ten small runs around a large one. They last as long, so they meet the same slow spells."""
    runs = [audit(made) for made in (*[small] * 5, large, *[small] * 5)]
    whole = runs.pop(5)
    return Run(*np.mean(runs, axis=0)), whole


def tenfold(folder: Path) -> Iterator[Row]:
    for make, count, each in (
        (tower.beams, 10_000, 100),
        (tower.columns, 1000, 50),
        (tower.footings, 2000, 50),
    ):
        small, large = make(folder, count, each), make(folder, 10 * count, each)
        audit(small)
        tenths, wholes = zip(*[amid(small, large) for _ in range(3)], strict=True)
        longer, larger, computing = np.median(np.divide(wholes, tenths), axis=0)
        work, growth = (
            f"{10 * count:,} {make.__name__} × {each} rows",
            f"time × {longer:.1f} (user time × {computing:.1f}), memory × {larger:.1f}",
        )
        yield work, str(middle(wholes)), f"a tenth: {middle(tenths)}", growth


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        rows = list((tenfold if "--tenfold" in sys.argv else side_by_side)(Path(name)))
    print(tabulate(rows, ["Work", "Cumple", "Beside it", "Cumple has"], "github"))
