package org.lotwise.ui.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;
import org.lotwise.ui.backtest.BacktestView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.robustness.RobustnessView;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.SolveChoice;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The Compare page: one row of sections, of which those that the open file has no use for are left out. */
public final class ComparePage {
    enum Section {
        SCENARIOS,
        CAPACITY,
        ROBUSTNESS,
        WHAT_IF,
        TODAY,
        BACKTEST
    }

    private ComparePage() {}

    public static Node of(Workspace workspace) {
        ObjectProperty<Section> section = workspace.dataChoice("compare-section", Section.SCENARIOS);
        Function<Section, ObservableValue<Boolean>> showing =
                wanted -> Watch.derive(() -> section.get() == wanted, section);
        ObservableValue<List<Section>> offered = Watch.derive(
                () -> Arrays.stream(Section.values())
                        .filter(each -> available(each, workspace.document().draft()))
                        .toList(),
                workspace.document().draftProperty());
        HBox sections = Controls.styled(Layouts.row(), "sections");
        Watch.now(
                () -> {
                    section.set(offered.getValue().contains(section.get()) ? section.get() : Section.SCENARIOS);
                    sections.getChildren()
                            .setAll(Controls.segments(
                                    "section",
                                    offered.getValue(),
                                    section,
                                    shown -> Texts.get(
                                            "whatIf.section." + shown.name().toLowerCase(Locale.ROOT))));
                },
                offered);
        workspace.hideChoices(Page.COMPARE, Watch.derive(() -> unusedChoices(section.get()), section));

        TodayViewModel today = new TodayViewModel(workspace, showing.apply(Section.TODAY));
        workspace.onReveal(Page.COMPARE, cell -> {
            section.set(Section.TODAY);
            today.reveal(cell);
        });
        return new VBox(sections, Layouts.growing(Layouts.switching(section, shown -> switch (shown) {
            case SCENARIOS -> ScenariosView.of(workspace, showing.apply(shown));
            case CAPACITY -> SweepView.of(workspace, showing.apply(shown));
            case ROBUSTNESS -> Layouts.page(Layouts.growing(RobustnessView.of(workspace, showing.apply(shown))));
            case WHAT_IF -> WhatIfView.of(workspace);
            case TODAY -> TodayView.of(workspace, today);
            case BACKTEST -> BacktestView.of(workspace);
        })));
    }

    private static boolean available(Section section, Draft draft) {
        return switch (section) {
            case CAPACITY -> draft.uses(Field.CAPACITY::equals);
            case BACKTEST -> draft.uses(Field.HISTORY::equals);
            default -> true;
        };
    }

    private static Set<SolveChoice> unusedChoices(Section section) {
        return switch (section) {
            case SCENARIOS, CAPACITY -> Set.of(SolveChoice.SCENARIO);
            case WHAT_IF, TODAY -> Set.of(SolveChoice.SOLVER);
            case BACKTEST -> Set.of(SolveChoice.SOLVER, SolveChoice.RUN);
            default -> Set.of(SolveChoice.SCENARIO, SolveChoice.SOLVER);
        };
    }
}
