#pragma once

#include "core/certificates/infiniteindex.h"
#include "ui/model/frame.h"

#include <QWidget>

namespace cosetscope::ui {

/// The proof of an infinite index as a table: where each generator takes each point, and with what weight.
/// The moves of the word that proves it are lit.
class ActionView : public QWidget {
public:
    ActionView();

    /// The search must have a proof.
    void setProof(SharedScheme scheme, std::shared_ptr<const InfinitySearch> search);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    SharedScheme m_scheme;
    std::shared_ptr<const InfinitySearch> m_search;
};

} // namespace cosetscope::ui
