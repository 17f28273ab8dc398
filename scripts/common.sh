# shellcheck shell=bash disable=SC2034
# What the scripts share. Source it; it moves to the root of the repository.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

cargo=${CARGO:-cargo}
target=$(realpath -m "${CARGO_TARGET_DIR:-target}")
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

# With these, Mesa gives only a forward-compatible 3.3 core profile.
core_only=(MESA_GL_VERSION_OVERRIDE=3.3FC MESA_GLSL_VERSION_OVERRIDE=330)

fail() {
    echo "${0##*/}: $*" >&2
    exit 1
}

# Sets $scratch to a folder that goes when the script ends, as does any X server of ours.
make_scratch() {
    scratch=$(mktemp -d)
    trap '[ -z "${x_server:-}" ] || { kill "$x_server"; wait "$x_server"; } || true; rm -rf "$scratch"' EXIT
}

# Points DISPLAY at a private X server. Call make_scratch first. With $screen_folder set, the screen is a file there.
start_x_server() {
    mkfifo "$scratch/display"
    Xvfb -displayfd 1 -screen 0 1600x1200x24 -nolisten tcp -noreset ${screen_folder:+-fbdir "$screen_folder"} >"$scratch/display" 2>/dev/null &
    x_server=$!
    read -r number <"$scratch/display" || fail "Xvfb did not start"
    export DISPLAY=":$number"
    unset WAYLAND_DISPLAY
}
