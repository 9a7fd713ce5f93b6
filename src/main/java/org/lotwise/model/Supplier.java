package org.lotwise.model;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;

/**
 * Someone to buy from.
 *
 * @param deliveryFee for each delivery
 * @param freeDeliveryFrom the value of goods from which a delivery has no fee; null for never
 * @param minimumOrderValue the least value of the goods in one delivery
 * @param excluded whether nothing may be bought from them
 * @param address for purchase orders, with semicolons between its lines; may be empty
 * @param leadTimeDays for its offers that give none; the offers of an instance have it filled in
 * @param account the buyer's account number with them; may be empty
 * @param email where orders go; may be empty
 */
public record Supplier(
        String name,
        double deliveryFee,
        @Nullable Double freeDeliveryFrom,
        double minimumOrderValue,
        Set<DayOfWeek> deliveryDays,
        boolean excluded,
        String address,
        @Internal double leadTimeDays,
        @Internal String account,
        @Internal String email) {
    @Internal
    public Supplier {
        Require.that(!name.isBlank(), "A supplier's name", "some text", "blank");
        Require.notNegative("A delivery fee", deliveryFee);
        Require.notNegative("The value for free delivery", freeDeliveryFrom == null ? 0 : freeDeliveryFrom);
        Require.notNegative("A minimum order value", minimumOrderValue);
        Require.notNegative("A supplier's lead time", leadTimeDays);
        deliveryDays = Require.weekdays(deliveryDays);
    }

    /** A supplier whose offers each have their own lead time. */
    public Supplier(
            String name,
            double deliveryFee,
            @Nullable Double freeDeliveryFrom,
            double minimumOrderValue,
            Set<DayOfWeek> deliveryDays,
            boolean excluded,
            String address) {
        this(name, deliveryFee, freeDeliveryFrom, minimumOrderValue, deliveryDays, excluded, address, 0, "", "");
    }

    /** A supplier who delivers any amount on any day, without a fee. */
    public Supplier(String name) {
        this(name, 0, null, 0, EnumSet.allOf(DayOfWeek.class), false, "");
    }

    /** A builder of changed copies. It carries over every component, also those that later releases add. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Makes a changed copy. Each method sets the component of its name. */
    public static final class Builder {
        private String name;
        private double deliveryFee;
        private @Nullable Double freeDeliveryFrom;
        private double minimumOrderValue;
        private Set<DayOfWeek> deliveryDays;
        private boolean excluded;
        private String address;
        private final double leadTimeDays;
        private final String account;
        private final String email;

        private Builder(Supplier from) {
            name = from.name;
            deliveryFee = from.deliveryFee;
            freeDeliveryFrom = from.freeDeliveryFrom;
            minimumOrderValue = from.minimumOrderValue;
            deliveryDays = from.deliveryDays;
            excluded = from.excluded;
            address = from.address;
            leadTimeDays = from.leadTimeDays;
            account = from.account;
            email = from.email;
        }

        public Builder name(String value) {
            name = value;
            return this;
        }

        public Builder deliveryFee(double value) {
            deliveryFee = value;
            return this;
        }

        public Builder freeDeliveryFrom(@Nullable Double value) {
            freeDeliveryFrom = value;
            return this;
        }

        public Builder minimumOrderValue(double value) {
            minimumOrderValue = value;
            return this;
        }

        public Builder deliveryDays(Set<DayOfWeek> value) {
            deliveryDays = value;
            return this;
        }

        public Builder excluded(boolean value) {
            excluded = value;
            return this;
        }

        public Builder address(String value) {
            address = value;
            return this;
        }

        public Supplier build() {
            return new Supplier(
                    name,
                    deliveryFee,
                    freeDeliveryFrom,
                    minimumOrderValue,
                    deliveryDays,
                    excluded,
                    address,
                    leadTimeDays,
                    account,
                    email);
        }
    }
}
