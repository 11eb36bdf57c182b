# shellcheck shell=bash
# Builds for another processor or system, which must stop before they pack this machine's files.

configure_afresh() {
    cmake -S "$ELLFIT_SOURCE_DIR" -B "$(mktemp -d build-refused.XXX)" "$@"
}

mixed_processors_are_refused() {
    local other=aarch64
    [[ $(uname -m) != "$other" ]] || other=x86_64
    local cross=(-DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR="$other") target=$other-unknown-linux-gnu

    fails_with "cross build for $other, but cargo" configure_afresh "${cross[@]}"
    fails_with "cross build for $other, but cargo" configure_afresh "${cross[@]}" \
        -DELLFIT_RUST_TARGET="$(rustc --print host-tuple)"
    fails_with "Set CMAKE_C_COMPILER" configure_afresh "${cross[@]}" -DELLFIT_RUST_TARGET="$target"
    CARGO_BUILD_TARGET=$target fails_with "would build ellfit for $target" configure_afresh
}

macos_is_refused() {
    fails_with '"Other systems" in docs/install.md' configure_afresh -DCMAKE_SYSTEM_NAME=Darwin
    grep -qx '## Other systems' "$ELLFIT_SOURCE_DIR/docs/install.md"
}
