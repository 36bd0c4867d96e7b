"""Integers and fractions as text. Going through Decimal avoids Python's limit of 4,300 digits."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction


def read_integer(text: str) -> int:
    return int(text) if len(text) < 600 else int(Decimal(text))


def read_fraction(text: str) -> Fraction:
    numerator, _, denominator = text.partition("/")
    return Fraction(read_integer(numerator), read_integer(denominator or "1"))


def write(number: Fraction | int) -> str:
    numerator = str(Decimal(number.numerator))
    return numerator if number.denominator == 1 else f"{numerator}/{Decimal(number.denominator)}"
