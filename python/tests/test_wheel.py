"""The wheel that EXACTSDP_WHEEL names, alone in a new environment, and the manual's examples."""

import doctest
import os
import re
import subprocess
import sys
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def examples(page):
    """Returns a page's Python sessions, each with the output that it shows."""
    sessions = re.findall(r"```pycon\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)
    assert sessions, f"{page} has no example"
    return sessions


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """Runs the new environment's Python, outside the checkout."""
    if "EXACTSDP_WHEEL" not in os.environ:
        pytest.skip("EXACTSDP_WHEEL names no wheel; .ci/python builds one")
    home = tmp_path_factory.mktemp("environment")
    venv.create(home)
    python = str(home / "bin" / "python")
    own = {name: value for name, value in os.environ.items() if name not in ("EXACTSDP", "PYTHONPATH")}
    pip = [sys.executable, "-m", "pip", "--python", python]
    subprocess.run([*pip, "install", "-q", "--no-index", os.environ["EXACTSDP_WHEEL"]], env=own, check=True)

    def run(*arguments, **changes):
        return subprocess.run([python, *arguments], cwd=home, env=own | changes, capture_output=True, text=True)

    return run


def test_readme_runs_from_the_wheel_with_no_other_package(installed, tmp_path):
    session = tmp_path / "session.txt"
    session.write_text(examples("README.md")[0], encoding="utf-8")
    run = installed("-m", "doctest", str(session))
    assert (run.returncode, run.stdout, run.stderr) == (0, "", "")


@pytest.mark.parametrize(("home", "cause"), [("", "java is not on the PATH"), ("/nowhere", "JAVA_HOME is /nowhere")])
def test_missing_java_gets_one_message(installed, home, cause):
    errors = installed("-c", "import exactsdp; exactsdp.solve('x >= 1')", PATH="", JAVA_HOME=home).stderr
    assert errors.count("Traceback") == 1
    assert f"JavaError: exactsdp needs Java 17 or later, and {cause}" in errors


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_manual_shows_true_output(page):
    session = doctest.DocTestParser().get_doctest("\n".join(examples(page)), {}, page, page, 0)
    assert doctest.DocTestRunner().run(session).failed == 0
