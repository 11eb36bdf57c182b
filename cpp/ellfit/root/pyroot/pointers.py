"""Checks on the arrays that Sample.from_array and Sample.view read in place."""

import array
from typing import Any

import ROOT


def doubles_in_place(name: str, values: Any) -> memoryview:
    """The memory of an array that C++ can read as it is."""
    try:
        memory = memoryview(values)
    except (TypeError, ValueError):
        memory = memoryview(b"")
    if memory.format not in ("d", "@d") or not memory.c_contiguous or hasattr(values, "mask"):
        raise TypeError(
            f"{name} reads the array in place, which must be unmasked, C-contiguous and of native float64; "
            "from_rows copies a table of any kind"
        )
    return memory


def guard_pointers(sample: Any) -> None:
    """from_array and view take a bare pointer: checks what is behind it, and keeps a viewed array alive."""
    from_pointer, view_pointer, construct = sample.from_array, sample.view, sample.__init__

    def read(name: str, function: Any, values: Any, length: int, *layout: int, **named: int) -> Any:
        if type(values).__name__ == "LowLevelView":  # a C++ pointer, which knows no length
            return function(values, length, *layout, **named)
        size = doubles_in_place(name, values).nbytes // array.array("d").itemsize
        if length > size:
            raise ValueError(f"{name}: len is {length}, but the array has {size} elements")
        return function(values, length, *layout, **named)

    def from_array(values: Any, len: int, *layout: int, **named: int) -> Any:
        return read("from_array", from_pointer, values, len, *layout, **named)

    def view_rows(values: Any, dim: int) -> Any:
        if isinstance(values, ROOT.std.vector["double"]):
            return view_pointer(values, dim)
        memory = doubles_in_place("view", values)
        size = memory.nbytes // memory.itemsize
        if dim < 1 or size % dim or (memory.shape or ())[1:] not in ((), (dim,)):
            raise ValueError(f"view: an array of shape {memory.shape} does not hold rows of {dim}")
        return view_pointer(values, size, size // dim, dim, dim, 1)

    def view_strided(values: Any, len: int, *layout: int, **named: int) -> Any:
        return read("view", view_pointer, values, len, *layout, **named)

    def view(values: Any, *args: int, **named: int) -> Any:
        made = (view_rows if len(args) + len(named) == 1 else view_strided)(values, *args, **named)
        # Holding the buffer too stops Python from resizing the array.
        made.viewed = values if hasattr(type(values), "__cpp_name__") else (values, memoryview(values))
        return made

    def copy(self: Any, *args: Any, **named: Any) -> None:
        construct(self, *args, **named)
        self.viewed = getattr(args[0], "viewed", None) if args else None

    from_array.__doc__, view.__doc__ = from_pointer.__doc__, view_pointer.__doc__
    sample.from_array, sample.view, sample.__init__ = staticmethod(from_array), staticmethod(view), copy
