"""The solver for CVXPY 1.9 or later: `problem.solve(solver=EXACTSDP())`."""

from __future__ import annotations

import collections
import time
import warnings
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import cvxpy.settings as keys
import numpy as np
from cvxpy.constraints import SOC, SvecPSD
from cvxpy.error import SolverError
from cvxpy.reductions.solution import Solution
from cvxpy.reductions.solvers import utilities
from cvxpy.reductions.solvers.conic_solvers.conic_solver import ConicSolver
from cvxpy.utilities.psd_utils import TriangleKind

from ._arrays import Array
from ._commands import OPTIONS, enclose, solve
from ._conic import ConicProblem, Doubles, affine_rows
from ._errors import Error, InputError, LimitError, RoundedDataWarning
from ._java import solver_command
from ._numbers import negated
from ._rationals import read_fraction, write
from ._redundancy import Indices, dependent_by_rounding, zero_by_rounding
from ._result import Result
from ._server import Json

__all__ = ["EXACTSDP"]

_DIGITS = 20
_STATUS = {
    "optimal": keys.OPTIMAL,
    "finite": keys.OPTIMAL,
    "unattained": keys.OPTIMAL_INACCURATE,
    "infeasible": keys.INFEASIBLE,
    "unbounded": keys.UNBOUNDED,
    "unknown": keys.USER_LIMIT,
}


class ProvedResult(Result):
    """A result that also takes a real variable of CVXPY as an index, and gives its exact entries."""

    def __getitem__(self, variable: Any) -> Any:
        if isinstance(variable, str):
            return super().__getitem__(variable)
        kinds = {kind for kind, present in variable.attributes.items() if present is not None and present is not False}
        if variable.is_complex() or variable.ndim > 2 or kinds & {"diag", "sparsity"}:
            raise KeyError(f"CVXPY hands no solver the entries of {variable.name()}; it has them as doubles in .value")
        if kinds & {"symmetric", "PSD", "NSD"}:
            triangle = super().__getitem__(f"var{variable.id}")
            size = variable.shape[0]
            place = dict(zip(((i, j) for i in range(size) for j in range(i, size)), triangle, strict=True))
            return Array(Array(place[min(i, j), max(i, j)] for j in range(size)) for i in range(size))
        entries = super().__getitem__(f"var{variable.id}" if f"var{variable.id}" in self else variable.name())
        if variable.ndim == 2:
            return Array(Array(entries[i :: variable.shape[0]]) for i in range(variable.shape[0]))
        return entries if variable.ndim else entries[0]

    def _of_maximum(self) -> ProvedResult:
        """Returns this result for maximising the opposite objective, which has the same certificate."""
        program = self._question["program"]
        objective = [[k, _opposite(c)] for k, c in program["objective"]]
        question = {**self._question, "program": {**program, "sense": "maximize", "objective": objective}}
        json = {key: field for key, field in self.json.items() if key not in ("lower", "upper")}
        json |= {
            new: _opposite(self.json[old]) for new, old in [("lower", "upper"), ("upper", "lower")] if old in self.json
        }
        if "decimal" in json:
            json["decimal"] = negated(json["decimal"])
        if self.value is not None:
            json["value"] = (-self.value)._json() | {"decimal": negated(json["value"]["decimal"])}
        return ProvedResult(json, question, self.notes)


class _Minimum(float):
    """CVXPY tells no solver that the user maximises. It only negates the value afterwards; the result follows that."""

    stats: dict[str, Any]

    def __neg__(self) -> float:
        self.stats[keys.EXTRA_STATS] = self.stats[keys.EXTRA_STATS]._of_maximum()
        return -float(self)


@dataclass(frozen=True)
class _Outcome:
    status: str
    result: Result
    point: Doubles | None
    multipliers: Doubles | None
    seconds: float


