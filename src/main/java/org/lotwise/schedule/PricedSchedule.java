package org.lotwise.schedule;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A list of lines with all that it costs, and all that it breaks.
 *
 * @param deliveries by date, then in the order of the suppliers
 * @param breaches by date
 */
public record PricedSchedule(
        ScheduleModel model,
        List<Delivery> deliveries,
        ScheduleCosts costs,
        List<Shortage> shortages,
        List<Breach> breaches) {
    public PricedSchedule {
        deliveries = List.copyOf(deliveries);
        shortages = List.copyOf(shortages);
        breaches = List.copyOf(breaches);
    }

    public double totalCost() {
        return costs.total();
    }

    public boolean feasible() {
        return breaches.isEmpty();
    }

    public Stream<PricedOrderLine> lines() {
        return deliveries.stream().flatMap(delivery -> delivery.lines().stream());
    }

    public List<OrderLine> orderLines() {
        return lines().map(PricedOrderLine::line).toList();
    }

    public StockCurve stock(DatedItem item) {
        return new StockCurve(
                item,
                lines().filter(line -> line.item().name().equals(item.item().name()))
                        .toList());
    }

    /** Every item's stock, in the model's order. Each curve is made when it is reached. */
    public Stream<StockCurve> stocks() {
        Map<String, List<PricedOrderLine>> byItem =
                lines().collect(Collectors.groupingBy(line -> line.item().name()));
        return model.items().stream()
                .map(item ->
                        new StockCurve(item, byItem.getOrDefault(item.item().name(), List.of())));
    }

    /** The volume that arrives on each day, open orders included. */
    public double[] loads() {
        double[] loads = IntStream.range(0, model.horizon().days())
                .mapToDouble(model::openVolume)
                .toArray();
        deliveries.forEach(delivery -> loads[model.horizon().day(delivery.date())] += delivery.volume());
        return loads;
    }

    /** The value of the goods that arrive on each day, those of the order book included. */
    public double[] goods() {
        double[] goods = IntStream.range(0, model.horizon().days())
                .mapToDouble(model.commitments()::goods)
                .toArray();
        deliveries.forEach(delivery -> goods[model.horizon().day(delivery.date())] += delivery.goods());
        return goods;
    }
}
