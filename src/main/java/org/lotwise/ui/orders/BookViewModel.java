package org.lotwise.ui.orders;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.model.Order;
import org.lotwise.purchasing.PurchaseOrder;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** Every order that was sent, newest first, and the lines of the one under the cursor. */
final class BookViewModel {
    final ReadOnlyObjectProperty<ResultTable> table;

    /** Its filter finds an order by item, supplier or number, under today's names and those that were printed. */
    final GridViewModel grid;

    final ReadOnlyObjectProperty<Optional<Order>> selected;
    final ReadOnlyObjectProperty<ResultTable> lines;

    private final OrderDocuments documents;

    BookViewModel(Workspace workspace, ObservableValue<List<Order>> book, OrderDocuments documents) {
        this.documents = documents;
        ReadOnlyObjectProperty<List<Order>> sent = Watch.derive(
                () -> {
                    List<Order> orders = new ArrayList<>(book.getValue());
                    orders.removeIf(order -> order.status() == Order.Status.DRAFT);
                    Collections.reverse(orders);
                    return orders;
                },
                book);
        table = Watch.derive(
                () -> {
                    LocalDate today = workspace.scheduling().today();
                    return ResultTable.of(
                            List.of(
                                    Column.text("book.number"),
                                    Column.text("column.supplier"),
                                    Column.text("book.status"),
                                    Column.text("book.ordered"),
                                    Column.text("book.delivery"),
                                    Column.number("book.net"),
                                    Column.text("book.items")),
                            sent.get(),
                            order -> row(order, today));
                },
                sent,
                workspace.scheduling().todayProperty());
        grid = GridViewModel.of(workspace, table);
        selected = Watch.derive(
                () -> grid.rowCount() > 0 && grid.currentRow() < sent.get().size()
                        ? Optional.of(sent.get().get(grid.currentRow()))
                        : Optional.empty(),
                grid.selection(),
                grid.revision());
        lines = Watch.derive(() -> selected.get().map(this::lines).orElse(ResultTable.EMPTY), selected);
    }

    private List<Value> row(Order order, LocalDate today) {
        PurchaseOrder printed = documents.of(order);
        return List.of(
                Value.of(
                        order.revision() > 0
                                ? Texts.get("book.numberRevised", order.number(), order.revision())
                                : order.number()),
                Value.of(both(order.supplier(), order.asSent().supplierName())),
                Value.of(OrderWords.status(order, today)),
                date(order.ordered()),
                date(
                        order.status() == Order.Status.RECEIVED && order.arrived() != null
                                ? order.arrived()
                                : order.due()),
                printed.isPriced()
                        ? new Value(
                                printed.written(printed.net()), printed.net().doubleValue(), false)
                        : Value.EMPTY,
                Value.of(order.lines().stream()
                        .map(line -> both(line.item(), line.description()))
                        .collect(Collectors.joining("; "))));
    }

    private ResultTable lines(Order order) {
        PurchaseOrder printed = documents.of(order);
        return ResultTable.of(
                List.of(
                        Column.text("column.item"),
                        Column.number("book.unitsOrdered"),
                        Column.number("book.unitsReceived"),
                        Column.number("book.unitsCancelled"),
                        Column.number("receipt.outstanding"),
                        Column.number("column.unitPrice"),
                        Column.number("column.amount")),
                IntStream.range(0, order.lines().size()).boxed().toList(),
                at -> {
                    Order.Line line = order.lines().get(at);
                    Optional<PurchaseOrder.Price> price =
                            printed.lines().get(at).price();
                    return List.of(
                            Value.of(both(line.item(), line.description())),
                            Value.plain(line.quantity()),
                            unlessZero(line.received()),
                            unlessZero(line.cancelled()),
                            unlessZero(order.status() == Order.Status.PLACED ? line.outstanding() : 0),
                            price.map(its -> Value.price(its.unit())).orElse(Value.EMPTY),
                            price.map(its -> new Value(
                                            printed.written(its.amount()),
                                            its.amount().doubleValue(),
                                            false))
                                    .orElse(Value.EMPTY));
                });
    }

    private static String both(String name, String printed) {
        return printed.isEmpty() || printed.equals(name) ? name : Texts.get("book.sentAs", name, printed);
    }

    private static Value unlessZero(double units) {
        return units == 0 ? Value.EMPTY : Value.plain(units);
    }

    private static Value date(@Nullable LocalDate date) {
        return date == null ? Value.EMPTY : Value.of(date);
    }
}
