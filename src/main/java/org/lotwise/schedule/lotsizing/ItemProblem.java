package org.lotwise.schedule.lotsizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.Days;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.Leftover;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.ShortageRisk;

/**
 * One item's lot-sizing problem. A stage is a day on which it can be delivered, and a slot is one source at one stage.
 * Stock rules become bounds on the units received so far, and holding and leftover become a cost for each unit. Where
 * shortages are priced, a {@link ShortfallCost} takes the place of the lower bounds.
 */
public final class ItemProblem implements EndCost {
    /** Stock is followed up to where its chance of running out is this, or less if holding it is cheap enough. */
    private static final double REMOTE_CHANCE = 0.002;

    public final DatedItem item;
    public final double volume;

    /** Null under the strict rules. */
    public final @Nullable ShortfallCost shortfall;

    private final Source[] sources;
    private final int[] days;
    private final int[] firstSlot;
    private final short[] slotSource;
    private final double[] need;
    private final double @Nullable [] ceiling;
    private final double @Nullable [] shelfRoom;
    private final double dailyHolding;
    private final Leftover leftover;

    /** The last evening's stock, if nothing were bought and stock could be negative. */
    private final double lastStock;

    private final double enough;
    private final double constant;

    ItemProblem(
            ScheduleModel model, DatedItem item, Map<String, Integer> supplierPositions, List<SupplierTerms> terms) {
        this.item = item;
        volume = item.item().volume();
        dailyHolding = item.holding() / Days.PER_YEAR;
        leftover = item.leftover();
        Slots slots = new Slots(model, item);
        days = slots.days();
        firstSlot = slots.firstOfStages();
        slotSource = slots.offerOfSlots();
        need = new double[days.length];
        ShortageRisk risk = item.risk().orElse(null);
        ceiling = item.perishes() ? new double[days.length] : null;
        shelfRoom = item.perishes() && risk != null ? new double[days.length] : null;

        double leastStock = risk == null ? item.item().safetyStock() : 0;
        double stock = item.openingStock();
        double unitDays = 0;
        double most = 0;
        for (int day = 0, stage = -1; day < model.horizon().days(); day++) {
            double morning = stock + item.arriving(day);
            if (stage + 1 < days.length && days[stage + 1] == day) {
                stage++;
                if (ceiling != null) {
                    double room = item.mostStock(day) + DatedItem.TOLERANCE;
                    ceiling[stage] = room - morning;
                    if (shelfRoom != null) {
                        shelfRoom[stage] = room - item.arriving(day);
                    }
                }
            }
            stock = stage < 0 ? Math.max(0, morning - item.use(day)) : morning - item.use(day);
            unitDays += (morning + stock) / 2;
            if (stage >= 0) {
                most = Math.max(most, leastStock - DatedItem.TOLERANCE - stock);
                need[stage] = most;
            }
        }
        lastStock = days.length > 0 ? stock : Math.max(leastStock, stock);
        shortfall = risk == null ? null : new ShortfallCost(item, risk, days);
        constant = (shortfall == null ? dailyHolding * unitDays : shortfall.constant())
                - leftover.cheapest() * (lastStock - leftover.safetyStock());
        double usual = Math.max(most, stockingUp(leftover.usual()));
        double saturated = Math.max(most, stockingUp(leftover.cheapest()));
        if (shortfall != null && risk != null) {
            double remote = risk.unitCost() > 0 ? Math.min(REMOTE_CHANCE, dailyHolding / risk.unitCost()) : 1;
            usual = Math.max(usual, shortfall.covering(risk.shape().flatterThan(remote)));
            saturated = Math.max(saturated, shortfall.covering(risk.shape().reach()));
        }
        enough = usual;
        double mostUseful = saturated;
        sources = slots.offers().stream()
                .map(offer -> {
                    int supplier = Objects.requireNonNull(supplierPositions.get(offer.supplier()));
                    return new Source(
                            offer,
                            supplier,
                            model.minorCost(offer),
                            mostUseful,
                            terms.get(supplier).highestThreshold());
                })
                .toArray(Source[]::new);
    }

    /** What must be received for the last stock to be all that is worth a price; 0 if none is worth more. */
    private double stockingUp(double price) {
        return leftover.worth() > price && days.length > 0 ? leftover.worthBuyingUpTo(price) - lastStock : 0;
    }

    public int stages() {
        return days.length;
    }

    public int day(int stage) {
        return days[stage];
    }

    /** The first stage on or after a day; the number of stages if there is none. */
    public int stageFrom(int day) {
        int found = Arrays.binarySearch(days, day);
        return found >= 0 ? found : -found - 1;
    }

    /** A stage's slots run up to the next stage's first. */
    public int firstSlot(int stage) {
        return firstSlot[stage];
    }

    public int slots() {
        return slotSource.length;
    }

    /** The price tiers at all slots: what its program looks at, for each state. */
    public long tierSlots() {
        return IntStream.range(0, slots()).map(slot -> sourceAt(slot).tiers()).sum();
    }

    public Source sourceAt(int slot) {
        return sources[slotSource[slot]];
    }

