"""Reads the declarations of ellfit.h, each with the comment above it. This is the header's only parser.

`python3 header.py HEADER` prints the names of its functions.
"""

import re
import sys
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Parameter:
    type: str
    name: str


@dataclass(frozen=True)
class Function:
    returns: str
    name: str
    parameters: tuple[Parameter, ...]

    def types(self) -> str:
        return ", ".join(parameter.type for parameter in self.parameters) or "void"


@dataclass
class Header:
    constants: dict[str, str] = field(default_factory=dict)
    typedefs: list[str] = field(default_factory=list)
    handles: list[str] = field(default_factory=list)
    functions: list[Function] = field(default_factory=list)
    comments: dict[str, str] = field(default_factory=dict)  # by the name of a constant, handle or function


class HeaderError(Exception):
    """The header holds something that cannot be read."""


def declarator(text: str) -> Parameter:
    parts = re.fullmatch(r"(.*[ *])(\w+)", text.strip())
    if parts is None:
        raise HeaderError(f"cannot read {text!r} as a type and a name")
    return Parameter(parts[1].strip(), parts[2])


def parameters(text: str) -> tuple[Parameter, ...]:
    return () if text == "void" else tuple(map(declarator, text.split(",")))


def add_declaration(header: Header, statement: str, comment: str) -> None:
    if constant := re.fullmatch(r"#define (\w+) (.+)", statement):
        header.constants[constant[1]] = constant[2]
        header.comments[constant[1]] = comment
    elif callback := re.fullmatch(r"(typedef .*\))\((.*)\);", statement):
        header.typedefs.append(f"{callback[1]}({Function('', '', parameters(callback[2])).types()})")
    elif statement.startswith("typedef "):
        header.typedefs.append(statement.removesuffix(";"))
        if handle := re.fullmatch(r"typedef struct (\w+) \1;", statement):
            header.handles.append(handle[1])
            header.comments[handle[1]] = comment
    elif function := re.fullmatch(r"([^;]*)\(([^;]*)\);", statement):
        head = declarator(function[1])
        header.functions.append(Function(head.type, head.name, parameters(function[2])))
        header.comments[head.name] = comment
    elif not re.fullmatch(r"#(include .*|ifndef \w+|define \w+|endif)", statement):
        raise HeaderError(f"cannot read the declaration {statement!r}")


def read_header(path: str | Path) -> Header:
    """Stops at anything that it does not understand, so that no declaration is passed over."""
    text = Path(path).read_text(encoding="utf-8")
    # A `//` comment may hold "/*", so it is matched too, and kept.
    text = re.sub(r"(//[^\n]*)|/\*.*?\*/", lambda found: found[1] or "", text, flags=re.DOTALL)
    text = re.sub(r"#ifdef __cplusplus.*?#endif[^\n]*", "", text, flags=re.DOTALL)
    header, comment, statement = Header(), "", ""
    for line in map(str.strip, text.splitlines()):
        if line.startswith("//"):
            # A line may end within a hyphenated word.
            comment += ("" if re.search(r"\w-$", comment) else " ") + line.removeprefix("//").strip()
            continue
        statement = " ".join([*statement.split(), *line.split()])
        if statement.startswith("#") or statement.endswith(";"):
            add_declaration(header, statement, comment.strip())
            comment, statement = "", ""
    if statement:
        raise HeaderError(f"the declaration {statement!r} does not end")
    return header


if __name__ == "__main__":
    print(*sorted(function.name for function in read_header(sys.argv[1]).functions), sep="\n")
