"""Commands on machines unlike this one."""

import os
import subprocess
import sys

import pytest

WITHOUT_PANGO = """
import sys
class Missing:
    def find_spec(self, name, *_):
        if name == "weasyprint":
            raise OSError("cannot load library 'libpango-1.0-0'")
sys.meta_path.insert(0, Missing())
from reports.commands import main
main()
"""


def test_without_pango_a_pdf_says_what_to_install_and_html_works(cartela, tmp_path):
    cartela("example", "stepped-beam")
    command = [sys.executable, "-c", WITHOUT_PANGO, "report", "stepped-beam.yaml"]
    refused = subprocess.run(command, capture_output=True, text=True)
    assert refused.returncode == 2 and all(cure in refused.stderr for cure in ("MSYS2", "brew", "apt"))
    subprocess.run([*command, "-o", "memo.html"], check=True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["memo.html", "stepped-beam.yaml"]


@pytest.mark.parametrize(
    "arguments", [["solve"], ["explain", "cases.service.displacements.3.rz", "--depth=2"]]
)
def test_a_console_need_not_speak_utf8(cartela, arguments):
    cartela("example", "portal")
    command = [sys.executable, "-m", "reports", arguments[0], "portal.yaml", *arguments[1:]]
    narrow = os.environ | {"PYTHONIOENCODING": "cp437", "PYTHONUTF8": "0", "LC_ALL": "C"}
    assert b"-7.6" in subprocess.run(command, env=narrow, capture_output=True, check=True).stdout
