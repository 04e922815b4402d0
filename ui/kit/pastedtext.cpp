#include "ui/kit/pastedtext.h"

#include <QMimeData>
#include <QRegularExpression>
#include <QTextDocumentFragment>

namespace cosetscope::ui {

QString pastedText(const QMimeData &data)
{
    static const QRegularExpression raised("<sup\\b[^>]*>", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression lowered("<sub\\b[^>]*>", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression simple(R"(\^\(([-−]?\d+)\)(?!\d))");
    QString html = data.html();
    if (!html.contains(raised) && !html.contains(lowered))
        return data.text();
    html.replace(raised, "^(").replace("</sup>", ")", Qt::CaseInsensitive);
    html.replace(lowered, "_").remove("</sub>", Qt::CaseInsensitive);
    return QTextDocumentFragment::fromHtml(html).toPlainText().replace(simple, "^\\1");
}

} // namespace cosetscope::ui
