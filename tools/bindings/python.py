"""Writes the mechanical parts of the Python package: ctypes' declarations, the codes, the keywords, and a
base class for each handle with its plain members. The hand-written classes derive from those.
"""

import re
from pathlib import Path

from header import Function, Header
from layout import NOTICE, Bindings, indented, left_out, paragraphs, read_all
from model import Api, Call, Enumeration, Handle, Role
from python_member import Wrapper, bracketed, class_name, docstring, words_of

PACKAGE = Path("python/ellfit")

# A keyword is named after its flag, which is the setter's name but for these.
FLAG_NAMES = {"selection": "select"}

# A status is also the built-in exception that Python's own functions would raise.
BUILT_IN_ERRORS = {"OutOfMemory": "MemoryError", "File": "OSError"} | dict.fromkeys(
    ["InvalidArgument", "InvalidOptions", "InvalidData", "TooFewPoints", "Parse"], "ValueError"
)

C_TYPES = {
    "void": "None",
    "double": "c_double",
    "size_t": "c_size_t",
    "int32_t": "c_int32",
    "uint64_t": "c_uint64",
    "const char *": "c_char_p",
    "ellfit_progress_callback": "ProgressCallback",
}

CLASS_IMPORTS = """\
from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike, NDArray

import ellfit

from .. import _answers as answers
from .. import _arguments as arguments
from .._handle import Handle, kept
from .._jobs import run
from . import codes, keywords
from . import functions as c

if TYPE_CHECKING:
    from typing_extensions import Unpack"""


def declaration(function: Function) -> list[str]:
    types = [
        C_TYPES.get(p.type) or ("c_void_p" if p.type.endswith("*") else p.type) for p in function.parameters
    ]
    returns = "Status" if function.returns == "ellfit_status" else C_TYPES[function.returns]
    return bracketed(f"{function.name} = declare(", [f'"{function.name}"', returns, *types], ")")


def codes_of(enumeration: Enumeration) -> list[str]:
    name, words = enumeration.name, words_of(enumeration)
    pairs = [
        f'"{word}": {constant.value}' for word, constant in zip(words, enumeration.constants, strict=True)
    ]
    return [
        *bracketed(f"{class_name(name)} = Literal[", [f'"{word}"' for word in words], "]"),
        *bracketed(f"{name}: dict[{class_name(name)}, int] = {{", pairs, "}"),
    ]


def error_classes(statuses: Enumeration) -> list[list[str]]:
    names, blocks = {}, []
    for status in statuses.constants:
        stem = class_name(status.name.removeprefix("ELLFIT_ERROR_")).replace("Io", "File")
        names[status.value] = name = f"{stem}Error"
        bases = ", ".join(filter(None, ["Error", BUILT_IN_ERRORS.get(stem)]))
        blocks.append([f"class {name}({bases}):", *indented(docstring(status.comment, 4), 4)])
    return [
        [
            "from .._errors import Error",
            "",
            *bracketed("__all__ = [", [f'"{n}"' for n in names.values()], "]"),
        ],
        *blocks,
        bracketed("BY_STATUS: dict[int, type[Error]] = {", [f"{s}: {n}" for s, n in names.items()], "}"),
    ]


def without_unused_imports(lines: list[str]) -> list[str]:
    """Which types a module needs depends on the header."""
    code = "\n".join(line for line in lines if not line.startswith("from "))
    kept = []
    for line in lines:
        if found := re.fullmatch(r"(from (?:collections.abc|numpy.typing|typing|ctypes) import )(.*)", line):
            names = [name for name in found[2].split(", ") if re.search(rf"\b{name}\b", code)]
            kept += [found[1] + ", ".join(names)] * bool(names)
        else:
            kept.append(line)
    return kept


