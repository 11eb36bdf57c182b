"""What the writers of all languages share: their result, and the layout of lines and comments."""

import re
import textwrap
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from model import Call, Kind

WIDTH = 110
NOTICE = "Generated from ellfit.h by tools/regenerate; do not edit."


@dataclass
class Bindings:
    """One language's generated files, by their paths in the checkout."""

    folder: Path  # holds nothing else
    files: dict[Path, str] = field(default_factory=dict)
    scaffolds: dict[Path, str] = field(default_factory=dict)  # written once, and kept by hand from then on
    hand_written: list[str] = field(default_factory=list)  # C functions whose wrappers are not generated
    missing: list[str] = field(default_factory=list)  # complaints about those that have none


def read_all(paths: Iterable[Path]) -> str:
    return "\n".join(path.read_text(encoding="utf-8") for path in sorted(paths))


def left_out(source: str) -> set[str]:
    """The C functions that a language's hand-written source says it does without, and why."""
    return set(re.findall(r"No wrapper for (ellfit_\w+): \w", source))


def comment_lines(marker: str, text: str, indent: int = 0) -> list[str]:
    lines = textwrap.wrap(text, WIDTH - indent - len(marker) - 1, break_on_hyphens=False)
    return [f"{marker} {line}" for line in lines]


def comment_of(call: Call) -> str:
    """The header's comment, for a language that has logical values and optional arguments."""
    text = call.comment.replace("may be NULL", "may be left out").replace("-INFINITY", "minus infinity")
    if any(kind is Kind.FLAG for kind in [v.kind for v in call.inputs] + [v.kind for v in call.outputs]):
        text = re.sub(r"\b0(?= if\b)|(?<=otherwise )0\b", "false", re.sub(r"\b1(?= (if|to)\b)", "true", text))
    return text[:1].upper() + text[1:].replace("INFINITY", "infinity")


def indented(lines: Iterable[str], columns: int) -> list[str]:
    return [" " * columns + line if line else "" for line in lines]


def paragraphs(blocks: Iterable[list[str]]) -> list[str]:
    """The blocks that are not empty, with a blank line between each two."""
    return [line for block in blocks if block for line in ["", *block]][1:]


def folded(line: str, hanging: int, continuation: str = "") -> list[str]:
    """Breaks a long line of code after commas, preferring those within the fewest brackets."""
    indent = " " * (len(line) - len(line.lstrip()) + hanging)
    lines = []
    while len(line) > WIDTH and not line.lstrip().startswith(("!", "//")):
        room = line[: WIDTH - len(continuation) + 1]
        places = [found.start() for found in re.finditer(r"(?<=,) | (?=bind\(|result\()", room)]
        places = [place for place in places if place > WIDTH // 2] or places
        if not places:
            break
        cut = min(reversed(places), key=lambda place: line.count("(", 0, place) - line.count(")", 0, place))
        lines.append(line[:cut] + continuation)
        line = indent + line[cut + 1 :]
    return [*lines, line]
