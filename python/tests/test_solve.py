"""Data in, and exact numbers out."""

import math
import pickle
import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
import scipy.sparse
import sympy

import exactsdp

LEAST_EIGENVALUE = "symmetric X({}); minimize <C, X>; X >= 0; trace(X) == 1"
GOLDEN = (1 - sympy.sqrt(5)) / 2


def value_of(number):
    return exactsdp.solve("minimize x; x >= a", a=number).value


def test_least_eigenvalue_with_its_projector():
    best = exactsdp.solve(LEAST_EIGENVALUE.format(2), C=[[1, 1], [1, 0]])
    assert (best.status, best.certified, best.value.minpoly) == ("optimal", True, [-1, -1, 1])
    assert best.value.decimal(60) == str(GOLDEN.evalf(60))
    assert float(best.value) == float(GOLDEN.evalf(40))
    assert sympy.sympify(best.value) == GOLDEN
    x = best["X"]
    assert x.shape == (2, 2)
    assert x[0, 1] == x[1][0]
    assert (x.sympy() ** 2 - x.sympy()).expand().is_zero_matrix
    assert np.array(x).dtype == float
    assert np.array(x, dtype=object)[1, 1] == x[1, 1]
    assert pickle.loads(pickle.dumps(best)).value == best.value


@pytest.mark.parametrize("seed", range(3))
def test_eigenvalues_of_higher_degree_agree_with_sympy(seed):
    draw = random.Random(seed)
    half = sympy.Matrix(4, 4, lambda i, j: draw.randint(-9, 9))
    matrix = half + half.T
    eigenvalues = matrix.charpoly().real_roots()
    low = exactsdp.solve(LEAST_EIGENVALUE.format(4), C=matrix)
    high = exactsdp.solve("minimize t; t*eye(4) >= C", C=matrix, digits=3).value
    for found, known in [(low.value, eigenvalues[0]), (high, eigenvalues[-1])]:
        assert found.decimal(40) == str(known.evalf(40)) == str(found.sympy().evalf(40))
        assert float(found) == float(known.evalf(40))
    assert low.value < high
    assert -high < -low.value
    entry = low["X"][0, 0]
    assert entry.degree == 4
    assert float(entry) == pytest.approx(np.linalg.eigh(np.array(matrix, float))[1][0, 0] ** 2)
    assert float(entry.sympy()) == pytest.approx(float(entry))


@pytest.mark.parametrize(
    ("number", "exact"),
    [
        (Fraction(-22, 7), Fraction(-22, 7)),
        (0.1, Fraction(1, 10)),
        (1e-320, Fraction(1, 10**320)),
        (np.float32(0.1), Fraction(1, 10)),
        (np.array(2.5), Fraction(5, 2)),
        (np.int64(2**62 + 1), 2**62 + 1),
        (np.True_, 1),
        (Decimal("1.5e3"), 1500),
        (sympy.Rational(3, 7), Fraction(3, 7)),
        (sympy.Float("0.25"), Fraction(1, 4)),
        ((1 + sympy.sqrt(2)) ** 2 - 2 * sympy.sqrt(2), 3),
        pytest.param(Fraction(10**5000 + 1, 3), Fraction(10**5000 + 1, 3), id="5000 digits"),
    ],
)
def test_rational_data_arrive_exactly(number, exact):
    assert value_of(number).fraction() == exact


@pytest.mark.parametrize("number", [-sympy.sqrt(2), sympy.cos(2 * sympy.pi / 7), sympy.cbrt(2) + sympy.sqrt(3)])
def test_algebraic_data_arrive_exactly_and_go_back_in(number):
    value = value_of(number)
    assert value.minpoly == sympy.minimal_polynomial(number, polys=True).all_coeffs()[::-1]
    assert value.decimal(30) == str(number.evalf(30))
    assert value_of(value) == value != -value


@pytest.mark.parametrize("kind", [list, np.array, sympy.Matrix, scipy.sparse.csr_array])
def test_arrays_keep_rows_and_columns_apart(kind):
    best = exactsdp.solve("matrix Y(2, 3); Y == A", A=kind([[1, 0, 3], [4, 5, 0]]))
    assert best["Y"] == [[1, 0, 3], [4, 5, 0]]


