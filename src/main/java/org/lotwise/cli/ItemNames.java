package org.lotwise.cli;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Plan;
import org.lotwise.text.Spelling;

/** Finds the item that an argument or a plan file means, by its name or by its code. */
final class ItemNames {
    private ItemNames() {}

    /** Turns a name in any case and spacing, or a code that only one item has, into that item's name. Other texts stay as they are. */
    static UnaryOperator<String> asKnown(Instance instance) {
        Set<String> names = instance.items().stream().map(Item::name).collect(Collectors.toSet());
        UnaryOperator<String> byName =
                Spelling.asKnown(instance.items().stream().map(Item::name).toList());
        Map<String, List<String>> byCode = instance.items().stream()
                .filter(item -> !item.code().isEmpty())
                .collect(Collectors.groupingBy(
                        item -> Spelling.key(item.code()), Collectors.mapping(Item::name, Collectors.toList())));
        return typed -> {
            List<String> coded = byCode.getOrDefault(Spelling.key(typed), List.of());
            return names.contains(byName.apply(typed)) || coded.size() != 1 ? byName.apply(typed) : coded.get(0);
        };
    }

    /** A plan whose lines name their items as the instance does. */
    static Plan in(Plan plan, Instance instance) {
        UnaryOperator<String> item = asKnown(instance);
        return new Plan(
                plan.baseCycle(),
                plan.lines().stream()
                        .map(line -> new Plan.Line(item.apply(line.item()), line.supplier(), line.multiplier()))
                        .toList());
    }
}
