package org.lotwise.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.Examples;
import org.lotwise.analysis.CapacitySweep;
import org.lotwise.analysis.Comparison;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.draft.Field;
import org.lotwise.teaching.experiment.InstanceGenerator;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.Page;

class CompareViewModelsTest extends ViewModelTestBase {
    private final BooleanProperty shown = new SimpleBooleanProperty(true);

    @BeforeEach
    void openThePage() {
        open(Sample.CLASSROOM);
        workspace.page().set(Page.COMPARE);
    }

    private static List<String> names(ScenariosViewModel viewModel) {
        return viewModel.comparison.value().orElseThrow().results().stream()
                .map(result -> result.model().scenario().name())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"5000,4000", "5000, 4000", "5,000; 4,000", "5000 4000", "5000，4000"})
    void capacitiesAreReadHoweverTheyAreListed(String typed) {
        SweepViewModel viewModel = new SweepViewModel(workspace, shown);
        viewModel.capacities.set(typed);
        viewModel.sweep();

        assertThat(viewModel.sweep.value().orElseThrow().rows())
                .extracting(CapacitySweep.Outcome::capacity)
                .containsExactly(5000.0, 4000.0);
    }

    @Test
    void aWrongCapacityIsNamed() {
        shown.set(false);
        SweepViewModel viewModel = new SweepViewModel(workspace, shown);
        viewModel.capacities.set("900; big");
        viewModel.sweep();

        assertThat(viewModel.fault.get()).contains("\"big\"");
        assertThat(viewModel.sweep.value()).isEmpty();
    }

    @Test
    void thePageOpensSolvedAndTakesInTheUsersOwnRanges() {
        ScenariosViewModel viewModel = new ScenariosViewModel(workspace, shown);
        assertThat(names(viewModel)).containsExactly("deterministic", "fuzzy-I", "fuzzy-II");

        open(InstanceJson.read(Examples.file("three-items.json")));
        viewModel.scenarios.ticked("fuzzy-I").set(false);
        assertThat(names(viewModel)).containsExactly("deterministic", "fuzzy-II", "as-entered");
    }

    @Test
    void anEditIsFollowedOnlyWhileTheViewIsOnShowAndTheDataIsWhole() {
        ScenariosViewModel viewModel = new ScenariosViewModel(workspace, shown);
        shown.set(false);
        document.edit(document.draft().withSetting(Field.CAPACITY, "1000"), null);
        assertThat(viewModel.outOfDate.get()).isTrue();

        shown.set(true);
        assertThat(viewModel.comparison.value().orElseThrow().baseline().plan().totalCost())
                .isCloseTo(40_190.84, within(0.005));

        document.edit(document.draft().withSetting(Field.CAPACITY, "big"), null);
        assertThat(viewModel.outOfDate.get()).isTrue();
        assertThat(workspace.problemsShown().get()).isFalse();
    }

    @Test
    void aLargeInstanceWaitsToBeAsked() {
        open(new InstanceGenerator(201, 1, 0, 1).instance());

        assertThat(new ScenariosViewModel(workspace, shown).comparison.value()).isEmpty();
    }

    @Test
    void anotherLanguageKeepsTheResult() {
        Comparison before =
                new ScenariosViewModel(workspace, shown).comparison.value().orElseThrow();

        assertThat(new ScenariosViewModel(workspace.successor(), shown).comparison.value())
                .containsSame(before);
    }
}
