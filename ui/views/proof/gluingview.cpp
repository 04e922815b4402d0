#include "ui/views/proof/gluingview.h"

#include "core/words/typography.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QEvent>
#include <QPainter>

namespace cosetscope::ui {
namespace {

constexpr std::size_t longestNameOnArrow = 8;

/// The loops of a link, cut as its line is written, so that the piece underlined is the piece glued. The
/// chain so far says that start = prefix · piece · suffix.
proofs::Gluing gluingOfLink(const proofs::Link &first, const proofs::Link &link)
{
    Word rest = link.suffix;
    for (const Word *part : {&first.suffix, &first.piece, &first.prefix})
        append(rest, inverse(*part));
    append(rest, link.prefix);
    return {link.piece, freelyReduced(rest), link.replacement};
}

std::string unmarked(const proofs::MarkedFormula &formula)
{
    return formula.before + formula.piece + formula.after;
}

QColor washOfReplacement()
{
    return theme::mix(theme::paper(), theme::accent(), 0.25);
}

/// The head points the way of the generator, so an inverse is an arrow that is followed backwards.
void paintShaft(QPainter &painter, const GluingScene::Arrow &arrow, const QColor &colour, double em)
{
    const QPolygonF &path = arrow.path;
    painter.setPen(QPen(colour, em / 10, arrow.letters > 1 ? Qt::DotLine : Qt::SolidLine, Qt::FlatCap));
    painter.drawPolyline(path);
    const qsizetype middle = path.size() / 2;
    QLineF way(path[middle - 1], path[middle + 1]);
    if (arrow.letters > 1 || way.length() < 0.01)
        return;
    way.setLength(0.27 * em);
    const QPointF along = QPointF(way.dx(), way.dy()) * (arrow.letter.inverted ? -1 : 1);
    const QPointF across(along.y() * 0.85, -along.x() * 0.85);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF(
        {path[middle] + along * 1.2, path[middle] - along + across, path[middle] - along - across}));
}

/// The label stands outside its loop.
void paintLabel(QPainter &painter, const QPolygonF &path, const QString &text, double em)
{
    const qsizetype middle = path.size() / 2;
    QLineF normal = QLineF(path[middle - 1], path[middle + 1]).normalVector();
    if (normal.length() < 0.01)
        return;
    normal.setLength(1);
    QRectF box(0, 0, QFontMetricsF(painter.font()).horizontalAdvance(text), 1.2 * em);
    box.moveCenter(path[middle] +
                   QPointF(normal.dx() * (0.5 * em + box.width() / 2), normal.dy() * 0.95 * em));
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
}

} // namespace

GluingView::GluingView()
{
    setObjectName("gluing");
    setAccessibleName("The two relations of this step, as loops that are glued");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
}

void GluingView::setSubstitution(const proofs::Lemma &lemma, std::size_t link,
                                 std::vector<std::string> generators)
{
    const proofs::Link &shown = lemma.chain.at(link);
    m_generators = std::move(generators);
    m_gluing = gluingOfLink(lemma.chain.front(), shown);
    m_words = {unmarked(lemma.chain.front().from), shown.from, formatWord(shown.replacement, m_generators),
               unmarked(shown.to)};
    arrange();
}

void GluingView::clear()
{
    m_gluing.reset();
    m_scene.reset();
    update();
}

void GluingView::setProgress(double progress)
{
    m_progress = progress;
    update();
}

std::vector<GluingScene::Arrow> GluingView::arrows() const
{
    return m_scene ? m_scene->at(m_progress) : std::vector<GluingScene::Arrow>();
}

double GluingView::em() const
{
    return std::max<double>(std::min(width(), height()) / 34.0, fontInfo().pixelSize());
}

GluingScene::Room GluingView::room() const
{
    QFont type = mathematicalType(qRound(em()));
    type.setItalic(true);
    double widest = 0;
    for (const Word *word : {&m_gluing->shared, &m_gluing->leftRest, &m_gluing->rightRest}) {
        // The first few letters show well enough how long the names are.
        for (std::size_t i = 0; i < std::min<std::size_t>(word->size(), 40); ++i) {
            const std::string name = shortened(m_generators[(*word)[i].generatorIndex()], longestNameOnArrow);
            widest = std::max(widest, QFontMetricsF(type).horizontalAdvance(qs(name)));
        }
    }
    const double side = 1.2 * em() + std::max(widest, 1.2 * em());
    const double wide = std::max(width() / 2.0 - 2 * side, em());
    // Captions, labels and the key take the rest of the height.
    const double spare = std::max(height() - 13 * em(), 2 * em());
    const double upper = std::min(0.46 * spare, wide);
    const double lower = std::min(spare - upper, 1.1 * wide);
    const double top = 3.9 * em() + (spare - upper - lower) / 2;
    return {{side, top, wide, upper},
            {width() / 2.0 + side, top, wide, upper},
            {side, top + upper + 3.6 * em(), width() - 2 * side, lower},
            std::max(1.5 * em(), widest + 0.6 * em())};
}

