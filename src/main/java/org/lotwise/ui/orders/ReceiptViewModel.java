package org.lotwise.ui.orders;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.purchasing.OrderBook;
import org.lotwise.purchasing.Receipt;
import org.lotwise.purchasing.StockBook;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.ui.grid.GridSource;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.task.Watch;

/** The form for a delivery, filled in with all that is outstanding. Its two questions have no default. */
final class ReceiptViewModel implements GridSource {
    static final int CAME = 2;

    enum Answer {
        OPEN,
        YES,
        NO
    }

    final ObjectProperty<LocalDate> arrived;
    final ObjectProperty<Answer> restComes = new SimpleObjectProperty<>(Answer.OPEN);
    final ObjectProperty<LocalDate> restDue;
    final ObjectProperty<Answer> counted = new SimpleObjectProperty<>(Answer.OPEN);
    final StringProperty fault = new SimpleStringProperty("");
    final ReadOnlyObjectProperty<Boolean> isShort;

    /** The question whether a count has included the goods; "" if none was taken since they came. */
    final ReadOnlyObjectProperty<String> countQuestion;

    final GridViewModel grid;

    private final Workspace workspace;
    private final Order order;
    private final LocalDate today;

    /** The positions of the lines that are outstanding. */
    private final List<Integer> open;

    private final ObjectProperty<List<Double>> units;

    /** A figure that was not taken holds up the booking once, so that the one before it is not booked unseen. */
    private boolean figureRefused;

    ReceiptViewModel(Workspace workspace, Order order) {
        this.workspace = workspace;
        this.order = order;
        today = workspace.scheduling().today();
        open = IntStream.range(0, order.lines().size())
                .filter(i -> order.lines().get(i).outstanding() > 0)
                .boxed()
                .toList();
        units = new SimpleObjectProperty<>(
                order.lines().stream().map(Order.Line::outstanding).toList());
        arrived = new SimpleObjectProperty<>(Collections.min(List.of(order.due(), today)));
        restDue = new SimpleObjectProperty<>(workspace
                .scheduling()
                .terms()
                .flatMap(terms -> terms.firstArrival(order, today.plusDays(1)))
                .orElse(today.plusWeeks(1)));
        isShort = Watch.derive(
                () -> open.stream()
                        .anyMatch(i -> units.get().get(i) < order.lines().get(i).outstanding()),
                units);
        countQuestion = Watch.derive(
                () -> StockBook.countSince(workspace.document().draft(), itemsThatCame(), arrived.get())
                        .map(day -> Texts.get("receipt.counted", OrderWords.day(day, today)))
                        .orElse(""),
                units,
                arrived);
        Watch.changes(() -> fault.set(""), units, arrived, restComes, restDue, counted);
        grid = new GridViewModel(workspace, this);
        grid.select(0, CAME);
    }

    /** Books the delivery as one step, or says what is still to be answered. */
    boolean book() {
        Document document = workspace.document();
        document.commitPending();
        if (figureRefused) {
            figureRefused = false;
            return false;
        }
        fault.set(whatIsOpen());
        if (!fault.get().isEmpty()) {
            return false;
        }
        Receipt receipt = new Receipt(
                arrived.get(),
                units.get(),
                Optional.of(restDue.get()).filter(day -> isShort.get() && restComes.get() == Answer.YES),
                counted.get() == Answer.YES);
        OrderBook.Booked booked = OrderBook.received(document.draft(), order, receipt);
        document.edit(booked.draft(), null);
        workspace
                .status()
                .set(
                        booked.order().status() == Order.Status.PLACED
                                ? Texts.get(
                                        "receipt.partly",
                                        WrittenDate.withWeekday(booked.order().due()))
                                : Texts.get("receipt.done"));
        return true;
    }

    @Override
    public List<Column> columns() {
        return List.of(
                Column.text("column.item"),
                Column.number("receipt.outstanding"),
                Column.number("receipt.came"),
                Column.text("receipt.difference"));
    }

    @Override
    public int rowCount() {
        return open.size();
    }

    @Override
    public Value value(int row, int column) {
        Order.Line line = order.lines().get(open.get(row));
        double came = units.get().get(open.get(row));
        double more = Row.parse(Typing.cell(came - line.outstanding()));
        return switch (column) {
            case 0 -> Value.of(line.item());
            case 1 ->
                new Value(
                        line.packSize() == 1
                                ? Numbers.plain(line.outstanding())
                                : Texts.get(
                                        "receipt.inPacks",
                                        line.outstanding(),
                                        line.outstanding() / line.packSize(),
                                        line.packSize()),
                        line.outstanding(),
                        false);
            case CAME -> Value.plain(came).markedIf(more != 0);
            default ->
                Value.of(more == 0 ? "" : Texts.get(more < 0 ? "receipt.short" : "receipt.over", Math.abs(more)));
        };
    }

    @Override
    public boolean editable(int row, int column) {
        return column == CAME;
    }

    @Override
    public void write(List<Entry> entries) {
        List<Double> changed = new ArrayList<>(units.get());
        for (Entry entry : entries) {
            double came = entry.text().isBlank()
                    ? 0
                    : Row.parse(Typing.toCell(Field.LINE_RECEIVED, entry.text(), Numbers.usesDecimalComma()));
            if (!(came >= 0 && came <= Row.LARGEST)) {
                figureRefused = true;
                fault.set(Texts.get("receipt.badUnits", Texts.excerpt(entry.text())));
                return;
            }
            changed.set(open.get(entry.row()), came);
        }
        figureRefused = false;
        units.set(changed);
    }

    private String whatIsOpen() {
        LocalDate ordered = order.ordered();
        if (arrived.get().isAfter(today) || (ordered != null && arrived.get().isBefore(ordered))) {
            return Texts.get("receipt.badDay", WrittenDate.withWeekday(arrived.get()));
        }
        if (isShort.get() && restComes.get() == Answer.OPEN) {
            return Texts.get("receipt.sayRest");
        }
        if (isShort.get() && restComes.get() == Answer.YES && restDue.get().isBefore(today)) {
            return Texts.get("book.datePast", WrittenDate.withWeekday(restDue.get()));
        }
        return !countQuestion.get().isEmpty() && counted.get() == Answer.OPEN ? Texts.get("receipt.sayCounted") : "";
    }

    private Set<String> itemsThatCame() {
        return open.stream()
                .filter(i -> units.get().get(i) > 0)
                .map(i -> order.lines().get(i).item())
                .collect(Collectors.toSet());
    }
}
