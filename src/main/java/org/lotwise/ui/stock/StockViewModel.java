package org.lotwise.ui.stock;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.orders.StockBook;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.Typing;

/** Rolls the stock forward, takes a count, and receives open orders. Each is one step of the undo history. */
final class StockViewModel {
    final StringProperty count = new SimpleStringProperty("");
    final StringProperty countFault = new SimpleStringProperty("");

    private final Workspace workspace;
    private final Document document;

    StockViewModel(Workspace workspace) {
        this.workspace = workspace;
        document = workspace.document();
    }

    /** The offer to roll an old count forward; "" if it is not old. */
    String offer() {
        LocalDate today = today();

        return StockBook.oldCount(document.draft(), today)
                .map(counted -> Texts.get(
                        "week.oldCount",
                        WrittenDate.withWeekday(counted),
                        ChronoUnit.DAYS.between(counted, today),
                        document.draft().rows(Table.OPEN_ORDERS).stream()
                                .flatMap(order -> WrittenDate.parse(order.get(Field.OPEN_DATE)).stream())
                                .filter(due -> !due.isBefore(counted) && due.isBefore(today))
                                .count()))
                .map(this::withTypedCounts)
                .orElse("");
    }

    private String withTypedCounts(String offer) {
        long typed = document.typedCounts().in(document.draft());
        return typed > 0 ? Texts.sentences(offer, Texts.get("week.typedCounts", typed)) : offer;
    }

    void rollForward() {
        whenRolled(rolled -> {
            document.edit(rolled, new Cell(Field.STOCK, 0));
            if (workspace.page().get() == Page.ORDERS) {
                workspace.solve();
            } else {
                workspace.reveal(new Cell(Field.STOCK, 0));
            }
            workspace.status().set(Texts.get("week.rolled"));
        });
    }

    /** The count is today's, so the items that it leaves out are rolled forward. */
    void takeCount() {
        if (count.get().isBlank()) {
            return;
        }
        whenRolled(rolled -> {
            try {
                Draft counted = StockBook.counted(
                        rolled,
                        count.get(),
                        today(),
                        Typing.usesDecimalComma(Arrays.stream(count.get().split("[\\s;]+", -1))));
                int closed = document.draft().rows(Table.OPEN_ORDERS).size()
                        - counted.rows(Table.OPEN_ORDERS).size();
                document.edit(counted, new Cell(Field.STOCK, 0));
                count.set("");
                countFault.set("");
                String taken = Texts.get(
                        "week.count.taken",
                        counted.rows(Table.ITEMS).stream()
                                .filter(item -> item.get(Field.STOCK_ESTIMATED).equals("true"))
                                .count());
                workspace
                        .status()
                        .set(closed > 0 ? Texts.sentences(taken, Texts.get("week.count.closed", closed)) : taken);
            } catch (InputException e) {
                countFault.set(String.valueOf(e.getMessage()).lines().limit(3).collect(Collectors.joining("\n")));
            }
        });
    }

    /** All lines with the same order number; without a number, the one line. */
    void receiveOrder(int position) {
        withOpenOrder(position, chosen -> {
            List<Row> open = document.draft().rows(Table.OPEN_ORDERS);
            String number = chosen.get(Field.OPEN_NUMBER);
            receive(IntStream.range(0, open.size())
                    .filter(at -> at == position
                            || (!number.isEmpty()
                                    && open.get(at).get(Field.OPEN_NUMBER).equals(number)))
                    .boxed()
                    .collect(Collectors.toMap(
                            Function.identity(), at -> open.get(at).number(Field.OPEN_QUANTITY))));
        });
    }

    /** An empty text stands for the whole line. */
    void receivePart(int position, String typed) {
        withOpenOrder(position, chosen -> {
            double units = typed.isBlank()
                    ? chosen.number(Field.OPEN_QUANTITY)
                    : Row.parse(Typing.toCell(Field.OPEN_QUANTITY, typed, Numbers.usesDecimalComma()));
            if (units > 0 && units <= Row.LARGEST) {
                receive(Map.of(position, units));
            } else {
                workspace.status().set(Texts.get("week.badUnits", Texts.excerpt(typed)));
            }
        });
    }

    private void receive(Map<Integer, Double> units) {
        document.edit(StockBook.received(document.draft(), units, today()), new Cell(Field.STOCK, 0));
        workspace.status().set(Texts.get("week.received", units.size()));
    }

    private void withOpenOrder(int position, Consumer<Row> action) {
        whenSound((draft, instance) -> {
            List<Row> open = draft.rows(Table.OPEN_ORDERS);
            if (position < open.size() && !open.get(position).isEmpty()) {
                action.accept(open.get(position));
            } else {
                workspace.status().set(Texts.get("week.nothingToReceive"));
            }
        });
    }

    private void whenRolled(Consumer<Draft> action) {
        document.commitPending();
        if (StockBook.oldCount(document.draft(), today()).isEmpty()) {
            action.accept(document.draft());
        } else {
            whenSound((draft, instance) -> action.accept(
                    document.typedCounts().keptIn(StockBook.rolledForward(draft, instance, today()), draft)));
        }
    }

    /** Sums on cells that are wrong would lose what was typed, so the problems are listed instead. */
    private void whenSound(BiConsumer<Draft, Instance> action) {
        document.whenReviewed(reviewed -> {
            workspace.problemsShown().set(reviewed.forOrders().isEmpty());
            reviewed.forOrders().ifPresent(instance -> action.accept(reviewed.draft(), instance));
        });
    }

    private LocalDate today() {
        return workspace.scheduling().today();
    }
}
