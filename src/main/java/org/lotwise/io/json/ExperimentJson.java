package org.lotwise.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.lotwise.analysis.experiment.Experiment;
import org.lotwise.analysis.experiment.PlanScores;
import org.lotwise.analysis.experiment.Series;
import org.lotwise.api.Internal;
import org.lotwise.cost.Violation;
import org.lotwise.text.Numbers;

/** Writes measurements as UTF-8, at full precision. What is not known or not proven is null. The stream is left open. */
@Internal
public final class ExperimentJson {
    private ExperimentJson() {}

    public static void write(Experiment experiment, OutputStream out) throws IOException {
        JsonOutput.write(out, json -> {
            json.writeStartObject();
            json.writeStringField("scenario", experiment.design().scenario().name());
            json.writeNumberField(
                    "firstSeed", experiment.design().options().evolution().seed());
            json.writeArrayFieldStart("rows");
            for (Series series : experiment.series()) {
                row(json, series);
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    public static void write(PlanScores scores, OutputStream out) throws IOException {
        JsonOutput.write(out, json -> {
            json.writeStartObject();
            ResultJson.number(json, "optimum", scores.reference().optimum());
            ResultJson.number(json, "lowerBound", scores.reference().exact().lowerBound());
            json.writeArrayFieldStart("plans");
            for (PlanScores.Score score : scores.scores()) {
                json.writeStartObject();
                json.writeStringField("name", score.name());
                json.writeStringField("status", score.violations().isEmpty() ? "feasible" : "infeasible");
                ResultJson.number(json, "totalCost", score.cost());
                ResultJson.number(json, "baseCycle", score.baseCycle());
                ResultJson.number(json, "gap", scores.gap(score));
                json.writeArrayFieldStart("violations");
                for (Violation violation : score.violations()) {
                    json.writeString(violation.message());
                }
                json.writeEndArray();
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void row(JsonGenerator json, Series series) throws IOException {
        json.writeStartObject();
        json.writeStringField("solver", series.solver().id());
        ResultJson.number(json, "capacity", series.capacity());
        ResultJson.number(json, "optimum", series.reference().optimum());
        json.writeArrayFieldStart("costs");
        for (Series.Run run : series.runs()) {
            if (Double.isNaN(run.cost())) {
                json.writeNull();
            } else {
                json.writeNumber(Numbers.canonical(run.cost()));
            }
        }
        json.writeEndArray();
        ResultJson.number(json, "best", series.best());
        ResultJson.number(json, "mean", series.mean());
        ResultJson.number(json, "standardDeviation", series.standardDeviation());
        ResultJson.number(
                json, "hits", series.hits().isPresent() ? series.hits().getAsInt() : Double.NaN);
        ResultJson.number(json, "meanGap", series.reference().gap(series.mean()));
        ResultJson.number(json, "meanSeconds", series.meanSeconds());
        json.writeNumberField(
                "cutShort",
                series.runs().stream().filter(run -> !run.finished()).count());
        json.writeEndObject();
    }
}