class EXACTSDP(ConicSolver):  # type: ignore[misc]
    """Solves linear, quadratic, second-order and semidefinite problems, with a proof.

    It encloses the value to a double's precision, or with `exact=True` finds it exactly. Computed doubles are read as
    the short fractions and surds that they stand for, unless `snap=False`. The other keywords, here or in
    `problem.solve`, are the options of `exactsdp.solve`. The proved result is `problem.solver_stats.extra_stats`.
    """

    SUPPORTED_CONSTRAINTS = (*ConicSolver.SUPPORTED_CONSTRAINTS, SOC, SvecPSD)
    # By columns, which is the lower triangle by rows.
    PSD_TRIANGLE_KIND = TriangleKind.UPPER
    PSD_SQRT2_SCALING = False
    # To a solver that takes bounds apart, CVXPY would add bounds that it has derived in floating point.
    BOUNDED_VARIABLES = False

    def __init__(self, *, exact: bool = False, snap: bool = True, **options: Any) -> None:
        super().__init__()
        self._options = {"exact": exact, "snap": snap, "digits": _DIGITS, **options}

    def name(self) -> str:
        return "EXACTSDP"

    def import_solver(self) -> None:
        solver_command()

    def supports_quad_obj(self) -> bool:
        return True

    def cite(self, data: Json) -> str:
        return (
            "@article{henrion_naldi_safeyeldin,\n  author = {Henrion, Didier and Naldi, Simone and {Safey El Din},"
            " Mohab},\n  title = {Exact algorithms for semidefinite programs with degenerate feasible set}\n}"
        )

    def apply(self, problem: Any) -> tuple[Json, Json]:
        data, inverse_data = super().apply(problem)
        data[keys.OFFSET] = inverse_data[keys.OFFSET]
        return data, inverse_data

    def solve_via_data(
        self, data: Json, warm_start: bool, verbose: bool, solver_opts: Json | None, solver_cache: Json | None = None
    ) -> _Outcome:
        options = {"verbose": verbose, **self._options, **(solver_opts or {}), "duals": True}
        options.pop("use_quad_obj", None)
        exact = options.pop("exact")
        if unknown := options.keys() - set(OPTIONS):
            raise SolverError(f"EXACTSDP has no option {min(unknown)}; it has exact, {', '.join(OPTIONS)}")
        problem = ConicProblem(
            _names(data[keys.PARAM_PROB]),
            np.append(data[keys.OFFSET], data[keys.C]),
            data.get(keys.P),
            affine_rows(data[keys.A], data[keys.B]),
            data[self.DIMS],
        )
        try:
            return _solve(problem, exact, options)
        except Error as failure:
            raise SolverError(f"EXACTSDP: {failure}") from failure

    def invert(self, solution: _Outcome, inverse_data: Any) -> Solution:
        duals = {}
        if solution.multipliers is not None:
            constraints = inverse_data[self.EQ_CONSTR] + inverse_data[self.NEQ_CONSTR]
            # CVXPY's multiplier of h = 0 enters the Lagrangian as +y·h, and it has negated these rows to match.
            duals = utilities.get_dual_values(solution.multipliers, utilities.extract_dual_value, constraints)
        result = solution.result
        infinite = {keys.INFEASIBLE: np.inf, keys.UNBOUNDED: -np.inf}
        value = _Minimum(infinite.get(solution.status) or result.decimal or result.upper or 0)
        proved = ProvedResult(result.json, result._question, result.notes)
        value.stats = {keys.SOLVE_TIME: solution.seconds, keys.EXTRA_STATS: proved}
        primal = {} if solution.point is None else {inverse_data[self.VAR_ID]: solution.point}
        return Solution(solution.status, value, primal, duals, value.stats)


