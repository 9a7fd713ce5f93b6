package org.lotwise.ui.compare;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.CapacitySweep;
import org.lotwise.analysis.Comparison;
import org.lotwise.analysis.table.CycleUnit;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.text.Texts;
import org.lotwise.ui.form.TypedNumbers;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Study;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Compares the ticked scenarios of the open instance, at its own capacity and at a list of others. */
final class CompareViewModel {

    final ObjectProperty<List<String>> scenarioNames = new SimpleObjectProperty<>(List.of());
    final Job<Comparison> comparison;
    final Job<CapacitySweep> sweep;
    final ObjectProperty<String> capacities;
    final ObjectProperty<Boolean> inYears;
    final StringProperty capacitiesFault = new SimpleStringProperty("");
    final ReadOnlyObjectProperty<Boolean> comparisonOutOfDate;
    final ReadOnlyObjectProperty<Boolean> sweepOutOfDate;

    private final Workspace workspace;
    private final Study<Comparison> compared;
    private final Study<CapacitySweep> swept;
    private final ObjectProperty<String> suggested;

    CompareViewModel(Workspace workspace) {
        this.workspace = workspace;
        Document document = workspace.document();
        compared = workspace.study("comparison");
        swept = workspace.study("sweep");
        comparison = compared.job();
        sweep = swept.job();
        capacities = workspace.choice("capacities", "");
        suggested = workspace.choice("suggested-capacities", "");
        inYears = workspace.choice("cycles-in-years", false);
        comparisonOutOfDate = compared.outOfDate(
                this::inputs, document.draftProperty(), workspace.solving().options());
        sweepOutOfDate = swept.outOfDate(
                this::inputs, document.draftProperty(), workspace.solving().options());
        workspace.whileShowing(
                Page.COMPARE,
                () -> {
                    scenarioNames.set(Stream.concat(
                                    Stream.concat(Comparison.USUAL.stream(), Stream.of(Scenario.AS_ENTERED))
                                            .map(Scenario::name),
                                    document.draft().names(Field.SCENARIO_NAME).stream())
                            .distinct()
                            .toList());
                    suggestCapacities();
                },
                document.draftProperty());
        Watch.changes(
                () -> {
                    capacities.set(suggested.get());
                    capacitiesFault.set("");
                },
                document.openings());
    }

    /** Whether a scenario takes part. The paper's three begin ticked. */
    ObjectProperty<Boolean> ticked(String name) {
        return workspace.choice(
                "compared-" + name,
                Comparison.USUAL.stream().anyMatch(usual -> usual.name().equals(name)));
    }

    CycleUnit unit() {
        return inYears.get() ? CycleUnit.YEARS : CycleUnit.DAYS;
    }

    /** Names the solver behind some results, and says whether they are proven. */
    static String source(List<SolveResult> results) {
        return results.isEmpty()
                ? ""
                : Texts.get(
                        results.stream().allMatch(SolveResult::proven)
                                ? "compare.solvedAndProven"
                                : "compare.solvedUnproven",
                        Texts.get("solver.name." + results.get(0).solver()));
    }

    void compare() {
        workspace.withInstance((draft, instance) -> {
            List<Scenario> scenarios = scenarios(instance);
            Solver solver = workspace.solving().options().get().solver();
            compared.start(inputs(), monitor -> Comparison.of(instance, scenarios, solver, monitor));
        });
    }

    void sweep() {
        TypedNumbers.reporting(capacitiesFault, () -> {
            List<Double> values = TypedNumbers.capacities(capacities.get());
            workspace.withInstance((draft, instance) -> {
                List<Scenario> scenarios = scenarios(instance);
                Solver solver = workspace.solving().options().get().solver();
                swept.start(inputs(), monitor -> CapacitySweep.of(instance, values, scenarios, solver, monitor));
            });
        });
    }

    private List<Scenario> scenarios(Instance instance) {
        if (scenarioNames.get().stream().noneMatch(name -> ticked(name).get())) {
            Comparison.USUAL.forEach(usual -> ticked(usual.name()).set(true));
        }
        return scenarioNames.get().stream()
                .filter(name -> ticked(name).get())
                .map(instance::scenario)
                .toList();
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
                workspace.document().draft(), workspace.solving().options().get());
    }
}
