package org.lotwise.schedule;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Discount;
import org.lotwise.model.Event;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Order;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;

/**
 * Tries every line of every item on every day, straight from the rules. Under the strict rules it uses nothing of the
 * product but its records. Where shortages are priced it takes the model's estimates as given: each day's deviation, the
 * loss function, the grain, and what the last stock is worth.
 */
public final class ScheduleBruteForce {
    /** Far more than a tiny shop's need, breaks and thresholds call for. */
    private static final double MOST_STOCK = 48;

    private final Instance shop;
    private final int days;
    private final boolean priced;
    private final List<DatedItem> estimates;

    private record Line(Offer offer, double units, double bill) {}

    /**
     * One item's day.
     *
     * @param since the first day of its period
     * @param usedSince from then up to this morning
     */
    private record Day(
            int day,
            double arriving,
            double use,
            double shelf,
            double holding,
            boolean tooEarly,
            int since,
            double usedSince,
            boolean endsPeriod) {}

    private ScheduleBruteForce(Instance shop) {
        this.shop = shop;
        days = shop.horizonDays();
        priced = shop.outlook().shortageRate() != null;
        estimates = new ScheduleModel(shop, Scenario.AS_ENTERED, new Horizon(shop.startDate(), days)).items();
    }

    /** The least cost as entered; infinite if no schedule keeps the rules. */
    public static double optimum(Instance shop) {
        return new ScheduleBruteForce(shop).search();
    }

