"""What the C API means, in terms that belong to no language. `conventions` reads it from the header."""

from dataclasses import dataclass
from enum import Enum

from header import Function


class Kind(Enum):
    """What one value is."""

    REAL = "real"
    COUNT = "count"
    INDEX = "index"  # counted from 0 in C
    SEED = "seed"
    FLAG = "flag"
    CODE = "code"  # a value of an enumeration
    TEXT = "text"
    MESSAGE = "message"  # text that may name options, and is respelled for the caller's language
    INTERVAL = "interval"
    OBJECT = "object"
    PROGRESS = "progress"  # the callback and its context


class Role(Enum):
    """What a function is to the handle whose name it bears."""

    MAKES = "makes"
    READS = "reads"
    CHANGES = "changes"
    FREE = "free function"


@dataclass(frozen=True)
class Constant:
    name: str
    value: str
    comment: str


@dataclass(frozen=True)
class Enumeration:
    name: str  # as in "METHOD"
    constants: tuple[Constant, ...]


@dataclass(frozen=True)
class Handle:
    name: str  # as in "table_options"
    comment: str
    has_progress: bool
    is_mutable: bool

    @property
    def is_settings(self) -> bool:
        """Such a handle may be left out where it is an input."""
        return self.name.endswith("options")


@dataclass(frozen=True)
class Input:
    name: str
    kind: Kind
    of: str = ""  # the enumeration of a code, or the handle of an object
    is_array: bool = False  # in C its length follows it


@dataclass(frozen=True)
class Extent:
    """One side of an array: a number, an input of that name, or what `getter` says of the input `source`."""

    name: str
    getter: str = ""
    source: str = ""


@dataclass(frozen=True)
class Output:
    name: str
    kind: Kind
    of: str = ""
    has_buffer: bool = False  # in C its capacity follows it
    is_list: bool = False  # in C its count follows that
    shape: tuple[Extent, ...] = ()  # of a list: the length of its rows, if it has rows

    @property
    def rank(self) -> int:
        """0 for one value or one text, 1 for a vector and 2 for a matrix."""
        return 0 if self.kind in (Kind.TEXT, Kind.MESSAGE) else len(self.shape) + self.is_list


@dataclass(frozen=True)
class Call:
    """A C function. It takes its inputs and then its outputs; a reader or changer takes its object first."""

    function: Function
    comment: str
    owner: str  # empty for a free function
    verb: str
    role: Role
    inputs: tuple[Input, ...] = ()
    outputs: tuple[Output, ...] = ()
    is_optional: bool = False  # an object may lack the answer
    not_plain: str = ""  # why no wrapper follows from the header; there are then no inputs or outputs

    @property
    def name(self) -> str:
        return self.function.name

    @property
    def has_self(self) -> bool:
        return self.role in (Role.READS, Role.CHANGES)

    @property
    def arguments(self) -> tuple[Input, ...]:
        """The inputs but for the object itself."""
        return self.inputs[self.has_self :]


@dataclass(frozen=True)
class Api:
    enumerations: tuple[Enumeration, ...]
    constants: tuple[Constant, ...]  # those of no enumeration
    handles: dict[str, Handle]
    calls: tuple[Call, ...]  # without the handles' _clone and _free

    def calls_of(self, owner: str) -> list[Call]:
        return [call for call in self.calls if call.owner == owner]

    def is_settings(self, value: Input) -> bool:
        return value.kind is Kind.OBJECT and not value.is_array and self.handles[value.of].is_settings

    def reports_progress(self, value: Input) -> bool:
        return self.is_settings(value) and self.handles[value.of].has_progress
