#include "ui/features/lab/jobbar.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace cosetscope::ui {

JobBar::JobBar(const char *buttonName, QString startText)
    : m_startText(std::move(startText)), m_progress(new QProgressBar), m_button(new QPushButton(m_startText))
{
    m_button->setObjectName(buttonName);
    m_progress->setAccessibleName("Progress");
    m_progress->setFormat("%v of %m");
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_button);
    layout->addWidget(m_progress, 1);
    connect(m_button, &QPushButton::clicked, this, [this] {
        if (m_job.isRunning())
            m_job.stop();
        else
            emit startRequested();
    });
    connect(&m_job, &BackgroundJob::finished, this, [this] { m_button->setText(m_startText); });
}

void JobBar::start(BackgroundJob::Work work)
{
    m_button->setText("Cancel");
    m_progress->reset();
    m_job.start(std::move(work));
}

void JobBar::setProgress(std::size_t done, std::size_t count)
{
    m_progress->setMaximum(static_cast<int>(count));
    m_progress->setValue(static_cast<int>(done));
}

} // namespace cosetscope::ui
