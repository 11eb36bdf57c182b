# shellcheck shell=bash
# Builds C test programs from the installed header and shared library alone.

# shellcheck source=tests/harness/suite.sh
source "$ELLFIT_SOURCE_DIR/tests/harness/suite.sh"

c_tests=$ELLFIT_SOURCE_DIR/tests/c
c_flags=(-std=gnu11 -D_GNU_SOURCE -O1 -g -Wall -Wextra -Werror -pthread
    -I "$ELLFIT_PREFIX/include" -I "$c_tests/support")

# Leaves the support code in support.a, and the cases in cases/*.o.
compile_support_and_cases() {
    local version
    version=$(sed -n 's/^Version: //p' "$ELLFIT_PREFIX/lib/pkgconfig/ellfit.pc")
    mkdir support cases
    (cd support && cc "${c_flags[@]}" -c "$c_tests"/support/*.c)
    (cd cases && cc "${c_flags[@]}" -DPACKAGE_VERSION="\"$version\"" -c "$c_tests"/cases/*.c)
    ar rcs support.a support/{check,objects,jobs}.o
}

# build_program NAME SOURCE_OR_OBJECT...
build_program() {
    cc "${c_flags[@]}" -o "$@" support.a -L "$ELLFIT_PREFIX/lib" -Wl,-rpath,"$ELLFIT_PREFIX/lib" \
        -lellfit -lm -ldl
}

# A test program prints only when it fails, and the library never does.
silently() {
    local status=0
    "$@" >output 2>&1 || status=$?
    cat output
    ((status == 0)) || return "$status"
    [[ ! -s output ]] || die "$1 printed the above"
}

under_valgrind() {
    silently valgrind --quiet --leak-check=full --error-exitcode=99 "$@"
}

# The names of the functions that the header declares, sorted.
declared_functions() {
    python3 -B "$ELLFIT_SOURCE_DIR/tools/bindings/header.py" "$ELLFIT_PREFIX/include/ellfit.h"
}