void GluingView::arrange()
{
    if (m_gluing)
        m_scene.emplace(*m_gluing, room());
    update();
}

void GluingView::resizeEvent(QResizeEvent * /*event*/)
{
    arrange();
}

void GluingView::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::FontChange)
        arrange();
}

void GluingView::paintArrows(QPainter &painter, const std::vector<GluingScene::Arrow> &arrows) const
{
    const double size = em();
    for (const GluingScene::Arrow &arrow : arrows) {
        if (arrow.piece == GluingScene::Piece::LeftRest)
            continue;
        painter.setOpacity(arrow.opacity);
        painter.setPen(QPen(arrow.isShared() ? theme::trail() : washOfReplacement(), 0.75 * size,
                            Qt::SolidLine, Qt::RoundCap));
        painter.drawPolyline(arrow.path);
    }
    QFont type = mathematicalType(qRound(size));
    for (const GluingScene::Arrow &arrow : arrows) {
        const bool isOne = arrow.letters == 1;
        const std::size_t generator = arrow.letter.generatorIndex();
        const QColor colour = isOne ? theme::series(generator) : theme::faintText();
        painter.setOpacity(arrow.opacity);
        paintShaft(painter, arrow, colour, size);
        type.setItalic(isOne);
        type.setPixelSize(qRound(isOne ? size : 0.75 * size));
        painter.setFont(type);
        painter.setPen(colour);
        paintLabel(painter, arrow.path,
                   isOne ? qs(shortened(m_generators[generator], longestNameOnArrow))
                         : '+' + countText(arrow.letters),
                   size);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::text());
    for (const GluingScene::Arrow &arrow : arrows) {
        painter.setOpacity(arrow.opacity);
        painter.drawEllipse(arrow.path.first(), 0.16 * size, 0.16 * size);
    }
    painter.setOpacity(1);
}

/// A caption that is too long for its loop is set smaller, and then loses the middles of its words.
void GluingView::paintCaption(QPainter &painter, const Spans &spans, const QRectF &loop,
                              double baseline) const
{
    const double most = loop.width() + 3.5 * em();
    qsizetype characters = 64;
    double size = 1.1 * em();
    Typeset text(withFormulasCut(spans, characters), mathematicalType(qRound(size)));
    while (text.width() > most && characters > 2) {
        if (size > 0.75 * em())
            size *= 0.9;
        else
            characters = characters * 3 / 4;
        text = Typeset(withFormulasCut(spans, characters), mathematicalType(qRound(size)));
    }
    text.draw(painter, {loop.center().x() - text.width() / 2, baseline});
}

void GluingView::paintEvent(QPaintEvent * /*event*/)
{
    if (!m_scene)
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintArrows(painter, m_scene->at(0));
    if (m_progress > 0) {
        // The copies pass over the loops that stay, which are paler meanwhile.
        QColor veil = theme::paper();
        veil.setAlphaF(
            static_cast<float>(std::clamp(std::min(m_progress * 20, (0.45 - m_progress) * 6), 0.0, 0.8)));
        painter.fillRect(rect(), veil);
        paintArrows(painter, arrows());
    }

    const GluingScene::Room boxes = room();
    const auto word = [](const std::string &text, const QColor &wash = {}) {
        return Spans{{text.empty() ? "1" : qs(text), Span::Style::Formula, false, wash}};
    };
    const Spans equals{{" = "}};
    const double above = boxes.left.top() - 2.2 * em();
    painter.setPen(theme::text());
    paintCaption(painter, word(m_words.start) + equals + spansOf(m_words.before, theme::trail()), boxes.left,
                 above);
    paintCaption(painter,
                 word(m_words.before.piece, theme::trail()) + equals +
                     word(m_words.replacement, washOfReplacement()),
                 boxes.right, above);
    painter.setOpacity(std::clamp((m_progress - 0.85) / 0.15, 0.0, 1.0));
    paintCaption(painter, word(m_words.start) + equals + word(m_words.after), boxes.outline,
                 boxes.outline.bottom() + 3.1 * em());
    painter.setOpacity(1);
    painter.setPen(theme::faintText());
    painter.setFont(font());
    painter.drawText(rect().adjusted(4, 0, -4, -4), Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap,
                     "Each loop equals 1. Going against an arrow gives the inverse.");
}

} // namespace cosetscope::ui
