#!/usr/bin/env bash
# Runs each fuzzer for so many seconds, on so many at once. Findings and corpora stay in build/fuzz.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

fuzz() {
    local name=${1##*/fuzz-} seeds=()
    local corpus=build/fuzz/corpus/$name
    case $name in
    experiment) seeds=(tests/history/*.cosets) ;;
    definitions) seeds=(resources/examples/f27-cyclic.defs) ;;
    *) seeds=(tests/notations/samples/*) ;;
    esac
    mkdir -p "$corpus"
    cp "${seeds[@]}" "$corpus"
    if "$1" "$corpus" -max_total_time="$seconds" -max_len=3000 -timeout=60 -artifact_prefix="build/fuzz/$name-" \
        >"build/fuzz/$name.log" 2>&1; then
        echo "$name: $(tail -n 1 "build/fuzz/$name.log")"
    else
        echo "$name: a finding; see build/fuzz/$name.log"
        return 1
    fi
}

export seconds=$1
export -f fuzz
# shellcheck disable=SC2016 # the inner shell expands it
printf '%s\0' build/fuzz/bin/fuzz-* | xargs -0 -n 1 -P "$2" bash -c 'fuzz "$0"'
