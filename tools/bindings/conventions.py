"""Reads the meaning of each declaration from its types, its names and its comment.

CONTRIBUTING.md lists these conventions. A function that follows none of them is "not plain": it is never
guessed at, and each language needs a wrapper for it that is written by hand.
"""

import re
from dataclasses import replace

from header import Function, Header, HeaderError, Parameter
from model import Api, Call, Constant, Enumeration, Extent, Handle, Input, Kind, Output, Role

ENUMERATION = r"`ELLFIT_(\w+)_\*`"
OPTIONAL = r"Not applicable|^\w+ methods?[:,]"
FLAG = r"\b1 (if|to|for)\b"
SHAPE = r"`(\w+(?: \* \w+)?)`"
INDEX_NAME = r"(\w+_)?(index|row|column|coordinate)|[a-z]"
COUNT_NAME = r"n_\w+|\w+s|(\w+_)?(dim|rank|size|count|step|width|height)"
INDEX_ANSWER = r"(^|: )[Tt]he (index|row|column|coordinate) "
INDICES_ANSWER = r"\b(indices|rows|columns|coordinates)\b"

SCALAR_INPUTS = {"double": Kind.REAL, "uint64_t": Kind.SEED, "const char *": Kind.TEXT}
ARRAY_INPUTS = {"const double *": Kind.REAL, "const size_t *": Kind.INDEX, "const char *const *": Kind.TEXT}


class NotPlain(Exception):
    """Says why a function's wrappers do not follow from the header."""


def is_output(parameter: Parameter) -> bool:
    return re.fullmatch(r"(double|size_t|u?int\d+_t|char) \*|\w+ \*\*", parameter.type) is not None


def take(rest: list[Parameter], type_: str, name: str) -> bool:
    """Removes the first parameter if it has this type, and a name that matches."""
    if rest and rest[0].type == type_ and re.fullmatch(name, rest[0].name):
        del rest[0]
        return True
    return False


