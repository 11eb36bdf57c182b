"""Writes the Fortran procedure for one plain call. The helpers that it calls are in include/ellfit_fortran.

Each procedure checks its inputs, reserves C buffers, calls C, and only then touches its outputs.
"""

from layout import comment_lines, comment_of, indented, paragraphs
from model import Api, Call, Extent, Input, Kind, Output, Role

# Keywords that were released before they followed a rule. New functions need no entry.
RELEASED_KEYWORDS = {
    "ellfit_plane_ellipse": "ellipse",
    "ellfit_fit_ellipse": "ellipse",
    "ellfit_sample_project": "projection",
    "ellfit_sample_relative": "relative",
    "ellfit_ellipsoid_project": "projection",
    "ellfit_ellipsoid_at_level": "contour",
    "ellfit_ellipsoid_at_sigmas": "contour",
    "ellfit_ellipsoid_to_members": "members",
}

TYPES = {
    Kind.REAL: "real(real64)",
    Kind.FLAG: "logical",
    Kind.TEXT: "character(*)",
    Kind.INTERVAL: "type(ellfit_interval)",
}
C_TYPES = {
    Kind.REAL: "real(c_double)",
    Kind.COUNT: "integer(c_size_t)",
    Kind.INDEX: "integer(c_size_t)",
    Kind.SEED: "integer(c_int64_t)",
    Kind.FLAG: "integer(c_int32_t)",
    Kind.CODE: "integer(c_int32_t)",
    Kind.TEXT: "character(kind=c_char)",
    Kind.MESSAGE: "character(kind=c_char)",
    Kind.INTERVAL: "real(c_double)",
    Kind.OBJECT: "type(c_ptr)",
}
TO_C = {
    Kind.REAL: "{}",
    Kind.COUNT: "int({}, c_size_t)",
    Kind.INDEX: "c_index({})",
    Kind.SEED: "int({}, c_int64_t)",
    Kind.FLAG: "c_flag({})",
    Kind.CODE: "c_code({})",
    Kind.TEXT: "c_string({})",
    Kind.OBJECT: "handle({})",
}
AFTER_FAILURE = {
    Kind.REAL: "NOT_A_NUMBER",
    Kind.FLAG: ".false.",
    Kind.INTERVAL: "ellfit_interval(NOT_A_NUMBER, NOT_A_NUMBER, NOT_A_NUMBER)",
}
SINGULARS = {"indices": "index", "axes": "axis"}


def procedure_name(call: Call) -> str:
    return f"{call.owner}_{call.verb}" if call.owner else call.name


def c_name(name: str) -> str:
    return "c_" + name.removeprefix("ellfit_")


def type_of(value: Input | Output) -> str:
    return f"type(ellfit_{value.of})" if value.kind is Kind.OBJECT else TYPES.get(value.kind, "integer")


def unless(failure: str, *arguments: str) -> str:
    return f"if ({failure}({', '.join(arguments)}, stat, errmsg)) return"


