#pragma once

#include "core/driver/lighting.h"
#include "core/driver/whyview.h"
#include "ui/model/motion.h"
#include "ui/model/powersrequest.h"
#include "ui/model/run.h"

namespace cosetscope::ui {

/// Asks for the steps that the views are to explain.
struct EpisodesRequest {
    using Answer = std::vector<Episode>;

    /// At more steps a second than this, nobody can follow a motion.
    static constexpr double fastest = 5;

    bool operator==(const EpisodesRequest &) const = default;
    Answer answer(const RequestContext &context) const;
};

/// Asks for the reason for an entry or a dead coset; or, once links have been followed, for a fact.
struct WhyRequest {
    using Answer = std::optional<WhyView>;

    Selection subject;
    FactId fact = FactId::None;

    bool operator==(const WhyRequest &) const = default;
    bool needsDerivation(const Timeline & /*timeline*/) const { return true; }
    Answer answer(const RequestContext &context) const { return whyOf(context, subject, fact); }
};

/// What the views are explaining, and how far its motion has got. That is the latest step, unless the user
/// has asked for a reason or for the proof. Any change of step goes back to it.
class Explanation : public QObject {
    Q_OBJECT

public:
    enum class Subject : std::uint8_t { Step, Reason, Proof };

    /// What the views keep back while a question is open.
    struct Withheld {
        bool result = false;
        bool counts = false;
        /// The loop of a deduction or a coincidence, which was the answer to the question before.
        bool loop = false;

        bool operator==(const Withheld &) const = default;
    };

    Explanation(Run &run, Motion &motion);

    Subject subject() const { return m_subject; }
    /// A move by hand brings several episodes, which are played in turn.
    const std::vector<Episode> &episodes() const { return m_episodes; }
    std::size_t index() const { return m_index; }
    /// Gives nullptr if there is none.
    const Episode *episode() const;
    const Lighting &lighting() const { return m_lighting; }
    /// While a step is in motion, the views show this in place of the frame. Otherwise it is nullptr.
    const Episode::Before *before() const;
    /// Whether the motion is that of the run's own latest steps, and not a replay.
    bool isFirstShowing() const { return m_isFirstShowing; }
    const WhyView &reason() const { return m_reason; }
    /// Gives the cell or row that the current reason was asked of, unless a link led there.
    Selection asked() const
    {
        return !m_trail.empty() && m_trail.back().fact == FactId::None ? m_trail.back().subject : Selection();
    }
    bool canGoBack() const { return m_trail.size() > 1; }

    const Withheld &withheld() const { return m_withheld; }
    void withhold(const Withheld &withheld);
    /// Whether the index may be stated: no question is open, and the table on show has caught up with the
    /// run.
    bool mayTellResult() const { return !m_withheld.result && before() == nullptr; }

    /// Whether the entries and their explanations have their powers of h, where H = ⟨h⟩.
    bool showsPowers() const { return m_showsPowers; }
    void setShowsPowers(bool shows);

    /// Replays the reason for an entry or a dead coset.
    void ask(const Selection &selection);
    /// Replays the reason for one of the current reason's premises.
    void follow(FactId premise);
    void goBack();
    void showProof();
    void showStep();
    /// Plays one of the episodes again.
    void replay(std::size_t index);

signals:
    /// The subject or the episode has changed.
    void changed();
    /// The lighting has changed.
    void moved();
    void showsPowersChanged(bool shows);

private:
    void onFrame();
    void takeStep(Step previous, bool hasMoved);
    void takeReason();
    void request();
    void play(std::size_t first, std::size_t end, Seconds longest);
    void onMotion();

    Run &m_run;
    Motion &m_motion;
    Subject m_subject = Subject::Step;
    std::vector<Episode> m_episodes;
    /// These episodes are being played, or were last.
    std::size_t m_first = 0;
    std::size_t m_end = 0;
    std::size_t m_index = 0;
    Lighting m_lighting;
    bool m_isFirstShowing = false;
    bool m_showsPowers = false;
    Withheld m_withheld;
    /// These are the questions asked, with the current one last.
    std::vector<WhyRequest> m_trail;
    WhyView m_reason;
    bool m_isReasonPlayed = false;
    bool m_awaitsRest = false;
    /// The last frame was at this place.
    std::tuple<SharedScheme, std::size_t, Step> m_place;
};

} // namespace cosetscope::ui
