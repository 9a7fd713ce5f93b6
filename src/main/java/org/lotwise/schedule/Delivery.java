package org.lotwise.schedule;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Supplier;

/** All that one supplier brings on one day. */
public record Delivery(LocalDate date, Supplier supplier, List<PricedOrderLine> lines) {
    public Delivery {
        lines = List.copyOf(lines);
    }

    /** The day by which all its lines must be ordered. */
    public LocalDate orderDate() {
        return lines.stream()
                .map(PricedOrderLine::orderDate)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    public double goods() {
        return lines.stream().mapToDouble(PricedOrderLine::amount).sum();
    }

    public double volume() {
        return lines.stream().mapToDouble(PricedOrderLine::volume).sum();
    }

    public double fee() {
        Double free = supplier.freeDeliveryFrom();
        return free != null && Tolerance.reaches(goods(), free) ? 0 : supplier.deliveryFee();
    }
}
