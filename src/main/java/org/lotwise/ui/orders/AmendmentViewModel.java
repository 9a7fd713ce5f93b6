package org.lotwise.ui.orders;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Row;
import org.lotwise.purchasing.OrderBook;
import org.lotwise.purchasing.Quote;
import org.lotwise.purchasing.Terms;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** A change to a placed order. Nothing is booked until it is confirmed, and then as one revision. */
final class AmendmentViewModel {
    final ObjectProperty<LocalDate> due;
    final StringProperty note;
    final ReadOnlyObjectProperty<Quote> quote;
    final GridViewModel grid;

    private final Workspace workspace;
    private final Order placed;
    private final Terms terms;
    private final ObjectProperty<List<Order.Line>> lines;

    AmendmentViewModel(Workspace workspace, Order placed, Terms terms) {
        this.workspace = workspace;
        this.placed = placed;
        this.terms = terms;
        due = new SimpleObjectProperty<>(placed.due());
        note = new SimpleStringProperty(placed.note());
        lines = new SimpleObjectProperty<>(placed.lines());
        quote = Watch.derive(() -> terms.quoteAmendment(placed, changed()), due, note, lines);
        grid = new GridViewModel(
                workspace, new OrderLines(workspace, quote, Column.text("book.change"), this::change, lines::set));
        grid.select(0, OrderLines.PACKS);
    }

    /** The order as it now stands; empty if something is in the way, which the quote says. */
    Optional<Order> book() {
        workspace.document().commitPending();
        if (!quote.get().obstacles().isEmpty()) {
            return Optional.empty();
        }
        OrderBook.Booked booked = OrderBook.amended(workspace.document().draft(), placed, changed(), terms);
        workspace.document().edit(booked.draft(), null);
        return Optional.of(booked.order());
    }

    /** A line that is set back to what it was has its old price again. */
    private Order changed() {
        return placed.withLines(lines.get().stream()
                        .map(line -> before(line)
                                .filter(old -> old.quantity() == line.quantity())
                                .orElse(line))
                        .toList())
                .withNote(Row.tidy(note.get()))
                .withDue(due.get());
    }

    private String change(Order.Line line) {
        String came = line.received() > 0 ? Texts.get("book.hasCome", line.received()) : "";
        String was = placed.lines().contains(line)
                ? ""
                : before(line)
                        .map(old -> old.unitPrice() == null || old.unitPrice().equals(line.unitPrice())
                                ? Texts.get("book.was", old.quantity())
                                : Texts.get(
                                        "book.wasAt", old.quantity(), Numbers.price(old.unitPrice() * old.packSize())))
                        .orElse(Texts.get("book.added"));
        return Stream.of(was, came).filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }

    private Optional<Order.Line> before(Order.Line line) {
        return placed.lines().contains(line)
                ? Optional.of(line)
                : placed.lines().stream()
                        .filter(old -> old.item().equals(line.item()))
                        .findFirst();
    }
}
