import hashlib
import os
import zipfile

import numpy as np
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from checker.errors import InputError
from checker.readers.lab import samples as lab_samples
from checker.readers.lab.series import read_series
from checker.units import ACCELERATION, FORCE, LENGTH, TIME

CURVE = {"displacement": LENGTH, "force": FORCE}
TRACE = {"time": TIME, "acceleration": ACCELERATION}
HEADER = "Travel [mm];Force [kN]\n"


def refusal(read, *arguments, **options):
    with pytest.raises(InputError) as caught:
        read(*arguments, **options)
    assert all(problem.file.endswith("test.csv") for problem in caught.value.problems)
    return str(caught.value)


def ramp(count):
    return [f"{i};{i}.5\n" for i in range(count)]


# Each holds the points (0 mm, 0 kN), (1.5 mm, 2.25 kN) and (3 mm, 5 kN).
CURVES = {
    "plain": "displacement_mm,force_kN\n0,0\n1.5,2.25\n3,5",
    "semicolons": "Weg in mm;Kraft in kN\r\n0;0\r\n1,5;2,25\r\n3;5\r\n",
    "old Mac line ends": "s [mm]\tF [kN]\r0\t0\r1.5\t2.25\r3\t5\r",
    "doubled returns": "x (mm),P (kN)\r\r\n0,0\r\r\n1.5,2.25\r\r\n3,5\r\r\n",
    "quoted decimal commas": '"Ход, мм","Усилие, кН"\n0,0\n"1,5","2,25"\n3,5\n',
    "grouped digits": "Ugięcie / mm;Siła / N\n0;0\n1,5;2.250\n3;5 000,0\n",
    "grouped with commas": 'Travel (mm),Load (N)\n0,0\n1.5,"2,250"\n3,"5,000.0"\n',
    "spaces": "# Déplacement (mm) Effort (daN)\n 0   0\n 1,5 225\n 3   500\n",
    "aligned": "Ram travel [mm]   Ram force [kN]\n-------  ------\n0 0\n1.5 2.25\n3 5\n",
    "spaces and a row of units": "Travel Force\n(mm) (kN)\n0 0\n1.5 2.25\n3 5\n",
    "comma and space": "Travel [mm], Force [kN]\n0, 0\n1.5, 2.25\n3, 5\n",
    "symbols that are units too": "s;F\nmm;kN\n0;0\n1,5;2,25\n3;5\n",
    "wrapped cells": '"Travel\n[mm]";"Force\r\n[kN]";Remark\n0;0;"two\nlines"\n1,5;2,25;\n3;5;\n',
    "units twice or as a dash": "Travel [mm],Force [kN]\nmm,-\n0,0\n1.5,2.25\n3,5\n",
    "units alone": "mm;kN\n0;0\n1,5;2,25\n3;5\n",
    "units above names": "mm;kN\nTravel;Force\n0;0\n1,5;2,25\n3;5\n",
    "empty rows and end delimiters": "sep=;\nTravel [mm];Force [kN];\n;;\n0;0;\n\n1,5;2,25;\n;;\n3;5;\n;;\n\x1a",
    "footer": HEADER + "0;0\n1,5;2,25\n3;5\n\nMax;5\nEnd of data\n21.12.2020\n",
    "statistics under an empty column": ",Travel [mm],Force [kN]\n,0,0\n,1.5,2.25\n,3,5\nMean,1.5,2.4\nMax,3,5\n",
    "results below": HEADER + "0;0\n1,5;2,25\n3;5\n\nNo.;Peak force [kN]\n1;5\n",
    "text columns": "Stamp,Phase,Travel [mm],Force [kN]\n10:00:01,rest,0,0\n10:00:02,push,1.5,2.25\n10:00:03,,3,5\n",
    "remark in one row": "Travel [mm]\tForce [kN]\tRemark\n0\t0\tstart\n1.5\t2.25\n3\t5\n",
    "block, units in brackets, quotes": (
        'Sample : Height,"80.0",mm\nSample : Shape,Round\n\nTime,Extension,Load,Strain,Count\n(sec),(mm),(N),(mm/mm),\n'
        '"0","0","0","0","0"\n"1","1.5","2250","0.1","0"\n"2","3","5000","0.2","1"\n'
    ),
    "results above": (
        'Results\n,Maximum Force,Displacement at Maximum Force\n,(N),(mm)\n"1","5000","3"\n"2","4000","2"\n\nRaw\n\n'
        '1,Time,Displacement,Force,Compressive displacement\n,(s),(mm),(kN),(mm)\n"","0","0","0","7"\n'
        '"","1","1.5","2.25","8"\n"","2","3","5","9"\n'
    ),
    "block with no gap": (
        '"Höhe"\t80\t"mm"\n"Bereich"\t0\t50\n"Prüfer"\t"unbekannt"\n"Prüfzeit"\t"Traverse"\t"Standardweg"\t"Standardkraft"\n'
        '"s"\t"mm"\t"mm"\t"N"\n0\t700\t0\t0\n1\t701.5\t1.5e+000\t2.25e+003\n2\t703\t3\t5000\n'
    ),
}


