package org.lotwise.ui.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lotwise.analysis.Comparison;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The scenarios that can be compared, and those of them that are ticked. */
final class ScenarioChoice {
    final ReadOnlyObjectProperty<List<String>> offered;
    final ObjectProperty<List<String>> chosen = new SimpleObjectProperty<>(List.of());

    private final Workspace workspace;
    private final Set<String> watched = new HashSet<>();

    ScenarioChoice(Workspace workspace) {
        this.workspace = workspace;
        offered = Watch.derive(
                () -> offered(workspace.document().draft()),
                workspace.document().draftProperty());
        Watch.now(this::update, offered);
    }

    /** The built-in scenarios begin ticked, and the user's own do not. */
    ObjectProperty<Boolean> ticked(String name) {
        return workspace.choice(
                "compared-" + name,
                Scenario.BUILT_IN.stream().anyMatch(builtIn -> builtIn.name().equals(name)));
    }

    List<Scenario> in(Instance instance) {
        return chosen.get().stream().map(instance::scenario).toList();
    }

    /** Without trapezoids of the user's own, "as entered" would only repeat the deterministic scenario. */
    private static List<String> offered(Draft draft) {
        boolean ranges = RangeField.anyOwnIn(draft);
        return Stream.concat(
                        Stream.concat(
                                        Comparison.USUAL.stream(),
                                        Stream.of(Scenario.AS_ENTERED).filter(own -> ranges))
                                .map(Scenario::name),
                        draft.names(Field.SCENARIO_NAME).stream())
                .distinct()
                .toList();
    }

    /** With nothing ticked, the deterministic scenario stands alone. */
    private void update() {
        offered.get().stream().filter(watched::add).forEach(name -> Watch.changes(this::update, ticked(name)));
        List<String> names =
                offered.get().stream().filter(name -> ticked(name).get()).toList();
        chosen.set(names.isEmpty() ? List.of(Scenario.DETERMINISTIC.name()) : names);
    }
}
