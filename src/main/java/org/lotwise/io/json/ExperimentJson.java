package org.lotwise.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.cost.Violation;
import org.lotwise.teaching.experiment.Experiment;
import org.lotwise.teaching.experiment.PlanScores;
import org.lotwise.teaching.experiment.Series;

/** Writes measurements as UTF-8, at full precision. What is not known or not proven is null. The stream is left open. */
@Internal
public final class ExperimentJson {
    record Rows(String scenario, long firstSeed, List<Row> rows) {}

    record Row(
            String solver,
            double capacity,
            double optimum,
            List<Double> costs,
            double best,
            double mean,
            double standardDeviation,
            @Nullable Integer hits,
            double meanGap,
            double meanSeconds,
            long cutShort) {}

    record Scores(double optimum, @Nullable Double lowerBound, List<Score> plans) {}

    record Score(String name, String status, double totalCost, double baseCycle, double gap, List<String> violations) {}

    private ExperimentJson() {}

    public static void write(Experiment experiment, OutputStream out) throws IOException {
        JsonRecords.write(
                new Rows(
                        experiment.design().scenario().name(),
                        experiment.design().options().evolution().seed(),
                        experiment.series().stream().map(ExperimentJson::row).toList()),
                out);
    }

    public static void write(PlanScores scores, OutputStream out) throws IOException {
        List<Score> plans = scores.scores().stream()
                .map(score -> new Score(
                        score.name(),
                        score.violations().isEmpty() ? "feasible" : "infeasible",
                        score.cost(),
                        score.baseCycle(),
                        scores.gap(score),
                        score.violations().stream().map(Violation::message).toList()))
                .toList();
        JsonRecords.write(
                new Scores(
                        scores.reference().optimum(), scores.reference().exact().lowerBound(), plans),
                out);
    }

    private static Row row(Series series) {
        return new Row(
                series.solver().id(),
                series.capacity(),
                series.reference().optimum(),
                series.runs().stream().map(Series.Run::cost).toList(),
                series.best(),
                series.mean(),
                series.standardDeviation(),
                series.hits().isPresent() ? Integer.valueOf(series.hits().getAsInt()) : null,
                series.reference().gap(series.mean()),
                series.meanSeconds(),
                series.runs().stream().filter(run -> !run.finished()).count());
    }
}
