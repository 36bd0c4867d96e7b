"""Equations that say nothing, or repeat others, but for rounding.

Read exactly, such an equation is a new one, and cuts the feasible set in a direction that rounding errors chose.
"""

from __future__ import annotations

from typing import Any

import numpy as np
import scipy.linalg
import scipy.sparse as sparse
from numpy.typing import NDArray

Indices = NDArray[np.intp]

# Of a row's length, once rows and columns are scaled alike: about fifty units in the last place.
_ROUNDING = 1e-14
_MOST_ENTRIES = 25_000_000


def zero_by_rounding(rows: Any) -> Indices:
    """Returns rows of nothing but rounding errors, such as the imaginary part of a trace that should be real."""
    computed = _hold_computed_doubles(rows)
    if not computed.any():
        return np.zeros(0, np.intp)
    sizes = abs(rows).max(axis=1).toarray().ravel()
    return np.flatnonzero(computed & (sizes <= _ROUNDING * min(1.0, sizes.max())))


def dependent_by_rounding(rows: Any) -> Indices:
    """Returns rows that are combinations of the others but for rounding, in which some computed double takes part."""
    none = np.zeros(0, np.intp)
    computed = _hold_computed_doubles(rows)
    if not computed.any():
        return none
    scaled = _equilibrated(rows)
    candidates = _without_a_column_of_their_own(scaled)
    scaled = scaled[candidates]
    scaled = scaled[:, np.unique(scaled.indices)]
    if not computed[candidates].any() or scaled.shape[0] * scaled.shape[1] > _MOST_ENTRIES:
        return none
    triangle, order = scipy.linalg.qr(scaled.toarray().T, mode="r", pivoting=True)
    rank = int(np.sum(np.abs(np.diag(triangle)) > _ROUNDING))
    basis, rest = candidates[order[:rank]], candidates[order[rank:]]
    weights = scipy.linalg.solve_triangular(triangle[:rank, :rank], triangle[:rank, rank:])
    rounded = computed[rest] | (np.abs(weights[computed[basis]]) > np.sqrt(_ROUNDING)).any(axis=0)
    return np.sort(rest[rounded])


def _hold_computed_doubles(rows: Any) -> NDArray[np.bool_]:
    """Marks the rows with a number of more digits than anyone types; none, if the data will be refused."""
    values, places = np.unique(rows.data, return_inverse=True)
    long = np.array([float(f"{value:.13g}") != value and not value.is_integer() for value in values.tolist()], bool)
    computed = np.zeros(rows.shape[0], bool)
    computed[sparse.coo_array(rows).row[long[places]]] = np.isfinite(values).all()
    return computed


def _equilibrated(rows: Any) -> Any:
    """Scales each column to a largest entry of 1, so that no variable's unit matters, and then each row to length 1."""
    scaled = sparse.csr_array(rows, copy=True)
    scaled.data /= abs(scaled).max(axis=0).toarray().ravel()[scaled.indices]
    counts = np.diff(scaled.indptr)
    scaled.data /= np.repeat(abs(scaled).max(axis=1).toarray().ravel(), counts)
    scaled.data /= np.repeat(np.sqrt(scaled.power(2).sum(axis=1)), counts)
    return scaled


def _without_a_column_of_their_own(scaled: Any) -> Indices:
    """A row that is alone in some column is in no dependence. Most rows that CVXPY adds are of that kind."""
    pattern = (abs(scaled) > _ROUNDING).astype(float)
    kept = np.diff(scaled.indptr) > 0
    for _ in range(20):
        kept &= pattern @ (kept @ pattern == 1) == 0
    return np.flatnonzero(kept)
