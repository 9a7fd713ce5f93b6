package org.lotwise.solver.exact.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Drops the partial plans that another one matches in cost and in both uses, at every cycle at which they hold. */
final class ParetoFront {
    /** Equal items summed in another order differ by this much. */
    private static final double ROUNDING = 1e-15;

    private final double middle;
    /** For the plans that hold on the same cycles: by rising spend, those that are cheaper than all before. */
    private final Map<CycleRange, NavigableMap<Double, Curve>> staircases = new HashMap<>();

    private ParetoFront(double middle) {
        this.middle = middle;
    }

    /** The plans that are left, by rising volume. Only the likeliest rivals are tried, so a few too many may stay. */
    static List<PartialPlan> of(List<PartialPlan> plans, Curve start) {
        plans.sort(Comparator.<PartialPlan>comparingDouble(plan -> plan.curve().volumeRate())
                .thenComparingDouble(plan -> plan.curve().spendRate()));
        ParetoFront front = new ParetoFront((start.from() + start.to()) / 2);
        NavigableMap<Double, Curve> throughout = front.staircase(start);
        List<PartialPlan> kept = new ArrayList<>(plans.size());
        for (PartialPlan plan : plans) {
            Curve curve = plan.curve();
            if (front.isBeaten(curve, throughout)) {
                continue;
            }
            boolean holdsThroughout = curve.from() == start.from() && curve.to() == start.to();
            NavigableMap<Double, Curve> own = holdsThroughout ? throughout : front.staircase(curve);
            if (holdsThroughout || !front.isBeaten(curve, own)) {
                kept.add(plan);
                front.add(curve, own);
            }
        }
        return kept;
    }

    private NavigableMap<Double, Curve> staircase(Curve curve) {
        return staircases.computeIfAbsent(new CycleRange(curve.from(), curve.to(), 0), cycles -> new TreeMap<>());
    }

    private boolean isBeaten(Curve curve, NavigableMap<Double, Curve> staircase) {
        Map.Entry<Double, Curve> step = staircase.floorEntry(curve.spend(middle) + ROUNDING);
        if (step == null) {
            return false;
        }
        Curve rival = step.getValue();
        double from = curve.from();
        double to = curve.to();
        return rival.spend(from) <= curve.spend(from) + ROUNDING
                && rival.spend(to) <= curve.spend(to) + ROUNDING
                && Curve.least(curve.a() - rival.a(), curve.b() - rival.b(), from, to) + (curve.c() - rival.c())
                        >= -ROUNDING * curve.cost(middle);
    }

    private void add(Curve curve, NavigableMap<Double, Curve> staircase) {
        Double spend = curve.spend(middle);
        double cost = curve.cost(middle);
        Map.Entry<Double, Curve> step = staircase.floorEntry(spend);
        if (step != null && step.getValue().cost(middle) < cost) {
            return;
        }
        staircase.put(spend, curve);
        for (step = staircase.higherEntry(spend);
                step != null && step.getValue().cost(middle) >= cost;
                step = staircase.higherEntry(spend)) {
            staircase.remove(step.getKey());
        }
    }
}
