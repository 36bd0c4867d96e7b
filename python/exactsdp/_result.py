"""A verdict with its proof."""

from __future__ import annotations

import functools
import html
import os
from fractions import Fraction
from typing import Any

from ._arrays import Array, Number, by_name
from ._numbers import Algebraic, ComplexAlgebraic
from ._rationals import read_fraction
from ._server import SERVER, Json, failure

_NOT_PROVED = (1, 5)


class Result:
    """What `solve`, `enclose` or `sos` found. `result["X"]` is a variable at the point, with exact entries."""

    def __init__(self, json: Json, question: Json, notes: list[str]) -> None:
        self.json = json
        """The whole result with its certificate, as `--json` prints it."""
        self.notes = notes
        """Remarks on the input and the result."""
        self._question = question

    @property
    def status(self) -> str:
        """The verdict, such as `optimal`, `unattained`, `unbounded` or `infeasible`."""
        return str(self.json["status"])

    @property
    def certified(self) -> bool:
        """Whether exact arithmetic confirmed a witness of the verdict."""
        return self.json.get("proof") == "certified"

    @functools.cached_property
    def value(self) -> Algebraic | None:
        """The exact value, if it is finite and was found."""
        return Algebraic._of_json(self.json["value"]) if "value" in self.json else None

    @property
    def lower(self) -> Fraction | None:
        """An enclosure's lower bound, if one is proved."""
        return read_fraction(self.json["lower"]) if "lower" in self.json else None

    @property
    def upper(self) -> Fraction | None:
        """An enclosure's upper bound, if one is proved."""
        return read_fraction(self.json["upper"]) if "upper" in self.json else None

    @property
    def decimal(self) -> str | None:
        """The value or the enclosure, within one unit of the last digit."""
        decimal: str | None = self.json.get("value", self.json).get("decimal")
        return decimal

    @functools.cached_property
    def _coordinates(self) -> dict[str, Algebraic]:
        if "point" not in self.json:
            return {}
        return {name: Algebraic(self.json["point"], k) for k, name in enumerate(self.json["variables"])}

    @functools.cached_property
    def point(self) -> dict[str, Any]:
        """The variables by name, each an `Algebraic` or an `Array`. It is empty if the verdict has no point."""
        return by_name(list(self._coordinates), list(self._coordinates.values()))

    def __getitem__(self, name: str) -> Any:
        if "point" not in self.json:
            raise KeyError(f"there is no point: the status is {self.status}")
        if name in self._coordinates:
            return self._coordinates[name]
        if name not in self.point:
            raise KeyError(f"there is no variable {name}, only {', '.join(list(self.point)[:20])}")
        return self.point[name]

    def __contains__(self, name: str) -> bool:
        return name in self._coordinates or name in self.point

    @functools.cached_property
    def duals(self) -> list[Any] | None:
        """With `duals=True`, each constraint's multiplier in order; None if no multiplier proves the verdict."""
        return [self._dual(dual) for dual in self.json["duals"]] if "duals" in self.json else None

    def dual(self, label: str) -> Any:
        """Returns the multiplier of the one constraint with this label."""
        found = [dual for dual in self.json.get("duals", []) if dual.get("label") == label]
        if len(found) != 1:
            raise KeyError(f"{len(found)} multipliers have the label {label}; see duals=True, and the result's notes")
        return self._dual(found[0])

    def _dual(self, dual: Json) -> Any:
        inherited = {key: value for key, value in self.json.get("point", {}).items() if key != "decimal"}
        vector = {**inherited, **dual["exact"]}
        entries: list[Number] = [Algebraic(vector, k) for k in range(len(vector["coordinates"]))]
        if "imaginary" in dual:
            half = len(entries) // 2
            entries = [ComplexAlgebraic(Algebraic(vector, k), Algebraic(vector, half + k)) for k in range(half)]
        shape = dual["decimal"]
        if isinstance(shape, str):
            return entries[0]
        if isinstance(shape[0], str):
            return Array(entries)
        width = len(shape[0])
        return Array(Array(entries[start : start + width]) for start in range(0, len(entries), width))

    def _ask(self, command: str, *arguments: str) -> Json:
        options = [*self._question["options"], *arguments]
        return SERVER.ask({**self._question, "command": command, "result": self.json, "options": options})

    def verify(self) -> bool:
        """Checks the certificate in `json` against the program, without solving, and tells if it is a proof."""
        reply = self._ask("verify")
        if reply["exit"] not in (0, *_NOT_PROVED):
            raise failure(reply)
        return bool(reply["exit"] == 0)

    def export(self, folder: str | os.PathLike[str]) -> None:
        """Writes the proof to a folder, for a reader who has only Python or Lean."""
        reply = self._ask("export", os.path.abspath(folder))
        if reply["exit"] != 0:
            raise failure(reply)

    def _lines(self) -> list[tuple[str, str]]:
        lines = [("status", self.status)]
        if self.value is not None:
            closed = repr(self.value)
            lines.append(("value", f"~ {self.decimal}" if "..." in closed else closed))
            lines.append(("degree", str(self.value.degree)))
        elif self.decimal is not None:
            lines.append(("value", f"~ {self.decimal}, between proved bounds"))
        lines += [("proof", self.json["proof"])] if "proof" in self.json else []
        return lines + [("note", note) for note in self.notes]

    def __repr__(self) -> str:
        return "\n".join(f"{name:8}{text}" for name, text in self._lines())

    def _repr_html_(self) -> str:
        cell = '<td style="text-align: left">'
        rows = (f"<tr><th>{name}</th>{cell}{html.escape(text)}</td></tr>" for name, text in self._lines())
        return f"<table>{''.join(rows)}</table>"
