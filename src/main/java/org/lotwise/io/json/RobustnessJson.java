package org.lotwise.io.json;

import java.io.IOException;
import java.io.OutputStream;
import org.lotwise.analysis.robustness.Robustness;
import org.lotwise.api.Internal;

/** Writes a plan's robustness as UTF-8, at full precision. The stream is left open. */
@Internal
public final class RobustnessJson {
    private RobustnessJson() {}

    public static void write(Robustness robustness, OutputStream out) throws IOException {
        JsonOutput.write(out, json -> {
            json.writeStartObject();
            json.writeStringField(
                    "scenario", robustness.result().model().scenario().name());
            ResultJson.number(json, "totalCost", robustness.result().plan().totalCost());
            json.writeBooleanField("proven", robustness.proven());
            json.writeBooleanField(
                    "ownRanges",
                    robustness.uncertainty().holding().own()
                            || robustness.uncertainty().minor().own());
            json.writeArrayFieldStart("levels");
            for (Robustness.Level level : robustness.levels()) {
                json.writeStartObject();
                ResultJson.number(json, "alpha", level.alpha());
                ResultJson.number(json, "lowCost", level.lowCost());
                ResultJson.number(json, "highCost", level.highCost());
                ResultJson.number(json, "worstRegret", level.worstRegret());
                ResultJson.number(json, "regretBound", level.regretBound());
                ResultJson.number(json, "holdingFactor", robustness.holdingFactor(level.worstAt()));
                ResultJson.number(json, "minorFactor", robustness.minorFactor(level.worstAt()));
                ResultJson.number(json, "majorCost", robustness.majorCost(level.worstAt()));
                json.writeEndObject();
            }
            json.writeEndArray();
            ResultJson.number(
                    json, "leastWorstRegret", robustness.leastRegret().widest().worstRegret());
            json.writeFieldName("leastRegretPlan");
            ResultJson.result(
                    json, robustness.result().model(), robustness.leastRegret().plan(), null);
            json.writeEndObject();
        });
    }
}
