package org.lotwise.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Table;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.SolveChoice;
import org.lotwise.ui.state.Solving;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The bar above every page: the scenario, the solver, and Solve or Stop. */
final class SolveBar {
    private SolveBar() {}

    static Node of(Workspace workspace, Scene scene) {
        Solving solving = workspace.solving();
        ReadOnlyObjectProperty<List<String>> names = Watch.derive(
                () -> Stream.concat(
                                Scenario.BUILT_IN.stream().map(Scenario::name),
                                workspace.document().draft().names(Field.SCENARIO_NAME).stream())
                        .distinct()
                        .toList(),
                workspace.document().draftProperty());
        Watch.changes(
                () -> solving.scenario()
                        .set(
                                names.get().contains(solving.scenario().get())
                                        ? solving.scenario().get()
                                        : Scenario.AS_ENTERED.name()),
                names);
        ObjectProperty<SolverKind> kind =
                new SimpleObjectProperty<>(solving.options().get().kind());
        Watch.changes(() -> solving.options().set(solving.options().get().withKind(kind.get())), kind);
        Watch.changes(() -> kind.set(solving.options().get().kind()), solving.options());
        Node scenario = Controls.named(
                Controls.styled(Controls.choice(names, solving.scenario(), Scenario::labelOf), "names"), "scenario");
        Node solver = Controls.named(Controls.choice(List.of(SolverKind.values()), kind, SolverKind::label), "solver");
        Button settings = Controls.named(
                Controls.iconButton(
                        Feather.SETTINGS,
                        Texts.get("app.menu.solverSettings"),
                        () -> SolverSettingsView.show(scene.getWindow(), solving)),
                "solver-settings");
        HBox bar = Layouts.row(
                Controls.shownIf(scenarioMatters(workspace), Controls.labelled(Texts.get("column.scenario"), scenario)),
                // Dated orders have one optimiser, and it has no settings.
                Controls.shownIf(
                        Watch.derive(() -> !workspace.page().get().isOfTheWeek(), workspace.page()),
                        Layouts.row(
                                Controls.shownIf(
                                        workspace.uses(SolveChoice.SOLVER),
                                        Controls.labelled(Texts.get("app.solver"), solver)),
                                Controls.shownIf(workspace.uses(SolveChoice.RUN), settings))),
                Layouts.spacer(),
                Controls.shownIf(workspace.uses(SolveChoice.RUN), solveButton(workspace)));
        return Controls.styled(bar, "solve-bar");
    }

    /** A buyer who has entered no ranges is spared the choice on the pages of the week, unless it is in force. */
    private static ObservableValue<Boolean> scenarioMatters(Workspace workspace) {
        ObservableValue<Boolean> used = workspace.uses(SolveChoice.SCENARIO);
        return Watch.derive(
                () -> used.getValue()
                        && (!workspace.page().get().isOfTheWeek()
                                || !workspace.solving().scenario().get().equals(Scenario.AS_ENTERED.name())
                                || !workspace
                                        .document()
                                        .draft()
                                        .rows(Table.SCENARIOS)
                                        .isEmpty()
                                || RangeField.anyOwnIn(workspace.document().draft())),
                used,
                workspace.page(),
                workspace.solving().scenario(),
                workspace.document().draftProperty());
    }

    private static Button solveButton(Workspace workspace) {
        ReadOnlyObjectProperty<Boolean> running = workspace.solveRunning();
        Button button = Controls.named(
                Controls.button("", Feather.PLAY, () -> {
                    if (running.get()) {
                        workspace.stop();
                    } else {
                        workspace.solve();
                    }
                }),
                "solve");
        Watch.now(
                () -> {
                    // The pages of the week plan by themselves, and have a main button of their own.
                    boolean week = workspace.page().get().isOfTheWeek();
                    button.setText(Texts.get(running.get() ? "app.stop" : week ? "app.planAgain" : "app.solve"));
                    button.setGraphic(
                            new FontIcon(running.get() ? Feather.SQUARE : week ? Feather.REFRESH_CW : Feather.PLAY));
                    button.getStyleClass().removeAll(Styles.ACCENT, Styles.DANGER);
                    if (!week) {
                        button.getStyleClass().add(running.get() ? Styles.DANGER : Styles.ACCENT);
                    }
                },
                running,
                workspace.page());
        // The second click of a double click on Solve would land on Stop.
        button.addEventFilter(MouseEvent.MOUSE_PRESSED, click -> {
            if (click.getClickCount() > 1 && running.get()) {
                click.consume();
            }
        });
        return button;
    }
}
