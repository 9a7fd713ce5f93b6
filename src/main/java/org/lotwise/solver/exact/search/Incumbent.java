package org.lotwise.solver.exact.search;

import java.util.ArrayList;
import java.util.List;
import org.lotwise.cost.Tolerance;

/** The best plan so far. Each plan that it is offered is first improved line by line, and by moving its cycle. */
public final class Incumbent {
    /** The gap below which the arithmetic cannot tell plans apart. */
    public static final double FINEST_GAP = 1e-12;

    private static final int MOST_ROUNDS = 4;
    /** Keeps a line from filling a limit so exactly that summing in another order would break it. */
    private static final double CLEARANCE = 1e-13;

    private final SearchSpace space;
    private final double gap;
    private final WorkBudget work;
    private List<Line> lines = List.of();
    private double cycle = Double.NaN;
    private double cost = Double.POSITIVE_INFINITY;
    private double cutoff = Double.POSITIVE_INFINITY;

    public Incumbent(SearchSpace space, double gap, WorkBudget work) {
        this.work = work;
        this.space = space;
        this.gap = gap;
    }

    public List<Line> lines() {
        return lines;
    }

    public double cycle() {
        return cycle;
    }

    /** Infinite while there is no plan. */
    public double cost() {
        return cost;
    }

    /** Plans whose lower bound reaches this cost need not be searched. */
    public double cutoff() {
        return cutoff;
    }

    /** Takes the cost and the cutoff of a plan that was found elsewhere. */
    public void mustBeat(double otherCost, double otherCutoff) {
        cost = otherCost;
        cutoff = otherCutoff;
    }

    public void offer(List<Line> plan) {
        List<Line> trial = new ArrayList<>(plan);
        for (int round = 0; round <= MOST_ROUNDS; round++) {
            Curve sum = space.major();
            for (Line line : trial) {
                sum = sum.plus(line.curve());
            }
            double best = space.cycles().best(sum);
            if (Double.isNaN(best)) {
                return;
            }
            // After the first round a plan of equal cost is kept too, since it may have smaller multipliers.
            if (sum.cost(best) < cost * (round == 0 ? 1 : 1 + FINEST_GAP / 100)) {
                keep(trial, sum, best);
            }
            if (round == MOST_ROUNDS || !improve(trial, sum, best)) {
                return;
            }
        }
    }

    private void keep(List<Line> plan, Curve sum, double baseCycle) {
        lines = List.copyOf(plan);
        cycle = baseCycle;
        cost = sum.cost(baseCycle);
        // The final plan steps back from the tolerance onto the break or the limit itself, which uses up some gap.
        double stepBack = 2 * Tolerance.RELATIVE * Math.abs(sum.a() / baseCycle - sum.b() * baseCycle);
        cutoff = Math.min(cutoff, cost - Math.max(FINEST_GAP * cost, gap * cost - stepBack));
    }

    private boolean improve(List<Line> plan, Curve sum, double baseCycle) {
        double volumeRoom = 1 - CLEARANCE - sum.volume(baseCycle);
        double spendRoom = 1 - CLEARANCE - sum.spend(baseCycle);
        boolean improved = false;
        for (int item = 0; item < plan.size(); item++) {
            if (work.mustStopAfter(space.items().get(item).size())) {
                return false;
            }
            Line line = plan.get(item);
            Curve now = line.curve();
            Line best = Line.best(
                    space.items().get(item),
                    baseCycle,
                    DualPrices.ZERO,
                    Math.max(0, volumeRoom) + now.volume(baseCycle) * (1 + 1e-15),
                    Math.max(0, spendRoom) + now.spend(baseCycle) * (1 + 1e-15));
            if (best == null) {
                continue;
            }
            Curve then = best.curve();
            double saving = now.cost(baseCycle) - then.cost(baseCycle);
            if (saving > 0 || (saving == 0 && best.simplerThan(line))) {
                plan.set(item, best);
                volumeRoom += now.volume(baseCycle) - then.volume(baseCycle);
                spendRoom += now.spend(baseCycle) - then.spend(baseCycle);
                improved = true;
            }
        }
        return improved;
    }
}
