import math

import pytest

from checker import units
from checker.units import split_number
from tests.units import sizes

LBF = 0.45359237 * 9.80665


def test_the_stored_sizes_are_those_that_pint_works_out():
    assert sizes.TABLE.read_text(encoding="utf-8") == sizes.table(), "Run `make docs`."


@pytest.mark.parametrize(
    ("kind", "spellings", "size"),
    [
        (units.LENGTH, "mm|MM|мм|Mm|millimetres", 1e-3),
        (units.LENGTH, "in|in.|inch", 0.0254),
        (units.LENGTH, "µm|μm|um", 1e-6),
        (units.MASS, "t|T|т|tonne", 1e3),
        (units.MASS, "g|г", 1e-3),
        (units.MASS, "lb|LBS", 0.45359237),
        (units.SPEED, "m/s|M/S|м/с|m_s|mps|m s-1|m·s⁻¹|m per s|m / s", 1),
        (units.SPEED, "ft/min|fpm|ft_min", 0.3048 / 60),
        (units.SPEED, "km/h|км/ч", 1 / 3.6),
        (units.ACCELERATION, "g|G|gₙ|g_n", 9.81),
        (units.ACCELERATION, "m/s²|m/s^2|m/s**2|m/s2|m_s2|m/s/s", 1),
        (units.FORCE, "kN|kn|KN|кН", 1e3),
        (units.FORCE, "MN|МН", 1e6),
        (units.FORCE, "mN", 1e-3),
        (units.FORCE, "kgf|кгс|kp", 9.80665),
        (units.FORCE, "lbf", LBF),
        (units.STRESS, "MPa|mpa|МПа|N/mm²|N_mm2", 1e6),
        (units.STRESS, "kgf/cm^2|кгс/см²", 98066.5),
        (units.STRESS, "ksi", 1e3 * LBF / 0.0254**2),
        (units.TORQUE, "N*m|Nm|N m|N.m|Н·м|N_m", 1),
        (units.TORQUE, "ft-lbf|lbf·ft", LBF * 0.3048),
        (units.DAMPING, "kN*s/m|kNs/m|kN_s_m|t/s", 1e3),
        (units.ANGLE, "°|deg|º|град", math.pi / 180),
        (units.NUMBER, "%", 0.01),
    ],
)
def test_spellings(kind, spellings, size):
    for spelling in spellings.split("|"):
        assert kind.unit(spelling).to_si(1) == pytest.approx(size, rel=1e-13), spelling


@pytest.mark.parametrize("text", ["100 °C", "100 degC", "100 ℃", "100 °С", "212 °F", "373.15 K"])
def test_water_boils_on_every_scale(text):
    number, spelling = split_number(text)
    assert units.TEMPERATURE.unit(spelling).to_si(number) == pytest.approx(373.15)


@pytest.mark.parametrize(
    ("kind", "spelling", "says"),
    [
        (units.FORCE, "mn", "milli or mega"),
        (units.FORCE, "lb", "measures a mass, not a force"),
        (units.SPEED, "kn", "measures a force"),
        (units.MASS, "ton", "not known"),
        (units.LENGTH, "m**9**9**9", "not known"),
        (units.LENGTH, "m*" * 500, "not known"),
    ],
)
def test_refused_units(kind, spelling, says):
    with pytest.raises(ValueError, match=says):
        kind.unit(spelling)


@pytest.mark.parametrize(
    ("text", "decimal", "number"),
    [
        ("0,140", None, 0.14),
        ("1,5", None, 1.5),
        ("1,8000", None, 1.8),
        ("1.800", None, 1.8),
        ("22 072,500", None, 22072.5),
        ("22\u202f072.5", None, 22072.5),
        ("22'072.5", None, 22072.5),
        ("22.072,5", None, 22072.5),
        ("22,072.5", None, 22072.5),
        ("1,234,567", None, 1234567),
        ("1.234.567", None, 1234567),
        ("−1,4E−2", None, -0.014),
        (".5", None, 0.5),
        ("1,800", ",", 1.8),
        ("1,800", ".", 1800),
        ("1.800", ",", 1800),
        ("0.140", ",", 0.14),
        ("1,5", ".", 1.5),
    ],
)
def test_numbers(text, decimal, number):
    assert units.parse_number(text, decimal) == number


@pytest.mark.parametrize(
    "text", ["1,800", "1 40", "1,2,3", "12,34.5", "1.2,3.4", "1_000", "nan", "inf", "1e999", "10²", ""]
)
def test_refused_numbers(text):
    with pytest.raises(ValueError, match=r"number|could be"):
        units.parse_number(text)


def test_a_value_just_past_its_limit_never_looks_equal_to_it():
    assert units.show_pair(0.13499999, 0.135, units.LENGTH) == ("134.99999 mm", "135 mm")
    assert units.show_pair(999, 1001, units.FORCE) == ("0.999 kN", "1.001 kN")


@pytest.mark.parametrize(
    ("inches", "spellings"),
    [
        (66, "5 ft 6 in|5'-6\"|5' 6\"|5'6''|5 FEET 6 INCHES|5 ft. 6 in.|5’-6”"),
        (66.5, "5'-6 1/2\"|5 ft 6.5 in|5'-6½\""),
        (60.5, "5'-0 1/2\"|5 ft 1/2 in"),
        (8.25, '8 1/4 in|8-1/4"|8¼ in'),
        (11 / 16, "11/16 in"),
        (-0.25, '-1/4"'),
    ],
)
def test_feet_inches_and_fractions(inches, spellings):
    assert {split_number(text) for text in spellings.split("|")} == {(inches, "in")}


def test_what_only_looks_like_feet_and_inches_is_left_alone():
    assert split_number("8 1/4") == (8.25, "")
    assert split_number("1'200 kg") == (1200, "kg")
    assert split_number("350 ft/min") == (350, "ft/min")
    assert split_number("5 ft") == (5, "ft")
    assert split_number("5 ft 14 in") == (5, "ft 14 in")
    assert split_number("81/4 in") == (81, "/4 in")
    assert split_number("1/2") == (1, "/2")
