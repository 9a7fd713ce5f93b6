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
    PlanArguments plan = new PlanArguments();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            descriptionKey = "cli.option.report")
    Path output = Path.of("");

    @Override
    public ExitStatus run(Terminal terminal) {
        plan.input.checkOutput(output, "html", "htm");
        SolveResult result = plan.solve(terminal);
        HtmlReport.save(
                HtmlReport.of(result, (model, monitor) -> plan.solver.solve(model, terminal), SolveMonitor.NONE),
                output);
        return ExitStatus.DONE;
    }
}
