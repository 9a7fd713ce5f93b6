package org.lotwise.schedule.advice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.StockCosts;
import org.lotwise.schedule.StockCurve;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * How well a schedule is expected to serve its demand, and with how much stock.
 *
 * @param served the share of all use that stock meets, with each item weighed by its lowest price
 * @param averageStockValue over the horizon, at the lowest prices
 * @param items in the model's order
 */
public record Service(double served, double averageStockValue, List<OfItem> items) {
    /**
     * One item's part.
     *
     * @param nextDelivery of a line, a draft or an open order; null if the horizon has none
     * @param chanceOfRunningOut before that, or else before the horizon's end
     */
    public record OfItem(
            String item, double served, @Nullable LocalDate nextDelivery, double chanceOfRunningOut) {}

    public Service {
        items = List.copyOf(items);
    }

    public static Service of(PricedSchedule schedule) {
        List<OfItem> items = new ArrayList<>();
        double wanted = 0;
        double lost = 0;
        double stockValue = 0;
        int days = schedule.model().horizon().days();
        for (StockCurve stock : (Iterable<StockCurve>) schedule.stocks()::iterator) {
            DatedItem item = stock.item();
            double use = IntStream.range(0, days).mapToDouble(item::use).sum();
            double units = StockCosts.of(stock).unitsShort();
            wanted += item.lowestPrice() * use;
            lost += item.lowestPrice() * units;
            for (int day = 0; day < days; day++) {
                stockValue += item.lowestPrice() * (stock.morning(day) + stock.evening(day)) / 2 / days;
            }
            int next = IntStream.range(0, days)
                    .filter(day -> stock.received(day) > 0)
                    .findFirst()
                    .orElse(days);
            items.add(new OfItem(
                    item.item().name(),
                    share(units, use),
                    next < days ? item.horizon().date(next) : null,
                    chanceOfRunningOut(item, next)));
        }
        return new Service(share(lost, wanted), stockValue, items);
    }

    /** In a sentence. The share is rounded down, so that it never promises all where some is short. */
    public String summary(String currency) {
        return Texts.get(
                "schedule.service",
                Numbers.percent(Math.floor(served * 1000 + 1e-6) / 1000, 1),
                Money.of(averageStockValue, currency));
    }

    public Optional<OfItem> of(String item) {
        return items.stream().filter(its -> its.item.equals(item)).findFirst();
    }

    private static double share(double lost, double wanted) {
        return wanted > 0 ? Math.max(0, 1 - lost / wanted) : 1;
    }

    private static double chanceOfRunningOut(DatedItem item, int next) {
        double left = item.openingStock()
                - IntStream.range(0, next).mapToDouble(item::use).sum();
        return item.risk()
                .map(risk -> risk.chanceShort(next - 1, left))
                .orElse(left < -DatedItem.TOLERANCE ? 1.0 : 0.0);
    }
}
