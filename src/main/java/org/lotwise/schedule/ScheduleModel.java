package org.lotwise.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Limit;
import org.lotwise.model.Offer;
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
    private final List<Item> unsupplied = new ArrayList<>();
    private final Commitments commitments;
    private final PriceChanges prices;
    private final double capacity;
    private final double budget;

    /**
     * Items that nothing uses are left out; where shortages are priced, only if they have no safety stock either.
     *
     * @throws InputException if it is too large, it starts before the stock count, or under the strict rules an item has
     *     no offer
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
        List<ItemUse> used = new ArrayList<>();
        for (Item item : instance.items()) {
            ItemUse use = ItemUse.of(instance, item);
            if (use.yearly() > 0
                    || use.extraOver(horizon.start(), horizon.days()) > 0
                    || (pricesShortages() && item.safetyStock() > 0)) {
                used.add(use);
            }
        }
        checkSize(used.size(), MOST_ITEM_DAYS, "schedule.tooManyItems");
        checkSize(offers.values().stream().mapToLong(List::size).sum(), MOST_OFFER_DAYS, "schedule.tooManyOffers");
        calendar = new DeliveryCalendar(instance, horizon);
        suppliers = instance.suppliers().stream().collect(Collectors.toMap(Supplier::name, Function.identity()));
        commitments = new Commitments(instance, horizon, counted());
        prices = new PriceChanges(instance);
        Map<String, UsualOrder> usual = pricesShortages() ? UsualOrders.of(instance) : Map.of();
        List<DatedItem> dated = new ArrayList<>();
        for (ItemUse use : used) {
            Item item = use.item();
            List<Offer> its = offers.getOrDefault(item.name(), List.of());
            if (!its.isEmpty()) {
                checkUnits(item, use, its);
                dated.add(new DatedItem(this, item, use, its, usual.get(item.name())));
            } else if (pricesShortages()) {
                unsupplied.add(item);
            } else {
                throw new InputException(Texts.get("model.noOffer", Texts.excerpt(item.name())));
            }
        }
        items = List.copyOf(dated);
    }

    /** The longest horizon that an instance of this size may have. */
    static int mostDays(Instance instance) {
        return (int) Math.min(
                Limit.HORIZON_DAYS.most(),
                Math.min(
                        MOST_ITEM_DAYS / Math.max(1, instance.items().size()),
                        MOST_OFFER_DAYS / Math.max(1, instance.offers().size())));
    }

    /** Whether running short has a price. If not, the strict rules hold, and stock must never fall below the safety stock. */
    public boolean pricesShortages() {
        return instance.outlook().shortageRate() != null;
    }

    /** The items that are used but have no offer. Where shortages are priced, the others are planned without them. */
    public List<Item> unsupplied() {
        return Collections.unmodifiableList(unsupplied);
    }

    public Commitments commitments() {
        return commitments;
    }

    public PriceChanges prices() {
        return prices;
    }

    /** What a day's first line costs: nothing, if an order of the book has paid for the day. */
    public double majorCost(int day) {
        return commitments.booked(day) ? 0 : majorCost();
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

    /** The volume of the open orders and drafts that arrive on a day. */
    public double openVolume(int day) {
        return commitments.volume(day);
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

    private void checkUnits(Item item, ItemUse use, List<Offer> offers) {
        double largest = offers.stream()
                .mapToDouble(offer -> Math.max(offer.packSize(), offer.minimumOrder()))
                .max()
                .orElse(0);
        double extra = use.extraOver(horizon.start(), horizon.days());
        if (DoubleStream.of(use.yearly(), extra, item.stock(), item.safetyStock(), largest)
                .anyMatch(units -> units > MOST_UNITS)) {
            throw new InputException(Texts.get("schedule.tooManyUnits", Texts.excerpt(item.name()), MOST_UNITS));
        }
    }
}
