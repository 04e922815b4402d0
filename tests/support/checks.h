#pragma once

#include "core/notations/presformat.h"
#include "tests/support/groups.h"

#include <QTest>

/// QVERIFY that names the presentation, so that a random case can be rerun by hand.
#define VERIFY_FOR(condition, presentation) QVERIFY2(condition, cosetscope::writePres(presentation).c_str())

/// QCOMPARE for std::string, which Qt 6.4 cannot print.
#define COMPARE_TEXT(actual, expected) QCOMPARE(QString::fromStdString(actual), QString(expected))

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString evaluatedOnce = QString(text);                                                         \
        QVERIFY2(evaluatedOnce.contains(part), qPrintable(evaluatedOnce));                                   \
    } while (false)
