#include "core/engine/wave.h"

#include "core/engine/detail/threadpool.h"
#include "core/engine/detail/wavethreads.h"
#include "core/engine/detail/wavewalk.h"
#include "core/engine/scan.h"
#include "core/platform/platform.h"

namespace cosetscope {
namespace {

using detail::WavePart;

std::atomic<unsigned> &waveThreads()
{
    static std::atomic<unsigned> threads = platform::availableCores();
    return threads;
}

std::atomic<unsigned> busyCores = 0;

/// The calling thread, and the cores that no other run is using.
unsigned threadsToSpare()
{
    const unsigned allowed = waveThreads();
    const unsigned others = std::max(busyCores.load(), 1U) - 1;
    return allowed > others ? allowed - others : 1;
}

/// The first paths, up to the one that brings them to so many letters.
std::span<const Path> firstLetters(std::span<const Path> paths, std::size_t letters)
{
    std::size_t count = 0;
    for (std::size_t taken = 0; count < paths.size() && taken < letters; ++count)
        taken += paths[count].length;
    return paths.first(count);
}

/// A few entries are scanned faster one by one, since each scan then stops at its first hole.
void walkSingly(const Scheme &scheme, const CosetTable &table, std::span<const Path> rotations,
                WavePart &part)
{
    for (const Row row : part.rows) {
        if (!table.isAlive(row) || table.at(row, part.column) == Row::None)
            continue;
        for (const Path &path : rotations) {
            const Scan ends =
                extendBack(part.cells, path,
                           extendFront(part.cells, path, {table.at(row, part.column), row, 1}, path.length));
            if (ends.hasConsequence(path)) {
                // Ends that meet are told as the last letter that the front followed.
                const bool hasMet = ends.gap(path) == 0;
                const std::uint32_t letter = ends.frontLetters - (hasMet ? 1 : 0);
                part.findings.push_back(
                    {row, hasMet ? table.at(ends.front, scheme.inverse(path.forward[letter])) : ends.front,
                     ends.back, path.id, letter});
            } else if (part.notesGaps && ends.gap(path) == gapOfLengthOne) {
                part.gaps.push_back({ends.back, ends.backColumn(path)});
            }
        }
    }
}

} // namespace

unsigned detail::allowedWaveThreads()
{
    return waveThreads();
}

detail::BusyCore::BusyCore()
{
    ++busyCores;
}

detail::BusyCore::~BusyCore()
{
    --busyCores;
}

void setWaveThreads(unsigned threads)
{
    waveThreads() = threads;
}

std::size_t scanWave(const Scheme &scheme, const CosetTable &table, bool notesGaps, WaveState &state)
{
    constexpr std::size_t mostParts = 16;
    constexpr std::size_t mostLetters = 16 << 20;
    constexpr std::size_t fewestTogether = 4;
    constexpr std::size_t fewestShared = 64;
    static detail::ThreadPool pool;
    thread_local std::array<WavePart, mostParts> ownParts;
    const std::span<WavePart> parts = ownParts;

    const detail::WavePlan &plan = scheme.wavePlan(state.takenColumn);
    const std::size_t count = std::min(
        {state.taken.size() - state.scanned, mostParts * plan.width, mostLetters / (plan.letters + 1) + 1});
    const std::span<const Path> rotationsLeft = scheme.rotations(state.takenColumn).subspan(state.rotation);
    const std::span<const Path> rotations =
        plan.letters > mostLetters ? firstLetters(rotationsLeft, mostLetters) : rotationsLeft;
    // Parts come in pairs of about one size, which two threads finish together.
    const std::size_t pairs = (count + 2 * plan.width - 1) / (2 * plan.width);
    const std::size_t size =
        count < std::min(fewestShared, plan.width) ? count : (count + 16 * pairs - 1) / (16 * pairs) * 8;
    const auto pieces = static_cast<std::uint32_t>((count + size - 1) / size);
    const std::span<const Row> rows = std::span(state.taken).subspan(state.scanned, count);
    for (std::size_t index = 0; index < pieces; ++index) {
        WavePart &part = parts[index];
        part.plan = &plan;
        part.cells = table.cells();
        part.column = state.takenColumn;
        part.notesGaps = notesGaps;
        part.rows = rows.subspan(index * size, std::min(size, count - index * size));
        part.findings.clear();
        part.gaps.clear();
    }
    std::atomic<bool> isOutOfMemory = false;
    const auto walk = [&](std::uint32_t index) {
        try {
            if (count < fewestTogether || plan.branches.empty())
                walkSingly(scheme, table, rotations, parts[index]);
            else
                detail::walkTogether(parts[index]);
        } catch (const std::bad_alloc &) {
            isOutOfMemory = true;
        }
    };
    pool.run(pieces, threadsToSpare(), std::cref(walk));
    if (isOutOfMemory)
        throw std::bad_alloc();
    for (const WavePart &part : parts.first(pieces)) {
        state.findings.insert(state.findings.end(), part.findings.begin(), part.findings.end());
        for (const auto [row, column] : part.gaps)
            state.gaps[number(column)].push_back(row);
    }
    state.rotation = rotations.size() < rotationsLeft.size() ? state.rotation + rotations.size() : 0;
    if (state.rotation > 0)
        return 0;
    state.scanned += count;
    return count;
}

} // namespace cosetscope
