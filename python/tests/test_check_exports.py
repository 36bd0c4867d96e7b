"""check.py on what the solver exports. With LEAN set to Lean's executable, Proof.lean is tested too."""

import json
import os
import random
import re
import runpy
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest
import sympy

import exactsdp

ROOT = Path(__file__).parents[2]
EXAMPLES = sorted(path for path in (ROOT / "examples").iterdir() if path.is_file())
LEAN = os.environ.get("LEAN")

DEGENERATE = {
    "duality gap": ("x", "[[0, x, 0], [x, y, 0], [0, 0, 1 + x]]", "is attained, and is 0."),
    "weakly infeasible": ("x", "[[x, 1, y], [1, y, 0], [y, 0, 0]]", "No point is feasible."),
    "no ray": ("x", "[[1, x, 0], [x, y, 0], [0, 0, 0]]", "no lower bound."),
    "unattained": ("x + 3", "[[x, 1, 0], [1, y, 0], [0, 0, 0]]", "is not attained, and is 3."),
    "irrational face": (
        "x + y",
        "[[1, x, 0, 0, 0], [x, 2, 0, 0, 0], [0, 0, 2*x, 2, 0], [0, 0, 2, x, 0], [0, 0, 0, 0, y]]",
        "is attained, and is the root of s^2 - 2 in [",
    ),
}
LONG_NORM = "vector v(20); minimize norm(v); sum(v) == 20"
PROGRAMS = {
    LONG_NORM: "the root of s^2 - 20 in",
    "minimize x; [x, sqrt(2); sqrt(2), 1] >= 0; [x - 2, 3^(1/4); 3^(1/4), 3^(1/4)] >= 0": "(about 3.316074",
    "minimize x; [2, x; x, sqrt(3)] >= 0": "(about -1.861209",
    "minimize x; [1, x + 1i; x - 1i, 5] >= 0": "is attained, and is -2.",
    "minimize x; [x, 1; 1, 1] > 0": "is not attained, and is 1.",
    "[x, y; y, -x] > 0": "No point is feasible.",
}
SCHEIDERER = "x^4 + x*y^3 + y^4 - 3*x^2*y*z - 4*x*y^2*z + 2*x^2*z^2 + x*z^3 + y*z^3 + z^4"
QUESTIONS = [
    ("x^2 - x*y + y^2", {}, "f is a sum of squares"),
    (SCHEIDERER, {}, "f is a sum of squares"),
    ("x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1", {}, "It is false that f is a sum of squares."),
    ("x*y", {"on": ["x >= 0", "y >= 0"], "order": 2}, "It is false that f has an identity of order 2."),
    ("x + y", {"on": "x^2 + y^2 == 1", "lower_bound": True}, "That is the minimum"),
    ("x*y + y*z + x*z", {"on": "x^2 == 1, y^2 == 2, z^2 == 1", "lower_bound": True}, "for exactly the t up to"),
    ("x^3", {"lower_bound": True}, "for no t."),
    ("x", {"on": "x^2 + 1 <= 0", "lower_bound": True}, "for every t."),
    ("x", {"on": "x^2 <= 0", "lower_bound": True}, "for exactly the t below 0."),
    ("a^3 + b^3 + c^3 >= 3*a*b*c", {"on": "a, b, c >= 0"}, "f >= 0 at every point"),
    ("x^4*y^2 + x^2*y^4 + 1 >= 3*x^2*y^2", {}, "f >= 0 at every point"),
    ("x + y <= sqrt(2)", {"on": "x^2 + y^2 <= 1"}, "f >= 0 at every point"),
    ("x*y > 0", {"on": "x > 0, y > 0"}, "f > 0 at every point"),
    ("x > sqrt(3)", {"on": "x^2 == 2"}, "f <= 0 at some point"),
]


def planted(kind, seed):
    """Hides a program behind a congruence and an affine change of variables, which keep its verdict and value."""
    print("seed", seed)
    draw = random.Random(seed)

    def invertible(size):
        lower, upper = (
            sympy.Matrix(size, size, lambda i, j: draw.randint(-2, 2) if j < i else int(i == j)) for _ in range(2)
        )
        return lower * upper.T

    objective, matrix, _ = DEGENERATE[kind]
    names = sympy.Matrix(sympy.symbols("x y"))
    change = dict(zip(names, invertible(2) * names + sympy.Matrix([draw.randint(-5, 5), 1]), strict=True))
    pencil = sympy.Matrix(sympy.sympify(matrix)).xreplace(change)
    congruence = invertible(pencil.rows)
    hidden = (congruence.T * pencil * congruence).expand().tolist()
    return f"variables x, y\nminimize {sympy.sympify(objective).xreplace(change)}\n{hidden} >= 0"


