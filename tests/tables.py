"""Exports for the gate's tests."""

import json

import checker

HEADER = "id,type,rated_speed [m/s],car_mass [kg],rated_load [kg],count,stroke [mm],full_stroke_force [kN]"
# Against a least stroke of 135 mm.
PASSES = "007,spring_buffer,1.0,900,600,2,140,22"
FAILS = "008,spring_buffer,1.0,900,600,2,120,22"


def save(folder, name, content):
    """A list is saved as one line an item, with objects as JSON."""
    if isinstance(content, list):
        content = "".join(f"{item if isinstance(item, str) else json.dumps(item)}\n" for item in content)
    path = folder / name
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def stored(path):
    return [json.loads(line) for line in path.read_text().splitlines()]


def results(folder, content, name="parts.csv", **options):
    checker.gate(save(folder, name, content), jsonl=folder / "out.jsonl", **options)
    return stored(folder / "out.jsonl")


def verdicts(lines):
    return [(line["id"], line["verdict"]) for line in lines]


BOTH = [("007", "pass"), ("008", "fail")]


def mapped(folder, content, text, name="parts.csv"):
    return results(folder, content, name, column_map=save(folder, "map.yaml", text))


def said(line):
    return " ".join(f"{problem.get('key')}: {problem['message']}" for problem in line["problems"])
