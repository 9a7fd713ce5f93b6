package org.lotwise.ui.compare;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.CapacitySweep;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.solver.Solver;
import org.lotwise.ui.form.TypedNumbers;
import org.lotwise.ui.state.AutoStart;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Study;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The ticked scenarios at a list of capacities. */
final class SweepViewModel {
    private static final int MOST_ITEMS_UNASKED = 50;

    final ScenarioChoice scenarios;
    final Job<CapacitySweep> sweep;
    final ObjectProperty<String> capacities;
    final StringProperty fault = new SimpleStringProperty("");
    final ReadOnlyObjectProperty<Boolean> outOfDate;

    private final Workspace workspace;
    private final Study<CapacitySweep> study;
    private final ObjectProperty<String> suggested;

    SweepViewModel(Workspace workspace, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        Document document = workspace.document();
        scenarios = new ScenarioChoice(workspace);
        study = workspace.study("sweep");
        sweep = study.job();
        capacities = workspace.choice("capacities", "");
        suggested = workspace.choice("suggested-capacities", "");
        outOfDate = study.outOfDate(
                this::inputs, document.draftProperty(), workspace.solving().options(), scenarios.chosen);
        workspace.whileShowing(Page.COMPARE, this::suggestCapacities, document.draftProperty());
        Watch.changes(
                () -> {
                    capacities.set(suggested.get());
                    fault.set("");
                },
                document.openings());
        new AutoStart(workspace, Page.COMPARE, shown, MOST_ITEMS_UNASKED)
                .follow(study, this::inputs, this::sweep, workspace.solving().options(), scenarios.chosen);
    }

    void sweep() {
        suggestCapacities();
        TypedNumbers.reporting(fault, () -> {
            List<Double> values = TypedNumbers.capacities(capacities.get());
            workspace.withInstance((draft, instance) -> {
                List<Scenario> chosen = scenarios.in(instance);
                Solver solver = workspace.solving().options().get().solver();
                study.start(
                        inputs(),
                        monitor -> CapacitySweep.of(instance, values, chosen, solver, monitor)
                                .withOptima(monitor));
            });
        });
    }

    /** Steps around the instance's own capacity, unless the user has typed a list. */
    private void suggestCapacities() {
        double own = workspace.document().draft().settings().number(Field.CAPACITY);
        boolean untouched = capacities.get().equals(suggested.get());
        suggested.set(
                own > 0 && own <= Row.LARGEST
                        ? IntStream.of(150, 100, 80, 60, 40)
                                .mapToObj(percent -> Typing.toText(own * percent / 100))
                                .collect(Collectors.joining("; "))
                        : "");
        if (untouched) {
            capacities.set(suggested.get());
        }
    }

    private Object inputs() {
        return List.of(
                workspace.document().draft(), workspace.solving().options().get(), scenarios.chosen.get());
    }
}
