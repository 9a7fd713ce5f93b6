package org.lotwise.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.analysis.CapacitySweep;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Field;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.Page;

class CompareViewModelTest extends ViewModelTestBase {
    private CompareViewModel viewModel;

    @BeforeEach
    void openThePage() {
        open(Sample.CLASSROOM);
        workspace.page().set(Page.COMPARE);
        viewModel = new CompareViewModel(workspace);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5000,4000", "5000, 4000", "5,000; 4,000", "5000 4000", "5000，4000"})
    void capacitiesAreReadHoweverTheyAreListed(String typed) {
        viewModel.capacities.set(typed);
        viewModel.sweep();
        assertThat(viewModel.sweep.value().orElseThrow().rows())
                .extracting(CapacitySweep.Outcome::capacity)
                .containsExactly(5000.0, 4000.0);
    }

    @Test
    void aWrongCapacityIsNamed() {
        viewModel.capacities.set("900; big");
        viewModel.sweep();
        assertThat(viewModel.capacitiesFault.get()).contains("\"big\"");
        assertThat(viewModel.sweep.value()).isEmpty();
    }

    @Test
    void anEditPutsTheComparisonOutOfDate() {
        viewModel.compare();
        assertThat(viewModel.comparisonOutOfDate.get()).isFalse();
        document.edit(document.draft().withSetting(Field.CAPACITY, "900"), null);
        assertThat(viewModel.comparisonOutOfDate.get()).isTrue();
    }

    @Test
    void anotherSolverPutsResultsOutOfDateAndAnotherLanguageKeepsThem() {
        workspace.solve();
        viewModel.compare();
        workspace.solving().options().set(SolverOptions.DEFAULT.withKind(SolverKind.AHDE));
        assertThat(workspace.solving().outOfDate().get()).isTrue();

        CompareViewModel next = new CompareViewModel(workspace.successor());
        assertThat(CompareViewModel.source(next.comparison.value().orElseThrow().results()))
                .startsWith("Solver: Exact.");
        assertThat(next.comparisonOutOfDate.get()).isTrue();
    }
}
