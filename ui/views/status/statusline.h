#pragma once

#include "ui/model/model.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;

namespace cosetscope::ui {

/// The counts, and what the run is doing.
class StatusLine : public QStatusBar {
public:
    explicit StatusLine(Model &model);

    QWidget &counts() const;

private:
    void refresh(const Frame &frame);

    QLabel *m_counts;
    QLabel *m_records;
    QLabel *m_memory;
    QLabel *m_activity;
    QProgressBar *m_progress;
};

} // namespace cosetscope::ui
