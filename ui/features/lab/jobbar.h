#pragma once

#include "ui/kit/backgroundjob.h"

#include <QWidget>

class QProgressBar;
class QPushButton;

namespace cosetscope::ui {

/// A progress bar, and one button that starts a job or cancels it.
class JobBar : public QWidget {
    Q_OBJECT

public:
    JobBar(const char *buttonName, QString startText);

    BackgroundJob &job() { return m_job; }
    void start(BackgroundJob::Work work);
    void setProgress(std::size_t done, std::size_t count);

signals:
    void startRequested();

private:
    BackgroundJob m_job;
    QString m_startText;
    QProgressBar *m_progress;
    QPushButton *m_button;
};

} // namespace cosetscope::ui
