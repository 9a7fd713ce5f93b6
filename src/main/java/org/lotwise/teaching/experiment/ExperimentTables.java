package org.lotwise.teaching.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lotwise.analysis.PaperCheck;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.model.Scenario;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** An experiment in tables and sentences. */
public final class ExperimentTables {
    private final Experiment experiment;

    public ExperimentTables(Experiment experiment) {
        this.experiment = experiment;
    }

    public static String capacityLabel(double capacity) {
        return Double.isFinite(capacity) ? Numbers.plain(capacity) : Texts.get("page.items.noLimit");
    }

    public ResultTable summary() {
        return ResultTable.of(
                columns(
                        Column.number("experiment.optimum"),
                        Column.number("experiment.best"),
                        Column.number("experiment.mean"),
                        Column.number("experiment.deviation"),
                        Column.number("experiment.hits"),
                        Column.number("experiment.meanGap"),
                        Column.number("experiment.meanSeconds")),
                experiment.series(),
                series -> row(
                        series,
                        Value.money(series.reference().optimum()),
                        Value.money(series.best()),
                        Value.money(series.mean()),
                        Value.fixed(series.standardDeviation(), 2),
                        Value.plain(series.hits().isPresent() ? series.hits().getAsInt() : Double.NaN),
                        gap(series, series.mean()),
                        Value.fixed(series.meanSeconds(), 3)));
    }

    public ResultTable runs() {
        return ResultTable.of(
                columns(
                        Column.number("experiment.seed"),
                        Column.number("column.yearlyCost"),
                        Column.number("experiment.gap"),
                        Column.number("experiment.seconds"),
                        Column.text("experiment.finished")),
                experiment.series().stream()
                        .flatMap(series -> series.runs().stream()
                                .map(run -> row(
                                        series,
                                        Value.plain((double) run.seed()),
                                        Value.money(run.cost()),
                                        gap(series, run.cost()),
                                        Value.fixed(run.seconds(), 3),
                                        Value.of(Texts.get(run.finished() ? "model.yes" : "model.no")))))
                        .toList());
    }

    public ResultTable convergence() {
        return ResultTable.of(
                columns(Column.number("experiment.generation"), Column.number("experiment.median")),
                experiment.series().stream()
                        .flatMap(series -> series.medianConvergence().entrySet().stream()
                                .map(point -> row(
                                        series,
                                        Value.plain(point.getKey().doubleValue()),
                                        Value.money(point.getValue()))))
                        .toList());
    }

    /** The paper's Table 3 beside these runs. A printed cost that its own plan does not come to is marked. */
    public ResultTable besidePaper(List<PaperCheck> printed) {
        return ResultTable.of(
                columns(
                        Column.number("lesson.printed"),
                        Column.number("experiment.repriced"),
                        Column.number("experiment.optimum"),
                        Column.number("experiment.best"),
                        Column.number("experiment.mean"),
                        Column.number("experiment.deviation"),
                        Column.number("experiment.hits")),
                experiment.series(),
                series -> {
                    Optional<PaperCheck> check = printed.stream()
                            .filter(row -> row.solver()
                                            .equalsIgnoreCase(series.solver().id())
                                    && row.model().capacity() == series.capacity()
                                    && row.model().scenario().equals(Scenario.DETERMINISTIC))
                            .findFirst();
                    return row(
                            series,
                            check.map(row -> Value.plain(row.printedCost()).markedIf(!row.reprices()))
                                    .orElse(Value.EMPTY),
                            check.map(row -> Value.money(row.atBestCycle().totalCost()))
                                    .orElse(Value.EMPTY),
                            Value.money(series.reference().optimum()),
                            Value.money(series.best()),
                            Value.money(series.mean()),
                            Value.fixed(series.standardDeviation(), 2),
                            Value.plain(
                                    series.hits().isPresent() ? series.hits().getAsInt() : Double.NaN));
                });
    }

    /** The settings, and whatever limits the figures. */
    public List<String> notes() {
        Experiment.Design design = experiment.design();
        EvolutionSettings settings = design.options().evolution();
        List<String> notes = new ArrayList<>(List.of(Texts.get(
                "experiment.settings",
                design.scenario().label(),
                design.runs(),
                Long.toString(settings.seed()),
                settings.population(),
                settings.generations(),
                settings.maxMultiplier())));
        List<Series.Run> runs = experiment.series().stream()
                .flatMap(series -> series.runs().stream())
                .toList();
        long cut = runs.stream().filter(run -> !run.finished()).count();
        long empty = runs.stream().filter(run -> Double.isNaN(run.cost())).count();
        if (cut > 0) {
            notes.add(Texts.get("experiment.cutShort", cut));
        }
        if (empty > 0) {
            notes.add(Texts.get("experiment.withoutPlan", empty));
        }
        if (experiment.series().stream().anyMatch(series -> series.hits().isEmpty())) {
            notes.add(Texts.get("experiment.unproven"));
        }
        return notes;
    }

    private static Value gap(Series series, double cost) {
        return Value.fixed(100 * series.reference().gap(cost), 3);
    }

    private static List<Column> columns(Column... figures) {
        return Stream.concat(
                        Stream.of(Column.number("column.capacity"), Column.text("lesson.runner")), Stream.of(figures))
                .toList();
    }

    private static List<Value> row(Series series, Value... figures) {
        return Stream.concat(
                        Stream.of(
                                Value.plain(series.capacity()),
                                Value.of(series.solver().label())),
                        Stream.of(figures))
                .toList();
    }
}
