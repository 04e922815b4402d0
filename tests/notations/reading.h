#pragma once

#include "core/notations/reading.h"
#include "core/words/inputerror.h"
#include "tests/support/groups.h"

#include <QString>

namespace cosetscope::testing {

/// It is 0 if the enumeration does not end soon.
inline Count indexOf(const std::string &bytes)
{
    Options options;
    options.maxCosets = 100'000;
    const Enumerator run = finished(readPresentation(bytes).presentation, options);
    return run.status() == Status::Complete ? run.counters().active : 0;
}

inline InputError errorOf(const std::string &text)
{
    try {
        readPresentation(text);
    } catch (const InputError &error) {
        return error;
    }
    return {{}, "it was accepted"};
}

inline QString notesOn(const std::string &text)
{
    QString notes;
    for (const std::string &note : readPresentation(text).notes)
        notes += QString::fromStdString(note) + '\n';
    return notes;
}

/// The index, or else the message with which the text is refused.
inline QString outcomeOf(const QString &text)
{
    try {
        return QString::number(indexOf(text.toStdString()));
    } catch (const InputError &error) {
        return error.what();
    }
}

} // namespace cosetscope::testing
