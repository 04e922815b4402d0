#pragma once

#include "core/engine/presets.h"

#include <QObject>

#include <map>

class QDockWidget;
class QMainWindow;
class QSettings;
class QMenu;

namespace cosetscope::ui {

enum class Layout : std::uint8_t { Learn, Experiment, Watch };

inline constexpr auto layoutNames = std::to_array<Named<Layout>>({
    {Layout::Learn, "learn", "Learn"},
    {Layout::Experiment, "experiment", "Experiment"},
    {Layout::Watch, "watch", "Watch"},
});

/// The panels round the table, and the layouts that arrange them.
class Docks : public QObject {
    Q_OBJECT

public:
    /// The five stacks of tabs.
    enum class Slot : std::uint8_t { UpperLeft, LowerLeft, Below, UpperRight, LowerRight };

    explicit Docks(QMainWindow *window);

    /// `home` is where it appears if the layout leaves it out.
    void add(const char *name, const QString &title, QWidget *panel, Slot home);
    void addMenu(QMenu *menu);
    /// As the user left it; or, if it is on show already, as it first was.
    void arrange(Layout layout);
    Layout layout() const { return m_layout; }
    void bringUp(const QString &name);
    void putAway(const QString &name);
    /// Once the window has its size.
    void show();
    /// Only the story and the graph, at any size of window; or back to the layout.
    void setSparse(bool sparse);
    /// Undoes what bringing up panels has done to the graph, and to a sparse window.
    void tidy();

    void recall(const QSettings &settings);
    void store(QSettings &settings);

signals:
    void arranged(cosetscope::ui::Layout layout);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QDockWidget *dock(const QString &name) const;
    void arrangeAfresh(Layout layout);
    bool isPractising() const;
    void keepState();
    void sizeSparsely();

    QMainWindow *m_window;
    std::vector<std::pair<QDockWidget *, Slot>> m_docks;
    Layout m_layout = Layout::Learn;
    /// As the user left each.
    std::map<Layout, QByteArray> m_states;
    bool m_isSparse = false;
};

} // namespace cosetscope::ui
