# shellcheck shell=bash
# Functions for suites: source "$ELLFIT_SOURCE_DIR/tests/harness/suite.sh"

failed_checks=0

die() {
    echo "error: $*" >&2
    exit 1
}

# check DESCRIPTION COMMAND...
# Runs the command or function in a subshell that stops at its first failure, and shows its output
# only if it fails. Later checks still run; end the suite with `finish`. Never call it under `if`,
# `&&` or `||`, where bash would ignore a function's failures.
check() {
    local description=$1 start=$SECONDS log status
    shift
    log=$(mktemp)
    set +e
    (
        set -e
        shopt -s inherit_errexit
        "$@"
    ) >"$log" 2>&1
    status=$?
    set -e
    if ((status == 0)); then
        echo "ok      $description ($((SECONDS - start)) s)"
    else
        cat "$log"
        echo "FAILED  $description (exit status $status)"
        failed_checks=$((failed_checks + 1))
    fi
    rm "$log"
}

finish() {
    ((failed_checks == 0)) || die "checks that failed: $failed_checks"
}

# pinned_venv NAME REQUIREMENTS_FILE
# Prints the folder of a virtual environment with those packages. It is made in the cache, once for
# each content of the file.
pinned_venv() {
    local venv
    venv=$ELLFIT_CACHE/$1-$({ python3 --version && cat "$2"; } | sha256sum | cut -c 1-12)
    mkdir -p "$ELLFIT_CACHE"
    (
        flock 9
        # A virtual environment does not survive a move, so the mark records where it was made.
        grep -sqxF "$venv" "$venv/complete" || {
            python3 -m venv --clear "$venv" &&
                "$venv/bin/python" -m pip install --quiet --requirement "$2" &&
                echo "$venv" >"$venv/complete"
        }
    ) 9>"$venv.lock" >&2 || return
    echo "$venv"
}

# The folder that `cargo build` uses in the checkout. Builds that share it compile the crate once.
cargo_target_dir() {
    realpath -m "${CARGO_TARGET_DIR:-$ELLFIT_SOURCE_DIR/target}"
}

# The benchmark and the fuzz targets are crates of their own, with mostly the same dependencies. Their
# tests build them in one folder, and without the debugger's tables, which no test reads.
share_tool_builds() {
    CARGO_TARGET_DIR=$(cargo_target_dir)/tools
    export CARGO_TARGET_DIR CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0
}

# Prints the project's files that match the given git patterns, each followed by a NUL, relative to
# the checkout. Files that are not yet committed count, and ignored ones do not.
project_files() (
    cd "$ELLFIT_SOURCE_DIR" || exit
    if [[ ! -e .git ]]; then
        # An unpacked source archive has no repository, so git gets an empty one.
        export GIT_WORK_TREE=$PWD GIT_DIR
        GIT_DIR=$(mktemp -d)
        trap 'rm -rf "$GIT_DIR"' EXIT
        git init --quiet
    fi
    git ls-files -z --cached --others --exclude-standard -- "$@" | while IFS= read -r -d '' file; do
        [[ ! -f $file ]] || printf '%s\0' "$file"
    done
)

# commit_sources FOLDER: makes a git repository there, with the project's files as they are now.
commit_sources() {
    mkdir "$1"
    project_files . | tar -C "$ELLFIT_SOURCE_DIR" --null -T - -c | tar -C "$1" -x
    git -C "$1" -c init.defaultBranch=main init --quiet
    git -C "$1" add --all
    git -C "$1" -c user.name=test -c user.email=test@example.invalid -c commit.gpgSign=false \
        commit --quiet --no-verify --message "The sources under test"
}
