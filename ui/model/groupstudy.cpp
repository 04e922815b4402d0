#include "ui/model/groupstudy.h"

#include "core/certificates/infinitywords.h"
#include "core/group/cyclicorder.h"
#include "core/group/runorder.h"

#include <utility>

namespace cosetscope::ui {
namespace {

using About = GroupFinding::Subject;

/// The page asks for no more than this unbidden. Find the Answer has no such limit.
constexpr Seconds briefRace{2};

std::optional<GroupFinding> infinityIn(const Answer &race)
{
    if (race.abelianProof)
        return GroupFinding{About::Order, "G is infinite.", *race.abelianProof};
    if (!race.isInfinite())
        return std::nullopt;
    const InfinityProof &proof = race.search.value().proof.value();
    return GroupFinding{About::Order, "G is infinite.",
                        summaryOf(race.presentation(), proof) + " A separate checker has passed the proof."};
}

/// On the page, H is the subgroup of the run on show. So another run's subgroup is not called H in the
/// headline.
GroupFinding findingOnOtherRun(const GroupOrder &order)
{
    GroupFinding finding = findingOnOrder(order);
    if (order.way != GroupOrder::Way::TrivialSubgroup) {
        finding.reason = finding.statement + ' ' + finding.reason;
        finding.statement =
            order.isInfinite() ? "G is infinite." : "G has order " + detail::readable(order.digits) + '.';
    }
    finding.reason.insert(0, "This comes from a run that is not on show. ");
    return finding;
}

} // namespace

GroupStudy::GroupStudy(Run &run, Evidence &evidence, Jobs &jobs)
    : m_run(run), m_evidence(evidence), m_ofGroupTask(jobs, "group"), m_ofRunTask(jobs, "groupOfRun")
{
    connect(&run, &Run::frameChanged, this, &GroupStudy::follow);
    connect(&m_ofGroupTask, &Task::finished, this, &GroupStudy::adoptOrderOfRun);
    for (const Task *task : {&m_ofGroupTask, &m_ofRunTask}) {
        connect(task, &Task::finished, this, &GroupStudy::changed);
        connect(task, &Task::failed, this, [this](const QString &cause) {
            m_ofRun.findings.push_back({About::LeftOut, "Something is left out: " + cause.toStdString()});
            emit changed();
        });
    }
}

void GroupStudy::setWanted(bool wanted)
{
    m_isWanted = wanted;
    if (wanted)
        return follow();
    if (m_ofGroupTask.isRunning())
        m_hasStudiedGroup = false;
    if (m_ofRunTask.isRunning())
        m_studiedRun.reset();
    m_ofGroupTask.abandon();
    m_ofRunTask.abandon();
}

std::optional<Recipe> GroupStudy::recipeToCertify() const
{
    if (m_ofRun.order && canCertifyOrder(m_run.presentation()))
        return m_ofRun.recipe;
    return m_winner && canCertifyOrder(questionOr(m_winner->presentation, m_winner->moves)) ? m_winner
                                                                                            : std::nullopt;
}

Limits GroupStudy::limits() const
{
    const Frame &frame = m_run.frame();
    return Limits({}, frame.options.maxMemory).beside(frame.bytes);
}

void GroupStudy::follow()
{
    if (!m_run.isCurrent())
        return;
    const Frame &frame = m_run.frame();
    if (std::exchange(m_scheme, frame.scheme) != frame.scheme) {
        const Presentation &shown = m_run.isAbbreviated() ? m_run.typedPresentation() : m_run.presentation();
        if (shown.generators != m_group.generators || shown.relators != m_group.relators) {
            m_group = {{}, shown.generators, shown.relators, {}};
            m_ofGroupTask.abandon();
            m_hasStudiedGroup = false;
            m_order.reset();
            m_winner.reset();
            m_infinity.reset();
            m_facts.clear();
            m_subgroups.reset();
            emit groupReplaced();
            emit changed();
        }
    }
    const bool isFinished = frame.status == Status::Complete && frame.verdict && frame.verdict->verified();
    const auto finishedRun =
        isFinished ? std::optional(std::pair(frame.scheme, frame.branches[frame.currentBranch]->digest))
                   : std::nullopt;
    if (m_studiedRun != finishedRun) {
        m_ofRunTask.abandon();
        m_studiedRun.reset();
        m_ofRun = {};
        if (m_isWanted && isFinished) {
            m_studiedRun = finishedRun;
            studyRun();
        }
        emit changed();
    }
    if (m_isWanted && !m_hasStudiedGroup)
        studyGroup();
}

void GroupStudy::takeRace(const Answer &race)
{
    m_infinity = infinityIn(race);
    if (race.order) {
        m_order = race.order;
        m_winner = race.recipe;
    }
    emit changed();
}

void GroupStudy::take(const Answer &race)
{
    if (race.presentation().generators != m_group.generators ||
        race.presentation().relators != m_group.relators || (!race.order && !race.isInfinite()))
        return;
    takeRace(race);
    m_ofGroupTask.abandon();
    m_hasStudiedGroup = false;
    follow();
}

void GroupStudy::studyGroup()
{
    m_hasStudiedGroup = true;
    const std::uint64_t memory = limits().memory;
    m_ofGroupTask.start([this, group = m_group, order = m_order, needsRace = !m_order && !m_infinity, memory,
                         rows = m_evidence.limits().rows](const Task::Context &task) mutable {
        const Limits limits(task.deadline, memory);
        const auto findFacts = [&] {
            task.report([this, facts = factsAbout(group, order, limits).findings] {
                m_facts = facts;
                emit changed();
            });
        };
        if (needsRace) {
            findFacts();
            Problem problem{{group, {}}, Asked::Index, Approach::Subgroups, {briefRace, memory, rows}};
            problem.stopsIfInfinite = problem.searchesAtOnce = true;
            const auto race = std::make_shared<Answer>(solve(std::move(problem), task.deadline));
            race->run.reset();
            order = race->order;
            task.report([this, race] { takeRace(*race); });
        }
        findFacts();
        const SmallIndexBounds bounds{.index = 12,
                                      .classes = 16,
                                      .work = 100'000'000,
                                      .orderOfGroup = detail::Integer::ofDigits(order ? order->digits : "")};
        return [this, subgroups = subgroupsOfSmallIndex(group, bounds, limits)] { m_subgroups = subgroups; };
    });
    emit changed();
}

/// An order with no action cannot give the other facts, so the brief race has its chance first.
void GroupStudy::adoptOrderOfRun()
{
    if (!m_ofRun.order || (m_ofRun.order->action != nullptr ? m_order && m_order->action != nullptr
                                                            : m_order || m_ofGroupTask.isRunning()))
        return;
    m_order = m_ofRun.order;
    m_winner = m_ofRun.recipe;
    studyGroup();
}

void GroupStudy::studyRun()
{
    // The run stands still while it is borrowed, so the long work is done on a copy.
    constexpr std::uint64_t largestCopy = 64 << 20;
    const auto bytesOfCopy = [](const Enumerator &run) {
        return run.counters().active * CosetTable::bytesPerRow(run.table().columnCount());
    };
    const auto bytesNeeded = [=](const Enumerator &run) {
        return bytesOfCopy(run) <= largestCopy ? bytesOfCopy(run) : 0;
    };
    Presentation question = m_group;
    question.subgroup = m_run.presentation().subgroup;
    const bool isKnown = m_order && m_winner &&
                         questionOr(m_winner->presentation, m_winner->moves).subgroup == question.subgroup;
    m_ofRunTask.start([=, this, recipe = m_evidence.recipe(), memory = limits().memory,
                       order = isKnown ? m_order : std::nullopt, borrowed = m_run.borrowRun(bytesNeeded)](
                          const Task::Context &task) mutable -> Task::Outcome {
        const Limits limits(task.deadline, memory);
        const auto add = [&](const GroupFinding &finding) {
            task.report([this, finding] {
                m_ofRun.findings.push_back(finding);
                emit changed();
            });
        };
        std::optional<Enumerator> copy;
        {
            const Enumerator &run = *await(borrowed, task.deadline);
            if (run.status() != Status::Complete)
                throw Task::Cancelled();
            if (!question.hasTrivialSubgroup())
                add(findingOnNormality(run));
            else if (!order && bytesOfCopy(run) > largestCopy)
                order = orderFromRun(recipe, run, OrderEffort::Unasked, limits);
            add(findingOnPermutations(run, question.generators.size(), limits));
            if (bytesOfCopy(run) <= largestCopy)
                copy = run.restrictedTo(makeScheme(question, run.options().order, limits), limits.deadline);
            borrowed = {};
        }
        if (copy && !order)
            order = orderFromRun(recipe, *copy, OrderEffort::Asked, limits);
        if (copy && order && !order->isProved)
            proveIfCheap(*order, recipe, *copy, limits);
        task.report([this, order, recipe] {
            m_ofRun.order = order;
            m_ofRun.recipe = recipe;
            adoptOrderOfRun();
            emit changed();
        });
        if (copy && !question.hasTrivialSubgroup())
            add(findingOnSubgroup(*copy, order, limits));
        return {};
    });
}

std::vector<GroupFinding> GroupStudy::findings() const
{
    std::vector<GroupFinding> all;
    if (const std::optional<GroupOrder> &known = order())
        all.push_back(m_ofRun.order ? findingOnOrder(*known) : findingOnOtherRun(*known));
    else if (m_infinity)
        all.push_back(*m_infinity);
    std::copy_if(m_facts.begin(), m_facts.end(), std::back_inserter(all),
                 [](const GroupFinding &finding) { return finding.subject != About::Order; });
    all.insert(all.end(), m_ofRun.findings.begin(), m_ofRun.findings.end());
    std::stable_sort(all.begin(), all.end(), [](const GroupFinding &one, const GroupFinding &other) {
        return one.subject < other.subject;
    });
    return all;
}

} // namespace cosetscope::ui
