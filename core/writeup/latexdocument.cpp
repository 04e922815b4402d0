#include "core/words/detail/articlelatex.h"
#include "core/words/detail/articletext.h"
#include "core/words/detail/pagewidth.h"
#include "core/words/latex.h"
#include "core/writeup/writeup.h"

#include <fmt/format.h>

#include <algorithm>

namespace cosetscope::proofs {
namespace {

// Each line is a paragraph of its own. TeX can then break a long word between lines and a long chain between
// pages, and never holds more than a page in memory, as it would for a table.
constexpr std::string_view latexPreamble = R"(\documentclass[a4paper]{article}
\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
\usepackage[hmargin=2.2cm,vmargin=1.9cm,footskip=0.9cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{2.5pt minus 2pt}
\setlength{\smallskipamount}{5pt minus 4pt}
\setlength{\emergencystretch}{4em}
\newlength{\labelcolumn}
\newlength{\firstcolumn}
\newlength{\wordcolumn}
\newcommand{\piece}[1]{\mkern1mu\underline{#1}\mkern1mu}
% A relation: its number and its sentence.
\newcommand{\relation}[2]{{\raggedright\hangindent\labelcolumn\makebox[\labelcolumn][l]{#1}#2\par}}
% An equality: the word before, the word after and the reason.
\newcommand{\link}[3]{{\raggedright\hangindent\dimexpr\labelcolumn+\firstcolumn+\wordcolumn\relax
  \makebox[\dimexpr\labelcolumn+\firstcolumn\relax][r]{$#1$}\makebox[\wordcolumn][l]{${}=#2$}#3\par}}
% The same for words that are too long for the columns.
\newcommand{\longword}[1]{{\raggedright\leftskip\labelcolumn\hangindent3em\hspace*{1em}$#1$\par}}
\newcommand{\longlink}[2]{{\raggedright\leftskip\labelcolumn\hangindent3em\hspace*{1em}${}=#1$\qquad #2\par}}
\newcommand{\qed}{\unskip\nobreak\hfill\mbox{\setlength{\fboxsep}{0pt}\fbox{\rule{0pt}{1.3ex}\hspace{1.3ex}}}}
)";

/// Widths in points.
struct ChainColumns {
    /// The two columns of words may take this much of a line, and leave the rest for the reasons.
    static constexpr double room = 300;
    /// For an equals sign, and the gap before the reason.
    static constexpr double signAndGap = 24;

    double first = 0;
    double word = 0;

    ChainColumns with(ChainColumns other) const
    {
        return {std::max(first, other.first), std::max(word, other.word)};
    }
    bool fit() const { return first + word <= room; }
};

ChainColumns columnsOf(const std::vector<Link> &chain)
{
    const auto widthOf = [](const MarkedFormula &word) {
        return detail::printedWidth(word.before + word.piece + word.after);
    };
    ChainColumns columns{widthOf(chain.front().from), 0};
    for (const Link &link : chain)
        columns.word = std::max(columns.word, widthOf(link.to) + ChainColumns::signAndGap);
    return columns;
}

constexpr std::string_view permittedBreak = "\\allowbreak ";

/// An underline cannot be broken, so a long piece gets several.
std::string latexOfMarked(const MarkedFormula &word)
{
    std::string text = latexFormula(word.before);
    const std::string piece = latexFormula(word.piece);
    for (std::size_t begin = 0; begin < piece.size();) {
        const std::size_t end = std::min(piece.find(permittedBreak, begin), piece.size());
        text.append(permittedBreak).append("\\piece{").append(piece, begin, end - begin) += '}';
        begin = end + permittedBreak.size();
    }
    return text.append(word.after.empty() ? "" : permittedBreak) + latexFormula(word.after);
}

/// TeX reads a line of its input at a time, into a buffer of fixed size.
std::string withShortLines(std::string text)
{
    constexpr std::size_t longest = 200;
    std::size_t lineStart = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == ' ' && at - lineStart > longest && text[at + 1] != ' ' && text[at + 1] != '\n')
            text[at] = '\n';
        if (text[at] == '\n')
            lineStart = at;
    }
    return text;
}

std::string latexOfRelation(const Relation &relation)
{
    return fmt::format("\\relation{{{}}}{{{}}}\n", relation.label, detail::latex(relation.text));
}

std::string latexOfLemma(const Lemma &lemma, bool inColumns)
{
    const std::string first = latexOfMarked(lemma.chain.front().from);
    std::string text = inColumns ? "" : "\\longword{" + first + "}\n";
    for (const Link &link : lemma.chain) {
        text += inColumns ? "\\link{" + (&link == &lemma.chain.front() ? first : "") + '}' : "\\longlink";
        text += fmt::format("{{{}}}{{{}}}{}\n", latexOfMarked(link.to), detail::latex(link.reason),
                            inColumns ? "\\nopagebreak" : "");
    }
    return text + latexOfRelation(lemma.result);
}

} // namespace

std::string asLatex(const WrittenProof &written, const Limits &limits)
{
    WorkMeter meter(limits.deadline);
    // Chains share their columns as far as they can.
    std::vector<ChainColumns> needs;
    ChainColumns shared;
    std::string widestLabel = written.relations.empty() ? "" : written.relations.back().label;
    for (const Lemma &lemma : written.lemmas) {
        needs.push_back(columnsOf(lemma.chain));
        meter.add(static_cast<std::uint64_t>(needs.back().word) * lemma.chain.size());
        if (shared.with(needs.back()).fit())
            shared = shared.with(needs.back());
        if (!lemma.result.label.empty())
            widestLabel = lemma.result.label;
    }

    std::string text(latexPreamble);
    text += fmt::format("\\begin{{document}}\n\\settowidth{{\\labelcolumn}}{{{}\\quad}}\n", widestLabel);
    if (!written.title.empty())
        text += "\\subsection*{" + latexText(written.title) + "}\n";
    text += fmt::format("\\textbf{{{}}} {}\n\n\\smallskip\n\\textit{{{}}} {}\n\n",
                        WrittenProof::statementHeading, detail::latex(written.statement),
                        WrittenProof::proofHeading, detail::latex(written.opening));
    for (const Relation &relation : written.relations)
        text += latexOfRelation(relation);
    text += "\\smallskip\n" + detail::latex(written.howToRead) + '\n';
    std::string lastWidths;
    for (std::size_t i = 0; i < needs.size(); ++i) {
        const ChainColumns columns = shared.with(needs[i]).fit() ? shared.with(needs[i]) : needs[i];
        const std::string widths =
            fmt::format("\\setlength{{\\firstcolumn}}{{{:.0f}pt}}\\setlength{{\\wordcolumn}}{{{:.0f}pt}}\n",
                        columns.first, columns.word);
        text += "\n\\smallskip\n";
        if (columns.fit() && widths != lastWidths)
            text += lastWidths = widths;
        const std::string lines = latexOfLemma(written.lemmas[i], columns.fit());
        meter.add(lines.size());
        text += lines;
        limits.requireMemory(text.capacity(), "writing the proof");
    }
    text += "\n\\nopagebreak\\smallskip\n" + detail::latex(written.closing) + "\\qed\n\\end{document}\n";
    return withShortLines(std::move(text));
}

} // namespace cosetscope::proofs