class Writer:
    def __init__(self, header: Header, api: Api, root: Path) -> None:
        self.header, self.api = header, api
        self.bindings = Bindings(PACKAGE / "_generated")
        source = read_all((root / PACKAGE).glob("*.py"))
        self.left_out = left_out(source)
        self.mentioned = set(re.findall(r"\bc\.(ellfit_\w+)", source))
        self.extended = set(re.findall(r"^class (\w+)\(generated\.\1\b", source, re.MULTILINE))

    def add_module(self, name: str, title: str, blocks: list[list[str]]) -> None:
        lines = [f'"""{title}', "", NOTICE, '"""']
        for before, block in zip([[""], *blocks], blocks, strict=False):
            is_apart = any(part[0].startswith(("class ", "def ")) for part in (before, block))
            lines += [""] * (1 + is_apart) + block
        lines = without_unused_imports(lines)
        self.bindings.files[self.bindings.folder / f"{name}.py"] = "".join(f"{line}\n" for line in lines)

    def needs_generating(self, call: Call, reason: str = "") -> bool:
        if call.name in self.left_out:
            return False
        if call.name in self.mentioned:
            self.bindings.hand_written.append(call.name)
            return False
        if reason := call.not_plain or reason:
            self.bindings.missing.append(f"{call.name} is not plain: {reason}. Wrap it in {PACKAGE}")
        return not reason

    def member(self, call: Call) -> list[str]:
        wrapper = Wrapper(self.api, call, self.extended)
        if wrapper.is_warning_count:
            return []
        reason = ""
        if call.role is Role.CHANGES:
            reason = "it changes its object, which Python's threads may share"
        elif len(call.outputs) > 1 and not wrapper.is_warning_list:
            reason = "its answers need a named tuple"
        return wrapper.lines() if self.needs_generating(call, reason) else []

    def base_class(self, handle: Handle) -> list[str]:
        calls = self.api.calls_of(handle.name)
        members = [self.member(call) for call in calls]
        if {"name", "dim"} <= {call.verb for call in calls}:
            body = ['"""The names, in order."""', "return tuple(map(self.name, range(self.dim)))"]
            members.append(["@property", "@kept", "def names(self) -> tuple[str, ...]:", *indented(body, 4)])
        top = [docstring(handle.comment, 4), [f"_free = c.ellfit_{handle.name}_free"]]
        return [f"class {class_name(handle.name)}(Handle):", *indented(paragraphs([*top, *members]), 4)]

    def keywords(self, handle: Handle) -> list[list[str]]:
        fields, setters, manual = [], [], []
        for call in self.api.calls_of(handle.name):
            if call.verb in ("new", "set_progress"):
                continue
            is_setter = call.verb.startswith("set_") and len(call.arguments) == 1
            if not self.needs_generating(call, "" if is_setter else "it sets no single option"):
                continue
            name = call.verb.removeprefix("set_")
            keyword, wrapper = FLAG_NAMES.get(name, name), Wrapper(self.api, call, self.extended)
            annotation, setter = wrapper.keyword(name)
            fields.append(f"{keyword}: {annotation} | None")
            setters.append(f'"{keyword}": {setter}')
            manual.append(f"{keyword}: {wrapper.comment}")
        functions = [f"c.ellfit_{handle.name}_new", f"c.ellfit_{handle.name}_free", "None"]
        if handle.has_progress:
            functions[-1] = f"c.ellfit_{handle.name}_set_progress"
            fields.append("progress: Progress | bool | None")
            manual.append("progress: True shows a bar. A function hears each stage and its fraction done.")
        name = class_name(handle.name)
        text = docstring(f"{handle.comment} They are given as keywords, and None is the default.", 4, manual)
        table = ["{", *(f"    {setter}," for setter in setters), "},"]
        return [
            [f"class {name}(TypedDict, total=False):", *indented([*text, "", *fields], 4)],
            [f"{handle.name.upper()} = Keywords(", *indented([f"{f}," for f in functions] + table, 4), ")"],
        ]

    def write(self) -> Bindings:
        api = self.api
        (statuses,) = (enumeration for enumeration in api.enumerations if enumeration.name == "ERROR")
        self.add_module("__init__", "All that follows from the C header.", [])
        self.add_module("errors", "An exception for each status.", error_classes(statuses))

        codes = [codes_of(enumeration) for enumeration in api.enumerations if enumeration is not statuses]
        self.add_module("codes", "The word for each code.", [["from typing import Literal"], *codes])

        imports = [
            "from ctypes import c_char_p, c_double, c_int32, c_size_t, c_uint64, c_void_p",
            "",
            "from .._library import ProgressCallback, Status, declare",
        ]
        declarations = [line for function in self.header.functions for line in declaration(function)]
        self.add_module("functions", "The C functions.", [imports, declarations])

        imports = [
            "from __future__ import annotations",
            "",
            "from collections.abc import Sequence",
            "from typing import Literal, TypedDict",
            "",
            "from .. import _arguments as arguments",
            "from .._keywords import Keywords, Progress, each, several, single",
            "from . import codes",
            "from . import functions as c",
        ]
        settings = [block for h in api.handles.values() if h.is_settings for block in self.keywords(h)]
        self.add_module("keywords", "The options, as keywords.", [imports, *settings])

        classes = [self.base_class(handle) for handle in api.handles.values() if not handle.is_settings]
        clones = [f"ellfit_{name}_clone" for name in api.handles]
        unused = [
            f"# No wrapper for {clone}: what cannot be changed need not be copied."
            for clone in clones
            if clone not in self.mentioned
        ]
        functions = list(filter(None, map(self.member, api.calls_of(""))))
        title = "The members and functions that follow from their C declarations."
        self.add_module("classes", title, [CLASS_IMPORTS.splitlines(), unused, *classes, *functions])
        return self.bindings


def generate(header: Header, api: Api, root: Path) -> Bindings:
    return Writer(header, api, root).write()
