package org.lotwise.ui.classroom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.chart.Chart;
import org.lotwise.chart.CycleChart;
import org.lotwise.chart.Layer;
import org.lotwise.chart.Pen;
import org.lotwise.chart.Point;
import org.lotwise.chart.Range;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.CostCurve;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.cost.Tolerance;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Job;
import org.lotwise.ui.state.Watch;
import org.lotwise.ui.state.Workspace;

/** Lesson 3: the student's own suppliers, multipliers and T, and the paper's rule for T* worked through on them. */
final class CycleLessonViewModel {
    private static final int MOST_CANDIDATES = 200;

    /**
     * The student's plan.
     *
     * @param best at its T*
     * @param tried at the T that the student has dragged to
     */
    record Trial(SolveResult optimum, CycleChart plot, PricedPlan best, PricedPlan tried) {}

    final ObjectProperty<Trial> trial = new SimpleObjectProperty<>();
    final GridViewModel choices;
    final ReadOnlyObjectProperty<Optional<Chart>> chart;
    final ReadOnlyObjectProperty<String> verdict;
    final ReadOnlyObjectProperty<String> formulas;
    final ReadOnlyObjectProperty<String> rule;
    final ReadOnlyObjectProperty<ResultTable> candidates;

    CycleLessonViewModel(Workspace workspace, Job<SolveResult> optimum) {
        Watch.now(
                () -> optimum.value()
                        .ifPresent(result -> start(result, result.plan().selection())),
                optimum.valueProperty());
        choices = new GridViewModel(workspace, new ChoiceSource(this, workspace.status()));
        Watch.changes(choices::refresh, trial);
        ObservableValue<CycleChart> plot = Watch.derive(() -> trial.get().plot(), trial);
        chart = Watch.derive(() -> Optional.of(chart(trial.get())), trial);
        verdict = Watch.derive(() -> verdict(trial.get()), trial);
        formulas = Watch.derive(() -> formulas(trial.get()), trial);
        rule = Watch.derive(() -> rule(trial.get()), plot);
        candidates = Watch.derive(() -> candidates(trial.get()), plot);
    }

    void choose(Selection selection) {
        start(trial.get().optimum(), selection);
    }

    void reset() {
        choose(trial.get().optimum().plan().selection());
    }

    void dragTo(double day) {
        Trial now = trial.get();
        if (Double.isFinite(day)) {
            Range days = now.plot().overview();
            // T* usually sits on a break, which no mouse could hit.
            boolean snaps = Math.abs(day - Days.of(now.best().baseCycle())) < days.length() / 200;
            double cycle = snaps ? now.best().baseCycle() : Days.toYears(days.clamp(day));
            trial.set(new Trial(
                    now.optimum(),
                    now.plot(),
                    now.best(),
                    Pricing.at(now.optimum().model(), now.best().selection(), cycle)));
        }
    }

    /** Moves T by so many hundredths of the axis. */
    void nudge(int steps) {
        dragTo(Days.of(trial.get().tried().baseCycle())
                + steps * trial.get().plot().overview().length() / 100);
    }

    private void start(SolveResult optimum, Selection selection) {
        PricedPlan best = Pricing.atBestCycle(optimum.model(), selection);
        trial.set(new Trial(optimum, new CycleChart(optimum.model(), best), best, best));
    }

    private static Chart chart(Trial trial) {
        Point at = new Point(Days.of(trial.tried().baseCycle()), trial.tried().totalCost());
        return trial.tried().baseCycle() == trial.best().baseCycle()
                        && trial.best().feasible()
                ? trial.plot().chart()
                : trial.plot()
                        .chart()
                        .plus(List.of(
                                new Layer.Rule(at.x(), Pen.colour(1), "T = " + Numbers.significant(at.x(), 3)),
                                new Layer.Dot(at, Pen.colour(1), Layer.Symbol.LARGE, "", "")));
    }

    private static String verdict(Trial trial) {
        PricedPlan tried = trial.tried();
        String cost = Texts.get("lesson.costAt", Days.label(tried.baseCycle()), Numbers.money(tried.totalCost()));
        if (!tried.feasible()) {
            return cost + " " + Texts.get("lesson.doesNotFit") + " "
                    + tried.violations().get(0).message();
        }
        double optimum = trial.optimum().plan().totalCost();
        double above = tried.totalCost() - optimum;
        String measure = Texts.get(trial.optimum().proven() ? "lesson.theOptimum" : "lesson.theBestFound");
        return cost + " "
                + (above < 0.005
                        ? Texts.get("lesson.fitsAndMatches", measure)
                        : Texts.get(
                                "lesson.fitsAbove",
                                Numbers.money(above),
                                Numbers.percent(above / optimum, 2),
                                measure));
    }

