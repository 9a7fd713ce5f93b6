package org.lotwise.analysis.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedLine;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Review;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** The present plan, and the plan after each change on its own. */
public record WhatIfs(SolveResult present, List<Outcome> outcomes) {
    /**
     * A line counts as changed if its interval or quantity moves by more than this share; less is only a shift of T.
     */
    private static final double SAME_INTERVAL = 0.01;

    /** The plan after a change, or why there is none. */
    public record Outcome(WhatIf change, @Nullable SolveResult result, String failure) {}

    /** An item's line before and after. */
    public record ChangedLine(PricedLine before, PricedLine after) {}

    public WhatIfs {
        outcomes = List.copyOf(outcomes);
    }

    public static WhatIfs of(CostModel model, List<WhatIf> changes, Solver solver, SolveMonitor monitor) {
        Draft draft = Draft.of(model.instance());
        SolveResult present = solver.solve(model, monitor);
        List<Outcome> outcomes = new ArrayList<>();
        for (WhatIf change : changes) {
            try {
                Review review = Review.of(change.appliedTo(draft));
                outcomes.add(review.instance()
                        .map(changed ->
                                new Outcome(change, solver.solve(CostModel.of(changed, model.scenario()), monitor), ""))
                        .orElseGet(
                                () -> new Outcome(change, null, review.errors().get(0))));
            } catch (InputException | NoPlanException e) {
                outcomes.add(new Outcome(change, null, String.valueOf(e.getMessage())));
            }
        }
        return new WhatIfs(present, outcomes);
    }

    public double difference(SolveResult result) {
        return Numbers.shownDifference(result.plan().totalCost(), present.plan().totalCost());
    }

    /**
     * The lines with another supplier, interval, quantity or price. Both plans have the same items, in the same order.
     */
    public List<ChangedLine> changedLines(SolveResult result) {
        return IntStream.range(0, present.plan().lines().size())
                .mapToObj(line -> new ChangedLine(
                        present.plan().lines().get(line), result.plan().lines().get(line)))
                .filter(line -> !line.before()
                                .offer()
                                .supplier()
                                .equals(line.after().offer().supplier())
                        || Math.abs(line.after().cycle() / line.before().cycle() - 1) > SAME_INTERVAL
                        || Math.abs(line.after().quantity() / line.before().quantity() - 1) > SAME_INTERVAL
                        || line.after().piece().priceBreak().price()
                                != line.before().piece().priceBreak().price())
                .toList();
    }

    /** What a change does, in a sentence or two. */
    public String finding(Outcome outcome) {
        SolveResult result = outcome.result();
        if (result == null) {
            return Texts.get("whatIf.failed", outcome.change().label(), outcome.failure());
        }
        double difference = difference(result);
        List<ChangedLine> lines = changedLines(result);
        long moved = lines.stream()
                .filter(line -> !line.before()
                        .offer()
                        .supplier()
                        .equals(line.after().offer().supplier()))
                .count();
        boolean unused = outcome.change().kind().namesSupplier()
                && Stream.of(present, result)
                        .flatMap(each -> each.plan().lines().stream())
                        .noneMatch(line ->
                                line.offer().supplier().equals(outcome.change().supplier()));
        String cost = Math.abs(difference) < Numbers.HALF_A_CENT
                ? Texts.get(
                        unused ? "whatIf.unused" : "whatIf.same",
                        outcome.change().label(),
                        outcome.change().supplier())
                : Texts.get(
                        difference > 0 ? "whatIf.dearer" : "whatIf.cheaper",
                        outcome.change().label(),
                        Numbers.money(Math.abs(difference)),
                        Numbers.percent(Math.abs(difference) / present.plan().totalCost(), 2));
        return Texts.sentences(
                cost,
                lines.isEmpty() ? "" : Texts.get("whatIf.lines", lines.size(), moved),
                present.proven() && result.proven() ? "" : Texts.get("whatIf.unproven"));
    }
}
