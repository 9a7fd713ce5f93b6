package org.lotwise.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;

/**
 * An order in the book. Its supplier and its items follow a change of name and may outlive a deletion; what was
 * printed stays as it was sent.
 *
 * @param number "" until it is placed, and for goods that were ordered outside Lotwise
 * @param supplier may be empty for such goods
 * @param ordered the day on which it was sent; null if it was not, or if that is not known
 * @param due the day on which what is outstanding is expected
 * @param dueGuessed whether Lotwise took that day from the lead time
 * @param arrived the day of the latest receipt; null if there was none
 * @param revision how often the buyer has amended it since it was placed
 * @param note to the supplier; may be empty
 */
@Internal
public record Order(
        String number,
        String supplier,
        Status status,
        @Nullable LocalDate ordered,
        LocalDate due,
        boolean dueGuessed,
        @Nullable LocalDate arrived,
        int revision,
        String note,
        AsSent asSent,
        List<Line> lines) {
    /** Where an order stands. */
    public enum Status {
        /** The buyer's own, and not sent yet. */
        DRAFT,
        PLACED,
        /** Something came, and nothing more will. */
        RECEIVED,
        CANCELLED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The rest of the purchase order, as it was when the order was placed.
     *
     * @param supplierName "" if Lotwise did not place the order, and so kept none of this
     * @param requested the delivery date on the document
     * @param revised the date of the latest amendment; null if there was none
     */
    public record AsSent(
            String supplierName,
            String supplierAddress,
            String account,
            String buyerName,
            String buyerAddress,
            String currency,
            @Nullable LocalDate requested,
            @Nullable LocalDate revised,
            double deliveryFee,
            @Nullable Double taxRate) {
        public static final AsSent NOT_KEPT = new AsSent("", "", "", "", "", "", null, null, 0, null);

        public boolean isKept() {
            return !supplierName.isEmpty();
        }
    }

    /**
     * One item of an order. All quantities are in units.
     *
     * @param unitPrice the average price of a unit, after discounts; null if it is not known
     * @param cancelled what will not come
     * @param description the item's name as it was printed; "" if none was kept
     * @param articleCode as it was printed
     */
    public record Line(
            String item,
            double quantity,
            double packSize,
            @Nullable Double unitPrice,
            double received,
            double cancelled,
            String description,
            String articleCode) {
        public Line {
            Require.notNegative("A line's quantity", quantity);
            Require.notNegative("The quantity received", received);
            Require.notNegative("The quantity cancelled", cancelled);
            Require.that(Offer.isPackSize(packSize), "A pack size", "above 0, with up to three decimals", packSize);
        }

        public Line(String item, double quantity, double packSize, @Nullable Double unitPrice) {
            this(item, quantity, packSize, unitPrice, 0, 0, "", "");
        }

        /** In decimal arithmetic, so that 0.3 less 0.1 and 0.2 leaves nothing. */
        public double outstanding() {
            return Math.max(
                    0,
                    BigDecimal.valueOf(quantity)
                            .subtract(BigDecimal.valueOf(received))
                            .subtract(BigDecimal.valueOf(cancelled))
                            .doubleValue());
        }

        public Line withQuantity(double units) {
            return new Line(item, units, packSize, unitPrice, received, cancelled, description, articleCode);
        }

        public Line settled(double receivedInAll, double cancelledInAll) {
            return new Line(
                    item, quantity, packSize, unitPrice, receivedInAll, cancelledInAll, description, articleCode);
        }
    }

    public Order {
        lines = List.copyOf(lines);
    }

    /** An order of which only the essentials are known. */
    public Order(String number, String supplier, Status status, LocalDate due, List<Line> lines) {
        this(number, supplier, status, null, due, false, null, 0, "", AsSent.NOT_KEPT, lines);
    }

    /** What is still to come: nothing, unless the order is placed. */
    public Stream<OpenOrder> outstanding() {
        return lines.stream()
                .filter(line -> status == Status.PLACED && line.outstanding() > 0)
                .map(line -> new OpenOrder(line.item(), line.outstanding(), due, supplier, number));
    }

    public Order withStatus(Status other) {
        return new Order(number, supplier, other, ordered, due, dueGuessed, arrived, revision, note, asSent, lines);
    }

    /** With a date that is no guess. */
    public Order withDue(LocalDate other) {
        return new Order(number, supplier, status, ordered, other, false, arrived, revision, note, asSent, lines);
    }

    public Order withArrived(LocalDate other) {
        return new Order(number, supplier, status, ordered, due, dueGuessed, other, revision, note, asSent, lines);
    }

    public Order withNote(String other) {
        return new Order(number, supplier, status, ordered, due, dueGuessed, arrived, revision, other, asSent, lines);
    }

    public Order withLines(List<Line> other) {
        return new Order(number, supplier, status, ordered, due, dueGuessed, arrived, revision, note, asSent, other);
    }
}
