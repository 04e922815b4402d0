#pragma once

#include "ui/kit/cyclepicture.h"

#include <QPainter>
#include <QWidget>

namespace cosetscope::ui {

/// Shows a CyclePicture.
class CycleView : public QWidget {
    Q_OBJECT

public:
    CycleView()
    {
        setObjectName("cycle");
        setAccessibleName("Relator cycle");
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

    void setPicture(CyclePicture picture)
    {
        m_picture = std::move(picture);
        update();
    }
    const std::vector<CyclePicture::Link> &links() const { return m_picture.links(); }

    QSize minimumSizeHint() const override { return {120, 4 * fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        m_picture.paint(painter, rect());
    }

private:
    CyclePicture m_picture;
};

} // namespace cosetscope::ui
