// The data for resources/web/player.js, which describes their form.

#include "core/teaching/detail/webpage.h"
#include "ui/features/figures/slidefiles.h"
#include "ui/features/figures/slidepictures.h"
#include "ui/features/figures/svgpieces.h"
#include "ui/kit/theme.h"

#include <QFont>

#include <nlohmann/json.hpp>

namespace cosetscope::ui {
namespace {

using PageData = nlohmann::ordered_json;

std::string cssOf(const QColor &colour)
{
    return colour.name().toStdString();
}

/// Each claim is given both ways round, as the script spells what has been typed.
PageData spellingsOf(const std::vector<Claim> &claims, const Scheme &scheme)
{
    PageData all = PageData::array();
    for (const auto &[a, column, b] : claims) {
        const auto spell = [](Coset from, const std::string &letter, Coset to) {
            return std::to_string(number(from)) + ' ' + letter + ' ' + std::to_string(number(to));
        };
        all.push_back(spell(a, column ? std::to_string(number(*column)) : "=", b));
        all.push_back(spell(b, column ? std::to_string(number(scheme.inverse(*column))) : "=", a));
    }
    return all;
}

PageData dataOf(const Quiz &quiz)
{
    constexpr std::array kinds{"number", "choice", "equation", "cycles"};
    std::vector<Claim> forced;
    if (quiz.question != nullptr) {
        for (const Finding &finding : findingsIn(*quiz.question)) {
            if (finding.claim.column.has_value() == quiz.question->findings.front().claim.column.has_value())
                forced.push_back(finding.claim);
        }
    }
    return {
        {"kind", kinds.at(static_cast<std::size_t>(quiz.kind))},
        {"solution", quiz.solution},
        {"choices", quiz.choices},
        {"replies", quiz.replies},
        {"advice", quiz.advice},
        {"forced", forced.empty() ? PageData::array() : spellingsOf(forced, quiz.question->run.scheme())}};
}

PageData dataOf(const Page &page)
{
    const Scheme scheme(page.start.presentation, page.start.options.order);
    PageData generators = PageData::array();
    for (std::size_t generator = 0; generator < scheme.presentation().generators.size(); ++generator) {
        const Column column = scheme.column(letterOf(generator));
        generators.push_back({{"name", scheme.presentation().generators[generator]},
                              {"column", number(column)},
                              {"inverse", number(scheme.inverse(column))}});
    }
    const bool isTask = page.kind == PageKind::Task;
    return {{"heading", page.heading},
            {"question", detail::questionText(page.start.presentation)},
            {"text", page.text},
            {"task", page.kind == PageKind::Exercise
                         ? "This is an exercise, to do on paper or on its worksheet."
                     : !isTask ? ""
                               : (page.quiz ? "" : "In the program: ") + page.task},
            {"outcome", isTask ? page.outcome : ""},
            {"missing", remarkOnWhatIsMissing(page)},
            {"generators", generators},
            {"quiz", page.quiz ? dataOf(*page.quiz) : PageData()}};
}

} // namespace

std::string slidesAsWebPage(const Lesson &lesson, const QFont &font, const Deadline &deadline)
{
    constexpr std::size_t mostPlaces = 120;
    SvgPieces pieces;
    const auto pictureOf = [&](const std::optional<Drawing> &drawing) {
        return drawing ? PageData{{"width", drawing->size.width()},
                                  {"height", drawing->size.height()},
                                  {"pieces", pieces.add(*drawing)}}
                       : PageData();
    };
    PageData slides = PageData::array();
    PageData pictures = PageData::array();
    for (const Slide &slide : slidesOf(lesson, mostPlaces, deadline)) {
        deadline.check();
        const SlidePictures drawn(slide, font);
        const Narration &narration = slide.narration;
        pictures.push_back({{"table", pictureOf(drawn.table)},
                            {"split", qCeil(drawn.cosetTableWidth)},
                            {"graph", pictureOf(drawn.graph)},
                            {"loop", pictureOf(drawn.loop)}});
        slides.push_back(
            {{"page", slide.page},
             {"headline", narration.headline},
             {"colour",
              cssOf(narration.topic == Topic::Housekeeping ? theme::text() : theme::ink(narration.topic))},
             {"reason", narration.sentence},
             {"counts", slide.asks(lesson) ? "" : countsOf(slide).toStdString()},
             {"forced", spellingsOf(slide.forced, *slide.frame.scheme)}});
    }
    PageData pages = PageData::array();
    for (const Page &page : lesson.pages)
        pages.push_back(dataOf(page));
    // Qt puts four bytes of its own before the zlib stream.
    const QByteArray packed =
        qCompress(QByteArray::fromStdString(PageData{{"pieces", pieces.all()}, {"slides", pictures}}.dump()))
            .mid(4);
    return detail::webPage("player", lesson.title,
                           {{"title", lesson.title},
                            {"colours",
                             {{"paper", cssOf(theme::paper())},
                              {"text", cssOf(theme::text())},
                              {"faint", cssOf(theme::faintText())},
                              {"rule", cssOf(theme::rule())},
                              {"accent", cssOf(theme::accent())},
                              {"lesson", cssOf(theme::pointer())},
                              {"right", cssOf(theme::ink(Topic::Definition))},
                              {"wrong", cssOf(theme::error())}}},
                            {"pages", pages},
                            {"slides", slides},
                            {"pictures", packed.toBase64().toStdString()}});
}

} // namespace cosetscope::ui