@pytest.mark.parametrize("shape", CURVES)
def test_curve_is_read_from_every_shape(read, shape):
    columns = read(CURVES[shape]).columns
    assert columns["displacement"].tolist() == [0, 0.0015, 0.003]
    assert columns["force"].tolist() == [0, 2250, 5000]


@pytest.mark.parametrize(
    ("shape", "encoding", "header"),
    [
        ("block with no gap", "latin-1", "Standardkraft [N]"),
        ("quoted decimal commas", "cp1251", "Усилие, кН"),
        ("grouped digits", "cp1250", "Siła / N"),
        ("semicolons", "utf-16", "Kraft in kN"),
    ],
)
def test_headers_and_digest_are_the_files_own(read, shape, encoding, header):
    series = read(CURVES[shape], saved_as=encoding)
    assert series.headers["force"] == header
    assert series.sha256 == hashlib.sha256(CURVES[shape].encode(encoding)).hexdigest()


@pytest.mark.parametrize(
    ("header", "second", "reading"),
    [
        ("Time (s),Accel (g)", 1, 9.81),
        ("time_ms,acc_m_s2", 0.001, 1),
        ("t [µs],ch1 [mg]", 1e-6, 0.00981),
        ("Czas [s],Przyspieszenie [m/s²]", 1, 1),
        ("Zeit t s,a [ms⁻²]", 1, 1),
        ("Time [s],Accel (z) [ft/s^2]", 1, 0.3048),
    ],
)
def test_units_are_converted_and_signs_kept(read, header, second, reading):
    columns = read(f"{header}\n0,0\n1,-2\n", TRACE).columns
    assert (columns["time"][1], columns["acceleration"][1]) == pytest.approx((second, -2 * reading))


def test_a_load_in_pounds_is_a_force(read):
    assert read("Travel (in),Load (lbs)\n0,0\n1,1\n").columns["force"][1] == pytest.approx(4.448222)


AXES = '"Time (s)","Acceleration x (g)","Acceleration z (g)","Absolute acceleration (g)"\n0,1,2,3\n1E0,1,2,3\n'


def test_rival_columns_are_listed_with_the_mend(read):
    message = refusal(read, AXES, TRACE)
    assert '"Acceleration x (g)", "Acceleration z (g)", "Absolute acceleration (g)"' in message
    assert '"acceleration": "Acceleration x"' in message
    assert '"force": "2"' in refusal(read, "Travel [mm];Force [N];Force [N]\n0;0;0\n")
    assert "2 columns" in refusal(read, "t [s];Acceleration [g];Vertical [g]\n0;0;0\n", TRACE)


