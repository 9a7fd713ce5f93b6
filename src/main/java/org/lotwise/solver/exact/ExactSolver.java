package org.lotwise.solver.exact;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.CycleSearch;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.InputException;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.text.Texts;

/**
 * Finds the cheapest plan and proves it, by branch and bound on the base cycle. It takes no decision by the clock, so a
 * run that reaches its gap gives the same plan every time.
 */
public final class ExactSolver implements Solver {
    private static final int MOST_ITEMS_FOR_FINE_GAP = 100;
    /** Covers the rounding of sums, so that the bound is not above the optimum even in the last digit. */
    private static final double ROUNDING = 1e-13;

    private final @Nullable Double gap;
    private final double timeLimitSeconds;

    /** The gap is relative, and null for {@link #defaultGap}. */
    public ExactSolver(@Nullable Double gap, double timeLimitSeconds) {
        this.gap = gap;
        this.timeLimitSeconds = timeLimitSeconds;
    }

    /** 1e-9 up to 100 items, and 1e-6 above. */
    public static double defaultGap(CostModel model) {
        return model.items().size() <= MOST_ITEMS_FOR_FINE_GAP ? 1e-9 : 1e-6;
    }

    @Override
    public SolveResult solve(CostModel model, SolveMonitor monitor) {
        double wanted = gap == null ? defaultGap(model) : gap;
        RunProgress progress = new RunProgress(monitor, timeLimitSeconds, wanted);
        model.requireOptimum();
        WorkBudget work = new WorkBudget(progress::mustStop);
        Feasibility.FeasiblePlan first =
                Feasibility.require(model, work).orElseThrow(() -> NoPlanException.after(progress.interruption()));
        SearchSpace space = SearchSpace.of(model, work).orElse(null);
        if (space == null) {
            PricedPlan plan = Pricing.at(model, first.selection(), first.baseCycle());
            return progress.end(model, plan, 0, false, false);
        }
        Incumbent incumbent = new Incumbent(space, wanted, work);
        incumbent.offer(first.lines(space));
        BranchAndBound search = new BranchAndBound(space, incumbent, DualPrices.ZERO, work);
        while (!search.finished() && !progress.mustStop()) {
            search.step();
            progress.step(incumbent.cost(), search.lowerBound() * (1 - ROUNDING));
        }
        requireEnd(model, incumbent, search.finished());
        PricedPlan plan = priced(model, incumbent);
        double bound = Math.min(plan.totalCost(), search.lowerBound() * (1 - ROUNDING));
        return progress.end(model, plan, bound, search.proven(), search.finished());
    }

    /** With free storage and a price that rises, only the search can tell whether costs fall for ever. */
    private static void requireEnd(CostModel model, Incumbent incumbent, boolean finished) {
        for (int i = 0; finished && i < incumbent.lines().size(); i++) {
            Curve curve = incumbent.lines().get(i).piece().curve();
            boolean endless = curve.b() == 0 && Double.isInfinite(curve.to());
            if (endless && (curve.a() > 0 || incumbent.cycle() > SearchSpace.ENDLESS / 2)) {
                throw new InputException(Texts.get(
                        "cost.freeStorage",
                        Texts.excerpt(model.items().get(i).item().name())));
            }
        }
    }

    private static PricedPlan priced(CostModel model, Incumbent incumbent) {
        List<Line> lines = incumbent.lines();
        // A factor that all multipliers share belongs in the base cycle.
        long shared = lines.stream()
                .map(line -> BigInteger.valueOf((long) line.multiplier()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        Selection selection = new Selection(
                lines.stream().mapToInt(line -> line.piece().offer()).toArray(),
                lines.stream()
                        .mapToLong(line -> (long) line.multiplier() / shared)
                        .toArray());
        // T* sits on the break or the limit itself, where the search's cycle leans on the tolerance.
        CycleSearch exact = new CycleSearch(model);
        boolean asCheap = exact.search(selection) <= incumbent.cost() * (1 + 100 * Tolerance.RELATIVE);
        return Pricing.at(model, selection, asCheap ? exact.cycle() : incumbent.cycle() * shared);
    }
}
