"""Runs each line of a file, and prints the rows, columns, real parts and imaginary parts of its R."""

import sys
import warnings
from pathlib import Path

import numpy as np
import scipy.linalg


def value(line: str) -> str:
    names = {"np": np, "scipy": scipy}
    try:
        exec(line, names)
        result = np.array(names["R"], dtype=complex)
        rows, columns = (*result.shape, 1, 1)[:2]
        entries = result.reshape(rows, columns).flatten("F")
    except Exception:
        return "error"
    return " ".join(f"{x:.15g}" for x in [rows, columns, *entries.real, *entries.imag])


warnings.simplefilter("ignore")
for text in Path(sys.argv[1]).read_text().splitlines():
    print(value(text))
