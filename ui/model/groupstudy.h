#pragma once

#include "core/group/runfindings.h"
#include "core/group/smallindex.h"
#include "ui/model/evidence.h"

namespace cosetscope::ui {

/// What is known about the group G of the run on show. While a view wants it, this finds what a moment's work
/// will give, and what the finished table adds. It keeps all that is about G for as long as G stays the same.
class GroupStudy : public QObject {
    Q_OBJECT

public:
    GroupStudy(Run &run, Evidence &evidence, Jobs &jobs);

    void setWanted(bool wanted);
    /// Takes over the result of a race of subgroups, if it is about this group.
    void take(const Answer &race);

    /// G in the user's own generators, with no subgroup.
    const Presentation &group() const { return m_group; }
    /// The order by the argument of the run on show, if that has one; or else by any.
    const std::optional<GroupOrder> &order() const { return m_ofRun.order ? m_ofRun.order : m_order; }
    /// Only that of the run on show, which also has the order of its subgroup.
    const std::optional<GroupOrder> &orderOfRun() const { return m_ofRun.order; }
    /// An order whose action can answer for words, if there is one.
    const std::optional<GroupOrder> &orderWithAction() const { return m_order; }
    /// The run that gave order(), unless that is the one on show.
    const Recipe *runBehindOrder() const { return m_winner && !m_ofRun.order ? &*m_winner : nullptr; }
    /// The run on show or the one behind the order, whichever can give a certificate of the order.
    std::optional<Recipe> recipeToCertify() const;
    bool isInfinite() const { return m_infinity || (order() && order()->isInfinite()); }
    bool isWorking() const { return m_ofGroupTask.isRunning() || m_ofRunTask.isRunning(); }
    /// In the order of their subjects.
    std::vector<GroupFinding> findings() const;
    const std::optional<SmallIndexSubgroups> &subgroups() const { return m_subgroups; }
    /// The time and memory for work beside the run.
    Limits limits() const;

signals:
    void changed();
    /// The generators or the relators are others. It comes before changed().
    void groupReplaced();

private:
    struct OfRun {
        std::optional<GroupOrder> order = {};
        Recipe recipe = {};
        std::vector<GroupFinding> findings = {};
    };

    void follow();
    void studyGroup();
    void studyRun();
    void adoptOrderOfRun();
    void takeRace(const Answer &race);

    Run &m_run;
    Evidence &m_evidence;
    bool m_isWanted = false;
    SharedScheme m_scheme;
    Presentation m_group;

    bool m_hasStudiedGroup = false;
    std::optional<GroupOrder> m_order;
    std::optional<Recipe> m_winner;
    std::optional<GroupFinding> m_infinity;
    std::vector<GroupFinding> m_facts;
    std::optional<SmallIndexSubgroups> m_subgroups;

    /// The finished run that m_ofRun is about.
    std::optional<std::pair<SharedScheme, Digest>> m_studiedRun;
    OfRun m_ofRun;

    Task m_ofGroupTask;
    Task m_ofRunTask;
};

} // namespace cosetscope::ui
