#pragma once

#include "core/results/exports.h"
#include "ui/common/backgroundjob.h"
#include "ui/common/framepanel.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace cosetscope::ui {

/// What a table says about the group: each export, whether the subgroup is normal, and where a word leads.
class ResultsPanel : public FramePanel {
    Q_OBJECT

public:
    explicit ResultsPanel(Controller &controller);

    bool isBusy() const { return m_job.isRunning(); }

signals:
    /// An empty file stands for the clipboard.
    void exportRequested(cosetscope::Export kind, const QString &file);

protected:
    void refresh(const Frame &frame) override;
    void visibilityChanged(bool visible) override;

private:
    /// A copy of the run, and what was worked out from it.
    struct Results;
    struct Subject {
        SharedScheme scheme;
        std::size_t branch = 0;
        Step step{};
        Export kind{};

        bool operator==(const Subject &) const = default;
    };

    void show(std::shared_ptr<const Results> results, const QString &absence);
    void traceWord();

    QLabel *m_summary;
    QLineEdit *m_word;
    QLabel *m_landing;
    QComboBox *m_kind;
    QPlainTextEdit *m_text;
    QPushButton *m_copy;
    QPushButton *m_save;
    std::optional<Subject> m_subject;
    std::shared_ptr<const Results> m_results;
    BackgroundJob m_job;
};

} // namespace cosetscope::ui
