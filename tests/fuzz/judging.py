"""What the targets share. Import it while atheris instruments imports."""

import json
from pathlib import Path

from checker import absorbers
from checker.engine.designs import DesignParser
from checker.engine.result import Result
from checker.workflows.check import load_library

ROOT = Path(__file__).parents[2]
EXAMPLES = [{"type": name, **absorbers.absorber(name).example} for name in absorbers.type_names()]
NUMBERS = ["0", "-1", "1e308", "1e-320", "1e999", "NaN", "9" * 40, "1,800", "²", "٣", "true", "null", "[]", "{}"]


def judge(record, library=None):
    """With no loader of series, so that no input can name a file. The result must be writable as strict JSON."""
    library = library or load_library()
    design = DesignParser(library).parse(record)
    json.dumps(Result(design, library.plan(design)).to_dict(), allow_nan=False, ensure_ascii=False).encode()
