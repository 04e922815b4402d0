#include "core/words/article.h"

#include "core/words/detail/articlelatex.h"
#include "core/words/latex.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace cosetscope {
namespace {

std::string plain(const Sentence &sentence)
{
    std::string text;
    for (const Phrase &phrase : sentence)
        text += phrase.text;
    return text;
}

std::size_t widthOf(std::string_view text)
{
    return static_cast<std::size_t>(
        std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; }));
}

std::string plain(const Article::Heading &heading)
{
    return heading.text + '\n' + std::string(widthOf(heading.text), '-') + '\n';
}

std::string plain(const Article::Paragraph &paragraph)
{
    constexpr std::size_t pageWidth = 100;
    std::string text = plain(paragraph.text) + ' ';
    std::size_t lineBegin = 0;
    for (std::size_t space = text.find(' '), last = space; space != std::string::npos;
         last = space, space = text.find(' ', space + 1)) {
        if (last != space &&
            widthOf(std::string_view(text).substr(lineBegin, space - lineBegin)) > pageWidth) {
            text[last] = '\n';
            lineBegin = last + 1;
        }
    }
    text.back() = '\n';
    return text;
}

std::string plain(const Article::Table &table)
{
    std::vector<std::size_t> widths(table.header.size());
    const auto measure = [&](const Article::Table::Line &line) {
        for (std::size_t column = 0; column < line.size(); ++column)
            widths[column] = std::max(widths[column], widthOf(plain(line[column])));
    };
    measure(table.header);
    std::for_each(table.lines.begin(), table.lines.end(), measure);

    std::string text;
    const auto write = [&](const Article::Table::Line &line) {
        for (std::size_t column = 0; column < line.size(); ++column) {
            const std::string cell = plain(line[column]);
            text += cell + std::string(widths[column] - widthOf(cell) + 2, ' ');
        }
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    };
    write(table.header);
    std::for_each(table.lines.begin(), table.lines.end(), write);
    return text;
}

using detail::latex;

std::string latex(const Article::Table &table)
{
    const auto lineOf = [](const Article::Table::Line &line) {
        std::vector<std::string> cells;
        for (const Sentence &cell : line)
            cells.push_back(latex(cell));
        return fmt::format("{} \\\\\n", fmt::join(cells, " & "));
    };
    const std::size_t rest = table.header.size() - 1;
    const std::string columns =
        table.endsInText ? std::string(rest - 1, 'l') + "p{0.55\\linewidth}" : '|' + std::string(rest, 'r');
    std::string text =
        "\\begin{longtable}{r" + columns + "}\n" + lineOf(table.header) + "\\hline\n\\endhead\n";
    for (const Article::Table::Line &line : table.lines)
        text += lineOf(line);
    return text + "\\end{longtable}\n";
}

} // namespace

std::string detail::latex(const Sentence &sentence)
{
    std::string text;
    for (const Phrase &phrase : sentence)
        text += phrase.isFormula && !phrase.text.empty() ? '$' + latexFormula(phrase.text) + '$'
                                                         : latexText(phrase.text);
    return text;
}

std::string detail::latex(const Article::Heading &heading)
{
    return "\\subsection*{" + latexText(heading.text) + "}\n";
}

std::string detail::latex(const Article::Paragraph &paragraph)
{
    return latex(paragraph.text) + '\n';
}

std::string asPlainText(const Article &article)
{
    std::string text = article.title + '\n' + std::string(widthOf(article.title), '=') + '\n';
    for (const auto &block : article.blocks)
        text += '\n' + std::visit([](const auto &part) { return plain(part); }, block);
    return text;
}

std::string asLatex(const Article &article)
{
    std::string text = R"(\documentclass{article}
\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
\usepackage[margin=2cm]{geometry}
\usepackage{longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\begin{document}
\raggedright
)";
    text += "\\section*{" + latexText(article.title) + "}\n";
    for (const auto &block : article.blocks)
        text += '\n' + std::visit([](const auto &part) { return latex(part); }, block);
    return text + "\\end{document}\n";
}

std::string asFileNamed(std::string_view name, const Article &article)
{
    return name.ends_with(".tex") ? asLatex(article) : asPlainText(article);
}

} // namespace cosetscope
