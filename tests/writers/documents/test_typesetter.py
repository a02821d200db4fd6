"""Each runs in a process of its own, which has not imported WeasyPrint."""

import subprocess
import sys

import pytest

START = """
import sys
started = []
sys.addaudithook(lambda event, details: event == "subprocess.Popen" and started.append(details[0]))
from checker.writers.documents.typesetter import import_weasyprint
weasyprint = import_weasyprint()
"""


def output(program):
    return subprocess.check_output([sys.executable, "-c", START + program], text=True).split()


@pytest.mark.skipif(sys.platform != "linux", reason="Other systems need the search.")
def test_it_starts_no_program_loads_no_second_subsetter_and_leaves_the_search_working():
    program = """
print(len(started), "fontTools.subset" in sys.modules, "fontTools.varLib" in sys.modules)
import ctypes.util
print(ctypes.util.find_library("fontconfig"))
"""
    assert output(program) == ["0", "False", "False", "libfontconfig.so.1"]


def test_a_system_without_harfbuzz_subset_still_gets_a_readable_pdf():
    program = """
import io, pypdf
weasyprint.pdf.fonts.harfbuzz_subset = None
pdf = weasyprint.HTML(string="PASS").write_pdf()
print(pypdf.PdfReader(io.BytesIO(pdf)).pages[0].extract_text(), "fontTools.subset" in sys.modules)
"""
    assert output(program) == ["PASS", "True"]
