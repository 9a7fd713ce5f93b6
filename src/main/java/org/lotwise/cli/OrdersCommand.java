package org.lotwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.lotwise.analysis.Dates;
import org.lotwise.analysis.OrderCalendar;
import org.lotwise.analysis.table.OrderTables;
import org.lotwise.io.report.TableExport;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves, and saves the plan as dated orders. */
final class OrdersCommand implements Command {
    @Mixin
    PlanArguments plan = new PlanArguments();

    @Option(names = "--start", paramLabel = "DATE", required = true, descriptionKey = "cli.option.start")
    String start = "";

    @Option(names = "--days", paramLabel = "N", descriptionKey = "cli.option.days")
    int days = OrderCalendar.DEFAULT_DAYS;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            descriptionKey = "cli.option.orders")
    Path output = Path.of("");

    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
        LocalDate first = Dates.parse(start);
        plan.input.checkOutput(output, "xlsx", "csv", "tsv");
        SolveResult result = plan.solve(terminal);
        OrderCalendar calendar = OrderCalendar.of(result.model(), result.plan(), first, days);
        TableExport.saveOrders(new OrderTables(calendar), output);
        terminal.warnings(calendar.deliveries().stream()
                .filter(delivery -> !delivery.warning().isEmpty())
                .map(delivery -> Texts.get("cli.roundedDelivery", delivery.date(), delivery.warning()))
                .toList());
        terminal.println(Texts.get(
                "cli.ordersSaved",
                calendar.deliveries().size(),
                output,
                Numbers.money(calendar.yearlyCosts().total()),
                Numbers.money(result.plan().totalCost())));
        return ExitStatus.DONE;
    }
}
