// Makes moves by hand until it is killed; given a file, it saves after each. After a few seconds it prints
// how many moves must survive: those saved, or those made three seconds before.

#include "tests/support/user.h"
#include "ui/features/files/filemenu.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTest>

#include <iostream>

using namespace cosetscope;

int main(int argc, char **argv)
try {
    const QApplication application(argc, argv);
    const QString file = QApplication::arguments().value(1);
    testing::User user;
    user.window().startRecovery();
    user.chooseFromMenu("example-triangle-2-3-7");
    constexpr int promised = 20;
    QElapsedTimer sincePromise;
    for (int moves = 1; moves < 100'000; ++moves) {
        user.press("Ctrl+G");
        if (file.isEmpty())
            QTest::qWait(20);
        else if (!user.window().files().saveAs(file))
            return 1;
        if (moves == promised)
            sincePromise.start();
        if (sincePromise.isValid() && sincePromise.hasExpired(file.isEmpty() ? 3000 : 200)) {
            std::cout << promised << std::endl;
            sincePromise.invalidate();
        }
    }
    return 0;
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
