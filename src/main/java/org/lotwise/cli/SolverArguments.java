package org.lotwise.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.CostModel;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.ahde.AhdeSettings;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.text.Texts;
import picocli.CommandLine.Option;

/** The options that choose a solver and its settings. */
final class SolverArguments {
    private static final SolverOptions DEFAULT = SolverOptions.DEFAULT;

    @Option(names = "--solver", paramLabel = "exact|ahde|ga", descriptionKey = "cli.option.solver")
    String solver = DEFAULT.kind().id();

    @Option(names = "--gap", paramLabel = "FRACTION", descriptionKey = "cli.option.gap")
    @Nullable
    Double gap;

    @Option(names = "--time-limit", paramLabel = "SECONDS", descriptionKey = "cli.option.timeLimit")
    double timeLimit = DEFAULT.timeLimitSeconds();

    @Option(names = "--seed", paramLabel = "N", descriptionKey = "cli.option.seed")
    long seed = DEFAULT.evolution().seed();

    @Option(names = "--generations", paramLabel = "N", descriptionKey = "cli.option.generations")
    int generations = DEFAULT.evolution().generations();

    @Option(names = "--population", paramLabel = "N", descriptionKey = "cli.option.population")
    int population = DEFAULT.evolution().population();

    @Option(names = "--max-multiplier", paramLabel = "N", descriptionKey = "cli.option.maxMultiplier")
    int maxMultiplier = DEFAULT.evolution().maxMultiplier();

    @Option(names = "--crossover-rate", paramLabel = "CR", descriptionKey = "cli.option.crossoverRate")
    double crossoverRate = DEFAULT.ahde().crossoverRate();

    @Option(names = "--f-min", paramLabel = "F", descriptionKey = "cli.option.fMin")
    double fMin = DEFAULT.ahde().fMin();

    @Option(names = "--f-max", paramLabel = "F", descriptionKey = "cli.option.fMax")
    double fMax = DEFAULT.ahde().fMax();

    @Option(names = "--printed-schedule", descriptionKey = "cli.option.printedSchedule")
    boolean printedSchedule;

    SolverOptions options() {
        return new SolverOptions(
                Arguments.choice("--solver", solver, SolverKind.values(), SolverKind::id),
                gap,
                timeLimit,
                new EvolutionSettings(population, generations, maxMultiplier, seed),
                new AhdeSettings(crossoverRate, fMin, fMax, printedSchedule));
    }

    /** Solves, with progress on a terminal and a warning if the time ran out. */
    SolveResult solve(CostModel model, Terminal terminal) {
        SolveResult result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            result = options().solver().solve(model, progress);
        }
        if (result.ending() == SolveResult.Ending.OUT_OF_TIME) {
            terminal.warnings(List.of(Texts.get("cli.outOfTime", timeLimit)));
        }
        return result;
    }
}
