# shellcheck shell=bash
# The static library changes nothing in the program that links it.

# Weak and hidden symbols count too: in a static link they also stand in for the system's.
exports_only_the_api() {
    cc -E -P "$ELLFIT_PREFIX/include/ellfit.h" | grep -oP '\bellfit_\w+(?=\()' | sort -u >declared
    grep -qx ellfit_fit declared
    readelf --wide --syms "$1" | awk '$1 ~ /^[0-9]+:$/ && $5 != "LOCAL" && $7 != "UND" { print $8 }' |
        sort | diff declared -
}

host_arithmetic_is_unchanged() {
    build-static/arithmetic >alone
    build-static/arithmetic_with_ellfit "${table:?}" | cmp alone -
    grep -qx 'sqrt(-1) sets EDOM' alone
}

static_numbers_are_the_shared_ones() {
    local program
    build-static/numbers_shared "$table" >shared-numbers
    test -s shared-numbers
    for program in numbers_static numbers_in_plugin; do
        "build-static/$program" "$table" | diff shared-numbers -
    done
}

# build_neighbour CRATE_TYPES
build_neighbour() {
    rustc --edition 2024 --deny warnings --crate-type "$1" projects/neighbour/neighbour.rs
}

# Both have Rust's standard library. Either order must link, and the neighbour must still catch its panic.
links_beside_rust() {
    local ours=$1/lib/libellfit.a link=(cc -I "$1/include" -o neighbours projects/c/fit.c projects/neighbour/start.c)
    build_neighbour staticlib
    "${link[@]}" "$ours" libneighbour.a -lm -ldl -pthread
    prints_the_fit ./neighbours
    "${link[@]}" libneighbour.a "$ours" -lm -ldl -pthread
    prints_the_fit ./neighbours
}

# No C call can make ellfit panic, so the neighbour stands in for it.
panics_still_unwind() {
    build_neighbour staticlib,cdylib
    printf '%s\n' "include([[$ELLFIT_SOURCE_DIR/cmake/static-library.cmake]])" \
        "write_static_library(libneighbour.a libneighbour.so liblocal.a)" >localise.cmake
    cmake -Dld=ld.bfd -Dnm=nm -Dobjcopy=objcopy -Dar=ar -P localise.cmake
    cc -I "$ELLFIT_PREFIX/include" -o unwinds projects/c/fit.c projects/neighbour/start.c \
        "$ELLFIT_PREFIX/lib/libellfit.a" liblocal.a -lm -ldl -pthread
    prints_the_fit ./unwinds
}
