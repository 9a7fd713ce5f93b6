package org.lotwise.schedule;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.text.Texts;

/** An instance under one scenario and over one horizon: what schedules are made for and priced by. Immutable. */
public final class ScheduleModel {
    // The optimiser keeps a few numbers for each of these, within a heap of 1 GB.
    private static final long MOST_OFFER_DAYS = 10_000_000;
    private static final long MOST_ITEM_DAYS = 4_000_000;

    /** Past this, thousandths of a unit can no longer be counted exactly. */
    private static final double MOST_UNITS = 1e12;

    private final Instance instance;
    private final Scenario scenario;
    private final Horizon horizon;
    private final DeliveryCalendar calendar;
    private final List<DatedItem> items;
    private final Map<String, Supplier> suppliers;
    private final double[] openVolume;
    private final double capacity;
    private final double budget;

    /**
     * Items without demand are left out.
     *
     * @throws InputException if it is too large, an item has no offer, or it starts before the stock count
     */
    public ScheduleModel(Instance instance, Scenario scenario, Horizon horizon) {
        this.instance = instance;
        this.scenario = scenario;
        this.horizon = horizon;
        capacity = Objects.requireNonNullElse(instance.capacity(), Double.POSITIVE_INFINITY);
        budget = Objects.requireNonNullElse(instance.budget(), Double.POSITIVE_INFINITY);
        if (counted().isAfter(horizon.start())) {
            throw new InputException(Texts.get("model.startBeforeCount", horizon.start(), counted()));
        }
        Map<String, List<Offer>> offers = instance.allowedOffers();
        List<Item> used =
                instance.items().stream().filter(item -> item.demand() > 0).toList();
        checkSize(used.size(), MOST_ITEM_DAYS, "schedule.tooManyItems");
        checkSize(offers.values().stream().mapToLong(List::size).sum(), MOST_OFFER_DAYS, "schedule.tooManyOffers");
        calendar = new DeliveryCalendar(instance, horizon);
        suppliers = instance.suppliers().stream().collect(Collectors.toMap(Supplier::name, Function.identity()));
        Map<String, List<OpenOrder>> open =
                instance.openOrders().stream().collect(Collectors.groupingBy(OpenOrder::item));
        openVolume = new double[horizon.days()];
        for (Item item : instance.items()) {
            arrivals(open.getOrDefault(item.name(), List.of()))
                    .forEach((day, units) -> openVolume[day] += units * item.volume());
        }
        items = used.stream()
                .map(item -> dated(
                        item, offers.getOrDefault(item.name(), List.of()), open.getOrDefault(item.name(), List.of())))
                .toList();
    }

    /** Defuzzified, where it has a range. */
    public double majorCost() {
        return scenario.defuzzifier().apply(scenario.major(instance));
    }

    public Instance instance() {
        return instance;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Horizon horizon() {
        return horizon;
    }

    public DeliveryCalendar calendar() {
        return calendar;
    }

    public List<DatedItem> items() {
        return items;
    }

    public Supplier supplier(String name) {
        return Objects.requireNonNull(suppliers.get(name), name);
    }

    /** The day of the stock count. If it is before the start, the opening stock is an estimate. */
    public LocalDate counted() {
        return Objects.requireNonNullElse(instance.stockDate(), horizon.start());
    }

    public double minorCost(Offer offer) {
        return scenario.defuzzifier().apply(scenario.minor(offer.minorCost()));
    }

    /** The volume of the open orders that arrive on a day. */
    public double openVolume(int day) {
        return openVolume[day];
    }

    /** Infinite if there is no limit. */
    public double capacity() {
        return capacity;
    }

    /** Infinite if there is no limit. */
    public double budget() {
        return budget;
    }

    private void checkSize(long count, long most, String key) {
        if (count * horizon.days() > most) {
            throw new InputException(Texts.get(key, count, horizon.days(), most, most / count));
        }
    }

    private DatedItem dated(Item item, List<Offer> offers, List<OpenOrder> open) {
        if (offers.isEmpty()) {
            throw new InputException(Texts.get("model.noOffer", Texts.excerpt(item.name())));
        }
        double largest = offers.stream()
                .mapToDouble(offer -> Math.max(offer.packSize(), offer.minimumOrder()))
                .max()
                .orElse(0);
        if (DoubleStream.of(item.demand(), item.stock(), item.safetyStock(), largest)
                .anyMatch(units -> units > MOST_UNITS)) {
            throw new InputException(Texts.get("schedule.tooManyUnits", Texts.excerpt(item.name()), MOST_UNITS));
        }
        double lowest = offers.stream()
                .flatMap(offer -> offer.prices().stream())
                .mapToDouble(PriceBreak::price)
                .min()
                .orElseThrow();
        Defuzzifier crisp = scenario.defuzzifier();
        return new DatedItem(
                item,
                horizon,
                offers,
                lowest,
                crisp.apply(scenario.holding(item.holdingCost()))
                        + crisp.apply(scenario.holding(item.holdingRate())) * lowest,
                StockProjection.of(item, open, counted(), horizon.start()),
                arrivals(open),
                offers.stream().mapToInt(offer -> calendar.next(offer, 0)).min().orElseThrow());
    }

    private Map<Integer, Double> arrivals(List<OpenOrder> open) {
        return open.stream()
                .filter(order -> !StockProjection.arrivesBetween(order, counted(), horizon.start()))
                .filter(order -> !order.date().isAfter(horizon.last()))
                .collect(Collectors.toUnmodifiableMap(
                        order -> Math.max(0, horizon.day(order.date())), OpenOrder::quantity, Double::sum));
    }
}
