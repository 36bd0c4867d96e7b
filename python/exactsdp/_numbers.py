"""Exact numbers. The solver's process supplies further digits and minimal polynomials on demand."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ._rationals import read_fraction, read_integer, write
from ._server import SERVER, Json, failure

_SHOWN_DIGITS = 15

# In a field of higher degree, printing an entry is not worth the search for its polynomial.
_MOST_DEGREE_TO_SIMPLIFY = 16


@functools.total_ordering
class Algebraic:
    """A real algebraic number. It compares exactly; for arithmetic, take `sympy()` or `float()`."""

    def __init__(self, vector: Json, index: int = 0) -> None:
        """Takes an entry of a vector, as a result's JSON has it."""
        self._vector = {key: vector[key] for key in ("q", "q0", "interval")}
        self._vector["coordinates"] = [vector["coordinates"][index]]
        self._decimal: str | None = vector["decimal"][index] if "decimal" in vector else None

    @classmethod
    def _of_json(cls, value: Json) -> Algebraic:
        number = cls({"q": value["minpoly"], "q0": ["1"], "coordinates": [["0", "1"]], "interval": value["interval"]})
        number._decimal = value.get("decimal")
        number.__dict__["_root"] = _read_root(value)
        return number

    def _json(self) -> Json:
        return {"minpoly": [write(c) for c in self.minpoly], "interval": [write(end) for end in self.interval]}

    def _ask(self, **fields: int) -> Any:
        reply = SERVER.ask({"command": "coordinates", "vector": self._vector, **fields})
        if reply["exit"] != 0:
            raise failure(reply)
        return reply["result"]

    @functools.cached_property
    def _root(self) -> tuple[list[int], tuple[Fraction, Fraction]]:
        if len(self._vector["q"]) > 2:
            return _read_root(self._ask()["numbers"][0])
        q, q0, p = (
            [*map(read_integer, c)] for c in [self._vector["q"], self._vector["q0"], *self._vector["coordinates"]]
        )
        t = Fraction(-q[0], q[1])
        value = _at(p, t) / _at(q0, t)
        return [-value.numerator, value.denominator], (value, value)

    @property
    def minpoly(self) -> list[int]:
        """The minimal polynomial over Z, constant term first."""
        return list(self._root[0])

    @property
    def interval(self) -> tuple[Fraction, Fraction]:
        """The ends of an interval that holds this root of `minpoly` and no other."""
        return self._root[1]

    @property
    def degree(self) -> int:
        """The degree over Q."""
        return len(self._root[0]) - 1

    def fraction(self) -> Fraction:
        """Returns a rational number as a Fraction, and raises ValueError for any other."""
        if self.degree != 1:
            raise ValueError(f"{self} is not rational")
        return Fraction(-self.minpoly[0], self.minpoly[1])

    def decimal(self, digits: int = 30) -> str:
        """Returns the number correctly rounded to so many significant digits."""
        return str(self._ask(digits=int(digits))["decimal"][0])

    def __float__(self) -> float:
        """Returns the nearest double."""
        if len(self._vector["q"]) == 2:
            return float(self.fraction())
        text, digits = self._decimal or self.decimal(), 60
        while True:
            rounded = Decimal(text)
            error = Fraction(10) ** int(rounded.as_tuple().exponent) / 2 if rounded else 0
            low, high = float(Fraction(rounded) - error), float(Fraction(rounded) + error)
            if low == high:
                return low
            # Only a rational number can lie exactly between two doubles.
            if digits > 60 and self.degree == 1:
                return float(self.fraction())
            text, digits = self.decimal(digits), 2 * digits

    def __complex__(self) -> complex:
        return complex(float(self))

    def __bool__(self) -> bool:
        return self.minpoly != [0, 1]

    def __neg__(self) -> Algebraic:
        opposite = Algebraic({**self._vector, "q0": [write(-read_integer(c)) for c in self._vector["q0"]]})
        opposite._decimal = self._decimal and negated(self._decimal)
        if "_root" in self.__dict__:
            mirrored = [-c if (self.degree - k) % 2 else c for k, c in enumerate(self.minpoly)]
            opposite.__dict__["_root"] = mirrored, (-self.interval[1], -self.interval[0])
        return opposite

    def __eq__(self, other: object) -> bool:
        if isinstance(other, int | float | Fraction):
            return self.degree == 1 and self.fraction() == other
        if not isinstance(other, Algebraic):
            return NotImplemented
        if self.minpoly != other.minpoly:
            return False
        low, high = max(self.interval[0], other.interval[0]), min(self.interval[1], other.interval[1])
        return low <= high and _at(self.minpoly, low) * _at(self.minpoly, high) <= 0

    def __lt__(self, other: Algebraic | Fraction | float) -> bool:
        if not isinstance(other, Algebraic | int | float | Fraction):
            return NotImplemented
        if self.degree == 1:
            return other > self.fraction()
        if not isinstance(other, Algebraic):
            low, high = self.interval
            if not low < other < high:
                return other >= high
            return _at(self.minpoly, low) * _at(self.minpoly, Fraction(other)) < 0
        if self == other:
            return False
        # Rounding keeps the order, and two different numbers round differently in the end.
        digits = 30
        while (left := Decimal(self.decimal(digits))) == (right := Decimal(other.decimal(digits))):
            digits *= 2
        return left < right

    def __hash__(self) -> int:
        return hash(self.fraction() if self.degree == 1 else tuple(self.minpoly))

    def _surd(self) -> tuple[int, int, int, int]:
        """Returns a, b, d and c of (a + b√d)/c, for a degree of 1 or 2."""
        if self.degree == 1:
            return -self.minpoly[0], 0, 1, self.minpoly[1]
        constant, linear, leading = self.minpoly
        # The parabola is positive to the left of its lower root only.
        b = -1 if _at(self.minpoly, self.interval[0]) > 0 else 1
        d = linear * linear - 4 * constant * leading
        for factor in range(2, min(math.isqrt(d), 1000) + 1):
            while d % (factor * factor) == 0:
                b, d = b * factor, d // (factor * factor)
        common = math.gcd(linear, b, 2 * leading)
        return -linear // common, b // common, d, 2 * leading // common

    def sympy(self) -> Any:
        """Returns the same number in SymPy: a Rational, a surd or a CRootOf."""
        import sympy

        if self.degree <= 2:
            a, b, d, c = self._surd()
            return (a + b * sympy.sqrt(d)) / sympy.Integer(c)
        polynomial = sympy.Poly(self.minpoly[::-1], sympy.Symbol("t"))
        return sympy.CRootOf(polynomial, len(polynomial.intervals(sup=sympy.Rational(self.interval[0]))))

    _sympy_ = sympy

    def _text(self, latex: bool) -> str:
        """Returns a closed form if there is a short one, and else leading digits."""
        cheap = "_root" in self.__dict__ or len(self._vector["q"]) - 1 <= _MOST_DEGREE_TO_SIMPLIFY
        if not (cheap and self.degree <= 2 and max(map(abs, self.minpoly)) < 10**30):
            digits, _, exponent = self.decimal(_SHOWN_DIGITS).partition("e")
            if latex:
                return digits + r"\ldots" + (exponent and rf" \cdot 10^{{{int(exponent)}}}")
            return digits + "..." + (exponent and "e" + exponent)
        a, b, d, c = self._surd()
        root = rf"\sqrt{{{d}}}" if latex else f"sqrt({d})"
        term = root if abs(b) == 1 else f"{abs(b)}{'' if latex else '*'}{root}"
        if a and b:
            sign, top = "", f"{a} {'-' if b < 0 else '+'} {term}"
        else:
            sign, top = "-" if a + b < 0 else "", term if b else str(abs(a))
        if c == 1:
            return sign + top
        if latex:
            return rf"{sign}\frac{{{top}}}{{{c}}}"
        return f"({top})/{c}" if a and b else f"{sign}{top}/{c}"

    def __repr__(self) -> str:
        return self._text(latex=False)

    def _repr_latex_(self) -> str:
        return f"${self._text(latex=True)}$"


