"""Prints a C program that calls every function of a header under memory caps: write_memory_sweep.py HEADER

It takes the good call that write_sweep.py finds, and makes its arguments large. An input array or a kind
of handle that has no large form stops this script. The names in the calls are from memory_sweep.h.
"""

import re
import sys
from pathlib import Path

from conventions import interpret
from header import read_header
from write_sweep import HANDLE, Sweep

# Large input arrays by the parameter's name, each with its length.
ARRAYS = {
    "values": ("large.values", "large.rows * large.dim"),
    "weights": ("large.ones", "large.rows"),
    "center": ("large.ones", "large.dim"),
    "errors": ("large.ones", "large.dim"),
    "columns": ("large.indices", "large.dim"),
    "coordinates": ("large.indices", "large.dim"),
    "names": ("large.names", "large.dim"),
    "shape": ("large.identity", "large.side * large.side"),
    "covariance": ("large.identity", "large.side * large.side"),
    "quadratic_form": ("large.identity", "large.side * large.side"),
    "sources": ("large.identity", "large.side * large.side"),
    "definitions": ("fixture.definitions", "2"),
    "jacobian": ("large.values", "large.rows * large.dim"),
    "ellipses": ("large.ellipses", "PLANES"),
    "ellipsoids": ("large.ellipses", "PLANES"),
    "pairs": ("large.pairs", "2 * PLANES"),
    "maps": ("large.maps", "4 * PLANES"),
}

SIZES = {
    "dim": "large.dim", "n_points": "large.rows", "n_measured": "large.side", "n_ellipses": "PLANES",
    "n_ellipsoids": "PLANES", "point_stride": "large.dim", "row_stride": "large.dim",
}  # fmt: skip

# Where a function needs something else.
SPECIAL = {
    "ellipsoid_from_.*": {"dim": "large.side"},
    "measurements_from_.*": {"dim": "large.side", "names_len": "large.side", "errors_len": "large.side"},
    "reconstruct": {"dim": "2", "row_stride": "2"},
    "ellipsoid_outline": {"n_points": "LARGE_CAPACITY / 64"},
    "table_options_set_columns": {"columns": "large.names"},
}


def large_arguments(sweep: Sweep) -> list[str]:
    special: dict[str, str] = {}
    for pattern, replacements in SPECIAL.items():
        if re.fullmatch(pattern, sweep.short_name):
            special |= replacements
    arguments, length = [], None
    for k, parameter in enumerate(sweep.function.parameters):
        good = sweep.good[k]
        if good == "CAPACITY":
            argument = "LARGE_CAPACITY"
        elif good.startswith("OUTPUT"):
            argument = "large.output"
        elif re.fullmatch(r"const (double|size_t|int32_t) \*|.*\*const \*", parameter.type):
            if parameter.name not in ARRAYS:
                sys.exit(f"{sweep.function.name}: give `{parameter.name}` a large value in {__file__}")
            argument, length = ARRAYS[parameter.name]
        elif parameter.name.endswith("len") and length:
            argument = length
        else:
            argument = SIZES.get(parameter.name, good)
        arguments.append(special.get(parameter.name, argument))
    return arguments


def case(sweep: Sweep, fixture: str) -> str:
    """Each capped call runs in a child process, so what it makes or changes does not outlast it."""
    arguments = large_arguments(sweep)
    for k, parameter in enumerate(sweep.function.parameters):
        if handle := re.fullmatch(HANDLE, parameter.type):
            if not handle[2].endswith("options") and f"fixture.{handle[2]}" not in fixture:
                sys.exit(f"{sweep.function.name}: make `fixture.{handle[2]}` large in memory_sweep.c")
            arguments[k] = arguments[k] if handle[1] else f"fixture.{handle[2]}"
    name = sweep.function.name
    return f"CAPPED({name}, {name}({', '.join(arguments)}))"


def main(header_path: str) -> None:
    header = read_header(header_path)
    api = interpret(header)
    fixture = Path(__file__).with_name("memory_sweep.c").read_text()
    print('#include "memory_sweep.h"\n')
    for function in header.functions:
        if function.returns == "ellfit_status":
            print(case(Sweep(function, api), fixture))


if __name__ == "__main__":
    main(*sys.argv[1:])
