package org.lotwise.solver.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.OfferCosts;
import org.lotwise.cost.Tolerance;
import org.lotwise.solver.exact.SmallestOrders.Choice;
import org.lotwise.solver.exact.search.WorkBudget;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * Says why no plan is feasible. It looks at shelf lives, then the capacity, then the budget, each with the fixes before
 * it made, so that the fixes together give a plan.
 */
final class Diagnosis {
    private static final int MOST_NAMED = 20;
    /** Orders that must all sit exactly on their minimum force an absurdly short base cycle, so a fix leaves room. */
    private static final double ROOM = 1.05;

    private final CostModel model;
    private final double step;
    private final List<String> causes = new ArrayList<>();
    private final Map<String, Double> longerLives = new HashMap<>();

    private Diagnosis(CostModel model) {
        this.model = model;
        step = model.cycleStep();
    }

    /** One sentence that there is no plan, then a line for each cause. */
    static String of(CostModel model, WorkBudget work) {
        Diagnosis diagnosis = new Diagnosis(model);
        diagnosis.checkShelfLives();
        diagnosis.checkLimits(work);
        diagnosis.causes.add(0, Texts.get(diagnosis.causes.size() > 1 ? "exact.noPlan.several" : "exact.noPlan.one"));
        if (model.cycleStep() > 0 && model.instance().cycleStepDays() == null) {
            diagnosis.causes.set(0, Texts.sentences(diagnosis.causes.get(0), Texts.get("exact.impliedStep")));
        }
        return String.join("\n", diagnosis.causes);
    }

    private void checkShelfLives() {
        for (ItemCosts item : model.items()) {
            if (SmallestOrders.of(item, step, item.longestCycle()).isEmpty()) {
                checkShelfLife(item);
            }
        }
        if (longerLives.size() > MOST_NAMED) {
            causes.add(Texts.get("exact.shelfLife.more", longerLives.size() - MOST_NAMED));
        }
    }

    private void checkShelfLife(ItemCosts item) {
        double minimum = item.offers().stream()
                .mapToDouble(OfferCosts::shortestCycle)
                .min()
                .orElseThrow();
        double steps = step > 0 ? Math.max(1, Math.ceil(Tolerance.lowest(minimum) / step)) : 0;
        double needed = Days.of(step > 0 ? steps * step : minimum);
        double fix = roundedUp(needed);
        longerLives.put(item.item().name(), Days.toYears(fix));
        if (longerLives.size() > MOST_NAMED) {
            return;
        }
        double life = item.longestCycle();
        boolean stepFits = Tolerance.within(step, life);
        String key = Tolerance.within(minimum, life)
                ? stepFits ? "exact.shelfLife.between" : "exact.shelfLife.step"
                : stepFits ? "exact.shelfLife.minimum" : "exact.shelfLife.minimumAndStep";
        causes.add(Texts.get(
                key,
                Texts.excerpt(item.item().name()),
                Days.of(life),
                fix,
                minimum * item.item().demand(),
                Numbers.significant(Days.of(minimum), 4),
                Days.of(step)));
    }

    private void checkLimits(WorkBudget work) {
        SmallestOrders smallest = new SmallestOrders(model, step, this::longestCycle);
        SmallestOrders unstepped = new SmallestOrders(model, 0, this::longestCycle);
        Choice least = smallest.leastVolume();
        double capacity = model.capacity();
        if (least.volume() > Feasibility.usableVolume(model, capacity, least)) {
            capacity = fix(least.volume());
            causes.add(cause(
                    "exact.capacity.", least.volume(), unstepped.leastVolume().volume(), model.capacity(), capacity));
        }
        double spend = Feasibility.usableSpend(model.budget(), least);
        if (least.spend() <= spend) {
            return;
        }
        Choice cheapest = smallest.leastSpend();
        Choice fitting = smallest.within(Feasibility.usableVolume(model, capacity, least), spend, work);
        if (cheapest.spend() > spend) {
            causes.add(cause(
                    "exact.budget.",
                    cheapest.spend(),
                    unstepped.leastSpend().spend(),
                    model.budget(),
                    fix(fitting.spend())));
        } else if (fitting.spend() > spend) {
            causes.add(Texts.get(
                    "exact.bothLimits",
                    capacity,
                    amount(fitting.leastSpend()),
                    model.budget(),
                    fix(fitting.spend()),
                    fix(cheapest.volume())));
        }
    }

    private double longestCycle(ItemCosts item) {
        return longerLives.getOrDefault(item.item().name(), item.longestCycle());
    }

    private String cause(String topic, double needed, double neededWithoutStep, double limit, double fix) {
        boolean minimumsFit = neededWithoutStep < limit;
        String kind = step == 0 ? minimumsFit ? "full" : "minimum" : minimumsFit ? "step" : "minimumAndStep";
        return Texts.get(topic + kind, amount(needed), limit, fix, Days.of(step));
    }

    private double fix(double needed) {
        return roundedUp(step > 0 ? needed : needed * ROOM);
    }

    private static String amount(double value) {
        // Rounded up, so that a need never looks as if it were within the limit.
        return value >= 1
                ? Numbers.rounded(Math.ceil(value * 100 * (1 - Tolerance.RELATIVE)) / 100, 2)
                : Numbers.significant(value, 7);
    }

    /** To three significant digits. */
    private static double roundedUp(double value) {
        return BigDecimal.valueOf(value * (1 - Tolerance.RELATIVE / 2))
                .round(new MathContext(3, RoundingMode.UP))
                .doubleValue();
    }
}
