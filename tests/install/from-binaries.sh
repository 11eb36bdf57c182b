# shellcheck shell=bash
# Checks of an installation and of its archive.

moved="$PWD/moved to/a path with spaces"

# Rust is gone after the build, as it is for root in `sudo make install`.
install_pack_and_move() {
    ln -s "$(command -v cargo)" cargo
    cmake -Werror=dev -S "$ELLFIT_SOURCE_DIR" -B package -DCMAKE_INSTALL_PREFIX="$PWD/first-place" \
        -DELLFIT_CARGO="$PWD/cargo" -DELLFIT_CARGO_TARGET_DIR="$(cargo_target_dir)"
    cmake --build package
    rm cargo
    cmake package
    cmake --build package --target install
    cpack --config package/CPackConfig.cmake -B package
    mv package/*.tar.gz .
    mkdir -p "$(dirname "$moved")"
    mv first-place "$moved"
    rm -r package
    if grep -rIF -e "$PWD" -e "$ELLFIT_SOURCE_DIR/" "$moved"; then
        die "the installation records these absolute paths"
    fi
}

needs_shared_library() {
    objdump --private-headers "$1" | grep -E 'NEEDED +libellfit\.so\.0$'
}

static_program_stands_alone() {
    needs_shared_library build-c.*/fit
    test -x build-c.*/fit_static
    ! needs_shared_library build-c.*/fit_static
}

example_builds() {
    build_project example build-example -DCMAKE_PREFIX_PATH="$moved"
    build-example/fit
}

accepts_request_for() {
    mkdir "wants-$1"
    printf '%s\n' "cmake_minimum_required(VERSION 3.20)" "project(user NONE)" \
        "find_package(ellfit $* REQUIRED)" >"wants-$1/CMakeLists.txt"
    cmake -S "wants-$1" -B "wants-$1/build" -DCMAKE_PREFIX_PATH="$moved"
}

has_version() {
    [[ $("$moved/bin/ellfit" --version) == "ellfit $1" ]]
    PKG_CONFIG_PATH=$moved/lib/pkgconfig pkg-config --exact-version "$1" ellfit
    accepts_request_for "$1" EXACT
    ! accepts_request_for 999
}

# xargs undoes pkg-config's escapes for the spaces, as Make's shell would.
pkg_config_works() {
    export PKG_CONFIG_PATH=$moved/lib/pkgconfig
    pkg-config --cflags --libs ellfit | xargs cc -o by-pkg-config projects/c/fit.c
    LD_LIBRARY_PATH=$moved/lib prints_the_fit ./by-pkg-config
    pkg-config --cflags --libs --static ellfit | xargs cc -static -o all-static projects/c/fit.c
    prints_the_fit ./all-static
    exports_only_the_api "$(pkg-config --variable libdir ellfit | xargs)/libellfit.a"
}

notices_are_complete() {
    python3 "$ELLFIT_SOURCE_DIR/tests/install/check_notices.py" "$ELLFIT_SOURCE_DIR" "$1"
}

# spoilt_notices_are_caught SED_SCRIPT COMPLAINT
spoilt_notices_are_caught() {
    sed "$1" "$moved/share/doc/ellfit/THIRD-PARTY-NOTICES.txt" >spoilt/share/doc/ellfit/THIRD-PARTY-NOTICES.txt
    fails_with "$2" notices_are_complete spoilt
}

gaps_in_notices_are_caught() {
    cp -r "$moved" spoilt
    spoilt_notices_are_caught '/^  nalgebra /d' "not listed: nalgebra"
    spoilt_notices_are_caught 's/^  libm [^:]*/  libm 0.0.1/' "not in Cargo.lock: libm 0.0.1"
    spoilt_notices_are_caught '/WHATWG (Apple/d' "text is missing: encoding_rs"
    spoilt_notices_are_caught '/Bitstream/d' "text is missing: dejavu"
}

# with_cmake oldest|newest COMMAND...
with_cmake() {
    local venv
    venv=$(pinned_venv "$1-cmake" "$ELLFIT_SOURCE_DIR/tests/install/$1-cmake.txt")
    PATH=$venv/bin:$PATH "${@:2}"
}

archive_works() {
    local name tool project
    name=ellfit-$1-linux-$(uname -m)
    tar -xzf "$name.tar.gz"
    exports_only_the_api "$name/lib/libellfit.a"
    diff -r "$moved/share/doc/ellfit" "$name/share/doc/ellfit"
    mkdir tools
    for tool in ar as cc c++ cmake cmp find gfortran grep ld make mktemp ranlib uname; do
        ln -s "$(command -v "$tool")" tools
    done
    export PATH=$PWD/tools
    program_gives_the_fit "$name/bin/ellfit"
    for project in c cpp fortran; do
        finds_package "$PWD/$name" "$project"
    done
}

# A binary needs the symbol versions that it was linked with, so the statement is exact only on the
# system that it names. On an older one it is an upper bound; on a newer one, the builder's glibc is.
glibc_is_as_stated() {
    local manual needed builder
    local statement='built on [^(]*\(glibc ([0-9.]+)\) needs glibc ([0-9.]+) or later'
    manual=$(tr '\n' ' ' <"$ELLFIT_SOURCE_DIR/docs/install.md")
    [[ $manual =~ $statement ]] || die "docs/install.md no longer says: $statement"
    local stated_builder=${BASH_REMATCH[1]} stated=${BASH_REMATCH[2]}
    needed=$(objdump --private-headers ellfit-*/bin/ellfit ellfit-*/lib/libellfit.so |
        grep -oP 'GLIBC_\K[0-9.]+' | sort -V | tail -n 1)
    builder=$(getconf GNU_LIBC_VERSION | cut -d ' ' -f 2)
    echo "built on glibc $builder, the archive needs $needed; the manual says $stated"
    if [[ $builder == "$stated_builder" ]]; then
        [[ $needed == "$stated" ]]
    elif printf '%s\n' "$builder" "$stated_builder" | sort -CV; then
        printf '%s\n' "$needed" "$stated" | sort -CV
    else
        printf '%s\n' "$needed" "$builder" | sort -CV
    fi
}
