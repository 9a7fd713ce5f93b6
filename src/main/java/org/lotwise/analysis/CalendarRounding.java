package org.lotwise.analysis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.OfferCosts;
import org.lotwise.cost.Piece;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Tolerance;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.model.InputException;
import org.lotwise.model.Supplier;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * Rounds a plan to whole days and whole units. Dates round down, so nothing is late. Running totals round up, not single
 * orders, so stock never runs out and the rounding never adds up.
 */
final class CalendarRounding {
    private static final int MOST_LINES = 1_000_000;
    private static final int LONGEST_LEAD_DAYS = 36_500;
    /** Rounding ignores differences this small, so that 3.0000001 units are not rounded up to 4. */
    private static final double NOISE = 1e-6;

    private final CostModel model;
    private final PricedPlan plan;
    private final LocalDate start;
    private final int days;
    private final double cycleDays;
    private final double cycles;
    private final Map<Long, List<OrderCalendar.Line>> byCycle = new TreeMap<>();
    private double minor;
    private double holding;
    private double purchase;

    CalendarRounding(CostModel model, PricedPlan plan, LocalDate start, int days) {
        this.model = model;
        this.plan = plan;
        this.start = start;
        this.days = days;
        cycleDays = Days.of(plan.baseCycle());
        cycles = Math.ceil((days - NOISE) / cycleDays);
    }

    OrderCalendar calendar() {
        double lines = plan.lines().stream().mapToDouble(this::orderCount).sum();
        if (lines > MOST_LINES) {
            throw new InputException(Texts.get("analysis.tooManyLines", lines, MOST_LINES));
        }
        for (int i = 0; i < plan.lines().size(); i++) {
            roundItem(i);
        }
        List<OrderCalendar.Delivery> deliveries = byCycle.entrySet().stream()
                .map(entry -> delivery(entry.getKey(), entry.getValue()))
                .toList();
        double major = model.majorCost() * deliveries.size() / (cycles * plan.baseCycle());
        return new OrderCalendar(
                model,
                plan,
                start,
                days,
                deliveries,
                new CostBreakdown(major, minor, holding, purchase, fees(deliveries) / (cycles * plan.baseCycle())));
    }

    private double fees(List<OrderCalendar.Delivery> deliveries) {
        Map<String, Double> fees =
                model.instance().suppliers().stream().collect(Collectors.toMap(Supplier::name, Supplier::deliveryFee));
        return deliveries.stream()
                .flatMap(delivery -> delivery.lines().stream()
                        .map(line -> line.offer().supplier())
                        .distinct())
                .mapToDouble(supplier -> fees.getOrDefault(supplier, 0.0))
                .sum();
    }

    private void roundItem(int index) {
        PricedLine line = plan.lines().get(index);
        ItemCosts item = model.items().get(index);
        OfferCosts offer = item.offers().get(plan.selection().offer(index));
        long lead = OrderCalendar.leadDays(line.offer());
        if (lead > LONGEST_LEAD_DAYS) {
            throw new InputException(
                    Texts.get("analysis.leadTooLong", line.item().name(), lead, LONGEST_LEAD_DAYS));
        }
        double demand = line.item().demand();
        double span = orderCount(line) * line.cycle();
        long least = (long) Math.ceil(line.piece().priceBreak().from());
        long delivered = 0;
        long orders = 0;
        double paid = 0;
        double unitYears = -demand * span * span / 2;
        for (long order = 0; order < orderCount(line); order++) {
            long needed = Math.max(1, (long) Math.ceil((order + 1) * line.quantity() - NOISE)) - delivered;
            if (needed > 0) {
                long quantity = Math.max(needed, least);
                Piece piece = offer.pieceAt(quantity / demand);
                long cycle = order * line.multiplier();
                LocalDate date = start.plusDays(day(cycle));
                double amount = piece.spendFixed() + piece.priceBreak().price() * quantity;
                boolean dearer =
                        piece.priceBreak().price() > line.piece().priceBreak().price();
                byCycle.computeIfAbsent(cycle, absent -> new ArrayList<>())
                        .add(new OrderCalendar.Line(
                                date.minusDays(lead), date, line.item(), line.offer(), quantity, amount, dearer));
                delivered += quantity;
                orders++;
                paid += amount;
                unitYears += quantity * (span - Days.toYears((double) day(cycle)));
            }
        }
        // Each item is costed over a whole number of its own cycles. Dividing by the calendar's length would overstate
        // an item that is ordered just before the calendar ends.
        Defuzzifier crisp = model.scenario().defuzzifier();
        double unitPrice = paid / delivered;
        minor += crisp.apply(offer.minorCost()) * orders / span;
        holding += (crisp.apply(item.holdingCost()) + crisp.apply(item.holdingRate()) * unitPrice) * unitYears / span;
        purchase += unitPrice * demand;
    }

    private double orderCount(PricedLine line) {
        return Math.ceil(cycles / line.multiplier());
    }

    private long day(long cycle) {
        return (long) Math.floor(cycle * cycleDays + NOISE / 1000);
    }

    private OrderCalendar.Delivery delivery(long cycle, List<OrderCalendar.Line> lines) {
        double volume = lines.stream().mapToDouble(OrderCalendar.Line::volume).sum();
        double amount = lines.stream().mapToDouble(OrderCalendar.Line::amount).sum();
        List<String> warnings = new ArrayList<>();
        if (!Tolerance.within(volume, model.capacity())) {
            warnings.add(Texts.get("analysis.overCapacity", Numbers.significant(volume - model.capacity(), 3)));
        }
        if (!Tolerance.within(amount, model.budget())) {
            warnings.add(Texts.get("analysis.overBudget", Numbers.money(amount - model.budget())));
        }
        lines.stream()
                .filter(OrderCalendar.Line::dearer)
                .forEach(line -> warnings.add(
                        Texts.get("analysis.dearerBreak", line.item().name())));
        return new OrderCalendar.Delivery(
                cycle, lines.get(0).deliveryDate(), List.copyOf(lines), volume, amount, String.join("; ", warnings));
    }
}
