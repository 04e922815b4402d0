#pragma once

#include "ui/model/framepanel.h"

namespace cosetscope::ui {

class ListView;

/// Asks for the classes of gaps, and at rest for what each would yield. There is no answer if the table is
/// too large to scan for every frame.
struct GapsRequest {
    using Answer = std::optional<std::vector<RankedGaps>>;

    bool operator==(const GapsRequest &) const = default;
    Answer answer(const RequestContext &context) const;
};

/// What there is to choose from by hand: the classes of gaps, and the coincidences held back.
class GapsPanel : public FramePanel {
public:
    explicit GapsPanel(Model &model);

protected:
    void refresh(const Frame &frame) override;
    void visibilityChanged(bool visible) override { model().run.request(GapsRequest(), visible); }
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    ListView *m_held;
    ListView *m_gaps;
};

} // namespace cosetscope::ui
