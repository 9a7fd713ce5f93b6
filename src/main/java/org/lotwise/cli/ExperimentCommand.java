package org.lotwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.json.ExperimentJson;
import org.lotwise.io.report.ExperimentExport;
import org.lotwise.model.Instance;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.teaching.experiment.Experiment;
import org.lotwise.teaching.experiment.ExperimentTables;
import org.lotwise.text.TextWidth;
import org.lotwise.text.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs solvers over capacities and seeds, and holds them against the proven optimum. */
final class ExperimentCommand implements Command {
    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    ScenarioArgument scenario = new ScenarioArgument();

    @Option(names = "--solvers", paramLabel = "ahde,ga,de", split = ",", descriptionKey = "cli.option.solvers")
    List<String> solvers = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "N", descriptionKey = "cli.option.runs")
    int runs = Experiment.USUAL_RUNS;

    @Option(names = "--capacities", paramLabel = "B1,B2", split = ",", descriptionKey = "cli.option.capacities")
    List<String> capacities = new ArrayList<>();

    @Mixin
    SettingArguments settings = new SettingArguments();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            descriptionKey = "cli.option.experimentOutput")
    @Nullable
    Path output;

    @Option(names = "--json", descriptionKey = "cli.option.json")
    boolean json;

    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
        if (output != null) {
            ExperimentExport.files(output).forEach(file -> input.checkOutput(file, "csv", "tsv", "xlsx"));
        }
        List<SolverKind> kinds = solvers.stream()
                .map(name -> Arguments.choice("--solvers", name.strip(), SolverKind.values(), SolverKind::id))
                .distinct()
                .toList();
        List<Double> values =
                capacities.stream().map(CompareCommand::capacity).distinct().toList();
        Instance instance = input.instance(terminal);
        Experiment.Design design = new Experiment.Design(
                instance,
                instance.scenario(scenario.name),
                kinds.isEmpty() ? Experiment.HEURISTICS : kinds,
                values,
                runs,
                settings.options(SolverKind.EXACT));
        boolean watched = terminal.isWatched();
        Experiment experiment = Experiment.of(design, SolveMonitor.NONE, done -> {
            if (watched) {
                terminal.overwrite(Texts.get("experiment.progress", done, design.totalRuns()));
            }
        });
        ExperimentTables tables = new ExperimentTables(experiment);
        if (watched) {
            terminal.overwrite(
                    " ".repeat(TextWidth.of(Texts.get("experiment.progress", design.totalRuns(), design.totalRuns()))));
        }
        if (json) {
            ExperimentJson.write(experiment, terminal.out());
        } else {
            terminal.println(TextTable.of(tables.summary()) + "\n\n" + String.join("\n", tables.notes()));
        }
        if (output != null) {
            terminal.notes(ExperimentExport.save(tables, output).stream()
                    .map(file -> Texts.get("app.saved", file))
                    .toList());
        }
        terminal.errors(experiment.failures());
        return experiment.failures().isEmpty() ? ExitStatus.DONE : ExitStatus.NO_PLAN;
    }
}
