#include "core/results/exports.h"

#include "core/notations/writing.h"
#include "core/results/transversal.h"
#include "core/words/detail/bufferedtext.h"
#include "core/words/detail/pagewidth.h"
#include "core/words/latex.h"
#include "core/words/typography.h"

#include <array>
#include <functional>

namespace cosetscope {
namespace {

/// A stream's buffer that is full after so many bytes.
class BoundedBuffer : public std::streambuf {
public:
    BoundedBuffer(std::string &text, std::size_t mostBytes) : m_text(text), m_mostBytes(mostBytes) {}

protected:
    int_type overflow(int_type byte) override
    {
        if (m_text.size() == m_mostBytes)
            return traits_type::eof();
        m_text += traits_type::to_char_type(byte);
        return byte;
    }

private:
    std::string &m_text;
    std::size_t m_mostBytes;
};

template <class Write>
ExportText boundedText(std::size_t mostBytes, const Write &write)
{
    ExportText result;
    BoundedBuffer buffer(result.text, mostBytes);
    std::ostream out(&buffer);
    write(out);
    result.isWhole = out.good();
    if (!result.isWhole)
        result.text.erase(result.text.rfind('\n') + 1);
    return result;
}

/// The live rows of a run under their own numbers, read as a StandardTable is read.
class OwnTable {
public:
    explicit OwnTable(const Enumerator &run) : m_run(run), m_last(run.table().rowCount())
    {
        while (!has(cosetNumber(m_last)))
            --m_last;
        for (std::size_t generator = 0; generator < presentation().generators.size(); ++generator)
            append(m_letters, {letterOf(generator), letterOf(generator, true)});
    }

    const Enumerator &run() const { return m_run; }
    const Presentation &presentation() const { return m_run.scheme().presentation(); }
    /// The highest number of a live coset.
    Count size() const { return m_last; }
    bool has(Coset coset) const { return m_run.table().isAlive(coset); }
    Coset image(Coset coset, Letter letter) const
    {
        return has(coset) ? m_run.table().entry({coset, m_run.scheme().column(letter)}) : Coset::None;
    }
    const Word &letters() const { return m_letters; }

private:
    const Enumerator &m_run;
    Count m_last;
    Word m_letters;
};

bool needsWords(Export kind)
{
    return kind == Export::Representatives || kind == Export::Schreier;
}

template <class Table>
class Exporter {
public:
    Exporter(std::ostream &out, const Table &table, const Deadline &deadline)
        : m_stream(out), m_out(out), m_table(table), m_presentation(table.presentation()),
          m_deadline(deadline), m_meter(deadline)
    {
    }

    void write(Export kind)
    {
        try {
            writeUnlessStopped(kind);
            m_out.flush();
        } catch (const Stopped &) {
            m_out.flush();
            m_stream.setstate(std::ios::failbit);
        }
    }

private:
    static constexpr bool isStandard = std::is_same_v<Table, StandardTable>;

    void writeUnlessStopped(Export kind)
    {
        switch (kind) {
        case Export::TableCsv: return writeCsvTable();
        case Export::TableLatex: return writeLatexTable();
        case Export::TableGap: return writeGapTable();
        case Export::PermutationsGap: return writePermutations(false);
        case Export::PermutationsMagma: return writePermutations(true);
        case Export::Representatives: return writeRepresentatives();
        case Export::Schreier: return writeSchreierGenerators();
        }
    }

    void writeHeading(std::string_view marker)
    {
        m_out << titleComment(m_presentation, marker);
        if constexpr (!isStandard) {
            m_out << marker << " Cosets are numbered as in the run"
                  << (m_table.size() == m_table.run().counters().active ? ".\n"
                                                                        : "; some numbers are not in use.\n");
        }
    }

    /// A line for each coset, with nothing for a hole.
    void writeRows(std::span<const Letter> letters, std::string_view separator, std::string_view ending)
    {
        forEachCoset([&](Coset coset) {
            m_meter.add(letters.size());
            m_out << number(coset);
            for (const Letter letter : letters) {
                m_out << separator;
                if (const Coset image = m_table.image(coset, letter); image != Coset::None)
                    m_out << number(image);
            }
            m_out << ending;
        });
    }

    void writeCsvTable()
    {
        if constexpr (isStandard)
            return writeCsv(m_stream, m_table, m_deadline);
        m_out << "coset";
        for (const Letter letter : m_table.letters())
            m_out << ',' << spelled({letter});
        m_out << '\n';
        writeRows(m_table.letters(), ",", "\n");
    }

