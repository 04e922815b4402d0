#include "ui/features/figures/prooffiles.h"

#include "core/platform/files.h"
#include "core/words/typography.h"
#include "ui/features/figures/drawing.h"
#include "ui/kit/text.h"
#include "ui/model/proving.h"
#include "ui/views/proof/proofsetter.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>

namespace cosetscope::ui {
namespace {

/// Sets a proof on pages, in black on white whatever the theme. Lengths are in tenths of a point.
class ProofPrinter {
public:
    static constexpr int dotsPerInch = 720;

    ProofPrinter(const ProofSetter &proof, QPdfWriter &writer, Deadline deadline)
        : m_proof(proof), m_writer(writer), m_painter(&writer), m_deadline(std::move(deadline))
    {
        // The type is set a little smaller if that saves a second page.
        for (const int size : {100, 95, 90, 85, 80, 95}) {
            m_format = {mathematicalType(size), static_cast<double>(writer.width())};
            if (titleHeight() + heightOf(0, proof.rowCount()) <= bottom())
                break;
        }
    }

    void print()
    {
        const Typeset heading = title();
        for (int line = 0; line < heading.lineCount(); ++line)
            heading.draw(m_painter,
                         {(m_format.width - heading.width(line)) / 2, (line + 0.75) * titleLeading()}, line);
        m_top = titleHeight();
        for (std::size_t index = 0; index < m_proof.rowCount(); ++index) {
            m_deadline.check();
            if (m_proof.startsBlock(index))
                keepTogetherFrom(index);
            const ProofSetter::Row row = m_proof.set(index, m_format);
            m_top += m_top > 0 ? row.spaceAbove : 0;
            for (int line = 0; line < row.lineCount(); ++line, m_top += m_format.leading()) {
                if (m_top + m_format.leading() > bottom() + 1)
                    turnPage();
                row.draw(m_painter, line, {0, m_top + 0.75 * m_format.leading()}, Qt::black);
            }
        }
        if (m_page > 1)
            numberPage();
    }

private:
    double bottom() const { return m_writer.height() - 2 * m_format.leading(); }
    double titleLeading() const { return 1.3 * m_format.leading(); }
    double titleHeight() const
    {
        return m_proof.written().title.empty() ? 0 : (title().lineCount() + 0.8) * titleLeading();
    }

    Typeset title() const
    {
        return {{{qs(m_proof.written().title), Span::Style::Bold}},
                mathematicalType(m_format.font.pixelSize() * 5 / 4),
                m_format.width};
    }

    /// It stops counting at more than a page.
    double heightOf(std::size_t first, std::size_t end) const
    {
        double height = 0;
        for (std::size_t index = first; index < end && height <= bottom(); ++index) {
            const ProofSetter::Row row = m_proof.set(index, m_format);
            height += row.spaceAbove + row.lineCount() * m_format.leading();
        }
        return height;
    }

    /// A short chain is not parted.
    void keepTogetherFrom(std::size_t first)
    {
        constexpr std::size_t mostRows = 7;
        std::size_t end = first + 1;
        while (end < m_proof.rowCount() && end < first + mostRows && !m_proof.startsBlock(end))
            ++end;
        if (m_top > 0.8 * bottom() && m_top + heightOf(first, end) > bottom() + 1)
            turnPage();
    }

    void numberPage()
    {
        const Typeset number({{QString::number(m_page)}}, m_format.font);
        number.draw(m_painter,
                    {(m_format.width - number.width()) / 2, m_writer.height() - m_format.leading() / 4});
    }

    void turnPage()
    {
        numberPage();
        m_writer.newPage();
        ++m_page;
        m_top = 0;
    }

    const ProofSetter &m_proof;
    QPdfWriter &m_writer;
    QPainter m_painter;
    Deadline m_deadline;
    ProofSetter::Format m_format;
    double m_top = 0;
    int m_page = 1;
};

void writeProofFile(const ProofSetter &proof, const QString &file, const Limits &limits)
{
    if (!file.endsWith(".pdf", Qt::CaseInsensitive))
        return writeFile(pathOf(file), asFileNamed(file.toLower().toStdString(), proof.written(), limits));
    writeFile(pathOf(file),
              pdfOf(qs(proof.written().title), ProofPrinter::dotsPerInch, QPageSize::A4, {27, 22, 27, 14},
                    [&](QPdfWriter &writer) { ProofPrinter(proof, writer, limits.deadline).print(); }));
}

} // namespace

void exportWrittenProof(Model &model, const std::shared_ptr<const ProofSetter> &proof, const QString &file)
{
    model.jobs.start({Jobs::Kind::Export, file.isEmpty() ? "Copying the proof" : "Writing the proof", file},
                     [=, memory = model.group.limits().memory](const Jobs::Context &job) -> Jobs::Outcome {
                         const Limits limits(job.deadline, memory);
                         if (file.isEmpty())
                             return [text = qs(asText(proof->written(), limits))] {
                                 QGuiApplication::clipboard()->setText(text);
                             };
                         writeProofFile(*proof, file, limits);
                         return {};
                     });
}

void proveAndExport(Model &model, const QString &file)
{
    const Presentation &group = model.group.group();
    model.jobs.start(
        {Jobs::Kind::Export, "Writing the proof", file},
        [=, claim = claimOfText(model).value_or(proofs::Claim::trivialGroup(group)),
         ofUser = model.evidence.limits(), held = model.run.frame().bytes](const Jobs::Context &job) {
            const Limits limits = ofUser.inForce(job.deadline, held);
            const proofs::Finding finding = proofs::prove(group, claim, {}, limits);
            job.deadline.check();
            if (finding.refutation)
                throw std::runtime_error(shortened(describe(*finding.refutation, group, claim), 400));
            if (!finding.proof)
                throw std::runtime_error("no proof was found: " + finding.whyUnknown);
            const Limits ofWriting(job.deadline, limits.memory);
            writeProofFile(ProofSetter(writeUp(group, claim, *finding.proof, ofWriting)), file, ofWriting);
            return Jobs::Outcome();
        });
}

} // namespace cosetscope::ui
