#pragma once

#include "core/teaching/detail/marking.h"
#include "ui/model/task.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QScrollArea;

namespace cosetscope::ui {

class ListView;
struct Model;

/// What a folder can be marked against.
struct Assignment {
    QString label;
    std::vector<Presentation> exercises;
};

/// Marks a folder, and shows the chosen student's table at the first error. It deletes itself when it closes.
class MarkingDialog : public QDialog {
public:
    /// There must be at least one assignment.
    MarkingDialog(QWidget *window, Model &model, std::vector<Assignment> assignments);

private:
    class Tables;

    QLayout *makeChoices();
    void start();
    void showMarks(std::vector<detail::Mark> marks);
    void showMark();
    void save();

    std::vector<Assignment> m_assignments;
    std::vector<detail::Mark> m_marks;
    QComboBox *m_against;
    QLineEdit *m_folder;
    ListView *m_list;
    QLabel *m_verdict;
    Tables *m_tables;
    QScrollArea *m_room;
    QLabel *m_summary;
    QPushButton *m_save;
    Task m_task;
};

} // namespace cosetscope::ui