    /// A table that is wider than the page comes as several. A generator stays beside its inverse.
    void writeLatexTable()
    {
        // The line of LaTeX's article class, which is narrowest beside its type at 12 points.
        constexpr double lineWidth = 330;
        const double numberWidth = detail::printedWidth(fmt::to_string(m_table.size()));
        const auto columnWidth = [&](const std::string &heading) {
            return std::clamp(detail::printedWidth(heading), numberWidth, detail::widestHeading) +
                   detail::columnPadding;
        };
        const std::span<const Letter> letters = m_table.letters();
        std::vector<double> pairWidths(letters.size() / 2);
        for (const Letter letter : letters)
            pairWidths[letter.generatorIndex()] += columnWidth(displayed(letter));

        writeHeading("%");
        m_out << "% This needs \\usepackage{longtable}.\n";
        for (const auto [begin, end] : detail::rangesThatFit(pairWidths, lineWidth - columnWidth("coset")))
            writeLatexColumns(letters.subspan(2 * begin, 2 * (end - begin)));
    }

    void writeLatexColumns(std::span<const Letter> letters)
    {
        m_out << "\\begin{longtable}{r|" << std::string(letters.size(), 'r') << "}\ncoset";
        for (const Letter letter : letters) {
            const std::string name = displayed(letter);
            m_out << " & "
                  << detail::fittedHeading('$' + latexFormula(name) + '$', detail::printedWidth(name));
        }
        m_out << " \\\\\n\\hline\n\\endhead\n";
        writeRows(letters, " & ", " \\\\\n");
        m_out << "\\end{longtable}\n";
    }

    /// As CosetTable returns it: a list for each generator and each inverse. 0 is a hole, or a dead row.
    void writeGapTable()
    {
        writeHeading("#");
        m_out << "table := [";
        for (const Letter letter : m_table.letters()) {
            m_out << (letter == m_table.letters().front() ? "\n  [" : ",\n  [");
            forEachImage(letter, [&](Coset coset, Coset image) { writeItem(number(coset) - 1, image); });
            m_out << ']';
        }
        m_out << "\n];;\n";
    }

    void writePermutations(bool forMagma)
    {
        writeHeading(forMagma ? "//" : "#");
        if (forMagma)
            m_out << "S := Sym(" << m_table.size() << ");\n";
        m_out << (forMagma ? "perms := [S |\n" : "perms := [\n");
        for (std::size_t index = 0; index < m_presentation.generators.size(); ++index) {
            m_out << (forMagma ? "  // " : "  # ") << m_presentation.generators[index] << "\n  ";
            if (!writeCycles(letterOf(index)))
                m_out << (forMagma ? "Id(S)" : "()");
            m_out << (index + 1 < m_presentation.generators.size() ? ",\n" : "\n");
        }
        m_out << (forMagma ? "];\nP := sub<S | perms>;\n" : "];;\nP := Group(perms, ());;\n");
    }

    /// Gives the function the shortest words, and the way from a coset to its number among them.
    template <class Write>
    void withWords(const Write &write)
    {
        if constexpr (isStandard) {
            write(Transversal(m_table, m_deadline), std::identity());
        } else {
            const StandardTable standard(m_table.run(), m_deadline);
            write(Transversal(standard, m_deadline), [&](Coset coset) { return standard.numberOf(coset); });
        }
    }

    void writeRepresentatives()
    {
        withWords([&](const Transversal &words, const auto &standard) {
            forEachCoset([&](Coset coset) {
                m_out << number(coset) << '\t' << spelled(words.representative(standard(coset))) << '\n';
            });
        });
    }

    void writeSchreierGenerators()
    {
        const char *separator = "";
        withWords([&](const Transversal &words, const auto &standard) {
            forEachCoset([&](Coset coset) {
                m_meter.add(m_presentation.generators.size());
                for (std::size_t index = 0; index < m_presentation.generators.size(); ++index) {
                    if (const Word word = words.schreierGenerator(standard(coset), letterOf(index).generator);
                        !word.empty())
                        m_out << std::exchange(separator, ",\n") << spelled(word);
                }
            });
        });
        m_out << '\n';
    }

    /// Reads a column in blocks, so that its cache misses overlap.
    template <class Take>
    void forEachImage(Letter letter, const Take &take)
    {
        std::array<Coset, 256> images{};
        for (Count first = 1; first <= m_table.size() && m_out; first += images.size()) {
            const Count count = std::min<Count>(images.size(), m_table.size() + 1 - first);
            m_meter.add(count);
            for (Count place = 0; place < count; ++place)
                images[place] = m_table.image(cosetNumber(first + place), letter);
            for (Count place = 0; place < count; ++place)
                take(cosetNumber(first + place), images[place]);
        }
    }

