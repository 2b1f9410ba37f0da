"""The installed package, and the examples in the manual."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
import ramify
from processes import ROOT

EXAMPLES = [
    pytest.param(code, id=f"{page}:{number}")
    for page in ("README.md", "docs/python.md")
    for number, code in enumerate(re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.S))
    if "import ramify\n" in code or ", ramify\n" in code
]


@pytest.mark.parametrize("code", EXAMPLES)
def test_an_example_prints_what_it_says(code, capsys):
    exec(code, {})
    printed = capsys.readouterr().out.splitlines()
    promised = re.findall(r"(?m)^print\(.*\) +# (.*)$", code)
    assert printed and printed[len(printed) - len(promised) :] == promised


def test_holds_its_types_and_licences():
    package = Path(ramify.__file__).parent
    assert (package / "py.typed").exists()
    assert "SCIP" in (package / "solver/licenses/NOTICE.txt").read_text()
    assert "grpc-netty-shaded" in (package / "solver/licenses/THIRD-PARTY.txt").read_text()


def test_imports_no_optional_library_and_hides_no_generated_stubs(tmp_path):
    (tmp_path / "ramify/v1").mkdir(parents=True)
    (tmp_path / "ramify/v1/ramify_pb2.py").touch()
    script = "import sys, ramify.v1.ramify_pb2; print(ramify.solve.__name__, *sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, text=True).split()
    assert loaded[0] == "solve" and not {"networkx", "numpy", "pandas", "grpc"} & set(loaded)
