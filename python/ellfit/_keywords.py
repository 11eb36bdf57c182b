"""From keyword arguments to a C handle of options."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from . import _arguments as arguments
from ._errors import ArgumentTypeError
from ._handle import Pointer, new_pointer
from ._library import Function

Progress = Callable[[str, float], object]
Convert = Callable[[Any, str], Any]
Setter = Callable[[Pointer, Any, str], None]

# No wrapper for ellfit_options_unset: keywords last for one call.
# No wrapper for ellfit_table_options_unset: keywords last for one call.


def single(function: Function, convert: Convert) -> Setter:
    """For a setter of one value."""
    return lambda settings, value, name: function(settings, convert(value, name))


def several(function: Function, convert: Convert) -> Setter:
    """For a setter of an array."""
    return lambda settings, values, name: function(settings, *convert(values, name))


def each(function: Function, convert: Convert) -> Setter:
    """For a setter that adds one value to a list."""

    def set_each(settings: Pointer, values: object, name: str) -> None:
        for value in arguments.items(values, name):
            function(settings, convert(value, name))

    return set_each


class Keywords:
    """The options of one kind, by their keywords."""

    def __init__(
        self, new: Function, free: Function, set_progress: Function | None, setters: dict[str, Setter]
    ) -> None:
        self.new, self.free, self.set_progress, self.setters = new, free, set_progress, setters

    def handle(self, given: Mapping[str, object]) -> Pointer:
        """The progress callback is left to the job."""
        settings = new_pointer(self.free, self.new)
        for name, value in given.items():
            if name in self.setters:
                if value is not None:
                    self.setters[name](settings, value, name)
            elif name != "progress" or self.set_progress is None:
                raise ArgumentTypeError(
                    f"there is no keyword {name!r} here{arguments.suggestion(name, self.setters)}"
                )
        return settings
