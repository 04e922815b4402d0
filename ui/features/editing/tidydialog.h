#pragma once

#include "core/words/tidy.h"

#include <QDialog>

namespace cosetscope::ui {

/// Shows each change that tidying would make, to accept or not.
class TidyDialog : public QDialog {
public:
    TidyDialog(const Tidied &tidied, QWidget *parent);
};

} // namespace cosetscope::ui
