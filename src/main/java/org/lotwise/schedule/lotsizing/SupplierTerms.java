package org.lotwise.schedule.lotsizing;

import org.lotwise.cost.Tolerance;
import org.lotwise.model.Supplier;

/**
 * What a supplier asks of a visit, which is one delivery. The values are as low as the tolerance makes them.
 *
 * @param freeFrom infinite if a delivery is never free, or has no fee anyway; never below the minimum
 */
public record SupplierTerms(double fee, double minimum, double freeFrom) {
    static SupplierTerms of(Supplier supplier) {
        Double free = supplier.freeDeliveryFrom();
        double minimum = supplier.minimumOrderValue() * (1 - Tolerance.RELATIVE);
        double freeFrom = free == null ? Double.POSITIVE_INFINITY : free * (1 - Tolerance.RELATIVE);
        return freeFrom <= minimum || supplier.deliveryFee() == 0
                ? new SupplierTerms(0, minimum, Double.POSITIVE_INFINITY)
                : new SupplierTerms(supplier.deliveryFee(), minimum, freeFrom);
    }

    /** Whether a visit ties the items on it together. */
    public boolean any() {
        return fee > 0 || minimum > 0;
    }

    public boolean canBeFree() {
        return freeFrom < Double.POSITIVE_INFINITY;
    }

    public double feeAt(double goods) {
        return goods >= freeFrom ? 0 : fee;
    }

    double highestThreshold() {
        return canBeFree() ? freeFrom : minimum;
    }
}
