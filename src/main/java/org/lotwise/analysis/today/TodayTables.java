package org.lotwise.analysis.today;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lotwise.analysis.table.PlanTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.PricedLine;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** The tables of the plan against today's way. Each ends in the saving of the headline. */
public final class TodayTables {
    private TodayTables() {}

    /** Each kind of cost today and in the plan, and what is saved on it. */
    public static ResultTable saving(AgainstToday against) {
        CostBreakdown today = against.today().costs();
        CostBreakdown plan = against.plan().plan().costs();
        List<List<Value>> rows = new ArrayList<>();
        PlanTables.costKinds(Stream.of(today, plan))
                .forEach(kind -> rows.add(saved(
                        kind,
                        today.labelled().getOrDefault(kind, 0.0),
                        plan.labelled().getOrDefault(kind, 0.0))));
        rows.add(saved(Texts.get("column.yearlyCost"), today.total(), plan.total()));
        return ResultTable.of(
                List.of(
                        Column.text("column.figure"),
                        Column.number("whatIf.today"),
                        Column.number("whatIf.plan"),
                        Column.number("whatIf.saved")),
                rows);
    }

    /** Each item today and in the plan, then the costs that the items share, and the total. */
    public static ResultTable items(AgainstToday against) {
        List<List<Value>> rows = new ArrayList<>();
        // The shared row takes up the cents of rounding, so that the column adds up as it is shown.
        double shared = against.saving();
        for (int i = 0; i < against.today().lines().size(); i++) {
            PricedLine today = against.today().lines().get(i);
            PricedLine plan = against.plan().plan().lines().get(i);
            double saved =
                    Numbers.shownDifference(today.costs().total(), plan.costs().total());
            shared = Numbers.shownDifference(shared, saved);
            rows.add(List.of(
                    Value.of(today.item().name()),
                    PlanTables.described(today),
                    PlanTables.described(plan),
                    Value.money(saved)));
        }
        rows.add(List.of(
                Value.of(Texts.get("whatIf.shared")),
                shared(against.today().costs()),
                shared(against.plan().plan().costs()),
                Value.money(shared)));
        rows.add(List.of(Value.of(Texts.get("column.total")), Value.EMPTY, Value.EMPTY, Value.money(against.saving())));
        return ResultTable.of(
                List.of(
                        Column.text("column.item"),
                        Column.text("whatIf.today"),
                        Column.text("whatIf.plan"),
                        Column.number("whatIf.savedOnItem")),
                rows);
    }

    private static Value shared(CostBreakdown costs) {
        return Value.of(Texts.get("whatIf.aYear", Numbers.money(costs.major() + costs.fees())));
    }

    private static List<Value> saved(String title, double today, double plan) {
        return List.of(
                Value.of(title),
                Value.money(today),
                Value.money(plan),
                Value.money(Numbers.shownDifference(today, plan)));
    }
}
