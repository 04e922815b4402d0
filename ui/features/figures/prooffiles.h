#pragma once

#include "ui/model/model.h"

namespace cosetscope::ui {

class ProofSetter;

/// Writes a PDF if the name ends in .pdf, LaTeX if it ends in .tex, or else plain text. An empty name stands
/// for the clipboard.
void exportWrittenProof(Model &model, const std::shared_ptr<const ProofSetter> &proof, const QString &file);
/// Proves what the text of the presentation claims, or else that the group is trivial, and writes the proof.
void proveAndExport(Model &model, const QString &file);

} // namespace cosetscope::ui
