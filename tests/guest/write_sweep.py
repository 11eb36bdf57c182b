"""Prints a C program that gives bad arguments to every function of a header: write_sweep.py HEADER

For each function it finds one good call, from the types and names of the parameters, and then spoils
one argument at a time. A parameter that fits no rule stops this script, and a "good" call that fails
stops the program, so a new function cannot pass untested. The names in the calls are from sweep.h.
"""

import re
import sys

from conventions import interpret
from header import read_header
from model import Kind

# -1 as a size; and sizes whose product with 2, and with the size of a double, wraps round to little.
HUGE_SIZES = ["SIZE_MAX", "SIZE_MAX / 2 + 2", "SIZE_MAX / 8 + 2"]

# Good arguments by the parameter's name. An input array is followed by its length.
GOOD = {
    "values": "fixture.values", "center": "fixture.center", "weights": "fixture.values",
    "shape": "fixture.shape", "covariance": "fixture.shape", "quadratic_form": "fixture.shape",
    "jacobian": "fixture.shape", "maps": "fixture.shape", "errors": "fixture.center",
    "columns": "fixture.indices", "coordinates": "fixture.indices", "pairs": "fixture.pairs",
    "names": "fixture.names", "ellipses": "fixture.parts", "ellipsoids": "fixture.parts",
    "name": '"x1"', "column": "0", "coordinate": "0", "row": "0", "index": "0", "i": "0", "j": "1",
    "dim": "2", "n_rows": "2", "n_points": "POINTS", "n_measured": "2", "n_ellipses": "3",
    "n_ellipsoids": "1", "point_stride": "2", "coord_stride": "1", "row_stride": "2", "column_stride": "1",
    "center_len": "2", "pairs_len": "6", "error_type": '"hessian"', "confidence_level": "0.9",
    "level": "0.9", "sigmas": "2", "band": "0.1", "confidence": "0.9", "variance_share": "0.9",
    "rank_tolerance": "1e-9", "volume_tolerance": "1e-6", "components": "2", "subset_size": "30",
    "simulations": "99", "seed": "1", "threads": "1", "lines": "1", "callback": "NULL", "context": "NULL",
    "message": '"give ellfit_options_set_level"', "label": '"third"', "tolerance": "2", "rows": '"2-"',
    "definition": '"a=x1+x2"', "definitions": "fixture.definitions", "sources": "fixture.shape",
    "names_len": "2", "errors_len": "2", "sources_len": "4",
}  # fmt: skip

# Where a function needs something else.
SPECIAL = {
    "ellipsoid_(from_.*|propagate|widened)|measurements_from_covariance": {"len": "4"},
    "reconstruct": {"len": "4"},
    "sample_(new|view)": {"len": "2 * POINTS"},
    "sample_set_weights": {"len": "POINTS"},
    ".*_(set_names|set_columns|set_observables|set_define|project)": {"len": "2"},
    "ellipsoid_condition": {"values": "fixture.center"},
    "ellipsoid_(load|save)": {"path": "SAVED_PATH"},
    "sample_read": {"path": "TABLE_PATH"},
    "table_options_set_info": {"path": "INFO_PATH"},
    "table_options_set_columns": {"columns": "fixture.names"},
    "table_options_set_(weights|label_column)": {"column": '"x1"'},
    "(normality|intervals)_new": {"options": "fixture.few_simulations"},
    "result_(support|volume_excess)": {"result": "fixture.enclosing"},
    "result_((excess_)?outliers|subset|log_determinant)": {"result": "fixture.robust"},
    "options_unset": {"name": '"level"'},
    "table_options_unset": {"name": '"header"'},
    "sample_warning": {"sample": "fixture.doubtful_sample"},
    "ellipsoid_match_warning": {"ellipsoid": "fixture.renamed", "points": "fixture.unnamed_sample"},
    "result_(residual|uncertainty)": {"result": "fixture.surface"},
    "result_coverage": {"sample": "fixture.solid_sample"},
    "result_(held_out_coverage|effective_points|thinning)": {"result": "fixture.predictive"},
    "normality_(effective_points|thinning)": {"normality": "fixture.chain_normality"},
    "intervals_(effective_points|thinning)": {"intervals": "fixture.chain_intervals"},
    "sample_(weights|effective_replicas)": {"sample": "fixture.reweighted"},
    "ellipsoid_(errors|covariance|widened)": {"ellipsoid": "fixture.renamed"},
    "ellipsoid_calibration": {"ellipsoid": "fixture.calibrated"},
    "sample_members_cl": {"sample": "fixture.hessian"},
    "measurements_read": {"path": "MEASURED_PATH"},
    "result_plane": {"sample": "fixture.solid_sample"},
}

