#pragma once

#include "core/analysis/study.h"

#include <QTableView>

namespace cosetscope::ui {

/// A study's totals, each on a colour between the best and the worst.
class HeatMap : public QTableView {
    Q_OBJECT

public:
    HeatMap();

    /// The paper's letters are D for the best with the default list, E for the best and F for the worst.
    enum class Marks : std::uint8_t { Best, BestAndWorst, AsInThePaper };

    /// A marked cell is drawn in reverse, and its letter stands in the headings of its row and column.
    void setStudy(Study study, Marks marks);
    void setResult(std::size_t trial, const TrialResult &result);
    const Study &study() const;

signals:
    void trialChosen(std::size_t trial);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    class Model;

    void choose(const QModelIndex &index);

    Model *m_model;
};

} // namespace cosetscope::ui
