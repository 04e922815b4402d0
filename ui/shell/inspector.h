#pragma once

#include "ui/model/panels.h"

#include <QWidget>

#include <map>
#include <set>

class QComboBox;
class QMenu;
class QSettings;
class QToolButton;

namespace cosetscope::ui {

/// One area for all the panels that are a click away. Its heading chooses which of them is on show, and each
/// workspace remembers its own choice.
class Inspector : public QWidget {
    Q_OBJECT

public:
    Inspector();

    /// Stored settings know the panel by the key, which must not change.
    template <class Panel>
    Panel *add(Panel *panel, const char *key, const QString &title)
    {
        addPage(panel, key, title);
        return panel;
    }
    /// Sets the page that each workspace starts with, and goes back to.
    void setUsualPages(std::map<Layout, QWidget *> pages);
    /// A large page is enlarged as it comes on show, and the inspector shrinks again as it goes.
    void setLarge(QWidget *page, bool isLarge);
    void addMenu(QMenu *menu, Panels &panels);

    const std::vector<QWidget *> &pages() const { return m_pages; }
    QWidget *page() const { return m_chosen.at(m_layout); }
    bool isOnUsualPage() const { return page() == m_usual.at(m_layout); }
    bool isEnlarged() const;
    void setLayoutShown(Layout layout);
    void choose(QWidget *page);
    void chooseUsualPage();

    void recall(const QSettings &settings);
    void store(QSettings &settings) const;

signals:
    void changed();

private:
    void addPage(QWidget *page, const char *key, const QString &title);
    QStringList keys() const;
    void refresh();

    QComboBox *m_choice;
    QToolButton *m_enlarge;
    QToolButton *m_close;
    std::vector<QWidget *> m_pages;
    std::set<QWidget *> m_largePages;
    bool m_showsLargePage = false;
    Layout m_layout = Layout::Learn;
    std::map<Layout, QWidget *> m_usual;
    std::map<Layout, QWidget *> m_chosen;
};

} // namespace cosetscope::ui
