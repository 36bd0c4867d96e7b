"""The solver for CVXPY, against CVXPY's own cases, known values and Clarabel."""

import math
import subprocess
import sys
from fractions import Fraction

import cvxpy as cp
import numpy as np
import pytest
from cvxpy.tests import solver_test_helpers as helpers

from exactsdp import RoundedDataWarning
from exactsdp.cvxpy import EXACTSDP

STANDARD = [
    pytest.param(getattr(group, name), id=name)
    for group in (
        helpers.StandardTestLPs,
        helpers.StandardTestQPs,
        helpers.StandardTestSOCPs,
        helpers.StandardTestSDPs,
        helpers.StandardTestInfeasibleProblems,
    )
    for name in vars(group)
    if name.startswith("test_") and not any(other in name for other in ("_mi_", "power", "exp", "lp_7", "p_bound_attr"))
]

both_modes = pytest.mark.parametrize("solver", [EXACTSDP(), EXACTSDP(exact=True)], ids=["enclose", "exact"])


@both_modes
@pytest.mark.parametrize("case", STANDARD)
def test_standard_cases(case, solver):
    case(solver)


@both_modes
@pytest.mark.parametrize("build", [helpers.lp_7, helpers.lp_bound_attr, helpers.qp_bound_attr])
def test_standard_problems_whose_own_tests_are_for_other_solvers(build, solver):
    """Those tests import SDPA, or assert that bounds reach the solver apart from the constraints."""
    case = build()
    case.solve(solver)
    case.verify_objective(places=12)
    case.verify_primal_values(places=8)
    case.check_primal_feasibility(places=8)


def test_equations_that_repeat_others_but_for_rounding():
    case = helpers.lp_5()
    case.solve(EXACTSDP())
    case.check_stationary_lagrangian(places=12)
    assert any("follow from the others" in note for note in case.prob.solver_stats.extra_stats.notes)
    with pytest.warns(RoundedDataWarning, match="dependent but for rounding"):
        case.solve(EXACTSDP(snap=False))


def test_imaginary_parts_that_are_rounding_errors_constrain_nothing():
    state = cp.Variable((2, 2), hermitian=True)
    marginal = np.array([[0.25 + 2.0**-57 * 1j, 0.1j], [-0.1j, 0.75]])
    assert cp.Problem(cp.Maximize(cp.imag(state[0, 1])), [state == marginal]).solve(solver=EXACTSDP()) == 0.1
    identity = np.array([[1, 2.0**-56 * 1j], [0, 1]])
    problem = cp.Problem(cp.Maximize(cp.real(state[0, 1])), [state >> 0, cp.trace(identity @ state) == 1])
    with pytest.warns(RoundedDataWarning, match="as small as rounding errors"):
        assert problem.solve(solver=EXACTSDP()) == pytest.approx(0.5)
    with pytest.warns(RoundedDataWarning, match="look like 0 = 0"):
        assert problem.solve(solver=EXACTSDP(snap=False)) == 0


@pytest.mark.parametrize(("tiny", "other"), [(1e-20, math.pi), (math.pi * 1e-12, 1)])
def test_equations_that_differ_by_more_than_rounding_or_are_exact_stay(tiny, other):
    x = cp.Variable(4)
    equations = [x[0] == 0, x[0] + tiny * x[1] == 0, x[1] + x[2] == 1, x[2] + other * x[3] == 1, x[2] + x[3] == 1]
    problem = cp.Problem(cp.Maximize(x[1]), [*equations, x <= 5])
    assert problem.solve(solver=EXACTSDP(exact=True)) == 0


def test_computed_doubles_give_the_bound_of_unambiguous_discrimination():
    """It succeeds with probability 1 - |<u, v>|."""
    u, v = np.array([1.0, 0.0]), np.array([np.cos(np.pi / 6), np.sin(np.pi / 6)])
    first, second = cp.Variable((2, 2), PSD=True), cp.Variable((2, 2), PSD=True)
    problem = cp.Problem(
        cp.Maximize((u @ first @ u + v @ second @ v) / 2),
        [v @ first @ v == 0, u @ second @ u == 0, first + second << np.eye(2)],
    )
    with pytest.warns(UserWarning, match="no dual values"):
        problem.solve(solver=EXACTSDP(exact=True))
    assert problem.value == pytest.approx(1 - math.sqrt(3) / 2, abs=1e-15)
    proved = problem.solver_stats.extra_stats
    assert proved.value.minpoly == [1, -8, 4]
    assert proved.verify()
    assert np.array_equal(np.array(proved[first]), first.value)


