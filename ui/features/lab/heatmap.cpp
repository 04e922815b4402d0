#include "ui/features/lab/heatmap.h"

#include "core/engine/presets.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QTimer>

#include <cmath>

namespace cosetscope::ui {
namespace {

/// Five characters at most.
QString compact(Count count)
{
    const auto value = static_cast<double>(count);
    if (count < 10'000)
        return QString::number(count);
    return count < 999'500 ? QString::number(value / 1e3, 'g', 3) + 'k'
                           : QString::number(value / 1e6, 'g', 3) + 'M';
}

} // namespace

class HeatMap::Model : public QAbstractTableModel {
public:
    explicit Model(QObject *parent) : QAbstractTableModel(parent)
    {
        // Results can come by the thousand a second, and each may change every colour.
        m_refresh.setSingleShot(true);
        m_refresh.setInterval(50);
        connect(&m_refresh, &QTimer::timeout, this, [this] { findExtremes(); });
    }

    const Study &study() const { return m_study; }
    std::size_t trialAt(const QModelIndex &index) const
    {
        return index.row() * m_study.columns.size() + index.column();
    }

    void setStudy(Study study, Marks marks)
    {
        beginResetModel();
        m_study = std::move(study);
        m_marks = marks;
        m_best = m_worst = m_bestDefault = std::nullopt;
        endResetModel();
        findExtremes();
    }

    void setResult(std::size_t trial, const TrialResult &result)
    {
        m_study.results[trial] = result;
        if (!m_refresh.isActive())
            m_refresh.start();
    }

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_study.rows.size());
    }
    int columnCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_study.columns.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        const std::vector<std::string> &labels =
            orientation == Qt::Horizontal ? m_study.columns : m_study.rows;
        if (role != Qt::DisplayRole || section >= std::ssize(labels))
            return {};
        if (m_marks == Marks::Best)
            return qs(labels[section]);
        QString marks;
        for (const std::optional<std::size_t> &trial : {m_bestDefault, m_best, m_worst}) {
            const std::size_t columns = m_study.columns.size();
            if (trial &&
                std::cmp_equal(orientation == Qt::Horizontal ? *trial % columns : *trial / columns,
                               section) &&
                !marks.contains(marksOf(*trial)))
                marks += marksOf(*trial);
        }
        return qs(labels[section]) +
               (marks.isEmpty() ? "" : (orientation == Qt::Horizontal ? " " : "  ▸ ") + marks);
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (!index.isValid() || !m_study.results[trialAt(index)])
            return {};
        const std::size_t trial = trialAt(index);
        const TrialResult &result = *m_study.results[trial];
        const QString marks = marksOf(trial);
        switch (role) {
        case Qt::DisplayRole:
            return !result.finished              ? "–"
                   : m_study.columns.size() <= 5 ? countText(result.total)
                                                 : compact(result.total);
        case Qt::TextAlignmentRole: return Qt::AlignCenter;
        case Qt::BackgroundRole:
            return !result.finished  ? theme::wash(Topic::Dead)
                   : marks.isEmpty() ? theme::heat(heatOf(result))
                                     : theme::text();
        case Qt::ForegroundRole: return marks.isEmpty() ? theme::text() : theme::paper();
        case Qt::ToolTipRole:
            return plainToolTip(
                QString("%1max %2, total %3\n%4\nClick to watch this run.")
                    .arg(result.finished ? "" : "Not finished at the limit: ", countText(result.max),
                         countText(result.total), qs(describeStrategy(m_study.trials[trial].options))));
        default: return {};
        }
    }

private:
    void findExtremes()
    {
        m_best = m_study.best();
        m_worst = m_study.worst();
        m_bestDefault = m_marks == Marks::AsInThePaper ? m_study.bestWithDefaultList() : std::nullopt;
        if (m_study.trials.empty())
            return;
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
        emit headerDataChanged(Qt::Vertical, 0, rowCount({}) - 1);
    }

    QString marksOf(std::size_t trial) const
    {
        return QString(trial == m_bestDefault ? "D" : "") + (trial == m_best ? "E" : "") +
               (trial == m_worst && m_marks != Marks::Best ? "F" : "");
    }

    double heatOf(const TrialResult &result) const
    {
        if (!m_best || !m_worst)
            return 0;
        const auto logTotal = [](const TrialResult &of) { return std::log(static_cast<double>(of.total)); };
        const double low = logTotal(*m_study.results[*m_best]);
        return std::clamp(
            (logTotal(result) - low) / std::max(logTotal(*m_study.results[*m_worst]) - low, 0.1), 0.0, 1.0);
    }

    Study m_study;
    Marks m_marks = Marks::Best;
    std::optional<std::size_t> m_best;
    std::optional<std::size_t> m_worst;
    std::optional<std::size_t> m_bestDefault;
    QTimer m_refresh;
};

HeatMap::HeatMap() : m_model(new Model(this))
{
    setObjectName("heatMap");
    setAccessibleName("Total cosets of each run");
    QTableView::setModel(m_model);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("88.8M") + 8);
    verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 3);
    for (QHeaderView *header : {horizontalHeader(), verticalHeader()}) {
        header->setSectionResizeMode(QHeaderView::Stretch);
        header->setSectionsClickable(false);
        header->setHighlightSections(false);
    }
    connect(this, &QTableView::clicked, this, &HeatMap::choose);
}

void HeatMap::setStudy(Study study, Marks marks)
{
    m_model->setStudy(std::move(study), marks);
    // The rows of a search come one by one, and would change height with each.
    verticalHeader()->setSectionResizeMode(marks == Marks::Best ? QHeaderView::Fixed : QHeaderView::Stretch);
    if (marks == Marks::Best)
        scrollToBottom();
}
void HeatMap::setResult(std::size_t trial, const TrialResult &result)
{
    m_model->setResult(trial, result);
}
const Study &HeatMap::study() const
{
    return m_model->study();
}

void HeatMap::choose(const QModelIndex &index)
{
    if (index.isValid())
        emit trialChosen(m_model->trialAt(index));
}

void HeatMap::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        choose(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

} // namespace cosetscope::ui
