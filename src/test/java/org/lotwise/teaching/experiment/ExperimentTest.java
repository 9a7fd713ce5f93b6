package org.lotwise.teaching.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lotwise.cost.CostModel;
import org.lotwise.io.Sample;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Review;
import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.ahde.AhdeRun;
import org.lotwise.solver.ahde.AhdeSettings;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.evolution.EvolutionSettings;

class ExperimentTest {
    private static final CostModel CLASSROOM = CostModel.of(Sample.CLASSROOM.instance(), Scenario.DETERMINISTIC);

    @Test
    void theStatisticsAreThoseOfASpreadsheet() {
        Reference reference = new Reference(SolverOptions.DEFAULT.solver().solve(CLASSROOM));
        Series series = new Series(
                SolverKind.GA,
                reference,
                DoubleStream.of(39_992, Double.NaN, 39_982, 39_984, 39_986)
                        .mapToObj(cost -> new Series.Run(
                                1,
                                cost,
                                1,
                                true,
                                Double.isNaN(cost)
                                        ? List.of()
                                        : List.of(
                                                new Progress(0, 0, 0, cost + 10, 0, 0),
                                                new Progress(1, 0, 0, cost, 0, 0))))
                        .toList());

        assertThat(new double[] {series.best(), series.mean(), series.standardDeviation(), series.quantile(0.75)})
                .containsExactly(new double[] {39_982, 39_986, Math.sqrt(56.0 / 3), 39_987.5}, within(1e-9));
        assertThat(series.hits()).hasValue(1);
        assertThat(series.medianConvergence()).isEqualTo(Map.of(0L, 39_996.0, 1L, 39_986.0));
    }

    @Test
    void anUnprovenOptimumGivesNoGapAndNoHits() {
        Experiment experiment = Experiment.of(
                new Experiment.Design(
                        Sample.PAPER.instance(),
                        Scenario.DETERMINISTIC,
                        List.of(SolverKind.EXACT),
                        List.of(),
                        1,
                        new SolverOptions(SolverKind.EXACT, 0.05, 60, EvolutionSettings.PAPER, AhdeSettings.PAPER)),
                SolveMonitor.NONE,
                done -> {});

        assertThat(experiment.series().get(0).hits()).isEmpty();
        assertThat(new ExperimentTables(experiment).notes()).anyMatch(note -> note.contains("not proven"));
    }

    @Test
    void inPlainDeATrialReplacesOnlyItsOwnTarget() {
        CostModel model = CostModel.of(Sample.PAPER.instance(), Scenario.DETERMINISTIC);
        AhdeRun run = AhdeRun.withOneToOneSelection(
                model, EvolutionSettings.PAPER, new AhdeSettings(0.7, 0.5, 0.5, false), () -> false);
        for (int generation = 0; generation < 50; generation++) {
            AhdeRun.Trial trial = run.advanceWatching(generation * 2);
            List<List<Double>> members = IntStream.range(0, 100)
                    .mapToObj(rank ->
                            Arrays.stream(run.population().genes(rank)).boxed().toList())
                    .toList();
            boolean better = trial.trialFitness() < trial.targetFitness();

            assertThat(members)
                    .contains(better ? trial.trial() : trial.target())
                    .doesNotContain(better ? trial.target() : trial.trial());
        }
        assertThat(SolverOptions.DEFAULT
                        .withKind(SolverKind.DE)
                        .solver()
                        .solve(model)
                        .plan()
                        .totalCost())
                .isCloseTo(run.population().bestCost(), within(1e-6));
    }

    @Test
    void aGeneratedInstanceIsSoundAndItsCapacityBinds() {
        for (int seed = 1; seed <= 10; seed++) {
            Instance instance = new InstanceGenerator(12, 1 + seed % 4, 0.5, seed).instance();
            Review review = Review.of(Draft.of(instance));

            assertThat(review.errors()).isEmpty();
            assertThat(instance).isEqualTo(new InstanceGenerator(12, 1 + seed % 4, 0.5, seed).instance());
            assertThat(instance.items())
                    .isNotEqualTo(new InstanceGenerator(12, 1 + seed % 4, 0.5, seed + 1)
                            .instance()
                            .items());
            assertThat(optimum(instance)).isGreaterThan(optimum(instance.withCapacity(null)));
        }
    }

    private static double optimum(Instance instance) {
        return SolverOptions.DEFAULT
                .solver()
                .solve(CostModel.of(instance, Scenario.DETERMINISTIC))
                .plan()
                .totalCost();
    }
}
