#include "core/platform/files.h"
#include "tests/support/checks.h"

#include <QDir>
#include <QTemporaryDir>

#include <ostream>

using namespace cosetscope;
using namespace cosetscope::testing;

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void aFailedWriteLeavesTheOldFileWhole()
    {
        const QTemporaryDir folder;
        const std::string file = folder.filePath("kept").toStdString();
        writeFile(file, "old");
        QVERIFY_THROWS_EXCEPTION(
            FileError, writeFile(file, [](std::ostream &out) { (out << "new").setstate(std::ios::badbit); }));
        COMPARE_TEXT(readFile(file, 100), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"kept"});
    }

    void writingThroughALinkKeepsTheLink()
    {
        const QTemporaryDir folder;
        const std::filesystem::path base = folder.path().toStdString();
        writeFile(base / "file", "old");
        std::filesystem::create_symlink("file", base / "link");
        writeFile(base / "link", "new");
        COMPARE_TEXT(readFile(base / "file", 100), "new");
    }

    void readingRefusesFoldersAndOversizeFiles()
    {
        const QTemporaryDir folder;
        const std::string file = folder.filePath("long").toStdString();
        writeFile(file, "0123456789");
        QVERIFY_THROWS_EXCEPTION(FileError, readFile(file, 9));
        QVERIFY_THROWS_EXCEPTION(FileError, readFile(folder.path().toStdString(), 9));
    }
};

QTEST_GUILESS_MAIN(FilesTest)
#include "tst_files.moc"