class Reader:
    """Finds the inputs and outputs of one function."""

    def __init__(self, call: Call, header: Header, enumerations: set[str]) -> None:
        self.call, self.comment, self.enumerations = call, call.comment, enumerations
        self.counters = {f.name for f in header.functions if re.fullmatch(r"[^,]*, size_t \*", f.types())}
        self.inputs: list[Input] = []

    def read(self) -> Call:
        if self.call.function.returns != "ellfit_status":
            raise NotPlain("it returns no status")
        rest, outputs = list(self.call.function.parameters), []
        while rest and not is_output(rest[0]):
            self.inputs.append(self.input(rest.pop(0), rest))
        while rest:
            outputs.append(self.output(rest.pop(0), rest))
        if sum(output.has_buffer for output in outputs) > 1:
            raise NotPlain("it fills several buffers")
        if len(outputs) > 1 and any(output.kind is Kind.OBJECT for output in outputs):
            raise NotPlain("it gives more than the handle that it makes")
        has_value = bool(outputs) and outputs[0].kind is not Kind.OBJECT
        is_optional = has_value and re.search(OPTIONAL, self.comment) is not None
        return replace(self.call, inputs=tuple(self.inputs), outputs=tuple(outputs), is_optional=is_optional)

    def input(self, parameter: Parameter, rest: list[Parameter]) -> Input:
        type_, name = parameter.type, parameter.name
        if handle := re.fullmatch(r"(const )?ellfit_(\w+) \*", type_):
            if not handle[1] and (self.inputs or not self.call.has_self):
                raise NotPlain(f"it changes `{name}`")
            return Input(name, Kind.OBJECT, handle[2])
        if type_ == "ellfit_progress_callback" and self.call.verb == "set_progress":
            take(rest, "void *", "context")
            return Input(name, Kind.PROGRESS)
        if type_ == "int32_t":
            return Input(name, *self.code_or_flag(name))
        if type_ == "size_t":
            return Input(name, self.count_or_index(name))
        if type_ in SCALAR_INPUTS:
            return Input(name, SCALAR_INPUTS[type_])
        handles = re.fullmatch(r"const ellfit_(\w+) \*const \*", type_)
        if not (handles or type_ in ARRAY_INPUTS) or not take(rest, "size_t", f"len|{name}_len|n_{name}"):
            raise NotPlain(f"`{name}` is neither one value nor an array that is followed by its length")
        if handles:
            return Input(name, Kind.OBJECT, handles[1], is_array=True)
        if type_ != "const char *const *" and re.search(r" \* |matri|row by row", self.comment):
            raise NotPlain(f"`{name}` may be a matrix")
        return Input(name, ARRAY_INPUTS[type_], is_array=True)

    def count_or_index(self, name: str) -> Kind:
        if name.endswith(("len", "stride")):
            raise NotPlain(f"`{name}` describes no array that is understood")
        if "counted from 1" in self.comment or re.fullmatch(COUNT_NAME, name):
            return Kind.COUNT
        is_option = self.call.role is Role.CHANGES and not re.fullmatch(INDEX_NAME, name)
        return Kind.COUNT if is_option else Kind.INDEX

    def code_or_flag(self, name: str) -> tuple[Kind, str]:
        if name.upper() in self.enumerations:
            return Kind.CODE, name.upper()
        named = set(re.findall(ENUMERATION, self.comment)) - {value.of for value in self.inputs}
        is_flag = re.search(FLAG, self.comment) is not None
        if len(named) == 1 and not is_flag and named <= self.enumerations:
            return Kind.CODE, named.pop()
        if is_flag and not named:
            return Kind.FLAG, ""
        raise NotPlain(f'its comment must say of `{name}` either "one of `ELLFIT_X_*`" or "1 if" or "1 to"')

    def output(self, parameter: Parameter, rest: list[Parameter]) -> Output:
        type_, name = parameter.type, parameter.name
        if not is_output(parameter):
            raise NotPlain(f"the input `{name}` follows an output")
        if handle := re.fullmatch(r"ellfit_(\w+) \*\*", type_):
            return Output(name, Kind.OBJECT, handle[1])
        has_buffer = take(rest, "size_t", f"len|{name}_len")
        is_list = has_buffer and take(rest, "size_t *", "count")
        if type_ == "char *" and is_list:
            kind = Kind.MESSAGE if self.call.verb.endswith("warning") else Kind.TEXT
            return Output(name, kind, has_buffer=True, is_list=True)
        kind, of = self.element(parameter, has_buffer)
        if not has_buffer:
            return Output(name, kind, of)
        if is_list:
            return self.list_output(name, kind)
        return self.array_output(name, kind)

    def element(self, parameter: Parameter, has_buffer: bool) -> tuple[Kind, str]:
        if parameter.type == "double *":
            return Kind.REAL, ""
        if parameter.type == "int32_t *":
            kind, of = self.code_or_flag(parameter.name)
            if kind is Kind.FLAG or not has_buffer:
                return kind, of
        if parameter.type == "uint64_t *" and not has_buffer:
            return Kind.SEED, ""
        if parameter.type == "size_t *" and not has_buffer:
            is_index = re.fullmatch(INDEX_NAME, parameter.name) or re.search(INDEX_ANSWER, self.comment)
            return Kind.INDEX if is_index else Kind.COUNT, ""
        if parameter.type == "size_t *" and re.search(INDICES_ANSWER, self.comment):
            return Kind.INDEX, ""
        raise NotPlain(f"the elements of `{parameter.name}` are not understood")

    def list_output(self, name: str, kind: Kind) -> Output:
        if kind is Kind.REAL and "list of intervals" in self.comment:
            kind = Kind.INTERVAL
        rows = re.search(r"list in rows of `?(\w+)", self.comment)
        shape = self.shape(rows[1]) if rows else ()
        if rows and not (shape and kind is Kind.REAL):
            raise NotPlain(f"rows of {rows[1]} such values are not understood")
        return Output(name, kind, has_buffer=True, is_list=True, shape=shape)

    def array_output(self, name: str, kind: Kind) -> Output:
        if kind is Kind.REAL and re.search(r"\b[Oo]ne interval\b", self.comment):
            return Output(name, Kind.INTERVAL, has_buffer=True)
        for stated in re.finditer(SHAPE + "( intervals)?", self.comment):
            if shape := self.shape(stated[1]):
                if len(shape) == 2 and kind is not Kind.REAL:
                    raise NotPlain("it gives a matrix of integers")
                return Output(name, Kind.INTERVAL if stated[2] else kind, has_buffer=True, shape=shape)
        raise NotPlain(f"its comment gives `{name}` no size, such as `dim` or `dim * dim`, that has a getter")

    def shape(self, text: str) -> tuple[Extent, ...]:
        """Empty unless every factor is known."""
        extents = [self.extent(name) for name in text.split(" * ")]
        return tuple(filter(None, extents)) if all(extents) else ()

    def extent(self, name: str) -> Extent | None:
        if name.isdigit() or Input(name, Kind.COUNT) in self.inputs:
            return Extent(name)
        for value in self.inputs:
            getter = f"ellfit_{value.of}_{name}"
            if getter in self.counters and not value.is_array and not value.of.endswith("options"):
                return Extent(name, getter, value.name)
        return None


