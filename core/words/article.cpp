#include "core/words/article.h"

#include "core/words/detail/articlelatex.h"
#include "core/words/detail/articletext.h"
#include "core/words/detail/pagewidth.h"
#include "core/words/latex.h"

#include <fmt/format.h>

#include <algorithm>

namespace cosetscope {
namespace {

using detail::plainText;
using detail::widthOf;

std::string plainText(const Article::Table &table)
{
    std::vector<std::size_t> widths(table.header.size());
    const auto measure = [&](const Article::Table::Line &line) {
        for (std::size_t column = 0; column < line.size(); ++column)
            widths[column] = std::max(widths[column], widthOf(plainText(line[column])));
    };
    measure(table.header);
    std::for_each(table.lines.begin(), table.lines.end(), measure);

    std::string text;
    const auto write = [&](const Article::Table::Line &line) {
        for (std::size_t column = 0; column < line.size(); ++column) {
            const std::string cell = plainText(line[column]);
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

/// Between the margins of an A4 page, in points.
constexpr double lineWidth = 480;

/// The printed width of each column, with its padding.
std::vector<double> columnWidthsOf(const Article::Table &table)
{
    std::vector<double> widths;
    for (std::size_t column = 0; column < table.header.size(); ++column) {
        double width = std::min(detail::printedWidth(plainText(table.header[column])), detail::widestHeading);
        for (const Article::Table::Line &line : table.lines) {
            if (column < line.size())
                width = std::max(width, detail::printedWidth(plainText(line[column])));
        }
        widths.push_back(width + detail::columnPadding);
    }
    return widths;
}

/// The first column, and then a range of the others, which are counted from 0.
std::string longTable(const Article::Table &table, const std::string &columnTypes, detail::ColumnRange range)
{
    const auto lineOf = [&](const Article::Table::Line &line, const auto &latexOf) {
        std::string text = latexOf(line.front());
        for (std::size_t column = range.begin + 1; column <= range.end && column < line.size(); ++column)
            text += " & " + latexOf(line[column]);
        return text + " \\\\\n";
    };
    const auto heading = [](const Sentence &cell) {
        return detail::fittedHeading(latex(cell), detail::printedWidth(plainText(cell)));
    };
    std::string text =
        "\\begin{longtable}{r" + columnTypes + "}\n" + lineOf(table.header, heading) + "\\hline\n\\endhead\n";
    for (const Article::Table::Line &line : table.lines)
        text += lineOf(line, [](const Sentence &cell) { return latex(cell); });
    return text + "\\end{longtable}\n";
}

/// The last column takes over half of the line. One before it is wrapped too if it needs more than its share
/// of the rest.
std::string textColumnTypes(std::span<const double> widths)
{
    constexpr double lastShare = 0.55;
    const auto wrapped = [](double share) {
        return fmt::format(">{{\\raggedright\\arraybackslash}}p{{{:.2f}\\linewidth}}", share);
    };
    const double room = (1 - lastShare) * lineWidth - detail::columnPadding - widths.front();
    std::string types;
    for (std::size_t column = 1; column + 1 < widths.size(); ++column) {
        const double most = room / static_cast<double>(widths.size() - 2);
        types += widths[column] <= most ? "l" : wrapped((most - detail::columnPadding) / lineWidth - 0.005);
    }
    return types + wrapped(lastShare);
}

/// A table of numbers that is wider than the page comes as several, each with the first column.
std::string latex(const Article::Table &table)
{
    const std::vector<double> widths = columnWidthsOf(table);
    if (table.endsInText)
        return longTable(table, textColumnTypes(widths), {0, widths.size() - 1});
    std::string text;
    for (const detail::ColumnRange range :
         detail::rangesThatFit(std::span(widths).subspan(1), lineWidth - widths.front()))
        text += longTable(table, '|' + std::string(range.end - range.begin, 'r'), range);
    return text;
}

} // namespace

std::string detail::plainText(const Sentence &sentence)
{
    std::string text;
    for (const Phrase &phrase : sentence)
        text += phrase.text;
    return text;
}

std::size_t detail::widthOf(std::string_view text)
{
    return static_cast<std::size_t>(
        std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; }));
}

std::string detail::plainText(const Article::Heading &heading)
{
    return heading.text + '\n' + std::string(widthOf(heading.text), '-') + '\n';
}

std::string detail::plainText(const Article::Paragraph &paragraph)
{
    constexpr std::size_t pageWidth = 100;
    std::string text = plainText(paragraph.text) + ' ';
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
        text += '\n' + std::visit([](const auto &part) { return plainText(part); }, block);
    return text;
}

std::string asLatex(const Article &article)
{
    std::string text = R"(\documentclass{article}
\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
\usepackage[margin=2cm]{geometry}
\usepackage{array,longtable}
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
