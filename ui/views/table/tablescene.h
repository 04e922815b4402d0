#pragma once

#include "core/driver/lighting.h"
#include "ui/model/emphasis.h"
#include "ui/views/table/tablegeometry.h"

class QPainter;

namespace cosetscope::ui {

/// All that the table shows at one instant.
struct TableScene {
    /// This is the run's latest frame.
    const Frame &latest;
    const TableGeometry &geometry;
    Emphasis emphasis = {};
    /// These say what is being explained, and what it has lit.
    const Episode *episode = nullptr;
    Lighting lit = {};
    /// While a step is in motion, the table stands as it did before it.
    const Episode::Before *before = nullptr;
    /// Whether the episode is an earlier step, replayed on the table of now.
    bool isReason = false;
    /// Whether each closed line is ticked.
    bool showsProof = false;
    /// A figure cannot be clicked, so it does not ask to be.
    bool isFigure = false;

    const Frame &frame() const { return before != nullptr ? before->frame : latest; }
    const RelatorTables &tables() const
    {
        return before != nullptr ? before->tables : latest.answers.to<RelatorRequest>();
    }
};

void paintTable(QPainter &painter, const TableScene &scene);

// These are its parts.
void paintCosetTable(QPainter &painter, const TableScene &scene);
void paintRelatorTables(QPainter &painter, const TableScene &scene);
/// Paints the list below the rows, and any gap that is flying to it or from it.
void paintPreferredList(QPainter &painter, const TableScene &scene);

} // namespace cosetscope::ui
