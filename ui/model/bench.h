#pragma once

#include "core/analysis/advice.h"
#include "core/search/detail/analyst.h"
#include "ui/model/document.h"
#include "ui/model/task.h"

namespace cosetscope::ui {

/// What is known of the next definitions from the position on show. It is all worked out beside the window,
/// whenever the run comes to rest.
class Bench : public QObject {
    Q_OBJECT

public:
    struct Gaps {
        /// The cosets that each gap lacks. If that is more than one, each cell is a class by itself, with no
        /// yield.
        Count length = 0;
        std::vector<RankedGaps> ranked;
    };

    Bench(Run &run, Document &document, Jobs &jobs);

    /// The gaps are worked out while any view wants them.
    void setGapsWanted(const QObject *view, bool isWanted);
    /// They are those of the last position until this one's have come. There are none of a large table.
    const std::optional<Gaps> &gaps() const { return m_gaps; }
    bool isTooLargeForGaps() const;
    /// So many definitions are known to bring a coincidence; 0 if no way is known.
    const std::optional<Count> &definitionsToCoincidence() const { return m_toCoincidence; }

    bool isAnalysing() const { return m_isAnalysing; }
    void setAnalysing(bool analysing);
    /// Its ways are of the position on show. Its review may be of the branch before the last move.
    const detail::Findings &findings() const { return m_findings; }
    /// Why the analysis is not searching, as a clause. It is empty while it is.
    const QString &ending() const { return m_ending; }
    std::size_t chosen() const { return m_chosen; }
    void choose(std::size_t way);
    /// Makes so many definitions of the chosen way, as one command.
    void play(std::size_t definitions);
    /// Goes to the position at this place of the review.
    void goTo(std::size_t place);
    /// Adds what the table is to show of all this.
    void addTo(Emphasis &emphasis) const;

signals:
    void changed();

private:
    void onFrame();
    void startGaps();
    void startAnalysis();
    void take(const detail::Findings &findings, const std::optional<Branch> &best);

    Run &m_run;
    Document &m_document;
    std::set<const QObject *> m_wantGaps;
    /// The work is of this position. It is empty while the run moves.
    std::optional<std::tuple<SharedScheme, std::size_t, Step, Step>> m_position;
    std::optional<Gaps> m_gaps;
    std::optional<Count> m_toCoincidence;
    bool m_isAnalysing = false;
    std::shared_ptr<detail::Analyst> m_analyst;
    SharedScheme m_analysed;
    detail::Findings m_findings;
    QString m_ending;
    std::size_t m_chosen = 0;
    Task m_gapsTask;
    Task m_scoutTask;
    Task m_analysisTask;
};

} // namespace cosetscope::ui
