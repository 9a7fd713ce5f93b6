package org.lotwise.ui.classroom;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.Chart;
import org.lotwise.chart.CostPartsChart;
import org.lotwise.chart.CycleChart;
import org.lotwise.chart.Layer;
import org.lotwise.chart.Pen;
import org.lotwise.chart.Point;
import org.lotwise.chart.Range;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.solver.SolveResult;
import org.lotwise.teaching.CycleRule;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** Lesson 3: the student's own suppliers, multipliers and T, and the paper's rule for T* worked through on them. */
final class CycleLessonViewModel {
    /**
     * The student's plan.
     *
     * @param best at its T*
     * @param tried at the T that the student has dragged to
     */
    record Trial(SolveResult optimum, CycleChart plot, PricedPlan best, PricedPlan tried) {
        CycleRule rule() {
            return new CycleRule(optimum.model(), best);
        }
    }

    /** What the plot shows. Each has its own scale, since purchases dwarf the rest. */
    enum Curve {
        TOTAL("P₁ + P₂"),
        BOWL("P₁"),
        STEPS("P₂");

        final String symbol;

        Curve(String symbol) {
            this.symbol = symbol;
        }
    }

    final ObjectProperty<Trial> trial = new SimpleObjectProperty<>();
    final ObjectProperty<Curve> curve = new SimpleObjectProperty<>(Curve.TOTAL);
    final ReadOnlyObjectProperty<String> source;
    final GridViewModel choices;
    final ReadOnlyObjectProperty<Optional<Chart>> chart;
    final ReadOnlyObjectProperty<String> verdict;
    final ReadOnlyObjectProperty<String> formulas;
    final ReadOnlyObjectProperty<String> rule;
    final ReadOnlyObjectProperty<ResultTable> candidates;

    private final ClassroomViewModel classroom;
    private final ObservableValue<Chart> curves;

    CycleLessonViewModel(Workspace workspace, ClassroomViewModel classroom) {
        this.classroom = classroom;
        Watch.now(this::restart, classroom.optimum.valueProperty(), classroom.sent);
        source = Watch.derive(
                () -> classroom
                        .sent
                        .get()
                        .map(row -> Texts.get(
                                "lesson.fromPaper",
                                row.solver(),
                                row.model().capacity(),
                                row.model().scenario().label()))
                        .orElse(""),
                classroom.sent);
        choices = new GridViewModel(workspace, new ChoiceSource(this, workspace.status()));
        Watch.changes(choices::refresh, trial);
        ObservableValue<CycleChart> plot = Watch.derive(() -> trial.get().plot(), trial);
        curves = Watch.derive(
                () -> switch (curve.get()) {
                    case TOTAL -> plot.getValue().chart();
                    case BOWL ->
                        CostPartsChart.bowl(
                                trial.get().optimum().model(), trial.get().best());
                    case STEPS ->
                        CostPartsChart.steps(
                                trial.get().optimum().model(), trial.get().best());
                },
                plot,
                curve);
        chart = Watch.derive(() -> Optional.of(withCursor(curves.getValue(), trial.get())), trial, curves);
        verdict = Watch.derive(() -> verdict(trial.get()), trial);
        formulas = Watch.derive(() -> trial.get().rule().formulas(trial.get().tried()), trial);
        rule = Watch.derive(() -> trial.get().rule().rule(), plot);
        candidates = Watch.derive(() -> trial.get().rule().candidates(), plot);
    }

    void choose(Selection selection) {
        start(trial.get().optimum(), selection);
    }

    /** Goes back to the open instance and its optimum. */
    void reset() {
        classroom.sent.set(Optional.empty());
        restart();
    }

    private void restart() {
        classroom
                .sent
                .get()
                .ifPresentOrElse(
                        row -> trial.set(new Trial(
                                row.optimum(),
                                new CycleChart(row.model(), row.atBestCycle()),
                                row.atBestCycle(),
                                row.atPrintedCycle())),
                        () -> classroom
                                .optimum
                                .value()
                                .ifPresent(result -> start(result, result.plan().selection())));
    }

    void dragTo(double day) {
        Trial now = trial.get();
        if (Double.isFinite(day)) {
            Range days = curves.getValue().x().range();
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
                + steps * curves.getValue().x().range().length() / 100);
    }

    private void start(SolveResult optimum, Selection selection) {
        PricedPlan best = Pricing.atBestCycle(optimum.model(), selection);
        trial.set(new Trial(optimum, new CycleChart(optimum.model(), best), best, best));
    }

    private Chart withCursor(Chart curves, Trial trial) {
        CostBreakdown costs = trial.tried().costs();
        Point at = new Point(
                Days.of(trial.tried().baseCycle()),
                switch (curve.get()) {
                    case TOTAL -> costs.total();
                    case BOWL -> costs.total() - costs.purchase();
                    case STEPS -> costs.purchase();
                });
        return trial.tried().baseCycle() == trial.best().baseCycle()
                        && trial.best().feasible()
                ? curves
                : curves.plus(List.of(
                        new Layer.Rule(at.x(), Pen.colour(1), "T = " + Numbers.significant(at.x(), 3)),
                        new Layer.Dot(at, Pen.colour(1), Layer.Symbol.LARGE, "", "")));
    }

    private static String verdict(Trial trial) {
        PricedPlan tried = trial.tried();
        String cost = Texts.get("lesson.costAt", Days.label(tried.baseCycle()), Numbers.money(tried.totalCost()));
        if (!tried.feasible()) {
            return Texts.sentences(
                    cost,
                    Texts.get("lesson.doesNotFit"),
                    tried.violations().get(0).message());
        }
        double optimum = trial.optimum().plan().totalCost();
        double above = Numbers.shownDifference(tried.totalCost(), optimum);
        String measure = Texts.get(trial.optimum().proven() ? "lesson.theOptimum" : "lesson.theBestFound");
        return Texts.sentences(
                cost,
                above < 0 && !trial.optimum().proven()
                        ? Texts.get("lesson.fitsAndBeats")
                        : above < Numbers.HALF_A_CENT
                                ? Texts.get("lesson.fitsAndMatches", measure)
                                : Texts.get(
                                        "lesson.fitsAbove",
                                        Numbers.money(above),
                                        Numbers.percent(above / optimum, 2),
                                        measure));
    }
}
