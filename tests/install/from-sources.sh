# shellcheck shell=bash
# Checks that compile the crate again, from a copy of the sources.

repository=$PWD/ellfit-install-test-$$
fetched=$PWD/build-fetch/_deps/ellfit-src
target_dir=$PWD/cargo-target
cargo_config=$PWD/.cargo/config.toml

prepare_sources() {
    mkdir "$target_dir"
    commit_sources "$repository"
    git -C "$repository" branch under-test

    # The dependencies are reused from a copy. Cargo goes by the times of files, so in a shared folder
    # it could later take this build for one of the checkout.
    cp -a "$(cargo_target_dir)/release" "$target_dir"

    # These checks are about which sources arrive and how they are built, so they spare the optimiser's
    # minute on the crate itself. They must still print the optimised program's numbers, to the last bit.
    mkdir .cargo
    printf '%s\n' '[profile.release.package.ellfit]' 'opt-level = 0' 'codegen-units = 4' >"$cargo_config"
}

# Runs a command that must compile the crate, and not just find it compiled.
compiling() {
    cargo clean --release --package ellfit --manifest-path "$repository/Cargo.toml" --target-dir "$target_dir"
    CARGO_TERM_COLOR=never "$@" 2>&1 | tee compile.log
    grep -q 'Compiling ellfit' compile.log
}

fetches() {
    compiling project_works c build-fetch -Dellfit_url="file://$repository" -Dellfit_tag=under-test \
        -DELLFIT_CARGO_TARGET_DIR="$target_dir"
    exports_only_the_api "$(<build-fetch/static-library.txt)"
}

# adds_subdirectory PROJECT [CMAKE_OPTION...]
adds_subdirectory() {
    project_works "$1" "subdirectory $1" -Dellfit_sources="$fetched" -DELLFIT_CARGO_TARGET_DIR="$target_dir" \
        "${@:2}"
}

# This machine's own target is the only one that every Rust has, but the build takes the same route for
# any other: cargo gets --target, and links with the toolchain's compiler. It has a cargo folder of its
# own, since another linker would make the shared one's dependencies stale.
cross_builds() {
    local target
    target=$(rustc --print host-tuple)
    # shellcheck disable=SC2016
    printf '%s\n' '#!/bin/sh' 'echo "$*" >>"$0.log"' 'exec cc "$@"' >"cross cc"
    chmod +x "cross cc"
    cmake -Werror=dev -S "$fetched" -B build-cross -DCMAKE_SYSTEM_NAME=Linux \
        -DCMAKE_SYSTEM_PROCESSOR="$(uname -m)" -DCMAKE_C_COMPILER="$PWD/cross cc" -DCMAKE_SYSROOT=/ \
        -DELLFIT_RUST_TARGET="$target"
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 cmake --build build-cross
    cmake --install build-cross --prefix crossed
    cmp crossed/bin/ellfit "build-cross/cargo/$target/release/ellfit"
    grep -q -e '^--sysroot=/ .*libellfit\.so' "cross cc.log"
    program_gives_the_fit crossed/bin/ellfit
    exports_only_the_api crossed/lib/libellfit.a
    notices_are_complete crossed
}

sources_are_untouched() {
    git -C "$fetched" status --porcelain --ignored >changes
    diff /dev/null changes
}

# cargo_installs ROOT SOURCE_OPTION...
cargo_installs() {
    compiling cargo install --locked --config "$cargo_config" --target-dir "$target_dir" --root "$@"
    program_gives_the_fit "$1/bin/ellfit"
}

cargo_installs_from_git() {
    # Cargo would keep its clone of this passing URL for good.
    trap 'rm -rf "${CARGO_HOME:-$HOME/.cargo}"/git/{db,checkouts}/"${repository##*/}"-*' EXIT
    cargo_installs from-git --git "file://$repository" ellfit
}

cargo_installs_package() {
    cargo package --locked --no-verify --manifest-path "$repository/Cargo.toml" --target-dir "$target_dir"
    tar -xzf "$target_dir/package/ellfit-$1.crate"
    cargo_installs from-package --path "ellfit-$1"
}
