package org.lotwise.bench;

import static org.lotwise.bench.Markdown.digits;
import static org.lotwise.bench.Markdown.excess;
import static org.lotwise.bench.Markdown.row;
import static org.lotwise.bench.Markdown.time;

import java.lang.management.ManagementFactory;
import java.lang.management.OperatingSystemMXBean;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lotwise.cost.CostModel;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.solver.exact.ExactSolver;

/** Prints the solvers' results as Markdown tables. The arguments, if any, are patterns for the only cases to run. */
public final class Benchmark {
    private static final int SEEDS = 10;

    private static final double NO_LIMIT = 600;
    private static final double WARM_UP_SECONDS = 3;
    private static final double REPEAT_SECONDS = 1.5;
    private static final int MOST_REPEATS = 21;

    private final StringBuilder exactRows = new StringBuilder("""
            | Instance | Gap asked | Exact: time | Good plan after | Cost | MIP: time | Cycles done | Dearer by | Exact is faster by |
            |---|--:|--:|--:|--:|--:|--:|--:|--:|
            """);
    private final StringBuilder heuristicRows = new StringBuilder("""
            | Instance | AHDE 100 × 50 | Time | GA 100 × 50 | Time | AHDE, equal time | GA, equal time |
            |---|--:|--:|--:|--:|--:|--:|
            """);

    private Benchmark() {}

    public static void main(String[] only) {
        OperatingSystemMXBean system = ManagementFactory.getOperatingSystemMXBean();
        double loadBefore = system.getSystemLoadAverage();
        Predicate<String> wanted = name -> only.length == 0 || Stream.of(only).anyMatch(name::matches);
        String schedules = ScheduleBenchmark.run(wanted);
        warmUp();
        String fees = FeeBenchmark.run(wanted, Benchmark::medianRun);
        Benchmark benchmark = new Benchmark();
        for (Case each : Case.all()) {
            if (wanted.test(each.name())) {

                benchmark.measure(each);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%nJava %s, %d cores, load average %.1f at the start and %.1f at the end.%n%n%s%n%s%n%s%n%s",
                Runtime.version().feature(),
                system.getAvailableProcessors(),
                loadBefore,
                system.getSystemLoadAverage(),
                benchmark.exactRows,
                benchmark.heuristicRows,
                fees,
                schedules);
    }

    private static void warmUp() {
        List<CostModel> small = Case.all().stream().limit(6).map(Case::model).toList();
        long end = System.nanoTime() + (long) (WARM_UP_SECONDS * 1e9);
        while (System.nanoTime() < end) {
            small.forEach(SolverOptions.DEFAULT.solver()::solve);
            for (SolverKind kind : SolverKind.values()) {
                SolverOptions.DEFAULT.withKind(kind).solver().solve(small.get(0));
            }
        }
    }

    private void measure(Case each) {
        CostModel model = each.model();
        SolveResult exact = medianRun(new ExactSolver(each.gap(), NO_LIMIT), model);
        double cost = exact.plan().totalCost();
        double goodAfter = exact.history().stream()
                .filter(progress -> progress.bestCost() <= 1.001 * Objects.requireNonNull(exact.lowerBound()))
                .findFirst()
                .orElseThrow()
                .seconds();
        MipGrid mip = MipGrid.run(model, each.gap());
        exactRows.append(row(
                each.name(),
                "1e" + Math.round(Math.log10(each.gap())) + (exact.optimal() ? "" : " (missed)"),
                time(exact.seconds()),
                time(goodAfter),
                String.format(Locale.ROOT, "%,.2f", cost),
                time(mip.seconds()),
                String.valueOf(mip.cycles()),
                Double.isFinite(mip.cost()) ? excess(mip.cost(), cost) : "no plan",
                (mip.cycles() < MipGrid.CYCLES ? "over " : "") + digits(mip.seconds() / exact.seconds()) + "×"));
        List<SolveResult> ahde = seeded(model, SolverKind.AHDE, EvolutionSettings.PAPER);
        List<SolveResult> ga = seeded(model, SolverKind.GA, EvolutionSettings.PAPER);
        heuristicRows.append(row(
                each.name(),
                excess(medianCost(ahde), cost),
                time(median(ahde, SolveResult::seconds)),
                excess(medianCost(ga), cost),
                time(median(ga, SolveResult::seconds)),
                excess(medianCost(inEqualTime(model, SolverKind.AHDE, ahde, exact.seconds())), cost),
                excess(medianCost(inEqualTime(model, SolverKind.GA, ga, exact.seconds())), cost)));
    }

    private static SolveResult medianRun(Solver solver, CostModel model) {
        List<SolveResult> runs = new ArrayList<>();
        for (double spent = 0; spent < REPEAT_SECONDS && runs.size() < MOST_REPEATS; ) {
            runs.add(solver.solve(model));
            spent += runs.get(runs.size() - 1).seconds();
        }
        runs.sort(Comparator.comparingDouble(SolveResult::seconds));
        return runs.get(runs.size() / 2);
    }

    /** As many generations as fit in the time, so that AHDE's schedule for F runs its course. */
    private static List<SolveResult> inEqualTime(
            CostModel model, SolverKind kind, List<SolveResult> atPapersSettings, double seconds) {
        double generations =
                EvolutionSettings.PAPER.generations() * seconds / median(atPapersSettings, SolveResult::seconds);
        return seeded(model, kind, EvolutionSettings.PAPER.withGenerations((int) Math.ceil(generations)));
    }

    /** Each run has one thread, as the exact solver has; the seeds share the cores. */
    private static List<SolveResult> seeded(CostModel model, SolverKind kind, EvolutionSettings settings) {
        SolverOptions options = SolverOptions.DEFAULT.withKind(kind).withTimeLimitSeconds(NO_LIMIT);
        return LongStream.rangeClosed(1, SEEDS)
                .parallel()
                .mapToObj(seed ->
                        options.withEvolution(settings.withSeed(seed)).solver().solve(model))
                .toList();
    }

    private static double medianCost(List<SolveResult> runs) {
        return median(runs, run -> run.plan().totalCost());
    }

    private static double median(List<SolveResult> runs, ToDoubleFunction<SolveResult> figure) {
        double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
