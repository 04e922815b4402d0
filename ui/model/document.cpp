#include "ui/model/document.h"

#include "core/engine/presets.h"
#include "core/examples/examples.h"
#include "core/notations/presformat.h"
#include "core/words/abbreviate.h"
#include "ui/kit/text.h"

namespace cosetscope::ui {
namespace {

using Subject = Messages::Subject;

/// The usual options, with whatever differs between before and after.
Options withChanges(const Options &usual, Options before, Options after)
{
    before.byHand = after.byHand = false;
    Options result = after.choosesLike(before) ? usual : after;
    const auto carry = [&](auto member) {
        result.*member = (after.*member != before.*member ? after : usual).*member;
    };
    carry(&Options::reuse);
    carry(&Options::order);
    carry(&Options::earlyExit);
    carry(&Options::maxCosets);
    carry(&Options::maxMemory);
    result.holdCoincidences = false;
    return result;
}

/// A saved experiment whose run is abbreviated has the user's own presentation only in its text.
bool isAbbreviationOf(const Presentation &shorter, const Presentation &typed)
{
    const std::size_t generators = typed.generators.size();
    return shorter.generators.size() > generators &&
           shorter.relators.size() == typed.relators.size() + shorter.generators.size() - generators &&
           abbreviate(typed).presentation == shorter;
}

} // namespace

Document::Document(Run &run, Source &source, SelectionModel &selection, Comparison &comparison,
                   Messages &messages)
    : m_run(run), m_source(source), m_selection(selection), m_comparison(comparison), m_messages(messages)
{
    connect(&source, &Source::edited, this, &Document::onEdited);
    connect(&source, &Source::edited, this, [this] {
        if (m_run.isCurrent())
            m_messages.removeUntrue();
    });
    connect(&source.document(), &QTextDocument::modificationChanged, this, &Document::changed);
    connect(&selection, &SelectionModel::marksChanged, this, &Document::changed);
    connect(&run, &Run::frameChanged, this, &Document::onFrame);
    connect(&run, &Run::questionChanged, this, &Document::followQuestion);
    connect(&comparison, &Comparison::pinsChanged, this, [this] {
        m_hasUnsavedPins = true;
        emit changed();
    });
    connect(&run, &Run::refused, this, [this](const QString &cause) {
        onFrame();
        m_messages.showError(Subject::Run, cause);
    });
}

void Document::onFrame()
{
    const Frame &frame = m_run.frame();
    const std::tuple position{frame.step, frame.currentBranch, frame.options};
    if (std::exchange(m_position, position) != position)
        m_messages.retract(Subject::Run);
    if (m_isFoundSent && m_run.isCurrent())
        m_found.reset();
    if (m_run.isCurrent())
        m_messages.removeUntrue();
    if (m_run.isIdle())
        emit changed();
}

Options Document::forTeaching(const Options &options) const
{
    const bool isLeftToUs = !m_hasChosenStrategy && strategyOf(options) == Strategy::Default;
    return isLeftToUs ? withStrategy(options, Strategy::Textbook) : options;
}

void Document::setOptions(Options options)
{
    const Options before = m_run.options();
    const bool hasMoves = withoutText().hasMovesByHand() || !m_practice.isEmpty();
    // The textbook strategy comes with an order of words, but it can take over a table that has another.
    if (hasMoves && (options.method == Method::Textbook) != (before.method == Method::Textbook))
        options.order = before.order;
    if (options == before)
        return;
    if (options.translates && !m_run.presentation().hasTrivialSubgroup())
        return m_messages.showError(
            Subject::Run, "Translation is sound only for the trivial subgroup, and this one has generators.");
    Options sameStrategy = before;
    sameStrategy.maxCosets = options.maxCosets;
    sameStrategy.maxMemory = options.maxMemory;
    sameStrategy.holdCoincidences = options.holdCoincidences;
    const bool keepsOrder = options.order == before.order;
    const bool hasDefined = m_run.frame().counters.total > 1;
    const bool isTakenOver = before.byHand && hasDefined && keepsOrder;
    const bool onlyLimitsARun =
        sameStrategy == options && hasDefined && m_run.frame().status != Status::Complete;
    if (hasMoves && !keepsOrder) {
        return m_messages.showError(Subject::Run, "The order of words cannot change once there are moves by "
                                                  "hand or answers in practice, since they depend on it.");
    }
    m_hasChosenStrategy = m_hasChosenStrategy || strategyOf(options) != strategyOf(before);
    m_usersOptions = withChanges(m_usersOptions, before, options);
    if (hasMoves || isTakenOver || onlyLimitsARun)
        return m_run.changeOptions(options);
    if (isWorthOfferingUndo())
        offerUndo();
    if (hasBegun())
        keepForUndo();
    // Another form of the presentation was chosen for one strategy, so the next starts from the text again.
    const Presentation typed = m_run.typedPresentation();
    Experiment afresh{sameStrategy == options ? m_run.presentation() : m_run.plainPresentation(), options};
    afresh.notes = m_notes;
    afresh.marked = m_selection.emphasis().marked;
    load(afresh, typed);
}

void Document::load(const Experiment &experiment, const Presentation &typed)
{
    m_notes = experiment.notes;
    m_practice = experiment.practice;
    m_selection.setMarked(experiment.marked);
    m_found.reset();
    m_hasSearched = false;
    m_run.load(experiment, typed);
}

void Document::setNotes(std::string notes)
{
    m_notes = std::move(notes);
    emit changed();
}

void Document::setPractice(const PracticeRecord &record)
{
    if (record == m_practice)
        return;
    m_practice = record;
    emit changed();
}

void Document::setFoundBranch(Branch branch)
{
    m_found = std::move(branch);
    m_isFoundSent = false;
    m_hasSearched = true;
    emit changed();
}

void Document::openFoundBranch()
{
    if (m_found && !std::exchange(m_isFoundSent, true))
        m_run.send(&Runner::addBranch, m_run.frame().scheme, *m_found);
}

void Document::show(const QString &text, const QString &file, const std::optional<Options> &options)
{
    m_file = file;
    m_earlier.clear();
    m_later.clear();
    m_questionTexts.clear();
    m_source.setText(text);
    const Presentation typed = m_source.presentation().value_or(Presentation{});
    start(typed, typed, options.value_or(m_source.reading().appliedTo(m_usersOptions)));
}

void Document::show(const Example &example)
{
    std::optional<Options> options = example.options;
    if (options)
        options->maxMemory = m_usersOptions.maxMemory;
    else if (example.group == examples().front().group)
        options = forTeaching(m_usersOptions);
    show(qs("# " + example.note + "\n") + qs(example.text), {}, options);
}

void Document::show(const Experiment &experiment, const QString &file)
{
    m_file = file;
    m_earlier.clear();
    m_later.clear();
    m_questionTexts.clear();
    m_messages.clear();
    m_source.setText(qs(experiment.text.empty() ? writePres(experiment.presentation) : experiment.text));
    if (experiment.member)
        m_source.chooseValue(*experiment.member);
    const std::optional<Presentation> edited = m_source.presentation();
    load(experiment,
         edited && isAbbreviationOf(experiment.presentation, *edited) ? *edited : experiment.presentation);
    m_runText = qs(writePres(experiment.presentation));
    m_runMember = experiment.member;
    compareTextWithRun();
    m_comparison.add(experiment.pins);
    // A branch that differs from the start is there to be compared with the others.
    if (const std::vector<TimedMove> &moves = experiment.branches[experiment.current].moves;
        experiment.branches.size() > 1 && moves.size() == 1 && moves.front().at == Step::Start)
        m_comparison.setOverlaysBranches(true);
    m_hasUnsavedPins = false;
    m_saved = workOf(experiment);
    emit changed();
}

void Document::start(const Presentation &presentation, const Presentation &typed, const Options &options)
{
    m_messages.clear();
    Options fitted = options;
    fitted.translates = options.translates && presentation.hasTrivialSubgroup();
    load({presentation, fitted}, typed);
    compareTextWithRun();
    if (fitted != options)
        m_messages.showNews("Translation is off, because it is sound only for the trivial subgroup.");
    m_saved = {};
    emit changed();
}

bool Document::open(const Presentation &presentation, const Options &options)
{
    const bool sameText = m_source.presentation() == presentation;
    if ((!sameText || hasUnsavedMoves()) && !mayDiscard())
        return false;
    if (sameText)
        restart(presentation, presentation, options);
    else
        show(qs(writePres(presentation)), {}, options);
    return true;
}

bool Document::runForm(const Presentation &form, const Options &options)
{
    if (hasUnsavedMoves() && !mayDiscard())
        return false;
    restart(form, Presentation(m_run.typedPresentation()), options);
    return true;
}

bool Document::adoptForm(const Presentation &form, const Options &options)
{
    if (hasUnsavedMoves() && !mayDiscard())
        return false;
    if (!hasBegun() && form != m_run.typedPresentation())
        keepForUndo(); // There is no run to lose, but there is the text.
    restart(form, form, options);
    if (m_source.presentation() != form)
        m_source.replaceText(m_source.textFor(form));
    return true;
}

void Document::compareTextWithRun()
{
    const std::optional<Presentation> &edited = m_source.presentation();
    const bool isSame = edited == m_run.typedPresentation();
    if (isSame) {
        m_runText = m_source.text();
        m_runMember = m_source.reading().family ? std::optional(m_source.chosenValue()) : std::nullopt;
    }
    emit pendingChanged(edited && !isSame);
}

/// While nothing has been done there is nothing to lose, so the table follows the typing.
void Document::onEdited()
{
    const std::optional<Presentation> &edited = m_source.presentation();
    const bool differs = edited && *edited != m_run.typedPresentation();
    if (edited)
        m_messages.retract(Subject::Text);
    if (differs && m_run.frame().countersAtFrontier.total == 1 && !isExperiment())
        applyEdits();
    else
        compareTextWithRun();
}

bool Document::applyEdits()
{
    const std::optional<Presentation> &edited = m_source.presentation();
    if (!edited) {
        m_messages.showError(Subject::Text, "The presentation has an error; it is underlined in the editor.");
        emit errorIsInTheWay();
        return false;
    }
    if (*edited == m_run.typedPresentation())
        return true;
    if (hasUnsavedMoves() && !mayDiscard())
        return false;
    restart(*edited, *edited, m_source.reading().appliedTo(m_run.options()));
    return true;
}

Experiment Document::withoutText() const
{
    Experiment experiment = m_run.experiment();
    experiment.pins.clear();
    experiment.member = m_runMember;
    experiment.notes = m_notes;
    experiment.practice = m_practice;
    experiment.marked = m_selection.emphasis().marked;
    if (m_found)
        experiment.branches.push_back(*m_found);
    return experiment;
}

Experiment Document::experiment() const
{
    Experiment experiment = withoutText();
    experiment.text = m_source.text().toStdString();
    experiment.pins = m_comparison.records();
    return experiment;
}

std::pair<QString, Document::Work> Document::work() const
{
    return {m_source.text(), workOf(withoutText())};
}

Document::Work Document::workOf(const Experiment &experiment)
{
    Work work{{}, experiment.notes, experiment.marked, experiment.practice};
    if (experiment.hasMovesByHand()) {
        for (const Branch &branch : experiment.branches)
            work.branches.emplace_back(branch.name, branch.moves);
    }
    return work;
}

bool Document::isExperiment() const
{
    return workOf(withoutText()) != Work{};
}

bool Document::isModified() const
{
    return m_source.isModified() || hasUnsavedMoves();
}

bool Document::hasOnlyUnsavedMoves() const
{
    const Work work = workOf(withoutText());
    return !m_source.isModified() && work.notes.empty() && work.marked.empty() && work.practice.isEmpty() &&
           !m_hasSearched;
}

void Document::markPracticeSaved(bool isSaved)
{
    m_saved.practice = isSaved ? m_practice : PracticeRecord();
    emit changed();
}

void Document::markSaved(const QString &file, bool withMoves)
{
    m_file = file;
    for (std::vector<ReplacedRun> *runs : {&m_earlier, &m_later}) {
        for (ReplacedRun &run : *runs) {
            if (run.file == file)
                run.saved = {}; // The file no longer holds it.
        }
    }
    if (withMoves) {
        m_saved = workOf(withoutText());
        m_hasUnsavedPins = false;
    }
    m_source.setModified(false);
    emit changed();
}

void Document::markUnsaved()
{
    m_saved = {};
    m_source.setModified(true);
    emit changed();
}

} // namespace cosetscope::ui
