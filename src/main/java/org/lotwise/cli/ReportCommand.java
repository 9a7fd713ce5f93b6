package org.lotwise.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.lotwise.io.report.HtmlReport;
import org.lotwise.model.Instance;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.schedule.optimiser.ScheduleResult;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves, and saves the printable report. */
final class ReportCommand implements Command {
    @Mixin
    PlanArguments plan = new PlanArguments();

    @Mixin
    HorizonArguments horizon = new HorizonArguments();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            descriptionKey = "cli.option.report")
    Path output = Path.of("");

    @Option(names = "--no-orders", descriptionKey = "cli.option.noOrders")
    boolean noOrders;

    @Override
    public ExitStatus run(Terminal terminal) {
        plan.input.checkOutput(output, "html", "htm");
        SolveResult result = plan.solve(terminal);
        Instance instance = result.model().instance();
        Horizon days = horizon.of(instance);
        Solver solver = (model, monitor) -> plan.solver.solve(model, terminal);
        Supplier<ScheduleResult> orders = () -> ScheduleOptimiser.DEFAULT.solve(
                new ScheduleModel(instance, result.model().scenario(), days), SolveMonitor.NONE);
        HtmlReport.save(
                noOrders
                        ? HtmlReport.of(result, solver, SolveMonitor.NONE)
                        : HtmlReport.of(result, orders, solver, SolveMonitor.NONE),
                output);
        return ExitStatus.DONE;
    }
}
