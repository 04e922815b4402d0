#include "ui/window/recovery.h"

#include "core/history/experimentfile.h"
#include "core/platform/files.h"
#include "ui/window/document.h"
#include "ui/window/filemenu.h"
#include "ui/window/messagebar.h"

#include <QDateTime>
#include <QDir>
#include <QLocale>
#include <QStandardPaths>
#include <QUuid>

namespace cosetscope::ui {
namespace {

QDir folder()
{
    QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    recovery.mkpath(".");
    return recovery;
}

} // namespace

Recovery::Recovery(Document &document, FileMenu &files, MessageBar &messages)
    : m_document(document), m_files(files), m_messages(messages),
      m_file(folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".cosets")),
      m_lock(m_file + ".lock")
{
    connect(&m_timer, &QTimer::timeout, this, &Recovery::autosave);
    connect(&m_writer, &BackgroundJob::failed, this, [this](const QString &cause) {
        m_written.clear();
        if (!std::exchange(m_warned, true))
            m_messages.showError("Autosave is not working: " + cause);
    });
    m_timer.start(1000);
}

Recovery::~Recovery()
{
    m_writer.abandon();
    QFile::remove(m_file);
}

void Recovery::autosave()
{
    if (m_writer.isRunning())
        return;
    const std::string contents =
        m_document.isModified() ? writeExperiment(m_document.experiment()) : std::string();
    if (std::exchange(m_written, contents) == contents)
        return;
    if (!m_lock.isLocked())
        m_lock.tryLock();
    m_writer.start([file = m_file, contents](const Deadline &, const BackgroundJob::Report &) {
        if (contents.empty())
            QFile::remove(file);
        else
            writeFile(pathOf(file), contents);
    });
}

void Recovery::offer()
{
    for (const QFileInfo &copy : folder().entryInfoList({"*.cosets"}, QDir::Files, QDir::Time)) {
        const QString file = copy.filePath();
        QLockFile lock(file + ".lock");
        lock.setStaleLockTime(0); // only its owner's death frees it
        if (!lock.tryLock())
            continue;
        const auto recover = [this, file] {
            if (!m_document.mayDiscard())
                return offer();
            m_files.open(file, [this, file] {
                m_document.markSaved({}, false);
                m_document.markUnsaved();
                QFile::remove(m_file);
                m_lock.tryLock();
                QFile::rename(file, m_file);
            });
        };
        m_messages.showNews("CosetScope ended with unsaved work on " +
                                QLocale().toString(copy.lastModified(), QLocale::ShortFormat) + ".",
                            "Recover it", recover);
        m_messages.addChoice("Discard it", [this, file] {
            QFile::remove(file);
            offer();
        });
        return;
    }
}

} // namespace cosetscope::ui
