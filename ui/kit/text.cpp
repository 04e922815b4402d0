#include "ui/kit/text.h"

#include "core/words/typography.h"

#include <QLabel>
#include <QRegularExpression>
#include <QToolButton>

namespace cosetscope::ui {

QString countText(Count count)
{
    return qs(grouped(count));
}

QString nameOfQuestion(const Presentation &presentation)
{
    return qs(
        !presentation.title.empty()
            ? presentation.title
            : shortened(formatGroup(presentation), 200) +
                  (presentation.subgroup.empty() ? "" : " over " + shortened(formatSubgroup(presentation))));
}

QString secondsText(Seconds time)
{
    const double seconds = time.count();
    return seconds < 1 ? QString("%1 ms").arg(seconds * 1000, 0, 'f', seconds < 0.01 ? 1 : 0)
                       : QString("%1 s").arg(seconds, 0, 'f', 2);
}

QString withFormulasWhole(QString text)
{
    static const QRegularExpression relation(" ([=∈↦×≤≥]) ");
    static const QRegularExpression barBeforeSign(R"(\|(?=\S))");
    return text.replace(relation, "\u00a0\\1\u00a0")
        .replace(barBeforeSign, "|\u2060")
        .replace("|\u00a0", "|\u2060\u00a0");
}

QString plainToolTip(const QString &text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString withoutMnemonics(QString text)
{
    return text.replace('&', "&&");
}

QFont bold(QFont font)
{
    font.setBold(true);
    return font;
}

QLabel *plainLabel(const QString &text, QWidget *parent)
{
    auto *label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel *paragraph(const QString &text, QWidget *parent)
{
    QLabel *label = plainLabel(text, parent);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setMinimumWidth(60);
    return label;
}

QToolButton *smallButton(const char *name, const QString &text, const QString &tip)
{
    auto *button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setToolTip(tip);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace cosetscope::ui
