"""The Python property, method, function or keyword for one plain C function."""

import re
import textwrap
from collections.abc import Sequence
from keyword import iskeyword

from conventions import ENUMERATION
from layout import WIDTH, comment_of, indented
from model import Api, Call, Enumeration, Extent, Input, Kind, Output, Role

# For each kind: its annotation, and the function of _arguments or _answers that converts it.
SCALARS = {
    Kind.REAL: ("float", "real"),
    Kind.COUNT: ("int", "count"),
    Kind.INDEX: ("int", "count"),
    Kind.SEED: ("int", "seed"),
    Kind.FLAG: ("bool", "flag"),
    Kind.TEXT: ("str", "text"),
    Kind.MESSAGE: ("str", "message"),
}
ARRAY_INPUTS = {
    Kind.REAL: ("ArrayLike", "reals"),
    Kind.INDEX: ("Sequence[int]", "counts"),
    Kind.TEXT: ("Sequence[str]", "texts"),
}
ARRAY_OUTPUTS = {
    Kind.REAL: ("NDArray[np.float64]", "answers.REALS"),
    Kind.INDEX: ("NDArray[np.intp]", "answers.INDICES"),
    Kind.FLAG: ("NDArray[np.bool_]", "answers.FLAGS"),
    Kind.INTERVAL: ("answers.IntervalArray", "answers.INTERVALS"),
}


def class_name(name: str) -> str:
    return name.title().replace("_", "")


def identifier(name: str) -> str:
    return name + "_" * iskeyword(name)


def words_of(enumeration: Enumeration) -> list[str]:
    """As the command line spells them."""
    prefix = f"ELLFIT_{enumeration.name}_"
    return [
        constant.name.removeprefix(prefix).lower().replace("_", "-") for constant in enumeration.constants
    ]


def bracketed(head: str, items: Sequence[str], tail: str, indent: int = 0) -> list[str]:
    """On one line if it fits, and otherwise with the items on lines of their own."""
    joined = ", ".join(items)
    if indent + len(head + joined + tail) <= WIDTH:
        return [head + joined + tail]
    if indent + 4 + len(joined) < WIDTH:
        return [head, f"    {joined}", tail]
    return [head, *(f"    {item}," for item in items), tail]


def docstring(text: str, indent: int, entries: Sequence[str] = ()) -> list[str]:
    def wrapped(part: str, hanging: str = "") -> list[str]:
        part = part.replace("\\", "\\\\")
        return textwrap.wrap(part, WIDTH - indent - 3, subsequent_indent=hanging, break_on_hyphens=False)

    lines = wrapped(f'"""{text}')
    lines += [""] * bool(entries) + [line for entry in entries for line in wrapped(entry, "    ")]
    return [*lines, '"""'] if len(lines) > 1 or text.endswith('"') else [f'{lines[0]}"""']