    template <class Write>
    void forEachCoset(const Write &write)
    {
        for (Count coset = 1; coset <= m_table.size() && m_out; ++coset) {
            m_meter.add();
            if constexpr (!isStandard) {
                if (!m_table.has(cosetNumber(coset)))
                    continue;
            }
            write(cosetNumber(coset));
        }
    }

    void writeItem(Count place, Coset coset)
    {
        m_meter.add();
        if (place % 16 != 0)
            m_out << ',';
        else if (place > 0)
            m_out << ",\n   ";
        m_out << number(coset);
    }

    /// False for the identity, which has none.
    bool writeCycles(Letter letter)
    {
        // A copy of the column is far quicker to walk than the table. An image is erased once it is written.
        std::vector<Coset> images(m_table.size() + 1);
        forEachImage(letter, [&](Coset coset, Coset image) { images[number(coset)] = image; });
        Count written = 0;
        Count lineStart = 0;
        forEachCoset([&](Coset first) {
            if (images[number(first)] == Coset::None || images[number(first)] == first)
                return;
            m_out << (written >= lineStart + 16 ? (lineStart = written, "\n  (") : "(");
            Count place = 0;
            for (Coset coset = first; images[number(coset)] != Coset::None;
                 coset = std::exchange(images[number(coset)], Coset::None))
                writeItem(place++, coset);
            written += place;
            m_out << ')';
        });
        return written > 0;
    }

    std::string spelled(const Word &word)
    {
        m_meter.add(word.size());
        return formatWord(word, m_presentation.generators, WordStyle::Ascii);
    }

    std::string displayed(Letter letter) const { return formatWord(Word{letter}, m_presentation.generators); }

    std::ostream &m_stream;
    detail::BufferedText m_out;
    const Table &m_table;
    const Presentation &m_presentation;
    const Deadline &m_deadline;
    WorkMeter m_meter;
};

} // namespace

bool needsFinishedTable(Export kind)
{
    return kind == Export::PermutationsGap || kind == Export::PermutationsMagma || kind == Export::Schreier;
}

std::string_view suffixOf(Export kind)
{
    switch (kind) {
    case Export::TableCsv: return "csv";
    case Export::TableLatex: return "tex";
    case Export::TableGap:
    case Export::PermutationsGap: return "g";
    case Export::PermutationsMagma: return "m";
    case Export::Representatives:
    case Export::Schreier: break;
    }
    return "txt";
}

void writeExport(std::ostream &out, Export kind, const StandardTable &table, const Deadline &deadline)
{
    Exporter(out, table, deadline).write(kind);
}

void writeExport(std::ostream &out, Export kind, const Enumerator &run, Numbering numbering,
                 const Limits &limits)
{
    try {
        limits.requireMemory(bytesToExport(kind, run, numbering), "the export");
        if (numbering == Numbering::Standard)
            writeExport(out, kind, StandardTable(run, limits), limits.deadline);
        else
            Exporter(out, OwnTable(run), limits.deadline).write(kind);
    } catch (const Stopped &) {
        out.setstate(std::ios::failbit);
    }
}

ExportText exportText(Export kind, const StandardTable &table, std::size_t mostBytes,
                      const Deadline &deadline)
{
    return boundedText(mostBytes, [&](std::ostream &out) { writeExport(out, kind, table, deadline); });
}

ExportText exportText(Export kind, const Enumerator &run, Numbering numbering, std::size_t mostBytes,
                      const Deadline &deadline)
{
    return boundedText(mostBytes,
                       [&](std::ostream &out) { writeExport(out, kind, run, numbering, deadline); });
}

std::uint64_t bytesToExport(Export kind, const Enumerator &run, Numbering numbering)
{
    const Count active = run.counters().active;
    const std::uint64_t renumbering = (run.table().rowCount() + active) * sizeof(Coset);
    if (needsWords(kind))
        return renumbering + active * sizeof(std::pair<Coset, Letter>);
    const bool isStandard = numbering == Numbering::Standard;
    const bool copiesColumn = kind == Export::PermutationsGap || kind == Export::PermutationsMagma;
    return (isStandard ? renumbering : 0) +
           (copiesColumn ? (isStandard ? active : run.table().rowCount()) * sizeof(Coset) : 0);
}

} // namespace cosetscope
