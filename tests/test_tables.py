"""Tables give the audit that the same case gives in YAML, or name the cell at fault."""

import datetime
import re
import subprocess
import sys

import pytest
import xlsxwriter
from hypothesis import example, given
from hypothesis import strategies as st
from support import ROOT, TYPES, audit, check, content, element, figure, run

import checker
from checker import InputError
from checker.tables import grid
from checker.tables.joined import numbers_in

BEAMS = """\
id,type,b (mm),h (m),cover (mm),exposure,fc (MPa),fy (MPa),top,bottom,stirrups
V-1,beam,300,0.5,40,interior,28,420,3Ø20,3Ø16,Ø10 @ 200 mm
V-2,beam,250,0.45,40,exposed,28,420,2Ø16,2Ø16; 2Ø12,Ø10 @ 150 mm
"""
FORCES = """\
id,combination,M (kN*m),V (kN),T (kN*m)
V-1,1.2D+1.6L,-132.5,118.4,
V-2,1.2D+1.6L,71.2,64.9,1.5
V-1,0.9D+1.0E,41.7,1250,
"""
SHARED = {"type": "beam", "cover": "40 mm", "fc": "28 MPa", "fy": "420 MPa"}
CLEAN = [
    {
        "id": "V-1",
        **SHARED,
        "b": "300 mm",
        "h": "500 mm",
        "exposure": "interior",
        "top": "3Ø20",
        "bottom": "3Ø16",
    }
    | {"stirrups": "Ø10 @ 200 mm"}
    | {
        "factored": [
            {"name": "1.2D+1.6L", "M": "-132.5 kN*m", "V": "118.4 kN"},
            {"name": "0.9D+1.0E", "M": "41.7 kN*m", "V": "1250 kN"},
        ]
    },
    {"id": "V-2", **SHARED, "b": "250 mm", "h": "450 mm", "exposure": "exposed", "top": "2Ø16"}
    | {"bottom": ["2Ø16", "2Ø12"], "stirrups": "Ø10 @ 150 mm"}
    | {"factored": [{"name": "1.2D+1.6L", "M": "71.2 kN*m", "V": "64.9 kN", "T": "1.5 kN*m"}]},
]


@pytest.fixture(scope="module")
def clean():
    return audit(*CLEAN, trace="none")["elements"]


def saved(folder, encoding="utf-8", **texts):
    for name, text in texts.items():
        (folder / f"{name}.csv").write_bytes(text.encode(encoding))
    return [folder / f"{name}.csv" for name in texts]


def audited(sources, trace="none"):
    return content(checker.audit(sources, "aci-318-14"), trace)


def refused(sources):
    with pytest.raises(InputError) as caught:
        audited(sources)
    return str(caught.value)


def rows_of(text):
    return [
        [float(c) if re.fullmatch(r"-?[0-9.]+", c) else c for c in line.split(",")]
        for line in text.splitlines()
    ]


def book(path, amend=None, at=(0, 0), **sheets):
    with xlsxwriter.Workbook(path) as made:
        for name, rows in sheets.items():
            sheet = made.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(at[0] + index, at[1], row)
        if amend:
            amend(made, sheet)
    return [path]


def with_commas(text):
    text = re.sub(r"(;-?[0-9]+)\.([0-9]+)(?=;|\n)", r"\1,\2", text.replace("; ", " | ").replace(",", ";"))
    return re.sub(r"(;-?[0-9]+)\.([0-9]+)(?=;|\n)", r"\1,\2", text).replace("1250", "1.250")


def units_below(text):
    header, rest = text.split("\n", 1)
    units = [re.search(r"\((.*)\)|$", cell)[1] or "" for cell in header.split(",")]
    return "\n".join([re.sub(r" \(.*?\)", "", header), ",".join(units), rest])


def in_spanish(text):
    words = {"id,": "Elemento,", "type": "TIPO", "beam": "Viga", "b (": "Ancho (", "cover": "Recubrimiento"}
    words |= {
        "exposure": "Exposición",
        "exposed": "Intemperie",
        "top": "Superior",
        "fc": "f'c",
        "V (": "Cortante (",
    }
    for english, spanish in (words | {"combination": "Combinación", "(kN*m)": "[KN.m]"}).items():
        text = text.replace(english, spanish)
    return text


