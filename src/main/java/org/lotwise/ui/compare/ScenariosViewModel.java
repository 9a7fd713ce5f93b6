package org.lotwise.ui.compare;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.Comparison;
import org.lotwise.model.Scenario;
import org.lotwise.solver.Solver;
import org.lotwise.ui.state.AutoStart;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Study;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;

/** The ticked scenarios of the open instance, solved with the chosen solver. */
final class ScenariosViewModel {
    private static final int MOST_ITEMS_UNASKED = 200;

    final ScenarioChoice scenarios;
    final Job<Comparison> comparison;
    final ReadOnlyObjectProperty<Boolean> outOfDate;

    private final Workspace workspace;
    private final Study<Comparison> study;

    ScenariosViewModel(Workspace workspace, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        scenarios = new ScenarioChoice(workspace);
        study = workspace.study("comparison");
        comparison = study.job();
        outOfDate = study.outOfDate(
                this::inputs,
                workspace.document().draftProperty(),
                workspace.solving().options(),
                scenarios.chosen);
        new AutoStart(workspace, Page.COMPARE, shown, MOST_ITEMS_UNASKED)
                .follow(study, this::inputs, this::compare, workspace.solving().options(), scenarios.chosen);
    }

    void compare() {
        workspace.withInstance((draft, instance) -> {
            List<Scenario> chosen = scenarios.in(instance);
            Solver solver = workspace.solving().options().get().solver();
            study.start(
                    inputs(),
                    monitor -> Comparison.of(instance, chosen, solver, monitor).withOptima(monitor));
        });
    }

    private Object inputs() {
        return List.of(
                workspace.document().draft(), workspace.solving().options().get(), scenarios.chosen.get());
    }
}
