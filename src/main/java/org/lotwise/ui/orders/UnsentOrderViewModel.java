package org.lotwise.ui.orders;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.InputException;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.purchasing.OrderBook;
import org.lotwise.purchasing.PurchaseOrder;
import org.lotwise.purchasing.Quote;
import org.lotwise.purchasing.Terms;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Scheduling;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Watch;

/** An order that has not been sent. It is a suggestion until the buyer changes it, and from then on the buyer's draft. */
final class UnsentOrderViewModel {
    final ObjectProperty<WeekOrder> shown;
    final ObjectProperty<Quote> quote;
    final ObjectProperty<LocalDate> due;
    final OrderLines lines;
    final GridViewModel grid;

    private final Workspace workspace;
    private final Document document;
    private final Scheduling scheduling;
    private Terms terms;

    /** The reasons of a suggestion's lines stay with those that the buyer leaves alone. */
    private Map<Order.Line, String> reasons = Map.of();

    UnsentOrderViewModel(Workspace workspace, WeekOrder first, Terms firstTerms) {
        this.workspace = workspace;
        document = workspace.document();
        scheduling = workspace.scheduling();
        terms = firstTerms;
        shown = new SimpleObjectProperty<>(first);
        quote = new SimpleObjectProperty<>(terms.quote(first.order()));
        due = new SimpleObjectProperty<>(first.order().due());
        lines = new OrderLines(
                workspace,
                quote,
                Column.text("column.why"),
                this::reason,
                changed -> change(quote.get().order().withLines(changed)));
        grid = new GridViewModel(workspace, lines);
        show(first, firstTerms);
        Watch.changes(() -> change(quote.get().order().withDue(due.get())), due);
    }

    /** Follows a new plan, an edit or a new day. */
    void show(WeekOrder order, Terms newTerms) {
        terms = newTerms;
        if (order.stage() == WeekOrder.Stage.SUGGESTED) {
            reasons = order.reasons();
        }
        quote.set(terms.quote(order.order()));
        shown.set(order);
        due.set(order.order().due());
        grid.refresh();
    }

    Order order() {
        return shown.get().order();
    }

    String when() {
        return shown.get().stage() == WeekOrder.Stage.ISSUED
                ? ""
                : shown.get().sendBy().equals(terms.today())
                        ? Texts.get("book.sendToday")
                        : Texts.get(
                                "book.sendBy",
                                WrittenDate.withWeekday(shown.get().sendBy()));
    }

    String total() {
        return OrderWords.net(preview());
    }

    /** An order without lines needs no telling that it has none. */
    List<String> obstacles() {
        return order().lines().isEmpty() || shown.get().stage() == WeekOrder.Stage.ISSUED
                ? List.of()
                : quote.get().obstacles();
    }

    List<String> cautions() {
        List<String> cautions = OrderWords.cautions(quote.get());
        Double capacity = terms.instance().capacity();
        double volume = terms.volume(order());
        if (capacity != null && !Tolerance.within(volume, capacity)) {
            cautions.add(Texts.get("book.overCapacity", Math.ceil(volume), capacity));
        }
        double later = terms.quoteOn(order(), shown.get().sendBy()).goods()
                - quote.get().goods();
        if (later <= -Numbers.HALF_A_CENT) {
            cautions.add(Texts.get(
                    "book.cheaperLater",
                    WrittenDate.withWeekday(shown.get().sendBy()),
                    Money.of(-later, terms.instance().currency())));
        }
        List<String> late = terms.instance().openOrders().stream()
                .filter(open -> open.date().isBefore(terms.today()))
                .map(OpenOrder::item)
                .filter(item ->
                        order().lines().stream().anyMatch(line -> line.item().equals(item) && line.quantity() > 0))
                .distinct()
                .toList();
        if (!late.isEmpty()) {
            cautions.add(Texts.get("book.alsoLate", String.join("; ", late.subList(0, Math.min(late.size(), 3)))));
        }
        return cautions;
    }

    boolean canArrive(LocalDate day) {
        return terms.canArrive(order(), day);
    }

    /** The day to move to, if its own is out of reach. */
    Optional<LocalDate> possibleDay() {
        return obstacles().isEmpty() || canArrive(order().due())
                ? Optional.empty()
                : terms.firstArrival(order(), order().due());
    }

    /** A suggestion that is being made again may be about to change. */
    boolean canBePlaced() {
        return quote.get().obstacles().isEmpty()
                && !(shown.get().stage() == WeekOrder.Stage.SUGGESTED
                        && scheduling.outOfDate().get());
    }

    boolean needsBuyerName() {
        return document.draft().settings().get(Field.BUYER_NAME).isEmpty();
    }

    PurchaseOrder preview() {
        return quote.get().preview(terms.today());
    }

    /** Takes what the plan would order on top of this draft into it. */
    void addTopUp() {
        Map<String, Order.Line> merged = new LinkedHashMap<>();
        Stream.concat(quote.get().order().lines().stream(), shown.get().topUp().stream())
                .forEach(line -> merged.merge(
                        line.item(), line, (own, more) -> own.withQuantity(own.quantity() + more.quantity())));
        change(quote.get().order().withLines(List.copyOf(merged.values())));
    }

    void setNote(String note) {
        change(quote.get().order().withNote(Row.tidy(note)));
    }

    /** Books exactly what is on show, or nothing. */
    void place() {
        document.commitPending();
        Order seen = quote.get().order();
        if (scheduling.noticeDay()) {
            workspace.status().set(Texts.get("book.newDay"));
            return;
        }
        withTerms((draft, now) -> {
            if (canBePlaced() && now.quote(order()).order().equals(seen)) {
                OrderBook.Booked placed = OrderBook.placed(draft, order(), now);
                scheduling.follow(placed.draft());
                workspace.status().set(Texts.get("book.placed", placed.order().number()));
            }
        });
    }

    void markSentAlready() {
        withTerms((draft, now) -> {
            scheduling.follow(OrderBook.sentAlready(draft, order(), now).draft());
            workspace.status().set(Texts.get("book.sentAlready"));
        });
    }

    void markNeverSent() {
        document.edit(OrderBook.neverSent(document.draft(), order()).draft(), null);
    }

    /** What is still needed comes back as a suggestion. */
    void discard() {
        document.commitPending();
        document.edit(OrderBook.discarded(document.draft(), order()), null);
    }

    private void change(Order changed) {
        if (!changed.equals(quote.get().order())) {
            Order priced = terms.quote(changed).order();
            document.edit(
                    scheduling.remembered(
                            OrderBook.kept(document.draft(), order(), priced).draft()),
                    null);
        }
    }

    private void withTerms(BiConsumer<Draft, Terms> step) {
        document.whenReviewed(reviewed -> scheduling.terms().ifPresent(now -> {
            try {
                step.accept(reviewed.draft(), now);
            } catch (InputException e) {
                workspace.status().set(String.valueOf(e.getMessage()));
            }
        }));
    }

    private String reason(Order.Line line) {
        if (line.quantity() == 0) {
            return Texts.get("book.leftOut");
        }
        String reason = reasons.getOrDefault(new Order.Line(line.item(), line.quantity(), line.packSize(), null), "");
        return reason.isEmpty()
                ? terms.item(line.item())
                        .map(item -> OrderWords.cover(line.quantity(), item, order().due()))
                        .orElse("")
                : reason;
    }
}
