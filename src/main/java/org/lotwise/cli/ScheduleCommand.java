package org.lotwise.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.orders.ScheduleTables;
import org.lotwise.io.Loaded;
import org.lotwise.io.json.ScheduleJson;
import org.lotwise.io.report.TableExport;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.advice.ScheduleWarning;
import org.lotwise.schedule.advice.ScheduleWarnings;
import org.lotwise.schedule.advice.Service;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.schedule.optimiser.ScheduleResult;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the cheapest dated orders. */
final class ScheduleCommand implements Command {
    private static final double SECONDS_FOR_A_GAP = 60;

    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    ScenarioArgument scenario = new ScenarioArgument();

    @Mixin
    HorizonArguments horizon = new HorizonArguments();

    @Option(names = "--shortage-rate", paramLabel = "RATE", descriptionKey = "cli.option.shortageRate")
    @Nullable
    String shortageRate;

    @Option(names = "--gap", paramLabel = "FRACTION", descriptionKey = "cli.option.scheduleGap")
    @Nullable
    Double gap;

    @Option(names = "--time-limit", paramLabel = "SECONDS", descriptionKey = "cli.option.scheduleTimeLimit")
    @Nullable
    Double timeLimit;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            descriptionKey = "cli.option.orders")
    @Nullable
    Path output;

    @Option(names = "--due", paramLabel = "FOLDER", descriptionKey = "cli.option.due")
    @Nullable
    Path dueFolder;

    @Option(names = "--due-as", paramLabel = "FORMAT", descriptionKey = "cli.option.dueAs")
    String dueFormat = "pdf";

    @Option(names = "--json", descriptionKey = "cli.option.json")
    boolean json;

    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
        if (output != null) {
            input.checkOutput(output, "xlsx", "csv", "tsv");
        }
        String extension = Arguments.choice(
                "--due-as", dueFormat, new String[] {"pdf", "xlsx", "csv", "txt"}, Function.identity());
        if (dueFolder != null && !Files.isDirectory(dueFolder)) {
            throw new InputException(Texts.get("cli.noDueFolder", dueFolder));
        }
        double seconds =
                Objects.requireNonNullElse(timeLimit, gap == null ? Double.POSITIVE_INFINITY : SECONDS_FOR_A_GAP);
        ScheduleOptimiser optimiser = new ScheduleOptimiser(gap, seconds);
        Loaded loaded =
                input.load(terminal, new InputArguments.Setting(Field.SHORTAGE_RATE, "--shortage-rate", shortageRate));
        Review review = loaded.review();
        Instance instance = review.forOrders().orElseThrow(() -> new InputException(review.errors()));
        terminal.warnings(review.warnings());
        ScheduleResult result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            result = optimiser.solve(
                    new ScheduleModel(instance, instance.scenario(scenario.name), horizon.of(instance)), progress);
        }
        if (result.failure().isPresent()) {
            throw result.failure().get();
        }
        List<ScheduleWarning> warnings =
                new ArrayList<>(ScheduleWarnings.of(result.schedule(), LocalDate.now(ZoneId.systemDefault())));
        terminal.warnings(warnings.stream().map(ScheduleWarning::text).toList());
        // The review has told the terminal of these already.
        warnings.addAll(ScheduleWarnings.ofNegativeStock(
                loaded.draft(), result.schedule().model().horizon()));
        if (result.ending() == SolveResult.Ending.OUT_OF_TIME) {
            terminal.warnings(List.of(Texts.get("cli.outOfTime", seconds)));
        }
        if (dueFolder != null) {
            DueFiles.write(result.schedule(), dueFolder, extension, LocalDate.now(ZoneId.systemDefault()), terminal);
        }
        print(result, warnings, terminal);
        return ExitStatus.DONE;
    }

    private void print(ScheduleResult result, List<ScheduleWarning> warnings, Terminal terminal) throws IOException {
        ScheduleTables tables = new ScheduleTables(result.schedule());
        if (output != null) {
            TableExport.saveSchedule(tables, "", output);
        }
        if (json) {
            ScheduleJson.write(result, warnings, terminal.out());
        } else {
            terminal.println(result.summary());
            ScheduleModel model = result.schedule().model();
            if (model.pricesShortages()) {
                terminal.println(
                        Service.of(result.schedule()).summary(model.instance().currency()));
            }
            terminal.println("\n" + TextTable.of(tables.costs()));
            terminal.println("\n" + (output == null ? TextTable.of(tables.lines("")) : Texts.get("app.saved", output)));
        }
    }
}
