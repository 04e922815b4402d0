#include "ui/features/examples/examplesmenu.h"

#include "core/examples/examples.h"
#include "ui/features/examples/gallery.h"
#include "ui/kit/actions.h"
#include "ui/kit/text.h"
#include "ui/model/challenge.h"
#include "ui/model/conditions.h"
#include "ui/model/model.h"
#include "ui/model/panels.h"

#include <QMenu>

namespace cosetscope::ui {
namespace {

void watchWhole(Model &model, Panels &panels, const Example &example)
{
    if (!model.document.mayDiscard())
        return;
    model.document.show(qs(example.text), {}, example.options.value_or(Options()));
    panels.arrange(Layout::Watch);
    model.run.send(&Runner::replayWhole);
}

} // namespace

void addExamples(QMenu *menu, Model &model, Panels &panels)
{
    std::map<std::string, QMenu *> groups;
    for (const Example &example : examples()) {
        QMenu *&group = groups[example.group];
        if (group == nullptr) {
            group = menu->addMenu(qs(example.group).replace("the paper", "Havas's paper"));
            group->setToolTipsVisible(true);
        }
        QAction *action = group->addAction(withoutMnemonics(qs(example.presentation.title)), menu, [&] {
            if (model.document.mayDiscard())
                model.document.show(example);
        });
        action->setObjectName("example-" + qs(example.name));
        action->setToolTip(plainToolTip(qs(example.note)));
    }

    addCommand(menu,
               {"gallery", "&Gallery of Pathologies…", "Ctrl+Shift+M",
                "See each pathology by its map, and watch one"},
               [&, menu] {
                   auto *gallery = new Gallery(model.jobs, windowOf(menu));
                   QObject::connect(gallery, &Gallery::chosen, menu,
                                    [&](const Example &example) { watchWhole(model, panels, example); });
                   gallery->open();
               });

    QMenu *challenges = menu->addMenu("Challenges");
    for (const Example &example : examples()) {
        if (!example.isChallenge() || !example.record)
            continue;
        const QString records = figureToBeat(*example.record) + ", we have " + countText(example.bestTotal());
        const auto takeOn = [&] {
            if (!model.document.mayDiscard())
                return;
            model.document.show(example);
            model.run.send(&Runner::setByHand, true);
            if (panels.layout() != Layout::Experiment)
                panels.arrange(Layout::Experiment);
            model.messages.showNews(QString("Click empty cells to close the table with few cosets. Ctrl+K "
                                            "shows plans, and marks your result as aided. "
                                            "Our search took %1, and %2. %3")
                                        .arg(countText(example.bestTotal()), figureToBeat(*example.record),
                                             limitsOf(*example.record)),
                                    whileUnchanged(model.run, [](const Frame &frame) {
                                        return std::pair(frame.scheme, frame.status == Status::Complete);
                                    }));
        };
        challenges->addAction(withoutMnemonics(qs(example.presentation.title)) + '\t' + records, menu, takeOn)
            ->setObjectName("example-challenge-" + qs(example.name));
    }
}

void watchACollapse(Model &model, Panels &panels)
{
    watchWhole(model, panels, example("t13-mac-3-3"));
}

} // namespace cosetscope::ui
