#include "ui/hand/branchespanel.h"

#include "ui/lists/listview.h"
#include "ui/theme/theme.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>

namespace cosetscope::ui {

BranchesPanel::BranchesPanel(Controller &controller)
    : FramePanel(controller), m_list(new ListView("branchList", "Branches", {"Total", "Branch"})),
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

    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(3);
    layout->addWidget(m_list, 0, 0, 1, 2);
    layout->addWidget(m_name, 1, 0);
    layout->addWidget(m_delete, 1, 1);
    layout->addWidget(overlay, 2, 0, 1, 2);

    connect(m_list, &ListView::rowChosen, &controller, &Controller::switchBranch);
    connect(m_name, &QLineEdit::textEdited, this,
            [&controller](const QString &name) { controller.renameBranch(name.toStdString()); });
    connect(overlay, &QCheckBox::toggled, &controller, &Controller::setOverlaysBranches);
    connect(m_delete, &QPushButton::clicked, this, [this, &controller] {
        const Frame &frame = controller.frame();
        QMessageBox question(QMessageBox::Question, "Delete the branch",
                             QString("Delete “%1” and its moves? This cannot be undone.")
                                 .arg(qs(frame.branches[frame.currentBranch]->name)),
                             QMessageBox::Yes | QMessageBox::No, this);
        question.setTextFormat(Qt::PlainText);
        question.setDefaultButton(QMessageBox::No);
        if (question.exec() == QMessageBox::Yes)
            controller.deleteBranch();
    });
}

void BranchesPanel::refresh(const Frame &frame)
{
    std::vector<ListRow> rows;
    for (std::size_t index = 0; index < frame.branches.size(); ++index) {
        const Branch &branch = *frame.branches[index];
        rows.push_back({.texts = {countText(branch.total) + (branch.finished ? "" : "+"), qs(branch.name)},
                        .tip = qs(branch.name) + (branch.finished ? "\nFinished." : "\nNot finished."),
                        .swatch = index == frame.currentBranch ? theme::accent() : theme::series(index + 1)});
    }
    m_list->setRows(std::move(rows));
    if (!m_list->hasFocus() || m_list->selectionModel()->selectedRows().isEmpty())
        m_list->setCurrentIndex(m_list->model()->index(static_cast<int>(frame.currentBranch), 0));
    if (!m_name->hasFocus())
        m_name->setText(qs(frame.branches[frame.currentBranch]->name));
    m_delete->setEnabled(frame.branches.size() > 1);
}

} // namespace cosetscope::ui
