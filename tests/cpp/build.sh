# shellcheck shell=bash
# How the C++, ROOT and LHAPDF suites compile against the installation.

# shellcheck source=tests/harness/suite.sh
source "$ELLFIT_SOURCE_DIR/tests/harness/suite.sh"

export LD_LIBRARY_PATH=$ELLFIT_PREFIX/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
export PATH=$ELLFIT_PREFIX/bin:$PATH

compile() {
    "${CXX:-g++}" -std=c++17 -Wall -Wextra -Wpedantic -Wshadow -Werror -I "$ELLFIT_PREFIX/include" "$@"
}

# build PROGRAM SOURCES_AND_FLAGS...
build() {
    compile -o "$@" -L "$ELLFIT_PREFIX/lib" -lellfit -pthread
}

build_sanitized() {
    build "$@" -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
}

# build_unit_tests BUILD_FUNCTION SUITE FLAGS...
# Builds the suite's test_*.cpp as ./unit_tests. They go in one translation unit, which compiles several
# times faster.
build_unit_tests() {
    local builder=$1 suite=$2 tests=$ELLFIT_SOURCE_DIR/tests
    shift 2
    printf '#include "%s"\n' "$tests/$suite"/test_*.cpp >unit_tests.cpp
    "$builder" unit_tests unit_tests.cpp "$tests/cpp/main.cpp" "$@"
}
