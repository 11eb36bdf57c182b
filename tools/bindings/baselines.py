"""The lines that freeze the API. A baseline may gain lines, but one that changes breaks a user's program."""

from collections.abc import Iterator
from pathlib import Path

from header import Header
from model import Api, Input, Output

ABI_BASELINE = Path("tests/guest/abi-baseline.txt")
BINDINGS_BASELINE = Path("tests/bindings/baseline.txt")


def abi_lines(header: Header) -> Iterator[str]:
    """One line for each name, without the parameters' names, which are no part of the ABI."""
    yield from (f"#define {name} {value}" for name, value in header.constants.items())
    yield from header.typedefs
    yield from (f"{function.name}({function.types()}) -> {function.returns}" for function in header.functions)


def described(value: Input | Output) -> str:
    if isinstance(value, Input):
        sides = [":"] * value.is_array
    else:
        sides = [":"] * (value.rank - len(value.shape)) + [extent.name for extent in value.shape]
    return f"{value.name}: {value.of or value.kind.value}" + (f"[{', '.join(sides)}]" if sides else "")


def bindings_lines(api: Api) -> Iterator[str]:
    """How each plain function was read. Names and comments are no part of the ABI, but they shape this."""
    for call in api.calls:
        if not call.not_plain:
            answer = ", ".join(map(described, call.outputs)) + ", if applicable" * call.is_optional
            yield f"{call.name}({', '.join(map(described, call.arguments))})" + f" -> {answer}" * bool(answer)


def frozen_lines(path: Path) -> list[str]:
    return [line for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("//")]
