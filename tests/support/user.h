#pragma once

#include "core/analysis/overview.h"
#include "core/driver/relatortables.h"
#include "ui/shell/mainwindow.h"

#include <QMessageBox>

namespace cosetscope::ui {
class ListView;
class TableView;
} // namespace cosetscope::ui

namespace cosetscope::testing {

/// Points the settings and the recovery folder of this process, and its children, at a scratch folder.
void useScratchHome();

/// A frame, with the answers that the tests look at.
struct SeenFrame : ui::Frame {
    struct {
        std::vector<Stripe> overview;
        std::optional<ui::PreviewView> preview;
        ui::RelatorTables board;
    } insights;
};

/// What the window holds beside the frame.
struct ModelState {
    const ui::Model &model;

    const Presentation &presentation() const { return model.run.presentation(); }
    const Options &options() const { return model.run.options(); }
    const ui::Selection &selection() const { return model.selection.current(); }
    Experiment experiment() const { return model.document.experiment(); }
    const std::string &notes() const { return model.document.notes(); }
};

/// Someone at the real window, with a mouse and a keyboard. Each action waits for the window to show its
/// result.
class User {
public:
    enum class Wait : std::uint8_t { UntilIdle, UntilTakenUp };

    /// Someone who has used the program has chosen its default strategy. A newcomer gets the textbook's.
    enum class Past : bool { Newcomer, ChoseDefault };

    explicit User(Past past = Past::ChoseDefault);

    ui::MainWindow &window() { return m_window; }
    ui::Model &model() { return m_model; }
    ui::Run &run() { return m_model.run; }
    ModelState controller() { return {m_model}; }
    const SeenFrame &frame();

    template <class Object>
    Object *find(const QString &name)
    {
        auto *found = preferVisible(m_window.findChildren<Object *>(name));
        if (found == nullptr)
            throw std::logic_error("the window has no " + name.toStdString());
        return found;
    }
    ui::TableView *table();
    /// The text has plain spaces, and nothing to keep its formulas on one line.
    QString label(const QString &name);
    /// Brings the list's panel to the front first. Each row's texts are joined by "|".
    QStringList list(const QString &name);

    void settle(Wait wait = Wait::UntilIdle);
    void press(const char *shortcut, int times = 1, Wait wait = Wait::UntilIdle);
    /// A button, or the tool button of an action.
    void click(const QString &name, Wait wait = Wait::UntilIdle);
    void clickCell(Cell cell);
    void clickRow(const QString &list, int row);
    /// Opens the menus down to the action, and chooses it.
    void chooseFromMenu(const QString &action);
    void chooseInBox(const QString &box, const QString &text);
    /// Opens the menu of a button, and chooses one of its actions.
    void chooseFromButton(const QString &button, const QString &action);
    /// The text of the group's page, and a click on its first link that reads so, after some other text.
    QString groupPage();
    void clickOnGroupPage(const QString &link, const QString &after = {});
    void typeInto(const QString &widget, const QString &text);
    /// Presses this button of the next message box to open.
    void answerNext(QMessageBox::StandardButton button);
    /// The text of the last message box that was answered.
    const QString &lastQuestion() const { return m_lastQuestion; }
    /// Brings the panel that holds the widget to the front.
    void bringUp(QWidget *widget);

private:
    /// The lines of the message bar share their names.
    template <class Object>
    static Object *preferVisible(const QList<Object *> &objects)
    {
        for (Object *object : objects) {
            if (const auto *widget = qobject_cast<const QWidget *>(object);
                widget != nullptr && widget->isVisible())
                return object;
        }
        return objects.value(0);
    }

    struct ScratchHome {
        ScratchHome() { useScratchHome(); }
    } m_home; // before the window reads its settings
    QString m_lastQuestion;
    ui::Model m_model;
    ui::MainWindow m_window{m_model};
    SeenFrame m_seen;
    bool m_hasSeenFrame = false;
};

} // namespace cosetscope::testing
