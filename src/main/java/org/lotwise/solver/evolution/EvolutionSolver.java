package org.lotwise.solver.evolution;

import java.util.function.BooleanSupplier;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.Progress;
import org.lotwise.solver.ProgressHistory;
import org.lotwise.solver.RunClock;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;

/** Runs a heuristic until its generations or its time are used up. */
public abstract class EvolutionSolver implements Solver {
    private final String name;
    private final int generations;
    private final double timeLimitSeconds;

    protected EvolutionSolver(String name, int generations, double timeLimitSeconds) {
        this.name = name;
        this.generations = generations;
        this.timeLimitSeconds = timeLimitSeconds;
    }

    protected abstract Evolution start(CostModel model, BooleanSupplier stop);

    @Override
    public final SolveResult solve(CostModel model, SolveMonitor monitor) {
        model.requireOptimum();
        RunClock clock = new RunClock();
        BooleanSupplier stop = () -> monitor.cancelled() || clock.seconds() >= timeLimitSeconds;
        Evolution run = start(model, stop);
        Population population = run.population();
        ProgressHistory history = new ProgressHistory();
        while (true) {
            Progress progress = new Progress(
                    run.generation(),
                    clock.seconds(),
                    (double) run.generation() / generations,
                    population.bestCost(),
                    population.meanCost(),
                    Double.NaN,
                    population.worstCost());
            history.add(progress);
            clock.report(monitor, progress);
            if (run.generation() == generations || stop.getAsBoolean()) {
                break;
            }
            run.advance(stop);
        }
        SolveResult.Ending ending = run.generation() == generations
                ? SolveResult.Ending.FINISHED
                : monitor.cancelled() ? SolveResult.Ending.CANCELLED : SolveResult.Ending.OUT_OF_TIME;
        if (Double.isNaN(population.bestCost())) {
            throw NoPlanException.after(ending);
        }
        PricedPlan plan = Pricing.atBestCycle(model, population.genome().decode(population.genes(0)));
        return new SolveResult(name, model, plan, null, false, ending, clock.seconds(), history.toList());
    }
}