FORMS = {
    "as it is": (str, "utf-8"),
    "marked": (str, "utf-8-sig"),
    "utf-16 with tabs": (lambda text: text.replace(",", "\t").replace("\n", "\r\n"), "utf-16"),
    "unmarked utf-16": (str, "utf-16-le"),
    "decimal commas": (with_commas, "cp1252"),
    "sep line": (lambda text: "sep=;\n" + with_commas(text), "cp1252"),
    "quoted thousands": (lambda text: text.replace("1250", '"1,250"'), "utf-8"),
    "titles and blanks": (
        lambda text: "Tower A,,\nElemento:,Vigas\n\n" + text.replace("\n", "\n,,\n"),
        "utf-8",
    ),
    "units below": (units_below, "utf-8"),
    "stray spaces": (lambda text: text.replace(",", " , ").replace("-132", "−132"), "utf-8"),
    "spanish": (in_spanish, "utf-8"),
    "header on each page": (lambda text: text.replace("V-2", text.split("\n")[0] + "\nV-2"), "utf-8"),
    "notes": (lambda text: text.replace("\n", ",ok 1.5\n").replace("ok 1.5", "Notas", 1), "utf-8"),
    "ids in another case": (
        lambda text: text.replace("V-1,0.9", "V-1 ,0.9").replace("V-2,1", "v-2,1"),
        "utf-8",
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_table_as_people_save_it(tmp_path, clean, form):
    change, encoding = FORMS[form]
    result = audited(saved(tmp_path, encoding, a=change(BEAMS), b=change(FORCES)))
    assert (result["elements"], result["warnings"]) == (clean, [])


def test_a_long_table_with_a_second_one_below(tmp_path, clean, monkeypatch):
    monkeypatch.setattr(grid, "_CHUNK", 1)
    assert audited(saved(tmp_path, both=BEAMS + FORCES))["elements"] == clean
    uneven = (
        FORCES + "V-1,U,1,1,1\n" * 9 + "V-1,U,1,5,1,1\nV-1,U,1,1\n" + "V-1,U,1,1,1\n" * 9 + "V-1,U,x,1,1\n"
    )
    told = refused(saved(tmp_path, a=BEAMS, b=uneven))
    assert re.findall(r"b.csv:([0-9]+)", told) == ["14", "25"]


@pytest.mark.parametrize("at", [(0, 0), (3, 2)])
def test_a_workbook(tmp_path, clean, at):
    assert audited(book(tmp_path / "a.xlsx", at=at, a=rows_of(BEAMS), b=rows_of(FORCES)))["elements"] == clean


def test_tables_mix_with_yaml_and_with_each_other_in_one_file(tmp_path, clean):
    shapes = {"elements": [{k: v for k, v in beam.items() if k != "factored"} for beam in CLEAN]}
    assert audited([shapes, *saved(tmp_path, b=FORCES)])["elements"] == clean
    assert audited(saved(tmp_path, both=BEAMS + "\n" + FORCES))["elements"] == clean


def test_a_sheet_named_for_a_type_needs_no_type_column(tmp_path, clean):
    untyped = BEAMS.replace("type,", "").replace("beam,", "")
    assert audited(saved(tmp_path, Vigas=untyped, b=FORCES))["elements"] == clean


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("-132.5", "-132,5", "b.csv:2: this row has more cells"),
        ("118.4", "#DIV/0!", "b.csv:2: V: the cell holds the error #DIV/0!"),
        ("118.4", "nan", "b.csv:2: V: `nan kN` is not a finite|b.csv:2: V: `nan` is not a finite"),
        ("118.4", "1_0", "b.csv:2: V: unknown unit"),
        ("118.4", "118.4 mm", "b.csv:2: V: `mm` has the wrong dimension"),
        ("118.4", '"118.4', "b.csv:2: a quote that opens a cell"),
        ("1250", '"1,250"\nV-1,U,"0,5",1', "b.csv:4: V: `1,250` can be read two ways"),
        ("V (kN)", "V", "b.csv:1: V: this column has no unit"),
        ("V (kN)", "V (kN*m)", "b.csv:1: V: `kN\\*m` has the wrong dimension"),
        ("T (kN*m)", "Tors (kN*m)", "b.csv:1: Tors: unknown field for the type beam"),
        ("T (kN*m)", "", "b.csv:1: a column has values and no header"),
        ("T (kN*m)", "Momento (kN*m)", "Momento: is the same field as `M`"),
        ("V-2,1.2", "V-22,1.2", "b.csv:3: id: the case has no element `V-22`. Did you mean `V-2`"),
        ("V-2,1.2", ",1.2", "b.csv:3: id: this row names no element"),
        ("id,combination", "x,combination", "b.csv:1: this table has no `id` column"),
        ("V-2,beam", "V-1,beam", "a.csv:3: id: duplicate id `V-1`"),
        ("V-2,beam", "V-2,beem", "a.csv:3: type: unknown element type `beem`"),
        ("b (mm)", "Carga (kN)", "a.csv:1: Carga: unknown field"),
        ("b (mm)", "b", "a.csv:1: b: this column has no unit"),
        ("250,0.45", "-250,0.45", "a.csv:3: V-2: b: `-250 mm` must be greater than zero"),
        ("0.45,40", "0.45,140", "a.csv:3: V-2: cover: leaves no room"),
    ],
)
def test_a_fault_is_told_at_its_line(tmp_path, old, new, told):
    assert re.search(told, refused(saved(tmp_path, a=BEAMS.replace(old, new), b=FORCES.replace(old, new))))


