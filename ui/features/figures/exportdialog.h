#pragma once

#include "ui/features/figures/drawing.h"
#include "ui/model/task.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;

namespace cosetscope::ui {

class FigureWriter;
struct Model;

/// Something that the Export dialog can write.
struct Exportable {
    /// It names the key's action, and suggests a name for the file.
    std::string key;
    QString label;
    QString description;
    std::string shortcut;
    std::vector<std::string_view> suffixes;
    std::function<void(const QString &file)> write;
    /// Throws std::runtime_error, with the cause as a clause, if it cannot be written now.
    std::function<DrawingWork()> preview;
    bool hasStudentsName = false;
    bool hasSize = false;
};

/// The figures and the sheets, in the order in which they are offered.
std::vector<Exportable> exportablesOf(FigureWriter &writer, Model &model);
/// A preview of the start of a text.
DrawingWork previewOfText(std::function<std::string(const Deadline &)> text);

/// Lists what can be exported, and shows how the chosen one will look. It deletes itself when it closes.
class ExportDialog : public QDialog {
public:
    ExportDialog(QWidget *window, Model &model, FigureWriter &writer, std::vector<Exportable> choices,
                 std::size_t first);

private:
    class Preview;

    const Exportable &chosen() const;
    void choose();
    void startPreview();
    void save();

    std::vector<Exportable> m_choices;
    QListWidget *m_list;
    Preview *m_preview;
    QLabel *m_description;
    QLineEdit *m_student;
    QComboBox *m_size;
    QComboBox *m_format;
    QPushButton *m_save;
    Task m_task;
};

} // namespace cosetscope::ui
