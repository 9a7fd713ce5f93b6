package org.lotwise.schedule.advice;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Discount;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Supplier;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.PricedOrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.StockCurve;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Says why a line is what it is, where that is not plain. A line that just lasts until the item's next one gets no reason. */
public final class OrderReasons {
    private final ScheduleModel model;
    private final Horizon horizon;
    private final double[] loads;
    private final double[] goods;
    private final EventReasons events;
    private final Map<String, DatedItem> items;
    private final Map<String, List<PricedOrderLine>> linesOfItem;

    public OrderReasons(PricedSchedule schedule) {
        model = schedule.model();
        horizon = model.horizon();
        loads = schedule.loads();
        goods = schedule.goods();
        events = new EventReasons(model);
        items = model.items().stream()
                .collect(Collectors.toMap(item -> item.item().name(), Function.identity()));
        linesOfItem = schedule.lines()
                .collect(Collectors.groupingBy(line -> line.item().name()));
    }

    /** "" if it is plain. */
    public String of(Delivery delivery, PricedOrderLine line) {
        DatedItem item = Objects.requireNonNull(items.get(line.item().name()));
        List<PricedOrderLine> all =
                Objects.requireNonNull(linesOfItem.get(line.item().name()));
        StockCurve stock = new StockCurve(item, all);
        int day = horizon.day(line.delivery());
        Optional<PricedOrderLine> following = all.stream()
                .filter(other -> other.delivery().isAfter(line.delivery()))
                .findFirst();
        int next = following.map(other -> horizon.day(other.delivery())).orElse(horizon.days());
        Optional<String> event = events.of(
                item,
                line,
                horizon.date(next),
                following.map(PricedOrderLine::orderDate).orElse(null));
        if (event.isPresent()) {
            return event.get();
        }
        if (item.usage().yearly() == 0 && stock.before(day) < item.item().safetyStock()) {
            return Texts.get("schedule.why.safetyStock");
        }
        Offer offer = line.offer();
        double smaller = Replay.quantity(offer, line.packs() - 1);
        boolean smallest = line.packs() == 1 || !Tolerance.reaches(smaller, offer.minimumOrder());
        boolean spare = lastsUntil(stock, day, offer.packSize()) >= next;
        // Without the line, the stock would last until this day's morning.
        int needed = lastsUntil(stock, day, line.quantity());
        int latest = IntStream.rangeClosed(day + 1, Math.min(needed, horizon.days() - 1))
                .filter(later -> model.calendar().delivers(offer, later))
                .max()
                .orElse(day);
        if (!smallest
                && Replay.bill(offer, smaller) / smaller > line.unitPrice() * (1 + 1e-9)
                && offer.discount() == Discount.ALL_UNITS) {
            return Texts.get(
                    "schedule.why.break",
                    offer.prices().stream()
                            .filter(step -> Tolerance.reaches(line.quantity(), step.from()))
                            .mapToDouble(PriceBreak::from)
                            .max()
                            .orElseThrow());
        }
        if (spare || latest > day) {
            double without =
                    delivery.goods() - line.amount() + (latest > day || smallest ? 0 : Replay.bill(offer, smaller));
            Optional<String> reason = threshold(delivery, without)
                    .or(() -> spare && !smallest
                            ? threshold(delivery, delivery.goods() - line.amount() + Replay.bill(offer, smaller))
                            : Optional.empty())
                    .or(() -> latest > day ? limit(latest, line.volume(), line.amount()) : Optional.empty());
            if (reason.isPresent()) {
                return reason.get();
            }
        }
        if (spare && smallest) {
            return line.packs() > 1 ? Texts.get("schedule.why.minimumQuantity", offer.minimumOrder()) : "";
        }
        if (spare && next < horizon.days()) {
            return limit(next, offer.packSize() * item.item().volume(), offer.packSize() * line.unitPrice())
                    .orElse("");
        }
        if (stock.morning(day) + offer.packSize() > item.mostStock(day) + DatedItem.TOLERANCE) {
            return Texts.get("schedule.why.shelfLife");
        }
        return latest > day && delivery.lines().size() > 1 ? Texts.get("schedule.why.joins") : "";
    }

    private static Optional<String> threshold(Delivery delivery, double without) {
        Supplier supplier = delivery.supplier();
        Double free = supplier.freeDeliveryFrom();
        if (without < Numbers.HALF_A_CENT) {
            return Optional.empty();
        }
        if (free != null && supplier.deliveryFee() > 0 && delivery.fee() == 0 && !Tolerance.reaches(without, free)) {
            return Optional.of(Texts.get("schedule.why.free"));
        }
        return Tolerance.reaches(without, supplier.minimumOrderValue())
                ? Optional.empty()
                : Optional.of(Texts.get("schedule.why.minimumValue"));
    }

    /** Why so much more could not come on a later day, if a limit is why. */
    private Optional<String> limit(int day, double volume, double amount) {
        if (!Tolerance.within(loads[day] + volume, model.capacity())) {
            return Optional.of(Texts.get("schedule.why.capacity", horizon.date(day)));
        }
        return Tolerance.within(goods[day] + amount, model.budget())
                ? Optional.empty()
                : Optional.of(Texts.get("schedule.why.budget", horizon.date(day)));
    }

    /** The first day from one on whose evening would be below the reserve with so many units fewer. */
    private int lastsUntil(StockCurve stock, int from, double fewer) {
        int day = from;
        while (day < horizon.days()
                && stock.balance(day) - fewer >= stock.item().reserve(day) - DatedItem.TOLERANCE) {
            day++;
        }
        return day;
    }
}
