#pragma once

#include <QString>

class QWidget;

namespace cosetscope::ui {

/// Returns nothing if the user cancels. It starts beside that file, or else where the last one was chosen.
QString askWhatToOpen(QWidget *parent, const QString &title, const QString &filters,
                      const QString &beside = {});
/// Returns nothing if the user cancels.
QString askForFolder(QWidget *parent, const QString &title);
/// Returns nothing if the user cancels. A name without a suffix gets that of the filter, as in "CSV (*.csv)".
QString askWhereToSave(QWidget *parent, const QString &title, const QString &filters,
                       const QString &suggestion = {});

} // namespace cosetscope::ui
