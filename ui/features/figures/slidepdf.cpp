#include "core/teaching/detail/webpage.h"
#include "ui/features/figures/slidefiles.h"
#include "ui/features/figures/slidepictures.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QPainter>
#include <QPdfWriter>

namespace cosetscope::ui {
namespace {

constexpr QSize slideSize(1280, 720);
/// With more places in a row of the relator tables, their type would be too small for a projector.
constexpr std::size_t mostPlacesOnASlide = 42;

/// Sets one slide from the top down.
class SlideSetter {
public:
    SlideSetter(QPainter &painter, const QFont &font) : m_painter(painter), m_font(font) {}

    void set(const Lesson &lesson, const std::vector<Slide> &slides, std::size_t index)
    {
        const Slide &slide = slides[index];
        const Page &page = lesson.pages[slide.page];
        const SlidePictures pictures(slide, m_font);
        m_painter.fillRect(QRect({}, slideSize), theme::paper());
        QRectF room = QRectF({}, slideSize).adjusted(32, 20, -32, -40);
        write(room,
              (page.kind == PageKind::Exercise ? "Exercise. " : "") +
                  qs(page.heading.empty() && page.kind != PageKind::Exercise ? lesson.title : page.heading),
              {28, true}, 44);
        write(room, qs(detail::questionText(page.start.presentation)), {21}, 56);
        if (page.kind != PageKind::Task || slide.beginsPage)
            write(room, qs(page.text), {19}, 110);
        if (page.kind == PageKind::Task) {
            // The tables hold still while the texts above them change.
            write(room, slide.endsPage ? answerOf(page) : taskOf(page),
                  {19, !slide.endsPage, theme::pointer()}, 84);
            room.setTop(std::max(room.top(), 215.0));
        }
        room.adjust(0, 8, 0, 0);

        if (page.kind == PageKind::Exercise)
            place(pictures.table, room, 1.7);
        else
            setStep(slide, pictures, room);

        const QRectF foot(32, slideSize.height() - 36, slideSize.width() - 64, 28);
        setType({15, false, theme::faintText()});
        m_painter.drawText(
            foot, Qt::AlignVCenter,
            (slide.asks(lesson) || page.kind == PageKind::Exercise ? "" : countsOf(slide) + ".  ") +
                qs(remarkOnWhatIsMissing(page)));
        m_painter.drawText(
            foot, Qt::AlignVCenter | Qt::AlignRight,
            (page.heading.empty() || page.heading == lesson.title ? "" : qs(lesson.title).left(50) + "    ") +
                QString("%1 / %2").arg(index + 1).arg(slides.size()));
    }

private:
    struct Type {
        int pixels = 0;
        bool isBold = false;
        QColor colour = theme::text();
    };

    static double scaleOf(const Drawing &drawing, const QRectF &room)
    {
        return std::min(room.width() / drawing.size.width(), room.height() / drawing.size.height());
    }

    /// The explanation stands beside the tables or below them, whichever leaves them larger.
    void setStep(const Slide &slide, const SlidePictures &pictures, const QRectF &room)
    {
        constexpr double band = 190;
        const QRectF above = room.adjusted(0, 0, 0, -band - 10);
        const QRectF left = room.adjusted(0, 0, -424, 0);
        const bool isBelow = scaleOf(pictures.table, above) > scaleOf(pictures.table, left);
        place(pictures.table, isBelow ? above : left, 1.7);
        const QRectF graph = isBelow ? QRectF(room.right() - 330, room.bottom() - band, 330, band + 20)
                                     : QRectF(room.right() - 400, room.top(), 400,
                                              pictures.graph ? std::min(250.0, room.height() - 290) : 0);
        if (pictures.graph)
            place(*pictures.graph, graph, 1);
        QRectF story = isBelow ? QRectF(room.left(), graph.top() + 8, 480, band - 8)
                               : QRectF(graph.bottomLeft() + QPointF(0, 6), room.bottomRight());
        const Narration &narration = slide.narration;
        write(
            story, qs(narration.headline),
            {24, true, narration.topic == Topic::Housekeeping ? theme::text() : theme::ink(narration.topic)},
            60);
        write(story, qs(narration.sentence), {20},
              std::max(story.height() - (pictures.loop && !isBelow ? 140 : 0), 60.0));
        if (pictures.loop)
            place(*pictures.loop, isBelow ? QRectF(story.right() + 4, graph.top() + 14, 400, band) : story,
                  1);
    }

    static QString taskOf(const Page &page)
    {
        QString text = (page.quiz ? "" : "In the program: ") + qs(page.task);
        for (const std::string &choice : page.quiz ? page.quiz->choices : std::vector<std::string>())
            text += "    ○\u00a0" + qs(choice);
        return text;
    }

    static QString answerOf(const Page &page)
    {
        return (page.quiz ? qs(page.task) + "  Answer: " + qs(page.quiz->solution) + ".\n" : "") +
               qs(page.outcome);
    }

    void setType(const Type &type)
    {
        m_font.setPixelSize(type.pixels);
        m_font.setBold(type.isBold);
        m_painter.setFont(m_font);
        m_painter.setPen(type.colour);
        m_font.setBold(false);
    }

    /// Takes the room from the top. A text that needs more than so much is set smaller.
    void write(QRectF &room, const QString &words, Type type, double mostHeight)
    {
        if (words.isEmpty())
            return;
        const QString text = withFormulasWhole(words);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        double height = 0;
        for (; height == 0 || height > mostHeight; --type.pixels) {
            if (type.pixels < 9)
                throw std::runtime_error(
                    ("the text “" + words.left(30) + "…” is too long for a slide").toStdString());
            setType(type);
            height = m_painter.boundingRect(room, text, option).height();
        }
        m_painter.drawText(room, text, option);
        room.adjust(0, height + 6, 0, 0);
    }

    void place(const Drawing &drawing, const QRectF &room, double largest)
    {
        const double scale = std::min(largest, scaleOf(drawing, room));
        m_painter.save();
        m_painter.translate(room.center().x() - scale * drawing.size.width() / 2, room.top());
        m_painter.scale(scale, scale);
        drawing.paint(m_painter);
        m_painter.restore();
    }

    QPainter &m_painter;
    QFont m_font;
};

} // namespace

std::string slidesAsPdf(const Lesson &lesson, const QFont &font, const Deadline &deadline)
{
    constexpr int resolution = 96;
    const std::vector<Slide> slides = slidesOf(lesson, mostPlacesOnASlide, deadline);
    const QPageSize size(QSizeF(slideSize) / resolution, QPageSize::Inch, {}, QPageSize::ExactMatch);
    return pdfOf(qs(lesson.title), resolution, size, {}, [&](QPdfWriter &writer) {
        QPainter painter(&writer);
        for (std::size_t index = 0; index < slides.size(); ++index) {
            deadline.check();
            if (index > 0)
                writer.newPage();
            SlideSetter(painter, font).set(lesson, slides, index);
        }
    });
}

Drawing sampleSlideOf(const Lesson &lesson, const QFont &font, const Deadline &deadline)
{
    const std::vector<Slide> slides = slidesOf(lesson, mostPlacesOnASlide, deadline);
    const auto middle =
        static_cast<std::size_t>(std::ranges::find_if(slides, &Slide::endsPage) - slides.begin()) / 2;
    QImage image(slideSize, QImage::Format_RGB32);
    QPainter painter(&image);
    SlideSetter(painter, font).set(lesson, slides, middle);
    painter.end();
    return drawingOfImage(image);
}

} // namespace cosetscope::ui
