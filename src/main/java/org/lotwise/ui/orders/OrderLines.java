package org.lotwise.ui.orders;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.model.InputException;
import org.lotwise.model.Order;
import org.lotwise.purchasing.PurchaseOrder;
import org.lotwise.purchasing.Quote;
import org.lotwise.purchasing.Terms;
import org.lotwise.text.Numbers;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.GridSource;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Typing;

/** The lines of an order that the buyer may change: packs are typed over, and an item is typed into the last row. */
final class OrderLines implements GridSource {
    static final int ITEM = 0;
    static final int PACKS = 1;
    private static final double MOST_PACKS = 1e9;

    private final Workspace workspace;
    private final ObservableValue<Quote> quote;
    private final Function<Order.Line, String> remark;
    private final Consumer<List<Order.Line>> change;
    private final List<Column> columns;

    OrderLines(
            Workspace workspace,
            ObservableValue<Quote> quote,
            Column last,
            Function<Order.Line, String> remark,
            Consumer<List<Order.Line>> change) {
        this.workspace = workspace;
        this.quote = quote;
        this.remark = remark;
        this.change = change;
        columns = List.of(
                Column.text("column.item"),
                new Column(Texts.get("column.packs"), Texts.get("book.packs.hint"), true),
                Column.number("column.units"),
                Column.number("book.packPrice"),
                Column.number("column.amount"),
                last);
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public int rowCount() {
        return order().lines().size();
    }

    @Override
    public Value value(int row, int column) {
        Order.Line line = order().lines().get(row);
        PurchaseOrder printed = PurchaseOrder.of(
                order().withLines(List.of(line)), quote.getValue().instance());
        PurchaseOrder.Line its = printed.lines().get(0);
        return switch (column) {
            case ITEM -> Value.of(line.item());
            case PACKS ->
                new Value(
                        Numbers.plain(its.packs())
                                + (line.packSize() == 1 ? "" : " × " + Numbers.plain(line.packSize())),
                        its.packs(),
                        false);
            case 2 -> Value.plain(line.quantity());
            case 3 ->
                its.price()
                        .map(price -> Value.price(price.pack().doubleValue()))
                        .orElse(Value.EMPTY);
            case 4 ->
                its.price()
                        .map(price -> new Value(
                                printed.written(price.amount()), price.amount().doubleValue(), false))
                        .orElse(Value.EMPTY);
            default -> Value.of(remark.apply(line));
        };
    }

    @Override
    public String placeholder(int row, int column) {
        return row >= rowCount() && column == ITEM ? Texts.get("book.addItem") : "";
    }

    @Override
    public boolean editable(int row, int column) {
        return row < rowCount() ? column == PACKS : column <= PACKS;
    }

    @Override
    public boolean growable() {
        return !itemsToAdd().isEmpty();
    }

    @Override
    public Collection<String> suggestions(int row, int column) {
        return column == ITEM ? itemsToAdd() : List.of();
    }

    @Override
    public void write(List<Entry> entries) {
        List<Order.Line> lines = new ArrayList<>(order().lines());
        try {
            for (Entry entry : entries) {
                if (entry.column() == ITEM) {
                    added(entry.text(), lines).ifPresent(lines::add);
                } else if (entry.row() < lines.size()) {
                    lines.set(entry.row(), withPacks(lines.get(entry.row()), entry.text()));
                }
            }
        } catch (InputException e) {
            workspace.status().set(String.valueOf(e.getMessage()));
            return;
        }
        change.accept(lines);
    }

    @Override
    public void delete(Set<Integer> rows) {
        write(IntStream.range(0, rowCount())
                .filter(rows::contains)
                .mapToObj(row -> new Entry(row, PACKS, "0"))
                .toList());
    }

    /** Those that the supplier sells, and the order does not have yet. */
    List<String> itemsToAdd() {
        Set<String> present = order().lines().stream().map(Order.Line::item).collect(Collectors.toSet());
        return terms().map(terms -> terms.itemsOf(order().supplier())).orElse(Set.of()).stream()
                .filter(item -> !present.contains(item))
                .toList();
    }

    private Optional<Order.Line> added(String typed, List<Order.Line> lines) {
        if (typed.isBlank() || terms().isEmpty()) {
            return Optional.empty();
        }
        String item =
                Spelling.asKnown(terms().get().itemsOf(order().supplier())).apply(typed.strip());
        if (lines.stream().anyMatch(line -> line.item().equals(item))) {
            throw new InputException(Texts.get("book.hasItem", Texts.excerpt(item)));
        }
        return Optional.of(terms().get()
                .smallestLine(item, order().supplier())
                .orElseThrow(() ->
                        new InputException(Texts.get("book.unknownItem", Texts.excerpt(typed), order().supplier()))));
    }

    private static Order.Line withPacks(Order.Line line, String typed) {
        double packs = Typing.number(typed.isBlank() ? "0" : typed)
                .filter(value -> value >= 0 && value <= MOST_PACKS && value == Math.rint(value))
                .orElseThrow(() -> new InputException(Texts.get("book.badPacks", Texts.excerpt(typed))));
        return line.withQuantity(packs * Math.rint(line.packSize() * 1000) / 1000);
    }

    private Order order() {
        return quote.getValue().order();
    }

    private Optional<Terms> terms() {
        return workspace.scheduling().terms();
    }
}
