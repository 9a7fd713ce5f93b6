package org.lotwise.ui.classroom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.chart.Axis;
import org.lotwise.chart.Chart;
import org.lotwise.chart.Layer;
import org.lotwise.chart.Pen;
import org.lotwise.chart.Point;
import org.lotwise.chart.Range;
import org.lotwise.cost.CostModel;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.ahde.AhdeRun;
import org.lotwise.solver.ahde.AhdeSettings;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.solver.evolution.Genome;
import org.lotwise.solver.evolution.Population;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;

/** Lesson 4: a run of AHDE, one generation at a time. */
final class AhdeLessonViewModel {
    /** What can be seen after a generation. The trial is that of a member from the middle of the ranking. */
    record Snapshot(
            int generation,
            EvolutionSettings common,
            AhdeSettings settings,
            SolveResult optimum,
            List<Double> costs,
            List<Double> bestGenes,
            Optional<AhdeRun.Trial> trial) {}

    final Job<Snapshot> snapshot;
    final ReadOnlyObjectProperty<Optional<Chart>> schedule;
    final ReadOnlyObjectProperty<Optional<Chart>> population;
    final ReadOnlyObjectProperty<ResultTable> genes;
    final ReadOnlyObjectProperty<String> formulas;
    final ReadOnlyObjectProperty<String> scheduleFormula;
    final ReadOnlyObjectProperty<String> selection;
    final ReadOnlyObjectProperty<String> position;
    final ReadOnlyObjectProperty<Boolean> finished;

    private final Job<SolveResult> optimum;
    private final ObservableValue<SolverOptions> options;
    private Stepper stepper = new Stepper();
    private int wanted;

    /** Holds the run between steps. Only background threads touch it, one at a time. */
    private static final class Stepper {
        private @Nullable AhdeRun run;
        private Optional<AhdeRun.Trial> trial = Optional.empty();

        synchronized Snapshot advanceTo(
                int generation, SolveResult optimum, SolverOptions options, SolveMonitor monitor) {
            if (run == null) {
                run = new AhdeRun(optimum.model(), options.evolution(), options.ahde(), () -> false);
            }
            Population members = run.population();
            while (run.generation() < generation && !monitor.cancelled()) {
                trial = Optional.of(run.advanceWatching(members.size() / 2));
            }
            List<Double> costs = IntStream.range(0, members.size())
                    .mapToObj(members::fitness)
                    .filter(Genome::isFeasible)
                    .toList();
            return new Snapshot(
                    run.generation(),
                    options.evolution(),
                    options.ahde(),
                    optimum,
                    costs,
                    Arrays.stream(members.genes(0)).boxed().toList(),
                    trial);
        }
    }

    AhdeLessonViewModel(Workspace workspace, Job<SolveResult> optimum) {
        this.optimum = optimum;
        options = workspace.solving().options();
        snapshot = workspace.newJob();
        schedule = snapshot.derive(shot -> Optional.of(schedule(shot)), Optional.empty());
        population = snapshot.derive(shot -> Optional.of(population(shot)), Optional.empty());
        genes = snapshot.derive(
                shot -> shot.trial()
                        .map(trial -> genes(shot.optimum().model(), trial))
                        .orElse(ResultTable.EMPTY),
                ResultTable.EMPTY);
        formulas = snapshot.derive(AhdeLessonViewModel::formulas, "");
        scheduleFormula = snapshot.derive(AhdeLessonViewModel::scheduleFormula, "");
        selection = snapshot.derive(
                shot -> shot.trial().map(trial -> selection(shot, trial)).orElse(""), "");
        position = snapshot.derive(
                shot -> Texts.get(
                        "lesson.generation", shot.generation(), shot.common().generations()),
                "");
        finished = snapshot.derive(shot -> shot.generation() == shot.common().generations(), true);
        workspace.whileShowing(Page.CLASSROOM, this::restart, optimum.valueProperty(), options);
    }

    /** Starts again from the same seed, at the first generation that has a trial to show. */
    void restart() {
        stepper = new Stepper();
        wanted = 0;
        step(1);
    }

    void step(int generations) {
        Stepper current = stepper;
        SolverOptions settings = options.getValue();
        int target = Math.min(wanted + generations, settings.evolution().generations());
        wanted = target;
        optimum.value()
                .ifPresentOrElse(
                        known -> snapshot.start(
                                monitor -> current.advanceTo(target, known, settings, monitor),
                                shot -> wanted = shot.generation()),
                        snapshot::clear);
    }

