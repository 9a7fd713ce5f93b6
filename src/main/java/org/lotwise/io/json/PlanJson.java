package org.lotwise.io.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.io.SafeFiles;
import org.lotwise.model.Limit;
import org.lotwise.model.Plan;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;

/** Reads a plan file. A result is one too. */
public final class PlanJson {
    private static final String CYCLE = "baseCycle";
    private static final String ITEM = "item";
    private static final String SUPPLIER = "supplier";
    private static final String MULTIPLIER = "multiplier";
    private static final String LINES = "lines";
    private static final String PLANS = "plans";
    private static final List<String> PLAN = List.of(CYCLE, LINES);
    private static final List<String> LINE = List.of(ITEM, SUPPLIER, MULTIPLIER);
    // Far beyond any real plan, and near enough that every cost stays finite.
    private static final double SHORTEST_CYCLE = 1e-15;
    private static final double LARGEST = 1e15;

    private final JsonInput input;
    private final List<Plan.Line> lines = new ArrayList<>();
    private @Nullable Double baseCycle;

    private PlanJson(JsonInput input) {
        this.input = input;
    }

    /**
     * Reads a plan; whether it fits an instance shows when it is priced.
     *
     * @throws InputException with every fault of the file
     */
    public static Plan read(Path file) {
        return JsonInput.read(SafeFiles.read(file), SafeFiles.nameOf(file), input -> new PlanJson(input).plan());
    }

    /**
     * Reads a file of one plan, or of many as {@code {"plans": [...]}}, by the names of their places.
     *
     * @throws InputException with every fault of the file
     */
    @Internal
    public static Map<String, Plan> readAll(Path file) {
        return JsonInput.read(SafeFiles.read(file), SafeFiles.nameOf(file), input -> {
            Map<String, Plan> plans = new LinkedHashMap<>();
            PlanJson single = new PlanJson(input);
            input.object(List.of(CYCLE, LINES, PLANS), ResultJson.FIELDS, field -> {
                if (field.equals(PLANS)) {
                    input.list(() -> plans.put(file + "[" + plans.size() + "]", new PlanJson(input).plan()));
                } else {
                    single.field(field);
                }
            });
            if (plans.isEmpty() == single.lines.isEmpty()) {
                input.fault("json.planOrPlans");
            }
            return plans.isEmpty() ? Map.of(file.toString(), new Plan(single.baseCycle, single.lines)) : plans;
        });
    }

    private Plan plan() throws IOException {
        input.object(PLAN, ResultJson.FIELDS, this::field);
        return new Plan(baseCycle, lines);
    }

    private void field(String name) throws IOException {
        if (name.equals(CYCLE)) {
            cycle(input.scalar());
        } else {
            input.list(this::line);
        }
    }

    private void cycle(String text) {
        double years = Row.parse(Row.tidy(text));
        if (years >= SHORTEST_CYCLE && years <= LARGEST) {
            baseCycle = years;
        } else if (!text.isEmpty()) {
            input.fault("json.badCycle", Texts.excerpt(text));
        }
    }

    private void line() throws IOException {
        Limit.ITEMS.check(lines.size() + 1L, input.name());
        Map<String, String> values = new HashMap<>();
        input.object(LINE, ResultJson.LINE_FIELDS, field -> values.put(field, Row.tidy(input.scalar())));
        String item = values.getOrDefault(ITEM, "");
        String supplier = values.getOrDefault(SUPPLIER, "");
        String text = values.getOrDefault(MULTIPLIER, "");
        double multiplier = Row.parse(text);
        if (item.isEmpty() || supplier.isEmpty() || text.isEmpty()) {
            input.fault("json.incompleteLine");
        } else if (multiplier >= 1 && multiplier <= LARGEST && multiplier == Math.rint(multiplier)) {
            lines.add(new Plan.Line(item, supplier, (long) multiplier));
        } else {
            input.fault("json.badMultiplier", Texts.excerpt(text));
        }
    }
}
