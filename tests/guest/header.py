"""Reads the declarations of ellfit.h."""

import re
from dataclasses import dataclass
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

    def types(self):
        return ", ".join(parameter.type for parameter in self.parameters) or "void"


@dataclass(frozen=True)
class Header:
    constants: dict[str, str]
    typedefs: list[str]
    functions: list[Function]


def declarator(text):
    type_, name = re.fullmatch(r"(.*[ *])(\w+)", text.strip()).groups()
    return Parameter(type_.strip(), name)


def parameters(text):
    return () if text == "void" else tuple(map(declarator, text.split(",")))


def read_header(path):
    """Stops at anything that it does not understand, so that no declaration is passed over."""
    text = re.sub(r"/\*.*?\*/|//[^\n]*", "", Path(path).read_text(), flags=re.DOTALL)
    text = re.sub(r"#ifdef __cplusplus.*?#endif", "", text, flags=re.DOTALL)
    header = Header(dict(re.findall(r"#define (\w+) +(\S.*)", text)), [], [])
    for statement in filter(str.strip, re.sub(r"#.*", "", text).split(";")):
        statement = " ".join(statement.split())
        if callback := re.fullmatch(r"(typedef .*\))\((.*)\)", statement):
            header.typedefs.append(f"{callback[1]}({Function('', '', parameters(callback[2])).types()})")
        elif statement.startswith("typedef "):
            header.typedefs.append(statement)
        elif function := re.fullmatch(r"(.*)\((.*)\)", statement):
            head = declarator(function[1])
            header.functions.append(Function(head.type, head.name, parameters(function[2])))
        else:
            raise ValueError(f"{path}: cannot read the declaration {statement!r}")
    return header
