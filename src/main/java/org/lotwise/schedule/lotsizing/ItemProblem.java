package org.lotwise.schedule.lotsizing;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.Days;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.ScheduleModel;

/**
 * One item's lot-sizing problem. A stage is a day on which it can be delivered, and a slot is one source at one stage.
 * Stock rules become bounds on the units received so far, and holding and leftover become a cost for each unit.
 */
public final class ItemProblem {
    public final DatedItem item;
    public final double volume;
    private final Source[] sources;
    private final int[] days;
    private final int[] firstSlot;
    private final short[] slotSource;
    private final double[] need;
    private final double @Nullable [] ceiling;
    private final double dailyHolding;

    /** The last evening's stock above the safety stock, if nothing were bought and stock could be negative. */
    private final double surplus;

    private final double constant;

    ItemProblem(
            ScheduleModel model, DatedItem item, Map<String, Integer> supplierPositions, List<SupplierTerms> terms) {
        this.item = item;
        volume = item.item().volume();
        dailyHolding = item.holding() / Days.PER_YEAR;
        int horizon = model.horizon().days();
        IntStream.Builder stageDays = IntStream.builder();
        IntStream.Builder starts = IntStream.builder().add(0);
        short[] slots = new short[horizon * item.offers().size()];
        int count = 0;
        for (int day = item.firstDay(); day < horizon; day++) {
            int before = count;
            for (short offer = 0; offer < item.offers().size(); offer++) {
                if (model.calendar().delivers(item.offers().get(offer), day)) {
                    slots[count++] = offer;
                }
            }
            if (count > before) {
                stageDays.add(day);
                starts.add(count);
            }
        }
        days = stageDays.build().toArray();
        firstSlot = starts.build().toArray();
        slotSource = Arrays.copyOf(slots, count);
        need = new double[days.length];
        ceiling = item.item().maxCycleDays() == null ? null : new double[days.length];

        double stock = item.openingStock();
        double unitDays = 0;
        double most = 0;
        for (int day = 0, stage = -1; day < horizon; day++) {
            double morning = stock + item.arriving(day);
            if (stage + 1 < days.length && days[stage + 1] == day) {
                stage++;
                if (ceiling != null) {
                    ceiling[stage] = item.mostStock(day) + DatedItem.TOLERANCE - morning;
                }
            }
            stock = stage < 0 ? Math.max(0, morning - item.use(day)) : morning - item.use(day);
            unitDays += (morning + stock) / 2;
            if (stage >= 0) {
                most = Math.max(most, item.item().safetyStock() - DatedItem.TOLERANCE - stock);
                need[stage] = most;
            }
        }
        surplus = stock - item.item().safetyStock();
        constant = dailyHolding * unitDays - item.lowestPrice() * (days.length > 0 ? surplus : Math.max(0, surplus));
        double totalNeed = most;
        sources = item.offers().stream()
                .map(offer -> {
                    int supplier = Objects.requireNonNull(supplierPositions.get(offer.supplier()));
                    return new Source(
                            offer,
                            supplier,
                            model.minorCost(offer),
                            totalNeed,
                            terms.get(supplier).highestThreshold());
                })
                .toArray(Source[]::new);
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

    /** The least that must have been received with a stage's line, to last until the next stage. It never falls. */
    public double need(int stage) {
        return need[stage];
    }

    public double totalNeed() {
        return days.length == 0 ? 0 : need[days.length - 1];
    }

    /** The most that may have been received with a stage's line, if it has one. */
    public double ceiling(int stage) {
        return ceiling == null ? Double.POSITIVE_INFINITY : ceiling[stage];
    }

    /** What a unit received at a stage costs besides its price: it is held to the end, and credited there. */
    public double carrying(int stage) {
        return dailyHolding * (item.horizon().days() - days[stage]) - item.lowestPrice();
    }

    public double dailyHolding() {
        return dailyHolding;
    }

    /** The cost of keeping the leftover until it is used, given all that was received. It is convex and never falls. */
    public double endCost(double received) {
        double left = Math.max(0, surplus + received);
        return item.holding() * left * left / (2 * item.item().demand());
    }

    public double endSlope(double received) {
        return item.holding() * Math.max(0, surplus + received) / item.item().demand();
    }

    public double lineCost(int stage, Source source, long packs) {
        return source.minorCost + source.bill(packs) + carrying(stage) * source.pack * packs;
    }

    /** What it would cost if every unit came just in time, at the lowest price and with nothing for the line. */
    public double leastCost() {
        double unitDays = 0;
        for (int stage = 0; stage < days.length; stage++) {
            unitDays += need[stage]
                    * ((stage + 1 < days.length
                                    ? days[stage + 1]
                                    : item.horizon().days())
                            - days[stage]);
        }
        return dailyHolding * unitDays + endCost(totalNeed());
    }

    /** The part of its cost that no line changes. */
    double constant() {
        return constant;
    }
}
