"""Checks the Fortran module against ellfit.h. Usage: check_header.py INCLUDE_DIR"""

import re
import sys
from pathlib import Path

# The functions that have no procedure of their own name, and why.
REASONS = {
    "ellfit_sample_view": "Fortran may pass a temporary copy of an array, which a view would outlive",
    "ellfit_last_error": "errmsg receives the message",
}

SCALARS = {
    "double": "real(c_double)",
    "size_t": "integer(c_size_t)",
    "int32_t": "integer(c_int32_t)",
    "uint64_t": "integer(c_int64_t)",
    "char": "character(kind=c_char)",
}
RESULTS = {"ellfit_status": "integer(c_int32_t)", "const char *": "type(c_ptr)", "void": None}

# A list's buffer may be NULL, so it passes as a bare address. The interface's name tells its type.
LIST_ELEMENTS = {
    "list_getter": "double *",
    "level_list_getter": "double *",
    "rows_getter": "size_t *",
    "text_getter": "char *",
    "indexed_text_getter": "char *",
    "warning_getter": "char *",
}


def c_arguments(text):
    """Each argument's type and name."""
    arguments = [" ".join(argument.split()) for argument in text.split(",") if argument != "void"]
    return [re.fullmatch(r"(.*?) ?(\w+)", argument).groups() for argument in arguments]


def declaration_for(c_type, name, interface):
    if name == "out" and c_type == LIST_ELEMENTS.get(interface):
        return "type(c_ptr), value"
    if c_type == "ellfit_progress_callback":
        return "type(c_funptr), value"
    if c_type.endswith("*const *"):
        return "type(c_ptr), intent(in)"
    if c_type.endswith("**"):
        return "type(c_ptr), intent(inout)"
    if re.fullmatch(r"(const )?(ellfit_\w+|void) \*", c_type):
        return "type(c_ptr), value"
    passing = "value" if "*" not in c_type else "intent(in)" if "const" in c_type else "intent(inout)"
    return f"{SCALARS[c_type.removeprefix('const ').removesuffix(' *')]}, {passing}"


def fortran_signature(source, name):
    """The declarations of a BIND(C) procedure's arguments, and of its result."""
    pattern = rf"(function|subroutine) {name}\(([^)]*)\)(?: result\((\w+)\))? bind.*?\n(.*?)end \1"
    _, arguments, result, body = re.search(pattern, source, re.S).groups()
    declared = {
        variable: declaration
        for declaration, variables in re.findall(r"^ *(.*) :: (.*)", body, re.M)
        for variable in re.findall(r"\w+", variables)
    }
    return [declared[argument] for argument in re.findall(r"\w+", arguments)], declared.get(result or name)


def has_counterpart(source, name):
    short = name.removeprefix("ellfit_")
    if name.endswith(("_clone", "_free")):
        # Assignment and `free` reach these through the type's traits.
        return re.search(rf'traits\("{name.rsplit("_", 1)[0]}",.*\bc_{short}\b', source)
    bindings = re.findall(r"type, public, extends\(object\) :: (\w+)\n(.*?)end type", source, re.S)
    public = {f"{owner}_{verb}" for owner, body in bindings for verb in re.findall(r":: (\w+) =>", body)}
    public.update(re.findall(r"\w+", " ".join(re.findall(r"^ *public :: (.*)", source, re.M))))
    return name in public and re.search(rf"\bc_{short}\b", source.split("end interface")[-1])


def faults(header, source):
    header = re.sub(r"//.*|/\*[\s\S]*?\*/", "", header)
    constants = set(re.findall(r"#define (ELLFIT_\w+) +(\S+)", header))
    parameters = set(re.findall(r"integer, parameter, public :: (\w+) = (\S+)", source))
    for name, _ in constants ^ parameters:
        yield f"{name} differs"

    shared = re.findall(r'procedure\((\w+)\), bind\(c, name="(\w+)"\) :: c_(\w+)', source)
    own = re.findall(r'(?:function|subroutine) (c_(\w+))\([^)]*\) bind\(c, name="(\w+)"\)', source)
    bound = {label: (interface, short) for interface, label, short in shared}
    bound.update({label: (interface, short) for interface, short, label in own})
    prototypes = re.findall(r"^(\w[\w ]*?(?: \*)?) ?(ellfit_\w+)\(([^)]*)\);", header, re.M)
    names = set(re.findall(r"\b(ellfit_\w+)\(", header))
    for name in (names ^ {name for _, name, _ in prototypes}) | ((bound.keys() | REASONS.keys()) - names):
        yield f"{name} is not understood as a function of the header"

    for result, name, arguments in prototypes:
        if name not in REASONS and not (name in bound and has_counterpart(source, name)):
            yield f"{name} has no counterpart and no reason"
        if name in bound:
            interface, short = bound[name]
            expected = [declaration_for(*argument, interface) for argument in c_arguments(arguments)]
            signature = fortran_signature(source, interface)
            if name != f"ellfit_{short}" or signature != (expected, RESULTS[result]):
                yield f"{name} differs: it needs {expected}"

    result, arguments = re.search(r"typedef (\w+) \(\*ellfit_progress_callback\)\((.*?)\);", header).groups()
    expected = [
        "type(c_ptr), value" if c_type == "const char *" else declaration_for(c_type, name, None)
        for c_type, name in c_arguments(arguments)
    ]
    if fortran_signature(source, "relay_progress") != (expected, SCALARS[result]):
        yield "ellfit_progress_callback differs"


def main():
    folder = Path(sys.argv[1])
    header = (folder / "ellfit.h").read_text(encoding="utf-8")
    source = re.sub(
        r'include "(.*)"',
        lambda include: (folder / include[1]).read_text(encoding="utf-8"),
        (folder / "ellfit.f90").read_text(encoding="utf-8"),
    )
    source = re.sub(r" *&\n *", " ", source)
    if found := sorted(set(faults(header, source))):
        sys.exit("\n".join(found))

    # The check must see each kind of drift.
    for old, new in [
        ("ELLFIT_SCOPE_JOINT 3", "ELLFIT_SCOPE_JOINT 4"),
        ("#define ELLFIT_OK 0", "#define ELLFIT_OK 0\n#define ELLFIT_NEW 1"),
        ("const char *ellfit_version(void);", "const char *ellfit_version(void);\nvoid ellfit_new(void);"),
        ("const char *ellfit_version(void);", ""),
        ("size_t threads", "int32_t threads"),
        ("double band", "const double *band"),
        ("const ellfit_plane *plane, size_t *out", "const ellfit_plane *plane, double *out"),
        ("double fraction", "size_t fraction"),
    ]:
        assert any(faults(header.replace(old, new), source)), f"{old} became {new} unseen"
    assert any(faults(header, source.replace("procedure :: volume =>", "procedure :: size =>")))


main()