class Procedure:
    def __init__(self, api: Api, call: Call) -> None:
        self.api, self.call = api, call
        self.dummies: dict[str, str] = {}
        self.variables: dict[str, str] = {}
        self.before: list[str] = []
        self.c_arguments: list[str] = []
        self.after: list[str] = []
        self.is_function = len(call.outputs) == 1 and call.outputs[0].kind not in (
            Kind.OBJECT, Kind.TEXT, Kind.MESSAGE,
        )  # fmt: skip

    def lines(self) -> list[str]:
        call = self.call
        if call.role is not Role.FREE:
            intent = "in" if call.role is Role.READS else "inout"
            self.dummies["self"] = f"class(ellfit_{call.owner}), intent({intent}) :: self"
        if call.verb == "set_progress":
            self.dummies["callback"] = "procedure(ellfit_progress_callback), optional :: callback"
            body = ["call set_progress(self, callback, stat, errmsg)"]
            return self.assembled("Sets the progress callback. Without one, this removes it.", body)
        if call.has_self:
            self.before.append(unless("is_missing" if call.role is Role.READS else "cannot_change", "self"))
            self.c_arguments.append("handle(self)")
        for value in call.arguments:
            self.add_input(value)
        for output in call.outputs:
            self.add_output(output)
        for value in filter(self.api.is_settings, call.arguments):
            self.dummies[value.name] = f"{type_of(value)}, intent(in), optional :: {value.name}"
        return self.assembled(comment_of(call), [*self.before, *self.c_call(), *self.after])

    def assembled(self, comment: str, body: list[str]) -> list[str]:
        self.dummies["stat"] = "integer, intent(out), optional :: stat"
        self.dummies["errmsg"] = "character(*), intent(inout), optional :: errmsg"
        sort = "function" if self.is_function else "subroutine"
        head = f"{sort} {procedure_name(self.call)}({', '.join(self.dummies)})"
        # A progress callback may make the same call again.
        head = "recursive " * any(map(self.api.reports_progress, self.call.arguments)) + head
        inside = paragraphs([[*self.dummies.values(), *self.variables.values()], body])
        head += " result(answer)" * self.is_function
        return [*comment_lines("!>", comment), head, *indented(inside, 3), f"end {sort}"]

    def declare(self, type_: str, name: str, sides: str = "") -> None:
        self.variables[name] = f"{type_} :: {name}{sides}"

    def c_call(self) -> list[str]:
        """A list takes two calls: the first for its length."""

        def calling(buffer: str) -> str:
            arguments = ", ".join(self.c_arguments).replace("LIST", buffer)
            return f"status = {c_name(self.call.name)}({arguments})"

        self.declare("integer(c_int32_t)", "status")
        check = unless("failed", "status") if self.after else "call report(status, stat, errmsg)"
        if "LIST" not in self.c_arguments:
            return [calling(""), check]
        return [
            calling("c_null_ptr, 0_c_size_t, length"),
            check,
            unless("cannot_reserve", "buffer", "length"),
            "if (length > 0) " + calling("c_loc(buffer), size(buffer, kind=c_size_t), length"),
            check,
        ]

    def add_input(self, value: Input) -> None:
        name, argument = value.name, TO_C[value.kind].format(value.name)
        if not self.api.is_settings(value):
            self.dummies[name] = f"{type_of(value)}, intent(in) :: {name}" + "(:)" * value.is_array
        if value.kind is Kind.OBJECT and value.is_array:
            argument = f"{name}_in_c"
            self.declare("type(c_ptr)", argument, f"(size({name}))")
            self.before.append(unless("lacks_handles", name, argument))
        elif value.kind is Kind.TEXT and value.is_array:
            argument = f"{name}_in_c%pointers"
            self.declare("type(c_strings), target", f"{name}_in_c")
            self.before.append(unless("cannot_pack", name, f"{name}_in_c"))
        elif value.kind is Kind.INDEX and value.is_array:
            self.before.append(
                unless("is_below", "1", name, f'"each {SINGULARS.get(name, name.rstrip("s"))}"')
            )
        elif value.kind is Kind.INDEX:
            self.before.append(unless("is_below", "1", f"[{name}]", f'"{"the " * (len(name) > 1)}{name}"'))
        elif value.kind in (Kind.COUNT, Kind.SEED):
            self.before.append(unless("is_below", "0", f"[{name}]", f'"{name}"'))
        elif value.kind in (Kind.OBJECT, Kind.TEXT):
            self.before.append(unless("is_missing" if value.kind is Kind.OBJECT else "holds_nul", name))
        self.c_arguments += [argument, f"size({name}, kind=c_size_t)"] if value.is_array else [argument]

    def keyword(self, output: Output) -> str:
        if self.is_function:
            return "answer"
        if self.call.role is Role.MAKES:
            return "self"
        if output.name != "out":
            return output.name
        by_kind = {Kind.OBJECT: output.of, Kind.MESSAGE: "message", Kind.INTERVAL: "interval"}
        name = RELEASED_KEYWORDS.get(self.call.name, by_kind.get(output.kind, self.call.verb))
        is_taken = name in [value.name for value in self.call.arguments]
        return "out" if is_taken else name

    def add_output(self, output: Output) -> None:
        name, type_ = self.keyword(output), type_of(output)
        if output.kind in (Kind.TEXT, Kind.MESSAGE):
            type_ = "character(:), allocatable"
        sides = f"({', '.join(':' * output.rank)})" if output.rank else ""
        type_ += ", allocatable" * bool(sides)
        if self.is_function:
            self.variables = {name: f"{type_} :: {name}{sides}", **self.variables}
            fallback = AFTER_FAILURE.get(output.kind, "0")
            self.before.insert(
                0, f"allocate (answer{sides.replace(':', '0')})" if sides else f"answer = {fallback}"
            )
        elif name != "self":
            self.dummies[name] = f"{type_}, intent(inout) :: {name}{sides}"
        if output.has_buffer:
            self.receive_buffer(output, name)
        else:
            self.receive_value(output, name)

    def receive_value(self, output: Output, name: str) -> None:
        if output.kind is Kind.REAL:
            self.c_arguments.append(name)
            return
        received = "made" if output.kind is Kind.OBJECT else f"{name}_in_c"
        self.declare(C_TYPES[output.kind], received)
        self.c_arguments.append(received)
        if output.kind is Kind.OBJECT:
            self.after.append(f"call take({name}, content(made))")
        elif output.kind is Kind.FLAG:
            self.after.append(f"{name} = {received} /= 0")
        else:
            number = received + " + 1" * (output.kind is Kind.INDEX)
            if output.kind is not Kind.CODE:
                self.after.insert(0, unless("is_too_large", f"int({number}, int64)"))
            self.after.append(f"{name} = int({number})")

    def extent(self, extent: Extent) -> str:
        if not extent.getter:
            return f"{extent.name}_c_size_t" if extent.name.isdigit() else f"int({extent.name}, c_size_t)"
        if extent.name not in self.variables:
            is_self = self.call.has_self and extent.source == self.call.inputs[0].name
            self.declare("integer(c_size_t)", extent.name)
            source = "self" if is_self else extent.source
            self.before.append(unless("failed", f"{c_name(extent.getter)}(handle({source}), {extent.name})"))
        return extent.name

    def receive_buffer(self, output: Output, name: str) -> None:
        sides = [self.extent(extent) for extent in output.shape]
        self.declare(C_TYPES[output.kind] + ", allocatable" + ", target" * output.is_list, "buffer", "(:)")
        if output.is_list:
            self.declare("integer(c_size_t)", "length")
            self.c_arguments.append("LIST")
        else:
            length = "*".join(["3_c_size_t"] * (output.kind is Kind.INTERVAL) + sides)
            self.before.append(unless("cannot_reserve", "buffer", length))
            self.c_arguments += ["buffer", "size(buffer, kind=c_size_t)"]
        if output.is_list and sides:
            sides.insert(0, f"length/max({sides[0]}, 1_c_size_t)")
        # What can still fail comes before the other outputs are set.
        self.after.insert(0, self.delivery(output, name, ", ".join(sides)))

    @staticmethod
    def delivery(output: Output, name: str, sides: str) -> str:
        if output.kind is Kind.TEXT:
            return f"call from_characters(buffer(:length - 1), {name})"
        if output.kind is Kind.MESSAGE:
            return f"call respell(buffer, {name})"
        if output.kind is Kind.INTERVAL:
            forms = [
                "ellfit_interval(buffer(1), buffer(2), buffer(3))",
                "intervals_in(buffer)",
                f"reshape(intervals_in(buffer), [{sides}], order=[2, 1])",
            ]
            return f"{name} = {forms[output.rank]}"
        if output.kind is Kind.REAL and output.rank == 1:
            return f"call move_alloc(buffer, {name})"
        return unless("cannot_unpack", "buffer", *[sides] * (output.rank == 2), name)
