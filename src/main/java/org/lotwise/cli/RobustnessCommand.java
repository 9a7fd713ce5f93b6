package org.lotwise.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.robustness.Robustness;
import org.lotwise.analysis.robustness.RobustnessTables;
import org.lotwise.io.json.RobustnessJson;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.Solver;
import org.lotwise.solver.ahde.AhdeSettings;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.text.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Says what a scenario's plan can cost, and lose, within the scenario's α-cuts. */
final class RobustnessCommand implements Command {
    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    ScenarioArgument scenario = new ScenarioArgument();

    @Option(names = "--alphas", paramLabel = "A1,A2", split = ",", descriptionKey = "cli.option.alphas")
    List<Double> alphas = new ArrayList<>();

    @Option(names = "--gap", paramLabel = "FRACTION", descriptionKey = "cli.option.gap")
    @Nullable
    Double gap;

    @Option(names = "--time-limit", paramLabel = "SECONDS", descriptionKey = "cli.option.timeLimitEach")
    double timeLimit = SolverOptions.DEFAULT.timeLimitSeconds();

    @Option(names = "--json", descriptionKey = "cli.option.json")
    boolean json;

    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
        Solver exact = new SolverOptions(SolverKind.EXACT, gap, timeLimit, EvolutionSettings.PAPER, AhdeSettings.PAPER)
                .solver();
        Robustness robustness = Robustness.of(
                scenario.model(input.instance(terminal)),
                alphas.isEmpty()
                        ? Robustness.USUAL_ALPHAS
                        : alphas.stream().distinct().toList(),
                exact,
                SolveMonitor.NONE);
        if (json) {
            RobustnessJson.write(robustness, terminal.out());
            return ExitStatus.DONE;
        }
        RobustnessTables tables = new RobustnessTables(robustness);
        List<String> parts = new ArrayList<>(List.of(
                String.join("\n", tables.verdict()),
                TextTable.of(tables.levels()).toString()));
        if (robustness.plans().size() > 1) {
            parts.add(TextTable.of(tables.plans()).toString());
        }
        if (!robustness.leastRegret().equals(robustness.own())) {
            parts.add(Texts.get(
                            "robustness.changesOf",
                            RobustnessTables.name(robustness.plans().indexOf(robustness.leastRegret())))
                    + "\n" + TextTable.of(tables.changes(robustness.leastRegret())));
        }
        parts.add(String.join("\n", tables.method()));
        terminal.println(String.join("\n\n", parts));
        return ExitStatus.DONE;
    }
}