    private double search() {
        Map<List<Double>, Double> evenings =
                Map.of(shop.items().stream().map(this::openingStock).toList(), 0.0);
        for (int day = 0; day < days; day++) {
            Map<List<Double>, Double> next = new HashMap<>();
            List<List<Line>> choices = combinations(day);
            double[] dayCosts = new double[choices.size()];
            for (int c = 0; c < dayCosts.length; c++) {
                dayCosts[c] = dayCost(choices.get(c), day);
            }
            List<Day> facts = new ArrayList<>();
            for (Item item : shop.items()) {
                facts.add(facts(item, day));
            }
            evenings.forEach((stocks, cost) -> {
                for (int c = 0; c < dayCosts.length; c++) {
                    if (Double.isFinite(dayCosts[c])) {
                        live(stocks, choices.get(c), facts, cost + dayCosts[c], next);
                    }
                }
            });
            evenings = next;
        }
        return evenings.entrySet().stream()
                .mapToDouble(end -> end.getValue() - leftover(end.getKey()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Day facts(Item item, int day) {
        int since = 0;
        boolean ends = false;
        for (int other = 1; other <= day + 1; other++) {
            int at = other;
            boolean starts = at == days
                    || at - since == 7
                    || arriving(item, at) > 0
                    || offers(item).stream().anyMatch(offer -> delivers(offer, at));
            since = starts && at <= day ? at : since;
            ends = starts;
        }
        return new Day(
                day,
                usable(item, day),
                use(item, day),
                shelf(item, day),
                holding(item) / 365,
                mayRunShort(item, day),
                since,
                IntStream.range(since, day).mapToDouble(past -> use(item, past)).sum(),
                ends);
    }

    private void live(
            List<Double> stocks, List<Line> lines, List<Day> facts, double before, Map<List<Double>, Double> next) {
        List<Double> after = new ArrayList<>();
        double cost = before;
        for (int i = 0; i < stocks.size(); i++) {
            Day day = facts.get(i);
            double units = lines.get(i).units;
            double morning = stocks.get(i) + day.arriving + units;
            double evening = day.tooEarly && !priced ? Math.max(0, morning - day.use) : morning - day.use;
            double safety = shop.items().get(i).safetyStock();
            if ((units > 0 && Math.max(morning, day.arriving + units) > Math.min(MOST_STOCK, day.shelf + 1e-6))
                    || (!priced && !day.tooEarly && evening < safety - 1e-6)) {
                return;
            }
            cost += day.holding * (Math.max(0, morning) + Math.max(0, evening)) / 2;
            if (priced) {
                ShortageRisk risk = estimates.get(i).risk().orElseThrow();
                double grain = risk.grainThousandths() / 1000.0;
                double owed = day.endsPeriod ? Math.max(0, 1e-9 - evening) : 0;
                double lost = day.tooEarly ? owed : grain * Math.floor(owed / grain);
                double missing = Math.max(0, safety - Math.max(0, evening)) / 7;
                cost += shortageCost(shop.items().get(i)) * (missing + unitsShort(risk, day, morning))
                        + risk.sparedPrice() * lost;
                evening += lost;
            }
            after.add(Math.rint(evening * 1e10) / 1e10);
        }
        next.merge(after, cost, Math::min);
    }

    private static double unitsShort(ShortageRisk risk, Day day, double morning) {
        if (!day.endsPeriod) {
            return 0;
        }
        double first = Math.max(0, morning + day.usedSince);
        double last = Math.max(0, morning - day.use);
        double use = day.usedSince + day.use;
        double deviation = risk.deviation(day.day);
        double rise = risk.shape().loss(deviation, last)
                - risk.shape().loss(Math.min(deviation, risk.deviation(day.since - 1)), first);
        return Math.min(use, use - (first - last) + rise);
    }

    private double shortageCost(Item item) {
        Double own = item.outlook().shortageCost();
        return own != null ? own : shop.outlook().shortageRate() * lowestPrice(item);
    }

    private double openingStock(Item item) {
        return priced ? Math.min(item.stock(), shelf(item, 0)) : item.stock();
    }

    /** Of what arrives, without what would expire even if nothing else were bought. */
    private double usable(Item item, int day) {
        double stock = openingStock(item);
        for (int past = 0; past < day; past++) {
            stock = Math.max(
                    0,
                    stock + Math.min(arriving(item, past), Math.max(0, shelf(item, past) - stock)) - use(item, past));
        }
        return priced ? Math.min(arriving(item, day), Math.max(0, shelf(item, day) - stock)) : arriving(item, day);
    }

    private Stream<Event> events(Event.Kind kind, String item, String supplier, LocalDate date) {
        return shop.outlook().events().stream()
                .filter(event -> event.kind() == kind
                        && List.of("", item).contains(event.item())
                        && List.of("", supplier).contains(event.supplier())
                        && (event.from() == null || !date.isBefore(event.from()))
                        && (event.to() == null || !date.isAfter(event.to())));
    }

    private Stream<Order> drafts(int day) {
        return shop.purchasing().orders().stream()
                .filter(order -> order.due().equals(shop.startDate().plusDays(day)));
    }

    /** Negative if there is none. */
    private int orderDay(Offer offer, int day) {
        Set<DayOfWeek> given = shop.purchasing().orderDays();
        int sent = day - (int) Math.ceil(offer.leadTimeDays());
        for (; sent >= 0; sent--) {
            LocalDate date = shop.startDate().plusDays(sent);
            boolean usual = given.isEmpty() ? date.getDayOfWeek().getValue() <= 5 : given.contains(date.getDayOfWeek());
            if ((usual && !shop.closedDates().contains(date)) || (given.isEmpty() && sent == 0)) {
                break;
            }
        }
        return sent;
    }

    private double priceFactor(Offer offer, int day) {
        return events(
                        Event.Kind.PRICE,
                        offer.item(),
                        offer.supplier(),
                        shop.startDate().plusDays(orderDay(offer, day)))
                .mapToDouble(event -> 1 + event.change())
                .reduce(1, (one, other) -> one * other);
    }

    private List<List<Line>> combinations(int day) {
        List<List<Line>> all = List.of(List.of());
        for (Item item : shop.items()) {
            List<Line> own = new ArrayList<>(List.of(new Line(null, 0, 0)));
            for (Offer offer : offers(item)) {
                for (int packs = 1; delivers(offer, day) && packs * offer.packSize() <= MOST_STOCK / 2; packs++) {
                    double units = packs * offer.packSize();
                    if (units >= offer.prices().get(0).from()) {
                        own.add(new Line(offer, units, bill(offer, units) * priceFactor(offer, day)));
                    }
                }
            }
            all = all.stream()
                    .flatMap(head -> own.stream()
                            .map(line -> Stream.concat(head.stream(), Stream.of(line))
                                    .toList()))
                    .toList();
        }
        return all;
    }

    private double dayCost(List<Line> lines, int day) {
        if (lines.stream().allMatch(line -> line.offer == null)) {
            return 0;
        }
        double volume = IntStream.range(0, lines.size())
                .mapToDouble(i -> shop.items().get(i).volume()
                        * (lines.get(i).units + arriving(shop.items().get(i), day)))
                .sum();
        double goods = lines.stream().mapToDouble(Line::bill).sum();
        double drafted = drafts(day)
                .flatMap(order -> order.lines().stream())
                .mapToDouble(line -> line.quantity() * line.unitPrice())
                .sum();
        boolean kept = (shop.capacity() == null || volume <= shop.capacity() + 1e-9)
                && (shop.budget() == null || goods + drafted <= shop.budget() + 1e-9);
        double cost = (drafted > 0 ? 0 : shop.majorCost()) + goods;
        for (Supplier supplier : shop.suppliers()) {
            List<Line> its = lines.stream()
                    .filter(line -> line.offer != null && line.offer.supplier().equals(supplier.name()))
                    .toList();
            double value = its.stream().mapToDouble(Line::bill).sum() + 1e-9;
            if (!its.isEmpty()) {
                kept &= value >= supplier.minimumOrderValue();
                cost += supplier.freeDeliveryFrom() != null && value >= supplier.freeDeliveryFrom()
                        ? 0
                        : supplier.deliveryFee();
                cost += its.stream()
                        .mapToDouble(line -> line.offer.minorCost().nominal())
                        .sum();
            }
        }
        return kept ? cost : Double.POSITIVE_INFINITY;
    }

    private static double bill(Offer offer, double units) {
        List<PriceBreak> prices = offer.prices();
        double bill = 0;
        for (int i = 0; i < prices.size() && units >= prices.get(i).from(); i++) {
            double to =
                    i + 1 < prices.size() ? Math.min(units, prices.get(i + 1).from()) : units;
            bill = offer.discount() == Discount.INCREMENTAL
                    ? bill
                            + prices.get(i).price()
                                    * (to - (i == 0 ? 0 : prices.get(i).from()))
                    : prices.get(i).price() * units;
        }
        return bill;
    }

    private List<Offer> offers(Item item) {
        return shop.offers().stream()
                .filter(offer ->
                        offer.item().equals(item.name()) && !supplier(offer).excluded())
                .filter(offer -> item.supplier().isEmpty() || item.supplier().equals(offer.supplier()))
                .toList();
    }

    private Supplier supplier(Offer offer) {
        return shop.suppliers().stream()
                .filter(its -> its.name().equals(offer.supplier()))
                .findFirst()
                .orElseThrow();
    }

    private boolean delivers(Offer offer, int day) {
        LocalDate date = shop.startDate().plusDays(day);
        return orderDay(offer, day) >= 0
                && events(Event.Kind.UNAVAILABLE, offer.item(), offer.supplier(), date)
                        .findAny()
                        .isEmpty()
                && drafts(day).noneMatch(order -> order.supplier().equals(offer.supplier()))
                && shop.deliveryDays().contains(date.getDayOfWeek())
                && supplier(offer).deliveryDays().contains(date.getDayOfWeek())
                && !shop.closedDates().contains(date);
    }

    private boolean mayRunShort(Item item, int day) {
        return IntStream.rangeClosed(0, day)
                .noneMatch(past -> offers(item).stream().anyMatch(offer -> delivers(offer, past)));
    }

    private double arriving(Item item, int day) {
        return shop.openOrders().stream()
                        .filter(order -> order.item().equals(item.name())
                                && ChronoUnit.DAYS.between(shop.startDate(), order.date()) == day)
                        .mapToDouble(OpenOrder::quantity)
                        .sum()
                + drafts(day)
                        .flatMap(order -> order.lines().stream())
                        .filter(line -> line.item().equals(item.name()))
                        .mapToDouble(Order.Line::quantity)
                        .sum();
    }

    private double use(Item item, int day) {
        LocalDate date = shop.startDate().plusDays(day);
        return regularUse(item, date)
                + events(Event.Kind.USE, item.name(), "", date)
                        .mapToDouble(
                                event -> event.quantity() / (ChronoUnit.DAYS.between(event.from(), event.to()) + 1))
                        .sum();
    }

    private static double regularUse(Item item, LocalDate date) {
        return item.season().isEmpty()
                ? item.demand() / 365
                : item.demand()
                        * item.season().get(date.getMonthValue() - 1)
                        / item.season().stream().mapToDouble(weight -> weight).sum()
                        / date.lengthOfMonth();
    }

    private double shelf(Item item, int day) {
        return item.maxCycleDays() == null
                ? Double.POSITIVE_INFINITY
                : IntStream.range(day, day + item.maxCycleDays().intValue())
                        .mapToDouble(later -> use(item, later))
                        .sum();
    }

    private double lowestPrice(Item item) {
        return offers(item).stream()
                .flatMap(offer -> offer.prices().stream())
                .mapToDouble(PriceBreak::price)
                .min()
                .orElseThrow();
    }

    private double holding(Item item) {
        Trapezoid range = item.holdingRate().range();
        double rate = range == null
                ? item.holdingRate().nominal()
                : (range.a1() + 2 * range.a2() + 2 * range.a3() + range.a4()) / 6;
        return item.holdingCost().nominal() + rate * lowestPrice(item);
    }

    private double leftover(List<Double> stocks) {
        return IntStream.range(0, stocks.size())
                .mapToDouble(i -> {
                    Item item = shop.items().get(i);
                    if (priced || !shop.outlook().events().isEmpty()) {
                        return estimates.get(i).leftoverValue(stocks.get(i));
                    }
                    double above = Math.max(0, stocks.get(i) - item.safetyStock());
                    return lowestPrice(item) * above - holding(item) * above * above / (2 * item.demand());
                })
                .sum();
    }
}
