"""What every absorber type is made of: fields, metrics and plots."""

from checker.records.absorber import Absorber
from checker.records.design import Design
from checker.records.facts import Facts
from checker.records.fields.columns import Series, series
from checker.records.fields.day import day
from checker.records.fields.numeric import number, quantity, whole
from checker.records.fields.slot import slot
from checker.records.fields.spec import Context
from checker.records.fields.textual import choice, flag, text
from checker.records.lists import items
from checker.records.model import Conflict, Part, Record
from checker.records.physics import Physics
from checker.records.plots import Axis, Level, Line, Plot, Window
from checker.records.sorts import PLOT, TABLE, TEXT, YES_NO, Figure, Sort
from checker.records.unknown import Missing

__all__ = [
    "PLOT",
    "TABLE",
    "TEXT",
    "YES_NO",
    "Absorber",
    "Axis",
    "Conflict",
    "Context",
    "Design",
    "Facts",
    "Figure",
    "Level",
    "Line",
    "Missing",
    "Part",
    "Physics",
    "Plot",
    "Record",
    "Series",
    "Sort",
    "Window",
    "choice",
    "day",
    "flag",
    "items",
    "number",
    "quantity",
    "series",
    "slot",
    "text",
    "whole",
]
