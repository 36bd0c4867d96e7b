"""Semidefinite programs solved exactly, or enclosed to any precision, with proofs.

>>> best = solve("symmetric X(2); minimize <C, X>; X >= 0; trace(X) == 1", C=[[1, 1], [1, 0]])
>>> best.value
(1 - sqrt(5))/2

The solver for CVXPY is `exactsdp.cvxpy.EXACTSDP`.
"""

from ._arrays import Array
from ._commands import enclose, solve, sos
from ._errors import Error, InputError, JavaError, LimitError, RoundedDataWarning
from ._numbers import Algebraic, ComplexAlgebraic
from ._result import Result

__all__ = [
    "Algebraic",
    "Array",
    "ComplexAlgebraic",
    "Error",
    "InputError",
    "JavaError",
    "LimitError",
    "Result",
    "RoundedDataWarning",
    "enclose",
    "solve",
    "sos",
]
