package org.lotwise.schedule;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.Days;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Supplier;

/**
 * Works out what an item's shortages cost and what its last stock is worth.
 *
 * @param usual null under the strict rules, and for an item without regular use
 */
record ItemValuation(
        ScheduleModel model,
        Item item,
        ItemUse usage,
        List<Offer> offers,
        double lowestPrice,
        double holding,
        @Nullable UsualOrder usual) {
    /** No more than so many years' use is worth buying ahead for the days after the horizon. */
    private static final double MOST_YEARS_AHEAD = 2;

    /** For an item that is always stocked, a unit short costs at least so many times what supplying it does. */
    private static final double ALWAYS_STOCKED = 10;

    private static final int MOST_GRAINS_A_PACK = 50;

    ShortageRisk risk(double[] regularUse, Set<Integer> arrivalDays, boolean perishes) {
        BitSet supplyDays = new BitSet();
        arrivalDays.forEach(supplyDays::set);
        DeliveryCalendar calendar = model.calendar();
        for (Offer offer : offers) {
            for (int day = calendar.next(offer, 0); day < regularUse.length; day = calendar.next(offer, day + 1)) {
                supplyDays.set(day);
            }
        }
        double unitCost = shortageCost();
        return new ShortageRisk(
                unitCost,
                -leastOverTime(date -> -usualPrice(date)),
                grain(perishes),
                supplyDays,
                regularUse,
                Spread.of(usage, offers, usual == null ? 1 : usual.exposureDays()),
                usual == null || unitCost == 0 ? 1 : holding * usual.intervalDays() / Days.PER_YEAR / unitCost);
    }

    /**
     * Under the strict rules a unit is worth its lowest price. Where shortages are priced it is worth all that it would
     * cost to supply later, so that an order is as large on the last day as on any other.
     */
    Leftover leftover(@Nullable ShortageRisk risk) {
        double safety = item.safetyStock();
        double cheapest = leastOverTime(this::lowestPriceOn);
        if (usage.yearly() == 0) {
            return new Leftover(cheapest, cheapest, cheapest, safety, safety, holding, 0);
        }
        double worth = lowestPriceOn(model.horizon().last());
        double reserve = safety;
        if (risk != null && usual != null) {
            worth = usualPrice(model.horizon().last()) + Math.min(usual.overhead(), risk.unitCost());
            reserve = Math.max(safety, risk.buffer(model.horizon().days() - 1));
        }
        return new Leftover(
                Math.max(cheapest, Math.min(worth, cheapest + MOST_YEARS_AHEAD * holding)),
                cheapest,
                Math.max(cheapest, leastOverTime(this::usualPrice)),
                safety,
                reserve,
                holding,
                usage.yearly());
    }

    private double shortageCost() {
        Double own = item.outlook().shortageCost();
        double cost = own != null
                ? own
                : Objects.requireNonNull(model.instance().outlook().shortageRate()) * lowestPrice;
        return item.outlook().alwaysStocked() ? Math.max(cost, ALWAYS_STOCKED * costOfSupplyingAlone()) : cost;
    }

    /** For each unit that the horizon needs, if one delivery had to be made for them alone. */
    private double costOfSupplyingAlone() {
        Horizon horizon = model.horizon();
        double units = usage.over(horizon.start(), horizon.days()) + item.safetyStock();
        if (usual != null) {
            units = Math.min(units, usage.yearly() * usual.intervalDays() / Days.PER_YEAR);
        }
        double least = Double.POSITIVE_INFINITY;
        for (Offer offer : offers) {
            Supplier supplier = model.supplier(offer.supplier());
            double smallest = Replay.bill(offer, Math.max(offer.packSize(), offer.minimumOrder()));
            double goods = Math.max(smallest, supplier.minimumOrderValue());
            // A lot of many years' use costs a multiple of its price to keep.
            double years = lowestPrice > 0 && usage.yearly() > 0 ? goods / lowestPrice / usage.yearly() : 0;
            double keeping = lowestPrice > 0 ? goods * holding / lowestPrice * years / 2 : 0;
            least = Math.min(
                    least, model.majorCost() + supplier.deliveryFee() + model.minorCost(offer) + goods + keeping);
        }
        return units > 0 ? least / units : 0;
    }

    private double usualPrice(LocalDate orderDate) {
        return usual == null
                ? lowestPriceOn(orderDate)
                : usual.unitPrice() * model.prices().factor(usual.offer(), orderDate);
    }

    private double lowestPriceOn(LocalDate orderDate) {
        return pricesChange()
                ? DatedItem.lowest(offers.stream()
                        .map(offer -> model.prices().on(offer, orderDate))
                        .toList())
                : lowestPrice;
    }

    private boolean pricesChange() {
        return offers.stream().anyMatch(offer -> !model.prices().of(offer).isEmpty());
    }

    private double leastOverTime(ToDoubleFunction<LocalDate> price) {
        return IntStream.range(0, pricesChange() ? model.horizon().days() : 1)
                .mapToDouble(day -> price.applyAsDouble(model.horizon().date(day)))
                .min()
                .orElseThrow();
    }

    /** What all packs are multiples of. Stock that perishes is small beside a pack, so there it is divided further. */
    private long grain(boolean perishes) {
        long common = offers.stream()
                .map(offer -> BigInteger.valueOf(Math.round(offer.packSize() * 1000)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        double fineEnough = 1000 * usage.yearly() / Days.PER_YEAR / 2;
        long grain = common;
        for (int parts = 2; perishes && grain > fineEnough && parts <= MOST_GRAINS_A_PACK; parts++) {
            grain = common % parts == 0 ? common / parts : grain;
        }
        return grain;
    }
}
