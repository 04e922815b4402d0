#pragma once

#include "ui/model/panels.h"

#include <QObject>

#include <map>

class QDockWidget;
class QMainWindow;
class QMenu;
class QSettings;

namespace cosetscope::ui {

/// The panels round the table, and the layouts that arrange them.
class Docks : public QObject, public Panels {
    Q_OBJECT

public:
    /// The five stacks of tabs.
    enum class Slot : std::uint8_t { UpperLeft, LowerLeft, Below, UpperRight, LowerRight };

    struct Arrangement {
        /// The panels in each slot, with the front tab first.
        std::array<QList<QWidget *>, 5> stacks;
        /// These are hundredths of the window's height.
        int lowerLeft = 0;
        int below = 0;
        int upperRight = 0;
        /// This is in hundredths of its width.
        int right = 0;
    };

    /// The panels that stay while presenting. Practice takes the narration's place while it is open.
    struct Essentials {
        QWidget *narration = nullptr;
        QWidget *practice = nullptr;
        QWidget *graph = nullptr;
    };

    explicit Docks(QMainWindow *window);

    /// Stored layouts know the panel by the key, which must not change. It appears at `home` if the layout
    /// leaves it out.
    template <class Panel>
    Panel *add(Panel *panel, const char *key, const QString &title, Slot home)
    {
        addDock(panel, key, title, home);
        return panel;
    }
    void setPlans(std::map<Layout, Arrangement> plans, const Essentials &essentials);
    void addMenu(QMenu *menu);
    /// Arranges the panels. The window must have its size.
    void show();

    Layout layout() const override { return m_layout; }
    void arrange(Layout layout) override;
    void bringUp(QWidget &widget) override;
    void putAway(QWidget &panel) override;
    void showUsualPanels() override;
    void setPresenting(bool presenting) override;

    void recall(const QSettings &settings);
    void store(QSettings &settings);

    /// The dock that holds the widget, or nullptr.
    static QDockWidget *dockOf(QWidget *widget);

signals:
    void arranged(cosetscope::ui::Layout layout);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void addDock(QWidget *panel, const char *key, const QString &title, Slot home);
    void arrangeAfresh(Layout layout);
    bool isPractising() const;
    QWidget &upperEssential() const;
    void keepState();
    void sizeForPresenting();

    QMainWindow *m_window;
    std::vector<std::pair<QDockWidget *, Slot>> m_docks;
    std::map<Layout, Arrangement> m_plans;
    Essentials m_essentials;
    Layout m_layout = Layout::Learn;
    /// Each layout as the user left it.
    std::map<Layout, QByteArray> m_states;
    bool m_isPresenting = false;
};

} // namespace cosetscope::ui
