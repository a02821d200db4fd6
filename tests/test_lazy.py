import sys
from importlib import import_module

import pytest

from checker.lazy import postponed


@pytest.fixture
def library(tmp_path, monkeypatch):
    """Imports a library of the given source. Beside it lies the module `seldom`."""
    (tmp_path / "seldom.py").write_text("SIZE = 3\ndef double(number): return 2 * number")
    monkeypatch.syspath_prepend(tmp_path)

    def load(source):
        (tmp_path / "library.py").write_text(source)
        return import_module("library")

    yield load
    for name in ("library", "seldom"):
        sys.modules.pop(name, None)


def test_a_postponed_function_can_be_called_meanwhile(library):
    with postponed("seldom", "double"):
        assert library("from seldom import double\nSIX = double(3)").SIX == 6


def test_a_postponed_module_is_imported_when_it_is_used(library):
    with postponed("seldom"):
        user = library("import seldom")
    assert "seldom" not in sys.modules
    assert user.seldom.SIZE == 3
    assert sys.modules["seldom"].__file__.endswith("seldom.py")


def test_a_postponed_function_is_imported_when_it_is_called(library):
    with postponed("seldom", "double"):
        user = library("from seldom import double")
    assert "seldom" not in sys.modules
    assert user.double(number=4) == 8


def test_a_library_that_takes_another_name_at_once_gets_it(library):
    with postponed("seldom", "double"):
        assert library("from seldom import SIZE").SIZE == 3
    assert sys.modules["seldom"].SIZE == 3


def test_a_module_that_is_already_imported_stays(library):
    real = library("import seldom").seldom
    with postponed("seldom"):
        assert sys.modules["seldom"] is real
    assert sys.modules["seldom"] is real
