package org.lotwise.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.lotwise.analysis.robustness.Robustness;
import org.lotwise.api.Internal;
import org.lotwise.cost.CostModel;
import org.lotwise.io.json.ResultJson.Result;

/** Writes a plan's robustness as UTF-8, at full precision. The stream is left open. */
@Internal
public final class RobustnessJson {
    record Report(
            String scenario,
            double totalCost,
            boolean proven,
            boolean ownRanges,
            List<Level> levels,
            double leastWorstRegret,
            Result leastRegretPlan) {}

    record Level(
            double alpha,
            double lowCost,
            double highCost,
            double worstRegret,
            double regretBound,
            double holdingFactor,
            double minorFactor,
            double majorCost) {}

    private RobustnessJson() {}

    public static void write(Robustness robustness, OutputStream out) throws IOException {
        CostModel model = robustness.result().model();
        List<Level> levels = robustness.levels().stream()
                .map(level -> new Level(
                        level.alpha(),
                        level.lowCost(),
                        level.highCost(),
                        level.worstRegret(),
                        level.regretBound(),
                        robustness.holdingFactor(level.worstAt()),
                        robustness.minorFactor(level.worstAt()),
                        robustness.majorCost(level.worstAt())))
                .toList();
        JsonRecords.write(
                new Report(
                        model.scenario().name(),
                        robustness.result().plan().totalCost(),
                        robustness.proven(),
                        robustness.uncertainty().holding().own()
                                || robustness.uncertainty().minor().own(),
                        levels,
                        robustness.leastRegret().widest().worstRegret(),
                        Result.of(model, robustness.leastRegret().plan(), null)),
                out);
    }
}