def test_vectors_are_columns_and_complex_entries_are_mirrored():
    best = exactsdp.solve("hermitian R(2); vector y(2); R == v*v'; y == real(v)", v=np.array([1, 2 + 3j]))
    assert best["y"] == [1, 2]
    assert best["R"] == [[1, 2 - 3j], [2 + 3j, 13]]
    assert np.array(best["R"])[1, 0] == 2 + 3j
    assert best["R"].sympy()[0, 1] == 2 - 3 * sympy.I


@pytest.mark.parametrize(
    "value",
    ["1; x >= 5", None, math.nan, np.array([1, np.inf]), sympy.pi, sympy.Symbol("y"), [[1, 2], [3]], [[[1]]], []],
    ids=repr,
)
def test_what_is_no_number_is_refused_by_name(value):
    with pytest.raises(exactsdp.InputError, match=r"\bweight\b"):
        exactsdp.solve("minimize x; x >= weight", weight=value)


def test_misspelt_option_is_refused():
    with pytest.raises(exactsdp.InputError, match="time_limt"):
        exactsdp.solve("minimize x; x >= 1", time_limt=3)


def test_doubles_are_snapped_only_on_request():
    assert value_of(math.sqrt(3) / 2) == Fraction("0.8660254037844386")
    snapped = exactsdp.solve("minimize x; x >= a", a=math.sqrt(3) / 2, snap=True)
    assert snapped.value.minpoly == [-3, 0, 4]
    assert snapped.verify()


def test_enclosure_brackets_the_value_with_fractions():
    bounds = exactsdp.enclose("maximize x; [digits, x; x, 1] >= 0", digits=50, values={"digits": 2})
    assert bounds.lower**2 < 2 < bounds.upper**2
    assert bounds.upper - bounds.lower < Fraction(2, 10**50)
    assert bounds.verify()
    bounds.json["upper"] = "7/5"
    assert not bounds.verify()


def test_verdicts_without_a_point():
    unattained = exactsdp.solve("minimize x; [x 1; 1 y] >= 0")
    assert (unattained.status, unattained.value, unattained.point) == ("unattained", 0, {})
    with pytest.raises(KeyError, match="unattained"):
        unattained["x"]
    assert exactsdp.solve("x >= 1; x <= 0").value is None


def test_duals_have_their_constraints_shapes():
    best = exactsdp.solve("maximize 3*x + 2*y\nbudget: x + y <= 2\n[2 - x, y; y, 9] >= 0", duals=True)
    assert best.dual("budget") == 2
    assert best.duals == [2, [[1, 0], [0, 0]]]


def test_files_and_program_json(tmp_path):
    file = tmp_path / "größe.lmi"
    file.write_text("minimize x\nx >= 3\n")
    assert exactsdp.solve(file).value == 3
    constraint = {"kind": "inequality", "size": 1, "entries": [[0, 0, 0, "1/2"], [1, 0, 0, "-1"]]}
    program = {"variables": ["x"], "sense": "maximize", "objective": [[1, "1"]], "constraints": [constraint]}
    assert exactsdp.solve(program)["x"] == Fraction(1, 2)
    with pytest.raises(exactsdp.InputError, match="cannot hold a Fraction"):
        exactsdp.solve(program | {"objective": [[1, Fraction(1)]]})


def test_sums_of_squares():
    bound = exactsdp.sos("-x*y", on="x^2 + y^2 <= 1", lower_bound=True)
    assert bound.value == Fraction(-1, 2)
    assert bound.verify()


@pytest.mark.parametrize(
    ("number", "text", "latex"),
    [
        (Fraction(-1, 2), "-1/2", r"-\frac{1}{2}"),
        (GOLDEN, "(1 - sqrt(5))/2", r"\frac{1 - \sqrt{5}}{2}"),
        (-2 * sympy.sqrt(3) / 5, "-2*sqrt(3)/5", r"-\frac{2\sqrt{3}}{5}"),
        (sympy.cbrt(2) / 10**9, "1.25992104989487...e-9", r"1.25992104989487\ldots \cdot 10^{-9}"),
    ],
)
def test_printing(number, text, latex):
    value = value_of(number)
    assert (repr(value), value._repr_latex_()) == (text, f"${latex}$")


def test_comparisons_are_exact_beyond_doubles():
    root = value_of(sympy.sqrt(2))
    assert root < math.sqrt(2)
    assert Fraction(math.isqrt(2 * 10**100), 10**50) < root < value_of(sympy.sqrt(2) + sympy.Rational(1, 10**50))
    assert len({root, value_of(sympy.sqrt(8) / 2), value_of(2), 2}) == 2