@pytest.mark.parametrize("name", ["Acceleration z", "acceleration_Z", "Acceleration z (g)", "Acceleration z [g]", "3"])
def test_a_column_is_chosen_by_header_or_number(read, name):
    assert read(AXES, TRACE, names={"acceleration": name}).columns["acceleration"].tolist() == [19.62, 19.62]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("ch1,ch2\n0,1\n5,2\n", {"time": "ch1 [ms]", "acceleration": "ch2 [g]"}),
        ("Logger 7\n0 1\n5 2\n", {"time": "1 [ms]", "acceleration": "2 (g)"}),
    ],
)
def test_the_record_supplies_units(read, text, names):
    columns = read(text, TRACE, names=names).columns
    assert (columns["time"].tolist(), columns["acceleration"].tolist()) == ([0, 0.005], [9.81, 19.62])


@pytest.mark.parametrize(
    ("text", "names", "expected"),
    [
        ("Travel;Force\n0;0\n", {}, 'row 1, "Force": the force has no unit'),
        ("Travel;Force [N];Gap [mm]\n0;0;0\n", {}, '"Travel": the displacement has no unit'),
        ("Width [mm];Force [N]\n0;0\n", {}, "no column holds the displacement"),
        ("Travel [mm];Force [kg]\n0;0\n", {}, '"kg" measures a mass, not a force'),
        ("Travel [mm];Force [V]\n0;0\n", {}, 'the unit "V" is not known'),
        ("Travel;Force [N]\nmm;kN\n0;0\n", {}, "two different units"),
        (HEADER + "0;0\n", {"force": "Force [N]"}, "two different units"),
        (HEADER + "0;0\n", {"force": "Forse"}, 'Did you mean "Force"?'),
        (HEADER + "0;0\n", {"force": "3"}, 'there is no column "3"'),
        ("0;0\n1;1\n", {"force": "1 [N]", "displacement": "1 [m]"}, "cannot hold both"),
        ("0;0\n1;1\n", {}, '"force": "2 [kN]"'),
        ('"Travel\n[mm]";Force [N]\n0;0\n1;\n2;2\n', {}, "row 4"),
        (HEADER, {}, "no samples were found"),
        ("Travel [mm],Force [kN]\n0,0,0,0\n1,5,2,25\n", {}, "decimal commas"),
        (HEADER + "1;1,250\n", {}, "could be 1250 or 1.250"),
        (HEADER + "1;1e308\n", {}, "too large"),
        (HEADER + "0;0\n1;1\n\n" + HEADER + "0;0\n1;2\n2;3\n", {}, "one test to a file"),
        (HEADER + "0;0\n1;1\nTravel 2 [mm];Force 2 [kN]\n0;0\n1;2\n", {}, "one test to a file"),
        ("No.;Peak force [N];Travel [mm]\n1;5;3\n2;5;3\n\nTravel;Force\n0;0\n3;5\n", {}, "no unit"),
        ("0;0\nERR;ERR\n" + "1;1\n" * 30, {"displacement": "1 [m]", "force": "2 [N]"}, "row 2"),
        (HEADER + "0;0\n" + "1;" * 30_000, {}, "one sample to a line"),
    ],
)
def test_doubt_is_refused(read, text, names, expected):
    assert expected in refusal(read, text, names=names)


def test_the_option_settles_only_what_the_file_leaves_open(read):
    assert read(HEADER + "1;1,250\n", decimal=",").columns["force"].tolist() == [1250]
    assert read(HEADER + "1;1,250\n", decimal=".").columns["force"].tolist() == [1_250_000]
    assert read("t [s];" + HEADER + "0,5;1;1.250\n").columns["force"].tolist() == [1_250_000]
    assert read(HEADER + "0,5;1,250\n", decimal=".").columns["force"].tolist() == [1250]


@pytest.mark.parametrize("position", [0, 1, 150, 299])
@pytest.mark.parametrize(
    "row", ["7;", ";7", "7", "7;x", "7;NaN", "nan;nan", "7;inf", "7;1e999", "7;#N/A", "7;8;9", "7x;8"]
)
def test_a_bad_row_is_refused_wherever_it_stands(read, position, row):
    lines = ramp(301)
    lines[position] = row + "\n"
    assert f"row {position + 2}" in refusal(read, HEADER + "".join(lines))