def test_proved_result_has_the_users_sense_and_constant_even_from_a_shared_solver():
    x, shift = cp.Variable(2), cp.Parameter(value=1.0)
    disc = [cp.norm(x) <= 1]
    low = cp.Problem(cp.Minimize(cp.sum(x) + shift), disc)
    high = cp.Problem(cp.Maximize(cp.sum(x) + shift), disc)
    solver = EXACTSDP()
    for shift.value in (1.0, 5.0):
        for problem, sign in [(low, -1), (high, 1)]:
            problem.solve(solver=solver)
            proved = problem.solver_stats.extra_stats
            near, far = (sign * (end - int(shift.value)) for end in (proved.lower, proved.upper)[::sign])
            assert near > 0
            assert near**2 < 2 < far**2
            assert far - near < 1e-18
            assert proved.verify()


def test_snapping_can_be_turned_off():
    x = cp.Variable(nonneg=True)
    problem = cp.Problem(cp.Minimize(x), [x >= 1 / 3])
    for snap, value in [(True, Fraction(1, 3)), (False, Fraction("0.3333333333333333"))]:
        problem.solve(solver=EXACTSDP(exact=True), snap=snap)
        assert problem.solver_stats.extra_stats[x] == value


def test_matrix_variable_keeps_rows_and_columns_apart():
    x = cp.Variable((2, 3), name="X")
    problem = cp.Problem(cp.Minimize(0), [x == np.arange(6).reshape(2, 3)])
    problem.solve(solver=EXACTSDP(exact=True))
    assert problem.solver_stats.extra_stats[x] == [[0, 1, 2], [3, 4, 5]]


@both_modes
@pytest.mark.parametrize("matrix", [[[2, 1], [1, 3]], [[2, 0], [0, 3]], [[3, 3], [3, 3]]])
def test_quadratic_objective_is_not_rounded(matrix, solver):
    x = cp.Variable(2)
    on_line = x[0] + 2 * x[1] == 1
    problem = cp.Problem(cp.Minimize(cp.quad_form(x, np.array(matrix)) + x[0] + 7), [on_line])
    problem.solve(solver=solver)
    # With x = (1 - 2y, y) the objective is a·y² + b·y + c.
    (p, q), (_, r) = matrix
    a, b, c = 4 * p - 4 * q + r, 2 * q - 4 * p - 2, p + 8
    least = c - Fraction(b * b, 4 * a)
    proved = problem.solver_stats.extra_stats
    assert proved.value == least if proved.lower is None else proved.lower <= least <= proved.upper
    assert 2 * np.array(matrix) @ x.value + [1, 0] == pytest.approx(-on_line.dual_value * np.array([1, 2]))


def test_indefinite_quadratic_is_refused_and_not_called_infeasible():
    x = cp.Variable(2)
    form = cp.quad_form(x, np.array([[1, 1], [1, 1 - 1e-12]]))
    with pytest.raises(cp.SolverError, match="not convex"):
        cp.Problem(cp.Minimize(form), [x >= 0]).solve(solver=EXACTSDP())


@both_modes
def test_rays_prove_infeasibility(solver):
    x, y = cp.Variable(2), cp.Variable((2, 2), symmetric=True)
    cone, block = cp.SOC(1, x), y >> 0
    corner, trace = y[0, 1] == x[0] + 3, cp.trace(y) <= 2
    problem = cp.Problem(cp.Minimize(cp.sum_squares(x)), [cone, block, corner, trace])
    assert problem.solve(solver=solver) == math.inf
    t, w = cone.dual_value
    assert t >= np.linalg.norm(w) - 1e-12
    assert min(*np.linalg.eigvalsh(block.dual_value), trace.dual_value) >= -1e-12
    ray = t + w.ravel() @ x + cp.vdot(block.dual_value, y) - corner.dual_value * corner.expr
    ray -= trace.dual_value * trace.expr
    for x.value, y.value in [([0, 0], np.zeros((2, 2))), ([3, -5], np.array([[7, 2], [2, -4]]))]:
        assert ray.value == pytest.approx(-1)


