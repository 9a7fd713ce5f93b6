package org.lotwise.ui.compare;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.experiment.ExperimentView;
import org.lotwise.ui.robustness.RobustnessView;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The Compare page: scenarios, robustness, what-ifs, the plan against today's way, and experiments with solvers. */
public final class ComparePage {
    enum Section {
        SCENARIOS,
        ROBUSTNESS,
        WHAT_IF,
        TODAY,
        EXPERIMENTS
    }

    private ComparePage() {}

    public static Node of(Workspace workspace) {
        ObjectProperty<Section> section = workspace.choice("compare-section", Section.SCENARIOS);
        TodayViewModel today =
                new TodayViewModel(workspace, Watch.derive(() -> section.get() == Section.TODAY, section));
        workspace.onReveal(Page.COMPARE, cell -> {
            section.set(Section.TODAY);
            today.reveal(cell);
        });
        Node sections = Controls.segments(
                "section",
                List.of(Section.values()),
                section,
                shown -> Texts.get("whatIf.section." + shown.name().toLowerCase(Locale.ROOT)));
        VBox page = new VBox(
                Controls.styled(Layouts.row(sections), "sections"),
                Layouts.growing(Layouts.switching(section, shown -> switch (shown) {
                    case SCENARIOS -> CompareView.of(workspace);
                    case ROBUSTNESS -> Layouts.page(Layouts.growing(RobustnessView.of(workspace)));
                    case EXPERIMENTS -> Layouts.page(Layouts.growing(ExperimentView.of(workspace)));
                    case WHAT_IF -> WhatIfView.of(workspace);
                    case TODAY -> TodayView.of(workspace, today);
                })));
        return page;
    }
}
