#pragma once

#include "ui/model/model.h"

class QMenu;

namespace cosetscope::ui {

/// Races several strategies on the presentation, and runs the one that defines fewest cosets.
class Race : public QObject {
public:
    Race(QMenu *menu, Model &model);

    void start();

private:
    Model &m_model;
};

} // namespace cosetscope::ui
