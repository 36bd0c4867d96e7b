"""Python's numbers and arrays as the `values` of a request. No library is imported that the user has not."""

from __future__ import annotations

import numbers
import sys
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ._errors import InputError
from ._numbers import Algebraic, ComplexAlgebraic
from ._rationals import write


def encode(name: str, value: Any) -> object:
    """Returns the JSON of a number, a vector or a matrix."""
    try:
        return _sparse(value) if hasattr(value, "tocoo") else _nested(value, depth=0)
    except ValueError as refusal:
        raise InputError(f"the value of {name} {refusal}") from None


def _sparse(matrix: Any) -> object:
    entries = (matrix if len(matrix.shape) == 2 else matrix.reshape((-1, 1))).tocoo(copy=True)
    entries.sum_duplicates()
    triples = zip(entries.row.tolist(), entries.col.tolist(), map(_number, entries.data), strict=True)
    return {"rows": int(entries.shape[0]), "columns": int(entries.shape[1]), "entries": list(triples)}


def _nested(value: Any, depth: int) -> object:
    numpy = sys.modules.get("numpy")
    if numpy is not None and isinstance(value, numpy.ndarray):
        if numpy.ma.is_masked(value):
            raise ValueError("has masked entries")
        # Its own scalars, unlike those of tolist(), print a float32's 0.1 as 0.1.
        value = list(numpy.asarray(value)) if value.ndim else value[()]
    elif hasattr(value, "tolist") and not isinstance(value, numbers.Number):
        value = value.tolist()
    if not isinstance(value, list | tuple | range):
        return _number(value)
    if depth == 2:
        raise ValueError("has more than two dimensions; give each matrix a name of its own")
    return [_nested(item, depth + 1) for item in value]


def _number(value: Any) -> object:
    sympy = sys.modules.get("sympy")
    if isinstance(value, numbers.Rational):
        return write(Fraction(int(value.numerator), int(value.denominator)))
    if isinstance(value, Algebraic):
        return value._json()
    if isinstance(value, numbers.Real | Decimal):
        # The shortest decimal that gives this float, so that 0.1 is 1/10.
        decimal = Decimal(str(value))
        if not decimal.is_finite():
            raise ValueError(f"holds {value}, which is not a finite number")
        return write(Fraction(decimal)) if isinstance(value, Decimal) else str(decimal)
    if isinstance(value, numbers.Complex | ComplexAlgebraic):
        return {"real": _number(value.real), "imag": _number(value.imag)}
    if sympy is not None and isinstance(value, sympy.Expr):
        if value.free_symbols:
            raise ValueError(f"holds {value}, which is not a number; write unknowns in the program's text")
        real, imaginary = (_sympy_real(part, sympy) for part in value.as_real_imag())
        return real if imaginary == "0" else {"real": real, "imag": imaginary}
    if hasattr(value, "item"):
        return _number(value.item())
    raise ValueError(f"holds a {type(value).__name__}, where a number, or a list or an array of numbers, is needed")


def _sympy_real(value: Any, sympy: Any) -> object:
    if isinstance(value, numbers.Real):
        return _number(value)
    if value.has(sympy.Float):
        raise ValueError(f"holds {value}, which mixes a Float with exact numbers; write it with Rational")
    try:
        polynomial = sympy.minimal_polynomial(value, polys=True)
    except (sympy.polys.polyerrors.BasePolynomialError, NotImplementedError):
        raise ValueError(f"holds {value}, which is not known to be an algebraic number") from None
    coefficients = [int(c) for c in reversed(polynomial.clear_denoms()[1].all_coeffs())]
    if len(coefficients) == 2:
        return write(Fraction(-coefficients[0], coefficients[1]))
    # An irrational number differs from every end, so that SymPy's digits settle each comparison.
    for (low, high), _ in polynomial.intervals():
        if all(gap.evalf(2, maxn=100_000, strict=True) > 0 for gap in (value - low, high - value)):
            return {"minpoly": [write(c) for c in coefficients], "interval": [_number(low), _number(high)]}
    raise ValueError(f"holds {value}, whose real part SymPy cannot isolate")
