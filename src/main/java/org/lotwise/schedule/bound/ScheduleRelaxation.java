package org.lotwise.schedule.bound;

import java.util.Arrays;
import java.util.BitSet;
import org.lotwise.schedule.lotsizing.Effort;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lattice;
import org.lotwise.schedule.lotsizing.SupplierTerms;

/**
 * The Lagrangian relaxation. With the rules between items priced, each item plans alone, and each day chooses its visits
 * alone. The sum is a lower bound at any multipliers of 0 or more. Not thread-safe.
 */
final class ScheduleRelaxation {
    final Multipliers layout;
    final JointProblem problem;
    final Effort effort;
    final double costWeight;

    /** As of the last evaluation: each visit's state as a bit of {@link Fixings}, and each day's after them. */
    final byte[] chosen;

    private final PricedItem pricedItem;
    private final double[] modeCost;
    private final double[] dayCost;
    private final double[] dayBest;

    /** The days on which every supplier that can come has terms, so that each line is on a visit. */
    private final BitSet needsVisit = new BitSet();

    ScheduleRelaxation(JointProblem problem, Effort effort, double costWeight) {
        this.problem = problem;
        this.effort = effort;
        this.costWeight = costWeight;
        layout = new Multipliers(problem);
        pricedItem = new PricedItem(layout, effort, costWeight);
        modeCost = new double[2 * problem.visits()];
        dayCost = new double[problem.days];
        dayBest = new double[problem.days];
        chosen = new byte[problem.visits() + problem.days];
        // The relaxation steers the search, and under the strict rules a file must keep the orders that it has had.
        needsVisit.set(0, problem.days, problem.model.pricesShortages());
        problem.possibleVisits()
                .filter(visit -> !problem.termsOf(visit).any())
                .forEach(visit -> needsVisit.clear(problem.dayOf(visit)));
    }

    /** The bound, and in the gradient by how much each rule is broken. Infinite if no schedule exists; NaN if interrupted. */
    double evaluate(float[] duals, Fixings fixings, Lattice lattice, float[] gradient) {
        Arrays.fill(gradient, 0);
        double bound = costWeight * problem.constant + chooseVisits(duals, fixings);
        for (int item = 0; item < problem.items.size() && bound < Double.POSITIVE_INFINITY; item++) {
            if (effort.interrupted()) {
                return Double.NaN;
            }
            bound += pricedItem.solve(item, duals, fixings, lattice);
            if (bound < Double.POSITIVE_INFINITY) {
                addLines(item, gradient);
            }
        }
        subtractVisits(gradient);
        return bound;
    }

    /** Lets each day choose its visits, and returns the cost of all days. */
    double chooseVisits(float[] duals, Fixings fixings) {
        effort.spend(2L * layout.size);
        for (int day = 0; day < problem.days; day++) {
            double roomShare = problem.hasCapacity() ? Math.max(0, problem.room(day)) / problem.model.capacity() : 0;
            dayCost[day] = costWeight * problem.majorCost(day)
                    - layout.weight
                            * (duals[layout.capacity(day)] * roomShare + duals[layout.budget(day)] * budgetShare(day));
        }
        for (int visit = 0; visit < problem.visits(); visit++) {
            modeCost[2 * visit + Multipliers.PAID] =
                    costWeight * problem.termsOf(visit).fee()
                            + layout.weight * duals[layout.value(visit, Multipliers.PAID)];
            modeCost[2 * visit + Multipliers.FREE] = layout.weight * duals[layout.value(visit, Multipliers.FREE)];
        }
        forEachLink((at, day, mode) -> {
            if (mode < 0) {
                dayCost[day] -= duals[at];
            } else {
                modeCost[mode] -= duals[at];
            }
        });
        double total = 0;
        for (int day = 0; day < problem.days; day++) {
            total += chooseOn(day, fixings);
        }
        return total;
    }

    /** The cost of a day's choice, as of the last evaluation. */
    double costOn(int day) {
        return dayBest[day];
    }

    /** The least by which the bound rises if a visit takes a state, as of the last evaluation. */
    double reducedCost(int visit, int state, Fixings fixings) {
        int day = problem.dayOf(visit);
        double open = dayCost[day] - cost(visit, cheapestState(visit, fixings)) + cost(visit, state);
        return (state == Fixings.CLOSED && fixings.dayMayBe(day, Fixings.CLOSED) ? Math.min(0, open) : open)
                - dayBest[day];
    }

    /** What is left of a day's budget, as a share of it; 0 without a budget. */
    private double budgetShare(int day) {
        return Double.isFinite(problem.budget) ? Math.max(0, problem.goodsRoom(day)) / problem.budget : 0;
    }

    private double chooseOn(int day, Fixings fixings) {
        boolean mayClose = fixings.dayMayBe(day, Fixings.CLOSED);
        for (int visit = day; visit < problem.visits(); visit += problem.days) {
            int state = cheapestState(visit, fixings);
            chosen[visit] = (byte) state;
            dayCost[day] += cost(visit, state);
            mayClose &= fixings.visitMayBe(visit, Fixings.CLOSED);
        }
        boolean mayOpen = fixings.dayMayBe(day, Fixings.PAID);
        double opening = dayCost[day] + (mayOpen && (!mayClose || dayCost[day] <= 0) ? openAVisit(day, fixings) : 0);
        boolean open = !mayClose || (mayOpen && opening <= 0);
        chosen[problem.visits() + day] = (byte) (open ? Fixings.PAID : Fixings.CLOSED);
        for (int visit = day; !open && visit < problem.visits(); visit += problem.days) {
            chosen[visit] = Fixings.CLOSED;
        }
        dayBest[day] = !open ? 0 : mayOpen ? opening : Double.POSITIVE_INFINITY;
        return dayBest[day];
    }

