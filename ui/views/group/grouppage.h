#pragma once

#include "ui/model/model.h"
#include "ui/model/proving.h"

#include <QTextBrowser>

#include <set>

namespace cosetscope::ui {

/// The findings about the group, typeset. Each has a "why?" that unfolds its reason.
class GroupPage : public QTextBrowser {
    Q_OBJECT

public:
    explicit GroupPage(Model &model);

    void refresh();
    /// The page with every reason, as plain text.
    QString wholeText() const;

signals:
    void raceRequested();
    void proofRequested(cosetscope::ui::Proving &work);

protected:
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    QString htmlOf(const GroupFinding &finding, std::size_t place) const;
    QString htmlOfMissingOrder() const;
    QString htmlOfClaim() const;
    QString htmlOfSubgroups() const;
    void followClaim();
    void follow(const QUrl &link);
    void enumerate(Presentation form, Options options);

    Model &m_model;
    std::vector<GroupFinding> m_findings;
    /// The links of the reasons that are unfolded.
    std::set<QString> m_unfolded;
    QString m_html;
    /// What the text of the presentation asks to have shown, and that G is trivial.
    Proving m_ofText;
    Proving m_ofTriviality;
    bool m_isClaimStale = true;
};

} // namespace cosetscope::ui
