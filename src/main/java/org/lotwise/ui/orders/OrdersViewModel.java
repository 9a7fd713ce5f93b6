package org.lotwise.ui.orders;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.OrderCalendar;
import org.lotwise.analysis.table.OrderTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.io.report.TableExport;
import org.lotwise.model.InputException;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Solving;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The result as dated orders. */
final class OrdersViewModel {
    /** A calendar with its tables, which take a while to sort. */
    record Orders(OrderCalendar calendar, OrderTables tables, Map<String, ResultTable> bySupplier) {}

    final ObjectProperty<LocalDate> start = new SimpleObjectProperty<>();
    final StringProperty days = new SimpleStringProperty(Integer.toString(OrderCalendar.DEFAULT_DAYS));
    /** The supplier whose orders are shown; "" for all. */
    final StringProperty supplier = new SimpleStringProperty("");

    final Job<Orders> orders;
    final ReadOnlyObjectProperty<List<String>> suppliers;
    final ReadOnlyObjectProperty<ResultTable> lines;
    final ReadOnlyObjectProperty<String> warning;

    private final Workspace workspace;
    private LocalDate suggested;

    OrdersViewModel(Workspace workspace, LocalDate today) {
        this.workspace = workspace;
        suggested = today;
        start.set(today);
        orders = workspace.newJob();
        Solving solving = workspace.solving();
        Watch.now(
                () -> solving.result().ifPresent(result -> suggestStart(result, today)),
                solving.run().valueProperty());
        workspace.whileShowing(
                Page.ORDERS,
                () -> solving.result().ifPresentOrElse(this::schedule, orders::clear),
                solving.run().valueProperty(),
                start,
                days);
        suppliers = orders.derive(
                made -> Stream.concat(Stream.of(""), made.bySupplier().keySet().stream())
                        .toList(),
                List.of(""));
        Watch.changes(() -> supplier.set(suppliers.get().contains(supplier.get()) ? supplier.get() : ""), suppliers);
        lines = Watch.derive(
                () -> orders.value()
                        .map(made -> made.bySupplier()
                                .getOrDefault(supplier.get(), made.tables().lines()))
                        .orElse(ResultTable.EMPTY),
                orders.valueProperty(),
                supplier);
        warning = orders.derive(
                made -> {
                    long count = made.calendar().deliveries().stream()
                            .filter(delivery -> !delivery.warning().isEmpty())
                            .count();
                    return count == 0
                            ? ""
                            : Texts.get("orders.warnings", count)
                                    + made.calendar()
                                            .capacityWithRoom()
                                            .map(safe -> " " + Texts.get("orders.safeCapacity", safe))
                                            .orElse("");
                },
                "");
    }

    void export(String extension) {
        orders.value()
                .ifPresent(made -> workspace
                        .exports()
                        .save(
                                Page.ORDERS.label(),
                                List.of(extension),
                                file -> TableExport.saveOrders(made.tables(), file)));
    }

    /** The earliest start for which nothing had to be ordered before today, unless the user has chosen one. */
    private void suggestStart(SolveResult result, LocalDate today) {
        boolean untouched = suggested.equals(start.get());
        suggested = today.plusDays(Math.min(
                OrderCalendar.MOST_DAYS,
                result.plan().lines().stream()
                        .mapToLong(line -> OrderCalendar.leadDays(line.offer()))
                        .max()
                        .orElse(0)));
        if (untouched) {
            start.set(suggested);
        }
    }

    private void schedule(SolveResult result) {
        LocalDate first = Objects.requireNonNullElse(start.get(), suggested);
        String typed = days.get();
        orders.start(monitor -> {
            double length = Typing.number(typed)
                    .filter(value -> value == Math.rint(value))
                    .orElseThrow(() -> new InputException(
                            Texts.get("analysis.badDays", '"' + Texts.excerpt(typed) + '"', OrderCalendar.MOST_DAYS)));
            OrderCalendar calendar = OrderCalendar.of(result.model(), result.plan(), first, (int) length);
            OrderTables tables = new OrderTables(calendar);
            return new Orders(calendar, tables, tables.bySupplier());
        });
    }
}
