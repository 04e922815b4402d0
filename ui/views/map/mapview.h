#pragma once

#include "core/collapse/mapper.h"
#include "ui/model/framepanel.h"
#include "ui/views/map/mappainter.h"

class QComboBox;
class QToolButton;

namespace cosetscope::ui {

class RivalMap;
class Scrubber;

/// Asks for the run's lineage. There is no answer if the memory limit has no room for it.
struct MapRequest {
    using Answer = std::optional<MapMoment>;

    bool operator==(const MapRequest &) const = default;
    Answer answer(const RequestContext &context) const { return MapMoment::of(context.timeline); }
};

/// The collapse map. Its pictures are drawn on a thread of their own, one at a time and always of the latest
/// frame, so that neither the run nor the window waits for them.
class MapView : public FramePanel {
    Q_OBJECT

public:
    explicit MapView(Model &model);

    /// The moment with the colours, the sector and the anatomy that the view shows, ready to be drawn.
    DrawnMap mapOf(const MapMoment &moment, int diameter) const;
    const std::shared_ptr<Mapper> &mapper() const { return m_mapper; }
    /// What is painted now, if anything.
    const DrawnMap *shown() const { return m_shown.get(); }
    QRect disc() const;

signals:
    void pictureChanged();

protected:
    void refresh(const Frame &frame) override;
    void visibilityChanged(bool visible) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    QRect canvas() const;
    /// The square that the disc may fill.
    QRect room() const;
    void placeRival();
    Polar polarOf(QPointF position) const;
    void followAnatomy();
    void showDeaths();
    void redraw();
    void startPicture();
    void present(const std::shared_ptr<const DrawnMap> &map, bool wasClicked);
    void setSector(const Sector &sector);
    void zoom(double notches, double about);

    QComboBox *m_colouring;
    QComboBox *m_beside;
    RivalMap *m_rival;
    QToolButton *m_whole;
    Scrubber *m_scrubber;

    std::optional<MapMoment> m_moment;
    Sector m_sector;
    Anatomy::Part m_part = Anatomy::Part::Spark;
    std::optional<Polar> m_pointer;
    /// The button went down here, and the mouse has been dragged if it has gone far since.
    QPointF m_pressed;
    bool m_isDragging = false;
    /// The next picture will say which coset was clicked.
    bool m_isClicked = false;
    bool m_isStale = false;
    QString m_failure;
    std::shared_ptr<const DrawnMap> m_shown;
    std::shared_ptr<Mapper> m_mapper = std::make_shared<Mapper>();
    Task m_task;
};

} // namespace cosetscope::ui
