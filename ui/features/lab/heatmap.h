#pragma once

#include "core/analysis/study.h"

#include <QTableView>

namespace cosetscope::ui {

/// A study's totals, each on a colour between the best and the worst.
class HeatMap : public QTableView {
    Q_OBJECT

public:
    HeatMap();

    /// With `marksDefaultList`, it marks column D of Havas's Table 1 as well as E and F.
    void setStudy(Study study, bool marksDefaultList);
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
