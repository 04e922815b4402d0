#include "core/teaching/detail/webpage.h"

#include "core/examples/embedded.h"
#include "core/words/typography.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace cosetscope::detail {

std::string asMarkup(std::string_view text)
{
    std::string markup;
    for (const char byte : text)
        markup += byte == '<' ? "&lt;" : byte == '>' ? "&gt;" : byte == '&' ? "&amp;" : std::string(1, byte);
    return markup;
}

std::string webPage(std::string_view name, const std::string &title, const nlohmann::ordered_json &data)
{
    // Without a < in it, no text of a user's can end the element.
    std::string json;
    for (const char byte : data.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace))
        byte == '<' ? json.append("\\u003c") : json.append(1, byte);
    return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{}</title>
<style>
{}</style>
</head>
<body class="{}">
<noscript>This page needs JavaScript. If you see it in a preview of files or mail, open it in a browser.</noscript>
{}<script id="data" type="application/json">{}</script>
<script>
{}{}</script>
</body>
</html>
)",
                       asMarkup(title), embeddedFile("web/page.css"), name,
                       embeddedFile(fmt::format("web/{}.html", name)), json, embeddedFile("web/elements.js"),
                       embeddedFile(fmt::format("web/{}.js", name)));
}

std::string questionText(const Presentation &presentation)
{
    return fmt::format("G = {},  H = {}", formatGroup(presentation), formatSubgroup(presentation));
}

std::string webWorksheet(const std::string &title, const std::vector<Page> &exercises)
{
    using Json = nlohmann::ordered_json;
    Json all = Json::array();
    for (const Page &page : exercises) {
        const Scheme scheme(page.start.presentation, WordOrder::Typed);
        Json columns = Json::array();
        for (std::size_t column = 0; column < scheme.columnCount(); ++column)
            columns.push_back(scheme.columnName(columnNumber(column)));
        Json words = Json::array();
        for (const bool isOfSubgroup : {true, false}) {
            for (const Path &word : isOfSubgroup ? scheme.subgroup() : scheme.relators()) {
                Json letters = Json::array();
                for (const Column letter : std::span(word.forward, word.length))
                    letters.push_back(scheme.columnName(letter));
                words.push_back({{"name", formatWord(scheme.word(scheme.source(word.id).word),
                                                     scheme.presentation().generators)},
                                 {"letters", letters},
                                 {"isOfSubgroup", isOfSubgroup}});
            }
        }
        all.push_back({{"heading", page.heading},
                       {"caption", page.text},
                       {"question", questionText(page.start.presentation)},
                       {"columns", columns},
                       {"words", words}});
    }
    return webPage("worksheet", title, {{"title", title}, {"exercises", all}});
}

} // namespace cosetscope::detail