@both_modes
def test_complex_state_and_its_duals(solver):
    energy = np.array([[1, 2 - 1j, 0], [2 + 1j, -1, 1j], [0, -1j, 3]])
    state = cp.Variable((3, 3), hermitian=True)
    positive, normed = state >> 0, cp.real(cp.trace(state)) == 1
    problem = cp.Problem(cp.Minimize(cp.real(cp.trace(energy @ state))), [positive, normed])
    least = np.linalg.eigvalsh(energy)[0]
    assert problem.solve(solver=solver) == pytest.approx(least, abs=1e-14)
    assert normed.dual_value == pytest.approx(-least)
    assert positive.dual_value == pytest.approx(energy - least * np.eye(3))


@pytest.mark.parametrize("seed", range(4))
def test_random_mixed_cones_agree_with_clarabel(seed):
    draw = np.random.default_rng(seed).normal
    x = cp.Variable(6)
    blocks = [draw(size=(3, 3)) for _ in range(6)]
    constraints = [
        draw(size=6) @ x == 0.1,
        draw(size=(3, 6)) @ x <= 1,
        cp.SOC(3 + x[0], draw(size=(2 + 6 * seed, 6)) @ x),
        2 * np.eye(3) + sum(x[k] * (block + block.T) for k, block in enumerate(blocks)) >> 0,
    ]
    factor = draw(size=(6, 6))
    problem = cp.Problem(cp.Minimize(9 * draw(size=6) @ x + cp.quad_form(x, factor.T @ factor)), constraints)
    found = []
    for solver in (cp.CLARABEL, EXACTSDP()):
        problem.solve(solver=solver)
        duals = [np.ravel(part.value) for constraint in constraints for part in constraint.dual_variables]
        found.append(np.concatenate([[problem.value], x.value, *duals]))
    assert found[1] == pytest.approx(found[0], abs=2e-3)


@both_modes
def test_unattained_infimum_has_a_nearly_optimal_point(solver):
    x = cp.Variable((2, 2), PSD=True)
    problem = cp.Problem(cp.Minimize(x[0, 0] + 1 / 3), [x[0, 1] == 1])
    assert problem.solve(solver=solver) == pytest.approx(1 / 3, abs=1e-15)
    assert problem.solver_stats.extra_stats.status in ("unattained", "finite")


@both_modes
def test_duality_gap_has_a_value_and_no_duals(solver):
    x = cp.Variable(2)
    block = cp.bmat([[0, x[0], 0], [x[0], x[1], 0], [0, 0, x[0] + 1]]) >> 0
    with pytest.warns(UserWarning, match="no dual values"):
        assert cp.Problem(cp.Minimize(x[0]), [block]).solve(solver=solver) == 0
    assert block.dual_value is None


def test_infinite_bounds():
    x = cp.Variable(2)
    bounds = x <= np.array([np.inf, 4])
    assert cp.Problem(cp.Maximize(x[1]), [bounds]).solve(solver=EXACTSDP()) == pytest.approx(4)
    assert bounds.dual_value == pytest.approx([0, 1])
    assert cp.Problem(cp.Maximize(x[0]), [bounds]).solve(solver=EXACTSDP()) == math.inf
    assert cp.Problem(cp.Maximize(x[0]), [x <= -np.inf]).solve(solver=EXACTSDP()) == -math.inf


def test_other_cones_and_options_are_refused():
    x = cp.Variable()
    with pytest.raises(cp.SolverError, match="cannot solve"):
        cp.Problem(cp.Minimize(cp.exp(x))).solve(solver=EXACTSDP())
    with pytest.raises(cp.SolverError, match="MIP"):
        cp.Problem(cp.Minimize(cp.abs(cp.Variable(integer=True)))).solve(solver=EXACTSDP())
    with pytest.raises(cp.SolverError, match="no option eps"):
        cp.Problem(cp.Minimize(cp.abs(x))).solve(solver=EXACTSDP(), eps=1e-9)


def test_exported_proof_of_a_snapped_maximum_passes_the_independent_checker(tmp_path):
    x = cp.Variable(2)
    problem = cp.Problem(cp.Maximize(math.sqrt(3) / 2 * x[0] + x[1] / 3), [cp.norm(x) <= 1])
    problem.solve(solver=EXACTSDP(exact=True))
    proved = problem.solver_stats.extra_stats
    assert proved.value.minpoly == [-31, 0, 36]
    proved.export(tmp_path / "proof")
    check = [sys.executable, "check.py", "program.json", "result.json"]
    assert "maxim" in subprocess.run(check, cwd=tmp_path / "proof", check=True, capture_output=True, text=True).stdout
