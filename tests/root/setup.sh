# shellcheck shell=bash
# Puts the pinned ROOT on the PATH, and sets root_flags for compiling and linking against it.

# shellcheck source=tests/cpp/build.sh
source "$ELLFIT_SOURCE_DIR/tests/cpp/build.sh"

root_venv=$(pinned_venv root "$ELLFIT_SOURCE_DIR/tests/root/requirements.txt")
root_dir=$("$root_venv/bin/python" -c 'import sysconfig; print(sysconfig.get_path("platlib"))')/ROOT

export PATH=$root_venv/bin:$PATH
export ROOT_INCLUDE_PATH=$ELLFIT_PREFIX/include
export PYTHONWARNINGS=ignore # the wheel announces on every start that it is experimental
export PYTHONDONTWRITEBYTECODE=1

# The wheel's root-config points at a folder that does not exist.
# shellcheck disable=SC2034
root_flags=(
    -isystem "$root_dir/include" -L "$root_dir/lib"
    "-Wl,-rpath,$root_dir/lib" "-Wl,-rpath-link,$root_dir/../root.libs"
    -l{Core,Imt,RIO,Hist,Graf,Gpad,Tree,TreePlayer,Matrix,MathCore,ROOTVecOps,ROOTDataFrame,ROOTNTuple}
)

# macro 'FILE.C(ARGUMENTS)'
# ROOT reports many errors without failing, so any that it prints count too. A fit's warnings are data.
macro() {
    root -l -b -q "$1" 2>&1 | tee output
    if grep -v '^Warning in <ellfit>' output | grep -iE 'error[: <]|warning[: ]'; then
        die "ROOT complained"
    fi
}

# Enters a new, empty folder, since Cling would find missing symbols in any library in the current one.
enter_empty_folder() {
    cd "$(mktemp -d "$PWD/empty.XXX")" || exit
}
