# shellcheck shell=bash
# Building the package, and installing it in fresh virtual environments.
# shellcheck disable=SC2154  # tools, site and table are the suite's

repository=$PWD/repository
target_dir=$PWD/cargo-target

# It shares the checkout's cargo folder, where the crate is compiled already.
build_wheel() {
    "$tools/python" -m build --wheel --no-isolation --outdir built "$ELLFIT_SOURCE_DIR" \
        --config-setting "cmake.define.ELLFIT_CARGO_TARGET_DIR=$(cargo_target_dir)"
}

is_manylinux() {
    PATH=$tools:$PATH auditwheel repair --wheel-dir repaired built/*.whl
    [[ $(wheel) == *-py3-none-manylinux* ]]
    "$tools/python" -m pip install --quiet --no-deps --target "$site" "$(wheel)"
}

wheel() {
    echo "$PWD"/repaired/*.whl
}

# without_cargo COMMAND...: on a PATH with the system's programs but for Rust's.
without_cargo() {
    local folder=$PWD/path-without-cargo
    if [[ ! -d $folder ]]; then
        cp -as /usr/bin/ "$folder"
        rm -f "$folder"/{cargo,rust}*
    fi
    env -u CARGO_HOME PATH="$folder" "$@"
}

# Reads a center and semi-axes, which must be those that the suites' own installation finds for the table.
gives_the_fit() {
    python3 "$ELLFIT_SOURCE_DIR/tests/install/same_numbers.py" <("$ELLFIT_PREFIX/bin/ellfit" fit --json "$table")
}

# A virtual environment without pip is made in an instant, and the pinned pip can fill it.
new_environment() {
    "$1" -m venv --clear --without-pip fresh
}

fresh_environment_fits() {
    without_cargo fresh/bin/python -c 'import sys, ellfit
result = ellfit.fit(ellfit.read(sys.argv[1]))
print(*result.center.tolist(), *result.semi_axes.tolist())' "$table" | gives_the_fit
    diff <(fresh/bin/ellfit fit "$table") <(fresh/bin/python -m ellfit fit "$table")
    fresh/bin/ellfit --version
}

# installs PYTHON PIP_ARGUMENT...
installs() {
    new_environment "$1"
    without_cargo "$tools/python" -m pip --python fresh/bin/python install --quiet --no-compile "${@:2}"
    fresh_environment_fits
}

prepare_sources() {
    commit_sources "$repository"
    # Cargo goes by the times of files, so in a shared folder it could take these builds for the checkout's.
    mkdir "$target_dir"
    cp -a "$(cargo_target_dir)/release" "$target_dir"
    cargo clean --quiet --release --package ellfit --manifest-path "$repository/Cargo.toml" --target-dir "$target_dir"
    # These checks are about which sources arrive, so they spare the optimiser's minutes. pip builds below
    # TMPDIR, from where cargo finds these settings.
    mkdir .cargo tmp
    printf '%s\n' '[profile.release.package.ellfit]' 'opt-level = 0' 'codegen-units = 4' >.cargo/config.toml
}

# installs_from_source PYTHON SOURCE
installs_from_source() {
    new_environment "$1"
    TMPDIR=$PWD/tmp "$tools/python" -m pip --python fresh/bin/python install --quiet --no-compile "$2" \
        --config-settings "cmake.define.ELLFIT_CARGO_TARGET_DIR=$target_dir"
    fresh_environment_fits
}

sdist_installs() {
    "$tools/python" -m build --sdist --no-isolation --outdir sdist "$repository"
    installs_from_source "$1" sdist/ellfit-*.tar.gz
}
