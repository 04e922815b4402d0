#include "ui/features/help/helpwindow.h"

#include "ui/kit/actions.h"

#include <QAbstractTextDocumentLayout>
#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QRegularExpression>
#include <QScrollBar>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace cosetscope::ui {
namespace {

constexpr std::array pages{
    "window", "tutorials",    "teaching",     "classes",     "presentations", "by-hand",  "group",
    "proofs", "results",      "certificates", "shortening",  "experiments",   "watching", "strategies",
    "method", "command-line", "gap",          "performance", "installing",    "library",  "architecture"};

QString textOf(const QString &page)
{
    QFile file(":/docs/" + page + ".md");
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QString anchorOf(const QString &heading)
{
    return heading.toLower().remove(QRegularExpression(R"([^\w -])")).replace(' ', '-');
}

QString keysIn(const QMenu &menu)
{
    QString rows;
    for (const QAction *action : menu.actions()) {
        if (action->menu() != nullptr)
            rows += keysIn(*action->menu());
        else if (!action->shortcuts().isEmpty())
            rows += QString("<tr><td width='24%'><b>%1</b></td><td width='30%'>%2</td><td>%3</td></tr>")
                        .arg(QKeySequence::listToString(action->shortcuts(), QKeySequence::NativeText)
                                 .replace("; ", " or ")
                                 .toHtmlEscaped(),
                             action->iconText().toHtmlEscaped(),
                             action->toolTip().section(" (", 0, -2).toHtmlEscaped());
    }
    return rows;
}

/// Markdown's tables and pictures come without padding, and at their full size.
void fitToPage(QTextDocument &document, int width)
{
    for (QTextFrame *frame : document.rootFrame()->childFrames()) {
        if (auto *table = qobject_cast<QTextTable *>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(4);
            format.setCellSpacing(0);
            format.setBorderCollapse(true);
            table->setFormat(format);
        }
    }
    for (QTextCursor cursor = document.find(QString(QChar::ObjectReplacementCharacter)); !cursor.isNull();
         cursor = document.find(QString(QChar::ObjectReplacementCharacter), cursor)) {
        if (QTextImageFormat picture = cursor.charFormat().toImageFormat(); picture.isValid()) {
            const QImage image(":/docs/" + picture.name());
            document.addResource(QTextDocument::ImageResource, picture.name(),
                                 image.scaledToWidth(std::min(width, 760), Qt::SmoothTransformation));
        }
    }
    document.markContentsDirty(0, document.characterCount());
}

} // namespace

HelpWindow::HelpWindow(QWidget *parent, const QMenuBar &menus)
    : QWidget(parent, Qt::Window), m_menus(menus), m_pages(new QListWidget), m_text(new QTextBrowser)
{
    setWindowTitle("CosetScope manual");
    setAttribute(Qt::WA_DeleteOnClose);
    resize(parent->size().boundedTo({1060, 760}) - QSize(40, 40));
    m_pages->setObjectName("helpPages");
    m_pages->setAccessibleName("Pages");
    m_pages->setFixedWidth(15 * fontMetrics().height());
    m_text->setObjectName("helpText");
    m_text->setAccessibleName("Page");
    m_text->setOpenLinks(false);
    m_text->document()->setDocumentMargin(14);
    m_pages->addItem("Keys");
    for (const char *page : pages)
        m_pages->addItem(textOf(page).section('\n', 0, 0).mid(2));
    auto *layout = new QHBoxLayout(this);
    layout->addWidget(m_pages);
    layout->addWidget(m_text, 1);
    connect(m_pages, &QListWidget::currentRowChanged, this, [this](int row) { showPage(row); });
    connect(m_text, &QTextBrowser::anchorClicked, this, &HelpWindow::follow);
    new QShortcut(QKeySequence::Cancel, this, this, &QWidget::close);
    show();
}

void HelpWindow::showManual()
{
    m_pages->setCurrentRow(1);
}

void HelpWindow::showKeys()
{
    m_pages->setCurrentRow(0);
}

void HelpWindow::showPage(int row, const QString &anchor)
{
    if (row == 0) {
        QString sheet = "<h1>Keys</h1>";
        for (const QAction *title : m_menus.actions()) {
            if (const QString rows = keysIn(*title->menu()); !rows.isEmpty())
                sheet += "<h3>" + title->iconText() + "</h3><table width='100%' cellpadding='2'>" + rows +
                         "</table>";
        }
        return m_text->setHtml(sheet);
    }
    // Angle brackets in the manual are presentations, and never tags.
    m_text->document()->setMarkdown(
        textOf(pages.at(row - 1)).remove(QRegularExpression("<!--.*-->")).replace("<br>", " "),
        {QTextDocument::MarkdownDialectGitHub, QTextDocument::MarkdownNoHTML});
    fitToPage(*m_text->document(), m_text->viewport()->width() - 40);
    int top = 0;
    for (QTextBlock block = m_text->document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == anchor)
            top = qRound(m_text->document()->documentLayout()->blockBoundingRect(block).top());
    }
    m_text->verticalScrollBar()->setValue(top);
}

void HelpWindow::follow(const QUrl &link)
{
    const QString name = link.path().chopped(link.path().endsWith(".md") ? 3 : 0);
    if (const std::ptrdiff_t page = std::find(pages.begin(), pages.end(), name) - pages.begin();
        page < std::ssize(pages))
        m_pages->setCurrentRow(static_cast<int>(page) + 1);
    showPage(m_pages->currentRow(), link.fragment());
}

void addHelpActions(QWidget *window, const QMenuBar &menus, QMenu *menu)
{
    addCommand(menu, {"manual", "&Manual", "F1", "Open the manual"},
               [window, &menus] { (new HelpWindow(window, menus))->showManual(); });
    addCommand(menu, {"keys", "&Keys", "Ctrl+F1", "List every key"},
               [window, &menus] { (new HelpWindow(window, menus))->showKeys(); });
    addCommand(menu, {"about", "&About CosetScope", "Shift+F1", "Version and licence"}, [window] {
        QMessageBox::about(window, "About CosetScope",
                           "CosetScope " COSETSCOPE_VERSION
                           "\n\nTodd-Coxeter coset enumeration, after G. Havas, “Coset enumeration "
                           "strategies” (ISSAC 1991).\n\n"
                           "Free software under the GNU General Public License, version 3 or later.");
    });
}

} // namespace cosetscope::ui
