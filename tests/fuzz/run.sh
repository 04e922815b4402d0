#!/usr/bin/env bash
# run.sh SECONDS AT_ONCE [READER...] fuzzes those readers, or all. Findings and corpora stay in build/fuzz.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

fuzz() {
    local name=$1 program=$1 seeds=()
    local corpus=build/fuzz/corpus/$name
    case $name in
    experiment) seeds=(tests/history/*.cosets) ;;
    definitions) seeds=(resources/examples/f27-cyclic.defs) ;;
    certificate) seeds=(tests/fuzz/certificates/*) ;;
    lesson) seeds=(resources/lessons/* tests/web/class.lesson) ;;
    work) seeds=(tests/fuzz/sample.work) ;;
    *) program=notation seeds=(tests/notations/samples/*) ;;
    esac
    mkdir -p "$corpus"
    cp "${seeds[@]}" "$corpus"
    if [[ $name == plain || $name == latex ]]; then
        cut -s -f 2 tests/notations/sentences.txt | split -l 1 - "$corpus/sentence-"
    fi
    if NOTATION=$name "build/fuzz/bin/fuzz-$program" "$corpus" -max_total_time="$seconds" -max_len=3000 \
        -timeout=60 -artifact_prefix="build/fuzz/$name-" >"build/fuzz/$name.log" 2>&1; then
        echo "$name: $(tail -n 1 "build/fuzz/$name.log")"
    else
        echo "$name: a finding; see build/fuzz/$name.log"
        return 1
    fi
}

export seconds=$1
at_once=$2
shift 2
(($#)) || set -- pres plain latex gap magma sage sympy oscar kbmag snappy ace experiment definitions lesson work certificate
export -f fuzz
# shellcheck disable=SC2016 # the inner shell expands it
printf '%s\0' "$@" | xargs -0 -n 1 -P "$at_once" bash -c 'fuzz "$0"'
