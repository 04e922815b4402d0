#!/usr/bin/env bash
# Remakes docs/pictures with the program itself. "./dev docs" builds it and calls this.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

picture() {
    local name=$1
    shift
    timeout 120 build/release/bin/cosetscope "$@" --size 1280x720 --screenshot "docs/pictures/$name.png"
}

picture window resources/examples/q8.pres --theme light --strategy textbook --step 15
picture by-hand resources/examples/f27-cyclic.pres --theme light --layout experiment --step 300
picture watching resources/examples/order-84.pres --theme dark --layout watch --step 580000
picture lesson --lesson 1 --theme light
timeout 120 build/release/bin/cosetscope resources/examples/a5.pres --step end --theme light \
    --figure graph=docs/pictures/a5.png

frames=$(mktemp -d)
trap 'rm -r "$frames"' EXIT
QT_QPA_PLATFORM=offscreen timeout 120 build/release/tools/cosetscope-film "$frames" a4-over-a 4 9 2>/dev/null
convert -delay 10 -loop 0 "$frames"/*.png -layers OptimizeFrame +dither -colors 128 docs/pictures/motion.gif
rm "$frames"/*.png
QT_QPA_PLATFORM=offscreen timeout 120 build/release/tools/cosetscope-film "$frames" t01-e1 proof 3 2>/dev/null
cp "$(find "$frames" -name '*.png' | sort | tail -n 1)" docs/pictures/proof.png
