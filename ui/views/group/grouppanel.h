#pragma once

#include "core/results/exports.h"
#include "ui/model/framepanel.h"
#include "ui/model/proving.h"

class QAction;
class QLabel;
class QLineEdit;
class QToolButton;

namespace cosetscope::ui {

class GroupPage;

/// The group: its page, a line in which to ask about a word, and the formats for other programs.
class GroupPanel : public FramePanel {
    Q_OBJECT

public:
    explicit GroupPanel(Model &model);

signals:
    // An empty file stands for the clipboard.
    void exportRequested(cosetscope::Export kind, cosetscope::Numbering numbering, const QString &file);
    void subgroupRequested(const QString &file);
    void textRequested(const QString &text, const QString &file);
    void certificateRequested(const QString &file);
    void raceRequested();
    void proofRequested(cosetscope::ui::Proving &work);

protected:
    void refresh(const Frame &frame) override;
    void visibilityChanged(bool visible) override;

private:
    enum class Destination : bool { Clipboard, File };

    QToolButton *makeFormatsButton(Destination destination);
    void askAboutWord();
    void readEquation();
    void showAnswer(const WordAnswer &answer);
    void showVerdict();

    GroupPage *m_page;
    QLineEdit *m_word;
    QLabel *m_answer;
    QLabel *m_refutation;
    QToolButton *m_showProof;
    QAction *m_standardNumbers;
    /// Each format, and whether the run on show can give it.
    std::vector<std::pair<QAction *, std::function<bool(const Frame &)>>> m_formats;
    /// The word is cleared when these change.
    std::vector<std::string> m_generators;
    /// The word was last answered for this run, step and activity.
    std::tuple<SharedScheme, Digest, Step, Activity> m_answeredFor;
    /// What the order of the group or the run on show says of the word or the equation.
    QString m_answerByTable;
    /// An equation is also proved or refuted from the presentation alone.
    Proving m_proving;
    bool m_isEquationStale = false;
    Task m_task;
    Task m_reading;
};

} // namespace cosetscope::ui
