package org.lotwise.cli;

import java.util.List;
import org.lotwise.cost.CostModel;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.text.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a solver and its settings. */
final class SolverArguments {
    private static final SolverOptions DEFAULT = SolverOptions.DEFAULT;

    @Option(names = "--solver", paramLabel = "exact|ahde|ga|de", descriptionKey = "cli.option.solver")
    String solver = DEFAULT.kind().id();

    @Mixin
    SettingArguments settings = new SettingArguments();

    SolverOptions options() {
        return settings.options(Arguments.choice("--solver", solver, SolverKind.values(), SolverKind::id));
    }

    /** Solves, with progress on a terminal and a warning if the time ran out. */
    SolveResult solve(CostModel model, Terminal terminal) {
        SolveResult result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            result = options().solver().solve(model, progress);
        }
        if (result.ending() == SolveResult.Ending.OUT_OF_TIME) {
            terminal.warnings(List.of(Texts.get("cli.outOfTime", settings.timeLimit)));
        }
        return result;
    }
}
