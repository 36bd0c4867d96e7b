"""Vectors and matrices of exact numbers."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any

from ._numbers import Algebraic, ComplexAlgebraic

Number = Algebraic | ComplexAlgebraic

_ENTRY = re.compile(r"(?:(real|imag)\()?([^\[\]]+)\[(\d+)(?:,(\d+))?\](?(1)\))")
_MOST_SHOWN = 400


class Array(list[Any]):
    """A list of exact numbers, or of rows of them. `X[i, j]` is `X[i][j]`, counted from 0."""

    def __getitem__(self, index: Any) -> Any:
        if not isinstance(index, tuple):
            return super().__getitem__(index)
        row, column = index
        return Array(entries[column] for entries in self[row]) if isinstance(row, slice) else self[row][column]

    @property
    def shape(self) -> tuple[int, ...]:
        return (len(self), len(self[0])) if self and isinstance(self[0], list) else (len(self),)

    def _rows(self, convert: Callable[[Number], Any]) -> list[list[Any]]:
        return [[convert(entry) for entry in (row if isinstance(row, list) else [row])] for row in self]

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        """Lets `numpy.array` take the nearest doubles, or with `dtype=object` the exact numbers."""
        import numpy

        if dtype is not None and numpy.dtype(dtype) == object:
            return numpy.array(self._rows(lambda entry: entry), dtype).reshape(self.shape)
        rows = self._rows(lambda entry: float(entry) if isinstance(entry, Algebraic) else complex(entry))
        return numpy.array(rows, dtype).reshape(self.shape)

    def sympy(self) -> Any:
        """Returns a SymPy Matrix; a vector is a column."""
        import sympy

        return sympy.Matrix(self._rows(lambda entry: entry.sympy()))

    def __repr__(self) -> str:
        if len(self.shape) == 1:
            return super().__repr__()
        rows = self._rows(repr)
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return "[" + ",\n ".join("[" + ", ".join(map(str.rjust, row, widths)) + "]" for row in rows) + "]"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))

    def _repr_latex_(self) -> str | None:
        if not self or len(self) * (*self.shape, 1)[1] > _MOST_SHOWN:
            return None
        rows = self._rows(lambda entry: entry._text(latex=True))
        return r"$\begin{bmatrix}" + r" \\ ".join(" & ".join(row) for row in rows) + r"\end{bmatrix}$"


def by_name(variables: Sequence[str], coordinates: Sequence[Algebraic]) -> dict[str, Any]:
    """Gathers coordinates named like `X[1,2]` and `imag(A[1,2])` into the matrices that they are parts of."""
    named: dict[str, Any] = {}
    matrices: dict[str, dict[tuple[int, ...], Number]] = {}
    for variable, number in zip(variables, coordinates, strict=True):
        match = _ENTRY.fullmatch(variable)
        if match is None:
            named[variable] = number
            continue
        part, name, *indices = match.groups()
        place = tuple(int(index) - 1 for index in indices if index)
        entries = matrices.setdefault(name, {})
        real = entries.get(place)
        entries[place] = ComplexAlgebraic(real, number) if part == "imag" and isinstance(real, Algebraic) else number
    for name, entries in matrices.items():
        array = _filled(entries)
        if array is not None:
            named.setdefault(name, array)
    return named


def _filled(entries: dict[tuple[int, ...], Number]) -> Array | None:
    """Returns nothing for scalars that only look like entries, such as `x[0]` and `x[7]`."""
    if set(entries) == {(i,) for i in range(len(entries))}:
        return Array(entries[i,] for i in range(len(entries)))
    if any(len(place) != 2 or min(place) < 0 for place in entries):
        return None
    rows, columns = (max(indices) + 1 for indices in zip(*entries, strict=True))
    if 2 * len(entries) == rows * (rows + 1) and rows == columns and all(i <= j for i, j in entries):
        for (i, j), z in list(entries.items()):
            entries.setdefault((j, i), z.conjugate() if isinstance(z, ComplexAlgebraic) else z)
    if len(entries) != rows * columns:
        return None
    return Array(Array(entries[i, j] for j in range(columns)) for i in range(rows))
