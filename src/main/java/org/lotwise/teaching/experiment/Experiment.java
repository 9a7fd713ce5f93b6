package org.lotwise.teaching.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.lotwise.cost.CostModel;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.RunClock;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.text.Texts;

/**
 * Solvers × capacities × seeds, held against the exact solver. The runs go one after another, so that their times compare.
 *
 * @param series by capacity, then by solver
 * @param failures why each capacity without a plan has none
 */
public record Experiment(Design design, List<Series> series, List<String> failures) {
    public static final List<SolverKind> HEURISTICS = List.of(SolverKind.AHDE, SolverKind.GA, SolverKind.DE);
    public static final int USUAL_RUNS = 10;
    public static final int MOST_RUNS = 1_000;

    /**
     * What to run.
     *
     * @param capacities none for the instance's own
     * @param options the settings of all solvers; its seed is the first
     */
    public record Design(
            Instance instance,
            Scenario scenario,
            List<SolverKind> solvers,
            List<Double> capacities,
            int runs,
            SolverOptions options) {
        public Design {
            if (runs < 1 || runs > MOST_RUNS) {
                throw new InputException(Texts.get("experiment.badRuns", runs, MOST_RUNS));
            }
            if (solvers.isEmpty()) {
                throw new InputException(Texts.get("experiment.noSolver"));
            }
        }

        /** The paper's Table 3, on its example and with its settings, and plain DE beside its two solvers. */
        public static Design ofPaper(Instance example, int runs) {
            return new Design(
                    example,
                    Scenario.DETERMINISTIC,
                    List.of(SolverKind.GA, SolverKind.AHDE, SolverKind.DE),
                    List.of(5000.0, 4000.0, 3000.0, 2000.0),
                    runs,
                    SolverOptions.DEFAULT);
        }

        public int totalRuns() {
            return runs * solvers.size() * Math.max(1, capacities.size());
        }
    }

    /**
     * Runs it. A capacity without a plan does not end it.
     *
     * @param done told how many runs are done, after each
     * @throws NoPlanException if the monitor cancels
     */
    public static Experiment of(Design design, SolveMonitor monitor, IntConsumer done) {
        List<Series> series = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        int count = 0;
        for (Instance instance : design.capacities().isEmpty()
                ? List.of(design.instance())
                : design.capacities().stream()
                        .map(design.instance()::withCapacity)
                        .toList()) {
            CostModel model = CostModel.of(instance, design.scenario());
            Reference reference;
            try {
                reference = new Reference(
                        design.options().withKind(SolverKind.EXACT).solver().solve(model, monitor));
            } catch (NoPlanException e) {
                if (monitor.cancelled() || design.capacities().isEmpty()) {
                    throw e;
                }
                failures.add(Texts.get("analysis.noPlanAt", model.capacity(), e.getMessage()));
                continue;
            }
            for (SolverKind solver : design.solvers()) {
                List<Series.Run> runs = new ArrayList<>();
                for (int run = 0; run < design.runs(); run++) {
                    EvolutionSettings settings = design.options().evolution();
                    runs.add(run(
                            model,
                            design.options().withKind(solver).withEvolution(settings.withSeed(settings.seed() + run)),
                            monitor));
                    if (monitor.cancelled()) {
                        throw NoPlanException.after(SolveResult.Ending.CANCELLED);
                    }
                    done.accept(++count);
                }
                series.add(new Series(solver, reference, List.copyOf(runs)));
            }
        }
        return new Experiment(design, List.copyOf(series), List.copyOf(failures));
    }

    /** The capacities that have a plan. */
    public List<Double> capacities() {
        return series.stream().map(Series::capacity).distinct().toList();
    }

    private static Series.Run run(CostModel model, SolverOptions options, SolveMonitor monitor) {
        RunClock clock = new RunClock();
        long seed = options.evolution().seed();
        try {
            SolveResult result = options.solver().solve(model, monitor);
            return new Series.Run(
                    seed,
                    result.plan().totalCost(),
                    result.seconds(),
                    result.ending() == SolveResult.Ending.FINISHED,
                    result.history());
        } catch (NoPlanException e) {
            return new Series.Run(
                    seed, Double.NaN, clock.seconds(), e.reason() == NoPlanException.Reason.NOT_FOUND, List.of());
        }
    }
}