    public List<Source> sources() {
        return Collections.unmodifiableList(Arrays.asList(sources));
    }

    /**
     * The least that must have been received with a stage's line, to last until the next stage. It never falls. Where
     * shortages are priced it is no rule, and covers no safety stock.
     */
    public double need(int stage) {
        return need[stage];
    }

    public double totalNeed() {
        return days.length == 0 ? 0 : need[days.length - 1];
    }

    /** The total need, and what else usually pays: a buffer against variation, and stock for after the horizon. */
    public double enough() {
        return enough;
    }

    /** The range of amounts received that its program must tell apart. A shelf life keeps each stage to a part of it. */
    double span() {
        return shelfRoom == null
                ? enough
                : Math.min(enough, 2 * Arrays.stream(shelfRoom).max().orElse(0));
    }

    /** What counts as received when a stage begins, given what did after the line before. */
    public double carried(int stage, double received) {
        return shortfall == null ? received : Math.max(received, shortfall.floor(stage));
    }

    /** The most that may have been received with a stage's line, if it has one. */
    public double ceiling(int stage) {
        return ceiling == null ? Double.POSITIVE_INFINITY : ceiling[stage];
    }

    /** The most packs in a stage's line, even if some use is still owed. */
    public long shelfPacks(int stage, Source source) {
        return shelfRoom == null ? LotSizing.UNLIMITED : LotSizing.stepsWithin(shelfRoom[stage], source.pack);
    }

    /** What a unit received at a stage costs besides its price: it is held to the end, and credited there. */
    public double carrying(int stage) {
        return dailyHolding * (item.horizon().days() - days[stage]) - leftover.cheapest();
    }

    public double dailyHolding() {
        return dailyHolding;
    }

    /** What the last stock is worth less than it was credited with, given all that was received. It is convex. */
    @Override
    public double endCost(double received) {
        double waiting = leftover.costOfWaiting(lastStock - leftover.reserve() + received);
        return waiting - premium() * (lastStock - leftover.safetyStock() + received);
    }

    @Override
    public double endSlope(double received) {
        return leftover.marginalCostOfWaiting(lastStock - leftover.reserve() + received) - premium();
    }

    /** The amount received at which the end cost is least; minus infinity if it never falls. */
    public double cheapestEnd() {
        return premium() > 0 ? leftover.worthBuyingUpTo(leftover.cheapest()) - lastStock : Double.NEGATIVE_INFINITY;
    }

    private double premium() {
        return leftover.worth() - leftover.cheapest();
    }

    public double lineCost(int stage, Source source, long packs) {
        return source.minorCost + source.bill(packs) + carrying(stage) * source.pack * packs;
    }

    /** The costs that are not those of the lots themselves, from a stage on, given what was received before it. */
    public double stockCost(int from, double before, List<Lot> lots) {
        double cost = 0;
        double received = before;
        int stage = from;
        for (Lot lot : lots) {
            cost += shortfall == null ? 0 : shortfall.between(stage, lot.stage(), received);
            received = carried(lot.stage(), received) + lot.quantity();
            stage = lot.stage();
        }
        cost += shortfall == null ? 0 : shortfall.between(stage, days.length, received);
        return cost + endCost(carried(days.length, received));
    }

    /** Whether all of its lots keep its own rules of stock and shelf life. */
    public boolean admits(List<Lot> lots) {
        double received = 0;
        for (Lot lot : lots) {
            if (shortfall == null && lot.stage() > 0 && received < need(lot.stage() - 1)) {
                return false;
            }
            received = carried(lot.stage(), received) + lot.quantity();
            if (received > ceiling(lot.stage()) || lot.packs() > shelfPacks(lot.stage(), lot.source())) {
                return false;
            }
        }
        return shortfall != null || received >= totalNeed();
    }

    /** The lots, each cut to what the shelf life allows, or left out. */
    public List<Lot> withinShelfLife(List<Lot> lots) {
        List<Lot> kept = new ArrayList<>();
        double received = 0;
        for (Lot lot : lots) {
            Source source = lot.source();
            received = carried(lot.stage(), received);
            long packs = Math.min(
                    Math.min(lot.packs(), shelfPacks(lot.stage(), source)),
                    LotSizing.stepsWithin(ceiling(lot.stage()) - received, source.pack));
            if (packs >= source.first(0)) {
                kept.add(new Lot(lot.stage(), source, packs));
                received += source.pack * packs;
            }
        }
        return kept;
    }

    /** What it would cost if every unit came just in time, at the lowest price and with nothing for the line. */
    public double leastCost() {
        double unitDays = 0;
        for (int stage = 0; stage < days.length; stage++) {
            int next =
                    stage + 1 < days.length ? days[stage + 1] : item.horizon().days();
            unitDays += (shortfall == null ? need[stage] : shortfall.floor(stage)) * (next - days[stage]);
        }
        double least = shortfall == null ? totalNeed() : shortfall.floor(days.length);
        return dailyHolding * unitDays + endCost(Math.max(least, cheapestEnd()));
    }

    /** The part of its cost that no line changes. */
    double constant() {
        return constant;
    }
}
