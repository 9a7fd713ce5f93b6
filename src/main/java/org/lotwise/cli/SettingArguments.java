package org.lotwise.cli;

import org.jspecify.annotations.Nullable;
import org.lotwise.solver.ahde.AhdeSettings;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.evolution.EvolutionSettings;
import picocli.CommandLine.Option;

/** The options that set the solvers up. */
final class SettingArguments {
    private static final SolverOptions DEFAULT = SolverOptions.DEFAULT;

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

    SolverOptions options(SolverKind kind) {
        return new SolverOptions(
                kind,
                gap,
                timeLimit,
                new EvolutionSettings(population, generations, maxMultiplier, seed),
                new AhdeSettings(crossoverRate, fMin, fMax, printedSchedule));
    }
}
