"""Compares a header with the frozen baseline: check_abi.py HEADER BASELINE"""

import sys
from pathlib import Path

from baselines import abi_lines, frozen_lines
from header import read_header


def main(header_path, baseline_path):
    current = set(abi_lines(read_header(header_path)))
    frozen = set(frozen_lines(Path(baseline_path)))
    for lines, complaint in [
        (frozen - current, "Removed or changed, which breaks programs that are already built:"),
        (current - frozen, "If these are new and meant to last, run tools/regenerate:"),
    ]:
        if lines:
            print(complaint, *sorted(lines), sep="\n")
    return current != frozen


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
