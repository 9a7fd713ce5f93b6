package org.lotwise.ui.plan;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.lotwise.analysis.LineReasons;
import org.lotwise.analysis.PlanReasons;
import org.lotwise.analysis.ProvenOptimum;
import org.lotwise.analysis.supplier.SupplierDeliveries;
import org.lotwise.analysis.supplier.WinningPrice;
import org.lotwise.analysis.table.PlanTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.cost.Days;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.AutoStart;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Solving;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The result in figures, tables and sentences. */
final class PlanViewModel {
    private static final int MOST_ITEMS_UNASKED = 500;
    private static final List<Field> ONLY_FOR_ORDERS = List.of(
            Field.STOCK,
            Field.SAFETY_STOCK,
            Field.OPEN_ITEM,
            Field.LINE_ITEM,
            Field.EVENT_KIND,
            Field.SHORTAGE_RATE,
            Field.ORDER_DAYS,
            Field.SUPPLIER_LEAD_TIME,
            Field.SEASON,
            Field.PACK_SIZE,
            Field.LEAD_TIME,
            Field.FREE_DELIVERY_FROM,
            Field.MINIMUM_ORDER_VALUE,
            Field.SUPPLIER_DAYS,
            Field.DELIVERY_DAYS,
            Field.CLOSED_DATES);

    /** A headline figure, and the line below it. */
    record Figure(String value, String note) {
        static final Figure NONE = new Figure("–", "");
    }

    final ReadOnlyObjectProperty<Figure> cost;
    final ReadOnlyObjectProperty<Figure> cycle;
    final ReadOnlyObjectProperty<Figure> capacity;
    final ReadOnlyObjectProperty<Figure> proof;
    final ReadOnlyObjectProperty<Boolean> hasCapacity;
    final ReadOnlyObjectProperty<ResultTable> lines;
    final ReadOnlyObjectProperty<ResultTable> breakdown;

    final GridViewModel lineGrid;
    final ReadOnlyObjectProperty<String> lineReasons;
    final Job<String> planReasons;
    final ReadOnlyObjectProperty<List<SupplierDeliveries>> suppliers;

    /** A sentence for each supplier, by its name. */
    final Job<Map<String, String>> worth;

    final Job<String> winningPrice;
    final ReadOnlyObjectProperty<String> scope;
    final ReadOnlyObjectProperty<String> assumptions;

    private final Solving solving;

    PlanViewModel(Workspace workspace) {
        solving = workspace.solving();
        cost = Watch.derive(this::cost, solving.run().valueProperty(), solving.history());
        cycle = fromResult(PlanViewModel::cycle, Figure.NONE);
        capacity = fromResult(PlanViewModel::capacity, Figure.NONE);
        hasCapacity = Watch.derive(
                () -> solving.result()
                        .map(result -> Double.isFinite(result.model().capacity()))
                        .orElseGet(() -> workspace.document().draft().settings().number(Field.CAPACITY) > 0),
                solving.run().valueProperty(),
                solving.run().running());
        proof = Watch.derive(
                () -> solving.result()
                        .map(this::proof)
                        .orElse(
                                solving.run().running().get()
                                        ? new Figure(Texts.get("plan.solving"), "")
                                        : Figure.NONE),
                solving.run().valueProperty(),
                solving.run().running(),
                solving.optimum().valueProperty());
        lines = fromResult(result -> PlanTables.lines(result.plan()), ResultTable.EMPTY);
        breakdown = fromResult(result -> PlanTables.breakdown(result.plan().costs()), ResultTable.EMPTY);

        lineGrid = GridViewModel.of(workspace, lines);
        scope = solving.run().derive(solved -> scope(solved.draft()), "");
        assumptions = fromResult(result -> PlanReasons.assumptions(result.model()), "");
        lineReasons = Watch.derive(this::lineReasons, lineGrid.selection(), lineGrid.revision());
        suppliers = fromResult(result -> SupplierDeliveries.of(result.plan()), List.of());
        worth = workspace.newJob();
        winningPrice = workspace.newJob();
        workspace.whileShowing(Page.PLAN, this::findWorth, solving.run().valueProperty());
        workspace.whileShowing(
                Page.PLAN,
                this::findWinningPrice,
                solving.run().valueProperty(),
                Watch.derive(lineGrid::currentRow, lineGrid.selection(), lineGrid.revision()));
        planReasons = workspace.newJob();
        workspace.whileShowing(
                Page.PLAN,
                () -> {
                    planReasons.clear();
                    solving.result()
                            .ifPresent(result -> planReasons.start(monitor -> Stream.concat(
                                            PlanReasons.saving(result).stream(),
                                            PlanReasons.limits(result, monitor).stream())
                                    .collect(Collectors.joining("\n\n"))));
                },
                solving.run().valueProperty());
    }

