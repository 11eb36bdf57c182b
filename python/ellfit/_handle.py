"""An object of the library. None can be changed once it is made, so threads may share them freely."""

from __future__ import annotations

import ctypes
import functools
from collections.abc import Callable, Iterable
from typing import Any, ClassVar, TypeVar

import numpy as np

from . import _arguments as arguments
from ._display import Displayed
from ._errors import ArgumentTypeError
from ._generated.errors import NotApplicableError
from ._library import Function

T = TypeVar("T")
H = TypeVar("H", bound="Handle")


class Pointer(ctypes.c_void_p):
    """Owns a C handle. A call's arguments hold it, so it cannot be freed while the call runs."""

    free: Function
    borrowed: object  # what the handle points into

    def __del__(self) -> None:
        if self.value:
            self.free(self)
            self.value = None


def new_pointer(free: Function, make: Function, *inputs: object) -> Pointer:
    pointer = Pointer()
    pointer.free = free
    make(*inputs, ctypes.byref(pointer))
    return pointer


def frozen(answer: T) -> T:
    """Makes its arrays read-only, since every later reader gets the same ones."""
    if isinstance(answer, np.ndarray):
        answer.flags.writeable = False
    elif isinstance(answer, tuple):
        for part in answer:
            frozen(part)
    return answer


def kept(getter: Callable[[H], T]) -> Callable[[H], T]:
    """For a property that is fetched once, and goes into a pickle."""
    name = getter.__name__

    @functools.wraps(getter)
    def keeping(self: H) -> T:
        if name not in self._answers:
            self._answers[name] = frozen(getter(self))
        answer: T = self._answers[name]
        return answer

    keeping.__dict__["is_kept"] = True
    return keeping


class Handle(Displayed):
    """Unless a class can make its handle again, its pickle holds its answers instead."""

    _free: ClassVar[Function]
    _derived: ClassVar[frozenset[str]] = frozenset()  # answers that a pickle need not hold
    _own: Pointer | None = None
    _answers: dict[str, Any]

    def __init__(self, *_: object, **__: object) -> None:
        name = type(self).__name__
        raise ArgumentTypeError(f"{name} objects are not made directly; see help(ellfit.{name})")

    @classmethod
    def _made(cls: type[H], make: Function, *inputs: object) -> H:
        made = cls.__new__(cls)
        made._own, made._answers = new_pointer(cls._free, make, *inputs), {}
        return made

    @property
    def _pointer(self) -> Pointer:
        if self._own is None:
            raise NotApplicableError(f"an unpickled {type(self).__name__} cannot tell this; compute it again")
        return self._own

    @classmethod
    def _pointer_of(cls, value: object, name: str) -> Pointer:
        if not isinstance(value, cls):
            raise arguments.wrong_type(value, name, f"an ellfit.{cls.__name__}")
        return value._pointer

    @classmethod
    def _pointers_of(cls, values: Iterable[object], name: str) -> tuple[Any, int]:
        pointers = [cls._pointer_of(value, name) for value in arguments.items(values, name)]
        array, length = arguments.c_array(ctypes.c_void_p, pointers)
        array.owners = pointers
        return array, length

    def __getstate__(self) -> dict[str, Any]:
        for name in set(dir(type(self))) - self._derived:
            if hasattr(getattr(getattr(type(self), name), "fget", None), "is_kept"):
                getattr(self, name)
        return {name: answer for name, answer in self._answers.items() if name not in self._derived}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._answers = {name: frozen(answer) for name, answer in state.items()}

    def __copy__(self: H) -> H:
        return self
