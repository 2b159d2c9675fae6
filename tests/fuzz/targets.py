"""What is fuzzed. A target takes any bytes, and may end only in a result or in an error meant for a user."""

import io
import math
import re
import shutil
import zipfile
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from unittest import mock

import xlsxwriter

from checker.errors import InputError, Unreadable
from checker.formula.evaluator import constant, constants
from checker.formula.parser import parse
from checker.formula.printer import plain
from checker.formula.tree import FormulaError
from checker.messages import LANGUAGES, render
from checker.pipeline import run
from checker.proof.lint import lint
from checker.read.bars import parse_bars
from checker.read.case import read_case
from checker.report import formats
from checker.report.view import View
from checker.rulebook.combinations import parse_combination
from checker.rulebook.compiler import compile_formulas
from checker.rulebook.library import Library, shipped_library
from checker.sources import open_files
from checker.tables import grid
from checker.units import KINDS, UNITS, is_quantity, parse_quantity

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
APART = b"\n=====\n"  # between the files of one input
PARTS = ("xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/workbook.xml", "xl/styles.xml")

BEAMS = """\
id,type,b (mm),h (mm),cover (mm),fc (MPa),fy (MPa),top,bottom,stirrups,section,combination,M (kN*m),V (kN)
V1,beam,300,500,40,28,420,3Ø20; 2Ø16,[3Ø16],Ø10 @ 200 mm,left,U1,-80.5,60
V1,beam,300,500,40,28,420,2Ø20,3Ø16,Ø10 @ 200 mm,mid,U1,75,0
"""
SCHEDULE = "id,type,label,b (mm),h (mm),fc (MPa),fy (MPa),bottom\nV1,beam,B1,300,500,28,420,3Ø16\n"
EXPORT = """\
TABLE:  Element Forces - Beams
Story,Beam,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
L1,B1,U1,Combination,Max,0,1,20.5,0,0,0,-30
L1,B1,U1,Combination,Min,0,1,20.5,0,0,0,30
"""
KEYED = """\
TABLE:  "PROGRAM CONTROL"
   ProgramName=SAP2000   CurrUnits="KN, m, C"
TABLE:  "ELEMENT FORCES - FRAMES"
   Frame=B1   Station=0   OutputCase=U1   CaseType=Combination   P=0   V2=5   V3=0 _
   T=0   M2=0   M3=-12.5
"""


def _told(error):
    causes = [p.cause for p in error.problems] if isinstance(error, InputError) else [error.cause]
    assert causes
    assert all(render(cause, lang) for cause in causes for lang in LANGUAGES)


def _text(data):
    return data.decode("utf-8", "replace")


def formula(data, _):
    text = _text(data)
    for read in (constant, constants, lambda text: parse_combination(text, ["D", "L", "Lr", "E"])):
        with suppress(FormulaError):
            read(text)
    with suppress(FormulaError):
        plain(parse(text))
        with suppress(InputError):
            compile_formulas(_small_type(), [], [text])


@cache
def _small_type():
    beam = shipped_library().types["beam"]
    fields = {name: beam.fields[name] for name in ("b", "h", "fc", "top", "stirrups")}
    return replace(beam, fields=fields, actions={}, limits=(), cautions=())


def quantity(data, _):
    is_quantity(_text(data))
    for kind in ("length", "moment", "stress"):
        try:
            assert math.isfinite(parse_quantity(_text(data), KINDS[kind], {"length": UNITS["cm"]}))
        except Unreadable as error:
            _told(error)


def bars(data, _):
    for implied in ({}, {"length": UNITS["mm"]}):
        try:
            found = parse_bars(_text(data), ["counted", "spaced", "area", "size"], {4: (12.7, 129)}, implied)
        except Unreadable as error:
            _told(error)
        else:
            assert 0 <= found.area < math.inf


def _audit(paths):
    """Every type is read, but only beams are audited: the others would take all the time from the reader."""
    library, problems = shipped_library(), []
    try:
        read = read_case(open_files(paths, library, problems), library.code_for("aci-318-14", ()), problems)
        if problems:
            raise InputError(problems)
        if all(element.type.name == "beam" for element in read.elements):
            run(paths, "aci-318-14", library).to_dict(trace="none")
    except InputError as error:
        _told(error)