def test_semicolons_with_no_other_decimals_leave_a_point_ambiguous(tmp_path):
    forces = "id;M (kN*m);V (kN)\nV-1;1.250;30\n"
    assert "b.csv:2: M: `1.250` can be read two ways" in refused(saved(tmp_path, a=BEAMS, b=forces))


def test_a_workbooks_own_numbers_are_never_ambiguous(tmp_path):
    forces = [["id", "M (kN*m)", "V (kN)"], ["V-1", -1.255, "0,5"]]
    result = audited(book(tmp_path / "a.xlsx", a=rows_of(BEAMS), b=forces))
    demands = [figure(check(result, f"beam.{name}", "V-1"), "demand", unit) for name, unit in DEMANDS]
    assert demands == pytest.approx([1.255, 0.5])


DEMANDS = [("flexure", "kN*m"), ("shear", "kN")]


@pytest.mark.parametrize(
    ("write", "told"),
    [
        (
            lambda book, sheet: sheet.write_formula("E2", "=1/0", None, "#DIV/0!"),
            "[b]:E2: T: the cell holds the error",
        ),
        (
            lambda book, sheet: sheet.write_formula("E2", "=D2*2"),
            "[b]:E2: T: the cell's formula has no stored value",
        ),
        (
            lambda book, sheet: sheet.write_formula("E2", "=D2*2", None, ""),
            "[b]:E2: T: the cell's formula has no",
        ),
        (
            lambda book, sheet: sheet.write(
                "C3", datetime.date(2024, 5, 1), book.add_format({"num_format": "d/m"})
            ),
            "[b]:C3: M: the cell has become a date",
        ),
        (lambda book, sheet: sheet.write("XFD1048576", 1), "[b]: has more than 500 columns"),
        (lambda book, sheet: sheet.write("CZ1048576", 1), "[b]: spans more than"),
    ],
)
def test_a_cell_with_no_value_is_never_zero(tmp_path, write, told):
    assert told in refused(book(tmp_path / "a.xlsx", write, a=rows_of(BEAMS), b=rows_of(FORCES)))


