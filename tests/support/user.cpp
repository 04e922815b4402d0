#include "tests/support/user.h"

#include "ui/kit/listview.h"
#include "ui/kit/theme.h"
#include "ui/views/overview/overviewstrip.h"
#include "ui/views/table/tableview.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QMenuBar>
#include <QSpinBox>
#include <QTemporaryDir>
#include <QTest>
#include <QTextBrowser>
#include <QTimer>
#include <QToolButton>
#include <QWindow>

namespace cosetscope::testing {
namespace {

QMenu *openMenuOf(QAction *action, QMenuBar *bar)
{
    for (QObject *holder : action->associatedObjects()) {
        auto *menu = qobject_cast<QMenu *>(holder);
        if (menu == nullptr)
            continue;
        if (QMenu *parent = openMenuOf(menu->menuAction(), bar))
            parent->setActiveAction(menu->menuAction());
        else
            bar->setActiveAction(menu->menuAction());
        if (!QTest::qWaitFor([&] { return menu->isVisible(); }))
            throw std::logic_error("a menu did not open");
        return menu;
    }
    return nullptr;
}

QString asTyped(QString text)
{
    return text.replace(QChar::Nbsp, ' ').remove(QChar(0x2060));
}

} // namespace

void useScratchHome()
{
    static const QTemporaryDir home;
    if (!qEnvironmentVariableIsSet("COSETSCOPE_TEST_HOME"))
        qputenv("COSETSCOPE_TEST_HOME", home.path().toUtf8());
    for (const char *variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        qputenv(variable, qgetenv("COSETSCOPE_TEST_HOME"));
    QApplication::setOrganizationName("cosetscope");
    QApplication::setApplicationName("cosetscope");
}

User::User(Past past)
{
    ui::theme::apply(ui::theme::Mode::Light);
    QObject::connect(&run(), &ui::Run::frameChanged, &m_window, [this] { m_hasSeenFrame = false; });
    m_model.motion.setReduced(true);
    if (past == Past::ChoseDefault) {
        settle();
        m_model.document.setOptions(withStrategyAfresh(run().options(), Strategy::Default));
    }
    m_window.show();
    if (!QTest::qWaitForWindowActive(&m_window))
        throw std::logic_error("the window did not come up");
    settle();
}

const SeenFrame &User::frame()
{
    if (const ui::Frame &now = run().frame(); !std::exchange(m_hasSeenFrame, true)) {
        m_seen = {now,
                  {now.answers.to<ui::OverviewRequest>(), now.answers.to<ui::PreviewRequest>(),
                   now.answers.to<ui::RelatorRequest>()}};
    }
    return m_seen;
}

ui::TableView *User::table()
{
    return find<ui::TableView>("cosetTable");
}

QString User::label(const QString &name)
{
    auto *found = find<QLabel>(name);
    bringUp(found);
    return found->isVisible() ? asTyped(found->text()) : QString();
}

QStringList User::list(const QString &name)
{
    auto *view = find<ui::ListView>(name);
    bringUp(view);
    QStringList rows;
    for (const ui::ListRow &row : view->rows())
        rows << row.texts.join('|');
    return rows;
}

void User::bringUp(QWidget *widget)
{
    if (!widget->isVisible())
        m_window.workspace().bringUp(*widget);
    settle(Wait::UntilTakenUp);
}

void User::settle(Wait wait)
{
    const QDeadlineTimer patience(200'000);
    for (int calm = 0; calm < 3; QThread::usleep(200)) {
        if (patience.hasExpired())
            throw std::logic_error("the run never came to rest");
        QApplication::processEvents();
        calm = (wait == Wait::UntilIdle ? m_model.isIdle() : run().isCurrent()) ? calm + 1 : 0;
    }
}

void User::press(const char *shortcut, int times, Wait wait)
{
    // Without a window manager, nothing gives the focus back when a menu or a dialog closes.
    if (QApplication::focusWindow() != m_window.windowHandle()) {
        m_window.windowHandle()->requestActivate();
        if (!QTest::qWaitFor([this] { return QApplication::focusWindow() == m_window.windowHandle(); }))
            throw std::logic_error("the window cannot be activated");
    }
    for (; times > 0; --times) {
        QTest::keySequence(m_window.windowHandle(), QKeySequence(shortcut));
        settle(wait);
    }
}

void User::click(const QString &name, Wait wait)
{
    auto *button = preferVisible(m_window.findChildren<QAbstractButton *>(name));
    for (QToolButton *tool : m_window.findChildren<QToolButton *>()) {
        if (tool->defaultAction() != nullptr && tool->defaultAction()->objectName() == name)
            button = tool;
    }
    if (button != nullptr)
        bringUp(button);
    if (button == nullptr || !button->isVisible())
        throw std::logic_error("there is no button to click for " + name.toStdString());
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
    settle(wait);
}

void User::clickCell(Cell cell)
{
    QTest::mouseClick(table()->viewport(), Qt::LeftButton, {}, table()->rectOf(cell).center());
    settle();
}

void User::clickRow(const QString &list, int row)
{
    auto *view = find<ui::ListView>(list);
    bringUp(view);
    const QModelIndex index = view->model()->index(row, 0);
    view->scrollTo(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(index).center());
    settle();
}

void User::chooseFromMenu(const QString &action)
{
    auto *wanted = find<QAction>(action);
    QMenu *menu = openMenuOf(wanted, m_window.menuBar());
    menu->setActiveAction(wanted);
    QTest::keyClick(menu, Qt::Key_Return);
    if (QApplication::activePopupWidget() != nullptr)
        throw std::logic_error("the menu stayed open at " + action.toStdString());
    settle();
}

void User::chooseInBox(const QString &box, const QString &text)
{
    auto *combo = find<QComboBox>(box);
    bringUp(combo);
    const int wanted = combo->findText(text, Qt::MatchStartsWith);
    if (wanted < 0 || !combo->isEnabled())
        throw std::logic_error("cannot choose " + text.toStdString());
    combo->setFocus();
    QTest::keyClick(combo, Qt::Key_Space);
    QTest::keyClick(combo->view(), Qt::Key_Home);
    for (int row = 0; row < wanted; ++row)
        QTest::keyClick(combo->view(), Qt::Key_Down);
    QTest::keyClick(combo->view(), Qt::Key_Return);
    settle();
}

void User::chooseFromButton(const QString &button, const QString &action)
{
    QMenu *menu = find<QToolButton>(button)->menu();
    menu->popup({});
    menu->setActiveAction(find<QAction>(action));
    QTest::keyClick(menu, Qt::Key_Return);
    if (menu->isVisible())
        throw std::logic_error("the menu stayed open at " + action.toStdString());
    settle();
}

QString User::groupPage()
{
    auto *page = find<QTextBrowser>("groupPage");
    bringUp(page);
    settle();
    return asTyped(page->toPlainText());
}

void User::clickOnGroupPage(const QString &link, const QString &after)
{
    groupPage();
    const QString text = find<QTextBrowser>("groupPage")->toPlainText();
    const qsizetype place = text.indexOf(link, text.indexOf(after));
    if (place < 0 || !text.contains(after))
        throw std::logic_error("the page has no link “" + link.toStdString() + "”");
    auto *page = find<QTextBrowser>("groupPage");
    QTextCursor cursor(page->document());
    cursor.setPosition(static_cast<int>(place) + 2);
    page->setTextCursor(cursor);
    QTest::mouseClick(page->viewport(), Qt::LeftButton, {}, page->cursorRect(cursor).center());
    QCoreApplication::processEvents();
    settle();
}

void User::typeInto(const QString &widget, const QString &text)
{
    auto *field = find<QWidget>(widget);
    bringUp(field);
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    for (const QString &line : text.split('\n')) {
        QTest::keyClicks(field, line);
        QTest::keyClick(field, Qt::Key_Return);
    }
    settle();
}

void User::answerNext(QMessageBox::StandardButton button)
{
    auto *watch = new QTimer(&m_window);
    QObject::connect(watch, &QTimer::timeout, [this, watch, button] {
        if (auto *box = qobject_cast<QMessageBox *>(QApplication::activeModalWidget())) {
            watch->stop();
            m_lastQuestion = box->text();
            QTest::mouseClick(box->button(button), Qt::LeftButton);
        }
    });
    watch->start(10);
}

} // namespace cosetscope::testing
