package org.lotwise.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;

/** An item over a horizon, under a scenario. Immutable. */
public final class DatedItem {
    /** Stock may miss a rule by so many units. */
    public static final double TOLERANCE = 1e-6;

    /** Sums of huge quantities lose digits that the tolerance does not cover. */
    private static final double ROUNDING = 1e-12;

    /** Any longer shelf life is as good as none, and would leave the calendar. */
    private static final double LONGEST_SHELF_LIFE = 1e8;

    private final Item item;
    private final Horizon horizon;
    private final List<Offer> offers;
    private final ItemUse usage;
    private final double lowestPrice;
    private final double holding;
    private final double[] use;
    private final double openingStock;
    private final Map<Integer, Double> arrivals = new TreeMap<>();
    private final List<Expiry> expiries = new ArrayList<>();
    private final int firstDay;
    private final Leftover leftover;
    private final @Nullable ShortageRisk risk;

    /** Stock that is counted or already ordered on a day, and is more than is used within the shelf life. */
    public record Expiry(LocalDate from, double quantity) {}

    DatedItem(ScheduleModel model, Item item, ItemUse usage, List<Offer> offers, @Nullable UsualOrder usual) {
        this.item = item;
        this.usage = usage;
        this.offers = offers;
        horizon = model.horizon();
        lowestPrice = lowest(offers);
        Scenario scenario = model.scenario();
        holding = scenario.defuzzifier().apply(scenario.holding(item.holdingCost()))
                + scenario.defuzzifier().apply(scenario.holding(item.holdingRate())) * lowestPrice;
        double[] regular = new double[horizon.days()];
        Arrays.setAll(regular, day -> usage.regularOn(horizon.date(day)));
        use = usage.extras().isEmpty() ? regular : new double[regular.length];
        if (!usage.extras().isEmpty()) {
            Arrays.setAll(use, day -> regular[day] + usage.extraOver(horizon.date(day), 1));
        }
        firstDay = offers.stream()
                .mapToInt(offer -> model.calendar().next(offer, 0))
                .min()
                .orElseThrow();
        List<OpenOrder> expected = model.commitments().expected(item.name());
        double count = usable(item.stock(), mostStock(model.counted()), model.counted(), model.pricesShortages());
        openingStock = StockProjection.of(count, usage, expected, model.counted(), horizon.start());
        expected.stream()
                .filter(order -> horizon.holds(order.date()))
                .forEach(order -> arrivals.merge(horizon.day(order.date()), order.quantity(), Double::sum));
        if (perishes() && !arrivals.isEmpty()) {
            trimArrivals(model.pricesShortages());
        }
        ItemValuation valuation = new ItemValuation(model, item, usage, offers, lowestPrice, holding, usual);
        risk = model.pricesShortages() ? valuation.risk(regular, arrivals.keySet(), perishes()) : null;
        leftover = valuation.leftover(risk);
    }

    static double lowest(List<Offer> offers) {
        return offers.stream()
                .flatMap(offer -> offer.prices().stream())
                .mapToDouble(PriceBreak::price)
                .min()
                .orElseThrow();
    }

    public Item item() {
        return item;
    }

    public Horizon horizon() {
        return horizon;
    }

    /** Those that may be used, at their listed prices. */
    public List<Offer> offers() {
        return offers;
    }

    public ItemUse usage() {
        return usage;
    }

    /** In those offers; it values the stock. */
    public double lowestPrice() {
        return lowestPrice;
    }

    /** The cost of keeping a unit for a year. */
    public double holding() {
        return holding;
    }

    /** On the first morning, before any delivery. */
    public double openingStock() {
        return openingStock;
    }

    /** The units of open orders and drafts, by day. */
    public Map<Integer, Double> arrivals() {
        return Collections.unmodifiableMap(arrivals);
    }

    /** Where shortages are priced, these units are left out of the opening stock and the arrivals. */
    public List<Expiry> expiries() {
        return Collections.unmodifiableList(expiries);
    }

    /** On which an offer can deliver; the horizon's length if none can. */
    public int firstDay() {
        return firstDay;
    }

    /** Empty under the strict rules. */
    public Optional<ShortageRisk> risk() {
        return Optional.ofNullable(risk);
    }

    public Leftover leftover() {
        return leftover;
    }

    /** The stock that it aims to have left on a day's evening: its safety stock, or the buffer that pays. */
    public double reserve(int day) {
        return Math.max(item.safetyStock(), risk == null ? 0 : risk.buffer(day));
    }

    public double use(int day) {
        return use[day];
    }

    public double arriving(int day) {
        return arrivals.getOrDefault(day, 0.0);
    }

    /** By how much its stock may miss a rule. */
    public double tolerance() {
        return TOLERANCE + ROUNDING * usage.yearly();
    }

    /** Whether a shelf life limits its stock. A spare that is never used is kept regardless. */
    public boolean perishes() {
        Double days = item.maxCycleDays();
        return days != null
                && days <= LONGEST_SHELF_LIFE
                && (usage.yearly() > 0 || !usage.extras().isEmpty());
    }

    /** The most morning stock that the shelf life allows on a day with a line; infinite without a shelf life. */
    public double mostStock(int day) {
        return mostStock(horizon.date(day));
    }

    /** What a last evening's stock is worth. Under the strict rules nothing is charged for a missing safety stock. */
    public double leftoverValue(double stock) {
        return leftover.value(risk == null ? Math.max(stock, item.safetyStock()) : stock);
    }

    private double mostStock(LocalDate date) {
        return perishes()
                ? usage.over(date, Objects.requireNonNull(item.maxCycleDays()).longValue())
                : Double.POSITIVE_INFINITY;
    }

    private void trimArrivals(boolean writtenOff) {
        double stock = openingStock;
        for (int day = 0; day < use.length; day++) {
            if (arrivals.containsKey(day)) {
                double room = Math.max(0, mostStock(day) - stock);
                arrivals.put(day, usable(arriving(day), room, horizon.date(day), writtenOff));
            }
            stock = Math.max(0, stock + arriving(day) - use[day]);
        }
    }

    private double usable(double units, double room, LocalDate from, boolean writtenOff) {
        if (units <= room + tolerance()) {
            return units;
        }
        expiries.add(new Expiry(from, units - room));
        return writtenOff ? room : units;
    }
}
