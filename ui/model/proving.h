#pragma once

#include "core/proofs/prove.h"
#include "ui/model/task.h"

namespace cosetscope::ui {

struct Model;

/// The work on one claim about a group. It keeps the shortest proof so far, or the refutation, and drops them
/// when the group on show is replaced.
class Proving : public QObject {
    Q_OBJECT

public:
    struct Subject {
        Presentation group;
        proofs::Claim claim;
    };

    explicit Proving(Model &model);

    /// Drops all that is known, and starts no work. The proof, if given, must be of that claim.
    void setSubject(Subject subject, std::optional<proofs::Proof> proof = {});
    void clear();
    /// Looks for a few seconds at most, and shortens a proof for a moment.
    void glance();
    /// Looks and shortens until stop(), or until one of the user's limits is reached.
    void persist();
    void stop();

    /// Each of these is nullptr while there is none.
    const std::shared_ptr<const Subject> &subject() const { return m_subject; }
    const std::shared_ptr<const proofs::Proof> &proof() const { return m_proof; }
    /// Sentences that show the claim to be false, or nothing.
    const QString &refutation() const { return m_refutation; }
    /// Why the latest work ended with neither a proof nor a refutation, as a clause.
    const QString &whyUnknown() const { return m_whyUnknown; }
    bool isWorking() const { return m_glancing.isRunning() || m_persisting.isRunning(); }
    /// Whether more work could change anything.
    bool canGoOn() const;
    bool isAbout(const Presentation &group, const proofs::Claim &claim) const;

    /// "ab = ba", or "G is trivial". A long claim is cut short.
    QString claimText() const;
    /// A sentence such as "True, in 21 steps." or "False."
    QString verdict() const;
    /// What the page of the proof would give, such as "Show the proof", or nothing.
    QString offer() const;

signals:
    void changed();
    /// The subject has been replaced or cleared.
    void subjectChanged();

private:
    void start(Task &task, std::optional<Seconds> patience, Seconds shortening);
    void take(const std::shared_ptr<const proofs::Proof> &proof);

    Model &m_model;
    std::shared_ptr<const Subject> m_subject;
    std::shared_ptr<const proofs::Proof> m_proof;
    QString m_refutation;
    QString m_whyUnknown;
    /// Each start has a new seed, so that going on does not repeat a search.
    std::uint64_t m_seed = 0;
    Task m_glancing;
    Task m_persisting;
};

/// What the text of the presentation asks to have proved, if anything, and if it is the text of the group on
/// show.
std::optional<proofs::Claim> claimOfText(const Model &model);

} // namespace cosetscope::ui
