#pragma once

#include "core/driver/lighting.h"
#include "ui/model/frame.h"

#include <QWidget>

namespace cosetscope::ui {

/// The rows of two cosets that are one, whole and one above the other, with the clashing columns ringed.
class MergeView : public QWidget {
public:
    MergeView();

    /// As the landing goes from 0 to 1, the entries that only the dying row has move up, and then it is
    /// struck.
    void setPair(SharedScheme scheme, Episode::Pair pair, double landing);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    /// If there is no room for all columns, those that clash come first.
    std::vector<Column> columnsShown(std::size_t room) const;

    SharedScheme m_scheme;
    Episode::Pair m_pair;
    double m_landing = 0;
};

} // namespace cosetscope::ui