def test_stored_formulas_and_merged_cells_are_read_and_hidden_sheets_told(tmp_path, clean):
    def amend(made, sheet):
        sheet.write_formula("D2", "=59.2*2", None, 118.4)
        sheet.merge_range("B2:B3", "1.2D+1.6L")
        made.get_worksheet_by_name("old").hide()

    result = audited(
        book(tmp_path / "a.xlsx", amend, a=rows_of(BEAMS), old=rows_of(FORCES), b=rows_of(FORCES))
    )
    assert result["elements"] == clean
    assert [w["message"] for w in result["warnings"]] == ["this sheet is hidden, so it was not read."]


def test_a_percentage_is_read_as_it_is_shown(tmp_path):
    def amend(made, sheet):
        sheet.write("C2", 0.35, made.add_format({"num_format": "0.0%"}))

    sample = [["id", "type", "passing_200"], ["S", "soil_sample"]]
    assert "C2: S: passing_200: is a pure number. Remove `%`" in refused(
        book(tmp_path / "a.xlsx", amend, a=sample)
    )


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (b"", "no header row"),
        (b"a,b\n1,2\n", "no header row"),
        (b"id,type\n", "has no rows"),
        (b"PK\x03\x04broken", "not a sound .xlsx"),
        (b"\xd0\xcf\x11\xe0old", "Save it as .xlsx"),
        (b"\x89PNG\x00\x01\x02" + bytes(range(65, 99)), "not a text file"),
    ],
)
def test_a_file_with_no_table_is_refused(tmp_path, content, told):
    (tmp_path / "a.xlsx").write_bytes(content)
    assert told in refused([tmp_path / "a.xlsx"])


def test_sections_with_their_fields_and_forces_in_one_table(tmp_path):
    table = """\
id,section,top,stirrups (cm),M (kN*m),V (kN)
E,left,3Ø20,Ø10 @ 10,-100,90
E,left,,,30,95
E,middle,2Ø12,Ø10 @ 20,80,20
"""
    left = {"id": "left", "top": "3Ø20", "stirrups": "Ø10 @ 100 mm"}
    left["factored"] = [{"M": "-100 kN*m", "V": "90 kN"}, {"M": "30 kN*m", "V": "95 kN"}]
    middle = {"id": "middle", "top": "2Ø12", "factored": [{"M": "80 kN*m", "V": "20 kN"}]}
    beam = element("beam", without=["factored"])
    expected = audit(beam | {"sections": [left, middle]}, trace="none")["elements"]
    assert audited([{"elements": [beam]}, *saved(tmp_path, a=table)])["elements"] == expected
    assert "would be lost" in refused([{"elements": [beam]}, *saved(tmp_path, a=table + "E,,,,500,1\n")])
    assert "a.csv:3: top: differs from" in refused(
        [{"elements": [beam]}, *saved(tmp_path, a=table.replace("left,,", "left,2Ø20,"))]
    )


def test_sets_and_load_cases(tmp_path):
    bare = {"elements": [element("footing", without=["factored", "service"])]}
    sets = "id,estado,combination,P (kN)\nE,Servicio,S1,700\nE,Mayoradas,U1,960\n"
    assert (
        audited([bare, *saved(tmp_path, a=sets)])["elements"]
        == audit(element("footing"), trace="none")["elements"]
    )
    loads = {"D": {"P": "500 kN"}, "Ex": {"P": "50 kN", "My": "30 kN*m"}}
    expected = audit(bare["elements"][0] | {"loads": loads}, trace="none")["elements"]
    cases = "id,load,P (kN),My (kN*m)\nE,D,500,\nE,Ex,50,30\n"
    assert audited([bare, *saved(tmp_path, a=cases)])["elements"] == expected
    unsaid = audited([bare, *saved(tmp_path, a="id,P (kN)\nE,700\n")])
    assert (unsaid["verdict"], "taken as factored" in unsaid["warnings"][0]["message"]) == (
        "incomplete",
        True,
    )


def test_records_take_a_row_each(tmp_path):
    holes = [{"x": "600 mm", "y": "0 mm", "size_x": "200 mm", "size_y": "300 mm"}]
    holes.append(holes[0] | {"x": "-900 mm"})
    table = "id,openings.x (mm),openings.y (mm),openings.size_x (cm),openings.size_y (mm)\n"
    table += "E,600,0,20,300\nE,-900,0,20,300\n"
    joint = element("slab_column", without=["openings", "has_openings"])
    expected = audit(joint | {"openings": holes}, trace="none")["elements"]
    assert audited([{"elements": [joint]}, *saved(tmp_path, a=table)])["elements"] == expected


