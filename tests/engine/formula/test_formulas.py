import math

import pytest

from checker import absorbers
from checker.engine.formula.compiler import compile_formula
from checker.engine.formula.syntax import FormulaError
from checker.engine.formula.tables import Table
from checker.engine.formula.vocabulary import Vocabulary
from checker.findings.formula_text import symbols
from checker.records.facts import facts_of

SPRING = absorbers.absorber("spring_buffer")
TABLES = {
    "bands": Table("bands", {"1 m/s": "10 mm", "2 m/s": "20 mm", "above": "40 mm"}),
    "closed": Table("closed", {"0.5 m/s": 1}),
    "named": Table("named", {"car": "3 kN"}),
    "misspelt": Table("misspelt", {"cra": 1}),
}


def formula(text):
    return compile_formula(text, Vocabulary(SPRING, TABLES))


def evaluate(text):
    return formula(text).evaluate(facts_of({"stroke": 0.25, "rated_speed": 2.0}, SPRING.definitions))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("stroke + 2 * inch - 0.8 * mm", 0.3),
        ("-stroke**2 / (2 * m)", -0.03125),
        ("sqrt(2 * g_n * stroke)", math.sqrt(4.905)),
        ("max(stroke, 1 * ft, 0)", 0.3048),
        ("abs(min(-stroke, 0))", 0.25),
        ("tan(45 * deg) + log(exp(2)) + sin(atan(0))", 3),
        ("2 ** (stroke / m * 12)", 8),
        ("stroke if serves == 'car' else free_length", 0.25),
        ("band(bands, rated_speed)", 0.02),
        ("band(bands, rated_speed * 1.001)", 0.04),
        ("lookup(bands, rated_speed / 2)", 0.01),
        ("lookup(named, serves)", 3000),
    ],
)
def test_values(text, value):
    assert evaluate(text) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        ("stroke >= 250.0000001 * mm", True),
        ("stroke <= 249.9999999 * mm", True),
        ("stroke > 249.9999999 * mm", False),
        ("stroke < 250.0000001 * mm", False),
        ("stroke >= 250.000001 * mm", False),
        ("stroke == 0.25 * m and stroke != 0", True),
        ("given(stroke) and not given(count)", True),
        ("any_given(count, free_length)", False),
        ("listed(bands, rated_speed) and not listed(closed, rated_speed)", True),
        ("data_plate and stroke > 1 * m", False),
        ("data_plate or return_switch or stroke < 1 * m", True),
    ],
)
def test_facts(text, holds):
    assert evaluate(text) is holds


@pytest.mark.parametrize(
    ("text", "fields"),
    [
        ("free_length * 0 >= wire_diameter", {"free_length", "wire_diameter"}),
        ("min(free_length, stroke) > 0", {"free_length"}),
        ("not data_plate", {"data_plate"}),
        ("data_plate and stroke > 0 and return_switch", {"data_plate", "return_switch"}),
        ("data_plate or stroke < 0", {"data_plate"}),
        ("mounting != 'pit'", {"mounting"}),
        ("stroke if data_plate else stroke", {"data_plate"}),
        ("static_load > 0", {"car_mass", "rated_load"}),
    ],
)
def test_absent_is_never_zero_or_false(text, fields):
    assert [set(way) for way in evaluate(text).ways] == [fields]


@pytest.mark.parametrize(
    "text",
    [
        "stroke / (stroke - stroke) > 0",
        "sqrt(-stroke * m) > 0",
        "(-stroke / m) ** 0.5 > 0",
        "stroke * 1e200 * 1e200 > 0",
        "min(stroke, stroke * 1e200 * 1e200 * 0) > 0",
        "10 ** (stroke / um) > 0",
        "band(closed, rated_speed) > 0",
        "free_length > lookup(bands, rated_speed * 3)",
    ],
)
def test_what_cannot_be_computed_is_an_error(text):
    assert evaluate(text).error


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("stroke.__class__", "attribute access"),
        ("__import__('os')", "not a function"),
        ("import os", "not a formula"),
        ("(lambda: 1)()", "Lambda"),
        ("[x for x in stroke]", "not allowed"),
        ("f'{stroke}'", "not allowed"),
        ("(x := 1)", "not allowed"),
        ("max(*stroke)", "not allowed"),
        ("facts['stroke']", "indexing"),
        ("facts", "not a field"),
        ("9**9**9**9", "past the limit of 12"),
        ("((9**12)**12)**12", "overflow"),
        ("1e999 * m", "too large"),
        ("'a' * 9", "needs numbers"),
        ("stroke ** count", "must be a constant"),
        ("stroke ^ 2", r"Write \*\*"),
        ("stroke >= 65", "a length on one side and a plain number"),
        ("stroke >= 65 mm", "65 \\* mm"),
        ("stroke + rated_speed", "Check the units"),
        ("strok > 0", 'Did you mean "stroke"'),
        ("2 * g", "g_n"),
        ("0 < stroke < 1 * m", "chained"),
        ("stroke and data_plate", "yes/no"),
        ("mounting == 'movng'", 'Did you mean "moving"'),
        ("lookup(misspelt, serves)", "can never be"),
        ("lookup(bands, stroke)", "must be a speed"),
        ("given(static_load)", "no field"),
        ("drop(stroke, rated_speed)", "must be a mass"),
        ("tan(45)", "must be an angle"),
        ("stroke > 0 # and data_plate", "no comment"),
        ("(" * 900 + "1" + ")" * 900, "32 levels"),
        ("-" * 1900 + "1", "32 levels"),
        ("1+" * 1000 + "1", "2,000"),
    ],
)
def test_refused_formulas(text, says):
    with pytest.raises(FormulaError, match=says):
        formula(text)


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("stroke >= 0.135 * s**2/m * rated_speed**2", "stroke ≥ 0.135 s²/m × rated_speed²"),
        ("stroke / (2 * mm) - (count - 1) < -(count + 1)", "stroke / (2 mm) − (count − 1) < −(count + 1)"),
        ("(stroke / m)**1.5 * 2.5 * g_n", "(stroke / m)^1.5 × 2.5 × gₙ"),
        ("not (data_plate or return_switch)", "not (data_plate or return_switch)"),
    ],
)
def test_printed_formulas_keep_their_meaning(text, printed):
    assert symbols(formula(text)) == printed
