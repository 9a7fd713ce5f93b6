package org.lotwise.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.text.Texts;

/**
 * A complete joint replenishment problem.
 *
 * @param name may be empty
 * @param currency a label only; may be empty
 * @param majorCost the cost of each base cycle's order
 * @param capacity the most volume in the order in which all items coincide; null for no limit
 * @param budget the most that the goods of that order may cost; null for no limit
 * @param cycleStepDays the base cycle is a whole multiple of this; null for any cycle
 * @param scenarios the user's own; see {@link #allScenarios()}
 * @param stockDate the day on whose morning stock was counted; null for the day on which the orders start
 * @param deliveryDays the weekdays on which the buyer takes deliveries
 * @param closedDates the days on which nothing is ordered or delivered
 * @param openOrders all that is on its way, that of the order book included
 * @param startDate the first day of the dated orders; null for the stock date, or else today
 * @param horizonDays how many days the dated orders cover
 * @param acceptedWarnings marks of the warnings that the user has accepted; may be empty
 * @param buyerName for purchase orders; may be empty
 * @param buyerAddress likewise, with semicolons between its lines
 * @param ordersNumbered how many order numbers have been given out
 * @param nearLines in format version 2, the first lines of the last schedule; may be empty
 * @param changedLines the packs that the buyer has typed over lines that are not sent yet; likewise
 * @param unsentNumbers the numbers of purchase orders that are not marked as sent yet; likewise
 * @param majorCostRange the major cost's own trapezoid; null if it has none
 * @param outlook shortages, variation and events
 * @param purchasing the order book, and the days on which orders are sent
 */