@pytest.mark.parametrize(
    "table",
    [
        "id;fuente;declarado;valor;unidad;tolerancia\ne;CYPECAD;As_required;7,50;cm2;2 %\n"
        "e;CYPECAD;beam.shear.verdict;Cumple;;2 %\n",
        "id,by,tolerance (%),As_required (cm2),beam.shear.verdict\nE,CYPECAD,2,7.50,pass\n",
    ],
)
def test_claims_long_and_wide(tmp_path, table):
    values = {"As_required": "7.50 cm2", "beam.shear.verdict": "pass"}
    expected = audit(element("beam", claims=[{"by": "CYPECAD", "tolerance": "2 %", "values": values}]))
    found = audited([{"elements": [element("beam")]}, *saved(tmp_path, a=table)])
    assert found["elements"][0]["claims"] == expected["elements"][0]["claims"] != []


@pytest.mark.parametrize("kind", TYPES)
@pytest.mark.parametrize("lang", ["en", "es"])
def test_a_new_workbook_audits_as_its_types_specimen(tmp_path, kind, lang):
    assert run("new", kind, "-o", tmp_path / "a.xlsx", "--lang", lang).exit_code == 0
    found = checker.audit(tmp_path / "a.xlsx").to_dict(trace="none")
    expected = audit(element(kind, id=found["elements"][0]["id"]), code=found["code"], trace="none")
    assert (found["elements"], found["warnings"]) == (expected["elements"], expected["warnings"])


def test_a_yaml_case_imports_nothing_for_tables():
    script = "import sys, checker.cli; checker.audit('cases/cosaalt-beam.yaml'); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert not re.search("checker.tables|calamine|xlsxwriter", modules.stdout)


@pytest.mark.parametrize("block", [1, 2, 5])
def test_a_column_reads_the_same_in_blocks_of_any_size(tmp_path, monkeypatch, block):
    (tmp_path / "forces.csv").write_text(
        "id,combination,M (kN*m),V (kN)\nE,U1,,50\nE,U2,120.5,\nE,U3,-30,75\nE,U4,,\nE,U5,8,\n"
    )
    case = [{"elements": [element("beam", without=("factored",))]}, tmp_path / "forces.csv"]
    whole = checker.audit(case, "nsr-10").to_dict()
    monkeypatch.setattr("checker.tables.joined._BLOCK", block)
    assert checker.audit(case, "nsr-10").to_dict() == whole


@given(st.lists(st.from_regex(r"[+-]?[0-9]{0,9}\.?[0-9]{0,9}(e-?[0-9])?", fullmatch=True), min_size=1))
@example(["-0", "0.1", "999999999999999", "9007199254740993", ".123456789012345", "", "5."])
@example(["1.2.3"])
@example(["1-2"])
@example(["-"])
def test_a_column_of_numbers_is_what_python_reads_in_each_cell(cells):
    try:
        expected = [float(cell or "nan") for cell in cells]
    except ValueError:
        with pytest.raises(ValueError, match="could not convert"):
            numbers_in(grid.APART.join(cells))
    else:
        assert list(map(repr, numbers_in(grid.APART.join(cells)).tolist())) == list(map(repr, expected))


@given(st.lists(st.text("a1é ¦", max_size=6), min_size=1, max_size=5), st.integers(1, 3))
@example(["a¦é", "¦1"], 2)
@example(["a¦é¦", "1"], 2)
def test_plain_text_splits_into_the_columns_that_its_rows_have(lines, width):
    rows = [line.split("¦") for line in lines]
    even = {len(row) for row in rows} == {width}
    expected = list(map(grid.APART.join, zip(*rows, strict=True))) if even else None
    assert grid.Unquoted("\n".join(lines), "¦").columns(width) == expected
