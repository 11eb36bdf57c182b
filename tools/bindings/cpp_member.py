"""Writes the C++ function for one plain call. The helpers that it calls are in cpp/ellfit/detail."""

from dataclasses import dataclass, field, replace

from layout import comment_of, indented
from model import Api, Call, Extent, Input, Kind, Output, Role

KEYWORDS = {
    "and",
    "auto",
    "class",
    "default",
    "delete",
    "double",
    "export",
    "float",
    "new",
    "not",
    "or",
    "union",
}

TYPES = {
    Kind.REAL: "double",
    Kind.COUNT: "std::size_t",
    Kind.INDEX: "std::size_t",
    Kind.SEED: "std::uint64_t",
    Kind.FLAG: "bool",
    Kind.TEXT: "std::string",
    Kind.MESSAGE: "std::string",
    Kind.INTERVAL: "Interval",
}
C_TYPES = TYPES | {Kind.FLAG: "std::int32_t", Kind.CODE: "std::int32_t", Kind.INTERVAL: "double"}
TO_C = {
    Kind.CODE: "detail::code({})",
    Kind.TEXT: "detail::c_string({})",
    Kind.OBJECT: "detail::Access::raw({})",
}
ARRAYS_TO_C = {Kind.TEXT: "detail::c_strings({})", Kind.OBJECT: "detail::Access::raws({})"}


def identifier(name: str) -> str:
    return name + "_" * (name in KEYWORDS)


def class_name(handle: str) -> str:
    return handle.title().replace("_", "")


def enumeration_name(api: Api, name: str) -> str:
    is_taken = name == "WARNING" or name.lower() in api.handles
    return "Status" if name == "ERROR" else class_name(name) + "Kind" * is_taken


@dataclass(frozen=True)
class Member:
    """A member function, a constructor if it `returns` nothing, or a free function."""

    returns: str
    name: str
    parameters: list[str]  # each with its default, if it has one
    body: list[str]
    comment: str = ""
    before: str = ""  # specifiers of the declaration alone
    after: str = ""
    initializer: str = ""
    is_private: bool = False
    classes: set[str] = field(default_factory=set)  # the handles whose classes must be complete

    def signature(self, scope: str = "") -> str:
        """With a scope, that of a definition outside the class."""
        parameters = [parameter.split(" = ")[0] if scope else parameter for parameter in self.parameters]
        words = ["inline" if scope else self.before, self.returns]
        return " ".join(filter(None, [*words, f"{scope}{self.name}({', '.join(parameters)})", self.after]))


