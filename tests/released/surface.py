"""The public surface, one promise to a line."""

import inspect

import typer

import checker
from checker.cli import build_app
from checker.server.app import create_app
from checker.workflows.catalogue import design_schema
from checker.workflows.check import load_library


def surface():
    for name in checker.__all__:
        yield f"checker.{name}"
        if inspect.isfunction(public := getattr(checker, name)) or name == "Signer":
            for position, parameter in enumerate(inspect.signature(public).parameters.values()):
                place = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else position
                yield f"checker.{name}({place}: {parameter.replace(annotation=parameter.empty)})"
    yield from _commands("buffercheck", typer.main.get_command(build_app()))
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
    for child, inner in getattr(command, "commands", {}).items():
        yield from _commands(f"{name} {child}", inner)


if __name__ == "__main__":
    print(*surface(), sep="\n")
