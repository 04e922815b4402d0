#include "core/results/exports.h"

#include "core/notations/writing.h"
#include "core/results/transversal.h"
#include "core/words/latex.h"
#include "core/words/typography.h"

#include <fmt/ostream.h>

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

class Exporter {
public:
    Exporter(std::ostream &out, const StandardTable &table, const Deadline &deadline)
        : m_out(out), m_table(table), m_presentation(table.presentation()), m_deadline(deadline)
    {
    }

    void writeLatexTable()
    {
        m_out << titleComment(m_presentation, "%")
              << "% This needs \\usepackage{longtable}.\n\\begin{longtable}{r|"
              << std::string(m_table.letters().size(), 'r') << "}\ncoset";
        for (const Letter letter : m_table.letters())
            m_out << " & $" << latexFormula(formatWord(Word{letter}, m_presentation.generators)) << '$';
        m_out << " \\\\\n\\hline\n\\endhead\n";
        forEachCoset([&](Coset coset) {
            m_out << number(coset);
            for (const Letter letter : m_table.letters()) {
                const Coset image = m_table.image(coset, letter);
                m_out << " & " << (image == Coset::None ? "" : fmt::to_string(number(image)));
            }
            m_out << " \\\\\n";
        });
        m_out << "\\end{longtable}\n";
    }

    /// As CosetTable returns it: a list for each generator and each inverse. 0 is a hole.
    void writeGapTable()
    {
        m_out << titleComment(m_presentation, "#") << "table := [";
        for (const Letter letter : m_table.letters()) {
            m_out << (letter == m_table.letters().front() ? "\n  [" : ",\n  [");
            forEachCoset([&](Coset coset) { writeItem(number(coset) - 1, m_table.image(coset, letter)); });
            m_out << ']';
        }
        m_out << "\n];;\n";
    }

    void writePermutations(bool forMagma)
    {
        m_out << titleComment(m_presentation, forMagma ? "//" : "#");
        if (forMagma)
            fmt::print(m_out, "S := Sym({});\n", m_table.size());
        m_out << (forMagma ? "perms := [S |\n" : "perms := [\n");
        for (std::size_t index = 0; index < m_presentation.generators.size(); ++index) {
            m_out << (forMagma ? "  // " : "  # ") << m_presentation.generators[index] << "\n  ";
            if (!writeCycles(letterOf(index)))
                m_out << (forMagma ? "Id(S)" : "()");
            m_out << (index + 1 < m_presentation.generators.size() ? ",\n" : "\n");
        }
        m_out << (forMagma ? "];\nP := sub<S | perms>;\n" : "];;\nP := Group(perms, ());;\n");
    }

    void writeRepresentatives()
    {
        const Transversal transversal(m_table);
        forEachCoset([&](Coset coset) {
            m_out << number(coset) << '\t' << spelled(transversal.representative(coset)) << '\n';
        });
    }

    void writeSchreierGenerators()
    {
        const Transversal transversal(m_table);
        const char *separator = "";
        forEachCoset([&](Coset coset) {
            for (std::size_t index = 0; index < m_presentation.generators.size(); ++index) {
                if (const Word word = transversal.schreierGenerator(coset, letterOf(index).generator);
                    !word.empty())
                    m_out << std::exchange(separator, ",\n") << spelled(word);
            }
        });
        m_out << '\n';
    }

private:
    template <class Write>
    void forEachCoset(const Write &write)
    {
        for (Count coset = 1; coset <= m_table.size() && m_out; ++coset) {
            if (coset % 64 == 0 && m_deadline.hasPassed())
                m_out.setstate(std::ios::failbit);
            write(cosetNumber(coset));
        }
    }

    void writeItem(Count place, Coset coset)
    {
        m_out << (place == 0 ? "" : place % 16 == 0 ? ",\n   " : ",") << number(coset);
    }

    /// False for the identity, which has none.
    bool writeCycles(Letter letter)
    {
        std::vector<bool> isWritten(m_table.size() + 1);
        Count written = 0;
        Count lineStart = 0;
        forEachCoset([&](Coset first) {
            if (isWritten[number(first)] || m_table.image(first, letter) == first)
                return;
            m_out << (written >= lineStart + 16 ? (lineStart = written, "\n  (") : "(");
            Count place = 0;
            for (Coset coset = first; !isWritten[number(coset)]; coset = m_table.image(coset, letter)) {
                isWritten[number(coset)] = true;
                writeItem(place++, coset);
            }
            written += place;
            m_out << ')';
        });
        return written > 0;
    }

    std::string spelled(const Word &word) const
    {
        return formatWord(word, m_presentation.generators, WordStyle::Ascii);
    }

    std::ostream &m_out;
    const StandardTable &m_table;
    const Presentation &m_presentation;
    const Deadline &m_deadline;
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
    Exporter exporter(out, table, deadline);
    switch (kind) {
    case Export::TableCsv: return writeCsv(out, table, deadline);
    case Export::TableLatex: return exporter.writeLatexTable();
    case Export::TableGap: return exporter.writeGapTable();
    case Export::PermutationsGap: return exporter.writePermutations(false);
    case Export::PermutationsMagma: return exporter.writePermutations(true);
    case Export::Representatives: return exporter.writeRepresentatives();
    case Export::Schreier: return exporter.writeSchreierGenerators();
    }
}

ExportText exportText(Export kind, const StandardTable &table, std::size_t mostBytes,
                      const Deadline &deadline)
{
    ExportText result;
    BoundedBuffer buffer(result.text, mostBytes);
    std::ostream out(&buffer);
    writeExport(out, kind, table, deadline);
    result.isWhole = out.good();
    if (!result.isWhole)
        result.text.erase(result.text.rfind('\n') + 1);
    return result;
}

} // namespace cosetscope
