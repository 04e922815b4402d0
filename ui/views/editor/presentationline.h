#pragma once

#include "ui/model/model.h"

#include <QAbstractButton>

namespace cosetscope::ui {

/// The run's presentation as one typeset line. It is a button, which the shell makes open the editor.
class PresentationLine : public QAbstractButton {
public:
    explicit PresentationLine(Model &model);

    /// While presenting, its hint says how to leave, and not how to edit.
    void setPresenting(bool presenting);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QString m_group;
    QString m_subgroup;
    bool m_isPresenting = false;
};

} // namespace cosetscope::ui