    private static String formulas(Trial trial) {
        CostModel model = trial.optimum().model();
        PricedPlan plan = trial.best();
        CostBreakdown costs = trial.tried().costs();
        String ordering = Numbers.significant(
                model.majorCost()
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
                "P_{1} = \\frac{S}{T} + Σ\\frac{s_{i}}{k_{i}T} + Σ\\frac{h_{i}D_{i}k_{i}T}{2} = "
                        + Numbers.money(costs.total() - costs.purchase()),
                "P_{2} = ΣD_{i}p_{i}(D_{i}k_{i}T) = " + Numbers.money(costs.purchase()),
                "T_{0} = \\sqrt{\\frac{2(S + Σs_{i}/k_{i})}{Σh_{i}D_{i}k_{i}}} = \\sqrt{\\frac{2·" + ordering + "}{"
                        + holding + "}} = " + time(plan.t0()),
                "T_{1} = \\frac{B}{ΣD_{i}k_{i}b_{i}}" + full + " = " + time(plan.t1()));
    }

    private static String time(@Nullable Double years) {
        return years == null
                ? "∞"
                : Texts.get("lesson.years", Numbers.significant(years, 3)) + " = " + Days.label(years);
    }

    private static String rule(Trial trial) {
        PricedPlan plan = trial.best();
        if (!plan.feasible()) {
            return Texts.get("lesson.noCycle");
        }
        boolean capped = orEndless(plan.t1()) <= orEndless(plan.t0());
        boolean paperWins =
                paperCandidates(trial).values().stream().flatMap(List::stream).anyMatch(cycle -> isBest(trial, cycle));
        return Texts.get(capped ? "lesson.ruleCapped" : "lesson.ruleOpen")
                + (paperWins ? "" : " " + Texts.get("lesson.ruleTerms"));
    }

    /** The T that the paper's rule looks at, by their names. */
    private static Map<String, List<Double>> paperCandidates(Trial trial) {
        double t0 = orEndless(trial.best().t0());
        double t1 = orEndless(trial.best().t1());
        Map<String, List<Double>> candidates = new LinkedHashMap<>();
        candidates.put(
                t1 <= t0 ? "T₁" : "T₀",
                Stream.of(Math.min(t0, t1))
                        .filter(cycle -> cycle > 0 && Double.isFinite(cycle))
                        .toList());
        for (CostCurve.Breakpoint point :
                CostCurve.of(trial.optimum().model(), trial.best().selection()).breakpoints()) {
            if (point.baseCycle() > t0 && Tolerance.within(point.baseCycle(), t1)) {
                candidates.put(
                        Texts.get(
                                "lesson.reaches",
                                point.offer().item(),
                                point.priceBreak().from()),
                        List.of(point.baseCycle()));
            }
        }
        return candidates;
    }

    private static ResultTable candidates(Trial trial) {
        List<Map.Entry<String, Double>> all = new ArrayList<>();
        paperCandidates(trial)
                .forEach((name, cycles) -> cycles.stream()
                        .filter(cycle -> all.size() < MOST_CANDIDATES || isBest(trial, cycle))
                        .forEach(cycle -> all.add(Map.entry(name, cycle))));
        if (trial.best().feasible() && all.stream().noneMatch(entry -> isBest(trial, entry.getValue()))) {
            all.add(Map.entry(Texts.get("lesson.byTerms"), trial.best().baseCycle()));
        }
        CostCurve curve = CostCurve.of(trial.optimum().model(), trial.best().selection());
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
                        .map(value -> value.markedIf(trial.best().feasible() && isBest(trial, entry.getValue())))
                        .toList());
    }

    private static boolean isBest(Trial trial, double cycle) {
        return Math.abs(cycle / trial.best().baseCycle() - 1) < 1e-8;
    }

    private static double orEndless(@Nullable Double cycle) {
        return Objects.requireNonNullElse(cycle, Double.POSITIVE_INFINITY);
    }
}
