#include "core/driver/lighting.h"

#include <cmath>

namespace cosetscope::driver {

Lighting lightingOf(const Scheme &scheme, const Episode &episode, double progress)
{
    using Kind = Episode::Kind;
    const CycleTrace &trace = episode.trace;
    const std::size_t length = trace.letters.size();
    const double stop = episode.kind == Kind::Definition ? 0 : episode.kind == Kind::Merge ? 0.35 : 0.7;
    const auto front = static_cast<double>(trace.gapBegin);
    const auto back = static_cast<double>(length - trace.gapEnd);
    const double travelled = std::max(front, back) * (progress >= stop ? 1 : progress / stop);
    Lighting lit{std::min(travelled, front),
                 std::min(travelled, back),
                 std::clamp((progress - stop) / (1 - stop), 0.0, 1.0),
                 std::vector<bool>(length),
                 {}};
    for (std::size_t letter = 0; static_cast<double>(letter) < lit.front; ++letter) {
        lit.letters[letter] = true;
        lit.cells.insert({trace.cosets[letter], trace.letters[letter]});
    }
    for (std::size_t passed = 0; static_cast<double>(passed) < lit.back; ++passed) {
        const std::size_t letter = length - 1 - passed;
        lit.letters[letter] = true;
        lit.cells.insert({trace.cosets[letter + 1], scheme.inverse(trace.letters[letter])});
    }
    return lit;
}

Seconds durationOf(const Episode &episode)
{
    switch (episode.kind) {
    case Episode::Kind::Definition: return Seconds(episode.isFromPreferredList ? 0.7 : 0.35);
    case Episode::Kind::Gap:
    case Episode::Kind::Deduction: return Seconds(1.4);
    case Episode::Kind::Coincidence:
    case Episode::Kind::Merge: return Seconds(1.7);
    case Episode::Kind::Other: break;
    }
    return Seconds(0.3);
}

std::optional<CycleLine> lineOf(const Scheme &scheme, const RelatorTables &tables, const Episode &episode)
{
    if (!episode.narration.cycle || episode.trace.letters.empty())
        return std::nullopt;
    const PathSource &source = scheme.source(episode.narration.cycle->path);
    const auto word = std::find_if(tables.words.begin(), tables.words.end(),
                                   [&](PathId any) { return scheme.source(any).word == source.word; });
    const std::size_t length = episode.trace.letters.size();
    const Coset row = episode.trace.cosets[(length - source.offset) % length];
    if (word == tables.words.end() || row == Coset::None)
        return std::nullopt;
    return CycleLine{static_cast<std::size_t>(word - tables.words.begin()), row, source.inverted};
}

} // namespace cosetscope::driver
