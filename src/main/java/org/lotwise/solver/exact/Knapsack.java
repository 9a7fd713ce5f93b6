package org.lotwise.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lotwise.solver.exact.Core.Option;
import org.lotwise.solver.exact.Partial.Trail;

/**
 * Goes through the combinations of a core's lines, item by item, and offers the best to the incumbent. It keeps at most
 * so many partial plans: a few make it a heuristic, and enough make it a proof.
 */
final class Knapsack {
    /** Bounds the memory of one stage, and the time until a stop is noticed. */
    private static final int MOST_CHILDREN = 60_000;

    private final Relaxation relaxation;

    private final Core core;
    private final double cutoff;
    private final Incumbent incumbent;
    private double bound;

    private Knapsack(Core core, double cutoff, Incumbent incumbent) {
        this.cutoff = cutoff;
        relaxation = core.relaxation();
        this.core = core;
        this.incumbent = incumbent;
        bound = core.leftOut();
    }

    /**
     * Returns a lower bound for the core's problem: the least bound of all that was set aside.
     *
     * @param cutoff partial plans whose bound reaches it are set aside
     */
    static double search(Core core, double cutoff, int width, Incumbent incumbent, Meter meter) {
        Knapsack knapsack = new Knapsack(core, cutoff, incumbent);
        if (core.options().stream().noneMatch(List::isEmpty)) {
            knapsack.run(width, meter);
        }
        return knapsack.bound;
    }

    private void run(int width, Meter meter) {
        List<List<Option>> options = core.options();
        Curve start = relaxation.problem().major();
        List<Integer> open = new ArrayList<>();
        double[] leverage = new double[options.size()];
        for (int item = 0; item < options.size(); item++) {
            if (options.get(item).size() == 1) {
                start = start.plus(options.get(item).get(0).curve());
            } else {
                open.add(item);
                leverage[item] = leverage(options.get(item));
            }
        }
        // With the big decisions first, the rest soon cannot make up for a bad fit, and the bounds show it.
        open.sort(Comparator.comparingDouble(item -> -leverage[item]));
        double room = Math.max(0, cutoff - core.bound());
        Outlook outlook = new Outlook(
                relaxation, core.prices(), room, open.stream().map(options::get).toList());
        List<Partial> plans = List.of(new Partial(start, outlook.bound(start, 0, cutoff), null));
        for (int stage = 0; stage < open.size() && !plans.isEmpty(); stage++) {
            int item = open.get(stage);
            plans = narrowed(
                    plans, Math.min(width, 1 + MOST_CHILDREN / options.get(item).size()));
            meter.add((long) plans.size() * options.get(item).size());
            if (meter.mustStop()) {
                narrowed(plans, 0);
                return;
            }
            plans = Front.of(extended(plans, item, outlook, stage + 1), start);
        }
        finish(plans);
    }

    private double leverage(List<Option> options) {
        Curve best = options.get(0).curve();
        double cycle = relaxation.low().cycle;
        double leverage = 0;
        for (Option option : options) {
            Curve curve = option.curve();
            leverage = Math.max(
                    leverage,
                    Math.abs(curve.volume(cycle) - best.volume(cycle))
                            + Math.abs(curve.spend(cycle) - best.spend(cycle)));
        }
        return leverage;
    }

    private List<Partial> extended(List<Partial> plans, int item, Outlook outlook, int nextStage) {
        List<Option> options = core.options().get(item);

        List<Partial> children = new ArrayList<>();
        for (int i = 0; i < options.size(); i++) {
            Option option = options.get(i);
            for (Partial plan : plans) {
                Curve sum = plan.curve().plus(option.curve());
                double least = outlook.bound(sum, nextStage, cutoff);
                if (least >= cutoff) {
                    bound = Math.min(bound, least);
                } else {
                    children.add(new Partial(
                            sum, least, i == 0 ? plan.trail() : new Trail(item, option.line(), plan.trail())));
                }
            }
        }
        return children;
    }

    private List<Partial> narrowed(List<Partial> plans, int width) {
        if (plans.size() <= width) {
            return plans;
        }
        double[] bounds = plans.stream().mapToDouble(Partial::bound).toArray();
        Arrays.sort(bounds);
        double firstDropped = bounds[width];
        bound = Math.min(bound, firstDropped);
        int tiesKept = 0;
        while (tiesKept < width && bounds[width - 1 - tiesKept] == firstDropped) {
            tiesKept++;
        }
        List<Partial> kept = new ArrayList<>(width);
        for (Partial plan : plans) {
            if (plan.bound() < firstDropped || (plan.bound() == firstDropped && tiesKept-- > 0)) {
                kept.add(plan);
            }
        }
        return kept;
    }

    private void finish(List<Partial> plans) {
        Partial best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Partial plan : plans) {
            double cost = plan.curve().cost(relaxation.problem().cycles().best(plan.curve()));
            if (cost < least) {
                least = cost;
                best = plan;
            }
        }
        bound = Math.min(bound, least);
        if (best != null && least < incumbent.cost()) {
            Line[] lines =
                    core.options().stream().map(open -> open.get(0).line()).toArray(Line[]::new);
            for (Trail trail = best.trail(); trail != null; trail = trail.earlier()) {
                lines[trail.item()] = trail.line();
            }
            incumbent.offer(Arrays.asList(lines));
        }
    }
}
