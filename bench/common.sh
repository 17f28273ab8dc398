# shellcheck shell=bash disable=SC2034,SC2119
# What the benchmarks share. ROUNDS and RUN_SECONDS set the effort.
# shellcheck source=scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../scripts/common.sh"
export LC_ALL=C

rounds=${ROUNDS:-9}
seconds=${RUN_SECONDS:-0.15}
fixedgl=${FIXEDGL:-$target/release/fixedgl}

make_scratch
start_x_server

on_mesa() { env "$@"; }
on_fixedgl() { env "${core_only[@]}" "$fixedgl" run "$@"; }

frame_ms() { "$@" | sed -n 's/^frame ms: //p' | grep . || fail "no time from: $*"; }

# median_round COMMAND...: of several runs that each print two times, the one with the median ratio, as
# "ratio first second". A machine changes speed from second to second, so only runs side by side compare.
median_round() {
    local round
    for ((round = 0; round < rounds; round++)); do
        "$@" || exit
    done | awk '{ print $1 / $2, $0 }' | sort -g | sed -n "$((rounds / 2 + 1))p"
}

# on_both MEASURE COMMAND...: its time on Mesa, and on fixedgl.
on_both() {
    local measure=$1 mesa ours
    shift
    mesa=$("$measure" on_mesa "$@") && ours=$("$measure" on_fixedgl "$@") && echo "$mesa $ours"
}
