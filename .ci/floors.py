"""Prints constraints that hold each library of a user's installation at the lowest version that it may have."""

import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
extras = project["optional-dependencies"]
for requirement in (*project["dependencies"], *extras["server"], *extras["sign"]):
    if ">=" not in requirement:
        sys.exit(f"Give {requirement} its lowest version in pyproject.toml, with >=.")
    print(requirement.replace(">=", "=="))
