package org.lotwise.cli;

import java.nio.file.Path;
import org.lotwise.io.report.HtmlReport;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves, and saves the printable report. */
final class ReportCommand implements Command {
    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    ScenarioArgument scenario = new ScenarioArgument();

    @Mixin
    SolverArguments solver = new SolverArguments();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            descriptionKey = "cli.option.report")
    Path output = Path.of("");

    @Override
    public ExitStatus run(Terminal terminal) {
        input.checkOutput(output, "html", "htm");
        SolveResult result = solver.solve(scenario.model(input.instance(terminal)), terminal);
        HtmlReport.save(
                HtmlReport.of(result, (model, monitor) -> solver.solve(model, terminal), SolveMonitor.NONE), output);
        return ExitStatus.DONE;
    }
}
