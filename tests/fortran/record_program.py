"""Runs the ellfit program, and writes each value of its JSON to a file that Fortran can read.

Usage: record_program.py NAME COMMAND...

The value at "a": [{"b": ...}] goes to NAME.a.1.b: text as it is, or else a count and then the numbers.
"""

import json
import subprocess
import sys
from pathlib import Path


def numbers_in(value):
    """Matrices go row by row, and intervals as value, low, high."""
    if isinstance(value, list):
        return [number for item in value for number in numbers_in(item)]
    if isinstance(value, dict):
        return [value[key] for key in ("value", "low", "high") if key in value]
    return [value] if isinstance(value, int | float) else []


def record(name, value):
    numbers = numbers_in(value)
    text = value if isinstance(value, str) else " ".join(map(repr, [len(numbers), *numbers]))
    Path(name).write_text(text + "\n", encoding="utf-8")
    if isinstance(value, list):
        value = {k: item for k, item in enumerate(value, 1) if isinstance(item, dict | str)}
    if isinstance(value, dict):
        for key, item in value.items():
            record(f"{name}.{key}", item)


record(sys.argv[1], json.loads(subprocess.check_output([*sys.argv[2:], "--json"])))
