package org.lotwise.schedule;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Discount;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Supplier;

/** Tries every line of every item on every day, straight from the rules. It uses nothing of the product but its records. */
public final class ScheduleBruteForce {
    /** Far more than a tiny shop's need, breaks and thresholds call for. */
    private static final double MOST_STOCK = 48;

    private final Instance shop;
    private final int days;

    private record Line(Offer offer, double units, double bill) {}

    private ScheduleBruteForce(Instance shop) {
        this.shop = shop;
        days = shop.horizonDays();
    }

    /** The least cost as entered; infinite if no schedule keeps the rules. */
    public static double optimum(Instance shop) {
        return new ScheduleBruteForce(shop).search();
    }

    private double search() {
        Map<List<Double>, Double> evenings =
                Map.of(shop.items().stream().map(Item::stock).toList(), 0.0);
        for (int day = 0; day < days; day++) {
            Map<List<Double>, Double> next = new HashMap<>();
            List<List<Line>> choices = combinations(day);
            double[] dayCosts = new double[choices.size()];
            for (int c = 0; c < dayCosts.length; c++) {
                dayCosts[c] = dayCost(choices.get(c), day);
            }
            List<double[]> facts = new ArrayList<>();
            for (Item item : shop.items()) {
                facts.add(new double[] {
                    arriving(item, day),
                    use(item, day),
                    shelf(item, day),
                    holding(item) / 365,
                    mayRunShort(item, day) ? 1 : 0
                });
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

    private void live(
            List<Double> stocks,
            List<Line> lines,
            List<double[]> facts,
            double before,
            Map<List<Double>, Double> next) {
        List<Double> after = new ArrayList<>();
        double cost = before;
        for (int i = 0; i < stocks.size(); i++) {
            double[] fact = facts.get(i);
            double morning = stocks.get(i) + fact[0] + lines.get(i).units;
            double evening = fact[4] == 1 ? Math.max(0, morning - fact[1]) : morning - fact[1];
            if ((lines.get(i).units > 0 && morning > Math.min(MOST_STOCK, fact[2] + 1e-6))
                    || (fact[4] == 0 && evening < shop.items().get(i).safetyStock() - 1e-6)) {
                return;
            }
            cost += fact[3] * (morning + evening) / 2;
            after.add(Math.rint(evening * 1e9) / 1e9);
        }
        next.merge(after, cost, Math::min);
    }

    private List<List<Line>> combinations(int day) {
        List<List<Line>> all = List.of(List.of());
        for (Item item : shop.items()) {
            List<Line> own = new ArrayList<>(List.of(new Line(null, 0, 0)));
            for (Offer offer : offers(item)) {
                for (int packs = 1; delivers(offer, day) && packs * offer.packSize() <= MOST_STOCK / 2; packs++) {
                    double units = packs * offer.packSize();
                    if (units >= offer.prices().get(0).from()) {
                        own.add(new Line(offer, units, bill(offer, units)));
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
        boolean kept = (shop.capacity() == null || volume <= shop.capacity() + 1e-9)
                && (shop.budget() == null || goods <= shop.budget() + 1e-9);
        double cost = shop.majorCost() + goods;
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
        return day >= offer.leadTimeDays()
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
                        && Math.max(0, ChronoUnit.DAYS.between(shop.startDate(), order.date())) == day)
                .mapToDouble(OpenOrder::quantity)
                .sum();
    }

    private double use(Item item, int day) {
        LocalDate date = shop.startDate().plusDays(day);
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
                    double above = Math.max(0, stocks.get(i) - item.safetyStock());
                    return lowestPrice(item) * above - holding(item) * above * above / (2 * item.demand());
                })
                .sum();
    }
}
