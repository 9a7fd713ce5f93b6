package org.lotwise.bench;

import com.google.ortools.Loader;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.LongStream;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.CycleSearch;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;

/**
 * What an analyst would build: a MIP at each of 100 base cycles, each plan then moved to its own best cycle.
 *
 * @param cost infinite if it found no plan
 * @param cycles how many it finished within the time cap
 */
record MipGrid(double cost, double seconds, int cycles) {
    static final int CYCLES = 100;
    private static final double CAP_SECONDS = 15;

    /** The grid is geometric, from the longest sensible cycle down to this share of it. */
    private static final double RANGE = 0.1;

    static MipGrid run(CostModel model, double gap) {
        Loader.loadNativeLibraries();
        long started = System.nanoTime();
        DoubleSupplier seconds = () -> (System.nanoTime() - started) / 1e9;
        double longest = longestCycle(model);
        double best = Double.POSITIVE_INFINITY;
        int finished = 0;
        for (int i = 0; i < CYCLES && seconds.getAsDouble() < CAP_SECONDS; i++) {
            // A stride near the golden section covers the whole range early, in case the time runs out.
            double cycle = longest * Math.pow(RANGE, ((50 + 61 * i) % CYCLES + 0.5) / CYCLES);
            long milliseconds = 1 + (long) (1000 * (CAP_SECONDS - seconds.getAsDouble()));
            double cost = new CycleMip(model, cycle)
                    .solve(gap, best, milliseconds)
                    .map(new CycleSearch(model)::search)
                    .orElse(best);
            best = Math.min(best, cost);
            finished += seconds.getAsDouble() < CAP_SECONDS ? 1 : 0;
        }
        return new MipGrid(best, seconds.getAsDouble(), finished);
    }

    /** With every item in every order: twice the economic cycle, or the longest that the limits allow. */
    private static double longestCycle(CostModel model) {
        int items = model.items().size();
        Selection always = new Selection(
                new int[items], LongStream.generate(() -> 1).limit(items).toArray());
        PricedPlan plan = Pricing.atBestCycle(model, always);
        double room = Math.min(model.capacity() / plan.volume(), model.budget() / plan.spend());
        return Math.min(2 * Objects.requireNonNull(plan.t0()), room * plan.baseCycle());
    }
}
