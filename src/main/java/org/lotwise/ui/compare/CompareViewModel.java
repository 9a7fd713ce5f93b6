package org.lotwise.ui.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.CapacitySweep;
import org.lotwise.analysis.Comparison;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.solver.Solver;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Compares the ticked scenarios of the open instance, at its own capacity and at a list of others. */
final class CompareViewModel {
    private static final int MOST_CAPACITIES = 50;

    final ObjectProperty<List<String>> scenarioNames = new SimpleObjectProperty<>(List.of());
    final Job<Comparison> comparison;
    final Job<CapacitySweep> sweep;
    final StringProperty capacities = new SimpleStringProperty("");
    final StringProperty capacitiesFault = new SimpleStringProperty("");
    final ReadOnlyObjectProperty<Boolean> comparisonOutOfDate;
    final ReadOnlyObjectProperty<Boolean> sweepOutOfDate;

    private final Workspace workspace;
    private final Map<String, BooleanProperty> ticks = new HashMap<>();
    private final ObjectProperty<Draft> compared = new SimpleObjectProperty<>(Draft.EMPTY);
    private final ObjectProperty<Draft> swept = new SimpleObjectProperty<>(Draft.EMPTY);
    private String suggested = "";

    CompareViewModel(Workspace workspace) {
        this.workspace = workspace;
        Document document = workspace.document();
        comparison = workspace.newJob();
        sweep = workspace.newJob();
        comparisonOutOfDate = outOfDate(comparison, compared);
        sweepOutOfDate = outOfDate(sweep, swept);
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
                    comparison.clear();
                    sweep.clear();
                    capacities.set(suggested);
                    capacitiesFault.set("");
                },
                document.openings());
    }

    /** Whether a scenario takes part. The paper's three begin ticked. */
    BooleanProperty ticked(String name) {
        return ticks.computeIfAbsent(
                name,
                absent -> new SimpleBooleanProperty(
                        Comparison.USUAL.stream().anyMatch(usual -> usual.name().equals(name))));
    }

    void compare() {
        workspace.withInstance((draft, instance) -> {
            List<Scenario> scenarios = scenarios(instance);
            Solver solver = workspace.solving().options().get().solver();
            compared.set(draft);
            comparison.clear();
            comparison.start(monitor -> Comparison.of(instance, scenarios, solver, monitor));
        });
    }

    void sweep() {
        List<String> words = Arrays.stream(capacities.get().split("[;；，、\\s]+|,(?=\\s)|(?<=\\d{4}),|,(?=\\d{4})", -1))
                .filter(word -> !word.isEmpty())
                .toList();
        Optional<String> wrong = words.stream()
                .filter(word -> Typing.number(word).filter(value -> value > 0).isEmpty())
                .findFirst();
        capacitiesFault.set(wrong.map(word -> Texts.get("compare.badCapacity", Texts.excerpt(word)))
                .orElse(
                        words.isEmpty() || words.size() > MOST_CAPACITIES
                                ? Texts.get("compare.capacityCount", MOST_CAPACITIES)
                                : ""));
        if (capacitiesFault.get().isEmpty()) {
            List<Double> values = words.stream()
                    .map(word -> Typing.number(word).orElseThrow())
                    .distinct()
                    .toList();
            workspace.withInstance((draft, instance) -> {
                List<Scenario> scenarios = scenarios(instance);
                Solver solver = workspace.solving().options().get().solver();
                swept.set(draft);
                sweep.clear();
                sweep.start(monitor -> CapacitySweep.of(instance, values, scenarios, solver, monitor));
            });
        }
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
        boolean untouched = capacities.get().equals(suggested);
        suggested = own > 0 && own <= Row.LARGEST
                ? IntStream.of(150, 100, 80, 60, 40)
                        .mapToObj(percent -> Typing.toText(own * percent / 100))
                        .collect(Collectors.joining("; "))
                : "";
        if (untouched) {
            capacities.set(suggested);
        }
    }

    private ReadOnlyObjectProperty<Boolean> outOfDate(Job<?> job, ObjectProperty<Draft> source) {
        return Watch.derive(
                () -> job.value().isPresent()
                        && !source.get().equals(workspace.document().draft()),
                job.valueProperty(),
                workspace.document().draftProperty());
    }
}
