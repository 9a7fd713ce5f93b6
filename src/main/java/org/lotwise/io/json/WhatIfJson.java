package org.lotwise.io.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.today.AgainstToday;
import org.lotwise.analysis.whatif.WhatIfs;
import org.lotwise.api.Internal;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.io.json.ResultJson.Result;
import org.lotwise.solver.SolveResult;

/** Writes the present plan under "results", the what-ifs beside it, and today's way if it was asked for. */
@Internal
public final class WhatIfJson {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Report(
            List<Result> results,
            List<Record> whatIfs,
            @Nullable Today today) {}

    record Solved(String change, double difference, List<String> changedItems, Result result) {}

    record Failed(String change, String failure) {}

    record Today(
            double totalCost,
            CostBreakdown costs,
            double ordersPerYear,
            double saving,
            List<String> violations,
            List<String> notes,
            Result result) {}

    private WhatIfJson() {}

    public static void write(WhatIfs whatIfs, @Nullable AgainstToday today, OutputStream out) throws IOException {
        JsonRecords.write(
                new Report(
                        List.of(Result.of(whatIfs.present())),
                        whatIfs.outcomes().stream()
                                .map(outcome -> outcome(whatIfs, outcome))
                                .toList(),
                        today == null ? null : today(today)),
                out);
    }

    private static Record outcome(WhatIfs whatIfs, WhatIfs.Outcome outcome) {
        SolveResult result = outcome.result();
        if (result == null) {
            return new Failed(outcome.change().label(), outcome.failure());
        }
        return new Solved(
                outcome.change().label(),
                result.plan().totalCost() - whatIfs.present().plan().totalCost(),
                whatIfs.changedLines(result).stream()
                        .map(line -> line.before().item().name())
                        .toList(),
                Result.of(result));
    }

    private static Today today(AgainstToday against) {
        CostBreakdown costs = against.today().costs();
        return new Today(
                costs.total(),
                costs,
                against.today().ordersPerYear(),
                costs.total() - against.plan().plan().totalCost(),
                against.today().broken(),
                against.notes(),
                Result.of(against.plan()));
    }
}
