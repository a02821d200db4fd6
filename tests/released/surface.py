"""The public surface, one promise to a line."""

import inspect
import re

import checker
from checker.cli import buffercheck
from checker.server.app import create_app
from checker.workflows.catalogue import design_schema
from checker.workflows.check import load_library
from tests.designs import FIXTURES, ROOT, SPRING

SAMPLES = ROOT / "tests" / "released" / "format-1"


def _attributes():
    """Of an instance of each class that a program is handed, those that the docs promise. Each must really be there."""
    short = SPRING | {"stroke": "120 mm"}
    result, solution, compared = checker.check(short), checker.solve(short, "stroke"), checker.compare(short)
    end, obstacle = solution.ranges[0].low, checker.solve(short, "count").obstacles[0]
    verification = checker.verify(SAMPLES / "certificate.pdf")
    sizing = checker.size_spring({key: SPRING[key] for key in ("rated_speed", "car_mass", "rated_load")})
    error = checker.InputError("a fault")
    handed = (result, result.rules[0], result.metrics["static_load"], solution, solution.ranges[0], end, *end.set_by)
    handed += (obstacle, compared, compared.rows[0], sizing, verification, verification.findings[0], error)
    handed += (checker.select(ROOT / "examples" / "lift.json", ROOT / "examples" / "catalogue.csv"),)
    for each in (*handed, *error.problems, checker.gate(FIXTURES / "parts-fail.csv")):
        listed = re.search(r"Public: (.*?)\.", type(each).__doc__ or "", re.S)
        inherited = dir(type(each).__base__)
        names = re.findall(r"`(\w+)`", listed[1]) if listed else [n for n in dir(each) if n not in inherited]
        yield from (f"{type(each).__name__}.{name}" for name in names if name[0] != "_" and hasattr(each, name))
    yield from (f"Signer.{name}" for name in dir(checker.Signer) if name[0] != "_")


def surface():
    yield from _attributes()
    for name in checker.__all__:
        yield f"checker.{name}"
        if inspect.isfunction(public := getattr(checker, name)) or name == "Signer":
            for position, parameter in enumerate(inspect.signature(public).parameters.values()):
                place = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else position
                yield f"checker.{name}({place}: {parameter.replace(annotation=parameter.empty)})"
    yield from _commands("buffercheck", buffercheck)
    for path, operations in create_app().openapi()["paths"].items():
        for method, operation in operations.items():
            yield f"{method.upper()} {path}"
            yield from (f"{method.upper()} {path}?{each['name']}" for each in operation.get("parameters", ()))
    for type_name, schema in design_schema(load_library())["$defs"].items():
        yield from (f"field {type_name}.{field}" for field in schema.get("properties", ()))
    for pack in load_library().packs():
        yield from dict.fromkeys(f"rule {pack.id}/{rule.id}" for rule in pack.rules)


def _commands(name, command):
    yield name
    yield from (f"{name} {flag}" for parameter in command.params for flag in parameter.opts if flag.startswith("-"))
    for child in command.list_commands(None) if hasattr(command, "commands") else ():
        yield from _commands(f"{name} {child}", command.get_command(None, child))


if __name__ == "__main__":
    print(*surface(), sep="\n")
