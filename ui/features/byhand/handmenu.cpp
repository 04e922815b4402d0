#include "ui/features/byhand/handmenu.h"

#include "ui/kit/actions.h"
#include "ui/kit/icons.h"
#include "ui/model/document.h"
#include "ui/shell/docks.h"

#include <QInputDialog>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace cosetscope::ui {

HandMenu::HandMenu(QMenu *menu, QToolBar *bar, Controller &controller, Document &document, Docks &docks)
    : QObject(menu), m_controller(controller)
{
    QAction *byHand = addCommand(
        menu, {"byHand", "By &Hand", "Ctrl+H", "Take over from the strategy, or give the run back to it"},
        [this] { m_controller.setByHand(!m_controller.frame().options.byHand); });
    byHand->setCheckable(true);
    QAction *undo =
        addCommand(menu,
                   {"undo", "&Undo", "Ctrl+Z",
                    "Go back before your last choice, or to the run before a change of options or text"},
                   [&document] { document.undo(); });
    QAction *redo = addCommand(menu, {"redo", "&Redo", "Ctrl+Shift+Z; Ctrl+Y", "Make your next choice again"},
                               [&document] { document.redo(); });
    undo->setIcon(glyphIcon(Glyph::Undo));
    redo->setIcon(glyphIcon(Glyph::Redo));
    bar->addSeparator();
    bar->addActions({byHand, undo, redo});
    static_cast<QToolButton *>(bar->widgetForAction(byHand))->setAutoRaise(false);
    connect(&controller, &Controller::frameChanged, this, [=, &controller, &document] {
        byHand->setChecked(controller.frame().options.byHand);
        byHand->setEnabled(controller.frame().status != Status::Complete);
        undo->setEnabled(document.canUndo());
        redo->setEnabled(document.canRedo());
    });

    menu->addSeparator();
    addDefining(menu);
    addHandingBack(menu->addMenu("Hand &Back"));
    menu->addSeparator();
    addPace(menu);
    connect(menu->findChild<QAction *>("hold"), &QAction::triggered, &docks,
            [&docks] { docks.bringUp("adviceDock"); });
    menu->addSeparator();
    addCommand(
        menu, {"why", "&Why?", "Ctrl+W", "Show what forced the selected entry, or killed the selected coset"},
        [&docks] { docks.bringUp("whyDock"); });
    addCommand(menu,
               {"mark", "&Mark the Coset", "Ctrl+M", "Keep the selected coset highlighted, or stop doing so"},
               [this] { m_controller.toggleMark(m_controller.selection().coset); });
}

Coset HandMenu::subject() const
{
    const Coset selected = m_controller.selection().coset;
    return selected != Coset::None
               ? selected
               : std::max(m_controller.frame().preferred.firstIncomplete, Coset::Subgroup);
}

void HandMenu::addDefining(QMenu *menu)
{
    addCommand(menu, {"fillRow", "&Fill the Row", "Ctrl+D", "Define every empty cell of the selected coset"},
               [this] { m_controller.follow(planToFillRow(subject())); });
    QMenu *words = menu->addMenu("&Close a Relator at the Coset");
    connect(words, &QMenu::aboutToShow, this, [this, words] {
        constexpr std::size_t mostListed = 40;
        const Scheme &scheme = *m_controller.frame().scheme;
        words->clear();
        for (const std::span<const Path> paths :
             {subject() == Coset::Subgroup ? scheme.subgroup() : std::span<const Path>(),
              scheme.relators()}) {
            for (const Path &path : paths.first(std::min(paths.size(), mostListed))) {
                const Cycle cycle{path.id, subject()};
                words->addAction(withoutMnemonics(qs(describe(scheme, cycle))), this,
                                 [this, cycle] { m_controller.follow(planToClose(cycle)); });
            }
        }
    });
    addCommand(menu,
               {"gapStep", "One Definition by the &Gap Rule", "Ctrl+G",
                "Follow the rule chosen in the Gaps panel once"},
               [this] { m_controller.follow(planByGaps(m_controller.gapStrategy()), 1); });
    addCommand(
        menu,
        {"gapRest", "Finish by the Gap Ru&le", "Ctrl+Shift+G", "Follow that rule until the table closes"},
        [this] { m_controller.follow(planByGaps(m_controller.gapStrategy())); });
}

void HandMenu::addHandingBack(QMenu *menu)
{
    addCommand(menu,
               {"handBackOne", "For &One Definition", "Ctrl+B", "Let the strategy make the next definition"},
               [this] { m_controller.handBack(1); });
    addCommand(
        menu, {"handBackSome", "For &Several…", "Ctrl+Alt+B", "Let the strategy make some definitions"},
        [this, menu] {
            bool accepted = false;
            const int count = QInputDialog::getInt(menu->parentWidget(), "Hand back", "How many definitions?",
                                                   m_loan, 1, 1'000'000'000, 1, &accepted);
            if (accepted)
                m_controller.handBack(m_loan = count);
        });
    addCommand(menu, {"handBackRest", "For the &Rest", "Ctrl+Shift+B", "Let the strategy finish"},
               [this] { m_controller.handBack(std::nullopt); });
}

void HandMenu::addPace(QMenu *menu)
{
    addSwitch(menu,
              {"atOnce", "Draw Consequences at &Once", "Ctrl+Shift+O",
               "If off, step through what each of your moves brings"},
              true, [this](bool on) { m_controller.setAtOnce(on); });
    QAction *hold = addCommand(menu,
                               {"hold", "Hol&d Coincidences", "Ctrl+Shift+H",
                                "By hand, let coincidences wait until you merge them, in any order"},
                               [this] {
                                   Options options = m_controller.options();
                                   options.holdCoincidences = !options.holdCoincidences;
                                   m_controller.setOptions(options);
                               });
    hold->setCheckable(true);
    connect(&m_controller, &Controller::optionsChanged, hold,
            [this, hold] { hold->setChecked(m_controller.options().holdCoincidences); });
}

} // namespace cosetscope::ui
