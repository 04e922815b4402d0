#include "ui/features/figures/exportdialog.h"

#include "core/platform/files.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/kit/filedialogs.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/model/coursework.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>

namespace cosetscope::ui {
namespace {

QString nameOfFormat(std::string_view suffix)
{
    return suffix == "tex"    ? "LaTeX"
           : suffix == "txt"  ? "Text"
           : suffix == "html" ? "Web page"
           : suffix == "work" ? "Work"
           : suffix == "cert" ? "Certificate"
                              : qs(suffix).toUpper();
}

Exportable exportableWork(const FigureWriter &writer, Model &model)
{
    const auto text = [&] { return workOnShow(model, writer.student().trimmed().toStdString()); };
    const auto write = [&model, text](const QString &file) {
        model.jobs.start({Jobs::Kind::Export, "Writing your work", file},
                         [&model, file, work = text(), record = model.document.practice(),
                          kept = model.course.attempts.size()](const Jobs::Context & /*job*/) {
                             writeFile(pathOf(file), work);
                             return [&model, record, kept] { noteWorkSaved(model, record, kept); };
                         });
    };
    return {"work",
            "Work to be marked",
            "The steps of your practice, with your earlier attempts.",
            "Ctrl+Alt+A",
            {"work"},
            write,
            [text] { return previewOfText([work = text()](const Deadline &) { return work; }); },
            true};
}

} // namespace

std::vector<Exportable> exportablesOf(FigureWriter &writer, Model &model)
{
    constexpr auto offers = std::to_array<std::tuple<Figure, const char *, const char *>>({
        {Figure::Sheet, "Ctrl+Alt+H; Ctrl+Alt+6",
         "The tables, the steps and the result, with the record of any practice."},
        {Figure::Solution, "Ctrl+Alt+5",
         "The exercises of the lesson on show, or else the whole run, to hand out."},
        {Figure::Worksheet, "Ctrl+Alt+7",
         "Blank tables for the exercises of the lesson on show, or else for this presentation."},
        {Figure::Slides, "Ctrl+Alt+0", "The lesson on show, or else this run, with a step to a page."},
        {Figure::Page, "Ctrl+Alt+W",
         "The slides as one file for any browser. It works offline, and can ask for predictions. Homework is "
         "done on a worksheet."},
        {Figure::Table, "Ctrl+Alt+1", "Up to 100 rows at this step."},
        {Figure::Relators, "Ctrl+Alt+2", "The subgroup and relator tables of up to 100 rows at this step."},
        {Figure::Graph, "Ctrl+Alt+3", "The whole graph, as you have turned and dragged it."},
        {Figure::Chart, "Ctrl+Alt+4", "The counts of cosets, over the steps on show."},
        {Figure::Map, "Ctrl+Alt+8", "The map with its key, coloured as it is on show."},
        {Figure::Film, "Ctrl+Alt+F",
         "Growth and collapse on the map, with the counts, the curve and any second run. MP4 needs ffmpeg."},
        {Figure::Replay, "Ctrl+Alt+9", "The chosen collapse as numbered pictures, 20 to a second."},
    });
    std::vector<Exportable> all;
    for (const auto &[which, shortcut, description] : offers) {
        const Figure figure = which;
        const Named<Figure> &name = nameOf(figureNames, figure);
        all.push_back({std::string(name.key), qs(name.label), description, shortcut, suffixesOf(figure),
                       [&writer, figure](const QString &file) { writer.write(figure, file); },
                       [&writer, &model, figure] {
                           if (figure == Figure::Replay && !model.anatomy.collapse())
                               throw std::runtime_error("no coset has died yet");
                           return writer.drawingOf(figure);
                       },
                       figure == Figure::Sheet || figure == Figure::Worksheet, figure == Figure::Film});
    }
    const auto onPaper = std::ranges::find(all, "worksheet", &Exportable::key);
    Exportable inBrowser{"homework",
                         "Worksheet for a browser",
                         "The same exercises as a page that students fill in, and that saves a file to be "
                         "marked. The preview is of the printed form.",
                         "Ctrl+Alt+V",
                         {"html"},
                         onPaper->write,
                         onPaper->preview};
    onPaper->label = "Worksheet to print";
    std::erase(onPaper->suffixes, "html");
    all.insert(onPaper + 1, std::move(inBrowser));
    all.insert(all.begin() + 1, exportableWork(writer, model));
    return all;
}

DrawingWork previewOfText(std::function<std::string(const Deadline &)> text)
{
    constexpr std::size_t mostBytes = 4000;
    constexpr QSize page(780, 700);
    return [page, text = std::move(text)](const Deadline &deadline) {
        return [page, start = qs(std::string_view(text(deadline)).substr(0, mostBytes))] {
            return Drawing{page, [=](QPainter &painter) {
                               QFont type("DejaVu Sans Mono");
                               type.setStyleHint(QFont::Monospace);
                               type.setPixelSize(13);
                               painter.setFont(type);
                               painter.setPen(theme::text());
                               painter.fillRect(QRect({}, page), theme::paper());
                               painter.drawText(QRect({}, page).adjusted(16, 16, -16, -16), Qt::TextWordWrap,
                                                start);
                           }};
        };
    };
}

/// Shows a drawing as large as it fits, or a sentence in its place.
class ExportDialog::Preview : public QLabel {
public:
    Preview()
    {
        setObjectName("exportPreview");
        setTextFormat(Qt::PlainText);
        setAlignment(Qt::AlignCenter);
        setWordWrap(true);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }

    void showText(const QString &text)
    {
        m_drawing.reset();
        setText(text);
    }

