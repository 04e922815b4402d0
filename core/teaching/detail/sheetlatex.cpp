#include "core/teaching/detail/sheet.h"
#include "core/words/detail/articlelatex.h"
#include "core/words/latex.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace cosetscope::detail {
namespace {

using Grid = Sheet::Grid;

using detail::latex;

std::string latex(const Sheet::Blanks &blanks)
{
    std::string text;
    for (const Sentence &label : blanks.labels)
        text += "\\rule{0pt}{3ex}" + latex(label) + " \\hrulefill\\null\\par\n";
    return text;
}

std::string latex(const Sheet::Part &part)
{
    return fmt::format("{}\\section*{{{}}}\n", part.beginsPage ? "\\newpage\n" : "", latexText(part.title));
}

std::string columnsOf(const Grid &grid)
{
    const std::size_t rest = grid.head.size() - 1;
    if (grid.kind == Grid::Kind::List)
        return grid.isBlank ? "p{8mm}|p{24mm}|p{34mm}" : "rll";
    std::string columns = grid.kind == Grid::Kind::Cosets ? "r|" : "@{}c@{}";
    for (std::size_t column = 0; column < rest; ++column)
        columns += grid.kind == Grid::Kind::Trace ? "c@{}" : grid.isBlank ? "c|" : "r";
    return columns;
}

std::string rowOf(const Grid &grid, const Grid::Row &row)
{
    std::vector<std::string> cells;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        std::string cell = latex(row.cells[column]);
        if (grid.kind == Grid::Kind::Trace && column % 2 == 1)
            cell = grid.isBlank ? "\\vline" : cell.empty() ? "" : fmt::format("\\deduction{{{}}}", cell);
        else if (grid.kind != Grid::Kind::List)
            cell = fmt::format("\\{}{{{}}}", grid.isBlank ? "room" : row.isDead ? "dead" : "coset", cell);
        cells.push_back(cell);
    }
    return fmt::format("{} \\\\{}\n", fmt::join(cells, " & "), grid.isBlank ? " \\hline" : "");
}

std::string latex(const Grid &grid)
{
    std::vector<std::string> head;
    for (const Sentence &cell : grid.head)
        head.push_back(grid.kind == Grid::Kind::Trace && !cell.empty() ? "\\letter{" + latex(cell) + "}"
                                                                       : latex(cell));
    std::string text = fmt::format(
        "\\grid{{{}}}{{{}}}{{{}}}{{%\n{} \\\\ \\hline\n", grid.isBlank ? "1.35" : "1.1",
        grid.caption.empty() ? "" : latex(grid.caption) + "\\\\", columnsOf(grid), fmt::join(head, " & "));
    for (const Grid::Row &row : grid.rows)
        text += rowOf(grid, row);
    return text + "}\n";
}

std::string latex(const Sheet::Grids &grids)
{
    std::string text;
    for (const Grid &grid : grids)
        text += latex(grid);
    return text;
}

} // namespace

std::string asLatex(const Sheet &sheet)
{
    std::string text = R"(\documentclass[a4paper]{article}
\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
\usepackage[margin=2cm]{geometry}
\usepackage{color,graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\lineskip}{2ex}
% The arguments are the height of the rows, the caption, the columns and the body.
% A grid that is wider than the line is scaled down to fit.
\newsavebox{\gridbox}
\newcommand{\grid}[4]{\leavevmode\clubpenalty=0\relax
  \sbox{\gridbox}{\renewcommand{\arraystretch}{#1}\begin{tabular}[t]{@{}l@{}}#2%
  \begin{tabular}[t]{#3}#4\end{tabular}\end{tabular}}%
  \ifdim\wd\gridbox>\linewidth\resizebox{\linewidth}{!}{\usebox{\gridbox}}\else\usebox{\gridbox}\fi
  \hskip 2em\relax}
\newcommand{\letter}[1]{\,#1\,}
\newcommand{\coset}[1]{\,#1\,}
\newcommand{\dead}[1]{\,\textcolor[gray]{0.55}{#1}\,}
\newcommand{\room}[1]{\makebox[1.3em]{#1}}
\newcommand{\deduction}[1]{\,\raisebox{-0.4ex}[0pt][0pt]{\underline{\scriptsize #1}}\,}
\begin{document}
\raggedright
)";
    if (sheet.student)
        text += fmt::format("Name: {}\\hfill Date: \\rule{{3cm}}{{0.4pt}}\\null\n",
                            sheet.student->empty() ? "\\rule{7cm}{0.4pt}" : latexText(*sheet.student));
    text += "\\section*{" + latexText(sheet.title) + "}\n";
    for (const auto &block : sheet.blocks)
        text += '\n' + std::visit([](const auto &part) { return latex(part); }, block);
    return text + "\\end{document}\n";
}

} // namespace cosetscope::detail
