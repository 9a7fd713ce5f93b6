package org.lotwise.ui.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.teaching.experiment.InstanceGenerator;
import org.lotwise.ui.ViewModelTestBase;

class ExperimentViewModelTest extends ViewModelTestBase {
    @Test
    void aCapacityWithoutAPlanIsNamedAndASettingPutsTheResultOutOfDate() {
        open(Sample.CLASSROOM.instance().withCycleStepDays(7.0));
        var viewModel = new ExperimentViewModel(workspace);
        viewModel.runs.set("1.5");
        viewModel.run();
        assertThat(viewModel.fault.get()).contains("Runs", "\"1.5\"");

        viewModel.runs.set("1");
        viewModel.capacities.set("1; 3200");
        viewModel.run();
        assertThat(viewModel.job.value().orElseThrow().experiment().failures())
                .singleElement()
                .asString()
                .startsWith("At a capacity of 1:");
        assertThat(viewModel.convergence.get()).isPresent();
        assertThat(viewModel.outOfDate.get()).isFalse();

        workspace.solving().options().set(SolverOptions.DEFAULT.withEvolution(EvolutionSettings.PAPER.withSeed(9)));
        assertThat(viewModel.outOfDate.get()).isTrue();
    }

    @Test
    void savesTheInstanceOfTheTypedNumbers() {
        Path file = folder.resolve("made.json");
        prompts.target = file;
        var viewModel = new GeneratorViewModel(workspace);
        viewModel.items.set("7");
        viewModel.save();

        assertThat(InstanceJson.read(file)).isEqualTo(new InstanceGenerator(7, 3, 0.8, 1).instance());
    }
}
