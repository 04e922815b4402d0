#pragma once

#include "core/teaching/lesson.h"
#include "ui/model/task.h"

#include <QDialog>

class QLabel;
class QLayout;
class QLineEdit;
class QListWidget;
class QPlainTextEdit;
class QRadioButton;

namespace cosetscope::ui {

struct Model;

/// Names, orders and removes the demonstrations and exercises of a lecturer's own lesson. It deletes itself
/// when it closes.
class LessonEditor : public QDialog {
    Q_OBJECT

public:
    /// It starts at the last page, and shows the notice if there is one.
    LessonEditor(QWidget *window, Model &model, Lesson lesson, const QString &notice);

signals:
    /// Gives the text of the lesson's file, which is empty while it has no page.
    void changed(const QString &text);
    void showRequested(const cosetscope::Lesson &lesson);
    void exportRequested();

private:
    QLayout *makeList();
    QWidget *makeForm();
    QLayout *makeButtons();
    QPushButton *makeButton(const char *name, const QString &text, const QString &tip,
                            const std::function<void()> &perform);
    std::size_t place() const;
    void fillList(std::size_t chosen);
    void showPage();
    void takeTexts();
    void setKind(PageKind kind);
    void replacePage(Page page);
    void movePage(int by);
    void remove();
    void publish();
    bool mayReplace();
    void replaceLesson(Lesson lesson);
    void openFile();
    void save();

    Lesson m_lesson;
    /// The demonstration that the chosen page was, before it was made an exercise.
    std::optional<Page> m_demonstration;
    bool m_isSaved = false;
    bool m_isFilling = false;
    QLineEdit *m_title;
    QListWidget *m_list;
    QLabel *m_question;
    QRadioButton *m_demonstrates;
    QRadioButton *m_exercises;
    QLineEdit *m_heading;
    QPlainTextEdit *m_caption;
    QLabel *m_notice;
    /// These are of no use while there is no page.
    QList<QWidget *> m_needPage;
    Task m_task;
};

} // namespace cosetscope::ui
