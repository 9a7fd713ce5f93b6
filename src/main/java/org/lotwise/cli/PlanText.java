package org.lotwise.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** A priced plan as text for people. */
final class PlanText {
    private PlanText() {}

    /** The plan's figures, with a verdict such as the proof status, and then its lines. */
    static String of(CostModel model, PricedPlan plan, String verdict) {
        Instance instance = model.instance();
        String title = instance.name().isEmpty() ? "" : instance.name() + "\n\n";
        return title + summary(model, plan, verdict) + "\n\n" + lines(plan);
    }

    private static TextTable summary(CostModel model, PricedPlan plan, String verdict) {
        Instance instance = model.instance();
        TextTable table = new TextTable()
                .row(Field.SCENARIO_NAME.label(), model.scenario().label())
                .row(Texts.get("cli.plan.status"), verdict)
                .row(Texts.get("cli.plan.cost"), Numbers.money(plan.totalCost()) + " " + instance.currency());
        int width = Numbers.money(plan.totalCost()).length();
        plan.costs().labelled().forEach((kind, cost) -> {
            String amount = Numbers.money(cost);
            table.row("  " + kind, " ".repeat(Math.max(0, width - amount.length())) + amount);
        });
        if (!plan.fuzzyCost().isCrisp()) {
            table.row(
                    Texts.get("cli.plan.fuzzy"),
                    plan.fuzzyCost().corners().stream().map(Numbers::money).collect(Collectors.joining(" / ")));
        }
        table.row(
                Texts.get("cli.plan.cycle"),
                Texts.get("cli.plan.years", Days.label(plan.baseCycle()), Numbers.significant(plan.baseCycle(), 4)));
        use(table, Field.CAPACITY, plan.volume(), instance.capacity());
        use(table, Field.BUDGET, plan.spend(), instance.budget());
        return table;
    }

    private static void use(TextTable table, Field field, double used, @Nullable Double limit) {
        if (limit != null) {
            table.row(
                    field.label(),
                    Texts.get("cli.plan.used", Numbers.significant(used, 5), limit, Numbers.percent(used / limit, 1)));
        }
    }

    private static TextTable lines(PricedPlan plan) {
        TextTable table = new TextTable()
                .numbersFrom(2)
                .header(List.of(
                        Field.OFFER_ITEM.label(),
                        Field.OFFER_SUPPLIER.label(),
                        Texts.get("cli.plan.multiplier"),
                        Texts.get("cli.plan.every"),
                        Texts.get("cli.plan.quantity"),
                        Field.PRICE.label(),
                        Texts.get("cli.plan.cost")));
        for (PricedLine line : plan.lines()) {
            table.row(
                    line.item().name(),
                    line.offer().supplier(),
                    String.valueOf(line.multiplier()),
                    Numbers.fixed(Days.of(line.cycle()), 1),
                    Numbers.money(line.quantity()),
                    Numbers.price(line.unitPrice()),
                    Numbers.money(line.costs().total()));
        }
        return table;
    }
}
