"""Converts Python's lists and arrays for ellfit's C++ functions. pyroot.hpp runs it for each namespace.

PyROOT's own conversions cannot be trusted with numbers. It takes the bytes of an integer or big-endian array
for doubles, flattens a table into a vector, ignores masks, and turns nested lists of integers into an empty
table. When a function throws, it tries every other overload, and may so repeat an event loop.

So each function with a parameter that convert.py knows is wrapped. The wrapper chooses the overload,
converts the arguments itself, and calls that overload alone. The types come from the signatures that PyROOT
puts in each docstring, so a new function needs no entry here.
"""

from __future__ import annotations

import os
import re
import runpy
from types import SimpleNamespace
from typing import Any, Callable, NamedTuple

import ROOT

FOLDER = os.path.dirname(os.path.abspath(__file__))


def load(name: str) -> SimpleNamespace:
    """A file of this folder. An import would change sys.path, and leave a cache among the headers."""
    return SimpleNamespace(**runpy.run_path(os.path.join(FOLDER, name + ".py")))


convert = load("convert")


class Parameter(NamedTuple):
    declared: str  # its type as PyROOT spells it
    bare: str  # without const, & and std::
    name: str
    default: str  # as C++, or "" if the parameter is required
    convert: Callable[[Any], Any] | None


def parameters(signature: str, own_class: str) -> list[Parameter]:
    """Reads a line such as 'void f(const vector<string>& names = {"x", "y"})'."""
    inside = signature[signature.index("(") + 1 : signature.rindex(")")]
    found = []
    for text in filter(None, re.split(r", (?![^<{(]*[>})])", inside)):
        declaration, _, default = text.partition(" = ")
        named = re.fullmatch(r"(.+) (\w+)", declaration)
        declared, name = named.groups() if named else (declaration, "")
        bare = re.sub(r"\bconst\b|std::|[& ]", "", declared)
        if name != "self":  # which PyROOT lists for the constructor that it gives an aggregate
            converter = None if bare == own_class else convert.converter_for(bare)
            found.append(Parameter(declared, bare, name, default, converter))
    return found


def bind(overload: list[Parameter], args: tuple[Any, ...], named: dict[str, Any]) -> list[Any] | None:
    """Each argument with its parameter, in their order, or None if they do not fit."""
    if len(args) > len(overload):
        return None
    bound, left = list(zip(overload, args)), dict(named)
    for parameter in overload[len(args) :]:
        if parameter.name in left:
            bound.append((parameter, left.pop(parameter.name)))
        elif left and parameter.default == "{}" and parameter.bare.endswith("Options"):
            bound.append((parameter, convert.lookup(parameter.bare)()))  # skipped for a later keyword
        elif left or not parameter.default:
            return None
    return None if left else bound


def closeness(bound: list[Any]) -> tuple[int, int]:
    """Ranks overloads: first by the arguments that have the very type, then by those that can be given it."""
    exact = sum(convert.cpp_name(value) == parameter.bare for parameter, value in bound)
    return exact, sum(parameter.convert is not None for parameter, _ in bound)


def converted(function_name: str, parameter: Parameter, value: Any) -> Any:
    try:
        return parameter.convert(value) if parameter.convert else value
    except TypeError as error:
        raise TypeError(f"{function_name}, argument {parameter.name}: {error}") from None


def wrap(owner: Any, name: str, is_class: bool) -> None:
    """Replaces the function, if it has a parameter to convert."""
    function = getattr(owner, name)
    signatures = [line for line in (function.__doc__ or "").splitlines() if "(" in line]
    is_constructor = name == "__init__"
    overloads = [parameters(line, owner.__cpp_name__ if is_constructor else "") for line in signatures]
    if not any(parameter.convert for overload in overloads for parameter in overload):
        return
    has_self = is_class and not signatures[0].startswith("static ")
    shown_name = owner.__name__ if is_constructor else name

    def call(*args: Any, **named: Any) -> Any:
        this, given = (args[:1], args[1:]) if has_self else ((), args)
        fitting = [(bind(overload, given, named), overload) for overload in overloads]
        candidates = [(bound, overload) for bound, overload in fitting if bound is not None]
        if not candidates:
            raise TypeError(f"the arguments of {shown_name} fit none of these:\n{function.__doc__}")
        bound, overload = max(candidates, key=lambda candidate: closeness(candidate[0]))
        values = [converted(shown_name, parameter, value) for parameter, value in bound]
        if is_constructor:
            return function(*this, *values)
        return function.__overload__(", ".join(parameter.declared for parameter in overload))(*this, *values)

    call.__name__, call.__doc__ = name, function.__doc__
    setattr(owner, name, staticmethod(call) if is_class and not has_self else call)


def is_cpp_function(value: Any) -> bool:
    return type(value).__name__ in ("CPPOverload", "TemplateProxy")


def adapt_class(cpp_class: Any, name: str) -> None:
    if name == "ellfit::Sample":
        load("pointers").guard_pointers(cpp_class)
    for attribute, value in list(vars(cpp_class).items()):
        if is_cpp_function(value) and (attribute == "__init__" or not attribute.startswith("__")):
            wrap(cpp_class, attribute, is_class=True)


def accept_distributed_frames(namespace: Any) -> None:
    """A distributed data frame is a Python object, for which distributed.py books the same sums."""
    local_yields = namespace.yields

    def yields(events: Any, nominal_weight: str, pdf_weights: Any, cuts: Any) -> Any:
        if "distrdf" not in type(events).__module__.lower():
            return local_yields(events, nominal_weight, pdf_weights, cuts)
        weights = convert.record("ellfit::root::PdfWeights", pdf_weights)
        cuts = convert.records("ellfit::root::Cut", cuts)
        return load("distributed").yields(events, nominal_weight, weights, cuts)

    yields.__doc__ = local_yields.__doc__
    namespace.yields = yields


def adapt(scope: str) -> None:
    namespace = convert.lookup(scope)
    ROOT.pythonization("", ns=scope, is_prefix=True)(adapt_class)
    for name in dir(namespace):
        if name[0].islower() and is_cpp_function(getattr(namespace, name, None)):
            wrap(namespace, name, is_class=False)
    if scope == "ellfit::root":
        accept_distributed_frames(namespace)


adapt(globals()["SCOPE"])
