"""Compares a header with the frozen baseline: check_abi.py HEADER BASELINE"""

import sys
from pathlib import Path

from header import read_header


def entries(header):
    """One line for each name, without the parameters' names, which are no part of the ABI."""
    yield from (f"#define {name} {value}" for name, value in header.constants.items())
    yield from header.typedefs
    yield from (f"{function.name}({function.types()}) -> {function.returns}" for function in header.functions)


def main(header_path, baseline_path):
    current = set(entries(read_header(header_path)))
    frozen = {line for line in Path(baseline_path).read_text().splitlines() if not line.startswith("//")}
    for lines, complaint in [
        (frozen - current, "Removed or changed, which breaks programs that are already built:"),
        (current - frozen, f"If these are new and meant to last, add them to {baseline_path}:"),
    ]:
        if lines:
            print(complaint, *sorted(lines), sep="\n")
    return current != frozen


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
