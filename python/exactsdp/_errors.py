"""Why there is no answer."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._result import Result


class Error(Exception):
    """There is no answer. Raised as it is when an internal check fails."""


class InputError(Error, ValueError):
    """The program, its data or an option was refused."""


class LimitError(Error):
    """A limit on size, time or memory was reached."""

    result: Result | None = None
    """The bounds that were proved until then."""


class JavaError(Error):
    """The solver's process could not start, or died."""


class RoundedDataWarning(UserWarning):
    """The verdict may hang on the last digit of data that look rounded."""
