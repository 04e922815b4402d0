#include "ui/views/branches/branchespanel.h"

#include "core/collapse/remedytext.h"
#include "core/history/question.h"
#include "ui/kit/listview.h"
#include "ui/kit/theme.h"
#include "ui/views/branches/treedelegate.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QScopedValueRollback>

namespace cosetscope::ui {

BranchesPanel::BranchesPanel(Model &model)
    : FramePanel(model), m_list(new ListView("branchList", "Branches", {"Total", "Branch"})),
      m_name(new QLineEdit), m_delete(new QPushButton("Delete"))
{
    m_name->setObjectName("branchName");
    m_name->setAccessibleName("Name of this branch");
    m_name->setToolTip("Type here to rename the current branch");
    m_name->setMaxLength(100);
    m_delete->setObjectName("deleteBranch");
    m_delete->setToolTip("Delete the current branch");
    auto *overlay = new QCheckBox("Overlay on the chart");
    overlay->setObjectName("overlayBranches");
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    m_list->setItemDelegateForColumn(1,
                                     new TreeDelegate(
                                         m_lines, [this](std::size_t line) { return colourOf(line); }, this));

    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(3);
    layout->addWidget(m_list, 0, 0, 1, 2);
    layout->addWidget(m_name, 1, 0);
    layout->addWidget(m_delete, 1, 1);
    layout->addWidget(overlay, 2, 0, 1, 2);

    // The highlighted row is always the current branch, so moving the highlight switches.
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this, &model] {
        const QModelIndexList rows = m_list->selectionModel()->selectedRows();
        if (m_isRefreshing)
            return;
        if (rows.isEmpty())
            refreshIfVisible();
        else
            model.run.send(&Runner::switchBranch, m_lines.at(rows.first().row()).branch);
    });
    connect(m_name, &QLineEdit::textEdited, this,
            [&model](const QString &name) { model.run.send(&Runner::renameBranch, name.toStdString()); });
    connect(overlay, &QCheckBox::toggled, &model.comparison, &Comparison::setOverlaysBranches);
    connect(&model.comparison, &Comparison::changed, overlay,
            [overlay, &model] { overlay->setChecked(model.comparison.overlaysBranches()); });
    connect(m_delete, &QPushButton::clicked, this, [this, &model] {
        const Frame &frame = model.run.frame();
        const std::size_t branch = frame.currentBranch;
        QMessageBox question(QMessageBox::Question, "Delete the branch",
                             QString("Delete “%1” and its moves? This cannot be undone.")
                                 .arg(qs(frame.branches[branch]->name)),
                             QMessageBox::Yes | QMessageBox::No, this);
        question.setTextFormat(Qt::PlainText);
        question.setDefaultButton(QMessageBox::No);
        if (question.exec() == QMessageBox::Yes)
            model.run.send(&Runner::deleteBranch, branch);
    });
}

QColor BranchesPanel::colourOf(std::size_t line) const
{
    const std::size_t branch = m_lines[line].branch;
    return branch == model().run.frame().currentBranch ? theme::accent() : theme::series(branch + 1);
}

void BranchesPanel::refresh(const Frame &frame)
{
    if (frame.activity == Activity::Paused || m_lines.size() != frame.branches.size())
        m_lines = treeOf(frame.branches);
    std::vector<ListRow> rows;
    int currentRow = 0;
    for (const BranchPlace &line : m_lines) {
        const Branch &branch = *frame.branches[line.branch];
        QString tip = qs(branch.name) + (branch.finished ? "\nFinished." : "\nNot finished.");
        if (branch.isAided)
            tip += "\nThe analysis was used for it.";
        if (line.parent && branch.origin)
            tip += QString("\nIt was made from “%1”.")
                       .arg(qs(frame.branches[m_lines[*line.parent].branch]->name));
        else if (line.parent)
            tip += QString("\nIt leaves “%1” after step %2.")
                       .arg(qs(frame.branches[m_lines[*line.parent].branch]->name), countText(line.fork));
        if (const SharedScheme question = questionOf(branch.moves))
            tip += qs((branch.name.starts_with(consequenceMark) ? "\nIt adds "
                                                                : "\nIt answers another question, with ") +
                      describeAddition(question->origin()->presentation(), question->presentation()) + '.');
        if (line.branch == frame.currentBranch)
            currentRow = static_cast<int>(rows.size());
        rows.push_back(
            {.texts = {countText(branch.total) + (branch.finished ? "" : "+"), qs(branch.name)}, .tip = tip});
    }
    const QScopedValueRollback refreshing(m_isRefreshing, true);
    m_list->setRows(std::move(rows));
    m_list->viewport()->update();
    if (!model().run.isCurrent())
        return; // A switch may be on its way, and the highlight must not jump back meanwhile.
    const QModelIndex current = m_list->model()->index(currentRow, 0);
    if (!m_list->selectionModel()->isSelected(current)) {
        m_list->selectionModel()->setCurrentIndex(current, QItemSelectionModel::ClearAndSelect |
                                                               QItemSelectionModel::Rows);
    }
    if (const QString name = qs(frame.branches[frame.currentBranch]->name); name != m_name->text())
        m_name->setText(name);
    m_delete->setEnabled(frame.branches.size() > 1);
}

} // namespace cosetscope::ui