public record Instance(
        String name,
        String currency,
        double majorCost,
        @Nullable Double capacity,
        @Nullable Double budget,
        @Nullable Double cycleStepDays,
        List<Item> items,
        List<Supplier> suppliers,
        List<Offer> offers,
        List<Scenario> scenarios,
        @Nullable LocalDate stockDate,
        Set<DayOfWeek> deliveryDays,
        List<LocalDate> closedDates,
        List<OpenOrder> openOrders,
        @Nullable LocalDate startDate,
        int horizonDays,
        String acceptedWarnings,
        String buyerName,
        String buyerAddress,
        double ordersNumbered,
        String nearLines,
        String changedLines,
        String unsentNumbers,
        @Nullable Trapezoid majorCostRange,
        @Internal Outlook outlook,
        @Internal Purchasing purchasing) {
    private static final int HALF_A_YEAR = 182;

    @Internal
    public Instance {
        Require.notNegative("The major cost", majorCost);
        Require.notNegative("The major cost's lowest corner", majorCostRange == null ? 0 : majorCostRange.a1());
        Require.positiveIfGiven("The capacity", capacity);
        Require.positiveIfGiven("The budget", budget);
        Require.positiveIfGiven("The cycle step", cycleStepDays);
        items = List.copyOf(items);
        suppliers = List.copyOf(suppliers);
        offers = List.copyOf(offers);
        scenarios = List.copyOf(scenarios);
        deliveryDays = Require.weekdays(deliveryDays);
        closedDates = closedDates.stream().sorted().distinct().toList();
        openOrders = List.copyOf(openOrders);
        Require.that(
                horizonDays >= 1 && horizonDays <= Limit.HORIZON_DAYS.most(),
                "The horizon",
                "1 to " + Limit.HORIZON_DAYS.most() + " days",
                horizonDays);
        Set<String> itemNames = Require.distinct("The item", items, Item::name);
        Set<String> supplierNames = Require.distinct("The supplier", suppliers, Supplier::name);
        Require.distinct("The scenario", withBuiltIn(scenarios), Scenario::name);
        Require.distinct("The offer", offers, offer -> new OfferKey(offer.item(), offer.supplier()));
        for (Offer offer : offers) {
            Require.that(itemNames.contains(offer.item()), "An offer's item", "one of the items", offer.item());
            Require.that(
                    supplierNames.contains(offer.supplier()),
                    "An offer's supplier",
                    "one of the suppliers",
                    offer.supplier());
        }
        for (Item item : items) {
            Require.that(
                    item.supplier().isEmpty() || supplierNames.contains(item.supplier()),
                    "An item's supplier",
                    "one of the suppliers",
                    item.supplier());
        }
        for (OpenOrder order : openOrders) {
            Require.that(
                    order.supplier().isEmpty() || supplierNames.contains(order.supplier()),
                    "An open order's supplier",
                    "one of the suppliers",
                    order.supplier());
            Require.that(itemNames.contains(order.item()), "An open order's item", "one of the items", order.item());
        }
    }

    /** An instance under the strict rules, without events or an order book. */
    public Instance(
            String name,
            String currency,
            double majorCost,
            @Nullable Double capacity,
            @Nullable Double budget,
            @Nullable Double cycleStepDays,
            List<Item> items,
            List<Supplier> suppliers,
            List<Offer> offers,
            List<Scenario> scenarios,
            @Nullable LocalDate stockDate,
            Set<DayOfWeek> deliveryDays,
            List<LocalDate> closedDates,
            List<OpenOrder> openOrders,
            @Nullable LocalDate startDate,
            int horizonDays,
            String acceptedWarnings,
            String buyerName,
            String buyerAddress,
            double ordersNumbered,
            String nearLines,
            String changedLines,
            String unsentNumbers,
            @Nullable Trapezoid majorCostRange) {
        this(
                name,
                currency,
                majorCost,
                capacity,
                budget,
                cycleStepDays,
                items,
                suppliers,
                offers,
                scenarios,
                stockDate,
                deliveryDays,
                closedDates,
                openOrders,
                startDate,
                horizonDays,
                acceptedWarnings,
                buyerName,
                buyerAddress,
                ordersNumbered,
                nearLines,
                changedLines,
                unsentNumbers,
                majorCostRange,
                Outlook.NONE,
                Purchasing.NONE);
    }

    /** An instance without dates, whose buyer takes deliveries from Monday to Friday. */
    public Instance(
            String name,
            String currency,
            double majorCost,
            @Nullable Double capacity,
            @Nullable Double budget,
            @Nullable Double cycleStepDays,
            List<Item> items,
            List<Supplier> suppliers,
            List<Offer> offers,
            List<Scenario> scenarios) {
        this(
                name,
                currency,
                majorCost,
                capacity,
                budget,
                cycleStepDays,
                items,
                suppliers,
                offers,
                scenarios,
                null,
                EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
                List.of(),
                List.of(),
                null,
                HALF_A_YEAR,
                "",
                "",
                "",
                0,
                "",
                "",
                "",
                null);
    }

    /** An instance without limits, whose suppliers are those that the offers name. */
    public static Instance of(double majorCost, List<Item> items, List<Offer> offers) {
        List<Supplier> suppliers = offers.stream()
                .map(Offer::supplier)
                .distinct()
                .map(Supplier::new)
                .toList();
        return new Instance("", "", majorCost, null, null, null, items, suppliers, offers, List.of());
    }

    /** @deprecated Format version 2's note, which the window moves into the order book. */
    @Deprecated
    @Override
    public String nearLines() {
        return nearLines;
    }

    /** @deprecated Likewise. */
    @Deprecated
    @Override
    public String changedLines() {
        return changedLines;
    }

    /** @deprecated Likewise. */
    @Deprecated
    @Override
    public String unsentNumbers() {
        return unsentNumbers;
    }

    /** With a major cost that is known exactly, and so has no range. */
    public Instance withMajorCost(double other) {
        return toBuilder().majorCost(other).majorCostRange(null).build();
    }

    public Instance withCapacity(@Nullable Double other) {
        return toBuilder().capacity(other).build();
    }

    public Instance withBudget(@Nullable Double other) {
        return toBuilder().budget(other).build();
    }

    public Instance withCycleStepDays(@Nullable Double other) {
        return toBuilder().cycleStepDays(other).build();
    }

    @Internal
    public Instance withOutlook(Outlook other) {
        Builder copy = toBuilder();
        copy.outlook = other;
        return copy.build();
    }

    /** The open orders stay as they are: it is a draft's review that adds the book's to them. */
    @Internal
    public Instance withPurchasing(Purchasing other) {
        Builder copy = toBuilder();
        copy.purchasing = other;
        return copy.build();
    }

    /** By item, the offers that neither a pin nor an exclusion rules out, in the order of the suppliers. */
    @Internal
    public Map<String, List<Offer>> allowedOffers() {
        Map<String, Integer> usable = new HashMap<>();
        suppliers.stream()
                .filter(supplier -> !supplier.excluded())
                .forEach(supplier -> usable.put(supplier.name(), usable.size()));
        Map<String, String> pins = items.stream().collect(Collectors.toMap(Item::name, Item::supplier));
        return offers.stream()
                .filter(offer -> usable.containsKey(offer.supplier()))
                .filter(offer -> List.of("", offer.supplier()).contains(pins.getOrDefault(offer.item(), "")))
                .sorted(Comparator.comparingInt(offer -> usable.getOrDefault(offer.supplier(), 0)))
                .collect(Collectors.groupingBy(Offer::item));
    }

    /** The four built-in scenarios, then the user's own. */
    public List<Scenario> allScenarios() {
        return withBuiltIn(scenarios);
    }

    /**
     * The scenario of that name, in any case.
     *
     * @throws InputException if there is none
     */
    public Scenario scenario(String wanted) {
        List<Scenario> all = allScenarios();
        return all.stream()
                .filter(scenario -> scenario.name().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(Texts.get(
                        "model.unknownScenario",
                        Texts.excerpt(wanted),
                        all.stream().map(Scenario::name).collect(Collectors.joining(", ")))));
    }

    private static List<Scenario> withBuiltIn(List<Scenario> own) {
        return Stream.concat(Scenario.BUILT_IN.stream(), own.stream()).toList();
    }

    /** A builder of changed copies. It carries over every component, also those that later releases add. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Makes a changed copy. Each method sets the component of its name. */
    public static final class Builder {
        private String name;
        private String currency;
        private double majorCost;
        private @Nullable Double capacity;
        private @Nullable Double budget;
        private @Nullable Double cycleStepDays;
        private List<Item> items;
        private List<Supplier> suppliers;
        private List<Offer> offers;
        private List<Scenario> scenarios;
        private @Nullable LocalDate stockDate;
        private Set<DayOfWeek> deliveryDays;
        private List<LocalDate> closedDates;
        private List<OpenOrder> openOrders;
        private @Nullable LocalDate startDate;
        private int horizonDays;
        private String acceptedWarnings;
        private String buyerName;
        private String buyerAddress;
        private double ordersNumbered;
        private String nearLines;
        private String changedLines;
        private String unsentNumbers;
        private @Nullable Trapezoid majorCostRange;
        private Outlook outlook;
        private Purchasing purchasing;

        private Builder(Instance from) {
            name = from.name;
            currency = from.currency;
            majorCost = from.majorCost;
            capacity = from.capacity;
            budget = from.budget;
            cycleStepDays = from.cycleStepDays;
            items = from.items;
            suppliers = from.suppliers;
            offers = from.offers;
            scenarios = from.scenarios;
            stockDate = from.stockDate;
            deliveryDays = from.deliveryDays;
            closedDates = from.closedDates;
            openOrders = from.openOrders;
            startDate = from.startDate;
            horizonDays = from.horizonDays;
            acceptedWarnings = from.acceptedWarnings;
            buyerName = from.buyerName;
            buyerAddress = from.buyerAddress;
            ordersNumbered = from.ordersNumbered;
            nearLines = from.nearLines;
            changedLines = from.changedLines;
            unsentNumbers = from.unsentNumbers;
            majorCostRange = from.majorCostRange;
            outlook = from.outlook;
            purchasing = from.purchasing;
        }

        public Builder name(String value) {
            name = value;
            return this;
        }

        public Builder currency(String value) {
            currency = value;
            return this;
        }

        public Builder majorCost(double value) {
            majorCost = value;
            return this;
        }

        public Builder capacity(@Nullable Double value) {
            capacity = value;
            return this;
        }

        public Builder budget(@Nullable Double value) {
            budget = value;
            return this;
        }

        public Builder cycleStepDays(@Nullable Double value) {
            cycleStepDays = value;
            return this;
        }

        public Builder items(List<Item> value) {
            items = value;
            return this;
        }

        public Builder suppliers(List<Supplier> value) {
            suppliers = value;
            return this;
        }

        public Builder offers(List<Offer> value) {
            offers = value;
            return this;
        }

        public Builder scenarios(List<Scenario> value) {
            scenarios = value;
            return this;
        }

        public Builder stockDate(@Nullable LocalDate value) {
            stockDate = value;
            return this;
        }

        public Builder deliveryDays(Set<DayOfWeek> value) {
            deliveryDays = value;
            return this;
        }

        public Builder closedDates(List<LocalDate> value) {
            closedDates = value;
            return this;
        }

        public Builder openOrders(List<OpenOrder> value) {
            openOrders = value;
            return this;
        }

        public Builder startDate(@Nullable LocalDate value) {
            startDate = value;
            return this;
        }

        public Builder horizonDays(int value) {
            horizonDays = value;
            return this;
        }

        public Builder acceptedWarnings(String value) {
            acceptedWarnings = value;
            return this;
        }

        public Builder buyerName(String value) {
            buyerName = value;
            return this;
        }

        public Builder buyerAddress(String value) {
            buyerAddress = value;
            return this;
        }

        public Builder ordersNumbered(double value) {
            ordersNumbered = value;
            return this;
        }

        /** @deprecated See {@link Instance#changedLines()}. */
        @Deprecated
        public Builder changedLines(String value) {
            changedLines = value;
            return this;
        }

        /** @deprecated See {@link Instance#unsentNumbers()}. */
        @Deprecated
        public Builder unsentNumbers(String value) {
            unsentNumbers = value;
            return this;
        }

        /** @deprecated See {@link Instance#nearLines()}. */
        @Deprecated
        public Builder nearLines(String value) {
            nearLines = value;
            return this;
        }

        public Builder majorCostRange(@Nullable Trapezoid value) {
            majorCostRange = value;
            return this;
        }

        public Instance build() {
            return new Instance(
                    name,
                    currency,
                    majorCost,
                    capacity,
                    budget,
                    cycleStepDays,
                    items,
                    suppliers,
                    offers,
                    scenarios,
                    stockDate,
                    deliveryDays,
                    closedDates,
                    openOrders,
                    startDate,
                    horizonDays,
                    acceptedWarnings,
                    buyerName,
                    buyerAddress,
                    ordersNumbered,
                    nearLines,
                    changedLines,
                    unsentNumbers,
                    majorCostRange,
                    outlook,
                    purchasing);
        }
    }
}
