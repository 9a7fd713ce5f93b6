package org.lotwise.schedule.search;

import java.util.List;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.lotsizing.EndCost;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.Lot;
import org.lotwise.schedule.lotsizing.LotSizing;

/**
 * An item's lots, split around the stages that are to be planned again. As an end cost it prices the lots after them,
 * which stay, given what is received when the first of those is due.
 *
 * @param to the first stage after the window
 * @param before what counts as received when the window begins
 */
record Window(ItemProblem item, int from, int to, List<Lot> head, List<Lot> inside, List<Lot> tail, double before)
        implements EndCost {
    static Window of(ItemProblem item, List<Lot> lots, int from, int to) {
        int head = 0;
        while (head < lots.size() && lots.get(head).stage() < from) {
            head++;
        }
        int tail = head;
        while (tail < lots.size() && lots.get(tail).stage() < to) {
            tail++;
        }
        List<Lot> earlier = lots.subList(0, head);
        return new Window(
                item,
                from,
                to,
                earlier,
                lots.subList(head, tail),
                lots.subList(tail, lots.size()),
                item.carried(from, received(item, 0, earlier)));
    }

    /** The stage of the first lot after the window; the number of stages if there is none. */
    int next() {
        return tail.isEmpty() ? item.stages() : tail.get(0).stage();
    }

    /** The units in the lots after the window. */
    double later() {
        double later = 0;
        for (Lot lot : tail) {
            later += lot.quantity();
        }
        return later;
    }

    /** By how much the window now raises what counts as received. */
    double present() {
        if (item.shortfall != null) {
            return item.carried(next(), received(item, before, inside)) - before;
        }
        double units = 0;
        for (Lot lot : inside) {
            units += lot.quantity();
        }
        return units;
    }

    /** What must be received by the window's end, for the lots after it to meet all need. */
    double endNeed() {
        double later = 0;
        double need = 0;
        for (Lot lot : tail) {
            need = Math.max(need, item.need(lot.stage() - 1) - later);
            later += lot.quantity();
        }
        return Math.max(need, item.totalNeed() - later);
    }

    /** The most that their shelf life allows by then. */
    double endCeiling() {
        double later = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        for (Lot lot : tail) {
            later += lot.quantity();
            ceiling = Math.min(ceiling, item.ceiling(lot.stage()) - later);
        }
        return ceiling;
    }

    /** What it may pay to have received by the window's end. */
    double enough() {
        if (tail.isEmpty()) {
            return item.enough();
        }
        return item.shortfall == null
                ? endNeed()
                : item.need(next() - 1) + item.item.leftover().reserve();
    }

    /**
     * The lowest state after the window's last line. Where shortages are priced, the lots after the window are not made to
     * run out more than they do now: that is for a window that holds them.
     */
    long leastState(double step, boolean mayRunOut) {
        long covering = LotSizing.stepsCovering(endNeed() - before, step);
        if (item.shortfall == null || (tail.isEmpty() && !mayRunOut)) {
            return covering;
        }
        long present = LotSizing.stepsWithin(present() + DatedItem.TOLERANCE, step);
        return tail.isEmpty() || present <= emptyState(next(), step) ? 0 : Math.min(covering, present);
    }

    /** The state of an item that has run out before a stage, rounded down. */
    long emptyState(int stage, double step) {
        return LotSizing.stepsWithin(item.carried(stage, before) - before + DatedItem.TOLERANCE, step);
    }

    /** What {@link #endCost} takes. */
    long tailWork() {
        return item.shortfall == null ? 0 : item.shortfall.work(next(), item.stages()) + 4L * tail.size();
    }

    @Override
    public double endCost(double received) {
        return item.stockCost(next(), received, tail);
    }

    @Override
    public double endSlope(double received) {
        return item.endSlope(received + later());
    }

    private static double received(ItemProblem item, double before, List<Lot> lots) {
        double received = before;
        for (Lot lot : lots) {
            received = item.carried(lot.stage(), received) + lot.quantity();
        }
        return received;
    }
}
