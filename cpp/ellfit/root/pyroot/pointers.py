"""Checks on the arrays that Sample.from_array and Sample.view read in place."""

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


def checked(name: str, values: Any, length: int) -> Any:
    """The array, if C++ can read this many doubles from it."""
    if type(values).__name__ != "LowLevelView":  # a C++ pointer, which knows no length
        memory = doubles_in_place(name, values)
        if length * memory.itemsize > memory.nbytes:
            size = memory.nbytes // memory.itemsize
            raise ValueError(f"{name}: len is {length}, but the array has {size} elements")
    return values


def layout_of_rows(values: Any, dim: int) -> tuple[int, ...]:
    """The length, the counts and the strides of an array that holds rows of `dim` numbers."""
    memory = doubles_in_place("view", values)
    size = memory.nbytes // memory.itemsize
    if dim < 1 or size % dim or (memory.shape or ())[1:] not in ((), (dim,)):
        raise ValueError(f"view: an array of shape {memory.shape} does not hold rows of {dim}")
    return size, size // dim, dim, dim, 1


def guard_pointers(sample: Any) -> None:
    """Checks what is behind a bare pointer, and keeps a viewed array alive for the sample and its copies."""
    cpp_from_array, cpp_view, cpp_init = sample.from_array, sample.view, sample.__init__

    def from_array(values: Any, length: int, *layout: int) -> Any:
        return cpp_from_array(checked("from_array", values, length), length, *layout)

    def view(values: Any, length_or_dim: int, *layout: int) -> Any:
        if layout:
            made = cpp_view(checked("view", values, length_or_dim), length_or_dim, *layout)
        elif isinstance(values, ROOT.std.vector["double"]):
            made = cpp_view(values, length_or_dim)
        else:
            made = cpp_view(values, *layout_of_rows(values, length_or_dim))
        # Holding its buffer too stops Python from resizing the array.
        made.viewed = values if hasattr(type(values), "__cpp_name__") else (values, memoryview(values))
        return made

    def copy(self: Any, *args: Any, **named: Any) -> None:
        cpp_init(self, *args, **named)
        self.viewed = getattr(args[0], "viewed", None) if args else None

    from_array.__doc__, view.__doc__ = cpp_from_array.__doc__, cpp_view.__doc__
    sample.from_array, sample.view, sample.__init__ = staticmethod(from_array), staticmethod(view), copy
