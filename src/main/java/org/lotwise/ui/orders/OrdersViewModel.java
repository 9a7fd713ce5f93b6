package org.lotwise.ui.orders;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.orders.DueOrders;
import org.lotwise.analysis.orders.UnsentOrders;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.Chart;
import org.lotwise.chart.ScheduleCharts;
import org.lotwise.io.report.TableExport;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.schedule.Breach;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Shortage;
import org.lotwise.solver.NoPlanException;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Scheduling;
import org.lotwise.ui.state.Scheduling.Scheduled;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The dated orders: what is due, all that follows, and one item's stock. */
final class OrdersViewModel {
    private static final int MOST_WARNINGS = 3;

    /** The supplier whose lines are shown and exported; "" for all. */
    final StringProperty supplier = new SimpleStringProperty("");

    /** The item whose stock is drawn. */
    final StringProperty item = new SimpleStringProperty("");

    final Job<Scheduled> run;
    final ReadOnlyObjectProperty<String> moved;

    /** What the buyer's changes cost and break; "" without any. */
    final ReadOnlyObjectProperty<String> changes;

    /** The open orders in a sentence; "" without any. */
    final ReadOnlyObjectProperty<String> onTheWay;

    final ReadOnlyObjectProperty<String> summary;
    final ReadOnlyObjectProperty<String> failure;
    final ReadOnlyObjectProperty<String> warnings;
    final ReadOnlyObjectProperty<List<Delivery>> due;
    final ReadOnlyObjectProperty<List<String>> suppliers;
    final ReadOnlyObjectProperty<List<String>> items;
    final ReadOnlyObjectProperty<ResultTable> lines;
    final ReadOnlyObjectProperty<Optional<Chart>> stock;

    private final Workspace workspace;
    private final Scheduling scheduling;

    OrdersViewModel(Workspace workspace) {
        this.workspace = workspace;
        scheduling = workspace.scheduling();
        run = scheduling.run();
        summary = Watch.derive(this::summary, run.valueProperty(), run.running(), scheduling.progress());
        failure = run.derive(
                made -> made.result().failure().map(NoPlanException::getMessage).orElse(""), "");
        warnings = run.derive(made -> shortened(DueOrders.warnings(made.found().schedule())), "");
        due = run.derive(made -> DueOrders.of(made.found().schedule()), List.of());
        moved = run.derive(Scheduled::moved, "");
        onTheWay = run.derive(
                made -> onTheWay(made.found().schedule().model().instance().openOrders()), "");
        changes = run.derive(OrdersViewModel::changes, "");
        suppliers = run.derive(
                made -> Stream.concat(Stream.of(""), made.tables().suppliers().stream())
                        .toList(),
                List.of(""));
        items = run.derive(
                made -> made.result().schedule().model().items().stream()
                        .map(its -> its.item().name())
                        .toList(),
                List.of());
        Watch.changes(() -> supplier.set(suppliers.get().contains(supplier.get()) ? supplier.get() : ""), suppliers);
        Watch.now(this::chooseItem, run.valueProperty());
        lines = Watch.derive(
                () -> run.value()
                        .map(made -> made.tables().lines(supplier.get()))
                        .orElse(ResultTable.EMPTY),
                run.valueProperty(),
                supplier);
        stock = Watch.derive(this::stock, run.valueProperty(), item);
        Document document = workspace.document();
        // The page makes its orders when it is first seen, and again when its own fields or, by sending or undoing, the
        // open orders change.
        workspace.whileShowing(Page.ORDERS, this::planIfNone, document.openings(), document.reviewed());
        Watch.changes(
                () -> {
                    if (workspace.page().get() == Page.ORDERS
                            && (run.value().isPresent()
                                    || run.running().get()
                                    || !run.failure().get().isEmpty())) {
                        workspace.solve();
                    }
                },
                Watch.derive(
                        () -> ColumnGroup.fields(Table.SETTINGS, EnumSet.of(ColumnGroup.HORIZON)).stream()
                                .map(document.reviewed().get().draft().settings()::get)
                                .toList(),
                        document.reviewed()),
                Watch.derive(() -> document.reviewed().get().draft().rows(Table.OPEN_ORDERS), document.reviewed()));
    }

