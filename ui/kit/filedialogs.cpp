#include "ui/kit/filedialogs.h"

#include <QFileDialog>

namespace cosetscope::ui {
namespace {

/// Dialogs start in the folder of the last file chosen.
QDir &lastFolder()
{
    static QDir folder;
    return folder;
}

QString chosenIn(QFileDialog &dialog)
{
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString file = dialog.selectedFiles().value(0);
    lastFolder() = QFileInfo(file).dir();
    return file;
}

} // namespace

QString askWhatToOpen(QWidget *parent, const QString &title, const QString &filters, const QString &beside)
{
    QFileDialog dialog(parent, title,
                       (beside.isEmpty() ? lastFolder() : QFileInfo(beside).dir()).absolutePath(), filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenIn(dialog);
}

QString askForFolder(QWidget *parent, const QString &title)
{
    QFileDialog dialog(parent, title, lastFolder().absolutePath());
    dialog.setFileMode(QFileDialog::Directory);
    return chosenIn(dialog);
}

QString askWhereToSave(QWidget *parent, const QString &title, const QString &filters,
                       const QString &suggestion)
{
    QFileDialog dialog(parent, title, lastFolder().absoluteFilePath(suggestion), filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto useSuffixOf = [&](const QString &filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).section(')', 0, 0).trimmed());
    };
    useSuffixOf(filters);
    QObject::connect(&dialog, &QFileDialog::filterSelected, useSuffixOf);
    return chosenIn(dialog);
}

} // namespace cosetscope::ui