@dataclass(frozen=True, eq=False, repr=False)
class ComplexAlgebraic:
    """An entry of a complex matrix."""

    real: Algebraic
    imag: Algebraic

    def conjugate(self) -> ComplexAlgebraic:
        return ComplexAlgebraic(self.real, -self.imag)

    def __complex__(self) -> complex:
        return complex(float(self.real), float(self.imag))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, ComplexAlgebraic | complex):
            return bool(self.real == other.real and self.imag == other.imag)
        return not self.imag and self.real == other

    def __hash__(self) -> int:
        return hash(complex(self)) if self.imag else hash(self.real)

    def sympy(self) -> Any:
        """Returns the same number in SymPy."""
        import sympy

        return self.real.sympy() + sympy.I * self.imag.sympy()

    _sympy_ = sympy

    def _text(self, latex: bool) -> str:
        real, imag = self.real._text(latex), self.imag._text(latex)
        if imag == "0":
            return real
        term = rf"\left({imag}\right) i" if latex else f"({imag})*1j"
        return term if real == "0" else f"{real} + {term}"

    def __repr__(self) -> str:
        return self._text(latex=False)

    def _repr_latex_(self) -> str:
        return f"${self._text(latex=True)}$"


def negated(decimal: str) -> str:
    """Returns the opposite of a decimal, with the same digits."""
    return decimal[1:] if decimal.startswith("-") else "-" + decimal if Decimal(decimal) else decimal


def _read_root(value: Json) -> tuple[list[int], tuple[Fraction, Fraction]]:
    low, high = map(read_fraction, value["interval"])
    return [read_integer(c) for c in value["minpoly"]], (low, high)


def _at(polynomial: list[int], t: Fraction) -> Fraction:
    return functools.reduce(lambda total, c: total * t + c, reversed(polynomial), Fraction(0))
