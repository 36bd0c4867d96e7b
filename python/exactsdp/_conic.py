"""CVXPY's conic data as program.json, and the multipliers back in CVXPY's layout.

CVXPY minimises xᵀPx/2 + cᵀx + d where b - Ax is in a product of cones. Every number of the program is one of those
doubles, or its opposite, so that the solver can still recognise what was rounded.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
import scipy.sparse as sparse
from numpy.typing import NDArray

from ._errors import InputError
from ._rationals import write
from ._redundancy import Indices
from ._server import Json

Doubles = NDArray[np.float64]


@dataclass(frozen=True)
class ConicProblem:
    """A problem whose rows, the constant first, are affine functions that lie in the cones of `dims`."""

    names: list[str]
    objective: Doubles
    quadratic: Any
    rows: Any
    dims: Any

    def program(self, *, with_objective: bool = True) -> Json:
        names, constraints = list(self.names), list(self._constraints())
        objective = [[int(k), number(self.objective[k])] for k in np.flatnonzero(self.objective) if with_objective]
        if with_objective and self.is_quadratic:
            names.append("(quadratic)")
            objective.append([len(names), "1"])
            constraints.append(_epigraph(self.quadratic, len(names)))
        return {"variables": names, "sense": "minimize", "objective": objective, "constraints": constraints}

    @property
    def equations(self) -> Any:
        return self.rows[: self.dims.zero]

    def without_equations(self, dropped: Indices) -> ConicProblem:
        """Returns the problem with 0 = 0 in their places."""
        rows = self.rows.copy()
        rows.data[np.isin(sparse.coo_array(rows).row, dropped)] = 0
        rows.eliminate_zeros()
        return replace(self, rows=rows)

    @property
    def is_quadratic(self) -> bool:
        return self.quadratic is not None and bool(self.quadratic.count_nonzero())

    def _cones(self) -> Iterator[tuple[str, int, int]]:
        """Yields each cone's kind, its size, and its number of rows."""
        yield from [("equality", 1, 1)] * self.dims.zero
        yield from [("inequality", 1, 1)] * self.dims.nonneg
        yield from (("second_order_cone" if size > 1 else "inequality", size, size) for size in self.dims.soc)
        yield from (("matrix", size, size * (size + 1) // 2) for size in self.dims.psd)

    def _constraints(self) -> Iterator[Json]:
        starts, columns, data = self.rows.indptr.tolist(), self.rows.indices.tolist(), self.rows.data.tolist()
        functions = (dict(zip(columns[a:b], data[a:b], strict=True)) for a, b in itertools.pairwise(starts))
        for kind, size, count in self._cones():
            own = [next(functions) for _ in range(count)]
            if kind == "second_order_cone":
                matrix = {(i, i): own[0] for i in range(size)} | {(i, 0): own[i] for i in range(1, size)}
            else:
                matrix = dict(zip(((i, j) for i in range(size) for j in range(i + 1)), own, strict=True))
            if kind == "inequality" and np.isinf(constant := own[0].get(0, 0.0)):
                matrix = {(0, 0): {0: np.sign(constant)}}
            entries = [[k, i, j, number(c)] for (i, j), function in matrix.items() for k, c in function.items()]
            constraint = {"kind": kind, "size": int(size), "entries": entries}
            yield constraint | {"hermitian": True} if kind == "matrix" and _is_real_form(matrix, size) else constraint

    def multipliers(self, duals: Sequence[Json]) -> Doubles:
        """Returns one number for each row. Of a matrix CVXPY takes the unscaled triangle."""
        parts = [np.zeros(0)]
        for (kind, size, _), dual in zip(self._cones(), duals, strict=False):
            z = np.array(dual["decimal"], dtype=float)
            if kind == "second_order_cone":
                z = np.append(z[0] + z[-1], 2 * z[1:-1])
            elif kind == "matrix":
                if z.size < size * size:
                    real, imaginary = np.atleast_2d(z, np.array(dual.get("imaginary", 0 * z), dtype=float))
                    z = np.block([[real, -imaginary], [imaginary, real]]) / 2
                z = z.reshape(size, size)[np.tril_indices(size)]
            parts.append(z.ravel())
        return np.concatenate(parts)


def affine_rows(a: Any, b: Doubles) -> Any:
    """Returns [b, -A] by rows, with no entry twice and none that is 0."""
    rows = sparse.hstack([sparse.csr_array(b.reshape(-1, 1)), -a], format="csr")
    rows.sum_duplicates()
    rows.eliminate_zeros()
    return rows


@functools.lru_cache(maxsize=4096)
def number(double: float) -> str:
    """Returns the shortest decimal that gives a double, as a fraction."""
    if not np.isfinite(double):
        raise InputError(f"the problem's data hold {double}, outside the bound of a linear inequality")
    return write(Fraction(Decimal(repr(float(double)))))


def _is_real_form(matrix: dict[tuple[int, int], dict[int, float]], size: int) -> bool:
    """Tells whether a block is [[Re, -Im], [Im, Re]]. CVXPY takes its multiplier to have that form too."""
    half = size // 2
    return size % 2 == 0 and all(
        matrix[i, j] == matrix[half + i, half + j]
        and matrix[half + i, j] == {k: -c for k, c in matrix[half + j, i].items()}
        for i in range(half)
        for j in range(i + 1)
    )


def _epigraph(quadratic: Any, t: int) -> Json:
    """Returns t ≥ xᵀPx/2 as [[2t, (Px)ᵀ], [Px, P]] ⪰ 0, which needs no factor of P. No point meets it unless P ⪰ 0."""
    p = sparse.coo_array((quadratic + quadratic.T) / 2)
    p.eliminate_zeros()
    place = {k: i + 1 for i, k in enumerate(np.unique(p.row).tolist())}
    entries: list[list[object]] = [[t, 0, 0, "2"]]
    for row, column, value in zip(p.row.tolist(), p.col.tolist(), p.data.tolist(), strict=True):
        entries.append([column + 1, place[row], 0, number(value)])
        if column <= row:
            entries.append([0, place[row], place[column], number(value)])
    arrow = bool(np.all(p.row == p.col) and np.all(p.data > 0))
    return {"kind": "second_order_cone" if arrow else "matrix", "size": len(place) + 1, "entries": entries}
