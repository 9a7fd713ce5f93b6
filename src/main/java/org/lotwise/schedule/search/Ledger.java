package org.lotwise.schedule.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lot;
import org.lotwise.schedule.lotsizing.LotPlan;
import org.lotwise.schedule.lotsizing.SupplierTerms;
import org.lotwise.schedule.lotsizing.Visit;

/** A schedule that is being changed, with its cost and what it exceeds kept up to date. Changes can be undone. */
public final class Ledger {
    final JointProblem problem;
    final int[] dayLines;
    final double[] dayVolume;
    final double[] dayGoods;
    final int[] visitLines;
    final double[] visitGoods;

    /** The days past the capacity or the budget, and the visits below their minimum. */
    final BitSet brokenDays = new BitSet();

    final BitSet brokenVisits = new BitSet();

    /** What a unit of volume is worth on average, so that an excess of either kind is an amount of money. */
    final double volumeWorth;

    private final List<List<Lot>> lots;
    private final BitSet changed = new BitSet();
    private final List<List<Lot>> before;
    private final BitSet unplanned = new BitSet();
    private final double[] stockCost;
    private double cost;

    public Ledger(JointProblem problem, LotPlan start) {
        this.problem = problem;
        dayLines = new int[problem.days];
        dayVolume = new double[problem.days];
        dayGoods = new double[problem.days];
        visitLines = new int[problem.visits()];
        visitGoods = new double[problem.visits()];
        double volume = problem.items.stream()
                .mapToDouble(item -> item.volume * item.item.usage().yearly())
                .sum();
        double worth = problem.items.stream()
                .mapToDouble(item -> Math.max(item.item.lowestPrice(), item.item.holding())
                        * item.item.usage().yearly())
                .sum();
        volumeWorth = volume > 0 && worth > 0 ? worth / volume : 1;
        lots = new ArrayList<>(Collections.nCopies(start.items(), List.of()));
        before = new ArrayList<>(lots);
        stockCost = problem.items.stream()
                .mapToDouble(item -> item.stockCost(0, 0, List.of()))
                .toArray();
        cost = problem.constant + Arrays.stream(stockCost).sum();
        for (int item = 0; item < start.items(); item++) {
            put(item, start.of(item));
        }
    }

    public LotPlan snapshot() {
        return new LotPlan(lots);
    }

    /** Meaningful only while every item's stock keeps its rules. */
    public double cost() {
        return cost;
    }

    public boolean feasible() {
        return unplanned.isEmpty() && brokenDays.isEmpty() && brokenVisits.isEmpty();
    }

    /** Whether every item's own stock rules are kept, whatever the limits and the minimum values. */
    public boolean plansEveryItem() {
        return unplanned.isEmpty();
    }

    /** By how much the limits and the minimum values are missed, in money. */
    public double excess() {
        double excess = 0;
        for (int day = brokenDays.nextSetBit(0); day >= 0; day = brokenDays.nextSetBit(day + 1)) {
            excess += volumeWorth * Math.max(0, dayVolume[day] - problem.room(day))
                    + Math.max(0, dayGoods[day] - problem.goodsRoom(day));
        }
        for (int visit = brokenVisits.nextSetBit(0); visit >= 0; visit = brokenVisits.nextSetBit(visit + 1)) {
            excess += problem.termsOf(visit).minimum() - visitGoods[visit];
        }
        return excess;
    }

    boolean isOpen(Visit visit) {
        return visitLines[problem.index(visit)] > 0;
    }

    double goods(Visit visit) {
        return visitGoods[problem.index(visit)];
    }

    /** The days past their limits, and then the day of each visit below its minimum. */
    int[] troubledDays() {
        return IntStream.concat(brokenDays.stream(), brokenVisits.stream().map(problem::dayOf))
                .toArray();
    }

    List<Lot> lots(int item) {
        return lots.get(item);
    }

    /** Whether a lot is on a day past its limits, or on a visit below its minimum. */
    boolean breaksARule(ItemProblem item, Lot lot) {
        int day = item.day(lot.stage());
        return brokenDays.get(day) || brokenVisits.get(problem.visit(lot.source().supplier, day));
    }

    public boolean isPlanned(int item) {
        return !unplanned.get(item);
    }

    void set(int item, List<Lot> others) {
        if (!changed.get(item)) {
            changed.set(item);
            before.set(item, lots.get(item));
        }
        put(item, others);
    }

    /** The items that were set since the last commit. */
    int[] changedItems() {
        return changed.stream()
                .filter(item -> !lots.get(item).equals(before.get(item)))
                .toArray();
    }

    void commit() {
        changed.clear();
    }

    void undo() {
        changed.stream().forEach(item -> put(item, before.get(item)));
        changed.clear();
    }

    /** Takes a lot off its visit and its day, or with a sign of 1 puts it back, and leaves the item's list alone. */
    void book(ItemProblem item, Lot lot, int sign) {
        int day = item.day(lot.stage());
        int visit = problem.visit(lot.source().supplier, day);
        SupplierTerms terms = problem.terms.get(lot.source().supplier);
        double bill = lot.bill();
        cost -= sharedCost(day, visit, terms);
        dayLines[day] += sign;
        visitLines[visit] += sign;
        // Starting again from 0 keeps rounding from piling up.
        dayVolume[day] = dayLines[day] == 0 ? 0 : dayVolume[day] + sign * item.volume * lot.quantity();
        dayGoods[day] = dayLines[day] == 0 ? 0 : dayGoods[day] + sign * bill;
        visitGoods[visit] = visitLines[visit] == 0 ? 0 : visitGoods[visit] + sign * bill;
        cost += sharedCost(day, visit, terms)
                + sign * (lot.source().minorCost + bill + item.carrying(lot.stage()) * lot.quantity());
        brokenDays.set(
                day,
                dayLines[day] > 0 && (dayVolume[day] > problem.room(day) || dayGoods[day] > problem.goodsRoom(day)));
        brokenVisits.set(visit, visitLines[visit] > 0 && visitGoods[visit] < terms.minimum());
    }

    private double sharedCost(int day, int visit, SupplierTerms terms) {
        return (dayLines[day] > 0 ? problem.majorCost(day) : 0)
                + (visitLines[visit] > 0 ? terms.feeAt(visitGoods[visit]) : 0);
    }

    private void put(int position, List<Lot> others) {
        ItemProblem item = problem.items.get(position);
        List<Lot> old = lots.get(position);
        int common = Math.min(old.size(), others.size());
        int head = 0;
        while (head < common && old.get(head).equals(others.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < common && old.get(old.size() - 1 - tail).equals(others.get(others.size() - 1 - tail))) {
            tail++;
        }
        for (int at = head; at < old.size() - tail; at++) {
            book(item, old.get(at), -1);
        }
        cost -= stockCost[position];
        for (int at = head; at < others.size() - tail; at++) {
            book(item, others.get(at), 1);
        }
        stockCost[position] = item.stockCost(0, 0, others);
        cost += stockCost[position];
        unplanned.set(position, !item.admits(others));
        lots.set(position, others);
    }
}
