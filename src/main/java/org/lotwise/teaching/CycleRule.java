package org.lotwise.teaching;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.CostCurve;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Tolerance;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * The paper's rule for T*, worked through on a student's suppliers and multipliers.
 *
 * @param plan at its T*
 */
public record CycleRule(CostModel model, PricedPlan plan) {
    private static final int MOST_CANDIDATES = 200;

    /** One to a line, with P₁ and P₂ for the plan at the T that is being tried. */
    public String formulas(PricedPlan tried) {
        CostBreakdown costs = tried.costs();
        double fees = model.fees().perCycle(plan.selection());
        String major = fees > 0 ? "S + " + Texts.get("lesson.fees") : "S";
        String ordering = Numbers.significant(
                model.majorCost()
                        + fees
                        + plan.lines().stream()
                                .mapToDouble(line -> line.piece().a() / line.multiplier())
                                .sum(),
                5);
        String holding = Numbers.significant(
                2
                        * plan.lines().stream()
                                .mapToDouble(line -> line.piece().b() * line.multiplier())
                                .sum(),
                5);
        String full = plan.t1() == null
                ? ""
                : " = \\frac{" + Numbers.plain(model.capacity()) + "}{"
                        + Numbers.significant(plan.volume() / plan.baseCycle(), 5) + "}";
        return String.join(
                "\n",
                "P_{1} = \\frac{" + major + "}{T} + Σ\\frac{s_{i}}{k_{i}T} + Σ\\frac{h_{i}D_{i}k_{i}T}{2} = "
                        + Numbers.money(costs.total() - costs.purchase()),
                "P_{2} = ΣD_{i}p_{i}(D_{i}k_{i}T) = " + Numbers.money(costs.purchase()),
                "T_{0} = \\sqrt{\\frac{2(" + major + " + Σs_{i}/k_{i})}{Σh_{i}D_{i}k_{i}}} = \\sqrt{\\frac{2·"
                        + ordering + "}{" + holding + "}} = " + time(plan.t0()),
                "T_{1} = \\frac{B}{ΣD_{i}k_{i}b_{i}}" + full + " = " + time(plan.t1()));
    }

    private static String time(@Nullable Double years) {
        return years == null
                ? "∞"
                : Texts.get("lesson.years", Numbers.significant(years, 3)) + " = " + Days.label(years);
    }

    /** Which case of the rule holds. */
    public String rule() {
        if (!plan.feasible()) {
            return Texts.get("lesson.noCycle");
        }
        boolean capped = orEndless(plan.t1()) <= orEndless(plan.t0());
        boolean paperWins = paperCandidates().values().stream().anyMatch(cycle -> isBest(cycle));
        return Texts.sentences(
                Texts.get(capped ? "lesson.ruleCapped" : "lesson.ruleOpen"),
                paperWins ? "" : Texts.get("lesson.ruleTerms"));
    }

    /** The T that the paper's rule looks at, by their names. */
    private Map<String, Double> paperCandidates() {
        double t0 = orEndless(plan.t0());
        double t1 = orEndless(plan.t1());
        Map<String, Double> candidates = new LinkedHashMap<>();
        if (Math.min(t0, t1) > 0 && Double.isFinite(Math.min(t0, t1))) {
            candidates.put(t1 <= t0 ? "T₁" : "T₀", Math.min(t0, t1));
        }
        for (CostCurve.Breakpoint point : CostCurve.of(model, plan.selection()).breakpoints()) {
            if (point.baseCycle() > t0 && Tolerance.within(point.baseCycle(), t1)) {
                candidates.put(
                        Texts.get(
                                "lesson.reaches",
                                point.offer().item(),
                                point.priceBreak().from()),
                        point.baseCycle());
            }
        }
        return candidates;
    }

    /** Each T that the rule looks at, with its cost; T* is marked. */
    public ResultTable candidates() {
        List<Map.Entry<String, Double>> all = new ArrayList<>();
        paperCandidates().forEach((name, cycle) -> {
            if (all.size() < MOST_CANDIDATES || isBest(cycle)) {
                all.add(Map.entry(name, cycle));
            }
        });
        if (plan.feasible() && all.stream().noneMatch(entry -> isBest(entry.getValue()))) {
            all.add(Map.entry(Texts.get("lesson.byTerms"), plan.baseCycle()));
        }
        CostCurve curve = CostCurve.of(model, plan.selection());
        return ResultTable.of(
                List.of(
                        ResultTable.Column.text("lesson.candidate"),
                        ResultTable.Column.number("lesson.cycleColumn"),
                        ResultTable.Column.number("column.yearlyCost")),
                all,
                entry -> Stream.of(
                                Value.of(entry.getKey()),
                                Value.fixed(Days.of(entry.getValue()), 2),
                                Value.money(curve.cost(entry.getValue())))
                        .map(value -> value.markedIf(plan.feasible() && isBest(entry.getValue())))
                        .toList());
    }

    private boolean isBest(double cycle) {
        return Math.abs(cycle / plan.baseCycle() - 1) < 1e-8;
    }

    private static double orEndless(@Nullable Double cycle) {
        return Objects.requireNonNullElse(cycle, Double.POSITIVE_INFINITY);
    }
}
