#pragma once

#include "core/engine/presets.h"

class QWidget;

namespace cosetscope::ui {

/// The three workspaces.
enum class Layout : std::uint8_t { Learn, Experiment, Watch };

inline constexpr auto layoutNames = std::to_array<Named<Layout>>({
    {Layout::Learn, "learn", "Learn"},
    {Layout::Experiment, "experiment", "Experiment"},
    {Layout::Watch, "watch", "Watch"},
});

/// What a feature may ask of the shell, which arranges the panels.
class Panels {
public:
    virtual ~Panels() = default;

    virtual Layout layout() const = 0;
    /// Shows the workspace with the inspector's page that the user left there; or, if it is on show already,
    /// with its usual page.
    virtual void arrange(Layout layout) = 0;
    /// Shows the panel that is or holds the widget.
    virtual void bringUp(QWidget &widget) = 0;
    virtual void putAway(QWidget &panel) = 0;
    /// Undoes what bringing up panels has hidden of those that a lesson relies on.
    virtual void showUsualPanels() = 0;
    /// Covers the workspace with a page, until the run is replaced or is asked to do something.
    virtual void showPage(QWidget *page) = 0;
    virtual void leavePage() = 0;
    /// Shows only what a projector needs, or goes back to the layout.
    virtual void setPresenting(bool presenting) = 0;
};

} // namespace cosetscope::ui
