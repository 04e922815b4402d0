#include "ui/model/source.h"

#include "core/notations/presformat.h"
#include "core/results/infinite.h"
#include "ui/kit/text.h"

#include <QPlainTextDocumentLayout>
#include <QRegularExpression>
#include <QTextCursor>

namespace cosetscope::ui {

Source::Source()
{
    m_document.setDocumentLayout(new QPlainTextDocumentLayout(&m_document));
    m_delay.setSingleShot(true);
    m_delay.setInterval(150);
    connect(&m_delay, &QTimer::timeout, this, &Source::readEdits);
    connect(&m_document, &QTextDocument::contentsChange, &m_delay, qOverload<>(&QTimer::start));
}

void Source::setText(const QString &text)
{
    m_document.setPlainText(text);
    setModified(false);
    m_chosenValue.reset();
    readText();
    emit started();
}

void Source::replaceText(const QString &text)
{
    QTextCursor all(&m_document);
    all.select(QTextCursor::Document);
    all.insertText(text);
    readEdits();
}

QString Source::textFor(const Presentation &presentation) const
{
    const QStringList comments = text().split('\n').filter(QRegularExpression(R"(^\s*#)"));
    return (comments + QStringList(qs(writePres(presentation)))).join('\n');
}

const std::optional<Presentation> &Source::presentation()
{
    if (m_delay.isActive())
        readEdits();
    return m_presentation;
}

void Source::chooseValue(std::int64_t value)
{
    m_chosenValue = value;
    readText();
}

void Source::readEdits()
{
    readText();
    emit edited();
}

void Source::readText()
{
    m_delay.stop();
    try {
        const std::string typed = text().toStdString();
        if (const std::optional<Family> family = familyOf(typed)) {
            const std::int64_t value =
                std::clamp(m_chosenValue.value_or(family->first), family->first, family->last);
            m_chosenValue = value;
            m_reading = readMember(typed, {{family->name, value}});
            m_reading.notes.push_back("This is the member with " + family->name + " = " +
                                      std::to_string(value) + " of a family.");
        } else {
            m_reading = readPresentation(typed);
        }
        m_presentation = m_reading.presentation;
        m_error.reset();
        if (const std::optional<std::string> warning = warningOfInfiniteIndex(m_reading))
            m_reading.notes.insert(m_reading.notes.begin(), *warning);
    } catch (const InputError &error) {
        m_presentation.reset();
        m_reading = {};
        m_error = error;
    }
    emit read();
}

} // namespace cosetscope::ui
