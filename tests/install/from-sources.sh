# shellcheck shell=bash
# Checks that compile the crate again, from a copy of the sources.

repository=$PWD/ellfit-install-test-$$
fetched=$PWD/build-fetch/_deps/ellfit-src
target_dir=$PWD/cargo-target

prepare_sources() {
    mkdir "$repository" "$target_dir"
    project_files | tar -C "$ELLFIT_SOURCE_DIR" --null -T - -c | tar -C "$repository" -x
    git -C "$repository" -c init.defaultBranch=main init --quiet
    git -C "$repository" add --all
    git -C "$repository" -c user.name=test -c user.email=test@example.invalid -c commit.gpgSign=false \
        commit --quiet --no-verify --message "The sources under test"
    git -C "$repository" branch under-test

    # The dependencies are reused from a copy. Cargo goes by the times of files, so in a shared folder
    # it could later take this build for one of the checkout.
    cp -a "$(cargo_target_dir)/release" "$target_dir"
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
}

# adds_subdirectory PROJECT [CMAKE_OPTION...]
adds_subdirectory() {
    project_works "$1" "subdirectory $1" -Dellfit_sources="$fetched" -DELLFIT_CARGO_TARGET_DIR="$target_dir" \
        "${@:2}"
}

sources_are_untouched() {
    git -C "$fetched" status --porcelain --ignored >changes
    diff /dev/null changes
}

# cargo_installs ROOT SOURCE_OPTION...
cargo_installs() {
    compiling cargo install --locked --target-dir "$target_dir" --root "$@"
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