    /**
     * An open day has a visit. Else a day could be opened for its capacity alone, without any supplier's fee. Opens the
     * cheapest if none is open, and returns what that costs.
     */
    private double openAVisit(int day, Fixings fixings) {
        double least = needsVisit.get(day) ? Double.POSITIVE_INFINITY : 0;
        int cheapest = -1;
        int itsState = 0;
        for (int visit = day; needsVisit.get(day) && visit < problem.visits(); visit += problem.days) {
            if (chosen[visit] != Fixings.CLOSED) {
                return 0;
            }
            for (int mode = 0; problem.isPossible(visit) && mode < Multipliers.modes(problem.termsOf(visit)); mode++) {
                if (fixings.visitMayBe(visit, 1 << mode) && cost(visit, 1 << mode) < least) {
                    least = cost(visit, 1 << mode);
                    cheapest = visit;
                    itsState = 1 << mode;
                }
            }
        }
        if (cheapest >= 0) {
            chosen[cheapest] = (byte) itsState;
        }
        return least;
    }

    /** 0 if the visit has no state left. */
    private int cheapestState(int visit, Fixings fixings) {
        SupplierTerms terms = problem.termsOf(visit);
        int best = fixings.visitMayBe(visit, Fixings.CLOSED) ? Fixings.CLOSED : 0;
        for (int mode = 0; terms.any() && mode < Multipliers.modes(terms); mode++) {
            if (fixings.visitMayBe(visit, 1 << mode) && cost(visit, 1 << mode) < cost(visit, best)) {
                best = 1 << mode;
            }
        }
        return best;
    }

    private double cost(int visit, int state) {
        return state == 0
                ? Double.POSITIVE_INFINITY
                : state == Fixings.CLOSED ? 0 : modeCost[2 * visit + (state == Fixings.FREE ? 1 : 0)];
    }

    private void addLines(int position, float[] gradient) {
        ItemProblem item = problem.items.get(position);
        pricedItem.trace((stage, slot, mode, quantity, goods) -> {
            int day = item.day(stage);
            int supplier = item.sourceAt(slot).supplier;
            SupplierTerms terms = problem.terms.get(supplier);
            if (layout.pricesDay(item, stage)) {
                gradient[layout.day(position, stage)] = 1;
            }
            if (terms.any()) {
                gradient[layout.visit(position, slot, mode)] = 1;
            }
            double leastValue = Multipliers.leastValue(terms, mode);
            if (leastValue > 0) {
                gradient[layout.value(problem.visit(supplier, day), mode)] -=
                        (float) (layout.weight * Math.min(1, goods / leastValue));
            }
            gradient[layout.capacity(day)] +=
                    (float) (layout.weight * quantity * item.volume / problem.model.capacity());
            gradient[layout.budget(day)] += (float) (layout.weight * goods / problem.budget);
        });
    }

    private void subtractVisits(float[] gradient) {
        int days = problem.visits();
        forEachLink((at, day, mode) -> {
            if (mode < 0 ? chosen[days + day] == Fixings.PAID : chosen[mode / 2] == 1 << (mode % 2)) {
                gradient[at] -= 1;
            }
        });
        for (int visit = 0; visit < problem.visits(); visit++) {
            int mode = chosen[visit] == Fixings.FREE ? Multipliers.FREE : Multipliers.PAID;
            if (chosen[visit] != Fixings.CLOSED && Multipliers.leastValue(problem.termsOf(visit), mode) > 0) {
                gradient[layout.value(visit, mode)] += (float) layout.weight;
            }
        }
        for (int day = 0; day < problem.days; day++) {
            if (chosen[days + day] == Fixings.PAID) {
                gradient[layout.capacity(day)] -= problem.hasCapacity()
                        ? (float) (layout.weight * Math.max(0, problem.room(day)) / problem.model.capacity())
                        : 0;
                gradient[layout.budget(day)] -= (float) (layout.weight * budgetShare(day));
            }
        }
    }

    /** A multiplier of "a line needs its day", with a mode of -1, or of "its visit", with the mode's place among all. */
    @FunctionalInterface
    private interface Link {
        void visit(int at, int day, int mode);
    }

    private void forEachLink(Link link) {
        for (int position = 0; position < problem.items.size(); position++) {
            ItemProblem item = problem.items.get(position);
            for (int stage = 0; stage < item.stages(); stage++) {
                int day = item.day(stage);
                if (layout.pricesDay(item, stage)) {
                    link.visit(layout.day(position, stage), day, -1);
                }
                for (int slot = item.firstSlot(stage); slot < item.firstSlot(stage + 1); slot++) {
                    int supplier = item.sourceAt(slot).supplier;
                    SupplierTerms terms = problem.terms.get(supplier);
                    for (int mode = 0; terms.any() && mode < Multipliers.modes(terms); mode++) {
                        link.visit(layout.visit(position, slot, mode), day, 2 * problem.visit(supplier, day) + mode);
                    }
                }
            }
        }
    }
}
