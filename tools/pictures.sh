#!/usr/bin/env bash
# Remakes docs/pictures with the program itself. "./dev docs" builds it and calls this.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

picture() {
    local name=$1
    shift
    timeout 120 build/release/bin/cosetscope "$@" --size 1280x720 --screenshot "docs/pictures/$name.png"
}

picture window resources/examples/cavicchioli.pres --theme light --step 27
picture by-hand tests/history/version-1.cosets --theme light --layout experiment --step 31
picture watching resources/examples/collapse-157464.pres --strategy hlt --order given --theme dark \
    --layout watch --step 30000000
picture lesson --lesson 1 --theme light
timeout 120 build/release/bin/cosetscope resources/examples/a5.pres --step end --theme light \
    --figure graph=docs/pictures/a5.png