    void showDrawing(Drawing drawing)
    {
        m_drawing = std::move(drawing);
        redraw();
    }

protected:
    void resizeEvent(QResizeEvent * /*event*/) override { redraw(); }

private:
    void redraw()
    {
        if (!m_drawing || m_drawing->size.isEmpty())
            return;
        const QSize whole = m_drawing->size;
        const double fitting =
            std::min({1.5, width() / (whole.width() + 1.0), height() / (whole.height() + 1.0)});
        // Drawing at twice the size and reducing keeps small type legible.
        const double scale = 2 * fitting * devicePixelRatioF();
        QImage image((whole * scale).expandedTo({2, 2}), QImage::Format_RGB32);
        QPainter painter(&image);
        painter.scale(scale, scale);
        m_drawing->paint(painter);
        painter.end();
        QPixmap picture = QPixmap::fromImage(
            image.scaled(image.size() / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        picture.setDevicePixelRatio(devicePixelRatioF());
        setPixmap(picture);
    }

    std::optional<Drawing> m_drawing;
};

ExportDialog::ExportDialog(QWidget *window, Model &model, FigureWriter &writer,
                           std::vector<Exportable> choices, std::size_t first)
    : QDialog(window), m_choices(std::move(choices)), m_list(new QListWidget), m_preview(new Preview),
      m_description(paragraph()), m_student(new QLineEdit(writer.student())), m_size(new QComboBox),
      m_format(new QComboBox), m_task(model.jobs, "previewingExport")
{
    setObjectName("exportDialog");
    setWindowTitle("Export");
    setAttribute(Qt::WA_DeleteOnClose);
    setFont(window->font());
    resize(window->width() * 2 / 3, window->height() * 9 / 10);
    m_list->setObjectName("exportList");
    m_list->setAccessibleName("What to export");
    m_list->setSpacing(2);
    for (const Exportable &choice : m_choices)
        m_list->addItem(choice.label);
    m_student->setObjectName("exportStudent");
    m_student->setAccessibleName("Your name");
    m_student->setPlaceholderText("Your name");
    m_student->setMaxLength(100);
    m_size->setObjectName("exportSize");
    m_size->setAccessibleName("Size");
    for (const QSize size :
         {QSize(640, 360), QSize(960, 540), QSize(1280, 720), QSize(1920, 1080), QSize(720, 720)})
        m_size->addItem(QString("%1 × %2").arg(size.width()).arg(size.height()), size);
    m_size->setCurrentIndex(m_size->findData(writer.filmSize()) >= 0 ? m_size->findData(writer.filmSize())
                                                                     : 1);
    writer.setFilmSize(m_size->currentData().toSize());
    m_format->setObjectName("exportFormat");
    m_format->setAccessibleName("Format");
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_save = buttons->addButton("Save…", QDialogButtonBox::AcceptRole);
    m_save->setObjectName("exportSave");

    auto *side = new QWidget;
    side->setFixedWidth(15 * fontMetrics().height());
    auto *controls = new QVBoxLayout(side);
    controls->setContentsMargins({});
    controls->addWidget(m_list, 1);
    for (QWidget *control :
         std::initializer_list<QWidget *>{m_description, m_student, m_size, m_format, buttons})
        controls->addWidget(control);
    auto *layout = new QHBoxLayout(this);
    layout->addWidget(side);
    layout->addWidget(m_preview, 1);
    m_save->setDefault(true); // This takes effect only once the button is in the dialog.

    connect(m_list, &QListWidget::currentRowChanged, this, &ExportDialog::choose);
    connect(m_student, &QLineEdit::textChanged, this, [this, &writer](const QString &name) {
        writer.setStudent(name);
        startPreview();
    });
    connect(m_size, &QComboBox::activated, this, [this, &writer] {
        writer.setFilmSize(m_size->currentData().toSize());
        startPreview();
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_task, &Task::failed, this, [this](const QString &cause) {
        m_preview->showText("This cannot be written now: " + cause + (cause.endsWith('.') ? "" : "."));
        m_save->setEnabled(false);
    });
    m_list->setCurrentRow(static_cast<int>(first));
}

const Exportable &ExportDialog::chosen() const
{
    return m_choices.at(static_cast<std::size_t>(m_list->currentRow()));
}

void ExportDialog::choose()
{
    m_description->setText(chosen().description);
    m_student->setVisible(chosen().hasStudentsName);
    m_size->setVisible(chosen().hasSize);
    m_format->clear();
    for (const std::string_view suffix : chosen().suffixes)
        m_format->addItem(nameOfFormat(suffix), qs(suffix));
    m_preview->showText("Drawing…");
    startPreview();
}

void ExportDialog::startPreview()
{
    m_save->setEnabled(true);
    DrawingWork work;
    try {
        work = chosen().preview();
    } catch (const std::runtime_error &error) {
        work = [error](const Deadline &) -> std::function<Drawing()> { throw error; };
    }
    m_task.start([this, work](const Task::Context &task) {
        return [this, draw = work(task.deadline)] { m_preview->showDrawing(draw()); };
    });
}

void ExportDialog::save()
{
    const QString filter =
        QString("%1 (*.%2)").arg(m_format->currentText(), m_format->currentData().toString());
    // A class's files must not all have one name.
    const QString student =
        m_student->text().simplified().replace(QRegularExpression(R"([^\p{L}\p{N}]+)"), "-");
    if (const QString file =
            askWhereToSave(this, chosen().label, filter,
                           chosen().key == "work" && !student.isEmpty() ? student : qs(chosen().key));
        !file.isEmpty()) {
        m_task.abandon();
        chosen().write(file);
        accept();
    }
}

} // namespace cosetscope::ui
