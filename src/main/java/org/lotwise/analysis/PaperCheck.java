package org.lotwise.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.model.Instance;
import org.lotwise.model.PriceBreak;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverOptions;

/**
 * One row of Tables 3 and 4 of Wang, Qu, Chen and Jiang (2014), priced again and held against the optimum.
 *
 * @param solver "GA" or "AHDE"
 * @param atPrintedCycle the printed suppliers and multipliers at the printed T
 * @param atBestCycle the same at their best T
 */
public record PaperCheck(
        String solver,
        CostModel model,
        double printedCost,
        PricedPlan atPrintedCycle,
        PricedPlan atBestCycle,
        SolveResult optimum) {
    /** Checks every row against the paper's example. */
    public static List<PaperCheck> all(Instance example, SolveMonitor monitor) {
        Map<String, SolveResult> optima = new HashMap<>();
        List<PaperCheck> checks = new ArrayList<>();
        for (PrintedPlan row : PrintedPlan.all()) {
            CostModel model = CostModel.of(example.withCapacity(row.capacity()), example.scenario(row.scenario()));
            Selection selection = row.selection();
            SolveResult optimum = optima.computeIfAbsent(
                    row.scenario() + row.capacity(),
                    absent -> SolverOptions.DEFAULT.solver().solve(model, monitor));
            if (!optimum.proven()) {
                throw NoPlanException.after(optimum.ending());
            }
            double best = Pricing.atBestCycle(model, selection).baseCycle();
            double printed = row.cycle();
            // T is printed to four decimals; where that is a rounding of the best T, the best T was meant.
            double meant = Math.abs(printed - best) <= 5e-5 ? best : printed;
            checks.add(new PaperCheck(
                    row.solver(),
                    model,
                    row.cost(),
                    Pricing.at(model, selection, meant),
                    Pricing.at(model, selection, best),
                    optimum));
        }
        return checks;
    }

    /** Whether the plan costs what is printed, which is given in whole units. */
    public boolean reprices() {
        return Math.abs(atBestCycle.totalCost() - printedCost) <= 1;
    }

    /** The lines that, at the printed T, do not reach their supplier's deepest discount. */
    public List<PricedLine> missedBreaks() {
        return atPrintedCycle.lines().stream()
                .filter(line -> !line.piece().priceBreak().equals(deepestBreak(line)))
                .toList();
    }

    /** What a line would save a year if it had the deepest discount without the quantity for it. */
    public static double unearned(PricedLine line) {
        return line.item().demand() * (line.unitPrice() - deepestBreak(line).price());
    }

    public static PriceBreak deepestBreak(PricedLine line) {
        return line.offer().prices().get(line.offer().prices().size() - 1);
    }

    /** The cost if every item had its deepest discount whatever its quantity, at T₀ or, if that is shorter, T₁. */
    public double costAtDeepestDiscounts() {
        double cycle = Math.min(Objects.requireNonNull(atBestCycle.t0()), Objects.requireNonNull(atBestCycle.t1()));
        PricedPlan plan = Pricing.at(model, atBestCycle.selection(), cycle);
        return plan.totalCost()
                - plan.lines().stream().mapToDouble(PaperCheck::unearned).sum();
    }
}