def test_a_bad_cell_is_named_by_its_column(read):
    assert 'row 3, "Force [kN]": the cell is empty' in refusal(read, HEADER + "0;0\n1;\n2;2\n")
    assert 'row 3, "Travel [mm]": "x" is not a number' in refusal(read, HEADER + "0;0\nx;1\n2;2\n")


def test_an_unclosed_quote_loses_no_sample(read):
    lines = [f"{i};{i};ok\n" for i in range(300)]
    lines[100], lines[120] = '100;100;"open\n', '120;120;shut"\n'
    assert len(read("Travel [mm];Force [N];Remark\n" + "".join(lines)).columns["force"]) == 300


@given(
    st.lists(st.floats(-1e6, 1e6), min_size=1, max_size=5),
    st.sampled_from([",", ";", "\t", " "]),
    st.sampled_from(".,"),
    st.sampled_from(["", '"']),
    st.sampled_from(["\n", "\r\n", "\n\n"]),
    st.sampled_from(["", "End of data"]),
    st.integers(1, 60),
)
def test_what_is_written_is_read_back(read, values, delimiter, mark, quote, end, footer, repeats):
    quote = '"' if delimiter == mark else quote
    values = values * repeats
    lines = [
        ("x[m]", "F[N]"),
        *((f"{i + 0.5}".replace(".", mark), repr(v).replace(".", mark)) for i, v in enumerate(values)),
    ]
    text = "".join(delimiter.join(quote + cell + quote for cell in line) + end for line in lines) + footer
    assert read(text).columns["force"].tolist() == values


def test_blocks_join_without_loss(read, monkeypatch):
    monkeypatch.setattr(lab_samples, "_BLOCK_CHARACTERS", 500)
    assert np.array_equal(read(HEADER + "".join(ramp(1000))).columns["force"], 1000 * np.arange(1000) + 500)
    assert "row 902" in refusal(read, HEADER + "".join(ramp(900)) + "1;\n" + "".join(ramp(100)))


def test_samples_past_the_limit_are_refused(read, monkeypatch):
    monkeypatch.setattr(lab_samples, "SERIES_SAMPLES", 100)
    assert len(read(HEADER + "".join(ramp(100))).columns["force"]) == 100
    assert "limit of 100" in refusal(read, HEADER + "".join(ramp(101)))


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_refused_unopened(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(InputError, match="a device or a pipe"):
        read_series(tmp_path / "pipe", CURVE)


SHEET = [["Test 4"], [], [None, "Travel", "Force"], [None, "mm", "kN"], [None, 0, "0,5"], [None, 1.125, 2.25]]


def workbook(path, *sheets, far_cell=False):
    with xlsxwriter.Workbook(path) as book:
        for rows in sheets:
            sheet = book.add_worksheet()
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        if far_cell:
            sheet.write("XFD100000", 1)
    return path


def test_a_workbook_gives_the_sheet_with_the_samples(tmp_path):
    results = [["Peak force [kN]", "Travel [mm]"], [2.25, 1.125]]
    columns = read_series(workbook(tmp_path / "a.xlsx", [], results, SHEET), CURVE, decimal=",").columns
    assert (columns["displacement"].tolist(), columns["force"].tolist()) == ([0, 0.001125], [500, 2250])


def test_unfit_workbooks_are_refused(tmp_path, monkeypatch):
    path = tmp_path / "a.xlsx"
    with pytest.raises(InputError, match="one test to a file"):
        read_series(workbook(path, SHEET, SHEET), CURVE)
    with pytest.raises(InputError, match="cells"):
        read_series(workbook(path, SHEET, far_cell=True), CURVE)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("xl/workbook.xml", "<")
    with pytest.raises(InputError, match="damaged"):
        read_series(path, CURVE)
    monkeypatch.setattr("checker.readers.formats.workbook.SERIES_BYTES", 1000)
    with pytest.raises(InputError, match="unpacked"):
        read_series(workbook(path, SHEET), CURVE)