    /** Solves when the page is opened without a result for the present data, if the data is complete and small enough to take a moment only. */
    static void solveUnasked(Workspace workspace) {
        Job<Solving.Solved> run = workspace.solving().run();
        workspace.whileShowing(
                Page.PLAN,
                () -> {
                    boolean stale = workspace.solving().outOfDate().get()
                            && !run.running().get();
                    if ((run.isBlank() || stale) && AutoStart.isReady(workspace.document(), MOST_ITEMS_UNASKED)) {
                        workspace.solve();
                    }
                },
                workspace.document().reviewed(),
                workspace.document().openings());
    }

    private void findWorth() {
        worth.clear();
        solving.result()
                .ifPresent(result -> worth.start(monitor -> SupplierDeliveries.of(result.plan()).stream()
                        .collect(Collectors.toMap(
                                SupplierDeliveries::supplier, deliveries -> deliveries.worth(result, monitor)))));
    }

    private void findWinningPrice() {
        int line = lineGrid.currentRow();
        winningPrice.clear();
        solving.result()
                .filter(result -> line < result.plan().lines().size())
                .ifPresent(result -> winningPrice.start(monitor -> WinningPrice.of(result, line, monitor)
                        .map(WinningPrice::sentence)
                        .orElse("")));
    }

    private <T> ReadOnlyObjectProperty<T> fromResult(Function<SolveResult, T> value, T none) {
        return solving.run().derive(solved -> value.apply(solved.result()), none);
    }

    /** What the plan covers, and which of the entered terms it leaves to the dated orders. */
    private static String scope(Draft draft) {
        String unused = ONLY_FOR_ORDERS.stream()
                .filter(field -> draft.uses(field::equals))
                .map(field -> field.table().compareTo(Table.OPEN_ORDERS) >= 0
                        ? field.table().label()
                        : field.label())
                .collect(Collectors.joining(", "));
        return unused.isEmpty() ? Texts.get("plan.scope") : Texts.get("plan.scopeWithout", unused);
    }

    private Figure cost() {
        List<Progress> history = solving.history().get();
        return solving.result()
                .map(result -> {
                    Trapezoid fuzzy = result.plan().fuzzyCost();
                    String note = fuzzy.isCrisp()
                            ? result.model().scenario().label()
                            : Texts.get(
                                    "plan.costRange",
                                    Numbers.significant(fuzzy.a1(), 5),
                                    Numbers.significant(fuzzy.a4(), 5),
                                    result.model().scenario().label());
                    return new Figure(
                            Money.of(
                                    result.plan().totalCost(),
                                    result.model().instance().currency()),
                            note);
                })
                .orElseGet(() -> history.isEmpty()
                        ? Figure.NONE
                        : new Figure(
                                Numbers.money(history.get(history.size() - 1).bestCost()), Texts.get("plan.soFar")));
    }

    private static Figure cycle(SolveResult result) {
        double base = result.plan().baseCycle();
        double shown = SupplierDeliveries.headlineCycle(result);
        return new Figure(
                Days.label(shown),
                shown > base
                        ? Texts.get(
                                result.model().fees().any() ? "plan.mostFrequent" : "plan.onAverage", Days.label(base))
                        : Texts.get("plan.cycleNote", Numbers.significant(base, 4)));
    }

    private static Figure capacity(SolveResult result) {
        String volume = Numbers.significant(result.plan().volume(), 4);
        double capacity = result.model().capacity();
        return Double.isFinite(capacity)
                ? new Figure(
                        Numbers.percent(result.plan().volume() / capacity, 1),
                        Texts.get("plan.volumeOf", volume, capacity))
                : Figure.NONE;
    }

    private Figure proof(SolveResult result) {
        String solver = Texts.get("solver.name." + result.solver());
        String seconds = Numbers.significant(result.seconds(), 2);
        double optimum = solving.optimum().value().orElse(Double.NaN);
        String note = switch (result.ending()) {
            case CANCELLED -> Texts.get("plan.stopped", solver, seconds);
            case OUT_OF_TIME -> Texts.get("plan.outOfTime", solver, seconds);
            case FINISHED -> Texts.get("plan.took", solver, seconds);
        };
        return new Figure(
                Double.isNaN(optimum)
                        ? result.proof()
                        : ProvenOptimum.verdict(result.plan().totalCost(), optimum),
                note);
    }

    private String lineReasons() {
        int line = lineGrid.currentRow();
        return solving.result()
                .filter(result -> line < result.plan().lines().size())
                .map(result -> {
                    LineReasons reasons = new LineReasons(result.model(), result.plan());
                    return Texts.get(
                            "model.at",
                            result.plan().lines().get(line).item().name(),
                            Texts.sentences(reasons.supplier(line), reasons.nextBreak(line)));
                })
                .orElse("");
    }
}
