"""Writes the mechanical parts of the Fortran module: constants, C interfaces, types and plain procedures."""

import re
from pathlib import Path

from fortran_procedure import Procedure, c_name, procedure_name
from header import Function, Header, Parameter
from layout import NOTICE, Bindings, comment_lines, folded, indented, left_out, paragraphs, read_all
from model import Api, Call, Constant, Handle

HAND_WRITTEN = Path("include/ellfit_fortran")

SCALARS = {
    "double": "real(c_double)",
    "size_t": "integer(c_size_t)",
    "int32_t": "integer(c_int32_t)",
    "uint64_t": "integer(c_int64_t)",
    "char": "character(kind=c_char)",
    "ellfit_status": "integer(c_int32_t)",
}

ASSIGNMENTS = """\
impure elemental subroutine assign_{0}(self, other)
   class(ellfit_{0}), intent(inout) :: self
   type(ellfit_{0}), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_{0}_array(self, other)
   type(ellfit_{0}), intent(inout) :: self(:)
   type(ellfit_{0}), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_{0}_to_all(self, other)
   type(ellfit_{0}), intent(inout) :: self(:)
   type(ellfit_{0}), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine"""


def constants(group: tuple[Constant, ...]) -> list[str]:
    lines = []
    for constant in group:
        lines += comment_lines("!>", constant.comment)
        lines.append(f"integer, parameter, public :: {constant.name} = {constant.value}")
    return lines


def c_dummy(parameter: Parameter, following: tuple[Parameter, ...]) -> str:
    """Outputs are INOUT, since a failure leaves them alone. A list's buffer may be NULL, so is an address."""
    type_, name = parameter.type, parameter.name
    is_list = [after.name for after in following[1:2]] == ["count"] and following[0].name.endswith("len")
    if type_.endswith("_callback"):
        return f"type(c_funptr), value :: {name}"
    if type_.endswith("*const *"):
        return f"type(c_ptr), intent(in) :: {name}(*)"
    if type_.endswith("**"):
        return f"type(c_ptr), intent(inout) :: {name}"
    if is_list or re.fullmatch(r"(const )?(ellfit_\w+|void) \*", type_):
        return f"type(c_ptr), value :: {name}"
    scalar = SCALARS[type_.removeprefix("const ").removesuffix(" *")]
    if type_.startswith("const "):
        return f"{scalar}, intent(in) :: {name}(*)"
    if not type_.endswith("*"):
        return f"{scalar}, value :: {name}"
    # Several buffers may share the length that follows the last of them.
    beyond = next((after for after in following if after.type != type_), None)
    is_buffer = beyond is not None and beyond.type == "size_t" and beyond.name.endswith("len")
    return f"{scalar}, intent(inout) :: {name}" + "(*)" * is_buffer


def c_interface(function: Function) -> list[str]:
    name, parameters = c_name(function.name), function.parameters
    sort = "subroutine" if function.returns == "void" else "function"
    inside = ["import", *(c_dummy(parameter, parameters[k + 1 :]) for k, parameter in enumerate(parameters))]
    if sort == "function":
        inside.append(f"{'type(c_ptr)' if '*' in function.returns else SCALARS[function.returns]} :: {name}")
    dummies = ", ".join(parameter.name for parameter in parameters)
    return [f'{sort} {name}({dummies}) bind(c, name="{function.name}")', *indented(inside, 3), f"end {sort}"]


def type_definition(handle: Handle, calls: list[Call]) -> list[str]:
    bound = [f"   procedure :: {call.verb} => {procedure_name(call)}" for call in calls]
    head = f"type, public, extends(object) :: ellfit_{handle.name}"
    return [*comment_lines("!>", handle.comment), head, "contains", *bound, "end type"]


def assignment_interface(api: Api) -> list[str]:
    return [
        "! Not type-bound: gfortran 12 would then read freed memory when it assigns arrays of a user's own",
        "! type with one of these as a component.",
        "interface assignment(=)",
        *(f"   module procedure assign_{h}, assign_{h}_array, assign_{h}_to_all" for h in api.handles),
        "end interface",
    ]


def traits_function(api: Api) -> list[str]:
    cases = []
    for name, handle in api.handles.items():
        verbs = ["clone", "free"] + ["set_progress"] * handle.has_progress
        functions = ", ".join(f"c_{name}_{verb}" for verb in verbs)
        cases += [f"class is (ellfit_{name})", f'   found = traits("ellfit_{name}", {functions})']
    inside = ["class(object), intent(in) :: self", "type(traits) :: found", "", "select type (self)"]
    inside += [*cases, "end select"]
    return ["function traits_of(self) result(found)", *indented(inside, 3), "end function"]


def generate(header: Header, api: Api, root: Path) -> Bindings:
    bindings = Bindings(HAND_WRITTEN / "generated")
    source = read_all((root / HAND_WRITTEN).glob("*.inc"))
    by_hand = set(re.findall(r"^(?:\w+ )*(?:subroutine|function) (\w+)\(", source, re.MULTILINE))
    wrapped, procedures = [], []
    for call in api.calls:
        if call.name in left_out(source):
            continue
        if procedure_name(call) in by_hand:
            bindings.hand_written.append(call.name)
        elif call.not_plain:
            way_out = f"Write `{procedure_name(call)}` in {HAND_WRITTEN}"
            bindings.missing.append(f"{call.name} is not plain: {call.not_plain}. {way_out}")
            continue
        else:
            procedures.append(Procedure(api, call).lines())
        wrapped.append(call)

    def add(name: str, title: str, blocks: list[list[str]]) -> None:
        lines = paragraphs([[f"! {title}", f"! {NOTICE}"], *blocks])
        text = "".join(f"{part}\n" for line in lines for part in folded(line, 6, " &"))
        bindings.files[bindings.folder / f"{name}.inc"] = text

    groups = [api.constants, *(enumeration.constants for enumeration in api.enumerations)]
    add("constants", "The enumerations and the statuses.", [constants(group) for group in groups])
    interfaces = indented(paragraphs(map(c_interface, header.functions)), 3)
    add("c_functions", "The C functions.", [["interface", *interfaces, "end interface"]])
    types = [type_definition(h, [c for c in wrapped if c.owner == h.name]) for h in api.handles.values()]
    public = [f"public :: {call.name}" for call in wrapped if not call.owner]
    add("types", "The public types and procedures.", [public, *types, assignment_interface(api)])
    assignments = [ASSIGNMENTS.format(name).splitlines() for name in api.handles]
    add("ownership", "How each type is copied and freed.", [traits_function(api), *assignments])
    add("procedures", "The procedures that follow from their C declarations.", procedures)
    return bindings
