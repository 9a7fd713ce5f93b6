package org.lotwise.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lotwise.api.Internal;

/**
 * One supplier's terms for one item.
 *
 * @param minorCost the cost of each order line
 * @param prices given in any order and kept by rising quantity; the first is the minimum order
 * @param packSize the units in a pack, with up to three decimals; dated orders are in whole packs
 * @param articleCode the supplier's own code for the item; may be empty
 */
public record Offer(
        String item,
        String supplier,
        UncertainCost minorCost,
        List<PriceBreak> prices,
        Discount discount,
        double leadTimeDays,
        double packSize,
        String articleCode) {
    public Offer {
        Require.that(!prices.isEmpty(), "An offer's prices", "one or more", "none");
        Require.distinct("The break at", prices, PriceBreak::from);
        Require.notNegative("Lead time", leadTimeDays);
        List<PriceBreak> rising = new ArrayList<>(prices);
        rising.sort(Comparator.comparingDouble(PriceBreak::from));
        prices = List.copyOf(rising);
        Require.that(isPackSize(packSize), "A pack size", "above 0, with up to three decimals", packSize);
    }

    /** An offer of single units. */
    public Offer(
            String item,
            String supplier,
            UncertainCost minorCost,
            List<PriceBreak> prices,
            Discount discount,
            double leadTimeDays) {
        this(item, supplier, minorCost, prices, discount, leadTimeDays, 1, "");
    }

    @Internal
    public static boolean isPackSize(double units) {
        return units >= 0.001 && Math.abs(units * 1000 - Math.rint(units * 1000)) <= 1e-11 * units;
    }

    /** An offer of the paper's model. */
    public static Offer of(String item, String supplier, double minorCost, PriceBreak... prices) {
        return new Offer(item, supplier, UncertainCost.of(minorCost), List.of(prices), Discount.ALL_UNITS, 0);
    }

    public double minimumOrder() {
        return prices.get(0).from();
    }

    /** A builder of changed copies. It carries over every component, also those that later releases add. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Makes a changed copy. Each method sets the component of its name. */
    public static final class Builder {
        private String item;
        private String supplier;
        private UncertainCost minorCost;
        private List<PriceBreak> prices;
        private Discount discount;
        private double leadTimeDays;
        private double packSize;
        private String articleCode;

        private Builder(Offer from) {
            item = from.item;
            supplier = from.supplier;
            minorCost = from.minorCost;
            prices = from.prices;
            discount = from.discount;
            leadTimeDays = from.leadTimeDays;
            packSize = from.packSize;
            articleCode = from.articleCode;
        }

        public Builder item(String value) {
            item = value;
            return this;
        }

        public Builder supplier(String value) {
            supplier = value;
            return this;
        }

        public Builder minorCost(UncertainCost value) {
            minorCost = value;
            return this;
        }

        public Builder prices(List<PriceBreak> value) {
            prices = value;
            return this;
        }

        public Builder discount(Discount value) {
            discount = value;
            return this;
        }

        public Builder leadTimeDays(double value) {
            leadTimeDays = value;
            return this;
        }

        public Builder packSize(double value) {
            packSize = value;
            return this;
        }

        public Builder articleCode(String value) {
            articleCode = value;
            return this;
        }

        public Offer build() {
            return new Offer(item, supplier, minorCost, prices, discount, leadTimeDays, packSize, articleCode);
        }
    }
}
