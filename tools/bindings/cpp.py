"""Writes the mechanical parts of the C++ headers: the enumerations and the plain members of each class.

Each class has a hand-written header in core/, whose class body includes the generated members. A member that
needs a class which that header does not include is only declared there, and is defined in definitions.hpp.
"""

import re
from dataclasses import replace
from pathlib import Path

from cpp_member import Member, Wrapper, class_name, enumeration_name, identifier
from header import Header
from layout import NOTICE, WIDTH, Bindings, comment_lines, folded, indented, left_out, paragraphs, read_all
from model import Api, Call, Enumeration, Handle, Kind

HEADERS = Path("cpp/ellfit")

SCAFFOLD = """\
// The class {name}. Members that take judgement are written here, below the generated ones.
#pragma once

#include <ellfit/{base_header}.hpp>

namespace ellfit {{

{comment}
class {name} : public detail::{base}<{arguments}> {{
public:
#include <ellfit/generated/{handle}.inc>
}};

}}  // namespace ellfit
"""


def text_of(lines: list[str]) -> str:
    return "".join(f"{part}\n" for line in lines for part in folded(line, 8))


def scaffold(handle: Handle) -> str:
    verbs = ["", "_clone", "_free"] + ["_set_progress"] * handle.has_progress
    text = SCAFFOLD.format(
        name=class_name(handle.name),
        handle=handle.name,
        comment="\n".join(comment_lines("///", handle.comment)),
        base_header="detail/settings" if handle.is_settings else "generated/settings",
        base="Settings" if handle.has_progress else "Handle",
        arguments=", ".join(f"ellfit_{handle.name}{verb}" for verb in verbs),
    )
    return text_of(text.splitlines())


def enumeration_class(api: Api, enumeration: Enumeration) -> list[str]:
    lines = []
    for constant in enumeration.constants:
        name = identifier(constant.name.removeprefix(f"ELLFIT_{enumeration.name}_").lower())
        if name[0].isdigit():
            name = ("percent_" if enumeration.name == "LEVEL" else "value_") + name
        lines += [*comment_lines("///", constant.comment, 4), f"{name} = {constant.name},"]
    return [
        f"enum class {enumeration_name(api, enumeration.name)} : std::int32_t {{",
        *indented(lines, 4),
        "};",
    ]


def definition(member: Member, indent: int, scope: str = "") -> list[str]:
    head = member.signature(scope)
    if member.initializer:
        return [head, f"    : {member.initializer} {{}}"]
    one_line = f"{head} {{ {' '.join(member.body)} }}"
    if len(member.body) == 1 and indent + len(one_line) <= WIDTH:
        return [one_line]
    return [f"{head} {{", *indented(member.body, 4), "}"]


def warning_list(api: Api, call: Call) -> Member | None:
    """`X_warning` and `X_n_warnings` together give all the warnings."""
    counter = f"ellfit_{call.owner}_n_{call.verb}s"
    is_warning = [output.kind for output in call.outputs] == [Kind.CODE, Kind.MESSAGE]
    for other in api.calls:
        if other.name == counter and is_warning and len(call.arguments) == 1:
            body = [f"return detail::warnings({counter}, {call.name}, raw());"]
            comment = other.comment.replace("The number of ", "The ", 1)
            return Member("std::vector<Warning>", f"{call.verb}s", [], body, comment, after="const")
    return None


