package org.lotwise.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lotwise.api.Internal;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Explains a plan as a whole: what ordering jointly saves, and which limits bind. */
public final class PlanReasons {
    private static final double FULL = 1 - 1e-6;
    private static final double SECONDS_FOR_A_LIMIT = 3;
    private static final int MOST_NAMED = 3;

    private PlanReasons() {}

    /** The saving against ordering each item alone, as a sentence; empty if that policy has no cost. */
    public static Optional<String> saving(SolveResult result) {
        return SeparateOrders.of(result.model()).map(SeparateOrders::totalCost).map(alone -> {
            double saving = Numbers.shownDifference(alone, result.plan().totalCost());
            boolean saves = saving > -Numbers.HALF_A_CENT;
            String sentence = Texts.get(
                    saves ? "analysis.saving" : "analysis.noSaving",
                    Numbers.money(alone),
                    Numbers.fixed(Math.abs(saving), 2),
                    Numbers.percent(Math.abs(saving) / alone, 1));
            // A plan that is not proven may lose only because the search fell short.
            return saves || !result.proven() ? sentence : Texts.sentences(sentence, Texts.get("analysis.whyNoSaving"));
        });
    }

    /**
     * A sentence for each limit. A limit can cost money without being reached, since it rules other multipliers out; so
     * for a proven plan each is lifted in turn and the instance solved again.
     */
    public static List<String> limits(SolveResult result, SolveMonitor monitor) {
        Instance instance = result.model().instance();
        PricedPlan plan = result.plan();
        List<String> sentences = new ArrayList<>();
        Double capacity = instance.capacity();
        if (capacity != null) {
            sentences.add(Texts.sentences(
                    use("analysis.capacityFull", "analysis.capacityUse", plan.volume() / capacity),
                    effect(result, instance.withCapacity(null), monitor)));
        }
        Double budget = instance.budget();
        if (budget != null) {
            sentences.add(Texts.sentences(
                    use("analysis.budgetFull", "analysis.budgetUse", plan.spend() / budget),
                    effect(result, instance.withBudget(null), monitor)));
        }
        Double step = instance.cycleStepDays();
        if (step != null) {
            sentences.add(Texts.sentences(
                    Texts.get("analysis.step", step), effect(result, instance.withCycleStepDays(null), monitor)));
        }
        named("analysis.atShelfLife", plan, PlanReasons::isHeldByShelfLife).ifPresent(sentences::add);
        named("analysis.atMinimum", plan, line -> line.offer().minimumOrder() >= line.quantity() * FULL)
                .ifPresent(sentences::add);
        return sentences.isEmpty() ? List.of(Texts.get("analysis.noLimit")) : sentences;
    }

    private static boolean isHeldByShelfLife(PricedLine line) {
        Double days = line.item().maxCycleDays();
        return days != null && Days.of(line.cycle()) >= days * FULL;
    }

    private static String use(String fullKey, String partKey, double share) {
        return share >= FULL ? Texts.get(fullKey) : Texts.get(partKey, Numbers.percent(share, 1));
    }

    private static String effect(SolveResult result, Instance lifted, SolveMonitor monitor) {
        if (!result.proven() || result.seconds() > SECONDS_FOR_A_LIMIT) {
            return "";
        }
        try {
            SolveResult free = SolverOptions.DEFAULT
                    .withTimeLimitSeconds(SECONDS_FOR_A_LIMIT)
                    .solver()
                    .solve(CostModel.of(lifted, result.model().scenario()), monitor);
            double saving =
                    Objects.requireNonNull(result.lowerBound()) - free.plan().totalCost();
            if (saving >= Numbers.HALF_A_CENT) {
                return Texts.get(
                        free.proven() ? "analysis.binds" : "analysis.bindsAtLeast",
                        Numbers.money(Numbers.shownDifference(
                                result.plan().totalCost(), free.plan().totalCost())));
            }
            return free.proven() ? Texts.get("analysis.doesNotBind") : "";
        } catch (InputException | NoPlanException e) {
            // Without the limit there may be no optimum, or none may be found in time. The sentence is then left out.
            return "";
        }
    }

    private static Optional<String> named(String key, PricedPlan plan, Predicate<PricedLine> test) {
        List<String> names = plan.lines().stream()
                .filter(test)
                .map(line -> line.item().name())
                .toList();
        String first = names.stream()
                .limit(MOST_NAMED)
                .collect(Collectors.joining("; ", "", names.size() > MOST_NAMED ? "; …" : ""));
        return names.isEmpty() ? Optional.empty() : Optional.of(Texts.get(key, names.size(), first));
    }

    /** What the plan's cost takes for granted, as far as the instance has the terms that it concerns. */
    @Internal
    public static String assumptions(CostModel model) {
        boolean limited = Double.isFinite(model.capacity()) || Double.isFinite(model.budget());
        return Texts.sentences(
                limited ? Texts.get("analysis.assumesFullest") : "",
                model.majorCost() > 0 ? Texts.get("analysis.assumesEveryCycle") : "",
                model.fees().any() ? Texts.get("analysis.assumesFees") : "");
    }
}
