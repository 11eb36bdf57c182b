# shellcheck shell=bash
# Runs named jobs, a few at a time. Each job's output is printed in one piece when it ends, or as it
# comes if only one runs at a time.

# By name: "ok" or "FAILED", and the time taken, for each job that has ended.
declare -A job_outcomes=() job_seconds=()
# By name: the process group of each job that is running.
declare -A running_jobs=()

# prepare_jobs COUNT LOG_DIR
prepare_jobs() {
    job_slots=$1 job_logs=$2
    mkdir "$job_logs"
    # A job reports its end on this pipe.
    mkfifo "$job_logs/ended"
    exec {ended_jobs}<>"$job_logs/ended"
    trap stop_jobs EXIT
}

# start_job NAME COMMAND...
# Waits for a free slot first. As with `check`, never call it under `if`, `&&` or `||`.
start_job() {
    while ((${#running_jobs[@]} >= job_slots)); do
        collect_job
    done
    if ((job_slots == 1)); then
        printf '\n=== %s\n' "$1"
    else
        echo "--- $1 has started"
    fi
    # A process group of its own lets a job be stopped whole, and leaves its signals as they are:
    # without one, bash would have it ignore SIGINT.
    set -m
    run_job "$@" </dev/null &
    set +m
    running_jobs[$1]=$!
}

run_job() {
    local start=$SECONDS status
    ((job_slots == 1)) || exec >"$job_logs/$1" 2>&1
    set +e
    (
        set -e
        "${@:2}"
    ) {ended_jobs}>&-
    status=$?
    echo "$1 $status $((SECONDS - start))" >&"$ended_jobs"
}

# Waits for any one job to end.
collect_job() {
    local name status seconds
    read -r -u "$ended_jobs" name status seconds
    wait "${running_jobs[$name]}"
    unset "running_jobs[$name]"
    job_seconds[$name]=$seconds
    job_outcomes[$name]=FAILED
    ((status != 0)) || job_outcomes[$name]=ok
    if ((job_slots > 1)); then
        printf '\n=== %s: %s, %d s\n' "$name" "${job_outcomes[$name]}" "${job_seconds[$name]}"
        cat "$job_logs/$name"
        echo
    fi
}

wait_for_job() {
    while [[ -n ${running_jobs[$1]:-} ]]; do
        collect_job
    done
}

wait_for_all_jobs() {
    while ((${#running_jobs[@]} > 0)); do
        collect_job
    done
}

# After an interrupt or an error. What a job has printed so far may show where it hung.
stop_jobs() {
    local name
    for name in "${!running_jobs[@]}"; do
        kill -- "-${running_jobs[$name]}" 2>/dev/null || true
        if ((job_slots > 1)); then
            printf '\n=== %s: stopped\n' "$name"
            cat "$job_logs/$name"
        fi
    done
}
