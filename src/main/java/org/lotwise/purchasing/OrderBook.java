package org.lotwise.purchasing;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lotwise.model.InputException;
import org.lotwise.model.Order;
import org.lotwise.model.Order.Status;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** The steps in an order's life. Only the buyer takes them: nothing that plans ever changes an order in the book. */
public final class OrderBook {
    /** A draft after a step, and the order as it now stands in it. */
    public record Booked(Draft draft, Order order) {}

    private OrderBook() {}

    /** Such as PO-20270104-7. */
    public static String number(LocalDate date, String suffix) {
        return "PO-" + date.format(DateTimeFormatter.BASIC_ISO_DATE) + "-" + suffix;
    }

    /** The day in such a number. */
    static Optional<LocalDate> dateIn(String number) {
        return Optional.of(number)
                .filter(its -> its.matches("PO-\\d{8}-\\d+"))
                .flatMap(its -> WrittenDate.parse(
                        its.substring(3, 7) + "-" + its.substring(7, 9) + "-" + its.substring(9, 11)));
    }

    /** Puts a changed order in the place of the old one. A suggestion, which the book does not have, is added. */
    public static Booked kept(Draft draft, Order old, Order changed) {
        return new Booked(OrderRows.replaced(draft, old, List.of(changed)), changed);
    }

    public static Draft discarded(Draft draft, Order unsent) {
        return OrderRows.replaced(draft, unsent, List.of());
    }

    /**
     * Numbers an order, freezes it at today's terms, and counts it as on its way.
     *
     * @throws InputException if it cannot be sent as it is
     */
    public static Booked placed(Draft draft, Order unsent, Terms terms) {
        Quote quote = terms.quote(unsent);
        if (!quote.obstacles().isEmpty()) {
            throw new InputException(quote.obstacles());
        }
        Set<String> taken = draft.names(Field.ORDER_NUMBER);
        taken.addAll(draft.names(Field.OPEN_NUMBER));
        long count = (long) Count.orZero(draft.settings(), Field.ORDERS_NUMBERED);
        String number;
        do {
            number = number(terms.today(), Long.toString(++count));
        } while (taken.contains(number));
        return kept(
                dated(draft, terms).withSetting(Field.ORDERS_NUMBERED, Long.toString(count)),
                unsent,
                quote.frozen(number, terms.today()));
    }

    /** Books an order that has gone out already, by telephone or before the book was kept. Its date may be past. */
    public static Booked sentAlready(Draft draft, Order unsent, Terms terms) {
        Quote quote = terms.quote(unsent);
        if (quote.order().lines().stream().noneMatch(line -> line.quantity() > 0)) {
            throw new InputException(Texts.get("book.noLines"));
        }
        return kept(
                dated(draft, terms),
                unsent,
                quote.frozen(unsent.number(), dateIn(unsent.number()).orElse(null)));
    }

    /** A draft that had a number, and was not sent after all. The number is not given out again. */
    public static Booked neverSent(Draft draft, Order issued) {
        return kept(
                draft,
                issued,
                new Order("", issued.supplier(), Status.DRAFT, issued.due(), issued.lines()).withNote(issued.note()));
    }

    /** The buyer's change to a placed order, which prints as its next revision. */
    public static Booked amended(Draft draft, Order placed, Order changed, Terms terms) {
        Quote quote = terms.quoteAmendment(placed, changed);
        if (!quote.obstacles().isEmpty()) {
            throw new InputException(quote.obstacles());
        }
        return changed.equals(placed)
                ? new Booked(draft, placed)
                : kept(draft, placed, settled(quote.revision(placed, terms.today())));
    }

    /** The supplier's word on when it will come. The purchase order keeps the date that was asked for. */
    public static Booked redated(Draft draft, Order placed, LocalDate due) {
        return kept(draft, placed, placed.withDue(due));
    }

    /** Nothing more of it will come. What came before stays in stock. */
    public static Booked cancelled(Draft draft, Order placed) {
        return kept(
                draft,
                placed,
                settled(placed.withLines(
                        placed.lines().stream().map(OrderBook::closed).toList())));
    }

    public static Booked received(Draft draft, Order placed, Receipt receipt) {
        List<Order.Line> lines = new ArrayList<>();
        Map<String, Double> gained = new HashMap<>();
        for (int i = 0; i < placed.lines().size(); i++) {
            Order.Line line = placed.lines().get(i);
            double units = receipt.units().get(i);
            Order.Line after = line.settled(Units.tidy(line.received() + units), line.cancelled());
            lines.add(receipt.restDue().isPresent() ? after : closed(after));
            gained.merge(line.item(), units, Double::sum);
        }
        Order order = placed.withLines(lines);
        if (gained.values().stream().anyMatch(units -> units > 0)) {
            order = order.withArrived(receipt.arrived());
        }
        if (order.outstanding().findAny().isPresent()) {
            order = order.withDue(receipt.restDue().orElseThrow());
        }
        return kept(
                StockBook.received(draft, gained, receipt.arrived(), receipt.inLaterCounts()), placed, settled(order));
    }

    private static Order.Line closed(Order.Line line) {
        return line.settled(line.received(), Units.tidy(line.cancelled() + line.outstanding()));
    }

    /** An order is over when nothing is outstanding. */
    private static Order settled(Order placed) {
        return placed.outstanding().findAny().isPresent()
                ? placed
                : placed.withStatus(
                        placed.lines().stream().anyMatch(line -> line.received() > 0)
                                ? Status.RECEIVED
                                : Status.CANCELLED);
    }

    /** A stock without a date would never age, while the order's goods were added to it. */
    private static Draft dated(Draft draft, Terms terms) {
        return StockBook.date(draft).isPresent() ? draft : StockBook.rolledForward(draft, terms.today());
    }
}