class Wrapper:
    """`extended` names the classes that have a hand-written subclass, which is the one that users see."""

    def __init__(self, api: Api, call: Call, extended: set[str]) -> None:
        self.api, self.call, self.extended = api, call, extended
        self.indent = 4 * bool(call.owner)
        verbs = {other.verb for other in api.calls_of(call.owner)}
        self.is_warning_list = call.verb == "warning" and "n_warnings" in verbs
        self.is_warning_count = call.verb == "n_warnings" and "warning" in verbs

    @property
    def comment(self) -> str:
        enumerations = {enumeration.name: enumeration for enumeration in self.api.enumerations}

        def choices(found: re.Match[str]) -> str:
            return ", ".join(f'"{word}"' for word in words_of(enumerations[found[1]]))

        text = re.sub(ENUMERATION, choices, comment_of(self.call))
        for constant in self.api.constants:
            text = text.replace(f"`{constant.name}`", f'"{constant.name.split("_")[-1].lower()}"')
        text = re.sub(r"`ellfit_([a-z]+)_set_\w+`", lambda found: f"`{class_name(found[1])}`", text)
        text = re.sub(r"`ellfit_([a-z]+)_(?=\w+`)", lambda found: f"`{class_name(found[1])}.", text)
        text = text.replace("Not applicable to", "None for").replace("Not applicable", "None")
        text = re.sub(r"^Makes (a copy of (?=the))?(\w)", lambda found: found[2].upper(), text)
        return re.sub(r",? as text\b| Call it once for each \w+\.", "", text)

    def class_of(self, handle: str) -> str:
        return "ellfit." * (class_name(handle) in self.extended) + class_name(handle)

    def conversion(self, value: Input) -> tuple[str, str]:
        """The annotation, and a function from the value and its name to C's argument or arguments."""
        if value.kind is Kind.OBJECT:
            name = self.class_of(value.of)
            method = f"{class_name(value.of)}._pointer{'s' * value.is_array}_of"
            return f"Sequence[{name}]" if value.is_array else name, method
        if value.kind is Kind.CODE:
            return f"codes.{class_name(value.of)}", f"arguments.choice(codes.{value.of})"
        if value.name == "path":
            return "arguments.Path", "arguments.path"
        annotation, function = (ARRAY_INPUTS if value.is_array else SCALARS)[value.kind]
        return annotation, f"arguments.{function}"

    def keyword(self, option: str) -> tuple[str, str]:
        """For an option's setter: the keyword's annotation, and what sets it."""
        (value,) = self.call.arguments
        annotation, convert = self.conversion(value)
        prefix, form = f"ELLFIT_{option.upper()}_", "several" if value.is_array else "single"
        for constant in self.api.constants:
            if constant.name.startswith(prefix):
                word = constant.name.removeprefix(prefix).lower()
                annotation += f' | Literal["{word}"]'
                convert = f'arguments.count_or("{word}", {constant.value})'
        if "once for each" in self.call.comment:
            annotation, form = f"Sequence[{annotation}]", "each"
        return annotation, f"{form}(c.{self.call.name}, {convert})"

    def extent(self, extent: Extent) -> str:
        if not extent.getter:
            return extent.name
        is_own = self.call.has_self and extent.source == self.call.inputs[0].name
        return f"{'self' if is_own else identifier(extent.source)}.{extent.name}"

    def answer(self, output: Output) -> tuple[str, str, list[str]]:
        """The annotation, and the function that fetches the output, with its own first arguments."""
        if output.kind is Kind.OBJECT:
            return self.class_of(output.of), f"{self.class_of(output.of)}._made", []
        if output.kind is Kind.CODE:
            return f"codes.{class_name(output.of)}", "answers.word", [f"codes.{output.of}"]
        if output.rank == 0 and output.kind is Kind.INTERVAL:
            return "answers.Interval", "answers.interval", []
        if output.rank == 0:
            annotation, function = SCALARS[output.kind]
            return annotation, f"answers.{function}", []
        annotation, element = ARRAY_OUTPUTS[output.kind]
        shape = f"[{', '.join(map(self.extent, output.shape))}]"
        return annotation, "answers.listed" if output.is_list else "answers.array", [element, shape]

    def warning_list(self) -> list[str]:
        (counter,) = (call for call in self.api.calls_of(self.call.owner) if call.verb == "n_warnings")
        functions = [f"c.{counter.name}", f"c.{self.call.name}", "self._pointer"]
        body = [
            *docstring(counter.comment.replace("The number of ", "The ", 1), 8),
            *bracketed("return answers.warnings(", functions, ")", 8),
        ]
        return [
            "@property",
            "@kept",
            "def warnings(self) -> tuple[ellfit.FitWarning, ...]:",
            *indented(body, 4),
        ]

    def body(self, fetch: str, first: list[str]) -> list[str]:
        call, passed, before = self.call, ["self._pointer"] * self.call.has_self, []
        for value in call.arguments:
            if self.api.is_settings(value):
                passed.append("settings")
                before.append(f"keywords.{value.of.upper()}")
            else:
                convert = self.conversion(value)[1]
                passed.append(f'{"*" * value.is_array}{convert}({identifier(value.name)}, "{value.name}")')
        passed = [*first, f"c.{call.name}", *passed]
        if call.is_optional:
            fetch = f"answers.optional({fetch})"
        if not before:
            return bracketed(f"return {fetch}(", passed, ")", self.indent + 4)
        job = bracketed(f"lambda settings: {fetch}(", passed, "),", self.indent + 8)
        return ["return run(", *indented([f"{before[0]},", "options,", *job], 4), ")"]

    def lines(self) -> list[str]:
        if self.is_warning_list:
            return self.warning_list()
        call = self.call
        returns, fetch, first = (
            self.answer(call.outputs[0]) if call.outputs else ("None", "answers.nothing", [])
        )
        parameters = ["self"] * call.has_self
        for value in sorted(call.arguments, key=self.api.is_settings):
            if self.api.is_settings(value):
                parameters.append(f"**options: Unpack[keywords.{class_name(value.of)}]")
            else:
                parameters.append(f"{identifier(value.name)}: {self.conversion(value)[0]}")
        decorators = ["@staticmethod"] * (call.role is Role.MAKES)
        # What gives another object of its own class is a step, as `relative` is, and no attribute.
        if parameters == ["self"] and call.outputs and call.outputs[0].of != call.owner:
            decorators = ["@property", "@kept"]
        tail = f") -> {returns}{' | None' * call.is_optional}:"
        head = bracketed(f"def {identifier(call.verb)}(", parameters, tail, self.indent)
        body = [*docstring(self.comment, self.indent + 4), *self.body(fetch, first)]
        return [*decorators, *head, *indented(body, 4)]
