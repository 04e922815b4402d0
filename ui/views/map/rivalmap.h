#pragma once

#include "ui/model/framepanel.h"
#include "ui/views/map/mappainter.h"

namespace cosetscope {
class Mapper;
}

namespace cosetscope::ui {

/// The map of the second run, at the step of the first and on its scale. It only shows.
class RivalMap : public FramePanel {
public:
    explicit RivalMap(Model &model);

    /// The room that the larger of the two maps has, and the colours of the first.
    void follow(const QRect &room, Colouring colouring);
    const DrawnMap *shown() const { return m_shown.get(); }

protected:
    void refresh(const Frame &frame) override;
    void paintEvent(QPaintEvent *event) override;

private:
    QRect disc() const;
    void startPicture();

    QRect m_room;
    Colouring m_colouring = Colouring::State;
    bool m_isStale = false;
    std::shared_ptr<const Recording> m_recording;
    std::shared_ptr<Mapper> m_mapper;
    std::shared_ptr<const DrawnMap> m_shown;
    Task m_task;
};

} // namespace cosetscope::ui
