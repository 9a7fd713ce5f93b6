package org.lotwise.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Violation;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Numbers;

/** Writes results as UTF-8, at full precision. A field that does not apply is null. The stream is left open. */
public final class ResultJson {
    /** What a result holds besides a plan, which a reader of plans passes over. */
    static final List<String> FIELDS = List.of(
            "solver",
            "scenario",
            "capacity",
            "status",
            "totalCost",
            "lowerBound",
            "fuzzyCost",
            "costs",
            "t0",
            "t1",
            "solveSeconds",
            "violations");

    static final List<String> LINE_FIELDS = List.of("quantity", "unitPrice");

    private ResultJson() {}

    public static void write(SolveResult result, OutputStream out) throws IOException {
        JsonOutput.write(out, json -> result(json, result.model(), result.plan(), result));
    }

    /** Writes {@code {"results": [...]}}. */
    public static void write(List<SolveResult> results, OutputStream out) throws IOException {
        JsonOutput.write(out, json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("results");
            for (SolveResult result : results) {
                result(json, result.model(), result.plan(), result);
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    /** Writes a plan that no solver made. If it breaks a term its status is "infeasible", and "violations" says why. */
    public static void write(CostModel model, PricedPlan plan, OutputStream out) throws IOException {
        JsonOutput.write(out, json -> result(json, model, plan, null));
    }

    static void result(JsonGenerator json, CostModel model, PricedPlan plan, @Nullable SolveResult run)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("solver", run == null ? null : run.solver());
        json.writeStringField("scenario", model.scenario().name());
        number(json, "capacity", model.instance().capacity());
        json.writeStringField(
                "status", !plan.feasible() ? "infeasible" : run != null && run.optimal() ? "optimal" : "feasible");
        number(json, "totalCost", plan.totalCost());
        number(json, "lowerBound", run == null ? null : run.lowerBound());
        json.writeArrayFieldStart("fuzzyCost");
        for (double corner : plan.fuzzyCost().corners()) {
            json.writeNumber(Numbers.canonical(corner));
        }
        json.writeEndArray();
        costs(json, plan.costs());
        number(json, "baseCycle", plan.baseCycle());
        number(json, "t0", plan.t0());
        number(json, "t1", plan.t1());
        number(json, "solveSeconds", run == null ? null : Double.valueOf(run.seconds()));
        lines(json, plan.lines());
        if (!plan.feasible()) {
            json.writeArrayFieldStart("violations");
            for (Violation violation : plan.violations()) {
                json.writeString(violation.message());
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    static void costs(JsonGenerator json, CostBreakdown costs) throws IOException {
        json.writeObjectFieldStart("costs");
        number(json, "major", costs.major());
        number(json, "minor", costs.minor());
        number(json, "holding", costs.holding());
        number(json, "purchase", costs.purchase());
        number(json, "fees", costs.fees());
        json.writeEndObject();
    }

    private static void lines(JsonGenerator json, List<PricedLine> lines) throws IOException {
        json.writeArrayFieldStart("lines");
        for (PricedLine line : lines) {
            json.writeStartObject();
            json.writeStringField("item", line.item().name());
            json.writeStringField("supplier", line.offer().supplier());
            json.writeNumberField("multiplier", line.multiplier());
            number(json, "quantity", line.quantity());
            number(json, "unitPrice", line.unitPrice());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static void number(JsonGenerator json, String field, @Nullable Double value) throws IOException {
        json.writeFieldName(field);
        if (value == null || !Double.isFinite(value)) {
            json.writeNull();
        } else {
            json.writeNumber(Numbers.canonical(value));
        }
    }
}
