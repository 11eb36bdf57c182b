"""From Python's lists and arrays to the C++ types of ellfit's parameters."""

from __future__ import annotations

import array
import functools
import operator
import re
from collections.abc import Mapping
from typing import Any, Callable

import ROOT

Converter = Callable[[Any], Any]


def cpp_name(value: Any) -> str:
    """The C++ class of the value, or "" for one of Python's own."""
    return getattr(type(value), "__cpp_name__", "")


def lookup(name: str) -> Any:
    return functools.reduce(getattr, name.split("::"), ROOT)


def elements(value: Any, what: str) -> list[Any]:
    """The items of anything that has them in a definite order."""
    if not isinstance(value, (str, bytes, set, frozenset, Mapping)):
        try:
            items = iter(value)
        except TypeError:
            pass
        else:
            return list(items)
    raise TypeError(f"expected a list of {what}, not {type(value).__name__}")


def vector_of(element_type: str, items: list[Any]) -> Any:
    vector = ROOT.std.vector[element_type]()
    for item in items:
        vector.push_back(item)
    return vector


def is_array(value: Any) -> bool:
    return hasattr(value, "__array__") and not cpp_name(value)


def real_array(value: Any, n_axes: int) -> Any:
    """The array as native doubles, row by row."""
    import numpy

    if numpy.ma.is_masked(value):
        raise TypeError("the array has masked elements; drop or fill them first")
    values = numpy.asarray(value)
    if values.dtype.kind not in "fiub":
        raise TypeError(f"expected real numbers, not an array of {values.dtype}")
    if values.ndim != n_axes:
        raise TypeError(f"expected a {n_axes}-dimensional array, not one of shape {values.shape}")
    return numpy.ascontiguousarray(values, dtype=numpy.float64)


def numbers(value: Any) -> Any:
    vector = ROOT.std.vector["double"]
    if isinstance(value, vector):
        return value
    doubles = real_array(value, 1) if is_array(value) else array.array("d", elements(value, "numbers"))
    return vector(doubles) if len(doubles) else vector()


def rows(value: Any) -> Any:
    if is_array(value):
        value = real_array(value, 2)
    return vector_of("std::vector<double>", [numbers(row) for row in elements(value, "rows")])


def matrix(value: Any) -> Any:
    if isinstance(value, ROOT.ellfit.Matrix):
        return value
    if is_array(value):
        table = real_array(value, 2)
        return ROOT.ellfit.Matrix(table.ravel(), table.shape[1])
    return ROOT.ellfit.Matrix(value)


def is_text(value: Any) -> bool:
    return isinstance(value, (str, ROOT.std.string, ROOT.TString))


def texts(value: Any) -> Any:
    names = elements(value, "names")
    for name in names:
        if not is_text(name):
            raise TypeError(f"expected a name, not {name!r}")
    return vector_of("std::string", [str(name) for name in names])


def column(value: Any) -> Any:
    if isinstance(value, ROOT.ellfit.Column):
        return value
    if is_text(value):
        return ROOT.ellfit.Column(ROOT.std.string(str(value)))
    if isinstance(value, bool) or not hasattr(value, "__index__") or operator.index(value) < 0:
        raise TypeError(f"expected a column's name, or its index from 0, not {value!r}")
    return ROOT.ellfit.Column(operator.index(value))


def columns(value: Any) -> Any:
    if isinstance(value, ROOT.ellfit.Columns):
        return value
    chosen = [column(key) for key in elements(value, "columns")]
    return ROOT.ellfit.Columns(vector_of("ellfit::Column", chosen))


def record(name: str, value: Any) -> Any:
    """A struct, from the tuple that stands for its braced list."""
    struct = lookup(name)
    return value if isinstance(value, struct) else struct(*elements(value, f"the fields of {name}"))


# In a dictionary the name comes first, although these structs have it last.
LABELLED_LAST = ("ellfit::root::Contour", "ellfit::root::Compared")


def records(name: str, value: Any) -> Any:
    if isinstance(value, Mapping):
        items = [(item, key) if name in LABELLED_LAST else (key, item) for key, item in value.items()]
    else:
        items = elements(value, name)
    return vector_of(name, [record(name, item) for item in items])


def histogram(value: Any) -> Any:
    """A histogram, or a data frame's result that holds one."""
    held = value.GetValue() if hasattr(type(value), "GetValue") else value
    if not isinstance(held, ROOT.TH1):
        raise TypeError(f"expected a histogram, not {held!r}")
    return held


def histograms(value: Any) -> Any:
    """The vector keeps them alive."""
    given = elements(value, "histograms")
    held = [histogram(item) for item in given]
    vector = vector_of("const TH1*", held)
    vector.owners = given, held
    return vector


def node(value: Any) -> Any:
    if not cpp_name(value).startswith(("ROOT::RDataFrame", "ROOT::RDF::RInterface")):
        raise TypeError(f"expected a local RDataFrame, not {type(value).__name__}")
    return ROOT.RDF.AsRNode(value)


# PyROOT does not hold on to a callback, and C++ may copy the options that have it, so none is ever let go.
CALLBACKS: dict[int, Any] = {}


def callback(value: Any) -> Any:
    CALLBACKS[id(value)] = value
    return value


CONVERTERS: dict[str, Converter] = {
    "vector<double>": numbers,
    "vector<vector<double>>": rows,
    "ellfit::Matrix": matrix,
    "ellfit::BasicMatrix<double>": matrix,
    "vector<string>": texts,
    "ellfit::Column": column,
    "ellfit::Columns": columns,
    "ellfit::Progress": callback,
    "TH1": histogram,
    "vector<TH1*>": histograms,
    "ROOT::RDF::RNode": node,
    "ellfit::root::PdfWeights": functools.partial(record, "ellfit::root::PdfWeights"),
}


def converter_for(cpp_type: str) -> Converter | None:
    structs = re.fullmatch(r"vector<(ellfit::[\w:]+)>", cpp_type)
    return functools.partial(records, structs[1]) if structs else CONVERTERS.get(cpp_type)
