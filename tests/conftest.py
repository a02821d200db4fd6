import os
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=40, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
os.environ["BUFFERCHECK_DEBUG"] = "1"


@pytest.fixture
def cli(capsys):
    """Runs the command in this process: `cli("check", path)` has `.status`, `.out` and `.err`."""
    from checker.cli import run

    def invoke(*arguments):
        status = run([str(argument) for argument in arguments])
        return SimpleNamespace(status=status, **capsys.readouterr()._asdict())

    return invoke
