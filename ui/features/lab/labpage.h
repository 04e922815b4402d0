#pragma once

#include "ui/model/model.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace cosetscope::ui {

class HeatMap;
class JobBar;

/// The strategy lab: a study of the current presentation, on all cores.
class LabWindow : public QWidget {
    Q_OBJECT

public:
    LabWindow(Model &model, QWidget *parent);

    /// Shows the window, and starts a study unless it has one of this presentation.
    void open();
    bool exportTo(const QString &file);

signals:
    void watchRequested(const cosetscope::Presentation &presentation, const cosetscope::Options &options);

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    void start();
    void summarise();

    Model &m_model;
    std::optional<Presentation> m_studied;
    QComboBox *m_kind;
    JobBar *m_bar;
    QLabel *m_axes;
    HeatMap *m_map;
    QLabel *m_summary;
};

} // namespace cosetscope::ui
