#pragma once

#include "ui/model/model.h"

class QAction;
class QMenu;
class QToolBar;

namespace cosetscope::ui {

/// The Experiment menu: everything that is done by hand.
class HandMenu : public QObject {
    Q_OBJECT

public:
    HandMenu(QMenu *menu, QMenu *editMenu, QToolBar *bar, Model &model);

    /// The commands that act on the selected coset, for a context menu.
    const QList<QAction *> &cosetActions() const { return m_cosetActions; }

signals:
    /// Holding coincidences has been turned on or off.
    void holdingChosen();

private:
    void askWhichAreEqual(QWidget *window);
    void addDefining(QMenu *menu);
    void addHandingBack(QMenu *menu);
    void addPace(QMenu *menu);
    /// The selected coset, or else the first with an empty cell.
    Coset subject() const;

    Model &m_model;
    QList<QAction *> m_cosetActions;
    int m_definitionsToHandBack = 10;
};

} // namespace cosetscope::ui
