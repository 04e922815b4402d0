#!/usr/bin/env bash
# Remakes docs/pictures with the program itself. "./dev docs" builds it and calls this.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

picture() {
    local name=$1 example=$2
    shift 2
    timeout 120 build/release/bin/cosetscope "resources/examples/$example.pres" --size 1280x720 "$@" \
        --screenshot "docs/pictures/$name.png"
}

picture window cavicchioli --theme light --step 37
