#include "ui/features/lessons/lessonplayer.h"

#include "ui/features/lessons/pointer.h"
#include "ui/kit/text.h"
#include "ui/model/coursework.h"
#include "ui/model/panels.h"

namespace cosetscope::ui {

LessonPlayer::LessonPlayer(Model &model, Panels &panels, LessonBar &bar, Pointer &pointer)
    : QObject(&bar), m_model(model), m_panels(panels), m_bar(bar), m_pointer(pointer)
{
    connect(&model.run, &Run::frameChanged, this, &LessonPlayer::watch);
    connect(&model.selection, &SelectionModel::changed, this, &LessonPlayer::watch);
    connect(&model.document, &Document::changed, this, &LessonPlayer::watch);
    connect(&bar, &LessonBar::backRequested, this, &LessonPlayer::back);
    connect(&bar, &LessonBar::nextRequested, this, &LessonPlayer::next);
    connect(&bar, &LessonBar::demonstrationRequested, this, &LessonPlayer::demonstrate);
    connect(&bar, &LessonBar::closeRequested, this, &LessonPlayer::stop);
    connect(&bar, &LessonBar::answered, this, &LessonPlayer::judge);
}

void LessonPlayer::judge(const QString &answer)
{
    if (!isPlaying() || isDone())
        return;
    if (!page().quiz)
        return judgeDefinition(answer);
    if (const std::optional<std::string> objection = objectionTo(*page().quiz, answer.toStdString())) {
        m_state = LessonBar::State::WrongAnswer;
        m_bar.showPage(m_page, m_state, qs(*objection));
    } else if (std::holds_alternative<goal::Answer>(page().goal)) {
        setState(LessonBar::State::Done);
    } else {
        demonstrate();
        pencilIn(answer);
        m_bar.showPage(m_page, m_state, qs(remarkOnRightAnswer(*page().quiz, answer.toStdString())));
    }
}

void LessonPlayer::judgeDefinition(const QString &answer)
{
    const Cell cell = std::get<goal::Define>(page().goal).cell;
    const Claim wanted{cell.coset, cell.column, cosetNumber(page().before.total + 1)};
    const Scheme scheme(page().start.presentation, page().start.options.order);
    QString objection =
        "A definition gives the cell the next new number: " + qs(describe(scheme, wanted)) + ".";
    try {
        if (readClaim(answer.toStdString(), scheme) == wanted)
            return demonstrate();
    } catch (const std::invalid_argument &error) {
        objection = error.what();
    }
    m_bar.showPage(m_page, LessonBar::State::WrongAnswer, objection);
}

/// The run takes the deductions in its own order, so a right answer may be one that it has yet to reach.
void LessonPlayer::pencilIn(const QString &answer)
{
    if (page().quiz->kind != Quiz::Kind::Equation)
        return;
    const Scheme &scheme = page().quiz->question->run.scheme();
    const Claim claim = readClaim(answer.toStdString(), scheme);
    if (claim.column)
        m_model.selection.setPencilled(
            {{{claim.a, *claim.column}, claim.b}, {{claim.b, scheme.inverse(*claim.column)}, claim.a}}, {});
    else
        m_model.selection.setPencilled({}, {{std::max(claim.a, claim.b), std::min(claim.a, claim.b)}});
}

/// The moves that a lesson asked for are not worth a question, and work on an exercise is kept.
bool LessonPlayer::mayReplaceWork() const
{
    if (isAtExercise() && !m_model.source.isModified() && m_model.document.notes().empty() &&
        m_model.run.presentation() == page().start.presentation) {
        keepAttempt(m_model);
        return m_model.document.mayDiscard();
    }
    return (isPlaying() && m_loaded == m_model.run.typedOrigin() && m_model.document.hasOnlyUnsavedMoves()) ||
           m_model.document.mayDiscard();
}

void LessonPlayer::start(Lesson lesson, bool hasSequel)
{
    if (!mayReplaceWork())
        return;
    m_model.course.lesson = m_lesson = std::make_shared<const Lesson>(std::move(lesson));
    if (assignmentOnShow(m_model) != nullptr)
        m_model.course.assignment = m_lesson;
    m_loaded.reset();
    m_bar.setLesson(*m_lesson, hasSequel);
    emit playingChanged(true);
    turnTo(0);
}

void LessonPlayer::stop()
{
    m_model.course.lesson.reset();
    if (std::exchange(m_lesson, nullptr))
        m_model.selection.setPencilled({}, {});
    m_model.explanation.withhold({});
    m_bar.hide();
    m_pointer.putAway();
    emit playingChanged(false);
}

void LessonPlayer::next()
{
    if (m_page + 1 == m_lesson->pages.size())
        emit finished();
    else if (mayReplaceWork())
        turnTo(m_page + 1);
}

void LessonPlayer::back()
{
    if (mayReplaceWork())
        turnTo(m_page - std::min<std::size_t>(m_page, 1));
}

void LessonPlayer::advance()
{
    if (page().kind == PageKind::Demonstration && m_model.run.frame().step < page().run.end)
        m_model.run.send(&Runner::step, Stride::Event);
    else
        isDone() || page().kind != PageKind::Task ? next() : demonstrate();
}

void LessonPlayer::retreat()
{
    if (page().kind == PageKind::Demonstration && m_model.run.frame().step > Step::Start)
        m_model.run.send(&Runner::stepBack, Stride::Event);
    else
        back();
}

void LessonPlayer::loadDemonstration()
{
    const Position &start = page().start;
    if (page().run.moves.empty()) {
        m_model.document.show(qs(start.text), {}, start.options);
    } else {
        Experiment experiment{start.presentation, start.options, {page().run}};
        experiment.text = start.text;
        m_model.document.show(experiment, {});
    }
    m_loaded = start.presentation;
    m_model.run.setFollowing(true);
}

void LessonPlayer::turnTo(std::size_t index)
{
    emit turning();
    m_page = index;
    m_model.selection.setPencilled({}, {});
    m_model.explanation.showStep();
    m_model.explanation.setShowsPowers(page().target == Target::Powers);
    if (const Layout layout = valueOf(layoutNames, page().layout).value(); layout != m_panels.layout())
        m_panels.arrange(layout);
    m_panels.showUsualPanels();
    m_state = LessonBar::State::Done; // Nothing counts towards the goal while the page is set up.
    if (page().kind != PageKind::Task) {
        m_pointer.putAway();
        if (page().kind == PageKind::Demonstration)
            loadDemonstration();
        else
            emit exerciseReached(page().start);
        return setState(LessonBar::State::Asking);
    }
    setUp(page().start);
    Selection part;
    if (const auto *define = std::get_if<goal::Define>(&page().goal); define != nullptr && !page().quiz)
        part = {define->cell.coset, define->cell.column};
    else if (const auto *select = std::get_if<goal::Select>(&page().goal))
        part = {select->coset};
    // A row that is scrolled away cannot be clicked.
    if (std::holds_alternative<goal::Select>(page().goal)) {
        m_model.run.setFollowing(false);
        m_model.selection.reveal(part);
    }
    m_model.selection.select({});
    m_pointer.pointAt(page().target, part);
    setState(LessonBar::State::Asking);
}

void LessonPlayer::setUp(const Position &position)
{
    const std::vector<Cell> &wanted = position.definitions;
    const std::vector<Cell> made = definitionsMade();
    const bool isOnTheWay =
        made.size() <= wanted.size() && std::equal(made.begin(), made.end(), wanted.begin());
    const bool isAtHand =
        m_loaded && isRunOf(position) && isOnTheWay &&
        (position.options.byHand ? m_model.run.isCurrent() : m_model.run.frame().branches.size() == 1);
    if (!isAtHand) {
        m_model.document.show(qs(position.text), {}, position.options);
        m_loaded = position.presentation;
    }
    for (const Cell cell : std::span(wanted).subspan(isAtHand ? made.size() : 0))
        m_model.run.send(&Runner::define, cell);
    m_model.run.setFollowing(true);
    if (position.options.byHand)
        m_model.run.send(&Runner::setByHand, true); // This draws any consequences that are left.
    else
        m_model.run.send(&Runner::seek, position.step);
}

std::vector<Cell> LessonPlayer::definitionsMade() const
{
    const Frame &frame = m_model.run.frame();
    std::vector<Cell> cells;
    for (const TimedMove &made : frame.branches.at(frame.currentBranch)->moves) {
        if (const auto *define = std::get_if<move::Define>(&made.move);
            define != nullptr && made.at < frame.step)
            cells.push_back(define->cell);
    }
    return cells;
}

bool LessonPlayer::isRunOf(const Position &position) const
{
    const Frame &frame = m_model.run.frame();
    return m_model.run.presentation() == position.presentation && frame.startOptions == position.options &&
           frame.options.byHand == position.options.byHand &&
           (position.options.byHand || frame.branches.at(frame.currentBranch)->moves.empty());
}

void LessonPlayer::watchWholeRun()
{
    using State = LessonBar::State;
    const bool isMet =
        isAtExercise() ? m_model.document.practice().finished : m_model.run.frame().step >= page().run.end;
    if (const State state = m_model.run.presentation() != page().start.presentation ? State::Strayed
                            : isMet                                                 ? State::Done
                                                                                    : State::Asking;
        state != m_state)
        setState(state);
}

void LessonPlayer::watch()
{
    using State = LessonBar::State;
    if (isPlaying() && page().kind != PageKind::Task)
        return m_model.run.isCurrent() ? watchWholeRun() : void();
    if (!isPlaying() || isDone() || !m_model.run.isCurrent())
        return;
    if (page().quiz) {
        const bool isElsewhere = m_model.run.presentation() != page().start.presentation;
        if (isElsewhere != (m_state == State::Strayed))
            setState(isElsewhere ? State::Strayed : State::Asking);
        return;
    }
    const Frame &frame = m_model.run.frame();
    const Position &start = page().start;
    const Goal &goal = page().goal;
    bool isOnCourse = isRunOf(start);
    bool isMet = false;
    if (const auto *reach = std::get_if<goal::Reach>(&goal)) {
        isMet = isOnCourse && (reach->step > start.step ? frame.step >= reach->step
                                                        : frame.step <= reach->step && m_model.run.isIdle());
        if (isMet && (frame.step != reach->step || frame.activity == Activity::Playing))
            m_model.run.send(&Runner::seek, reach->step); // The page's outcome speaks of that step.
    } else if (const auto *define = std::get_if<goal::Define>(&goal)) {
        std::vector<Cell> wanted = start.definitions;
        isOnCourse = isOnCourse && definitionsMade() == wanted;
        wanted.push_back(define->cell);
        isMet = isRunOf(start) && definitionsMade() == wanted;
    } else if (const auto *select = std::get_if<goal::Select>(&goal)) {
        isMet = isOnCourse && m_model.selection.current().coset == select->coset;
    } else if (const auto *choose = std::get_if<goal::Choose>(&goal)) {
        isOnCourse = m_model.run.presentation() == start.presentation;
        isMet = isOnCourse && m_model.run.options().choosesLike(choose->options);
    } else {
        isMet = isOnCourse && frame.status == Status::Complete &&
                frame.counters.total < std::get<goal::Beat>(goal).total;
    }
    if (const State state = isMet        ? State::Done
                            : isOnCourse ? State::Asking
                                         : State::Strayed;
        state != m_state)
        setState(state);
}

void LessonPlayer::demonstrate()
{
    if (page().kind != PageKind::Task && m_state == LessonBar::State::Strayed)
        return mayReplaceWork() ? turnTo(m_page) : void();
    if (page().kind == PageKind::Demonstration)
        m_model.run.send(&Runner::seek, page().run.end);
    if (page().kind != PageKind::Task || !mayReplaceWork())
        return;
    const Goal &goal = page().goal;
    Position end = page().start;
    if (const auto *reach = std::get_if<goal::Reach>(&goal)) {
        end.step = reach->step;
    } else if (const auto *define = std::get_if<goal::Define>(&goal)) {
        end.definitions.push_back(define->cell);
    } else if (const auto *beat = std::get_if<goal::Beat>(&goal)) {
        end.definitions.insert(end.definitions.end(), beat->solution.begin(), beat->solution.end());
    } else if (const auto *choose = std::get_if<goal::Choose>(&goal)) {
        end = {end.text, end.presentation, choose->options, {}};
    }
    setState(LessonBar::State::Done);
    setUp(end);
    if (const auto *select = std::get_if<goal::Select>(&goal))
        m_model.selection.select({select->coset});
}

void LessonPlayer::setState(LessonBar::State state)
{
    m_state = state;
    const Target target = page().target;
    const bool isAboutTable =
        target == Target::Table || target == Target::Relators || target == Target::Powers;
    const bool isAsking = page().quiz && !isDone() && state != LessonBar::State::Strayed;
    const Page *next = m_page + 1 < m_lesson->pages.size() ? &m_lesson->pages[m_page + 1] : nullptr;
    const bool willAsk =
        isDone() && next != nullptr && next->quiz && next->start.presentation == page().start.presentation;
    m_model.explanation.withhold(isAsking ? Explanation::Withheld{true, isAboutTable, target != Target::Story}
                                          : Explanation::Withheld{.result = willAsk});
    m_bar.showPage(m_page, state);
}

} // namespace cosetscope::ui
