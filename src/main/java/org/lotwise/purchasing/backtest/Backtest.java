package org.lotwise.purchasing.backtest;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lotwise.purchasing.backtest.Outcome.Way;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;

/**
 * What each way of ordering came to in a trial.
 *
 * @param weeks those that were lived through: fewer than the trial's if it was stopped
 * @param outcomes Lotwise's first
 */
public record Backtest(Trial trial, int weeks, List<Outcome> outcomes) {
    private record Runner(Policy policy, Simulation simulation) {}

    public Backtest {
        outcomes = List.copyOf(outcomes);
    }

    /**
     * Lives through the trial. The same trial always gives the same result. If the monitor cancels it, the result is
     * that of the whole weeks so far.
     *
     * @param afterEachWeek gets the result so far, on the calling thread
     */
    public static Backtest run(Trial trial, SolveMonitor monitor, Consumer<Backtest> afterEachWeek) {
        List<Rhythm> steady = Rhythm.ofSteadyPlan(trial, monitor);
        Map<Way, Runner> runners = new EnumMap<>(Way.class);
        runners.put(Way.LOTWISE, new Runner(new LotwisePolicy(trial, monitor), new Simulation(trial)));
        runners.put(Way.RULE, new Runner(new ReorderRule(trial, steady), new Simulation(trial)));
        if (trial.items().stream().anyMatch(item -> Rhythm.today(item).isPresent())) {
            List<Rhythm> today = steady.stream()
                    .map(rhythm -> Rhythm.today(rhythm.item()).orElse(rhythm))
                    .toList();
            runners.put(Way.TODAY, new Runner(new ReorderRule(trial, today), new Simulation(trial)));
        }
        Backtest soFar = of(trial, 0, runners);
        while (soFar.weeks < trial.weeks() && liveWeek(List.copyOf(runners.values()), monitor)) {
            soFar = of(trial, soFar.weeks + 1, runners);
            afterEachWeek.accept(soFar);
        }
        return soFar;
    }

    public Outcome lotwise() {
        return outcomes.get(0);
    }

    /** The day after the last that was lived through. */
    public LocalDate end() {
        return trial.from().plusWeeks(weeks);
    }

    /** False if it was cancelled: orders from a search that was cut short would be no fair test. */
    private static boolean liveWeek(List<Runner> runners, SolveMonitor monitor) {
        List<List<Purchase>> orders;
        try {
            orders = runners.stream()
                    .map(runner -> runner.policy().order(runner.simulation().morning()))
                    .toList();
        } catch (NoPlanException e) {
            if (monitor.cancelled()) {
                return false;
            }
            throw e;
        }
        if (monitor.cancelled()) {
            return false;
        }
        for (int at = 0; at < runners.size(); at++) {
            runners.get(at).simulation().liveWeek(orders.get(at));
        }
        return true;
    }

    private static Backtest of(Trial trial, int weeks, Map<Way, Runner> runners) {
        return new Backtest(
                trial,
                weeks,
                runners.entrySet().stream()
                        .map(runner -> runner.getValue().simulation().outcome(runner.getKey()))
                        .toList());
    }
}