# Every value of these is good, or can be judged only when the options are used.
UNCHECKED = {"seed", "threads", "lines", "components", "subset_size", "callback", "context"}

# Here a shorter input is as good as a longer one.
ANY_LENGTH = ".*_(project|set_columns|set_observables|set_define)"

OUTPUT_TYPES = {"double *", "size_t *", "int32_t *", "char *"}
HANDLE = r"(const )?ellfit_(\w+) \*"


class Sweep:
    def __init__(self, function, api):
        self.function, self.api = function, api
        self.meaning = next((call for call in api.calls if call.function is function), None)
        self.short_name = function.name.removeprefix("ellfit_")
        self.special = {}
        for pattern, arguments in SPECIAL.items():
            if re.fullmatch(pattern, self.short_name):
                self.special |= arguments
        self.good = [self.good_argument(k) for k in range(len(function.parameters))]

    def is_capacity(self, k):
        before, parameter = self.function.parameters[k - 1], self.function.parameters[k]
        return parameter.name.endswith("len") and before.type in OUTPUT_TYPES

    def codes(self, name):
        value = next((value for value in self.meaning.inputs if value.name == name), None)
        if value and value.kind is Kind.FLAG:
            return [0, 1]
        wanted = value.of if value else name.upper()
        enumerations = [enumeration for enumeration in self.api.enumerations if enumeration.name == wanted]
        return sorted(int(code.value) for enumeration in enumerations for code in enumeration.constants)

    def good_argument(self, k):
        type_, name = self.function.parameters[k].type, self.function.parameters[k].name
        if name in self.special:
            return self.special[name]
        if type_ in OUTPUT_TYPES or type_.endswith("**"):
            return f"OUTPUT({k})"
        if self.is_capacity(k):
            return "CAPACITY"
        if handle := re.fullmatch(HANDLE, type_):
            return f"fixture.{handle[2]}" if handle[1] else "changed"
        if type_ == "int32_t" and self.codes(name):
            return str(self.codes(name)[0])
        if name in GOOD:
            return GOOD[name]
        sys.exit(f"{self.function.name}: give `{name}` a good value in {__file__}")

    def bad_arguments(self, k):
        """Pairs of an argument and the status that it must get."""
        type_, name, good = self.function.parameters[k].type, self.function.parameters[k].name, self.good[k]
        if name in UNCHECKED or self.is_capacity(k):
            return
        if type_.endswith("*"):
            if not self.is_optional(k):
                yield "NULL", "ELLFIT_ERROR_NULL_POINTER"
            if type_.endswith("*const *"):
                yield f"WITH_FIRST({good}, NULL)", "ELLFIT_ERROR_NULL_POINTER"
            elif type_ == "const double *":
                yield from ((f"WITH_FIRST({good}, {bad})", "REFUSAL") for bad in ["NAN", "-INFINITY"])
            elif type_ == "const size_t *":
                yield from ((f"WITH_FIRST({good}, {bad})", "REFUSAL") for bad in HUGE_SIZES)
            elif type_ == "const char *" and name != "path":
                yield '"\\xff"', "ELLFIT_ERROR_INVALID_ARGUMENT"
        elif type_ == "size_t":
            yield from ((bad, "REFUSAL") for bad in HUGE_SIZES)
            if name.endswith("len") and not re.fullmatch(ANY_LENGTH, self.short_name):
                yield f"{good} - 1", "REFUSAL"
        elif type_ == "int32_t":
            codes = self.codes(name)
            for bad in [codes[0] - 1, codes[-1] + 1, "INT32_MIN", "INT32_MAX"]:
                yield str(bad), "ELLFIT_ERROR_INVALID_ARGUMENT"
        elif type_ == "double":
            yield from ((bad, "REFUSAL") for bad in ["NAN", "INFINITY", "-1"])
        else:
            sys.exit(f"{self.function.name}: give the type `{type_}` bad values in {__file__}")

    def is_optional(self, k):
        parameter = self.function.parameters[k]
        is_input = parameter.name == "options" and parameter.type.startswith("const")
        return is_input and not self.short_name.endswith("_clone")

    def call(self, k=None, argument=None):
        arguments = [argument if place == k else good for place, good in enumerate(self.good)]
        return f"{self.function.name}({', '.join(arguments)})"

    def stated_length(self, k):
        """The bindings size this buffer as the function's comment says, which must be exactly right."""
        good = {parameter.name: self.good[place] for place, parameter in enumerate(self.function.parameters)}
        for output in self.meaning.outputs:
            if output.has_buffer and not output.is_list:
                yield f"size_t length = {3 if output.kind is Kind.INTERVAL else 1};"
                for side in output.shape:
                    if side.getter:
                        yield f"{{ size_t n; OK({side.getter}({good[side.source]}, &n)); length *= n; }}"
                    else:
                        yield f"length *= {good.get(side.name, side.name)};"
                yield f"EXPECT(ELLFIT_ERROR_SHORT_BUFFER, {self.call(k, 'length - 1')});"
                yield f"EXPECT(ELLFIT_OK, {self.call(k, 'length')});"

    def statements(self):
        made = []
        for k, parameter in enumerate(self.function.parameters):
            if self.good[k] == "changed":
                kind = re.fullmatch(HANDLE, parameter.type)[2]
                yield f"OWNED({kind}) changed = NULL;"
                yield f"OK(ellfit_{kind}_clone(fixture.{kind}, &changed));"
            elif parameter.type.endswith("**"):
                made.append(f"{parameter.type.split()[0]}_free(*({parameter.type})OUTPUT({k}));")
        release = " ".join(made)
        for k, parameter in enumerate(self.function.parameters):
            for argument, status in self.bad_arguments(k):
                yield f"EXPECT({status}, {self.call(k, argument)});"
            if self.is_capacity(k):
                element = self.function.parameters[k - 1].type.removesuffix(" *")
                yield f"EXPECT_EXACT_CAPACITY({k - 1}, {element}, {self.call(k, 'capacity')}); {release}"
                yield from self.stated_length(k)
            elif self.is_optional(k) and parameter.name not in self.special:
                yield f"EXPECT(ELLFIT_OK, {self.call(k, 'NULL')}); {release}"
        yield f"EXPECT(ELLFIT_OK, {self.call()}); {release}"


def statements(function, api):
    if function.returns == "ellfit_status":
        return Sweep(function, api).statements()
    if function.returns == "void" and function.name.endswith("_free"):
        return [f"{function.name}(NULL);"]
    if function.returns == "const char *" and not function.parameters:
        return [f"CHECK({function.name}() != NULL);"]
    sys.exit(f"{function.name} can report no failure; give it a rule in {__file__}")


def main(header_path):
    header = read_header(header_path)
    api = interpret(header)
    print('#include "sweep.h"')
    for function in header.functions:
        body = "\n    ".join(statements(function, api))
        print(f"\nCASE(sweep_{function.name}) {{\n    {body}\n}}")


if __name__ == "__main__":
    main(*sys.argv[1:])