class Wrapper:
    def __init__(self, api: Api, call: Call) -> None:
        self.api, self.call = api, call
        self.output = call.outputs[0] if call.outputs else None
        # A loop over `*object.list()` would outlive an optional that came back by value. So an optional array
        # is kept in its object, if that cannot change. Otherwise its absence is thrown.
        is_optional_array = call.is_optional and self.output is not None and self.output.rank > 0
        is_fixed = call.role is Role.READS and not call.arguments and not api.handles[call.owner].is_mutable
        self.is_kept = is_optional_array and is_fixed
        self.is_optional = call.is_optional and (self.is_kept or not is_optional_array)

    def members(self) -> list[Member]:
        call = self.call
        classes = {value.of for value in call.arguments if value.kind is Kind.OBJECT}
        classes |= {output.of for output in call.outputs if output.kind is Kind.OBJECT}
        name, returns = identifier(call.verb), self.answer_type()
        throws = call.is_optional and not self.is_optional
        comment = comment_of(call) + " Where there is no answer, this throws." * throws
        member = Member(returns, name, self.parameters(), self.body(), comment, classes=classes)
        if call.role is Role.FREE:
            return [replace(member, before="inline")]
        if call.role is Role.MAKES:
            return self.constructor(member) if call.verb == "new" else [replace(member, before="static")]
        if call.role is Role.READS:
            makes_its_like = returns == class_name(call.owner)
            return [replace(member, before="[[nodiscard]]" * makes_its_like, after="const")]
        return (
            self.chained(member)
            if self.api.handles[call.owner].is_settings and not call.outputs
            else [member]
        )

    def constructor(self, maker: Member) -> list[Member]:
        before, made = "explicit" * bool(maker.parameters), f"{maker.returns}(create({self.passed_on()}))"
        return [
            replace(maker, returns="", name=maker.returns, body=[], before=before, initializer=made),
            replace(maker, name="create", before="static", comment="", is_private=True),
        ]

    def passed_on(self) -> str:
        return ", ".join(identifier(value.name) for value in self.in_order())

    def chained(self, setter: Member) -> list[Member]:
        """Settings chain, and a temporary is passed on by value."""
        name, owner = identifier(self.call.verb.removeprefix("set_")), class_name(self.call.owner)
        if [value.kind for value in self.call.arguments] == [Kind.FLAG]:
            setter = replace(setter, parameters=[f"{setter.parameters[0]} = true"])
        passed_on = [f"return std::move(this->{name}({self.passed_on()}));"]
        return [
            replace(setter, returns=f"{owner}&", name=name, after="&", body=[*setter.body, "return *this;"]),
            replace(setter, returns=owner, name=name, after="&&", body=passed_on, comment=""),
        ]

    def element_type(self, value: Input | Output) -> str:
        if value.kind is Kind.OBJECT:
            return class_name(value.of)
        return enumeration_name(self.api, value.of) if value.kind is Kind.CODE else TYPES[value.kind]

    def answer_type(self) -> str:
        if self.output is None:
            return "void"
        element = self.element_type(self.output)
        matrix = "Matrix" if element == "double" else f"BasicMatrix<{element}>"
        type_ = [element, f"std::vector<{element}>", matrix][self.output.rank]
        return f"std::optional<{type_}>" if self.is_optional else type_

    def in_order(self) -> list[Input]:
        """Settings come last, since they may be left out."""
        return sorted(self.call.arguments, key=self.api.is_settings)

    def parameters(self) -> list[str]:
        parameters = []
        for value in self.in_order():
            type_ = f"std::vector<{self.element_type(value)}>" if value.is_array else self.element_type(value)
            if value.is_array or value.kind in (Kind.TEXT, Kind.OBJECT):
                type_ = f"const {type_}&"
            has_default = self.api.is_settings(value) and value.of != self.call.owner
            parameters.append(f"{type_} {identifier(value.name)}" + " = {}" * has_default)
        return parameters

    def c_argument(self, value: Input) -> str:
        name = identifier(value.name)
        if self.call.has_self and value is self.call.inputs[0]:
            return "raw()"
        if self.api.reports_progress(value):
            return f"raw_{name}"
        if value.is_array:
            return ARRAYS_TO_C.get(value.kind, "{}").format(name) + f".data(), {name}.size()"
        return TO_C.get(value.kind, "{}").format(name)

    def extent(self, extent: Extent) -> str:
        if not extent.getter:
            return extent.name
        source = next(value for value in self.call.inputs if value.name == extent.source)
        getter = next(call for call in self.api.calls if call.name == extent.getter)
        object_ = "this->" if self.c_argument(source) == "raw()" else f"{source.name}."
        # Without its extent the array is not applicable either, and the call itself says why.
        return f"{object_}{extent.name}()".removeprefix("this->") + ".value_or(0)" * getter.is_optional

    def body(self) -> list[str]:
        lines = self.statements()
        for value in filter(self.api.reports_progress, self.call.arguments):
            job = f"[&](const ellfit_{value.of}* raw_{value.name})" + f" -> {self.answer_type()}" * (
                len(lines) > 1
            )
            lines = [f"return detail::Access::run({value.name}, {job} {{", *indented(lines, 4), "});"]
            if self.output is None:
                lines[0] = lines[0].removeprefix("return ")
        return lines

    def statements(self) -> list[str]:
        name, arguments, output = self.call.name, list(map(self.c_argument, self.call.inputs)), self.output
        if output is None:
            return [f"detail::check({name}({', '.join(arguments)}));"]
        call = ", ".join([name, *arguments])
        if output.kind is Kind.OBJECT:
            return [f"return {class_name(output.of)}(detail::make<ellfit_{output.of}>({call}));"]
        sides = list(map(self.extent, output.shape))
        fetch, conversion = self.fetch(output, call, sides), self.conversion(output, sides)
        if conversion == "{}":
            return [f"return {fetch};"]
        found = "*found" if self.is_optional else "found"
        is_moved = output.kind is Kind.REAL
        return [
            f"{'auto' if is_moved else 'const auto'} found = {fetch};",
            *["if (!found) return std::nullopt;"] * self.is_optional,
            f"return {conversion.format(f'std::move({found})' if is_moved else found)};",
        ]

    def fetch(self, output: Output, call: str, sides: list[str]) -> str:
        helper = "detail::optional_" if self.is_optional else "detail::"
        if output.kind in (Kind.TEXT, Kind.MESSAGE):
            return f"{helper}text({call})"
        element = C_TYPES[output.kind]
        if output.is_list or not output.has_buffer:
            return f"{helper}{'list' if output.is_list else 'value'}<{element}>({call})"
        factors = ["3"] * (output.kind is Kind.INTERVAL) + sides
        length = factors[0] if len(factors) == 1 else f"detail::product({{{', '.join(factors)}}})"
        return f"{helper}array<{element}>({length}, {call})"

    def conversion(self, output: Output, sides: list[str]) -> str:
        """From what C gave, which is {}, to the answer."""
        if output.kind is Kind.CODE:
            return f"static_cast<{self.element_type(output)}>({{}})"
        if output.kind is Kind.MESSAGE:
            return "detail::respelled({})"
        if output.kind is Kind.FLAG:
            return "detail::flags({})" if output.rank else "{} != 0"
        elements = "detail::intervals({})" if output.kind is Kind.INTERVAL else "{}"
        if output.rank == 2:
            return (
                f"Matrix({elements}, {sides[0]})"
                if output.is_list
                else f"detail::matrix({elements}, {', '.join(sides)})"
            )
        return elements + ".front()" * (output.kind is Kind.INTERVAL and output.rank == 0)
