#include "ui/model/explanation.h"

namespace cosetscope::ui {

EpisodesRequest::Answer EpisodesRequest::answer(const RequestContext &context) const
{
    const Frame &frame = context.frame;
    if (frame.activity != Activity::Paused && !(frame.speed && *frame.speed <= fastest))
        return episodeAtHand(context.timeline, frame);
    return cachedAnswer(context, [&] { return latestEpisodes(context.timeline, frame); });
}

Explanation::Explanation(Run &run, Motion &motion) : m_run(run), m_motion(motion)
{
    run.request(EpisodesRequest());
    connect(&run, &Run::frameChanged, this, &Explanation::onFrame);
    connect(&motion, &Motion::moved, this, &Explanation::onMotion);
}

const Episode *Explanation::episode() const
{
    if (m_index >= m_episodes.size())
        return nullptr;
    const Episode::Kind kind = m_episodes[m_index].kind;
    const bool wasAnswer = kind == Episode::Kind::Deduction || kind == Episode::Kind::Coincidence;
    return m_withheld.loop && m_subject == Subject::Step && wasAnswer ? nullptr : &m_episodes[m_index];
}

void Explanation::withhold(const Withheld &withheld)
{
    if (std::exchange(m_withheld, withheld) == withheld)
        return;
    onMotion();
    emit changed();
}

const Episode::Before *Explanation::before() const
{
    const bool isMoving = m_subject == Subject::Step && m_motion.isRunning() && episode() != nullptr;
    return isMoving && episode()->kind != Episode::Kind::Other ? episode()->before.get() : nullptr;
}

void Explanation::onFrame()
{
    const Frame &frame = m_run.frame();
    const std::tuple place{frame.scheme, frame.currentBranch, frame.step};
    const auto [scheme, branch, step] = std::exchange(m_place, place);
    const bool hasMoved = std::tuple(scheme, branch, step) != place;
    // The proof may be asked for together with a pause, and the run moves until that has been taken up.
    const bool isSettling =
        m_subject == Subject::Proof && std::exchange(m_awaitsRest, !m_run.isCurrent() && m_awaitsRest);
    if (hasMoved && m_subject != Subject::Step && !isSettling) {
        m_subject = Subject::Step;
        m_trail.clear();
        request();
    }
    if (m_subject == Subject::Step)
        takeStep(scheme == frame.scheme ? step : Step::Never, hasMoved);
    if (m_subject == Subject::Reason && m_run.isCurrent() && !m_isReasonPlayed)
        takeReason();
    emit changed();
}

void Explanation::takeStep(Step previous, bool hasMoved)
{
    constexpr std::size_t mostPlayed = 12;
    const Frame &frame = m_run.frame();
    const std::size_t countBefore = std::exchange(m_episodes, frame.answers.to<EpisodesRequest>()).size();
    if (!hasMoved && countBefore == m_episodes.size())
        return onMotion();
    // By hand, the run ends each move by waiting. What the move brought says more than that, unless it has
    // just been seen.
    const bool endsInWaiting = m_episodes.size() > 1 && frame.status == Status::Waiting;
    const bool isStepOn = previous != Step::Never && previous + 1 == frame.step;
    const std::size_t end = m_episodes.size() - (endsInWaiting && !isStepOn ? 1 : 0);
    const auto first = static_cast<std::size_t>(std::count_if(
        m_episodes.begin(), m_episodes.end(), [&](const Episode &any) { return any.step <= previous; }));
    const bool isWatchable =
        hasMoved && first < end && end - first <= mostPlayed && m_episodes[first].before != nullptr;
    m_isFirstShowing = true;
    if (isWatchable)
        play(first, end, frame.speed ? Seconds(0.9 / *frame.speed) : Seconds(5));
    else
        play(end - std::min<std::size_t>(end, 1), end, Seconds(0));
}

void Explanation::takeReason()
{
    m_reason = m_run.frame().answers.to<WhyRequest>().value_or(WhyView());
    m_episodes = m_reason.episodes;
    m_isReasonPlayed = m_reason.state != WhyView::State::Working;
    play(0, m_episodes.size(), Seconds(5));
}

void Explanation::play(std::size_t first, std::size_t end, Seconds longest)
{
    m_first = first;
    m_end = end;
    Seconds natural{};
    for (std::size_t index = first; index < end; ++index)
        natural += durationOf(m_episodes[index]);
    m_motion.start(std::min(natural, longest));
}

void Explanation::onMotion()
{
    const std::size_t shownBefore = m_index;
    m_index = m_first;
    m_lighting = {};
    if (m_first < m_end && m_end <= m_episodes.size()) {
        Seconds left{};
        for (std::size_t index = m_first; index < m_end; ++index)
            left += durationOf(m_episodes[index]) * m_motion.progress();
        for (; m_index + 1 < m_end && left >= durationOf(m_episodes[m_index]); ++m_index)
            left -= durationOf(m_episodes[m_index]);
        const double progress = m_motion.isRunning() ? left / durationOf(m_episodes[m_index]) : 1;
        m_lighting = lightingOf(*m_run.frame().scheme, m_episodes[m_index], progress);
    }
    if (episode() == nullptr)
        m_lighting = {};
    if (m_subject == Subject::Reason && m_lighting.letters.empty()) {
        for (const auto &[id, premise] : m_reason.premises) {
            if (premise.isEntry())
                m_lighting.cells.insert(premise.cell);
        }
    }
    if (m_index != shownBefore)
        emit changed();
    emit moved();
}

void Explanation::request()
{
    m_isReasonPlayed = false;
    m_isFirstShowing = false;
    m_reason = {};
    m_reason.state = WhyView::State::Working;
    m_episodes.clear();
    m_run.request(m_trail.empty() ? WhyRequest() : m_trail.back(), !m_trail.empty());
    play(0, 0, Seconds(0));
    // If the same question has been asked again, no frame will come.
    if (m_subject == Subject::Reason && m_run.isCurrent())
        takeReason();
    emit changed();
}

void Explanation::ask(const Selection &selection)
{
    if (m_subject != Subject::Reason || m_trail.back() != WhyRequest{selection})
        m_trail.push_back({selection});
    m_subject = Subject::Reason;
    request();
}

void Explanation::follow(FactId premise)
{
    m_trail.push_back({m_trail.back().subject, premise});
    request();
}

void Explanation::goBack()
{
    if (canGoBack())
        m_trail.pop_back();
    request();
}

void Explanation::setShowsPowers(bool shows)
{
    if (std::exchange(m_showsPowers, shows) == shows)
        return;
    m_run.request(PowersRequest(), shows);
    emit showsPowersChanged(shows);
}

void Explanation::showProof()
{
    m_subject = Subject::Proof;
    m_awaitsRest = !m_run.isCurrent();
    m_trail.clear();
    request();
}

void Explanation::showStep()
{
    if (std::exchange(m_subject, Subject::Step) == Subject::Step)
        return;
    m_trail.clear();
    request();
    takeStep(Step::Never, true);
    emit changed();
}

void Explanation::replay(std::size_t index)
{
    m_isFirstShowing = false;
    if (index < m_episodes.size())
        play(index, index + 1, Seconds(5));
}

} // namespace cosetscope::ui
