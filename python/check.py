#!/usr/bin/env python3
"""Checks a result of exactsdp in exact arithmetic, and shares no code with it.

    python3 check.py program.json result.json

Prints the statement that it has proved and exits with 0, or names what is false and exits with 1. It needs Python 3.9.
The rules, and why they are enough, are in exactsdp's manual: verdicts.md, sos.md and export.md.
"""

from __future__ import annotations

import json
import re
import signal
import sys
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import combinations_with_replacement, zip_longest
from math import ceil, floor, gcd, isqrt
from operator import add, mul
from pathlib import Path
from typing import Any, TypeVar, Union

Json = Any
Key = TypeVar("Key")
Real = Union[Fraction, "Algebraic"]
Row = dict[int, Real]  # A sparse vector, or the affine function sum(row[k] * x[k]) where x[0] = 1. It holds no zeros.
Polynomial = dict[tuple[int, ...], Real]  # From exponents to coefficients, likewise.
ZERO, ONE = Fraction(0), Fraction(1)
UNIT: Row = {0: ONE}


class NotProvedError(Exception):
    """A rule of the certificate does not hold."""


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise NotProvedError(complaint)


# Real algebraic numbers. A polynomial in one variable is a list of integers, constant term first.


def rational(text: str) -> Fraction:
    require(re.fullmatch(r"-?[0-9]+(/[0-9]+)?", text), f"{text[:40]!a} is not a rational number")
    return Fraction(text)


def convolve(a: Sequence[int], b: Sequence[int]) -> list[int]:
    product = [0] * (len(a) + len(b) - 1)
    for i, x in enumerate(a):
        for j, y in enumerate(b):
            product[i + j] += x * y
    return product


def horner(coefficients: Sequence[int | Real], x: Real, y: Real = ONE) -> Real:
    """The value at x/y, times y to the degree."""
    total: Real = ZERO
    power: Real = ONE
    for c in reversed(coefficients):
        total, power = total * x + power * c, power * y
    return total


def count_roots(q: list[int], low: Fraction, high: Fraction) -> int:
    """By Descartes' rule on q((low + high*s) / (1 + s)), which is exact when it says 0 or 1."""
    scale, image, power = low.denominator * high.denominator, [q[-1]], [1]
    for c in reversed(q[:-1]):
        power = convolve(power, [scale, scale])
        image = [x + c * y for x, y in zip(convolve(image, [int(low * scale), int(high * scale)]), power)]
    require(image[0] and image[-1], "a minimal polynomial has a rational root")
    signs = [c > 0 for c in image if c]
    changes, middle = sum(a != b for a, b in zip(signs, signs[1:])), (low + high) / 2
    return changes if changes < 2 else count_roots(q, low, middle) + count_roots(q, middle, high)


def isolated(root: Json) -> tuple[list[int], Fraction, Fraction]:
    """A polynomial, and an interval that holds just one of its roots."""
    q, (low, high) = [int(c) for c in root.get("q") or root["minpoly"]], map(rational, root["interval"])
    require(len(q) > 1 and q[-1] and low <= high, "a polynomial or its interval is malformed")
    alone = low <= Fraction(-q[0], q[1]) <= high if len(q) == 2 else count_roots(q, low, high) == 1
    require(alone, "an interval does not hold exactly one root")
    return q, low, high


