package org.lotwise.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The commands, in the order of the help. Each has the texts cli.about.NAME and cli.usage.NAME. */
enum CommandName {
    SOLVE,
    EVALUATE,
    COMPARE,
    ROBUSTNESS,
    EXPERIMENT,
    GENERATE,
    HOMEWORK,
    CONVERT,
    SCHEDULE,
    ORDERS,
    FORECAST,
    BACKTEST,
    REPORT;

    static Optional<CommandName> of(String word) {
        return Arrays.stream(values()).filter(name -> name.word().equals(word)).findFirst();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    // Only the command that is named is built, since reading annotations is most of the start-up time.
    Command create() {
        return switch (this) {
            case SOLVE -> new SolveCommand();
            case EVALUATE -> new EvaluateCommand();
            case COMPARE -> new CompareCommand();
            case ROBUSTNESS -> new RobustnessCommand();
            case EXPERIMENT -> new ExperimentCommand();
            case GENERATE -> new GenerateCommand();
            case HOMEWORK -> new HomeworkCommand();
            case CONVERT -> new ConvertCommand();
            case SCHEDULE -> new ScheduleCommand();
            case ORDERS -> new OrdersCommand();
            case FORECAST -> new ForecastCommand();
            case BACKTEST -> new BacktestCommand();
            case REPORT -> new ReportCommand();
        };
    }
}
