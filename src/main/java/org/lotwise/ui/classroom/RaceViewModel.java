package org.lotwise.ui.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.chart.Chart;
import org.lotwise.chart.ConvergenceChart;
import org.lotwise.chart.Layer;
import org.lotwise.chart.Pen;
import org.lotwise.cost.CostModel;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Lesson 4's race: AHDE against the genetic algorithm, on the same seeds. */
final class RaceViewModel {
    static final int SEEDS = 5;
    private static final List<SolverKind> RUNNERS = List.of(SolverKind.AHDE, SolverKind.GA);

    /** Each runner's results, by seed. */
    record Race(SolveResult optimum, List<List<SolveResult>> runs) {}

    final Job<Race> race;
    final ReadOnlyObjectProperty<Optional<Chart>> chart;
    final ReadOnlyObjectProperty<ResultTable> table;

    private final Workspace workspace;
    private final Job<SolveResult> optimum;

    RaceViewModel(Workspace workspace, Job<SolveResult> optimum) {
        this.workspace = workspace;
        this.optimum = optimum;
        race = workspace.newJob();
        chart = race.derive(done -> Optional.of(chart(done)), Optional.empty());
        table = race.derive(RaceViewModel::table, ResultTable.EMPTY);
        Watch.changes(race::clear, optimum.valueProperty(), workspace.solving().options());
    }

    void start() {
        SolverOptions options = workspace.solving().options().get();
        optimum.value()
                .ifPresent(known -> race.start(monitor -> new Race(
                        known,
                        RUNNERS.stream()
                                .map(kind -> IntStream.range(0, SEEDS)
                                        .mapToObj(offset -> run(known.model(), options.withKind(kind), offset, monitor))
                                        .toList())
                                .toList())));
    }

    /** One run of the race. Stopping ends the whole race, since a stopped run would pass for a poor one. */
    private static SolveResult run(CostModel model, SolverOptions options, int seedOffset, SolveMonitor monitor) {
        SolveResult result = options.withEvolution(
                        options.evolution().withSeed(options.evolution().seed() + seedOffset))
                .solver()
                .solve(model, monitor);
        if (monitor.cancelled()) {
            throw NoPlanException.after(SolveResult.Ending.CANCELLED);
        }
        return result;
    }

    private static Chart chart(Race race) {
        List<Layer.Line> lines = new ArrayList<>();
        for (int runner = 0; runner < RUNNERS.size(); runner++) {
            for (int seed = 0; seed < SEEDS; seed++) {
                lines.add(ConvergenceChart.line(
                        seed == 0 ? RUNNERS.get(runner).label() : "",
                        Pen.series(runner).thin(),
                        race.runs().get(runner).get(seed).history(),
                        Progress::bestCost));
            }
        }
        return ConvergenceChart.ofLines(
                lines, true, race.optimum().proven() ? race.optimum().plan().totalCost() : Double.NaN);
    }

    private static ResultTable table(Race race) {
        List<ResultTable.Column> columns = List.of(
                ResultTable.Column.text("lesson.runner"),
                ResultTable.Column.number("lesson.bestRun"),
                ResultTable.Column.number("lesson.medianRun"),
                ResultTable.Column.number("lesson.worstRun"),
                ResultTable.Column.number("lesson.medianAbove"));
        return new ResultTable(columns, RUNNERS.size(), runner -> {
            double[] costs = race.runs().get(runner).stream()
                    .mapToDouble(run -> run.plan().totalCost())
                    .sorted()
                    .toArray();
            return List.of(
                    Value.of(RUNNERS.get(runner).label()),
                    Value.money(costs[0]),
                    Value.money(costs[SEEDS / 2]),
                    Value.money(costs[SEEDS - 1]),
                    Value.fixed(100 * (costs[SEEDS / 2] / race.optimum().plan().totalCost() - 1), 2));
        });
    }
}
