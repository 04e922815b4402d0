#pragma once

#include "ui/model/model.h"

class QMenu;

namespace cosetscope::ui {

/// Writes a certificate of the finite or infinite index. The run must be finished, or proved endless.
void exportCertificate(Model &model, const QString &file);
/// It is refused unless the order of G has been found through a cyclic or trivial subgroup.
void exportCertificateOfOrder(Model &model, const QString &file);
/// Work that gives the certificate for a preview, if it is short. Throws std::runtime_error if there is none.
std::function<std::string(const Deadline &)> startOfCertificate(const Model &model);

/// Pauses the run and explains the answer. If there is none, it looks for a proof that the index is infinite.
void explainAnswer(Model &model);
/// Also tells the user when a proof has paused the run.
void addInfinityCommand(QMenu *menu, Model &model);

} // namespace cosetscope::ui
