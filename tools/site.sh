#!/usr/bin/env bash
# Writes the built-in lessons as web pages, with an index, into build/site. "./dev docs" calls it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
site=build/site
mkdir -p "$site"

{
    cat <<HTML
<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Lessons on coset enumeration</title>
<style>
$(cat resources/web/page.css)
body { max-width: 42rem; }
li { margin: 0.5rem 0; }
a { color: var(--accent); }
</style>
<h1>Lessons on coset enumeration</h1>
<p>The Todd-Coxeter method, a step at a time. Begin with the first two, and then take the eighth to the tenth.
The rest are on strategies, and are best followed in CosetScope, which drew these pages.</p>
<ol>
HTML
    for ((number = 1; ; ++number)); do
        lesson=resources/lessons/$number.lesson
        [[ -f $lesson ]] || break
        timeout 120 build/release/bin/cosetscope --lesson "$number" --theme light --figure "page=$site/lesson-$number.html"
        title=$(sed -n '/^title: */{s///; s/&/\&amp;/g; s/</\&lt;/g; p; q}' "$lesson")
        echo "<li><a href=\"lesson-$number.html\">$title</a></li>"
    done
    echo '</ol>'
} >"$site/index.html"
