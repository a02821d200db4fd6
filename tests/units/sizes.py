"""Writes checker/units/sizes.json: what Pint makes of each unit in definitions.txt."""

import json
from pathlib import Path

import pint

from checker.units import symbols
from checker.units.dimension import BASE_UNITS

TABLE = Path(symbols.__file__).with_name("sizes.json")


def table():
    sizes = {name: size for name, size, *_ in symbols.definitions()}
    registry = pint.UnitRegistry([f"{name} = {size}" for name, size in sizes.items()])
    rows = []
    for name, size in sizes.items():
        exponents = [float(registry.get_dimensionality(name).get(base, 0)) for base in BASE_UNITS]
        factor = float(f"{registry.get_root_units(name, check_nonmult=False)[0]:.15g}")
        offset = registry.Quantity(0.0, name).to_root_units().magnitude if "offset" in size else 0.0
        rows.append(f'  "{name}": {json.dumps({"exponents": exponents, "factor": factor, "offset": offset})}')
    return "{\n" + ",\n".join(rows) + "\n}\n"


if __name__ == "__main__":
    TABLE.write_text(table(), encoding="utf-8")
