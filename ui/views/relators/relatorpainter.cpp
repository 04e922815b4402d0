#include "ui/views/relators/relatorpainter.h"

#include "core/words/typography.h"
#include "ui/kit/marks.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QPainter>

namespace cosetscope::ui {
namespace {

void paintHeader(QPainter &painter, const Frame &frame, const RelatorGeometry &geometry, std::size_t word)
{
    const Scheme &scheme = *frame.scheme;
    const Path &path = scheme.path(frame.answers.to<RelatorRequest>().words[word]);
    const WordRef source = scheme.source(path.id).word;
    const QRectF top = geometry.rectOf({0, word, 0}).united(geometry.rectOf({0, word, path.length}));
    const QString title = (source.kind == WordRef::Kind::Relator ? "" : "H: ") +
                          qs(formatWord(scheme.word(source), scheme.presentation().generators));
    painter.fillRect(QRectF(top.left(), 0, top.width(), top.top()),
                     theme::mix(theme::paper(), theme::text(), 0.04));
    painter.setPen(theme::faintText());
    painter.drawText(QRectF(top.left(), 0, top.width(), geometry.rowHeight * 0.9), Qt::AlignCenter,
                     painter.fontMetrics().elidedText(title, Qt::ElideRight, qRound(top.width())));
    painter.setPen(theme::text());
    for (std::size_t letter = 0; letter < path.length; ++letter) {
        const QRectF before = geometry.rectOf({0, word, letter});
        painter.drawText(before.translated(geometry.placeWidth / 2, -geometry.rowHeight), Qt::AlignCenter,
                         painter.fontMetrics().elidedText(qs(scheme.columnName(path.forward[letter])),
                                                          Qt::ElideMiddle, qRound(geometry.placeWidth)));
    }
    painter.fillRect(QRectF(top.left(), top.top() - 1, top.width(), 1), theme::faintText());
}

void paintLine(QPainter &painter, const Scheme &scheme, const RelatorGeometry &geometry,
               RelatorGeometry::Place place, const RelatorLine &line, const Emphasis &emphasis)
{
    const CycleTrace &trace = line.trace;
    const Selection &selection = emphasis.selection;
    const auto isSelected = [&](std::size_t letter) {
        return letter < trace.letters.size() &&
               (selection == Selection{trace.cosets[letter], trace.letters[letter]} ||
                selection == Selection{trace.cosets[letter + 1], scheme.inverse(trace.letters[letter])});
    };
    for (; place.position < trace.cosets.size(); ++place.position) {
        const QRectF rect = geometry.rectOf(place);
        const Coset coset = trace.cosets[place.position];
        painter.fillRect(rect, emphasis.backgroundOf(coset));
        painter.setPen(theme::rule());
        painter.drawRect(rect);
        if (trace.rival != Coset::None && place.position == trace.gapBegin) {
            paintMark(painter, rect.adjusted(1, 1, -1, -1), Topic::Coincidence, countText(coset));
        } else if (coset != Coset::None) {
            painter.setPen(theme::text());
            painter.drawText(rect, Qt::AlignCenter, countText(coset));
        } else if (trace.gapEnd == trace.gapBegin + 2) {
            paintMark(painter, rect, Topic::Gap);
        }
    }
    for (place.position = 0; place.position < trace.letters.size(); ++place.position) {
        const QRectF edge =
            geometry.rectOf(place).adjusted(geometry.placeWidth * 0.2, 0, geometry.placeWidth * 0.8, 0);
        if (std::find(line.closings.begin(), line.closings.end(), place.position) != line.closings.end())
            painter.fillRect(QRectF(edge.left(), edge.bottom() - 3, edge.width(), 2),
                             theme::ink(Topic::Deduction));
        painter.setPen(QPen(theme::accent(), 1.5));
        if (isSelected(place.position))
            painter.drawRect(edge.adjusted(0, 1, 0, -1));
    }
}

} // namespace

RelatorGeometry::RelatorGeometry(const Frame &frame, const QFont &type, double width) : font(type)
{
    const QFontMetricsF metrics(type);
    rowHeight = std::round(metrics.height() * 1.25);
    placeWidth = std::max(metrics.horizontalAdvance(countText(frame.rowCount)) + 10, 2.1 * type.pixelSize());
    double places = 0;
    for (const PathId word : frame.answers.to<RelatorRequest>().words)
        places += frame.scheme->path(word).length + 1.5;
    placeWidth = std::clamp((width - 8) / std::max(places, 1.0), placeWidth, 2 * placeWidth);
    lefts = {placeWidth / 4};
    for (const PathId word : frame.answers.to<RelatorRequest>().words)
        lefts.push_back(lefts.back() + (frame.scheme->path(word).length + 1.5) * placeWidth);
}

QRectF RelatorGeometry::rectOf(const Place &place) const
{
    return {lefts[place.word] + placeWidth * static_cast<double>(place.position) - scrolled,
            rowHeight * (headerRows + static_cast<double>(place.row)), placeWidth, rowHeight};
}

std::optional<RelatorGeometry::Place> RelatorGeometry::placeAt(const RelatorTables &tables,
                                                               QPointF point) const
{
    const double x = point.x() + scrolled;
    const double row = point.y() / rowHeight - headerRows;
    const auto after =
        static_cast<std::size_t>(std::upper_bound(lefts.begin(), lefts.end(), x) - lefts.begin());
    if (row < 0 || row >= static_cast<double>(tables.rows.size()) || after == 0 ||
        after > tables.words.size())
        return std::nullopt;
    const Place place{static_cast<std::size_t>(row), after - 1,
                      static_cast<std::size_t>((x - lefts[after - 1]) / placeWidth)};
    const std::optional<RelatorLine> &line = tables.rows[place.row].lines[place.word];
    return line && place.position < line->trace.cosets.size() ? std::optional(place) : std::nullopt;
}

QSizeF RelatorGeometry::sizeOf(const RelatorTables &tables) const
{
    const bool hasRemark = tables.wordsLeftOut > 0 || tables.words.empty();
    return {lefts.back() - placeWidth / 4 + (hasRemark ? 16 * font.pixelSize() : 0),
            rowHeight * (headerRows + static_cast<double>(tables.rows.size())) + 2};
}

void paintRelatorTables(QPainter &painter, const Frame &frame, const RelatorGeometry &geometry, QSizeF size,
                        const Emphasis &emphasis)
{
    const RelatorTables &tables = frame.answers.to<RelatorRequest>();
    painter.setFont(geometry.font);
    painter.fillRect(QRectF({}, size), theme::paper());
    if (geometry.lefts.size() != tables.words.size() + 1)
        return;
    for (std::size_t word = 0; word < tables.words.size(); ++word) {
        if (geometry.rectOf({0, word + 1, 0}).left() < 0 ||
            geometry.rectOf({0, word, 0}).left() > size.width())
            continue;
        paintHeader(painter, frame, geometry, word);
        for (std::size_t row = 0; row < tables.rows.size(); ++row) {
            if (const std::optional<RelatorLine> &line = tables.rows[row].lines[word])
                paintLine(painter, *frame.scheme, geometry, {row, word, 0}, *line, emphasis);
        }
    }
    painter.setPen(theme::faintText());
    if (tables.wordsLeftOut > 0)
        painter.drawText(geometry.rectOf({0, tables.words.size(), 0}).topLeft(),
                         "no room for " + qs(counted(tables.wordsLeftOut, "more word")));
    else if (tables.words.empty())
        painter.drawText(QRectF({}, size), Qt::AlignCenter, "There is no word to trace.");
}

} // namespace cosetscope::ui
