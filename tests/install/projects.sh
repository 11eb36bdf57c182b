# shellcheck shell=bash
# Builds users' projects, and compares what they print with the command line's fit.

table=$ELLFIT_SOURCE_DIR/examples/data/lhc_nnpdf23.csv
export CFLAGS="-Wall -Wextra -Werror" CXXFLAGS="-Wall -Wextra -Werror" FFLAGS="-Wall -Wextra -Werror"
unset LD_LIBRARY_PATH CMAKE_PREFIX_PATH CMAKE_GENERATOR

prepare_projects() {
    cp -r "$ELLFIT_SOURCE_DIR/tests/install/projects" projects
    cp -r "$ELLFIT_SOURCE_DIR/examples/c" projects/example
    "$ELLFIT_PREFIX/bin/ellfit" fit "$table" --json >expected.json
    # The interpreter itself, since a shim would not work on a bare PATH.
    python=$(python3 -c 'import sys; print(sys.executable)')
}

prints_the_fit() {
    "$1" "$table" | "$python" "$ELLFIT_SOURCE_DIR/tests/install/same_numbers.py" expected.json
}

program_gives_the_fit() {
    "$1" fit "$table" --json | cmp - expected.json
}

# fails_with WORDS COMMAND...
# CMake wraps its messages, so line breaks count as spaces.
fails_with() {
    if "${@:2}" >failure.log 2>&1; then
        die "this did not fail: ${*:2}"
    fi
    cat failure.log
    tr -s ' \n' ' ' <failure.log | grep -F "$1"
}

# build_project PROJECT BUILD_DIR [CMAKE_OPTION...]
build_project() {
    cmake -Werror=dev -S "projects/$1" -B "$2" "${@:3}"
    cmake --build "$2" --parallel 2
}

# The same, and then each of the project's programs must print the fit.
project_works() {
    local program programs
    build_project "$@"
    mapfile -t programs < <(find "$2" -maxdepth 2 -type f -executable -name 'fit*')
    ((${#programs[@]} > 0))
    for program in "${programs[@]}"; do
        prints_the_fit "$program"
    done
}

# finds_package PREFIX PROJECT [CMAKE_OPTION...]
finds_package() {
    local build
    build=$(mktemp -d "build-$2.XXX")
    project_works "$2" "$build" -DCMAKE_PREFIX_PATH="$1" "${@:3}"
    grep -qxF "ellfit_DIR:PATH=$1/lib/cmake/ellfit" "$build/CMakeCache.txt"
}
