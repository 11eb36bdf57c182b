"""Writes the generated parts of the bindings from include/ellfit.h, and extends the API's baselines."""

import argparse
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import cpp
import fortran
import python
from baselines import ABI_BASELINE, BINDINGS_BASELINE, abi_lines, bindings_lines, frozen_lines
from conventions import interpret
from header import HeaderError, read_header
from layout import Bindings

LANGUAGES = {"cpp": cpp.generate, "fortran": fortran.generate, "python": python.generate}


def update_files(root: Path, bindings: Bindings, check: bool) -> Iterator[str]:
    """Yields complaints."""
    wanted: dict[Path, str | None] = {
        path.relative_to(root): None for path in (root / bindings.folder).glob("*") if path.is_file()
    }
    wanted |= bindings.files
    wanted |= bindings.scaffolds
    for name, text in wanted.items():
        path = root / name
        if path.exists() and path.read_text(encoding="utf-8") == text:
            continue
        if check:
            yield f"{name} is stale; run tools/regenerate"
        elif text is None:
            path.unlink()
        else:
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, encoding="utf-8")
    yield from bindings.missing


def update_baseline(root: Path, name: Path, lines: Iterable[str], check: bool) -> Iterator[str]:
    """Yields complaints."""
    current, frozen = list(lines), frozen_lines(root / name)
    gone = [line for line in frozen if line not in current]
    for line in gone:
        yield f"{name}: removed or changed, which breaks programs if it was released (else delete it): {line}"
    new = [line for line in current if line not in frozen]
    if check or gone:
        yield from (f"{name} lacks a new line, which tools/regenerate adds: {line}" for line in new)
    elif new:
        print(f"Added to {name}:", *new, sep="\n  ")
        with (root / name).open("a", encoding="utf-8") as baseline:
            baseline.writelines(f"{line}\n" for line in new)


def main() -> int:
    parser = argparse.ArgumentParser(prog="tools/bindings", description=__doc__)
    parser.add_argument("--root", type=Path, default=Path(__file__).resolve().parents[2], help="the checkout")
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if anything is stale")
    parser.add_argument("--hand-written", choices=LANGUAGES, help="only list the functions wrapped by hand")
    options = parser.parse_args()
    root, check = options.root, options.check

    header = read_header(root / "include/ellfit.h")
    api = interpret(header)
    if options.hand_written:
        print(*sorted(LANGUAGES[options.hand_written](header, api, root).hand_written), sep="\n")
        return 0
    complaints = [
        *update_baseline(root, ABI_BASELINE, abi_lines(header), check),
        *update_baseline(root, BINDINGS_BASELINE, bindings_lines(api), check),
    ]
    for generate in LANGUAGES.values():
        complaints += update_files(root, generate(header, api, root), check)
    for complaint in complaints:
        print(f"error: {complaint}", file=sys.stderr)
    return 1 if complaints else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except HeaderError as error:
        sys.exit(f"error: ellfit.h: {error}")