class Writer:
    def __init__(self, api: Api, root: Path) -> None:
        self.api, self.root = api, root
        self.bindings = Bindings(HEADERS / "generated")
        source = read_all(
            path for part in ("core", "detail") for path in (root / HEADERS / part).glob("*.hpp")
        )
        source += read_all([root / HEADERS / "ellfit.hpp"])
        self.left_out = left_out(source)
        self.mentioned = set(re.findall(r"\bellfit_\w+", re.sub(r"//.*", "", source), re.IGNORECASE))
        self.definitions: list[list[str]] = []

    def included_by(self, header: str) -> set[str]:
        """The headers that are read before this one's class, as "core/sample", and itself."""
        path = HEADERS / f"{header}.hpp"
        text = (self.bindings.files | self.bindings.scaffolds).get(path) or read_all([self.root / path])
        names = re.findall(r"#include <ellfit/(\S+)\.hpp>", text)
        return {header}.union(*map(self.included_by, names))

    def needs_generating(self, call: Call) -> bool:
        if call.name in self.left_out or call.verb == "set_progress":
            return False
        if call.name in self.mentioned:
            self.bindings.hand_written.append(call.name)
            return False
        reason = call.not_plain
        if len(call.outputs) > 1:
            reason = "" if warning_list(self.api, call) else "its answers need a struct"
        if reason:
            self.bindings.missing.append(f"{call.name} is not plain: {reason}. Wrap it in {HEADERS}/core")
        return not reason

    def in_class(self, member: Member, owner: str) -> list[str]:
        comment = comment_lines("///", member.comment, 4)
        if {f"core/{name}" for name in member.classes} <= self.included_by(f"core/{owner}"):
            return [*comment, *definition(member, 4)]
        self.definitions.append(definition(member, 0, f"{class_name(owner)}::"))
        return [
            *comment,
            f"inline {member.signature()};".replace("inline [[nodiscard]]", "[[nodiscard]] inline"),
        ]

    def class_body(self, handle: Handle) -> list[str]:
        base = "Settings" if handle.has_progress else "Handle"
        public, private = [[f"using {base}::{base};"]], []
        for call in filter(self.needs_generating, self.api.calls_of(handle.name)):
            warnings, wrapper = warning_list(self.api, call), Wrapper(self.api, call)
            members = [warnings] if warnings else wrapper.members()
            if wrapper.is_kept:
                getter, name = members[0], members[0].name
                reader = replace(getter, name=f"read_{name}", comment="")
                private.append([*definition(reader, 4), f"{getter.returns} {name}_ = read_{name}();"])
                getter = replace(
                    getter, returns=f"const {getter.returns}&", after="const&", body=[f"return {name}_;"]
                )
                public.append([*self.in_class(getter, handle.name), f"void {name}() const&& = delete;"])
                continue
            public.append(
                [line for m in members if not m.is_private for line in self.in_class(m, handle.name)]
            )
            private += [self.in_class(member, handle.name) for member in members if member.is_private]
        if {"name", "dim"} <= {call.verb for call in self.api.calls_of(handle.name)}:
            public.append(["std::vector<std::string> names() const { return detail::names(*this); }"])
        if handle.has_progress:
            public.append(self.progress_setters(class_name(handle.name)))
        lines = indented(paragraphs(public), 4)
        return (
            [*lines, "", "private:", *indented(paragraphs(private), 4), "", "public:"] if private else lines
        )

    @staticmethod
    def progress_setters(owner: str) -> list[str]:
        return [
            "/// Hears how far a long job has come, and may cancel it. An empty function removes it.",
            f"{owner}& progress(Progress callback) & {{",
            "    progress_ = std::move(callback);",
            "    return *this;",
            "}",
            f"{owner} progress(Progress callback) && {{ return std::move(progress(std::move(callback))); }}",
        ]

    def add_header(self, name: str, title: str, includes: list[str], blocks: list[list[str]]) -> None:
        top = [f"// {title}", f"// {NOTICE}", "#pragma once"]
        inside = [["namespace ellfit {"], *blocks, ["}  // namespace ellfit"]] if blocks else []
        lines = paragraphs([top, [f"#include <{include}>" for include in includes], *inside])
        self.bindings.files[self.bindings.folder / f"{name}.hpp"] = text_of(lines)

    def write(self) -> Bindings:
        api, bindings = self.api, self.bindings
        for name, handle in api.handles.items():
            if not (self.root / (path := HEADERS / f"core/{name}.hpp")).exists():
                bindings.scaffolds[path] = scaffold(handle)

        blocks = [enumeration_class(api, enumeration) for enumeration in api.enumerations]
        for constant in api.constants:
            if constant.name not in self.mentioned:
                line = (
                    f"inline constexpr int {constant.name.removeprefix('ELLFIT_').lower()} = {constant.name};"
                )
                blocks.append([*comment_lines("///", constant.comment), line])
        blocks.append([f"class {class_name(name)};" for name in api.handles])
        title = "The enumerations, to which later versions may add values, and the names of the classes."
        self.add_header("declarations", title, ["ellfit.h", "cstdint"], blocks)

        settings = [f"ellfit/core/{name}.hpp" for name, handle in api.handles.items() if handle.is_settings]
        self.add_header("settings", "The classes of settings, which default arguments need.", settings, [])

        for name, handle in api.handles.items():
            top = [
                f"// The members of {class_name(name)} that follow from their C declarations.",
                f"// {NOTICE}",
            ]
            bindings.files[bindings.folder / f"{name}.inc"] = text_of([*top, "", *self.class_body(handle)])

        for call in filter(self.needs_generating, api.calls_of("")):
            (function,) = Wrapper(api, call).members()
            self.definitions.append([*comment_lines("///", function.comment), *definition(function, 0)])
        classes = [f"ellfit/core/{name}.hpp" for name in sorted(api.handles)]
        self.add_header(
            "definitions", "Every class, and the functions that need several.", classes, self.definitions
        )
        return bindings


def generate(_header: Header, api: Api, root: Path) -> Bindings:
    return Writer(api, root).write()
