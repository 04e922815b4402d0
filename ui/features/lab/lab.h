#pragma once

#include "ui/model/model.h"

class QMenu;
class QWidget;

namespace cosetscope::ui {

class LabWindow;
class TableOneWindow;

/// Opens the strategy lab and the paper's Table 1, and plays the runs that are chosen in them.
class Lab : public QObject {
public:
    Lab(QWidget *window, QMenu *menu, Model &model);

private:
    template <class Window, class... Arguments>
    void open(Window *&window, Arguments &...arguments);

    QWidget *m_window;
    Model &m_model;
    LabWindow *m_lab = nullptr;
    TableOneWindow *m_tableOne = nullptr;
};

} // namespace cosetscope::ui
