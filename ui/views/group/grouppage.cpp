#include "ui/views/group/grouppage.h"

#include "core/words/typography.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QEvent>
#include <QRegularExpression>
#include <QScrollBar>

namespace cosetscope::ui {
namespace {

/// A line does not break inside a matrix, or beside an arrow.
QString escapedLines(const std::string &text)
{
    static const QRegularExpression spaceToKeep(R"( (?=[^\[\]]{1,30}\])| (?=↦)|(?<=↦) )");
    return withFormulasWhole(qs(text))
        .replace(spaceToKeep, QChar(QChar::Nbsp))
        .toHtmlEscaped()
        .replace('\n', "<br>");
}

/// The text must need no escaping. It is kept on one line.
QString linkTo(const QString &target, QString text)
{
    return QString("<a href='%1' style='color:%2; text-decoration:none; font-weight:normal'>%3</a>")
        .arg(target, theme::accent().name(), text.replace(' ', "&nbsp;"));
}

QString faintParagraph(const QString &html)
{
    return QString("<p style='margin-top:8px; margin-bottom:0; color:%1'>%2</p>")
        .arg(theme::faintText().name(), html);
}

} // namespace

GroupPage::GroupPage(Model &model) : m_model(model), m_ofText(model), m_ofTriviality(model)
{
    setObjectName("groupPage");
    setAccessibleName("What is known about the group");
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    document()->setDocumentMargin(10);
    connect(this, &QTextBrowser::anchorClicked, this, &GroupPage::follow, Qt::QueuedConnection);
    connect(&m_ofText, &Proving::changed, this, &GroupPage::refresh, Qt::QueuedConnection);
    connect(&model.group, &GroupStudy::groupReplaced, this, [this] { m_isClaimStale = true; });
    connect(&model.source, &Source::read, this, [this] {
        m_isClaimStale = true;
        if (isVisible())
            refresh();
    });
}

void GroupPage::resizeEvent(QResizeEvent *event)
{
    QTextBrowser::resizeEvent(event);
    refresh();
}

void GroupPage::changeEvent(QEvent *event)
{
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        refresh();
}

QString GroupPage::htmlOf(const GroupFinding &finding, std::size_t place) const
{
    using About = GroupFinding::Subject;
    if (finding.reason.empty())
        return faintParagraph(escapedLines(finding.statement));
    const QString key = QString("why:%1.%2").arg(static_cast<int>(finding.subject)).arg(place);
    const bool isUnfolded = m_unfolded.contains(key);
    const bool isHeadline = finding.subject == About::Order ||
                            (finding.subject == About::Name && finding.statement.starts_with("G is"));
    QString links = linkTo(key, isUnfolded ? "hide" : "why?");
    if (finding.subject == About::Order && m_model.group.order() && m_model.group.order()->digits == "1")
        links += " &nbsp; " + linkTo("trivial:", "▸ show a proof");
    if (finding.subject == About::Order && m_model.group.runBehindOrder() != nullptr)
        links += " &nbsp; " + linkTo("winner:", "show that run");
    QString html = QString("<p style='margin-top:%1px; margin-bottom:0'>%2 &nbsp; %3</p>")
                       .arg(QString::number(finding.subject == About::Order ? 0 : 8),
                            isHeadline ? "<big><b>" + escapedLines(finding.statement) + "</b></big>"
                                       : escapedLines(finding.statement),
                            links);
    if (isUnfolded)
        html +=
            QString("<table width='100%' cellpadding='6' style='margin-top:4px' "
                    "bgcolor='%1'><tr><td>%2</td></tr></table>")
                .arg(theme::mix(theme::paper(), theme::accent(), 0.09).name(), escapedLines(finding.reason));
    return html;
}

QString GroupPage::htmlOfMissingOrder() const
{
    if (m_model.group.isWorking())
        return "<p style='margin:0'><big><b>Looking for the order of G…</b></big></p>";
    return "<p style='margin:0'><big><b>The order of G is not known yet.</b></big></p>" +
           faintParagraph("A brief race of subgroups did not finish. &nbsp; " +
                          linkTo("race:", "Find the answer"));
}

QString GroupPage::htmlOfClaim() const
{
    if (m_ofText.subject() == nullptr)
        return {};
    const QString offer = m_ofText.offer();
    return QString("<table width='100%' cellpadding='6' style='margin-bottom:10px' bgcolor='%1'><tr><td>"
                   "To be shown: %2.<br><b>%3</b> &nbsp; %4</td></tr></table>")
        .arg(theme::mix(theme::paper(), theme::accent(), 0.09).name(), m_ofText.claimText().toHtmlEscaped(),
             m_ofText.verdict().toHtmlEscaped(),
             offer.isEmpty() ? "" : linkTo("claim:", "▸ " + offer.toLower()));
}

void GroupPage::followClaim()
{
    const Presentation &group = m_model.group.group();
    const std::optional<proofs::Claim> claim = claimOfText(m_model);
    if (!claim) {
        m_ofText.clear();
    } else if (!m_ofText.isAbout(group, *claim)) {
        m_ofText.setSubject({group, *claim});
        m_ofText.glance();
    }
}

QString GroupPage::htmlOfSubgroups() const
{
    const std::optional<SmallIndexSubgroups> &found = m_model.group.subgroups();
    if (!found)
        return m_model.group.isWorking() && !m_findings.empty() ? faintParagraph("Working…") : "";
    if (found->completeTo == 1)
        return faintParagraph(
            "The subgroups of small index are left out: there are too many, or the search is too long.");
    const QString bound = countText(found->completeTo);
    if (found->classes.size() == 1)
        return faintParagraph(QString("G has no proper subgroup of index up to %1.").arg(bound));
    QString html =
        QString("<p style='margin-top:14px; margin-bottom:2px'><b>Subgroups of index up to %1</b>, one from "
                "each conjugacy class</p><table cellspacing='0'>")
            .arg(bound);
    for (std::size_t place = 1; place < found->classes.size(); ++place) {
        const SubgroupClass &subgroup = found->classes[place];
        const std::string words =
            formatSubgroup({{}, m_model.group.group().generators, {}, subgroup.generators});
        const bool isOnShow = subgroup.generators == m_model.run.presentation().subgroup;
        html +=
            QString("<tr><td style='padding-right:14px; white-space:nowrap'>index %1%2</td>"
                    "<td style='padding-right:14px'>%3</td><td>%4</td></tr>")
                .arg(countText(subgroup.index), subgroup.isNormal ? ", normal" : "",
                     escapedLines(shortened(words, 60)),
                     isOnShow ? "on&nbsp;show" : linkTo(QString("over:%1").arg(place), "enumerate over it"));
    }
    return html + "</table>";
}

void GroupPage::refresh()
{
    if (isVisible() && std::exchange(m_isClaimStale, false))
        followClaim();
    m_findings = m_model.group.findings();
    const int usual = fontInfo().pixelSize();
    const int pixels = std::clamp(std::min(width() / 42, height() / 25), usual, usual * 3 / 2);
    QString html = htmlOfClaim();
    if (!m_model.group.order() && !m_model.group.isInfinite())
        html += htmlOfMissingOrder();
    std::map<GroupFinding::Subject, std::size_t> counts;
    for (const GroupFinding &finding : m_findings)
        html += htmlOf(finding, counts[finding.subject]++);
    html += htmlOfSubgroups();
    if (std::exchange(m_html, html) == html &&
        document()->defaultFont().pointSizeF() == pixels * 72.0 / logicalDpiY())
        return;
    // Relative sizes such as <big> need a size in points.
    QFont type = font();
    type.setPointSizeF(pixels * 72.0 / logicalDpiY());
    const int scrolled = verticalScrollBar()->value();
    document()->setDefaultFont(type);
    setHtml(html);
    verticalScrollBar()->setValue(scrolled);
}

QString GroupPage::wholeText() const
{
    QString text = qs("G = " + formatGroup(m_model.group.group())) + '\n';
    for (const GroupFinding &finding : m_findings)
        text += qs(finding.statement + (finding.reason.empty() ? "" : "\n  " + finding.reason)) + '\n';
    return text;
}

void GroupPage::follow(const QUrl &link)
{
    const GroupStudy &study = m_model.group;
    if (link.scheme() == "race") {
        emit raceRequested();
    } else if (link.scheme() == "claim" && m_ofText.subject() != nullptr) {
        emit proofRequested(m_ofText);
    } else if (link.scheme() == "trivial") {
        if (const auto claim = proofs::Claim::trivialGroup(study.group());
            !m_ofTriviality.isAbout(study.group(), claim))
            m_ofTriviality.setSubject({study.group(), claim});
        emit proofRequested(m_ofTriviality);
    } else if (link.scheme() == "winner" && study.runBehindOrder() != nullptr) {
        const Recipe &recipe = *study.runBehindOrder();
        Options options = recipe.options;
        options.maxMemory = m_model.run.options().maxMemory;
        enumerate(recipe.isAbbreviated ? recipe.prepared->presentation()
                                       : questionOr(recipe.presentation, recipe.moves),
                  options);
    } else if (const std::size_t place = link.path().toUInt();
               link.scheme() == "over" && study.subgroups() && place < study.subgroups()->classes.size()) {
        Presentation over = study.group();
        over.subgroup = study.subgroups()->classes[place].generators;
        enumerate(over, m_model.run.options());
    } else if (link.scheme() == "why") {
        if (m_unfolded.erase(link.toString()) == 0)
            m_unfolded.insert(link.toString());
        refresh();
    }
}

void GroupPage::enumerate(Presentation form, Options options)
{
    form.title = m_model.run.typedPresentation().title;
    options.byHand = false;
    options.translates = options.translates && form.hasTrivialSubgroup();
    if (m_model.document.runForm(form, options))
        m_model.run.send(&Runner::runToEnd);
}

} // namespace cosetscope::ui
