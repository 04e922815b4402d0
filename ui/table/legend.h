#pragma once

#include <QWidget>

namespace cosetscope::ui {

/// What each mark in the table means.
class Legend : public QWidget {
public:
    Legend();
};

} // namespace cosetscope::ui
