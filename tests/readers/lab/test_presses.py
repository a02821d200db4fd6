"""What the controllers of test presses write beside the readings, and what they do to them."""

import numpy as np
import pytest

from tests.readers.lab.test_series import HEADER, TRACE, refusal


def forces(series):
    return (series.columns["force"] / 1000).tolist()


@pytest.mark.parametrize(
    ("asked", "measured"),
    [
        ("Kanal 2 Kraft Sollwert", "Kanal 2 Kraft"),
        ("Sollkraft", "Istkraft"),
        ("F_soll", "F_ist"),
        ("Soll", "Ist"),
        ("Force Command", "Load cell 1"),
        ("ForceCmd", "ForceFbk"),
        ("Load set-point", "F"),
        ("Force (set)", "Force (actual)"),
        ("Load demand", "Load feedback"),
        ("Force error", "Axial force"),
        ("Consigne effort", "Effort mesuré"),
        ("Siła zadana", "Siła zmierzona"),
        ("Заданная нагрузка", "Нагрузка факт"),
    ],
)
def test_a_set_point_is_no_reading(read, asked, measured):
    both = f"{asked};{measured};Travel\nkN;kN;mm\n0;0;0\n3;2;1\n"
    assert forces(read(both)) == [0, 2]
    assert "set-point" in refusal(read, both, names={"force": asked})
    assert "set-point" in refusal(read, f"{asked};Travel\nkN;mm\n0;0\n3;1\n")


def test_no_hint_offers_a_set_point(read):
    message = refusal(read, "Force command;Left force;Right force;Travel\nkN;kN;kN;mm\n0;0;0;0\n")
    assert "command" not in message
    assert '"force": "Left force"' in message


@pytest.mark.parametrize("name", ["Set 2 force", "Force, set B", "Offset load", "Sollicitation", "Spring force"])
def test_a_name_that_only_resembles_a_set_point_is_read(read, name):
    assert forces(read(f"Travel;{name}\nmm;kN\n0;0\n1;2\n")) == [0, 2]


@pytest.mark.parametrize(
    "heading",
    [
        "Weg;Kraft;90210;31\nmm;kN;mm;mm",
        "Weg;Kraft;12 B;31\nmm;kN;mm;mm",
        "Probe;7\nHöhe;80;mm\nWeg;Kraft;90210;31\n(mm);(kN);(µm/m);",
        "Travel [mm];Force [kN];90210;31",
        "Travel [mm];Force [kN];90210 [mm];31",
        "Weg;Kraft;DMS;DMS\n501;502;503;504\nmm;kN;mm;mm",
    ],
)
@pytest.mark.parametrize("delimiter", [";", "\t", ","])
def test_gauges_named_by_numbers_hide_no_header(read, heading, delimiter):
    assert forces(read(f"{heading}\n0;0;7;7\n1;2;7;7\n".replace(";", delimiter))) == [0, 2]


def test_a_gauge_is_chosen_by_its_number_unless_that_is_a_column_s_too(read):
    text = "Kraft;Weg;90210;2\nkN;mm;mm;mm\n0;0;0;0\n1;1;2;3\n"
    assert read(text, names={"displacement": "90210"}).columns["displacement"][1] == 0.002
    assert read(text, names={"displacement": "2 [mm]"}).columns["displacement"][1] == 0.003
    assert "2 columns could" in refusal(read, text, names={"displacement": "2"})
    assert forces(read("101 [mm];102 [kN]\n0;0\n1;2\n")) == [0, 2]
    assert forces(read("101;102;Kraft [kN]\n0;0;0\n1;1;2\n", names={"displacement": "102 [mm]"})) == [0, 2]
    assert forces(read("101;102\nmm;kN\n0;0\n1;2\n")) == [0, 2]


def pairs(first, second, empty=";", end="\n"):
    """Two tests side by side, of so many samples each. The force is the travel in the first, twice it in the second."""
    lines = [
        ((f"{i};{i}" if i < first else empty) + ";" + (f"{i};{2 * i}" if i < second else empty))
        for i in range(max(first, second))
    ]
    return "A x [mm];A y [kN];B x [mm];B y [kN]\n" + "".join(line + end for line in lines)


A, B = ({"displacement": f"{name} x", "force": f"{name} y"} for name in "AB")