def _saved(folder, names, data):
    paths = []
    for name, content in zip(names, data.split(APART), strict=False):
        paths.append(path := folder / name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return paths


def case(data, folder):
    _audit(_saved(folder, ["case.yaml"], data))


def csv(data, folder):
    """Half the inputs are read in tiny blocks, as only the blocks after the first are split all at once."""
    with mock.patch.object(grid, "_CHUNK", 1 if len(data) % 2 else grid._CHUNK):
        _audit(_saved(folder, ["a.csv", "b.csv"], data))


@cache
def _workbook():
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True, "strings_to_numbers": True}) as book:
        sheet = book.add_worksheet("beams")
        for row, line in enumerate(BEAMS.splitlines()):
            sheet.write_row(row, 0, line.split(","))
        sheet.merge_range("A2:A3", "V1")
        sheet.write_formula("C2", "=100*3", None, 300)
        sheet.write("P1", "notes")
        sheet.write("P2", 0.35, book.add_format({"num_format": "0.0%"}))
        sheet.write("P3", 45000, book.add_format({"num_format": "dd/mm/yyyy"}))
    with zipfile.ZipFile(stream) as archive:
        return {
            name: archive.read(name) for name in archive.namelist() if re.search("rels|Types|xl/[sw]", name)
        }


def zipped(replaced):
    """A small workbook with these parts replaced."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in (_workbook() | replaced).items():
            archive.writestr(name, content)
    return stream.getvalue()


def xlsx(data, folder):
    """Changed bytes fail a zip's checksums, so an input is either a whole archive or one part of it."""
    if data and not data.startswith(b"PK"):
        data = zipped({PARTS[data[0] % len(PARTS)]: data[1:]})
    (folder / "book.xlsx").write_bytes(data)
    _audit([folder / "book.xlsx"])


def bare_data(folder):
    """Cumple's data without its rules and codes, which take seconds to read."""
    if not (folder / "data").is_dir():
        (folder / "data" / "rules").mkdir(parents=True)
        for name in ("catalogue.yaml", "slips.yaml"):
            shutil.copy(ROOT / "rules" / name, folder / "data" / "rules")
    return folder / "data"


def office(folder, data):
    """An office's type, rules and code."""
    shutil.rmtree(folder / "office", ignore_errors=True)
    _saved(folder / "office", ["type.yaml", "own/rules.yaml", "code.yaml"], data)
    return folder / "office"


def rules(data, folder):
    try:
        library = Library(office(folder, data), bare_data(folder))
        library.manifest("own")
        if errors := lint(library).errors:
            _told(InputError(errors))
        elements = [{"id": name, "type": name, **kind.specimen} for name, kind in library.types.items()]
        audit = run([{"elements": elements}], "own", library)
        for form in ("text", "html", "json"):
            list(formats.audit_in(form, View(audit, "si", audit.code.dialect("es"), "all")))
    except InputError as error:
        _told(error)


def _lines(text):
    return [line.strip().encode() for line in text.split("|")]


def seeds(name):
    if name == "case":
        aliased = (
            "units: {length: cm}\nelements:\n- &a {id: A, type: beam, b: 30, top: [3Ø12]}\n- {<<: *a, id: B}"
        )
        return [aliased.encode(), *(path.read_bytes() for path in sorted(ROOT.glob("cases/*.yaml")))]
    if name == "csv":
        texts = [
            BEAMS,
            BEAMS.replace(";", "|").replace(",", ";").replace(".", ","),
            BEAMS.replace("V1", '"V 1"'),
        ]
        texts += [SCHEDULE + APART.decode() + export for export in (EXPORT, KEYED)]
        return [*map(str.encode, texts), *(path.read_bytes() for path in ROOT.glob("docs/examples/*.csv"))]
    if name == "xlsx":
        return [zipped({}), *(bytes([index]) + _workbook()[part] for index, part in enumerate(PARTS))]
    if name == "rules":
        return [(HERE / "office.txt").read_bytes()]
    return _lines(
        {
            "formula": "0.17 * root(fc, MPa) * b * h | if(b > 3 cm and not given(h), -b^2, sum(top.area)) | "
            'interpolate(2, [1, 3], before(join([1], steps([1, 2])))) | sin(30 deg)^(1/3) | "a" == "a" | '
            "1.2D + 1.6(L or Lr) ± 0,3E",
            "quantity": "39,15 kN*m | 1 250.5 mm | 11'-2 1/2\" | 2.1e2 kgf/cm² | 1.234.567,8 | -.5 tonf-m",
            "bars": '2Ø12 + 2#4 | E Ø6 c/0.20 | Ø1/2" @ 6 in | 6,5 cm2 | 3 varillas No. 4 | fi 1.2 cm a 15',
        }[name]
    )


TARGETS = {target.__name__: target for target in (formula, quantity, bars, case, csv, xlsx, rules)}