def place(function: Function, header: Header) -> Call:
    """The call, as far as its name and its first and last parameters tell."""
    comment, types = header.comments[function.name], [parameter.type for parameter in function.parameters]
    for handle in sorted(header.handles, key=len, reverse=True):
        roles = [
            (types[:1] == [f"const {handle} *"], Role.READS),
            (types[:1] == [f"{handle} *"], Role.CHANGES),
            (types[-1:] == [f"{handle} **"], Role.MAKES),
        ]
        role = next((role for holds, role in roles if holds), None)
        if role and function.name.startswith(f"{handle}_"):
            verb = function.name.removeprefix(f"{handle}_")
            return Call(function, comment, handle.removeprefix("ellfit_"), verb, role)
    return Call(function, comment, "", function.name.removeprefix("ellfit_"), Role.FREE)


def group_constants(header: Header) -> dict[str, list[Constant]]:
    """By enumeration: a prefix that a comment names, or a first word that several share. "" has the rest."""
    named = set(re.findall(ENUMERATION, " ".join(header.comments.values())))
    first_words = [name.split("_")[1] for name in header.constants]
    prefixes = named | {word for word in first_words if first_words.count(word) > 1}
    groups: dict[str, list[Constant]] = {}
    for name, value in header.constants.items():
        if not re.fullmatch(r"-?\d+", value):
            raise HeaderError(f"{name} is not an integer")
        prefix = max(
            (prefix for prefix in prefixes if name.startswith(f"ELLFIT_{prefix}_")), key=len, default=""
        )
        groups.setdefault(prefix, []).append(Constant(name, value, header.comments[name]))
    return groups


def read_handle(c_name: str, header: Header, calls: list[Call]) -> Handle:
    if not c_name.startswith("ellfit_"):
        raise HeaderError(f"the Rust type {c_name} has leaked into it; exclude or rename it in cbindgen.toml")
    name = c_name.removeprefix("ellfit_")
    roles = {call.verb: call.role for call in calls if call.owner == name}
    for verb in ("clone", "free"):
        if roles.pop(verb, None) is None:
            raise HeaderError(f"a handle is a value in the other languages, so it needs {c_name}_{verb}")
    return Handle(name, header.comments[c_name], "set_progress" in roles, Role.CHANGES in roles.values())


def interpret(header: Header) -> Api:
    groups = group_constants(header)
    constants = groups.pop("", [])
    placed = [place(function, header) for function in header.functions]
    handles = [read_handle(name, header, placed) for name in header.handles]
    calls = []
    for call in placed:
        if call.owner and call.verb in ("clone", "free"):
            continue
        try:
            calls.append(Reader(call, header, set(groups)).read())
        except NotPlain as reason:
            calls.append(replace(call, not_plain=str(reason)))
    enumerations = tuple(Enumeration(name, tuple(members)) for name, members in groups.items())
    return Api(enumerations, tuple(constants), {handle.name: handle for handle in handles}, tuple(calls))
