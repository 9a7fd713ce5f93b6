package org.lotwise.io.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Violation;
import org.lotwise.solver.SolveResult;

/** Writes results as UTF-8, at full precision. A field that does not apply is null. The stream is left open. */
public final class ResultJson {
    /** What a result may hold. A reader of plans passes over what it does not need of it. */
    static final List<String> FIELDS = fieldsOf(Result.class);

    static final List<String> LINE_FIELDS = fieldsOf(Line.class);

    record Result(
            @Nullable String solver,
            String scenario,
            @Nullable Double capacity,
            String status,
            double totalCost,
            @Nullable Double lowerBound,
            List<Double> fuzzyCost,
            CostBreakdown costs,
            double baseCycle,
            @Nullable Double t0,
            @Nullable Double t1,
            @Nullable Double solveSeconds,
            List<Line> lines,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> violations) {
        static Result of(SolveResult run) {
            return of(run.model(), run.plan(), run);
        }

        static Result of(CostModel model, PricedPlan plan, @Nullable SolveResult run) {
            return new Result(
                    run == null ? null : run.solver(),
                    model.scenario().name(),
                    model.instance().capacity(),
                    !plan.feasible() ? "infeasible" : run != null && run.optimal() ? "optimal" : "feasible",
                    plan.totalCost(),
                    run == null ? null : run.lowerBound(),
                    plan.fuzzyCost().corners(),
                    plan.costs(),
                    plan.baseCycle(),
                    plan.t0(),
                    plan.t1(),
                    run == null ? null : Double.valueOf(run.seconds()),
                    plan.lines().stream().map(Line::of).toList(),
                    plan.violations().stream().map(Violation::message).toList());
        }
    }

    record Line(String item, String supplier, long multiplier, double quantity, double unitPrice) {
        static Line of(PricedLine line) {
            return new Line(
                    line.item().name(), line.offer().supplier(), line.multiplier(), line.quantity(), line.unitPrice());
        }
    }

    record Results(List<Result> results) {}

    private ResultJson() {}

    public static void write(SolveResult result, OutputStream out) throws IOException {
        JsonRecords.write(Result.of(result), out);
    }

    /** Writes {@code {"results": [...]}}. */
    public static void write(List<SolveResult> results, OutputStream out) throws IOException {
        JsonRecords.write(new Results(results.stream().map(Result::of).toList()), out);
    }

    /** Writes a plan that no solver made. If it breaks a term its status is "infeasible", and "violations" says why. */
    public static void write(CostModel model, PricedPlan plan, OutputStream out) throws IOException {
        JsonRecords.write(Result.of(model, plan, null), out);
    }

    private static List<String> fieldsOf(Class<? extends Record> type) {
        return Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }
}
