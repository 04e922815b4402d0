#pragma once

#include <QWidget>

class QListWidget;
class QMenu;
class QMenuBar;
class QTextBrowser;

namespace cosetscope::ui {

/// Shows the manual, which is compiled in, and a sheet of keys that is made from the menus.
class HelpWindow : public QWidget {
public:
    HelpWindow(QWidget *parent, const QMenuBar &menus);

    void showManual();
    void showKeys();

private:
    void showPage(int row, const QString &anchor = {});
    void follow(const QUrl &link);

    const QMenuBar &m_menus;
    QListWidget *m_pages;
    QTextBrowser *m_text;
};

void addHelpActions(QWidget *window, const QMenuBar &menus, QMenu *menu);

} // namespace cosetscope::ui
