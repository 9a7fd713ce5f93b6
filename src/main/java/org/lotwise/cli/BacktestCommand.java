package org.lotwise.cli;

import java.io.IOException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.table.BacktestTables;
import org.lotwise.io.json.DemandJson;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;
import org.lotwise.purchasing.backtest.Backtest;
import org.lotwise.purchasing.backtest.Trial;
import org.lotwise.purchasing.backtest.Verdict;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.text.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tries Lotwise on the last weeks of the items' histories. */
final class BacktestCommand implements Command {
    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    ScenarioArgument scenario = new ScenarioArgument();

    @Option(names = "--weeks", paramLabel = "N", descriptionKey = "cli.option.backtestWeeks")
    @Nullable
    Integer weeks;

    @Option(names = "--shortage-rate", paramLabel = "RATE", descriptionKey = "cli.option.backtestRate")
    @Nullable
    String shortageRate;

    @Option(names = "--json", descriptionKey = "cli.option.json")
    boolean json;

    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
        input.sheets.leaveDemandToForecast();
        Review review = input.load(
                        terminal, new InputArguments.Setting(Field.SHORTAGE_RATE, "--shortage-rate", shortageRate))
                .review();
        Instance instance = review.forOrders().orElseThrow(() -> new InputException(review.errors()));
        Trial trial = new Trial(instance, instance.scenario(scenario.name), weeks);
        Backtest test;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            test = Backtest.run(
                    trial,
                    SolveMonitor.NONE,
                    soFar -> progress.say(Texts.get("backtest.progress", soFar.weeks(), trial.weeks())));
        }
        if (json) {
            DemandJson.write(test, terminal.out());
        } else {
            terminal.println(String.join("\n", Verdict.of(test)) + "\n\n" + TextTable.of(BacktestTables.costs(test)));
            terminal.println("\n" + Texts.get("backtest.assumptions")
                    + Verdict.assumptions(trial).stream()
                            .map(text -> "\n- " + text)
                            .collect(Collectors.joining()));
        }
        return ExitStatus.DONE;
    }
}