    private static Chart schedule(Snapshot shot) {
        int last = shot.common().generations();
        IntFunction<Point> point =
                generation -> new Point(generation, shot.settings().scaleFactor(Math.max(1, generation), last));
        Point now = point.apply(shot.generation());
        return new Chart(
                Axis.counting(Texts.get("chart.generationAxis"), 0, last),
                Axis.linear("F", new Range(0, Math.max(0.1, shot.settings().fMax() * 1.45))),
                List.of(
                        new Layer.Line(
                                "",
                                Pen.series(0),
                                IntStream.iterate(
                                                1,
                                                generation -> generation <= last,
                                                generation -> generation + last / 400 + 1)
                                        .mapToObj(point)
                                        .toList()),
                        new Layer.Dot(now, Pen.BEST, Layer.Symbol.LARGE, "F = " + Numbers.fixed(now.y(), 3), "")));
    }

    /** The paper's equation (8), in the form that the run uses. */
    private static String scheduleFormula(Snapshot shot) {
        AhdeSettings settings = shot.settings();
        int last = shot.common().generations();
        String exponent = settings.printedSchedule() ? "exp(−" : "exp(1 − ";
        return "F = F_{min} + (F_{max} − F_{min})·" + exponent + "\\frac{GenM}{GenM − G + 1}) = "
                + Numbers.plain(settings.fMin()) + " + " + Numbers.plain(settings.fMax() - settings.fMin()) + "·"
                + exponent + "\\frac{" + last + "}{" + (last - shot.generation() + 1) + "}) = "
                + Numbers.fixed(settings.scaleFactor(shot.generation(), last), 3);
    }

    private static Chart population(Snapshot shot) {
        double optimum = shot.optimum().plan().totalCost();
        int size = shot.common().population();
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Line(
                Texts.get(shot.optimum().proven() ? "chart.optimum" : "chart.best"),
                Pen.BEST.dashed().thin(),
                List.of(new Point(0, optimum), new Point(size + 1, optimum))));
        for (int rank = 0; rank < shot.costs().size(); rank += size / 200 + 1) {
            String cost = Numbers.money(shot.costs().get(rank));
            layers.add(new Layer.Dot(
                    new Point(rank + 1, shot.costs().get(rank)),
                    Pen.colour(0),
                    Layer.Symbol.CLOSED,
                    rank == 0 ? cost : "",
                    cost));
        }
        Range costs = Range.around(
                DoubleStream.concat(shot.costs().stream().mapToDouble(Double::doubleValue), DoubleStream.of(optimum)),
                0.1);
        return new Chart(
                Axis.counting(Texts.get("lesson.rank"), 0, size + 1),
                Axis.linear(Texts.get("chart.costAxis"), costs),
                layers);
    }

    private static ResultTable genes(CostModel model, AhdeRun.Trial trial) {
        int items = model.items().size();
        List<ResultTable.Column> columns = new ArrayList<>(List.of(ResultTable.Column.text("lesson.gene")));
        Stream.of("target", "base", "plus", "minus", "mutant", "trial")
                .forEach(name -> columns.add(ResultTable.Column.number("lesson.vector." + name)));
        return new ResultTable(columns, 2 * items, gene -> {
            List<Value> row = new ArrayList<>(List.of(Value.of(Texts.get(
                    gene < items ? "lesson.supplierGene" : "lesson.multiplierGene",
                    model.items().get(gene % items).item().name()))));
            Stream.of(trial.target(), trial.base(), trial.plus(), trial.minus(), trial.mutant())
                    .forEach(genes -> row.add(Value.fixed(genes.get(gene), 3)));
            row.add(Value.fixed(trial.trial().get(gene), 3)
                    .markedIf(trial.crossed().get(gene)));
            return row;
        });
    }

    private static String formulas(Snapshot shot) {
        return shot.trial()
                .map(trial -> "v = x_{r1} + F·(x_{r2} − x_{r3}) = %s + %s·(%s − %s) = %s"
                        .formatted(Stream.of(
                                        trial.base().get(0),
                                        trial.scaleFactor(),
                                        trial.plus().get(0),
                                        trial.minus().get(0),
                                        trial.mutant().get(0))
                                .map(value -> Numbers.fixed(value, 3))
                                .toArray()))
                .orElse("");
    }

    private static String selection(Snapshot shot, AhdeRun.Trial trial) {
        double worstKept = shot.costs().size() < shot.common().population()
                ? Double.POSITIVE_INFINITY
                : shot.costs().get(shot.costs().size() - 1);
        return Texts.sentences(
                Texts.get(
                        "lesson.crossover",
                        trial.crossed().stream().filter(Boolean::booleanValue).count(),
                        trial.crossed().size()),
                Texts.get(
                        "lesson.selection",
                        fate(trial.targetFitness(), worstKept),
                        fate(trial.trialFitness(), worstKept)));
    }

    private static String fate(double fitness, double worstKept) {
        return Genome.isFeasible(fitness)
                ? Texts.get(fitness <= worstKept ? "lesson.survives" : "lesson.dropsOut", Numbers.money(fitness))
                : Texts.get("lesson.breaksTerm");
    }
}
