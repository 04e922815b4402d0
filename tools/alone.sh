#!/usr/bin/env bash
# The compiler's launcher for "./dev alone". Its arguments are the compiler's command, which ends in "-o OBJECT -c SOURCE".
#
# A file by itself spends most of its time on the few large headers that most files include. So the largest of those that
# this file includes in any case is precompiled. The file then sees no more than it would have seen, and a missing include
# is still an error.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
large_headers=(tests/support/user.h tests/support/checks.h ui/model/framepanel.h ui/model/model.h ui/model/frame.h
    ui/kit/text.h core/history/timeline.h core/engine/enumerator.h core/engine/scheme.h core/words/limits.h
    core/words/sourcetext.h core/words/presentation.h)

compiler=$1
source=${!#}
# Lists the project's headers that a file includes, directly or not.
headers_of() {
    "$compiler" -x c++ -std=c++20 -MM -MG -nostdinc -I "$root" "$1" 2>/dev/null | grep -o "$root/[^ ]*\.h"
}

# A file's own header comes first in it, and must not be helped by what the file includes later.
first=${source%.cpp}.h
[[ -f $first ]] || first=$source
included=$(headers_of "$first" || true)
for header in "${large_headers[@]}"; do
    grep -qxF "$root/$header" <<<"$included" || continue

    # The header is precompiled with this file's flags, less those that name its own outputs and moc's folder.
    flags=()
    for argument in "${@:2}"; do
        [[ $argument != -MD ]] || break
        [[ $argument == -I*_autogen/include ]] || flags+=("$argument")
    done
    key=$({ echo "${flags[*]}" && headers_of "$root/$header" | xargs cat; } | cksum)
    precompiled=$PWD/precompiled/${header//\//-}/${key%% *}.h
    mkdir -p "$(dirname "$precompiled")"
    (
        flock 9
        [[ ! -f $precompiled.gch ]] || exit 0
        echo "#include \"$header\"" >"$precompiled"
        "$compiler" "${flags[@]}" -x c++-header "$precompiled" -o "$precompiled.part"
        mv "$precompiled.part" "$precompiled.gch"
    ) 9>"$precompiled.lock"
    set -- "$compiler" -include "$precompiled" -fpch-deps "${@:2}"
    break
done

# A test is never compiled in a batch, so its code would be the same as in any other build, and is not generated again.
if [[ $source == "$root"/tests/* ]]; then
    "$@" -fsyntax-only
    exec touch "${@: -3:1}"
fi
exec "$@"
