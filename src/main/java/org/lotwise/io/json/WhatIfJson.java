package org.lotwise.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.whatif.AgainstToday;
import org.lotwise.analysis.whatif.WhatIfs;
import org.lotwise.api.Internal;
import org.lotwise.solver.SolveResult;

/** Writes the present plan under "results", the what-ifs beside it, and today's way if it was asked for. */
@Internal
public final class WhatIfJson {
    private WhatIfJson() {}

    public static void write(WhatIfs whatIfs, @Nullable AgainstToday today, OutputStream out) throws IOException {
        JsonOutput.write(out, json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("results");
            result(json, whatIfs.present());
            json.writeEndArray();
            json.writeArrayFieldStart("whatIfs");
            for (WhatIfs.Outcome outcome : whatIfs.outcomes()) {
                outcome(json, whatIfs, outcome);
            }
            json.writeEndArray();
            if (today != null) {
                today(json, today);
            }
            json.writeEndObject();
        });
    }

    private static void outcome(JsonGenerator json, WhatIfs whatIfs, WhatIfs.Outcome outcome) throws IOException {
        SolveResult result = outcome.result();
        json.writeStartObject();
        json.writeStringField("change", outcome.change().label());
        if (result == null) {
            json.writeStringField("failure", outcome.failure());
        } else {
            ResultJson.number(
                    json,
                    "difference",
                    result.plan().totalCost() - whatIfs.present().plan().totalCost());
            strings(
                    json,
                    "changedItems",
                    whatIfs.changedLines(result).stream()
                            .map(line -> line.before().item().name())
                            .toList());
            json.writeFieldName("result");
            result(json, result);
        }
        json.writeEndObject();
    }

    private static void today(JsonGenerator json, AgainstToday against) throws IOException {
        json.writeObjectFieldStart("today");
        ResultJson.number(json, "totalCost", against.today().costs().total());
        ResultJson.costs(json, against.today().costs());
        ResultJson.number(json, "ordersPerYear", against.today().ordersPerYear());
        ResultJson.number(
                json,
                "saving",
                against.today().costs().total() - against.plan().plan().totalCost());
        strings(json, "violations", against.today().broken());
        strings(json, "notes", against.notes());
        json.writeFieldName("result");
        result(json, against.plan());
        json.writeEndObject();
    }

    private static void result(JsonGenerator json, SolveResult result) throws IOException {
        ResultJson.result(json, result.model(), result.plan(), result);
    }

    private static void strings(JsonGenerator json, String field, List<String> texts) throws IOException {
        json.writeFieldName(field);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
