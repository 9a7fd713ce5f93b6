package org.lotwise.teaching;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.RangeField;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * A plan's fuzzy total as the sum of its parts, one of which is the student's own trapezoid.
 *
 * @param item the item whose holding cost that is; empty if none has one
 * @param averageStock of that item
 * @param others the other parts, by name
 */
public record FuzzyTotal(
        Scenario scenario, Optional<ItemCosts> item, double averageStock, Map<String, Trapezoid> others) {
    /** The result's plan under its own scenario or, if no holding cost is fuzzy there, under fuzzy II. */
    public static FuzzyTotal of(SolveResult result) {
        CostModel model = firstFuzzy(result.model()).isPresent()
                ? result.model()
                : CostModel.of(result.model().instance(), Scenario.FUZZY_II);
        PricedPlan plan =
                Pricing.at(model, result.plan().selection(), result.plan().baseCycle());
        Optional<ItemCosts> own = firstFuzzy(model);
        double averageStock = 0;
        Trapezoid holding = Trapezoid.crisp(0);
        Trapezoid ordering = model.scenario()
                .major(model.instance())
                .times(1 / plan.baseCycle())
                .plus(Trapezoid.crisp(plan.costs().fees()));
        for (int i = 0; i < plan.lines().size(); i++) {
            PricedLine line = plan.lines().get(i);
            ItemCosts item = model.items().get(i);
            ordering = ordering.plus(
                    model.scenario().minor(line.offer().minorCost()).times(1 / line.cycle()));
            holding = holding.plus(item.holdingRate().times(Math.max(0, line.spend()) / 2));
            if (own.filter(item::equals).isPresent()) {
                averageStock = line.quantity() / 2;
            } else {
                holding = holding.plus(item.holdingCost().times(line.quantity() / 2));
            }
        }
        Map<String, Trapezoid> others = new LinkedHashMap<>();
        others.put(Texts.get(own.isPresent() ? "lesson.otherHolding" : "cost.holding"), holding);
        others.put(Texts.get("lesson.allOrdering"), ordering);
        others.put(Texts.get("cost.purchase"), Trapezoid.crisp(plan.costs().purchase()));
        return new FuzzyTotal(model.scenario(), own, averageStock, others);
    }

    private static Optional<ItemCosts> firstFuzzy(CostModel model) {
        return model.items().stream()
                .filter(item -> !item.holdingCost().isCrisp())
                .findFirst();
    }

    public Trapezoid total(Trapezoid own) {
        return others.values().stream().reduce(own.times(averageStock), Trapezoid::plus);
    }

    public ResultTable table(Trapezoid own) {
        List<List<Value>> rows = new ArrayList<>();
        item.ifPresent(costs -> rows.add(row(
                Texts.get("lesson.ownHolding", Numbers.significant(averageStock, 4)), own.times(averageStock), false)));
        others.forEach((name, part) -> rows.add(row(name, part, false)));
        rows.add(row(Texts.get("column.total"), total(own), true));
        return ResultTable.of(
                Stream.concat(
                                Stream.of(Column.text("column.costKind")),
                                IntStream.range(0, RangeField.CORNERS)
                                        .mapToObj(corner -> new Column(
                                                RangeField.cornerSymbol(corner), RangeField.cornerLabel(corner), true)))
                        .toList(),
                rows);
    }

    public String reading(Trapezoid own, double alpha) {
        Trapezoid total = total(own);
        return Texts.get(
                "lesson.totalReading",
                alpha,
                Numbers.money(total.cutFrom(alpha)),
                Numbers.money(total.cutTo(alpha)),
                Numbers.money(Defuzzifier.GMIR.apply(total)));
    }

    private static List<Value> row(String name, Trapezoid part, boolean marked) {
        return Stream.concat(Stream.of(Value.of(name)), part.corners().stream().map(corner -> Value.money(corner)))
                .map(value -> value.markedIf(marked))
                .toList();
    }
}
