#include "core/analysis/study.h"

#include "core/analysis/verifier.h"
#include "core/engine/presets.h"
#include "core/platform/platform.h"
#include "core/words/detail/csv.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <mutex>
#include <ostream>

namespace cosetscope {
namespace {

template <class Before>
std::optional<std::size_t> extreme(const Study &study, const std::function<bool(const Options &)> &among,
                                   Before before)
{
    const auto cost = [&](std::size_t index) {
        return std::pair(study.results[index]->total, study.results[index]->max);
    };
    std::optional<std::size_t> found;
    for (std::size_t index = 0; index < study.results.size(); ++index) {
        const bool counts = study.results[index] && study.results[index]->finished &&
                            (!among || among(study.trials[index].options));
        if (counts && (!found || before(cost(index), cost(*found))))
            found = index;
    }
    return found;
}

/// Equal for trials that must come out the same: a list that is off, or one more square in the subgroup.
std::pair<const Scheme *, std::string> identityOf(const Trial &trial)
{
    Options options = trial.options;
    if (!options.usesPreferredList()) {
        options.preferred = Preferred::None;
        options.fillFactor.reset();
    }
    options.relatorsInSubgroup =
        trial.scheme->relatorsAmongFirst(options.relatorsInSubgroup.value_or(UINT32_MAX));
    return {trial.scheme.get(), flagsFor(options)};
}

std::optional<TrialResult> runTrial(const Trial &trial, const Deadline &deadline)
{
    if (deadline.hasPassed())
        return std::nullopt;
    Enumerator enumerator(trial.scheme, trial.options);
    PhaseTimes times;
    enumerator.run(deadline, Step::Never, &times);
    if (enumerator.status() == Status::Running)
        return std::nullopt;
    const bool finished = enumerator.status() == Status::Complete;
    try {
        if (finished)
            requireVerified(enumerator, 1, deadline);
    } catch (const Stopped &) {
        return std::nullopt;
    }
    const Counters &counters = enumerator.counters();
    return TrialResult{finished, finished ? counters.active : 0, counters.max, counters.total, times.sum()};
}

} // namespace

std::optional<std::size_t> Study::best(const std::function<bool(const Options &)> &among) const
{
    return extreme(*this, among, std::less<>());
}

std::optional<std::size_t> Study::worst() const
{
    return extreme(*this, {}, std::greater<>());
}

std::optional<std::size_t> Study::bestWithDefaultList() const
{
    return best([](const Options &options) { return options.preferred == Preferred::QueueDropEarliest; });
}

std::size_t Study::unfinishedCount() const
{
    return std::count_if(results.begin(), results.end(),
                         [](const auto &result) { return result && !result->finished; });
}

unsigned threadsThatFit(unsigned threads, const Options &options, std::size_t columns, std::uint64_t memory)
{
    static const std::uint64_t available = platform::availableMemory();
    const std::uint64_t each = options.rowLimitFor(columns) * options.bytesPerRow(columns);
    const std::uint64_t room = std::min(available / 2, memory);
    return static_cast<unsigned>(std::clamp<std::uint64_t>(room / each, 1, std::max(threads, 1U)));
}

void runTrials(const std::vector<Trial> &trials, unsigned threads, const Limits &limits,
               const std::function<void(std::size_t, const TrialResult &)> &onResult)
{
    const Deadline &deadline = limits.deadline;
    std::map<std::pair<const Scheme *, std::string>, std::size_t> known;
    std::vector<std::vector<std::size_t>> alike;
    for (std::size_t index = 0; index < trials.size() && !deadline.hasPassed(); ++index) {
        const auto [entry, isNew] = known.emplace(identityOf(trials[index]), alike.size());
        if (isNew)
            alike.emplace_back();
        alike[entry->second].push_back(index);
        threads = threadsThatFit(threads, trials[index].options, trials[index].scheme->columnCount(),
                                 limits.memory);
    }
    std::mutex reporting;
    parallelFor(alike.size(), threads, [&](std::size_t job) {
        if (const std::optional<TrialResult> result = runTrial(trials[alike[job].front()], deadline)) {
            const std::scoped_lock lock(reporting);
            for (const std::size_t index : alike[job])
                onResult(index, *result);
        }
    });
}

void run(Study &study, unsigned threads, const Limits &limits)
{
    runTrials(study.trials, threads, limits,
              [&](std::size_t index, const TrialResult &result) { study.results[index] = result; });
}

void writeCsv(std::ostream &out, const Study &study)
{
    out << "row,column,method,relators_in_subgroup,preferred,list_length,fill_factor,status,index,max,total,"
           "seconds\n";
    for (std::size_t index = 0; index < study.trials.size(); ++index) {
        if (!study.results[index])
            continue;
        const auto &[scheme, options] = study.trials[index];
        const TrialResult &result = *study.results[index];
        out << fmt::format("{},{},{},{},{},{},{},{},{},{},{},{:.6f}\n",
                           detail::csvField(study.rows[index / study.columns.size()]),
                           detail::csvField(study.columns[index % study.columns.size()]),
                           nameOf(methodNames, options.method).key,
                           options.relatorsInSubgroup.value_or(scheme->presentation().relators.size()),
                           nameOf(preferredNames, options.preferred).key, options.listLength,
                           options.fillFactorFor(scheme->columnCount()),
                           result.finished ? "complete" : "incomplete",
                           result.finished ? fmt::to_string(result.index) : "", result.max, result.total,
                           result.time.count());
    }
}

} // namespace cosetscope
