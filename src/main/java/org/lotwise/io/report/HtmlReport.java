package org.lotwise.io.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.Comparison;
import org.lotwise.analysis.PlanReasons;
import org.lotwise.analysis.ProvenOptimum;
import org.lotwise.analysis.supplier.SupplierDeliveries;
import org.lotwise.analysis.table.ComparisonTables;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.analysis.table.PlanTables;
import org.lotwise.api.Internal;
import org.lotwise.chart.ComparisonCharts;
import org.lotwise.chart.ConvergenceChart;
import org.lotwise.chart.CycleChart;
import org.lotwise.cost.Days;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.io.SafeFiles;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Purchasing;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Table;
import org.lotwise.schedule.optimiser.ScheduleResult;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.Version;

/** The printable report: one HTML file that needs nothing else, and no display to make. */
public final class HtmlReport {
    private final Html html = new Html();
    private final SolveResult result;

    /** For a heuristic's plan, if it can be proven in a few seconds. */
    private final Optional<SolveResult> optimum;

    private HtmlReport(SolveResult result, SolveMonitor monitor) {
        this.result = result;
        optimum = result.lowerBound() == null ? ProvenOptimum.of(result.model(), monitor) : Optional.empty();
    }

    /** The report on a result. The solver is for the scenarios that it is compared with. */
    public static String of(SolveResult result, Solver solver, SolveMonitor monitor) {
        return page(result, null, solver, monitor);
    }

    /** The report with a section on the dated orders. If no orders can be made, that section says why. */
    @Internal
    public static String of(SolveResult result, Supplier<ScheduleResult> orders, Solver solver, SolveMonitor monitor) {
        return page(result, orders, solver, monitor);
    }

    private static String page(
            SolveResult result, @Nullable Supplier<ScheduleResult> orders, Solver solver, SolveMonitor monitor) {
        HtmlReport report = new HtmlReport(result, monitor);
        report.opening();
        report.plan(monitor);
        if (orders != null) {
            OrdersSection.write(report.html, orders);
        }
        report.comparison(solver, monitor);
        report.inputs();
        return report.html
                .raw("<footer>")
                .element("p", Texts.get("report.madeBy", Version.current()))
                .raw("</footer></body></html>")
                .toString();
    }

    /** Saves a report, as {@link SafeFiles#write} does any file. */
    public static void save(String report, Path file) {
        SafeFiles.write(file, out -> out.write(report.getBytes(StandardCharsets.UTF_8)));
    }

    private void opening() {
        Instance instance = result.model().instance();
        String title = instance.name().isEmpty() ? Texts.get("report.title") : instance.name();
        html.opening(title)
                .element("h1", title)
                .element(
                        "p",
                        Texts.get(
                                "report.subtitle",
                                result.model().scenario().label(),
                                Texts.get("solver.name." + result.solver())))
                .raw("<dl>");
        headline("column.yearlyCost", Money.of(result.plan().totalCost(), instance.currency()));
        headline("plan.cycle", Days.label(SupplierDeliveries.headlineCycle(result)));
        if (instance.capacity() != null) {
            headline(
                    "plan.capacity",
                    Numbers.percent(result.plan().volume() / result.model().capacity(), 1));
        }
        headline(
                "column.proof",
                optimum.map(exact -> ProvenOptimum.verdict(
                                result.plan().totalCost(), exact.plan().totalCost()))
                        .orElseGet(result::proof));
        html.raw("</dl>");
        Double bound = result.lowerBound();
        html.element(
                "p",
                bound == null
                        ? optimum.map(exact -> Texts.get(
                                        "report.optimum",
                                        Numbers.money(exact.plan().totalCost())))
                                .orElseGet(() -> Texts.get("report.noBound"))
                        : Texts.get("report.bound", Numbers.money(Math.floor(bound * 100) / 100)));
        Trapezoid fuzzy = result.plan().fuzzyCost();
        if (!fuzzy.isCrisp()) {
            html.element(
                    "p",
                    Texts.get(
                            "report.fuzzy",
                            fuzzy.corners().stream().map(Numbers::money).toArray()));
        }
    }

    private void headline(String key, String value) {
        html.raw("<div>").element("dt", Texts.get(key)).element("dd", value).raw("</div>");
    }

    private void plan(SolveMonitor monitor) {
        html.element("h2", Texts.get("plan.lines"))
                .paragraphs(SupplierDeliveries.of(result.plan()).stream()
                        .map(SupplierDeliveries::sentence)
                        .toList())
                .table(PlanTables.lines(result.plan()))
                .element("h2", Texts.get("plan.costs"))
                .table(PlanTables.breakdown(result.plan().costs()))
                .element("h2", Texts.get("plan.why"))
                .paragraphs(PlanReasons.saving(result).stream().toList())
                .paragraphs(PlanReasons.limits(result, monitor))
                .table(PlanTables.reasons(result.model(), result.plan()))
                .figure(Texts.get("plan.cycleChart"), new CycleChart(result.model(), result.plan()).chart())
                .figure(
                        Texts.get("plan.convergence"),
                        ConvergenceChart.of(
                                result.history(),
                                result.lowerBound() == null,
                                optimum.map(exact -> exact.plan().totalCost()).orElse(Double.NaN)))
                .element("h2", Texts.get("report.assumptionsTitle"))
                .paragraphs(List.of(PlanReasons.assumptions(result.model()), Texts.get("report.demand")));
    }

    private void comparison(Solver solver, SolveMonitor monitor) {
        Scenario own = result.model().scenario();
        List<Scenario> scenarios = Stream.concat(
                        Comparison.usualFor(result.model().instance()).stream(), Stream.of(own))
                .distinct()
                .toList();
        html.element("h2", Texts.get("compare.summary"));
        try {
            Comparison comparison = Comparison.of(
                            result.model().instance(),
                            scenarios,
                            (model, watcher) -> model.scenario().equals(own) ? result : solver.solve(model, watcher),
                            monitor)
                    .withOptima(monitor);
            ComparisonTables tables = new ComparisonTables(comparison);
            html.table(tables.overview())
                    .paragraphs(comparison.findings())
                    .figure(Texts.get("compare.fuzzy"), ComparisonCharts.fuzzyTotals(comparison))
                    .table(tables.corners())
                    .element("h3", Texts.get("compare.regret"))
                    // As in the window, of the optimal plans: a heuristic's own error is no regret.
                    .table((comparison.optima().isEmpty()
                                    ? tables
                                    : new ComparisonTables(new Comparison(comparison.optima())))
                            .regret());
        } catch (InputException | NoPlanException e) {
            html.element("p", Texts.get("report.noComparison", String.valueOf(e.getMessage())));
        }
    }

    private void inputs() {
        // Without the book, what it has on its way is listed among the open orders.
        Instance instance = result.model().instance();
        Draft draft = Draft.of(
                instance.withPurchasing(new Purchasing(instance.purchasing().orderDays(), null, List.of(), List.of())));
        html.element("h2", Texts.get("report.inputs"));
        for (Table table : Table.values()) {
            if (draft.uses(field -> field.table() == table && !field.spec().isKey())) {
                html.element("h3", table.label()).table(InputTables.of(draft, table));
            }
        }
    }
}
