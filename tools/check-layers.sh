#!/usr/bin/env bash
# Linking catches a call across the layers, but not the use of a header alone. This does.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

status=0
# may_include FOLDER PATTERN: the folder's own headers and those that match are all that it may include.
may_include() {
    if grep -rnE '^#include "' "$1" | grep -vE "#include \"($1|$2)/"; then
        echo "$1 may include only from: $2" >&2
        status=1
    fi
}

may_include core/platform core/platform
may_include core/words core/words
may_include core/checker core/words
may_include core/engine 'core/(platform|words)'
for folder in notations analysis graph; do
    may_include "core/$folder" 'core/(platform|words|engine)'
done
may_include core/history 'core/(platform|words|engine|notations)'
may_include core/search 'core/(platform|words|engine|history|analysis)'
for folder in results examples; do
    may_include "core/$folder" 'core/(platform|words|engine|notations|analysis)'
done
may_include core/certificates 'core/(platform|words|engine|history|analysis|results|checker)'
may_include core/group 'core/(platform|words|engine|notations|history|analysis|results|certificates)'
may_include core/solve 'core/(platform|words|engine|notations|history|analysis|results|certificates|group)'
may_include core/teaching 'core/(platform|words|engine|notations|history|analysis|examples)'
may_include core/proofs 'core/(platform|words|engine|notations|history|analysis|results|certificates|group|search)'
may_include core/writeup 'core/(words|proofs)'
may_include core/collapse 'core/(platform|words|engine|history|analysis|group|solve|proofs|writeup)'
may_include core/driver 'core/(platform|words|engine|history|analysis|graph|collapse|group|proofs|writeup)'
may_include ui/kit core
may_include ui/model 'core|ui/kit'
for folder in ui/views/*; do
    may_include "$folder" 'core|ui/(kit|model)'
done
for folder in ui/features/*; do
    may_include "$folder" 'core|ui/(kit|model|views)'
done
may_include ui/shell 'core|ui'
if find ui -mindepth 1 -maxdepth 1 | grep -vE '^ui/(kit|model|views|features|shell|CMakeLists.txt)$'; then
    echo "ui holds only its five layers" >&2
    status=1
fi
if grep -rnE 'findChild(ren)?<[^>]*>\([^)]' ui app; then
    echo "Widgets are handed over, and never found by name" >&2
    status=1
fi
if grep -rnE '\b(race|raceUpTo|findFastest|raceSubgroups|searchForInfinity)\([^)]|core/analysis/(race|fastest)\.h' app ui; then
    echo "Only core/solve starts a race or a search for an infinite index" >&2
    status=1
fi
if grep -rnE '^#include <Q' core app/cli; then
    echo "core and the command line must not use Qt" >&2
    status=1
fi
if grep -rnE '__asm__|__builtin_|__attribute__|\[\[gnu::' core app ui | grep -v '^core/platform/compiler.h'; then
    echo "A compiler's extensions belong in core/platform/compiler.h" >&2
    status=1
fi
if grep -rn 'std::ranges::' core app/cli; then
    echo "core and the command line must build with libc++ 14, which has no algorithms on ranges" >&2
    status=1
fi
if grep -rnE 'launch::async|std::j?thread\b[^:]' core ui | grep -vE '^(core/platform/detail/thread\.h|ui/model/task\.)'; then
    echo "Threads start with platform::startThread in core, and as a Task in ui" >&2
    status=1
fi
exit $status