def proved(result, folder):
    result.export(folder)
    checker = runpy.run_path(str(folder / "check.py"))
    statement = checker["prove"](*(json.loads((folder / name).read_text()) for name in ("program.json", "result.json")))
    return statement.partition("PROVED: ")[2]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_the_result_of_each_example_is_proved(example, tmp_path):
    result = exactsdp.solve(example)
    words = {"optimal": "is attained", "unattained": "not attained", "unbounded": "bound.", "infeasible": "No point"}
    assert words[result.status] in proved(result, tmp_path)
    assert (tmp_path / "check.py").read_bytes() == (ROOT / "python/check.py").read_bytes()


def test_an_enclosure_is_proved(tmp_path):
    result = exactsdp.enclose(ROOT / "examples/bounds/max-cut.lmi")
    assert f"At every feasible point the objective is at most {result.upper}." in proved(result, tmp_path)


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("kind", DEGENERATE)
def test_the_planted_verdict_of_a_degenerate_program_is_proved(kind, seed, tmp_path):
    assert DEGENERATE[kind][2] in proved(exactsdp.solve(planted(kind, seed)), tmp_path)


@pytest.mark.parametrize("text", PROGRAMS)
def test_each_kind_of_data_is_proved(text, tmp_path):
    result = exactsdp.solve(text)
    assert PROGRAMS[text] in proved(result, tmp_path)
    assert (result.json["format"] == 3) == (text == LONG_NORM)


@pytest.mark.parametrize(("text", "options", "words"), QUESTIONS)
def test_each_answer_of_sos_is_proved(text, options, words, tmp_path):
    assert words in proved(exactsdp.sos(text, **options), tmp_path)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_the_appendix_compiles_whatever_the_names(tmp_path):
    names = ["\\input{x}$%#&_^~", "«ħ» ĸ漢", "f"]
    entries = [[0, 0, 0, "1"], [1, 1, 0, "1"], [0, 1, 1, "2"]]
    constraints = [{"kind": "matrix", "size": 2, "entries": entries}]
    program = {"variables": names, "sense": "minimize", "objective": [[1, "1"]], "constraints": constraints}
    exactsdp.solve(program).export(tmp_path)
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "proof.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace", check=False)
    assert done.returncode == 0, done.stdout


def test_a_minimum_of_high_degree_is_refused_at_once(tmp_path):
    with pytest.raises(exactsdp.LimitError, match="degree 13"):
        exactsdp.sos("x^14 + x^2 + x", lower_bound=True).export(tmp_path)


def lean_accepts(text, folder):
    (folder / "Proof.lean").write_text(text)
    done = subprocess.run([LEAN, "Proof.lean"], cwd=folder, capture_output=True, text=True, check=False)
    print(done.stdout[:2000])
    return done.returncode == 0 and done.stdout == "'main' depends on axioms: [propext, Classical.choice, Quot.sound]\n"


THEOREMS = {
    "irrational value": lambda: exactsdp.solve("minimize x; [1, x; x, 2] >= 0; x + y == 1/3"),
    "faces": lambda: exactsdp.solve(planted("duality gap", 1)),
    "infeasible": lambda: exactsdp.solve(planted("weakly infeasible", 1)),
    "strict": lambda: exactsdp.solve("minimize fun; [fun, 1; 1, 1] > 0"),
    "strictly infeasible": lambda: exactsdp.solve("[x, y; y, -x] > 0"),
    "enclosure": lambda: exactsdp.enclose(ROOT / "examples/bounds/max-cut.lmi"),
    "irrational identity": lambda: exactsdp.sos(SCHEIDERER),
    "denominator": lambda: exactsdp.sos("x^4*y^2 + x^2*y^4 + 1 >= 3*x^2*y^2"),
    "strict inequality": lambda: exactsdp.sos("x*y > 0", on="x > 0, y > 0"),
    "bound on a set": lambda: exactsdp.sos("x + y", on="x^2 + y^2 == 1", lower_bound=True),
}


@pytest.mark.skipif(not LEAN, reason="needs LEAN")
@pytest.mark.parametrize("name", THEOREMS)
def test_lean_accepts_the_theorem_and_not_with_its_bound_moved(name, tmp_path):
    THEOREMS[name]().export(tmp_path)
    text = (tmp_path / "Proof.lean").read_text()
    assert lean_accepts(text, tmp_path)
    if "infeasible" not in name:
        assert not lean_accepts(with_bound_moved(text), tmp_path)


def with_bound_moved(text):
    """Tightens the bound on every feasible point by 1/1000, in the claim and in its proof alike."""
    found = re.search(r"→\n    (?:(\S+) [≤<] objective|objective .* ≤ ([-\d/]+))", text)
    old = Fraction(found[1] or found[2])
    new = old + Fraction(1 if found[1] else -1, 1000)

    def term(c):
        top = f"(num {c.numerator})" if c >= 0 else f"(neg (num {-c.numerator}))"
        return top if c.denominator == 1 else f"(div {top} {c.denominator})"

    step = re.search(r"refine by_.*", text)[0]
    assert term(old) in step
    claim = found[0].replace(f" {old}", f" {new}")
    return text.replace(found[0], claim).replace(step, step.replace(term(old), term(new)))
