#pragma once

#include "core/collapse/spread.h"
#include "core/collapse/trial.h"
#include "core/proofs/proof.h"

// The answer to "Why so late?": changes with which a run would have finished sooner.
namespace cosetscope {

/// A change that helps. Its total has been measured by enumerating.
struct Remedy : MeasuredRun {
    TrialChange change;
    /// For a relation from the collapse, the place of its coincidence among the causes, and which of that
    /// one's deaths showed it.
    std::optional<std::size_t> cause = {};
    Count death = 1;
    /// For a lemma, its place among the steps of the proof. A stair adds all the steps up to this one.
    std::optional<std::size_t> lemma = {};
    /// Whether its last relation only restates the answer. Only the last stair can.
    bool isConclusion = false;
};

/// A proof, and how the total falls as its lemmas are added to the relators one after another.
struct Staircase {
    proofs::Claim claim;
    proofs::Proof proof;
    /// Each has at most half the total of the one before, except perhaps the last.
    std::vector<Remedy> stairs = {};
    /// The lemma that helps most by itself, of those that do not restate the answer.
    std::optional<Remedy> bestLemma = {};
};

struct Remedies {
    enum class Stage : std::uint8_t { Measuring, Proving, Done };

    /// The run's question and total.
    SharedScheme scheme;
    Count total = 1;
    Stage stage = Stage::Measuring;
    /// Relations that the run found late, and that hold in G: the first that helps from the coincidence that
    /// mattered, one from an earlier coincidence, and two from the finished table.
    std::vector<Remedy> relations = {};
    /// A cyclic subgroup, if the run's is trivial.
    std::optional<Remedy> subgroup = {};
    std::optional<Remedy> strategy = {};
    std::optional<Staircase> staircase = {};
    /// The relators that gave no deduction or coincidence up to the end of the collapse, once that is known.
    std::optional<std::vector<std::size_t>> unusedRelators = {};
    /// Whether the memory limit ruled out some of the search.
    bool isShortOfMemory = false;
};

struct RemedySearch {
    /// The run's largest collapse, and its total at the frontier.
    CollapseOfRun run;
    Count total = 1;
    /// How long to look for a proof, and how much of that may go on shortening it.
    Seconds proving{20};
    Seconds shortening{3};
    /// Is called from the searching thread whenever there is more to show.
    std::function<void(const Remedies &)> onProgress = {};
};

/// About how much memory the search can put to use.
std::uint64_t bytesOfRemedies(const RemedySearch &search);
/// At the deadline it returns what it has, with the stage that it had reached.
Remedies findRemedies(const RemedySearch &search, const Limits &limits);

} // namespace cosetscope
