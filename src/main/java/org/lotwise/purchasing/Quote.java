package org.lotwise.purchasing;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Instance;
import org.lotwise.model.Order;
import org.lotwise.model.Supplier;

/**
 * An order with what it would come to.
 *
 * @param order with the packs, prices and article codes filled in
 * @param supplier empty if it has been deleted
 * @param obstacles what keeps it from being sent, each with its fix
 * @param cautions what the supplier may object to, though the buyer may still send it
 */
public record Quote(
        Order order, Instance instance, Optional<Supplier> supplier, List<String> obstacles, List<String> cautions) {
    public Quote {
        obstacles = List.copyOf(obstacles);
        cautions = List.copyOf(cautions);
    }

    public double goods() {
        return order.lines().stream()
                .mapToDouble(line -> line.quantity() * Objects.requireNonNullElse(line.unitPrice(), 0.0))
                .sum();
    }

    public double fee() {
        return goods() == 0 || (freeFrom().isPresent() && missingForFreeDelivery() == 0)
                ? 0
                : supplier.map(Supplier::deliveryFee).orElse(0.0);
    }

    /** The value of goods that would do away with the fee; 0 if it is gone, or never goes. */
    public double missingForFreeDelivery() {
        return freeFrom().map(this::missing).orElse(0.0);
    }

    public double missingForMinimum() {
        return supplier.map(its -> missing(its.minimumOrderValue())).orElse(0.0);
    }

    /** As it would be sent, without a number. */
    public PurchaseOrder preview(LocalDate today) {
        return PurchaseOrder.of(frozen("", today).withStatus(Order.Status.DRAFT), instance);
    }

    /** Placed, with all that its purchase order prints, and without the lines that were set to 0. */
    public Order frozen(String number, @Nullable LocalDate sent) {
        return new Order(
                number,
                order.supplier(),
                Order.Status.PLACED,
                sent,
                order.due(),
                false,
                null,
                0,
                order.note(),
                PurchaseOrder.asOfNow(order, instance, fee()),
                order.lines().stream().filter(line -> line.quantity() > 0).toList());
    }

    /** A line that was set to 0 stays, so that the supplier sees that it is withdrawn. */
    Order revision(Order placed, LocalDate today) {
        Order.AsSent was = placed.asSent().isKept() ? placed.asSent() : PurchaseOrder.asOfNow(placed, instance, 0);
        boolean sameLines = order.lines().equals(placed.lines());
        boolean sameDate = order.due().equals(placed.due());
        return new Order(
                placed.number(),
                placed.supplier(),
                placed.status(),
                placed.ordered(),
                order.due(),
                placed.dueGuessed() && sameDate,
                placed.arrived(),
                placed.revision() + 1,
                order.note(),
                new Order.AsSent(
                        was.supplierName(),
                        was.supplierAddress(),
                        was.account(),
                        was.buyerName(),
                        was.buyerAddress(),
                        was.currency(),
                        order.due(),
                        today,
                        sameLines || supplier.isEmpty() ? was.deliveryFee() : fee(),
                        was.taxRate()),
                order.lines().stream()
                        .filter(line -> line.quantity() > 0
                                || placed.lines().stream()
                                        .anyMatch(old -> old.item().equals(line.item())))
                        .toList());
    }

    private Optional<Double> freeFrom() {
        return supplier.filter(its -> its.deliveryFee() > 0).map(Supplier::freeDeliveryFrom);
    }

    private double missing(double threshold) {
        return Tolerance.reaches(goods(), threshold) ? 0 : threshold - goods();
    }
}
