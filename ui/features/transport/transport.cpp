#include "ui/features/transport/transport.h"

#include "core/engine/presets.h"
#include "ui/kit/actions.h"
#include "ui/kit/choicebox.h"
#include "ui/kit/icons.h"

#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QSlider>
#include <QToolBar>
#include <QVBoxLayout>

namespace cosetscope::ui {
namespace {

constexpr auto strideNames = std::to_array<Named<Stride>>({
    {Stride::Event, "event", "event"},
    {Stride::Definition, "definition", "definition"},
    {Stride::Coincidence, "coincidence", "coincidence"},
});

/// The slider's notches are in steps a second. One notch beyond the last is full speed.
constexpr auto speeds = std::to_array<Count>(
    {1, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1000, 3000, 10'000, 30'000, 100'000, 1'000'000});

bool isMoving(const Frame &frame)
{
    return frame.activity != Activity::Paused && frame.activity != Activity::Verifying;
}

} // namespace

Transport::Transport(Model &model, QMenu *menu)
    : m_model(model), m_buttons(new QToolBar), m_pace(new QHBoxLayout)
{
    setObjectName("transport");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(2);
    layout->addStretch();
    layout->addWidget(m_buttons);
    layout->addLayout(m_pace);
    layout->addStretch();
    m_pace->setContentsMargins(4, 0, 0, 0);
    m_pace->setSpacing(6);
    addActions(menu);
    addStrideBox();
    addSpeedSlider();
    fitToFont();
    model.preferences.keep(m_speed, "value");
    model.preferences.keep(m_stride, "currentText");
    connect(&model.run, &Run::frameChanged, this, &Transport::refresh);
}

void Transport::addActions(QMenu *menu)
{
    const auto forwards = [this](const std::function<void()> &go) {
        return [this, go] {
            if (prepareToRun())
                go();
        };
    };
    const auto withButton = [this](QAction *action, Glyph glyph) {
        action->setIcon(glyphIcon(glyph));
        m_buttons->addAction(action);
        return action;
    };
    const auto stepBy = [&](Stride stride) {
        return forwards([this, stride] { m_model.run.send(&Runner::step, stride); });
    };

    m_backwards << withButton(
        addCommand(menu, {"restart", "&Restart", "F6; Ctrl+Home", "Go back to the first step"},
                   [this] {
                       emit restarted();
                       m_model.run.setFollowing(true);
                       m_model.run.send(&Runner::seek, Step::Start);
                   }),
        Glyph::Restart);
    m_backwards << withButton(addCommand(menu, {"stepBack", "Step &Back", "F7; ,", "Take one step back"},
                                         [this] { m_model.run.send(&Runner::stepBack, stride()); }),
                              Glyph::StepBack);
    m_play = withButton(addCommand(menu, {"play", "&Play", "F5; Space", "Play at the chosen speed, or pause"},
                                   [this] { togglePlay(); }),
                        Glyph::Play);
    m_step = withButton(addCommand(menu, {"step", "Step &Forward", "F8; .", "Take one step"},
                                   forwards([this] { m_model.run.send(&Runner::step, stride()); })),
                        Glyph::StepForward);
    m_runToEnd = withButton(
        addCommand(menu, {"runToEnd", "Run to the &End", "F9; Ctrl+End", "Run at full speed to the end"},
                   forwards([this] { m_model.run.send(&Runner::runToEnd); })),
        Glyph::RunToEnd);
    m_stop =
        addCommand(menu, {"stop", "&Stop", "Esc", "Pause a run, or turn back on the way to another step"},
                   [this] { m_model.run.send(&Runner::pause); });
    menu->addSeparator();
    addCommand(menu, {"nextDefinition", "Next &Definition", "Shift+F8", "Run on to the next definition"},
               stepBy(Stride::Definition));
    addCommand(menu, {"nextCoincidence", "Next &Coincidence", "Ctrl+F8", "Run on to the next coincidence"},
               stepBy(Stride::Coincidence));
    menu->addSeparator();
    addCommand(menu, {"faster", "F&aster", "]", "Play faster"},
               [this] { m_speed->triggerAction(QSlider::SliderSingleStepAdd); });
    addCommand(menu, {"slower", "S&lower", "[", "Play more slowly"},
               [this] { m_speed->triggerAction(QSlider::SliderSingleStepSub); });
}

void Transport::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::FontChange)
        fitToFont();
}

void Transport::fitToFont()
{
    const int side = fontMetrics().height() * 3 / 2;
    m_buttons->setIconSize({side, side});
    m_speed->setMinimumWidth(3 * side);
    m_reading->setFixedWidth(fontMetrics().horizontalAdvance("1,000,000/s"));
}

void Transport::addStrideBox()
{
    m_stride = choiceBox(strideNames, "stride", "Step by");
    m_stride->setToolTip("How far one step goes, forwards or back");
    m_pace->addWidget(plainLabel("Step by"));
    m_pace->addWidget(m_stride);
}

void Transport::suitSpeedTo(Count total)
{
    constexpr Count stepsPerCoset = 5;
    constexpr Count seconds = 20;
    m_speed->setValue(static_cast<int>(
        std::lower_bound(speeds.begin(), speeds.end(), total * stepsPerCoset / seconds) - speeds.begin()));
}

void Transport::addSpeedSlider()
{
    m_speed = new QSlider(Qt::Horizontal);
    m_speed->setObjectName("speed");
    m_speed->setAccessibleName("Speed");
    m_speed->setToolTip("Events a second while playing");
    m_speed->setRange(0, speeds.size());
    m_speed->setPageStep(2);
    m_speed->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_reading = plainLabel();
    connect(m_speed, &QSlider::valueChanged, this, [this](int notch) {
        const bool full = notch == std::ssize(speeds);
        m_reading->setText(full ? "full speed" : countText(speeds[notch]) + "/s");
        m_model.run.send(&Runner::setSpeed, full ? Speed() : Speed(speeds[notch]));
    });
    m_speed->setValue(1);
    m_pace->addWidget(m_speed, 1);
    m_pace->addWidget(m_reading);
}

Stride Transport::stride() const
{
    return chosen<Stride>(m_stride);
}

bool Transport::prepareToRun()
{
    if (!m_model.document.applyEdits())
        return false;
    if (m_model.ownTables.isShown()) {
        m_model.messages.showNews(
            "At this level of practice, you take every step. F2 gives a hint, and F4 goes back to the run.",
            [this] { return m_model.ownTables.isShown(); });
        return false;
    }
    const Frame &frame = m_model.run.frame();
    if (!m_model.run.isIdle() || frame.status != Status::Waiting || frame.canAdvance)
        return true;
    const auto giveBack = [this] {
        m_model.run.send(&Runner::setByHand, false);
        m_model.run.send(&Runner::play);
    };
    m_model.messages.showNews(
        "It is your turn: nothing more happens until you make a move, or give the run back.",
        [this] { return m_model.run.frame().status == Status::Waiting; },
        {{"Let the strategy go on", giveBack}, {"Dismiss"}});
    return false;
}

void Transport::togglePlay()
{
    if (isMoving(m_model.run.frame()))
        return m_model.run.send(&Runner::pause);
    if (prepareToRun())
        m_model.run.send(&Runner::play);
}

void Transport::refresh()
{
    const Frame &frame = m_model.run.frame();
    if (const QString text = isMoving(frame) ? "&Pause" : "&Play"; text != m_play->text()) {
        m_play->setText(text);
        m_play->setIcon(glyphIcon(isMoving(frame) ? Glyph::Pause : Glyph::Play));
    }
    for (QAction *action : m_backwards)
        action->setEnabled(frame.step != Step::Start);
}

} // namespace cosetscope::ui