    /** When and how a delivery is to be ordered. */
    String heading(Delivery delivery) {
        LocalDate date = delivery.orderDate();
        return Texts.get(
                date.equals(scheduling.today())
                        ? "orders.sendToday"
                        : date.isBefore(scheduling.today()) ? "orders.wasDue" : "orders.sendOn",
                delivery.supplier().name(),
                WrittenDate.withWeekday(date),
                WrittenDate.withWeekday(delivery.date()));
    }

    /** The day that the orders start on unless another is typed. */
    String usualStart() {
        String counted = workspace.document().draft().settings().get(Field.STOCK_DATE);
        return counted.isEmpty() ? scheduling.today().toString() : counted;
    }

    /** Gives lines other packs, as a step of the undo history. They outlast planning again, on the lines that are still there. */
    void change(Map<OrderLine, Long> packs) {
        Document document = workspace.document();
        run.value()
                .ifPresent(made -> document.edit(
                        UnsentOrders.withPacks(document.draft(), made.found().schedule(), packs), null));
    }

    void resetChanges() {
        workspace
                .document()
                .edit(UnsentOrders.withoutChanges(workspace.document().draft()), null);
    }

    void export(String extension) {
        String only = supplier.get();
        run.value()
                .ifPresent(made -> workspace
                        .exports()
                        .save(
                                (Page.ORDERS.label() + " " + only).strip(),
                                List.of(extension),
                                file -> TableExport.saveSchedule(made.tables(), only, file)));
    }

    private static String onTheWay(List<OpenOrder> open) {
        return open.stream()
                .map(OpenOrder::date)
                .min(Comparator.naturalOrder())
                .map(first -> Texts.get("week.onTheWay", open.size(), WrittenDate.withWeekday(first)))
                .orElse("");
    }

    private static String changes(Scheduled made) {
        PricedSchedule changed = made.result().schedule();
        if (made.result().equals(made.found())) {
            return "";
        }
        double more = Numbers.shownDifference(
                changed.totalCost(), made.found().schedule().totalCost());
        String cost = Texts.get(
                more < 0 ? "week.changedCheaper" : "week.changedDearer",
                Money.of(Math.abs(more), changed.model().instance().currency()));
        Set<String> said = new HashSet<>();
        return changed.feasible()
                ? Texts.sentences(cost, Texts.get("week.changedKeepsRules"))
                : Stream.of(
                                Stream.of(cost),
                                changed.shortages().stream()
                                        .filter(shortage -> !shortage.tooEarly())
                                        .limit(1)
                                        .map(Shortage::message),
                                changed.breaches().stream()
                                        .filter(breach -> said.add(breach.rule() + breach.item()))
                                        .limit(MOST_WARNINGS)
                                        .map(Breach::message),
                                Stream.of(Texts.get("week.changedAdvice")))
                        .flatMap(Function.identity())
                        .collect(Texts.joiningSentences());
    }

    private void planIfNone() {
        if (run.value().isEmpty()
                && !run.running().get()
                && workspace.document().reviewed().get().forOrders().isPresent()) {
            workspace.solve();
        }
    }

    private String summary() {
        if (!run.running().get()) {
            return run.value().map(made -> made.result().summary()).orElse("");
        }
        return scheduling
                .progress()
                .get()
                .filter(progress -> Double.isFinite(progress.bestCost()))
                .map(progress -> Texts.get(
                        "orders.soFar", Numbers.money(progress.bestCost()), Numbers.money(progress.lowerBound())))
                .orElse(Texts.get("app.working"));
    }

    /** An item that runs short is the one to look at. */
    private void chooseItem() {
        run.value()
                .map(made -> made.result().schedule())
                .ifPresent(schedule -> item.set(schedule.breaches().stream()
                        .map(Breach::item)
                        .filter(name -> !name.isEmpty())
                        .findFirst()
                        .orElse(
                                items.get().contains(item.get())
                                        ? item.get()
                                        : items.get().get(0))));
    }

    private Optional<Chart> stock() {
        return run.value()
                .map(made -> made.result().schedule())
                .flatMap(schedule -> schedule.model().items().stream()
                        .filter(its -> its.item().name().equals(item.get()))
                        .findFirst()
                        .map(its -> ScheduleCharts.stock(schedule.stock(its))));
    }

    private static String shortened(List<String> all) {
        return Stream.concat(
                        all.stream().limit(MOST_WARNINGS),
                        Stream.of(all.size() - MOST_WARNINGS)
                                .filter(more -> more > 0)
                                .map(more -> Texts.get("orders.moreWarnings", more)))
                .collect(Collectors.joining("\n"));
    }
}
