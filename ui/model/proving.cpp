#include "ui/model/proving.h"

#include "core/words/typography.h"
#include "ui/kit/text.h"
#include "ui/model/model.h"

namespace cosetscope::ui {

Proving::Proving(Model &model)
    : m_model(model), m_glancing(model.jobs, "glancingAtClaim"),
      m_persisting(model.jobs, "provingClaim", Task::Kind::Background)
{
    connect(&model.group, &GroupStudy::groupReplaced, this, &Proving::clear);
    for (const Task *task : {&m_glancing, &m_persisting}) {
        connect(task, &Task::finished, this, &Proving::changed);
        connect(task, &Task::failed, this, [this](const QString &cause) {
            m_whyUnknown = cause;
            emit changed();
        });
    }
}

void Proving::setSubject(Subject subject, std::optional<proofs::Proof> proof)
{
    clear();
    m_subject = std::make_shared<const Subject>(std::move(subject));
    if (proof)
        m_proof = std::make_shared<const proofs::Proof>(std::move(*proof));
    emit subjectChanged();
    emit changed();
}

void Proving::clear()
{
    if (m_subject == nullptr)
        return;
    m_glancing.abandon();
    m_persisting.abandon();
    m_subject.reset();
    m_proof.reset();
    m_refutation.clear();
    m_whyUnknown.clear();
    m_seed = 0;
    emit subjectChanged();
    emit changed();
}

void Proving::glance()
{
    start(m_glancing, Seconds(3), Seconds(0.3));
}

void Proving::persist()
{
    constexpr std::chrono::years untilStopped{1};
    start(m_persisting, {}, untilStopped);
}

void Proving::stop()
{
    if (!isWorking())
        return;
    m_glancing.abandon();
    m_persisting.abandon();
    m_whyUnknown = "the search was stopped";
    emit changed();
}

bool Proving::canGoOn() const
{
    // A claim that takes a step is no relator, so one step is the least.
    return m_subject != nullptr && m_refutation.isEmpty() &&
           (m_proof == nullptr || m_proof->steps.size() > 1);
}

bool Proving::isAbout(const Presentation &group, const proofs::Claim &claim) const
{
    return m_subject != nullptr && m_subject->group == group && m_subject->claim.words() == claim.words();
}

QString Proving::claimText() const
{
    constexpr std::size_t mostCharacters = 200;
    if (m_subject->claim.isOfTrivialGroup)
        return "G is trivial";
    const std::vector<std::string> &names = m_subject->group.generators;
    std::string text;
    for (const auto &[left, right] : m_subject->claim.equations)
        text += (text.empty() ? "" : ", ") + formatWord(left, names) + " = " + formatWord(right, names);
    return qs(shortened(text, mostCharacters));
}

QString Proving::offer() const
{
    return m_subject == nullptr      ? ""
           : m_proof != nullptr      ? "Show the proof"
           : !m_refutation.isEmpty() ? "Show the permutations"
           : isWorking()             ? ""
                                     : "Look for longer";
}

QString Proving::verdict() const
{
    if (m_proof == nullptr)
        return !m_refutation.isEmpty() ? "False."
               : isWorking()           ? "Looking for a proof…"
                                       : "Not proved or refuted yet.";
    return m_proof->steps.empty() ? "True, straight from the presentation."
                                  : qs("True, in " + counted(m_proof->steps.size(), "step") + '.');
}

void Proving::start(Task &task, std::optional<Seconds> patience, Seconds shortening)
{
    if (!canGoOn())
        return;
    m_glancing.abandon();
    m_persisting.abandon();
    m_whyUnknown.clear();
    task.start([=, this, subject = m_subject, seed = ++m_seed, limits = m_model.evidence.limits(),
                held = m_model.run.frame().bytes](const Task::Context &work) {
        const auto report = [&](const proofs::Proof &proof) {
            work.report([this, copy = std::make_shared<const proofs::Proof>(proof)] { take(copy); });
        };
        const proofs::Finding finding =
            proofs::prove(subject->group, subject->claim, {shortening, seed, report},
                          limits.inForce(patience ? work.deadline.orIn(*patience) : work.deadline, held));
        if (finding.proof)
            report(*finding.proof);
        return [this, why = qs(finding.whyUnknown),
                refutation = finding.refutation
                                 ? qs(describe(*finding.refutation, subject->group, subject->claim))
                                 : QString()] {
            m_whyUnknown = why;
            m_refutation = refutation;
        };
    });
    emit changed();
}

void Proving::take(const std::shared_ptr<const proofs::Proof> &proof)
{
    if (m_proof != nullptr && m_proof->steps.size() <= proof->steps.size())
        return;
    m_proof = proof;
    if (!canGoOn())
        stop();
    emit changed();
}

std::optional<proofs::Claim> claimOfText(const Model &model)
{
    const Reading &reading = model.source.reading();
    const Presentation &group = model.group.group();
    if (reading.claims.empty() || model.source.error() ||
        reading.presentation.generators != group.generators ||
        reading.presentation.relators != group.relators)
        return std::nullopt;
    return proofs::claimOf(reading.claims, group);
}

} // namespace cosetscope::ui
