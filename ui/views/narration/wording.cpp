#include "ui/views/narration/wording.h"

#include "core/certificates/infinitywords.h"
#include "core/driver/prooftext.h"
#include "core/words/typography.h"
#include "ui/kit/text.h"

namespace cosetscope::ui {
namespace {

Narration narrationOf(const Frame &frame)
{
    if (frame.step == Step::Start)
        return {Topic::Housekeeping, "Ready",
                "Coset 1 is the subgroup H, and nothing else is known yet. Step forward (F8), run to the end "
                "(F9), or click an empty cell to define it yourself. To find the deductions yourself too, "
                "press F4."};
    if (frame.events.empty())
        return {Topic::Housekeeping, "On the way",
                "The run is being replayed up to the step that you asked for."};
    return narrate(*frame.scheme, frame.events.back());
}

/// A step with no cycle to draw lists its lesser events. The last step gives the counts.
QString detailsOf(const Frame &frame)
{
    const Counters &counters = frame.counters;
    if (frame.status == Status::Complete)
        return QString("It took %1 in all, and %2 at once at most. Scans gave %3 and %4. Click any entry to "
                       "see why it is there.")
            .arg(qs(counted(counters.total, "coset")), countText(counters.max),
                 qs(counted(counters.deductions, "deduction")),
                 qs(counted(counters.coincidences, "coincidence")) +
                     (counters.total > counters.active + counters.coincidences
                          ? ", and " + qs(counted(counters.total - counters.active, "coset")) + " died"
                          : ""));
    if (frame.step == Step::Start)
        return "The entry in row c, column x, is the coset c·x. Each row of a relator's table must end where "
               "it begins.";
    constexpr qsizetype mostLines = 5;
    QStringList lines;
    qsizetype count = 0;
    for (const Event &event :
         std::span(frame.events).first(frame.events.size() - std::min<std::size_t>(frame.events.size(), 1))) {
        const bool isDull = std::holds_alternative<event::RowMerged>(event) ||
                            std::holds_alternative<event::OptionsChanged>(event) ||
                            (frame.status == Status::Waiting && !endsStep(event));
        if (!isDull && ++count <= mostLines)
            lines << qs(narrate(*frame.scheme, event).headline);
    }
    if (count > mostLines)
        lines.last() = QString("and %1 more").arg(count - mostLines + 1);
    return lines.join('\n');
}

QString remarkOnPowers(const Frame &frame, Step step)
{
    const std::optional<PowersView> &powers = frame.answers.to<PowersRequest>();
    return powers && powers->remarks.contains(step) ? qs(powers->remarks.at(step)) : QString();
}

Wording wordingOfReason(const Explanation &explanation, const Frame &frame)
{
    const WhyView &why = explanation.reason();
    const Episode *episode = explanation.episode();
    switch (why.state) {
    case WhyView::State::NothingAsked:
    case WhyView::State::NoReason:
        return {Topic::Housekeeping, "Why?",
                "Click an entry or a dead row of the table, to see what forced it."};
    case WhyView::State::Working:
        return {Topic::Housekeeping, "Why?", "The run is being replayed to find out…"};
    case WhyView::State::TooLarge:
        return {Topic::Housekeeping, "Why?",
                "The reasons for a run this long do not fit in the memory limit. Raise it, or go to an "
                "earlier step."};
    case WhyView::State::Known: break;
    }
    const Narration narration = explain(*frame.scheme, why.fact);
    QString origin = "Step " + countText(why.fact.step);
    if (episode != nullptr && episode->kind == Episode::Kind::Deduction)
        origin = qs(episode->narration.headline).section(':', 0, 0) + ", at " + origin.toLower();
    if (frame.counters.compactions > 0)
        origin += ", in the numbers of that step";
    const std::string sentence =
        episode == nullptr ? narration.sentence
        : episode->cause
            ? episode->narration.sentence
            : narration.sentence + (why.fact.kind == Fact::Kind::Defined ? "" : episode->lineRemark);
    QString remark = episode != nullptr ? qs(episode->meaning) : QString();
    const Cell inverse{why.fact.coset, frame.scheme->inverse(why.fact.cell.column)};
    if (why.fact.isEntry() && inverse != why.fact.cell &&
        explanation.asked() == Selection{inverse.coset, inverse.column})
        remark = QString("Read backwards, that is %1 = %2.")
                     .arg(qs(describe(*frame.scheme, inverse)), countText(why.fact.cell.coset));
    if (const QString ofPowers = remarkOnPowers(frame, why.fact.step);
        !ofPowers.isEmpty() && why.fact.kind != Fact::Kind::Inherited)
        remark = ofPowers;
    return {narration.topic, "Why " + qs(narration.headline) + "?", origin + ". " + qs(sentence), remark};
}

QString asParagraph(std::span<const std::string> sentences)
{
    QStringList parts;
    for (const std::string &sentence : sentences)
        parts << qs(sentence);
    return parts.join(' ');
}

Wording wordingOfInfinity(const Evidence &evidence, const Presentation &presentation)
{
    if (const InfinityProof *proof = evidence.infinity()) {
        const std::vector<std::string> argument = argumentOf(presentation, *proof);
        return {Topic::Definition,
                presentation.hasTrivialSubgroup() ? "Why the group is infinite" : "Why the index is infinite",
                asParagraph(std::span(argument).first(argument.size() - 1)), qs(argument.back())};
    }
    if (evidence.isSearching() || evidence.lastSearch() == nullptr)
        return {Topic::Housekeeping, "Is it infinite?",
                "Looking for a subgroup of finite index that maps onto the integers…"};
    const std::vector<std::string> tried = whatWasTried(presentation, *evidence.lastSearch());
    return {Topic::Gap, evidence.lastSearch()->finiteIndex ? "It is finite" : "Not known", qs(tried.front()),
            asParagraph(std::span(tried).subspan(1))};
}

} // namespace

bool speaksOfInfinity(const Explanation &explanation, const Evidence &evidence, const Frame &frame)
{
    if (explanation.subject() == Explanation::Subject::Proof)
        return frame.status != Status::Complete;
    return explanation.subject() == Explanation::Subject::Step && frame.status == Status::AtLimit &&
           evidence.infinity() != nullptr;
}

Wording wordingOf(const Explanation &explanation, const Evidence &evidence, const Frame &frame)
{
    if (speaksOfInfinity(explanation, evidence, frame))
        return wordingOfInfinity(evidence, frame.scheme->presentation());
    const Episode *episode = explanation.episode();
    if (explanation.subject() == Explanation::Subject::Reason)
        return wordingOfReason(explanation, frame);
    if (explanation.subject() == Explanation::Subject::Proof) {
        const ProofText proof = proofTextOf(frame);
        return {Topic::Definition, qs(proof.headline), qs(proof.atMost), qs(proof.atLeast)};
    }
    if (explanation.withheld().result && frame.status == Status::Complete)
        return {Topic::Housekeeping, "Finished",
                "No live row has an empty cell, and every relator closes at every coset."};
    // An open question says what to do next.
    const bool invitesMove =
        frame.step == Step::Start ||
        (frame.status == Status::Waiting && (episode == nullptr || episode->kind == Episode::Kind::Other));
    if (explanation.withheld().result && invitesMove)
        return {Topic::Housekeeping, "The coset table",
                "The entry in row c, column x, is the coset c·x. Coset 1 is the subgroup H."};
    const Narration narration = episode != nullptr ? episode->narration : narrationOf(frame);
    const bool hasPicture = episode != nullptr && (narration.cycle || episode->pair);
    const bool isLatest = episode == nullptr || episode->step == frame.step;
    const QString ofPowers = remarkOnPowers(frame, isLatest ? frame.step : episode->step);
    return {narration.topic, qs(narration.headline),
            qs(narration.sentence + (episode != nullptr ? episode->lineRemark : "")),
            !ofPowers.isEmpty() ? ofPowers
            : hasPicture        ? qs(episode->meaning)
            : isLatest          ? detailsOf(frame)
                                : QString()};
}

} // namespace cosetscope::ui