@pytest.mark.parametrize(("first", "second"), [(5, 4), (4, 5), (3, 700), (700, 300), (300, 6000)])
@pytest.mark.parametrize("form", ["empty", "trimmed", "NaN", "footer"])
def test_empty_cells_at_the_foot_end_a_series(read, first, second, form):
    text = pairs(first, second, "NaN;NaN" if form == "NaN" else ";") + "End of data\n" * (form == "footer")
    text = text.replace(";;\n", "\n") if form == "trimmed" else text
    assert forces(read(text, names=A)) == list(range(first))
    assert forces(read(text, names=B)) == list(range(0, 2 * second, 2))


def test_the_report_says_where_a_column_ran_out(read):
    assert read(pairs(5, 3), names=B).headers["force"] == "B y [kN] empty from row 5"
    assert read(pairs(5, 3), names=A).headers["force"] == "A y [kN]"
    shared_time = read("t [s];a [g];T [°C]\n0;0;20\n1;2;20\n2;;20\n3;;20\n", TRACE)
    assert shared_time.columns["time"].tolist() == [0, 1]


@pytest.mark.parametrize(
    ("text", "names", "expected"),
    [
        (pairs(9, 3) + "9;9;4;8\n", B, 'row 5, "B x [mm]": the cell is empty'),
        (pairs(9, 3).replace(";;\n", "\n") + "9;9;4;8\n", A, "row 5: the row has 2 cells"),
        (pairs(3, 3) + "3;3", A, "row 5: the row has 2 cells"),
        (HEADER + "0;0\n1;5\n;4\n;9\n", {}, 'goes on to "9" in row 5'),
        (HEADER + "0;0\n1;5\n2;NaN\n3;NaN\n", {}, "row 4"),
        ("x[mm] F[kN] G[kN]\n0 0 0\n1 1 1\n2 2\n", {"force": "G"}, "row 4"),
    ],
    ids=["gap", "narrow rows", "cut off", "peak beyond the travel", "failed readings", "spaces"],
)
def test_what_only_looks_like_a_foot_is_refused(read, text, names, expected):
    assert expected in refusal(read, text, names=names)


def press(travel, force):
    return HEADER + "".join(f"{x:.5f};{f:.4f}\n" for x, f in zip(travel, force, strict=True))


UP = np.linspace(0, 10, 51)
# Ten samples at rest under 1 kN, a loading, an unloading, and ten more at rest.
TRAVEL = np.r_[np.zeros(10), UP, UP[::-1], np.zeros(10)]
FORCE = 1 + np.r_[np.zeros(10), 10 * UP, 9 * UP[::-1], np.zeros(10)]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("noise", [0, 0.01])
@pytest.mark.parametrize(("sample", "leap"), [(5, -60), (5, 60), (5, -3), (35, -5), (35, 5), (90, -4), (118, 30)])
def test_a_travel_zeroed_again_is_refused_with_its_row(read, sample, leap, sign, noise):
    random = np.random.default_rng(sample)
    travel = TRAVEL + leap * (np.arange(len(TRAVEL)) >= sample) + random.normal(0, noise, len(TRAVEL))
    text = press(sign * travel, sign * FORCE + random.normal(0, noise, len(TRAVEL)))
    assert f'row {sample + 2}, "Travel [mm]": the travel leaps' in refusal(read, text)


@pytest.mark.parametrize(
    ("travel", "force"),
    [
        (TRAVEL, FORCE),
        (TRAVEL, FORCE.clip(max=30)),
        ([0, 1, 2, 10, 100, 100, 0], [0, 300, 600, 1000, 1000, 200, 200]),
        (np.r_[-40, TRAVEL, -40], np.r_[0, FORCE - 1, 0]),
        (np.r_[-40:0:4, TRAVEL], np.r_[np.ones(10), FORCE]),
        (np.r_[UP, 14:50:4], np.r_[10 * UP, np.full(9, 100)]),
        (np.delete(TRAVEL, np.s_[20:40]), np.delete(FORCE, np.s_[20:40])),
        (np.r_[UP, 10, 0], np.r_[10 * UP, 8, 0]),
        (np.r_[UP, UP + 13], np.r_[10 * UP, 80 + UP]),
    ],
    ids=["loop", "plateau", "corners", "free at once", "fast approach", "fast plateau", "lost rows", "return", "slip"],
)
def test_plateaus_and_free_travel_are_sound(read, travel, force):
    assert forces(read(press(travel, force))) == pytest.approx(list(force))
