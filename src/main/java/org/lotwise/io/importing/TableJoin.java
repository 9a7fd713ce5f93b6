package org.lotwise.io.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.question.ColumnKey;
import org.lotwise.model.draft.Table;

/** Makes the choices that need all the tables: which columns link them, and whose prices count. */
final class TableJoin {
    private TableJoin() {}

    /** The choices for a second reading; the same ones if the first was right. The known items are an open draft's. */
    static Choices choices(List<TableOutline> all, Set<String> knownItems, Choices choices) {
        List<TableOutline> tables = all.stream()
                .filter(table ->
                        table.layout().lack().isEmpty() && !table.itemNames().isEmpty())
                .toList();
        Map<ColumnKey, Role> columns = new HashMap<>();
        if (tables.stream().anyMatch(table -> table.itemNames().size() > 1)) {
            link(tables, knownItems, columns);
        }
        dropStockValues(tables, columns);
        columns.putAll(choices.columns());
        return choices.withColumns(columns);
    }

    /** Where a table has both a code and a name, takes the one that the others use. */
    private static void link(List<TableOutline> tables, Set<String> knownItems, Map<ColumnKey, Role> columns) {
        Set<String> anchor = knownItems;
        List<TableOutline> others = new ArrayList<>(tables);
        if (anchor.isEmpty()) {
            TableOutline main = tables.stream()
                    .filter(table -> table.layout().describesItems())
                    .findFirst()
                    .orElse(tables.get(0));
            others.remove(main);
            anchor = choose(
                    main,
                    names -> others.stream()
                            .mapToLong(other -> bestOverlap(other, names))
                            .sum(),
                    columns);
        }
        Set<String> wanted = anchor;
        others.forEach(table -> choose(table, names -> overlap(names, wanted), columns));
    }

    private static Set<String> choose(
            TableOutline table, ToLongFunction<Set<String>> merit, Map<ColumnKey, Role> columns) {
        List<Map.Entry<Column, Set<String>>> candidates =
                List.copyOf(table.itemNames().entrySet());
        Map.Entry<Column, Set<String>> best = candidates.get(0);
        if (!best.getKey().isChosen()) {
            best = Collections.max(
                    candidates,
                    Comparator.comparingLong(
                                    (Map.Entry<Column, Set<String>> entry) -> merit.applyAsLong(entry.getValue()))
                            .thenComparing(entry -> !entry.getValue().isEmpty()));
        }
        if (!best.equals(candidates.get(0))) {
            columns.put(table.key(best.getKey()), Role.ITEM);
        }
        return best.getValue();
    }

    private static long bestOverlap(TableOutline table, Set<String> names) {
        return table.itemNames().values().stream()
                .mapToLong(its -> overlap(its, names))
                .max()
                .orElse(0);
    }

    private static long overlap(Set<String> names, Set<String> others) {
        return names.stream().filter(others::contains).count();
    }

    /** Beside a real price list, the cost in a list of items is what the stock is valued at, and nobody's offer. */
    private static void dropStockValues(List<TableOutline> tables, Map<ColumnKey, Role> columns) {
        if (tables.stream()
                .anyMatch(table -> table.layout().hasPrices() && !table.layout().describesItems())) {
            for (TableOutline table : tables) {
                if (table.layout().describesItems() && table.assumedSupplier()) {
                    Stream.concat(table.header().columns().stream(), table.layout().columns().stream())
                            .filter(column -> column.role().isOf(Table.BREAKS)
                                    && !table.layout()
                                            .columns()
                                            .get(column.index())
                                            .role()
                                            .describesItem())
                            .forEach(column -> columns.put(table.key(column), Role.IGNORED));
                }
            }
        }
    }
}
