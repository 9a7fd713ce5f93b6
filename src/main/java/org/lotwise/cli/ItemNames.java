package org.lotwise.cli;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Plan;
import org.lotwise.text.Spelling;

/** Finds the item that an argument or a plan file means, by its name or by its code. */
final class ItemNames {
    private ItemNames() {}

    /** Turns a name in any case and spacing, or an own or supplier's code that only one item has, into that item's name. Other texts stay as they are. */
    static UnaryOperator<String> asKnown(Instance instance) {
        Set<String> names = instance.items().stream().map(Item::name).collect(Collectors.toSet());
        UnaryOperator<String> byName =
                Spelling.asKnown(instance.items().stream().map(Item::name).toList());
        Map<String, Set<String>> own = byCode(instance.items().stream(), Item::code, Item::name);
        Map<String, Set<String>> suppliers = byCode(instance.offers().stream(), Offer::articleCode, Offer::item);
        return typed -> {
            Set<String> coded =
                    own.getOrDefault(Spelling.key(typed), suppliers.getOrDefault(Spelling.key(typed), Set.of()));
            return names.contains(byName.apply(typed)) || coded.size() != 1
                    ? byName.apply(typed)
                    : coded.iterator().next();
        };
    }

    private static <T> Map<String, Set<String>> byCode(
            Stream<T> things, Function<T, String> code, Function<T, String> item) {
        return things.filter(thing -> !code.apply(thing).isEmpty())
                .collect(Collectors.groupingBy(
                        thing -> Spelling.key(code.apply(thing)), Collectors.mapping(item, Collectors.toSet())));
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