class Field:
    """Q(t) for a real root t of q, which need not be irreducible: only an interval shows that a number is not 0."""

    def __init__(self, root: Json) -> None:
        self.q, self.low, self.high = isolated(root)
        self.height = max(c.bit_length() for c in self.q)
        # In a large field remainders and inverses are far longer than products, so both are put off.
        self.small = (len(self.q) - 1) ** 3 * self.height <= 200_000
        self.bits, self.pieces = 0, 4

    def number(self, top: list[int], bottom: int = 1, *, reduce: bool = False) -> Real:
        """top(t) / bottom, for a positive bottom."""
        top, q = list(top), self.q
        while top and (not top[-1] or (len(top) >= len(q) and (self.small or reduce))):
            if (scale := abs(q[-1]) // gcd(q[-1], top[-1])) > 1:
                top, bottom = [c * scale for c in top], bottom * scale
            if factor := top[-1] // q[-1]:
                top[-len(q) :] = [c - factor * d for c, d in zip(top[-len(q) :], q)]
            top.pop()
        if len(top) < 2:
            return Fraction(sum(top), bottom)
        common = gcd(bottom, *top)
        return Algebraic(self, [c // common for c in top], bottom // common)

    def narrow(self, bits: int) -> None:
        """Shrinks the interval to 2^-bits. The secant guesses which piece has the change of sign."""
        while (self.high - self.low) * 2**bits > 1:
            left, right = (horner(self.q, x) for x in (self.low, self.high))
            step = (self.high - self.low) / self.pieces
            guess = self.low + step * min(self.pieces - 1, enclose(left * self.pieces / (left - right), 0)[0])
            for x in (guess, guess + step):
                if self.low < x < self.high:
                    same = sign(horner(self.q, x)) == sign(left)
                    self.low, self.high = (x, self.high) if same else (self.low, x)
            self.pieces = self.pieces**2 if self.high - self.low <= step else max(2, isqrt(self.pieces))
        self.bits = max(self.bits, bits)


class Algebraic:
    """top(t) / bottom in the one field of a proof. A number that is plainly rational is a Fraction instead."""

    def __init__(self, field: Field, top: list[int], bottom: int) -> None:
        self.field, self.top, self.bottom = field, top, bottom

    def parts(self, other: int | Real) -> tuple[list[int], int]:
        return (other.top, other.bottom) if isinstance(other, Algebraic) else ([other.numerator], other.denominator)

    def __add__(self, other: int | Real) -> Real:
        top, bottom = self.parts(other)
        pairs = zip_longest(self.top, top, fillvalue=0)
        return self.field.number([a * bottom + b * self.bottom for a, b in pairs], self.bottom * bottom)

    def __mul__(self, other: int | Real) -> Real:
        top, bottom = self.parts(other)
        return self.field.number(convolve(self.top, top), self.bottom * bottom)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Real:
        return self * -1

    def __sub__(self, other: int | Real) -> Real:
        return self + -other

    def __rsub__(self, other: int | Real) -> Real:
        return -self + other

    def __truediv__(self, other: Real) -> Real:
        return self * (ONE / other)

    def __rtruediv__(self, other: Real) -> Real:
        """Writes 1 as a combination of the self * t^i. The negative keys record the combination."""
        degree, multiples = len(self.field.q) - 1, Span()
        for i in range(degree):
            top, bottom = self.parts(self.field.number([0] * i + self.top, self.bottom, reduce=True))
            multiples.add({-1 - i: ONE, **{k: Fraction(c, bottom) for k, c in enumerate(top) if c}})
        rest = multiples.reduce({0: -ONE})
        require(max(rest) < 0, "a minimal polynomial is reducible")
        return other * horner([rest.get(-1 - i, ZERO) for i in range(degree)], self.field.number([0, 1]))

    def __bool__(self) -> bool:
        return sign(self) != 0


def enclose(x: Real, bits: int) -> tuple[int, int]:
    """Integers below and above x * 2^bits."""
    if isinstance(x, Fraction):
        below = (x.numerator << bits) // x.denominator
        return below, below + 1
    x.field.narrow(bits)
    ends, low, high = (floor(x.field.low * 2**bits), ceil(x.field.high * 2**bits)), 0, 0
    for c in reversed(x.top):
        products = [a * b for a in (low, high) for b in ends]
        low, high = (min(products) >> bits) + (c << bits), (max(products) >> bits) + 1 + (c << bits)
    return low // x.bottom, high // x.bottom + 1


def sign(x: Real) -> int:
    if isinstance(x, Fraction):
        return (x.numerator > 0) - (x.numerator < 0)
    bits, field, x = max(64, x.field.bits), x.field, Algebraic(x.field, x.top, 1)
    while True:
        low, high = enclose(x, bits)
        if low > 0 or high < 0:
            return 1 if low > 0 else -1
        if isinstance(remainder := field.number(x.top, reduce=True), Fraction):
            return sign(remainder)
        # Past this precision Liouville's inequality would have settled it.
        size = max(c.bit_length() for c in x.top) + field.height + 64
        require(bits < 4 * size * (len(x.top) + len(field.q)), "a minimal polynomial is reducible")
        bits *= 2


class Numbers:
    """Reads the numbers of one proof into one field: that of the hints, or else the first that it meets."""

    def __init__(self, hints: Json) -> None:
        self.field: Field | None = None
        self.candidates: list[Real] = []
        self.found: dict[str, Real | None] = {}
        if "field" in hints:
            t = self.root(hints["field"])
            self.candidates += [horner([rational(c) for c in image], t) for image in hints["roots"]]

    def find(self, root: Json) -> Real | None:
        name = repr((root.get("q") or root["minpoly"], root["interval"]))
        if name not in self.found:
            q, low, high = isolated(root)
            if len(q) > 2 and not self.field:
                self.field = Field(root)
                self.candidates += [self.field.number([0, 1]), self.field.number([0, -1])]
            candidates = self.candidates if len(q) > 2 else [Fraction(-q[0], q[1])]
            inside = (x for x in candidates if sign(x - low) >= 0 >= sign(x - high))
            self.found[name] = next((x for x in inside if not horner(q, x)), None)
        return self.found[name]

    def root(self, root: Json) -> Real:
        if (x := self.find(root)) is None:
            raise NotProvedError("the numbers lie in several fields, and the hints do not join them")
        return x

    def datum(self, number: Json, program: Json) -> Real:
        if isinstance(number, str):
            return rational(number)
        return horner([rational(c) for c in number], self.root(program["field"]))

    def vector(self, vector: Json, length: int | None = None) -> list[Real]:
        """A positive denominator, and then the numerators. No rule needs the division."""
        t = self.root(vector)
        x = [horner([int(c) for c in top], t) for top in (vector["q0"], *vector["coordinates"])]
        require(length in (None, len(x) - 1), "a vector has the wrong length")
        require(x[0], "a vector has the denominator 0")
        return x if sign(x[0]) > 0 else [-c for c in x]

    def point(self, point: Json, length: int) -> list[Real]:
        x = self.vector(point, length)
        for text, top in zip(point.get("decimal", []), x[1:]):
            require(is_near(text, top, x[0]), "a decimal of the point is wrong")
        return x

    def check_value(self, value: Json, top: Real, bottom: Real) -> None:
        q, low, high = isolated(value)
        known = self.find(value)
        is_root = not horner(q, top, bottom) if known is None else not top - known * bottom
        require(is_root and sign(top - low * bottom) >= 0 >= sign(top - high * bottom), "the value is wrong")
        require(is_near(value["decimal"], top, bottom), "the decimal of the value is wrong")


def is_near(text: str, top: Real, bottom: Real = ONE) -> bool:
    """Whether top / bottom is within one unit of the last digit."""
    middle, unit = Fraction(text), Fraction(10) ** int(Decimal(text).as_tuple().exponent)
    return sign(top - (middle - unit) * bottom) >= 0 >= sign(top - (middle + unit) * bottom)


# Sparse linear algebra. A matrix is a list of rows.


def collect(terms: Iterable[tuple[Key, Real]]) -> dict[Key, Real]:
    total: dict[Key, Real] = {}
    for key, c in terms:
        total[key] = total[key] + c if key in total else c
    return {key: c for key, c in total.items() if c}


def combine(parts: Iterable[tuple[Real, dict[Key, Real]]]) -> dict[Key, Real]:
    return collect((key, factor * c) for factor, part in parts for key, c in part.items())


def dot(row: Row, x: Sequence[Real]) -> Real:
    return sum((c * x[k] for k, c in row.items()), ZERO)


class Span:
    """Rows in echelon form. Each is kept under its highest key, where its entry is positive."""

    def __init__(self, rows: Iterable[Row] = ()) -> None:
        self.pivots: dict[int, Row] = {}
        for row in rows:
            self.add(row)

    def reduce(self, row: Row) -> Row:
        """A positive multiple of the row, plus something of the span, whose highest key has no pivot."""
        row = dict(row)
        while row and (key := max(row)) in self.pivots:
            pivot, factor = self.pivots[key], row.pop(key)
            if pivot[key] is not ONE:
                row = combine([(pivot[key], row)])
            for k, c in pivot.items():
                if k != key and (entry := row.pop(k, ZERO) - factor * c):
                    row[k] = entry
        return row

    def add(self, row: Row) -> Row:
        if row := self.reduce(row):
            key = max(row)
            lead = row[key]
            if isinstance(lead, Fraction) or lead.field.small:
                self.pivots[key] = {**combine([(ONE / lead, row)]), key: ONE}
            else:
                self.pivots[key] = combine([(Fraction(sign(lead)), row)])
        return row


def is_plainly_definite(matrix: list[Row]) -> bool:
    """Whether a multiple of the matrix is G*G' plus a diagonally dominant rest. It does not matter how G is found."""
    size = len(matrix)
    bits = 256 + max(enclose(row.get(i, ZERO), 0)[1].bit_length() for i, row in enumerate(matrix))
    bounds = [[enclose(row.get(j, ZERO), bits) for j in range(size)] for row in matrix]
    margin = size * max(2 * isqrt(abs(high)) + 2 * (high - low) for row in bounds for low, high in row)
    g: list[list[int]] = []
    for i, row in enumerate(bounds):
        g.append([])
        for j in range(i):
            g[i].append((row[j][0] - sum(map(mul, g[i], g[j]))) // g[j][j])
        g[i].append(isqrt(max(1, row[i][0] - margin - sum(map(mul, g[i], g[i])))))
        if g[i][i] == 1:
            return False
    for i, row in enumerate(bounds):
        rest = [[end - product for end in row[j]] for j in range(size) for product in [sum(map(mul, g[i], g[j]))]]
        if rest[i][0] <= sum(max(-low, high) for j, (low, high) in enumerate(rest) if j != i):
            return False
    return True


def semidefinite(matrix: list[Row], name: str) -> Span:
    """The range of a symmetric matrix that must be semidefinite: elimination meets positive pivots and zero rows."""
    if sum(map(len, matrix)) > 4 * len(matrix) and is_plainly_definite(matrix):
        return Span({i: ONE} for i in range(len(matrix)))
    span = Span()
    for i in reversed(range(len(matrix))):
        row = span.add(matrix[i])
        require(not row or (max(row) == i and sign(row[i]) > 0), f"{name} is not semidefinite")
    return span


def symmetric(size: int, triangle: Iterable[tuple[tuple[int, int], Real]]) -> list[Row]:
    matrix: list[Row] = [{} for _ in range(size)]
    for (i, j), c in triangle:
        if c:
            matrix[i][j] = matrix[j][i] = c
    return matrix


def restrict(matrix: list[Row], basis: list[Row]) -> list[Row]:
    """V'*M*V, where the basis lists the columns of V."""
    rows: list[Row] = [{} for _ in matrix]
    for j, column in enumerate(basis):
        for i, c in column.items():
            rows[i][j] = c
    images = (combine((c, matrix[i]) for i, c in column.items()) for column in basis)
    return [combine((c, rows[i]) for i, c in image.items()) for image in images]


def kernel(matrix: list[Row], basis: list[Row]) -> list[Row]:
    """V * ker M. Each row carries its column of V along, under negative keys."""
    span = Span({**row, **{-1 - i: c for i, c in column.items()}} for row, column in zip(matrix, basis))
    return [{-1 - k: c for k, c in row.items()} for key, row in span.pivots.items() if key < 0]


# Semidefinite programs: verdicts.md.


class Cone:
    """A(x), by the affine functions in its lower triangle."""

    def __init__(self, size: int, entries: dict[tuple[int, int], Row], marks: Json) -> None:
        self.size, self.entries, self.marks, self.strict = size, entries, marks, marks.get("strict") is True
        self.weights = self.arrow() if marks["kind"] == "second_order_cone" and size > 1 else None

    def arrow(self) -> list[Real] | None:
        """D, if this is [[a, v'], [v, b*D]]."""
        b, diagonal = self.entries.get((1, 1), {}), [self.entries.get((i, i), {}) for i in range(1, self.size)]
        weights = [row.get(max(b), ZERO) / b[max(b)] if b else ONE for row in diagonal]
        fits = all(sign(d) > 0 and not combine([(d, b), (-ONE, row)]) for d, row in zip(weights, diagonal))
        return weights if fits and all(j in (0, i) or not row for (i, j), row in self.entries.items()) else None

    def at(self, x: Sequence[Real]) -> list[Row]:
        return symmetric(self.size, ((place, dot(row, x)) for place, row in self.entries.items()))

    def times(self, u: Row) -> Iterable[Row]:
        """The affine functions A(x)*u."""
        parts: dict[int, list[tuple[Real, Row]]] = {}
        for (i, j), row in self.entries.items():
            for a, b in {(i, j), (j, i)}:
                if b in u:
                    parts.setdefault(a, []).append((u[b], row))
        return map(combine, parts.values())

    def multiplier(self, numbers: Iterator[Real], short: bool) -> tuple[Row, list[Row]]:
        """Takes a semidefinite Z off the list. Returns <Z, A(x)>, and a basis of the range of Z."""
        if short and self.weights:
            z = {place: next(numbers) for place in [*((i, 0) for i in range(self.size)), (1, 1)]}
            # This arrow is semidefinite, or definite, just if Z is. If s = 0 it is Z, up to a factor.
            diagonal = {(i, i): z[1, 1] / d for i, d in enumerate(self.weights, 1)}
            matrix = symmetric(self.size, {**z, **diagonal}.items())
            span = semidefinite(matrix, "a multiplier")
            span = Span([matrix[0]]) if z[0, 0] and len(span.pivots) < self.size else span
        else:
            z = {(i, j): next(numbers) for i in range(self.size) for j in range(i + 1)}
            span = semidefinite(symmetric(self.size, z.items()), "a multiplier")
        product = combine((c if i == j else c * 2, self.entries.get((i, j), {})) for (i, j), c in z.items())
        return product, list(span.pivots.values())


class Program:
    """Minimises `cost`, which for a maximum is the objective negated. A point x has its denominator in x[0]."""

    def __init__(self, numbers: Numbers, count: int, objective: Row, sense: str, constraints: list[Cone]) -> None:
        self.numbers, self.count, self.sense = numbers, count, sense
        self.flip = {"minimize": ONE, "maximize": -ONE}[sense]
        self.cost = combine([(self.flip, objective)])
        self.cones = [c for c in constraints if c.marks["kind"] != "equality"]
        self.equalities = [row for c in constraints if c.marks["kind"] == "equality" for row in c.entries.values()]

    def keeps_equalities(self, x: list[Real], name: str) -> None:
        require(not any(dot(row, x) for row in self.equalities), f"{name} breaks an equality")

    def feasible(self, x: list[Real], name: str) -> list[Span]:
        self.keeps_equalities(x, name)
        ranges = [semidefinite(cone.at(x), f"a constraint at {name}") for cone in self.cones]
        for cone, span in zip(self.cones, ranges):
            require(not cone.strict or len(span.pivots) == cone.size, f"a strict constraint is singular at {name}")
        return ranges

    def multiplier(self, z: list[Real]) -> tuple[Row, list[list[Row]]]:
        full = [cone.size * (cone.size + 1) // 2 for cone in self.cones]
        short = [cone.size + 1 if cone.weights else n for cone, n in zip(self.cones, full)]
        require(len(z) in (sum(full), sum(short)), "a multiplier has the wrong length")
        numbers = iter(z)
        blocks = [cone.multiplier(numbers, len(z) < sum(full)) for cone in self.cones]
        return combine((ONE, product) for product, _ in blocks), [basis for _, basis in blocks]

    def add_face(self, space: Span, ranges: list[list[Row]]) -> None:
        """Adds the equations A(x)*Z = 0."""
        for cone, basis in zip(self.cones, ranges):
            whole = len(basis) == cone.size
            for row in cone.entries.values() if whole else (row for u in basis for row in cone.times(u)):
                space.add(row)

    def dual(self, certificate: Json, point: Json, *more: Row) -> tuple[Span, Real, Row, list[list[Row]]]:
        """Follows the reductions. Returns the equations of L, and of the multiplier d, <d*Z, A(x)> and the ranges."""
        space = Span([*self.equalities, *more])
        chain: list[list[Real]] = [[rational(c) for c in z] for z in certificate["reductions"]]
        for z in chain + [self.numbers.vector(z)[1:] for z in certificate.get("algebraic_reductions", [])]:
            product, ranges = self.multiplier(z)
            require(0 in space.pivots or not space.reduce(product), "a reduction does not vanish on the equations")
            self.add_face(space, ranges)
        denominator, *z = self.numbers.vector({**point, **certificate["multiplier"]})
        return (space, denominator, *self.multiplier(z))

    def infeasible(self, certificate: Json, *more: Row) -> None:
        space, _, product, ranges = self.dual(certificate, {}, *more)
        rest = space.reduce(product)
        negative = set(rest) == {0} and sign(rest[0]) < 0
        touches = not rest and any(cone.strict and basis for cone, basis in zip(self.cones, ranges))
        require(0 in space.pivots or negative or touches, "the multiplier does not show infeasibility")

    def bound(self, result: Json, top: Real, bottom: Real) -> tuple[Span, list[list[Row]]]:
        """Proves that no cost is below top / bottom."""
        space, denominator, product, ranges = self.dual(result["certificate"], result.get("point", {}))
        gap = combine([(denominator * bottom, self.cost), (-denominator * top, UNIT), (-bottom, product)])
        rest = space.reduce(gap)
        require(set(rest) <= {0} and sign(rest.get(0, ZERO)) >= 0, "the multiplier does not give the bound")
        return space, ranges

    def direction(self, vector: Json) -> list[Real]:
        return [ZERO, *self.numbers.vector(vector, self.count)[1:]]

    def approach(self, start: Json, steps: list[list[Real]]) -> list[Real]:
        """Checks each direction, or the limit in the last place, on the V that those before it leave."""
        x = self.numbers.vector(start, self.count)
        ranges = self.feasible(x, "the interior point")
        bases: list[list[Row]] = [[{i: ONE} for i in range(cone.size)] for cone in self.cones]
        for number, step in enumerate(steps, 1):
            name = "the limit" if step[0] else "a direction"
            self.keeps_equalities(step, name)
            for c, matrix in enumerate(cone.at(step) for cone in self.cones):
                # M*C = 0 says that the rows of M lie in the range of A at the interior point.
                require(not any(map(ranges[c].reduce, matrix)), f"{name} leaves the face of the interior point")
                semidefinite(restricted := restrict(matrix, bases[c]), f"a constraint along {name}")
                bases[c] = kernel(restricted, bases[c]) if number < len(steps) else []
        return x

    def unbounded(self, certificate: Json) -> None:
        if "origin" in certificate:
            self.feasible(self.numbers.vector(certificate["origin"], self.count), "the origin")
            steps = [self.direction(certificate["direction"])]
            self.keeps_equalities(steps[0], "the ray")
            for cone in self.cones:
                semidefinite(cone.at(steps[0]), "a constraint along the ray")
        else:
            self.approach(certificate["interior"], steps := [self.direction(d) for d in certificate["directions"]])
        require(not any(dot(self.cost, d) for d in steps[:-1]), "a direction changes the objective")
        require(sign(dot(self.cost, steps[-1])) < 0, "the last direction does not improve the objective")

    def unattained(self, certificate: Json) -> list[Real]:
        limit = self.numbers.vector(certificate["limit"], self.count)
        steps = [self.direction(d) for d in certificate["directions"]]
        require(not any(dot(self.cost, d) for d in steps), "a direction changes the objective")
        excess = combine([(limit[0], self.cost), (-dot(self.cost, limit), UNIT)])
        x = self.approach(certificate["interior"], [*steps, limit])
        require(sign(dot(excess, x)) > 0, "the interior point is no worse than the limit")
        self.infeasible(certificate["exclusion"], excess)
        return limit

    def optimal(self, result: Json) -> list[Real]:
        x = self.numbers.point(result["point"], self.count)
        blocks = [(c.marks, len(span.pivots)) for c, span in zip(self.cones, self.feasible(x, "the point"))]
        ranks = [rank // 2 if marks.get("hermitian") else rank for marks, rank in blocks if marks["kind"] == "matrix"]
        require(result.get("ranks", ranks) == ranks, "the ranks are wrong")
        self.bound(result, dot(self.cost, x), x[0])
        return x

    def enclosure(self, result: Json) -> str:
        proved, attained = ("lower", "upper") if self.sense == "minimize" else ("upper", "lower")
        sides, claims = {"lower": "at least", "upper": "at most"}, []
        require(proved in result or attained in result, "the result claims no bound")
        require(result["status"] == "unknown" or (proved in result and attained in result), "a bound is missing")
        if attained in result:
            self.feasible(x := self.numbers.point(result["point"], self.count), "the point")
            reach = self.flip * rational(result[attained]) * x[0]
            require(sign(reach - dot(self.cost, x)) >= 0, f"the point does not reach the {attained} bound")
            claims.append(f"At some feasible point the objective is {sides[attained]} {result[attained]}.")
        if proved in result:
            space, ranges = self.bound(result, self.flip * rational(result[proved]), ONE)
            claims.append(f"At every feasible point the objective is {sides[proved]} {result[proved]}.")
        if result["status"] == "optimal":
            require(not any(cone.strict for cone in self.cones), "with a strict constraint, attainment is not shown")
            if any(len(basis) < cone.size for cone, basis in zip(self.cones, ranges)):
                self.add_face(space, ranges)
                rests = (space.reduce(row) for cone in self.cones for row in cone.entries.values())
                require(all(set(rest) <= {0} for rest in rests), "the multiplier does not show attainment")
            claims.append("The optimum is attained.")
        return "\n".join(claims)

    def prove(self, result: Json) -> str:
        status, least = result["status"], self.sense == "minimize"
        if "decimal" in result:
            near = all(is_near(result["decimal"], rational(result[end])) for end in ("lower", "upper"))
            require(near, "the decimal is not near both bounds")
        if status == "infeasible":
            self.infeasible(result["certificate"])
            return "No point is feasible."
        if status == "unbounded":
            self.unbounded(result["certificate"])
            return f"At feasible points the objective has no {'lower' if least else 'upper'} bound."
        if status in ("finite", "unknown") or (status == "optimal" and "value" not in result):
            return self.enclosure(result)
        require(status in ("optimal", "unattained"), f"the status {status!a} does not fit the question")
        x = self.optimal(result) if status == "optimal" else self.unattained(result["certificate"])
        self.numbers.check_value(result["value"], top := self.flip * dot(self.cost, x), x[0])
        for end, side in (("lower", 1), ("upper", -1)):
            require(end not in result or side * sign(top - rational(result[end]) * x[0]) >= 0, f"{end} is no bound")
        attained = "attained" if status == "optimal" else "not attained"
        return f"The {'infimum' if least else 'supremum'} is {attained}, and is {show_value(result['value'])}."


def read_program(data: Json, numbers: Numbers) -> Program:
    count = len(data["variables"])

    def affine(terms: Json) -> Row:
        require(all(type(k) is int and 0 <= k <= count for k, _ in terms), "a term has no such variable")
        return collect((k, numbers.datum(c, data)) for k, c in terms)

    cones = []
    for constraint in data["constraints"]:
        require(constraint["kind"] in ("matrix", "second_order_cone", "inequality", "equality"), "an unknown kind")
        entries = {place: affine(terms) for place, terms in places(constraint).items()}
        cones.append(Cone(constraint["size"], entries, constraint))
    return Program(numbers, count, affine(data.get("objective", [])), data["sense"], cones)


def places(constraint: Json) -> dict[tuple[int, int], Json]:
    entries: dict[tuple[int, int], Json] = {}
    for k, i, j, c in constraint["entries"]:
        require(type(i) is type(j) is int and 0 <= j <= i < constraint["size"], "an entry is outside the triangle")
        entries.setdefault((i, j), []).append((k, c))
    return entries


# Sums of squares: sos.md, and export.md for the Gram program.


def times(*factors: Polynomial) -> Polynomial:
    p = factors[0]
    for q in factors[1:]:
        p = collect((tuple(map(add, m, n)), a * b) for m, a in p.items() for n, b in q.items())
    return p


def degree(p: Polynomial) -> int:
    return max(map(sum, p), default=0)


def same(p: Polynomial, q: Polynomial) -> bool:
    return not combine([(ONE, p), (-ONE, q)])


class Question:
    """A polynomial f, on the set where each g has its sign and each h is 0."""

    def __init__(self, data: Json, numbers: Numbers) -> None:
        self.data, self.names, self.numbers, self.claim = data, data["variables"], numbers, data.get("claim")
        self.origin = (0,) * len(self.names)
        self.one: Polynomial = {self.origin: ONE}

        def read(terms: Json) -> Polynomial:
            fits = (len(m) == len(self.names) and all(type(e) is int and e >= 0 for e in m) for m, _ in terms)
            require(all(fits), "a monomial is malformed")
            return collect((tuple(m), numbers.datum(c, data)) for m, c in terms)

        self.f, self.on = read(data["polynomial"]), [(c["relation"], read(c["polynomial"])) for c in data["on"]]
        require(self.claim in (None, ">=", ">") and all(r in (">=", ">", "==") for r, _ in self.on), "unknown relation")
        self.g, self.h = [g for r, g in self.on if r != "=="], [h for r, h in self.on if r == "=="]

    def parse(self, text: str, result: Json) -> Polynomial:
        terms = []
        for term in text.replace(" - ", " + -").split(" + "):
            exponents = list(self.origin)
            c: Real = -ONE if term.startswith("-") else ONE
            for name, _, power in (factor.partition("^") for factor in term.removeprefix("-").split("*")):
                require(re.fullmatch("[0-9]*", power), "an exponent is malformed")
                if name in self.names:
                    exponents[self.names.index(name)] += int(power or 1)
                else:
                    irrational = name == result.get("field", {}).get("name")
                    base = self.numbers.root(result["field"]) if irrational else rational(name)
                    c = c * horner([0] * int(power or 1) + [1], base)
            terms.append((tuple(exponents), c))
        return collect(terms)

    def squares(self, terms: Json, result: Json) -> list[tuple[Polynomial, Polynomial]]:
        """Each term, which is not negative on the set, with a polynomial that is 0 there if the term is."""
        found = []
        for term in terms:
            weight, square = self.parse(term["weight"], result), self.parse(term["square"], result)
            require(set(weight) == {self.origin} and sign(weight[self.origin]) > 0, "a weight is not positive")
            factors = [
                self.parse(p, result) for p in ([term["factor"]] if "factor" in term else term.get("factors", []))
            ]
            require(all(any(same(p, g) for g in self.g) for p in factors), "a factor is not an inequality of the set")
            require(self.claim or len(factors) < 2, "a term has a product of constraints")
            weak = [p for p in factors if not any(r == ">" and same(p, g) for r, g in self.on)]
            found.append((times(weight, square, square, *factors), times(square, *weak)))
        return found

    def identity(self, left: Polynomial, identity: Json, zeros: list[Polynomial], result: Json) -> list[Polynomial]:
        """Checks that the terms and multiples add up to the left side, and returns what is 0 if the terms are."""
        squares = self.squares(identity["terms"], result)
        parts = [term for term, _ in squares]
        for multiple in identity.get("multiples", []):
            factor = self.parse(multiple["factor"], result)
            require(any(same(factor, h) for h in zeros), "the factor of a multiple is not known to be 0")
            parts.append(times(self.parse(multiple["multiplier"], result), factor))
        require(same(left, combine((ONE, part) for part in parts)), "the two sides of an identity differ")
        if "order" in result and not self.claim:
            require(all(degree(part) <= 2 * result["order"] for part in parts), "an identity exceeds its order")
        return [zero for _, zero in squares]

    def holds(self, result: Json) -> None:
        zeros = list(self.h)
        for identity in result["identities"]:
            denominator = self.squares(identity["denominator"], result)
            zeros += self.identity(times(combine((ONE, d) for d, _ in denominator), self.f), identity, zeros, result)
            zeros += [times(zero, self.f) if self.claim == ">" else zero for _, zero in denominator]
        require(any(set(zero) == {self.origin} for zero in zeros), "the identities leave room for a counterexample")

    def value_at(self, point: Json) -> tuple[Real, Real]:
        """f at a point of the set, as a numerator and a positive denominator."""
        x = self.numbers.point(point, len(self.names))

        def value(p: Polynomial, height: int) -> Real:
            total: Real = ZERO
            for m, c in p.items():
                for base in (base for base, e in zip(x, (height - sum(m), *m)) for _ in range(e)):
                    c = c * base
                total = total + c
            return total

        allowed = {">=": (0, 1), ">": (1,), "==": (0,)}
        require(all(sign(value(g, degree(g))) in allowed[r] for r, g in self.on), "the point is not in the set")
        return value(self.f, degree(self.f)), value(self.one, degree(self.f))

    def monomials(self, most: int) -> list[tuple[int, ...]]:
        indices = range(len(self.names))
        choices = (choice for d in range(most + 1) for choice in combinations_with_replacement(indices, d))
        return sorted(tuple(map(choice.count, indices)) for choice in choices)

    def gram_program(self, order: int, bounded: bool) -> Program:
        """The unknowns of every identity of this order, for f or for f - t, with one equation for each monomial."""
        columns: list[Polynomial] = [combine([(-ONE, self.f)])]
        cones = []
        for g in (self.one, *self.g):
            basis = self.monomials((2 * order - degree(g)) // 2)
            while not self.on:
                # The Gram matrix is 0 in the row of m, if m*m is not in f and is no other product.
                present, support = set(basis), {*self.f, *(self.one if bounded else ())}
                basis = [m for m in basis if tuple(map(add, m, m)) in support or is_midpoint(m, present)]
                if len(basis) == len(present):
                    break
            entries: dict[tuple[int, int], Row] = {}
            for i, m in enumerate(basis):
                for j, n in enumerate(basis[: i + 1]):
                    entries[i, j] = {len(columns): ONE}
                    columns.append(times({m: ONE}, {n: ONE if i == j else ONE * 2}, g))
            cones += [Cone(len(basis), entries, {"kind": "gram"})] if basis else []
        columns += [times({m: ONE}, h) for h in self.h for m in self.monomials(2 * order - degree(h))]
        columns += [self.one] if bounded else []
        equations: dict[tuple[int, ...], Row] = {}
        for k, column in enumerate(columns):
            for m, c in column.items():
                equations.setdefault(m, {})[k] = c
        cones += [Cone(1, {(0, 0): row}, {"kind": "equality"}) for row in equations.values()]
        return Program(self.numbers, len(columns) - 1, {len(columns) - 1: ONE} if bounded else {}, "maximize", cones)

    def prove(self, result: Json, hints: Json) -> str:
        status = result["status"]
        require((status in ("holds", "fails")) == bool(self.claim), f"the status {status!a} does not fit the question")
        if status == "holds":
            self.holds(result)
            return f"f {self.claim} 0 at every point of the set."
        if status in ("fails", "not-sos") and (self.claim or "point" in result):
            require(sign(self.value_at(result["point"])[0]) < (1 if self.claim == ">" else 0), "f is too large there")
            return f"f {'<=' if self.claim == '>' else '<'} 0 at some point of the set."
        order = result["order"] if self.on else degree(self.f) // 2
        form = f"has an identity of order {order:d}" if self.on else "is a sum of squares"
        if status == "sos":
            self.identity(self.f, result, self.h, result)
            return f"f {form}, so f >= 0 at every point of the set."
        if status == "optimal" and "terms" in result:
            bound = self.parse(result["bound"], result)
            require(degree(bound) == 0, "the bound is not a number")
            self.numbers.check_value(result["value"], bound.get(self.origin, ZERO), ONE)
            self.identity(combine([(ONE, self.f), (-ONE, bound)]), result, self.h, result)
        is_minimum = status == "optimal" and "point" in result
        if is_minimum:
            self.numbers.check_value(result["value"], *self.value_at(result["point"]))
        if not (is_minimum and "terms" in result):
            gram = {key: hints["gram"][key] for key in ("point", "certificate") if key in hints["gram"]}
            gram.update({key: result[key] for key in ("value", "lower", "upper", "decimal") if key in result})
            gram["status"] = "infeasible" if status == "not-sos" else status
            Question(self.data, Numbers(hints["gram"])).gram_program(order, status != "not-sos").prove(gram)
        if status in ("optimal", "unattained"):
            extent = f"{'up to' if status == 'optimal' else 'below'} {show_value(result['value'])}"
            minimum = "\nThat is the minimum of f on the set." if is_minimum else ""
            return f"f - t {form} for exactly the t {extent}.{minimum}"
        if status in ("finite", "unknown"):
            ends = (f"{end} bound {result[end]}" for end in ("lower", "upper") if end in result)
            return f"The supremum of the t for which f - t {form} has the {' and the '.join(ends)}."
        if status == "not-sos":
            return f"It is false that f {form}."
        return f"f - t {form} for {'every' if status == 'unbounded' else 'no'} t."


def is_midpoint(m: tuple[int, ...], monomials: set[tuple[int, ...]]) -> bool:
    return any(n != m and tuple(2 * a - b for a, b in zip(m, n)) in monomials for n in monomials)


# The statement in words. Compare it with the question that you meant.


def show_sum(terms: Iterable[tuple[Json, str]]) -> str:
    """Coefficients times monomials. The constant has the empty monomial."""
    parts = []
    for c, monomial in terms:
        number = c if isinstance(c, str) else f"({show_powers(c, '@')})"
        parts.append(re.sub(r"^(-?)1\*", r"\1", f"{number}*{monomial}") if monomial else number)
    return " + ".join(part for part in parts if part != "0").replace(" + -", " - ") or "0"


def show_monomial(names: Sequence[str], exponents: Sequence[int]) -> str:
    return "*".join(name if e == 1 else f"{name}^{e}" for name, e in zip(names, exponents) if e)


def show_powers(coefficients: Json, name: str) -> str:
    return show_sum([(str(c), show_monomial([name], [k])) for k, c in enumerate(coefficients) if Fraction(c)][::-1])


def show_root(root: Json) -> str:
    q, low, high = isolated(root)
    return str(Fraction(-q[0], q[1])) if len(q) == 2 else f"the root of {show_powers(q, 's')} in [{low}, {high}]"


def show_value(value: Json) -> str:
    text = show_root(value)
    return f"{text} (about {Decimal(value['decimal'])})" if text.startswith("the root") else text


def show_question(data: Json) -> Iterator[str]:
    # A name that could be mistaken for a formula is quoted.
    names = [n if re.fullmatch(r"[^\W\d][\w\[\](),]*", n) else json.dumps(n) for n in data["variables"]]
    require(len(set(names)) == len(names), "two variables have one name")
    yield f"The real variables are {', '.join(names)}." if names else "There are no variables."
    if "field" in data:
        yield f"The number @ is {show_root(data['field'])}."
    if "polynomial" in data:
        for c in (data, *data["on"]):
            p = show_sum((number, show_monomial(names, m)) for m, number in c["polynomial"])
            yield (
                f"f = {p}\nThe set is {'where' if data['on'] else 'all of space.'}"
                if c is data
                else f"  {p} {c['relation']} 0"
            )
        return

    def affine(terms: Json) -> str:
        return show_sum((c, names[k - 1] if k else "") for k, c in terms)

    yield f"{data['sense']} {affine(data.get('objective', []))}"
    for c in data["constraints"]:
        size, entries = c["size"], {place: affine(terms) for place, terms in places(c).items()}
        relation = "==" if c["kind"] == "equality" else ">" if c.get("strict") is True else ">="
        if size <= 12:
            rows = (", ".join(entries.get((max(i, j), min(i, j)), "0") for j in range(size)) for i in range(size))
            text = entries.get((0, 0), "0") if size == 1 else "[" + ";\n   ".join(rows) + "]"
        else:
            listed = "".join(f"\n    ({i + 1}, {j + 1}): {entry}" for (i, j), entry in sorted(entries.items()))
            text = f"the symmetric matrix of {size} rows with the lower triangle{listed}\n "
        yield f"  {text} {relation} 0"
    yield "A matrix is >= 0 if it is positive semidefinite, and > 0 if it is definite."


def prove(data: Json, result: Json) -> str:
    """The statement that the result proves about the program. Raises NotProvedError if there is none."""
    try:
        require(data.get("format", 1) == 1 and result.get("format", 1) in (1, 2, 3), "the format is too new")
        require(result["proof"] == "certified", "the result has no certificate")
        require(result["variables"] == data["variables"], "the result has other variables than the program")
        numbers = Numbers(hints := data.get("hints", {}))
        is_question = "polynomial" in data
        claim = (
            Question(data, numbers).prove(result, hints) if is_question else read_program(data, numbers).prove(result)
        )
        return "\n".join([*show_question(data), "", f"PROVED: {claim}"])
    except (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError) as fault:
        raise NotProvedError(f"the files do not have the form that the manual gives ({fault!a})") from fault


def main(arguments: list[str]) -> int:
    if len(arguments) != 2:
        print("usage: python3 check.py program.json result.json", file=sys.stderr)
        return 2
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    try:
        statement = prove(*(json.loads(Path(name).read_bytes()) for name in arguments))
    except (NotProvedError, OSError, RecursionError, ValueError) as fault:
        print(f"NOT PROVED: {fault}")
        return 1
    print(statement.encode(sys.stdout.encoding, "backslashreplace").decode(sys.stdout.encoding))
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
