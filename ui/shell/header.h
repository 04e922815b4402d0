#pragma once

#include "ui/model/model.h"
#include "ui/model/panels.h"

#include <QWidget>

class QButtonGroup;
class QComboBox;

namespace cosetscope::ui {

class PresentationLine;

/// The line across the top: the presentation, the strategy, and the choice of workspace.
class Header : public QWidget {
    Q_OBJECT

public:
    explicit Header(Model &model);

    QWidget &presentationLine() const;
    QWidget &strategyBox() const;
    void showLayout(Layout layout);
    /// While presenting, only the presentation shows.
    void setPresenting(bool presenting);

signals:
    void editorRequested();
    void optionsRequested();
    void raceRequested();
    void layoutChosen(cosetscope::ui::Layout layout);

private:
    PresentationLine *m_line;
    QComboBox *m_strategy;
    QWidget *m_controls;
    QButtonGroup *m_layouts;
};

} // namespace cosetscope::ui
