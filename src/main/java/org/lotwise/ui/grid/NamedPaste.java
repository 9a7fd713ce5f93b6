package org.lotwise.ui.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

/** Keeps names that are pasted over others from taking over those others' prices. */
final class NamedPaste {
    private final DraftSource source;
    private final List<List<String>> rows;
    private final IntUnaryOperator position;
    private final List<Field> fields;

    /** The position is the source's row under each pasted one, and left the column under the first cell. */
    NamedPaste(DraftSource source, List<List<String>> rows, IntUnaryOperator position, int left) {
        this.source = source;
        this.rows = rows;
        this.position = position;
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        fields = source.fields().subList(left, Math.min(source.fields().size(), left + width));
    }

    /** Whether it would only put other items' or suppliers' names beside the prices that are there. */
    boolean reassignsPrices() {
        if (source.table() != Table.BREAKS || fields.contains(Field.PRICE)) {
            return false;
        }
        Set<List<String>> offers = keysOf(Table.OFFERS, Table.OFFERS.keys());
        return changed().anyMatch(i -> offers.contains(pastedKey(i)) && offers.contains(keyUnder(i)));
    }

    /** The source's row for each pasted one by its names, with new names at the end; empty if they can go where they are. */
    Optional<List<Integer>> byNames() {
        Table table = source.table();
        Set<List<String>> priced = switch (table) {
            case ITEMS -> keysOf(Table.OFFERS, List.of(Field.OFFER_ITEM));
            case SUPPLIERS -> keysOf(Table.OFFERS, List.of(Field.OFFER_SUPPLIER));
            case OFFERS -> keysOf(Table.BREAKS, Table.BREAKS.keys());
            default -> null;
        };
        if (priced == null || Collections.disjoint(fields, table.keys())) {
            return Optional.empty();
        }
        Map<List<String>, Integer> existing = new HashMap<>();
        IntStream.range(0, source.rowCount())
                .forEach(row -> existing.putIfAbsent(key(source.row(row).orElseThrow(), table.keys()), row));
        if (changed()
                .noneMatch(i -> priced.contains(keyUnder(i))
                        || (existing.containsKey(pastedKey(i)) && !pastedKey(i).contains("")))) {
            return Optional.empty();
        }
        List<Integer> targets = new ArrayList<>();
        int next = source.rowCount();
        for (int i = 0; i < rows.size(); i++) {
            Integer own = existing.remove(pastedKey(i));
            targets.add(own == null ? next++ : own);
        }
        return Optional.of(targets);
    }

    private IntStream changed() {
        return IntStream.range(0, rows.size()).filter(i -> !pastedKey(i).equals(keyUnder(i)));
    }

    private Row under(int index) {
        return source.row(position.applyAsInt(index)).orElseGet(source::newRow);
    }

    private List<String> keyUnder(int index) {
        return key(under(index), source.table().keys());
    }

    private List<String> pastedKey(int index) {
        Row row = under(index);
        for (int column = 0; column < Math.min(fields.size(), rows.get(index).size()); column++) {
            row = fields.get(column).spec().isKey()
                    ? row.with(fields.get(column), rows.get(index).get(column))
                    : row;
        }
        return key(row, source.table().keys());
    }

    private Set<List<String>> keysOf(Table table, List<Field> names) {
        return source.draft().rows(table).stream().map(row -> key(row, names)).collect(Collectors.toSet());
    }

    private static List<String> key(Row row, List<Field> names) {
        return names.stream()
                .map(name -> row.get(name).toLowerCase(Locale.ROOT))
                .toList();
    }
}
