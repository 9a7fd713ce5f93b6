package org.lotwise.analysis.robustness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lotwise.analysis.robustness.Robustness.Alternative;
import org.lotwise.analysis.robustness.Robustness.Level;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.cost.PricedLine;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** A plan's robustness in tables and sentences. Plans are named by letters; A is the scenario's own. */
public final class RobustnessTables {
    private static final int LETTERS = 26;
    private final Robustness robustness;

    public RobustnessTables(Robustness robustness) {
        this.robustness = robustness;
    }

    public static String name(int position) {
        return (char) ('A' + position % LETTERS) + (position < LETTERS ? "" : String.valueOf(position / LETTERS + 1));
    }

    public ResultTable levels() {
        List<Column> columns = new ArrayList<>(List.of(
                Column.number("robustness.alpha"),
                Column.number("robustness.low"),
                Column.number("robustness.high"),
                Column.number("robustness.worst"),
                Column.number("robustness.holdingFactor"),
                Column.number("robustness.minorFactor")));
        boolean major = robustness.uncertainty().major().own();
        if (major) {
            columns.add(Column.number("robustness.majorCost"));
        }
        return ResultTable.of(columns, robustness.levels(), level -> {
            List<Value> row = new ArrayList<>(List.of(
                    Value.plain(level.alpha()),
                    Value.money(level.lowCost()),
                    Value.money(level.highCost()),
                    regret(level)));
            Stream.of(
                            robustness.holdingFactor(level.worstAt()),
                            robustness.minorFactor(level.worstAt()),
                            robustness.majorCost(level.worstAt()))
                    .limit(major ? 3 : 2)
                    .forEach(value -> row.add(
                            level.worstRegret() < Numbers.HALF_A_CENT
                                    ? new Value("–", "", false)
                                    : new Value(Numbers.rounded(value, 3), value, false)));
            return row;
        });
    }

    /** Every plan found; the one with the least worst regret is marked. */
    public ResultTable plans() {
        List<Alternative> plans = robustness.plans();
        return new ResultTable(
                List.of(
                        Column.text("robustness.plan"),
                        Column.number("robustness.cycle"),
                        Column.number("robustness.cost"),
                        Column.number("robustness.worst")),
                plans.size(),
                position -> {
                    Alternative plan = plans.get(position);
                    return Stream.of(
                                    Value.of(name(position)),
                                    Value.days(plan.plan().baseCycle()),
                                    Value.money(plan.plan().totalCost()),
                                    regret(plan.widest()))
                            .map(value -> value.markedIf(plan.equals(robustness.leastRegret())))
                            .toList();
                });
    }

    /** The items whose supplier, multiplier or quantity in a plan differs from the scenario's own. */
    public ResultTable changes(Alternative other) {
        List<PricedLine> own = robustness.own().plan().lines();
        List<Function<PricedLine, String>> figures = List.of(
                line -> line.offer().supplier(),
                line -> Long.toString(line.multiplier()),
                line -> Numbers.fixed(line.quantity(), 1));
        List<List<Value>> rows = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            List<Value> row = new ArrayList<>(List.of(Value.of(own.get(i).item().name())));
            for (Function<PricedLine, String> figure : figures) {
                String before = figure.apply(own.get(i));
                String after = figure.apply(other.plan().lines().get(i));
                row.add(
                        before.equals(after)
                                ? Value.of(before)
                                : Value.of(before + " → " + after).markedIf(true));
            }
            if (row.stream().anyMatch(Value::marked)) {
                rows.add(row);
            }
        }
        return ResultTable.of(
                List.of(
                        Column.text("column.item"),
                        Column.text("column.supplier"),
                        Column.number("column.multiplier"),
                        Column.number("column.quantity")),
                rows);
    }

    /** The answer: what the plan can lose, and whether a plan was found that can lose less. */
    public List<String> verdict() {
        String scenario = robustness.result().model().scenario().label();
        if (robustness.uncertainty().isCrisp()) {
            return List.of(Texts.get("robustness.crisp", scenario));
        }
        Level widest = robustness.own().widest();
        Alternative least = robustness.leastRegret();
        List<String> sentences = new ArrayList<>();
        sentences.add(
                widest.proven() && widest.worstRegret() < Numbers.HALF_A_CENT
                        ? Texts.get("robustness.neverBeaten", scenario, widest.alpha())
                        : Texts.get(
                                "robustness.loses",
                                scenario,
                                widest.alpha(),
                                regret(widest).text()));
        if (!least.equals(robustness.own())) {
            sentences.add(Texts.get(
                    "robustness.offer",
                    name(robustness.plans().indexOf(least)),
                    regret(least.widest()).text(),
                    Numbers.money(least.plan().totalCost()),
                    Numbers.money(robustness.own().plan().totalCost())));
        } else if (widest.worstRegret() >= Numbers.HALF_A_CENT) {
            sentences.add(Texts.get("robustness.ownIsLeast"));
        }
        return sentences;
    }

    /** What the figures rest on. */
    public List<String> method() {
        Uncertainty uncertainty = robustness.uncertainty();
        List<String> sentences = new ArrayList<>();
        sentences.add(Texts.get(
                uncertainty.holding().own() || uncertainty.minor().own()
                        ? "robustness.ownRanges"
                        : "robustness.factors"));
        if (uncertainty.major().own()) {
            sentences.add(Texts.get("robustness.majorMoves"));
        }
        if (uncertainty.model().fees().any()) {
            sentences.add(Texts.get("robustness.fees"));
        }
        sentences.add(Texts.get(robustness.proven() ? "robustness.proven" : "robustness.unproven"));
        return sentences;
    }

    /** How far the map can be trusted, and whether the plan with the least regret is missing from it. */
    public String mapNote() {
        return robustness
                .map()
                .map(map -> Texts.sentences(
                        map.excess().isPresent()
                                ? Texts.get(
                                        "robustness.mapWithin",
                                        Numbers.fixed(Math.ceil(map.excess().getAsDouble() * 100) / 100, 2))
                                : Texts.get("robustness.mapUnfinished"),
                        map.hasRegion(robustness.leastRegret().costs())
                                ? ""
                                : Texts.get(
                                        "robustness.noRegion",
                                        name(robustness.plans().indexOf(robustness.leastRegret())))))
                .orElse("");
    }

    private static Value regret(Level level) {
        String found = Numbers.fixed(level.worstRegret(), 2);
        return new Value(
                level.proven()
                        ? found
                        : Texts.get(
                                "robustness.between",
                                found,
                                Numbers.fixed(Math.ceil(level.regretBound() * 100) / 100, 2)),
                level.worstRegret(),
                false);
    }
}
