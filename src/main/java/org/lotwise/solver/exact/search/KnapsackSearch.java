package org.lotwise.solver.exact.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lotwise.solver.exact.search.KnapsackCore.Option;
import org.lotwise.solver.exact.search.PartialPlan.Changes;

/**
 * Goes through the combinations of a core's lines, item by item, and offers the best to the incumbent. It keeps at most
 * so many partial plans: a few make it a heuristic, and enough make it a proof.
 */
final class KnapsackSearch {
    /** Bounds the memory of one stage, and the time until a stop is noticed. */
    private static final int MOST_CHILDREN = 60_000;

    private final Relaxation relaxation;

    private final KnapsackCore core;
    private final double cutoff;
    private final Incumbent incumbent;
    private double bound;

    private KnapsackSearch(KnapsackCore core, double cutoff, Incumbent incumbent) {
        this.cutoff = cutoff;
        relaxation = core.relaxation();
        this.core = core;
        this.incumbent = incumbent;
        bound = core.leftOut();
    }

    /**
     * Returns a lower bound for the core's search space: the least bound of all that was set aside.
     *
     * @param cutoff partial plans whose bound reaches it are set aside
     */
    static double search(KnapsackCore core, double cutoff, int width, Incumbent incumbent, WorkBudget work) {
        KnapsackSearch knapsack = new KnapsackSearch(core, cutoff, incumbent);
        if (core.options().stream().noneMatch(List::isEmpty)) {
            knapsack.run(width, work);
        }
        return knapsack.bound;
    }

    private void run(int width, WorkBudget work) {
        List<List<Option>> options = core.options();
        Curve start = relaxation.space().major();
        List<Integer> open = new ArrayList<>();
        double[] swing = new double[options.size()];
        for (int item = 0; item < options.size(); item++) {
            if (options.get(item).size() == 1) {
                start = start.plus(options.get(item).get(0).curve());
            } else {
                open.add(item);
                swing[item] = swing(options.get(item));
            }
        }
        // Items whose choice moves the most come first. The later ones then cannot repair a bad fit, so its bound
        // prunes it early.
        open.sort(Comparator.comparingDouble(item -> -swing[item]));
        double room = Math.max(0, cutoff - core.bound());
        CompletionBound completion = new CompletionBound(
                relaxation, core.prices(), room, open.stream().map(options::get).toList());
        List<PartialPlan> plans = List.of(new PartialPlan(start, completion.bound(start, 0, cutoff), null));
        for (int stage = 0; stage < open.size() && !plans.isEmpty(); stage++) {
            int item = open.get(stage);
            plans = narrowed(
                    plans, Math.min(width, 1 + MOST_CHILDREN / options.get(item).size()));
            work.spend((long) plans.size() * options.get(item).size());
            if (work.mustStop()) {
                narrowed(plans, 0);
                return;
            }
            plans = ParetoFront.of(extended(plans, item, completion, stage + 1), start);
        }
        finish(plans);
    }

    private double swing(List<Option> options) {
        Curve best = options.get(0).curve();
        double cycle = relaxation.low().cycle;
        double swing = 0;
        for (Option option : options) {
            Curve curve = option.curve();
            swing = Math.max(
                    swing,
                    Math.abs(curve.volume(cycle) - best.volume(cycle))
                            + Math.abs(curve.spend(cycle) - best.spend(cycle)));
        }
        return swing;
    }

    private List<PartialPlan> extended(List<PartialPlan> plans, int item, CompletionBound completion, int nextStage) {
        List<Option> options = core.options().get(item);

        List<PartialPlan> children = new ArrayList<>();
        for (int i = 0; i < options.size(); i++) {
            Option option = options.get(i);
            for (PartialPlan plan : plans) {
                Curve sum = plan.curve().plus(option.curve());
                double least = completion.bound(sum, nextStage, cutoff);
                if (least >= cutoff) {
                    bound = Math.min(bound, least);
                } else {
                    children.add(new PartialPlan(
                            sum, least, i == 0 ? plan.changes() : new Changes(item, option.line(), plan.changes())));
                }
            }
        }
        return children;
    }

    private List<PartialPlan> narrowed(List<PartialPlan> plans, int width) {
        if (plans.size() <= width) {
            return plans;
        }
        double[] bounds = plans.stream().mapToDouble(PartialPlan::bound).toArray();
        Arrays.sort(bounds);
        double firstDropped = bounds[width];
        bound = Math.min(bound, firstDropped);
        int tiesKept = 0;
        while (tiesKept < width && bounds[width - 1 - tiesKept] == firstDropped) {
            tiesKept++;
        }
        List<PartialPlan> kept = new ArrayList<>(width);
        for (PartialPlan plan : plans) {
            if (plan.bound() < firstDropped || (plan.bound() == firstDropped && tiesKept-- > 0)) {
                kept.add(plan);
            }
        }
        return kept;
    }

    private void finish(List<PartialPlan> plans) {
        PartialPlan best = null;
        double least = Double.POSITIVE_INFINITY;
        for (PartialPlan plan : plans) {
            double cost = plan.curve().cost(relaxation.space().cycles().best(plan.curve()));
            if (cost < least) {
                least = cost;
                best = plan;
            }
        }
        bound = Math.min(bound, least);
        if (best != null && least < incumbent.cost()) {
            Line[] lines =
                    core.options().stream().map(open -> open.get(0).line()).toArray(Line[]::new);
            for (Changes changes = best.changes(); changes != null; changes = changes.earlier()) {
                lines[changes.item()] = changes.line();
            }
            incumbent.offer(Arrays.asList(lines));
        }
    }
}