def _solve(problem: ConicProblem, exact: bool, options: Json) -> _Outcome:
    started = time.perf_counter()
    problem, notes = _without_rounded_repeats(problem, snap=options["snap"])
    program = problem.program()
    try:
        result = (solve if exact else enclose)(program, **options)
        status = _STATUS[result.status]
    except LimitError as limit:
        if limit.result is None or "point" not in limit.result.json:
            raise
        result, status = limit.result, keys.USER_LIMIT
    if status == keys.INFEASIBLE and problem.is_quadratic:
        result = enclose(problem.program(with_objective=False), **options)
        if result.status != "infeasible":
            raise InputError(
                "the objective is not convex: read exactly, its matrix has a negative eigenvalue, perhaps from"
                " rounding; write it with sum_squares of a factor"
            )
    located = _nearly_optimal(program, result, options) if result.status == "unattained" else result
    point = None
    if "point" in located.json:
        point = np.array([float(x) for x in located._coordinates.values()][: len(problem.names)])
    multipliers = problem.multipliers(result.json["duals"]) if "duals" in result.json else None
    if multipliers is None and status != keys.UNBOUNDED:
        warnings.warn("EXACTSDP has no dual values; the notes of solver_stats.extra_stats say why", stacklevel=2)
    result.notes += notes
    return _Outcome(status, result, point, multipliers, time.perf_counter() - started)


def _without_rounded_repeats(problem: ConicProblem, *, snap: bool) -> tuple[ConicProblem, list[str]]:
    """Returns with the problem the notes on it. What may be meant as it stands gets a warning too."""
    notes: list[str] = []
    doubts: list[str] = []
    tiny = zero_by_rounding(problem.equations)
    if not snap and len(tiny):
        doubts.append(f"the equations {_listed(tiny)} look like 0 = 0 rounded, and the verdict may hang on them")
    elif len(tiny):
        has_variables = problem.equations[tiny, 1:].nnz > 0
        (doubts if has_variables else notes).append(
            f"snap dropped the equations {_listed(tiny)}, whose numbers are as small as rounding errors; if they are"
            " meant, scale them or pass snap=False"
        )
        problem = problem.without_equations(tiny)
    if snap and len(repeats := dependent_by_rounding(problem.equations)):
        notes.append(f"snap dropped the equations {_listed(repeats)}, which follow from the others but for rounding")
        problem = problem.without_equations(repeats)
    if len(dependent_by_rounding(problem.equations[:, 1:])):
        doubts.append(
            "the left sides of some equations are dependent but for rounding, so the verdict may hang on their last"
            " digit; state independent ones"
        )
    for doubt in doubts:
        warnings.warn(doubt, RoundedDataWarning, stacklevel=2)
    return problem, notes + doubts


def _listed(rows: Indices) -> str:
    return f"in CVXPY's rows {rows.tolist()}"


def _nearly_optimal(program: Json, result: Result, options: Json) -> Result:
    """CVXPY takes a problem's value from a point, so an infimum needs one that is as good as a double can show."""
    infimum = Fraction(str(result.decimal))
    terms = {k: -read_fraction(c) for k, c in program["objective"]}
    # A further variable holds the level, so that snapping sees the same numbers as before.
    level = len(program["variables"]) + 1
    bound = infimum + max(Fraction(1), abs(infimum)) / 10 ** max(0, min(options["digits"], _DIGITS) - 3)
    below = [[k, 0, 0, write(c)] for k, c in (terms | {level: Fraction(1)}).items()]
    pinned = [[0, 0, 0, write(bound.numerator)], [level, 0, 0, write(-bound.denominator)]]
    added = [{"kind": "inequality", "size": 1, "entries": below}, {"kind": "equality", "size": 1, "entries": pinned}]
    changes = {"variables": [*program["variables"], "(level)"], "constraints": program["constraints"] + added}
    return enclose(program | changes | {"objective": []}, **{**options, "duals": False})


def _names(problem: Any) -> list[str]:
    """Names each column by its variable and its place in that, by columns. Names that could be confused give way."""
    uses = collections.Counter(variable.name() for variable in problem.variables)
    names = []
    for variable in sorted(problem.variables, key=lambda variable: problem.var_id_to_col[variable.id]):
        name = variable.name()
        if uses[name] > 1 or not name.isidentifier():
            name = f"var{variable.id}"
        names += [f"{name}[{k + 1}]" for k in range(variable.size)]
    return names


def _opposite(fraction: str) -> str:
    return write(-read_fraction(fraction))
