#pragma once

#include "ui/model/run.h"

class QMenu;
class QToolBar;

namespace cosetscope::ui {

class Docks;
class Document;

/// The Experiment menu: everything that is done by hand.
class HandMenu : public QObject {
public:
    HandMenu(QMenu *menu, QToolBar *bar, Controller &controller, Document &document, Docks &docks);

private:
    void addDefining(QMenu *menu);
    void addHandingBack(QMenu *menu);
    void addPace(QMenu *menu);
    /// The selected coset, or else the first with an empty cell.
    Coset subject() const;

    Controller &m_controller;
    int m_loan = 10;
};

} // namespace cosetscope::ui
