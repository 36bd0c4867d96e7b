"""The functions that solve."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping
from typing import Any

from ._data import encode
from ._errors import InputError, LimitError, RoundedDataWarning
from ._result import Result
from ._server import SERVER, Json, failure

Program = str | os.PathLike[str] | Mapping[str, Any]

# Options that say how a program is read, which `verify` and `export` must be given too.
_READING = ("dialect",)
OPTIONS = (
    "digits",
    "time_limit",
    "seed",
    "threads",
    "snap",
    "duals",
    "explain",
    "certify",
    "force",
    "method",
    "verbose",
    *_READING,
)


def solve(program: Program, /, *, values: Mapping[str, Any] | None = None, **keywords: Any) -> Result:
    """Returns a program's verdict, its exact value and an exact point.

    The program is a text, a `Path`, or a dictionary in the form of program.json.

    The keywords `digits`, `time_limit`, `seed`, `threads`, `snap`, `duals`, `explain`, `certify`, `force`, `method`
    and `dialect` are the command's options, and `verbose=True` shows progress. Any other keyword gives a name of the
    text its value: a number, or a list or an array of numbers. `values` does the same for any name.

    Raises `InputError` for what is refused, and `LimitError`, with the bounds so far, at a limit.
    """
    return _program_command("solve", program, values or {}, keywords)


def enclose(program: Program, /, *, values: Mapping[str, Any] | None = None, **keywords: Any) -> Result:
    """Returns a program's verdict, and proved bounds `lower` and `upper` that agree to `digits`. See `solve`."""
    return _program_command("enclose", program, values or {}, keywords)


def sos(
    claim: str,
    /,
    *,
    on: str | Iterable[str] = (),
    lower_bound: bool = False,
    order: int | None = None,
    **options: Any,
) -> Result:
    """Writes a polynomial as a sum of squares, bounds it from below, or decides an inequality, `on` a set.

    The other keywords are options, as for `solve`.
    """
    constraints = [f"--on={constraint}" for constraint in ([on] if isinstance(on, str) else on)]
    flags = constraints + _flags({"lower_bound": lower_bound, "order": order, **options})
    request = {"command": "sos", "text": str(claim), "options": flags, "progress": bool(options.get("verbose"))}
    return _result(request, {"options": [f"--sos={claim}", *constraints]})


def _program_command(command: str, program: Program, values: Mapping[str, Any], keywords: dict[str, Any]) -> Result:
    options = {name: keywords.pop(name) for name in OPTIONS if name in keywords}
    if twice := keywords.keys() & values.keys():
        raise InputError(f"{min(twice)} is given both as a keyword and in values")
    question = _source(program)
    question["values"] = {name: encode(name, value) for name, value in {**values, **keywords}.items()}
    question["options"] = _flags({name: options.get(name) for name in _READING})
    request = {**question, "command": command, "options": _flags(options), "progress": bool(options.get("verbose"))}
    return _result(request, question)


def _source(program: Program) -> Json:
    if isinstance(program, str):
        return {"text": program}
    if isinstance(program, os.PathLike):
        return {"file": os.path.abspath(program)}
    if isinstance(program, Mapping):
        return {"program": dict(program)}
    raise InputError(
        f"a program is a text, a Path or a dictionary, not a {type(program).__name__}; a problem of CVXPY takes"
        " solver=exactsdp.cvxpy.EXACTSDP()"
    )


def _flags(options: Mapping[str, Any]) -> list[str]:
    flags = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if value is None or name == "verbose":
            continue
        if name == "certify":
            flags += [] if value else ["--no-certify"]
        elif isinstance(value, bool):
            flags += [flag] if value else []
        else:
            flags.append(f"{flag}={value}")
    return flags


def _result(request: Json, question: Json) -> Result:
    reply = SERVER.ask(request)
    result = None
    if "result" in reply:
        notes = dict.fromkeys(reply.get("notes", []) + reply["result"].get("notes", []))
        result = Result(reply["result"], question, list(notes))
    if reply["exit"] != 0 or result is None:
        error = failure(reply)
        if isinstance(error, LimitError):
            error.result = result
        raise error
    for note in result.notes:
        if "last digit" in note:
            warnings.warn(note, RoundedDataWarning, stacklevel=4)
    return result
