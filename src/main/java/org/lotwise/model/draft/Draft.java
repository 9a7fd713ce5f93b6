package org.lotwise.model.draft;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.model.Instance;

/** An instance as it was typed: immutable tables of text. {@link Review#of} says whether it can be solved. */
public final class Draft {
    public static final Draft EMPTY = new Draft(Map.of(Table.SETTINGS, List.of(Row.empty(Table.SETTINGS))));

    /** Of the file format. */
    @Internal
    public static final int NEWEST_VERSION = 3;

    private final Map<Table, List<Row>> tables = new EnumMap<>(Table.class);

    private Draft(Map<Table, List<Row>> tables) {
        this.tables.putAll(tables);
    }

    /** The draft that reviews to this instance. */
    public static Draft of(Instance instance) {
        return InstanceRows.draft(instance);
    }

    public List<Row> rows(Table table) {
        return tables.getOrDefault(table, List.of());
    }

    public Row settings() {
        return rows(Table.SETTINGS).get(0);
    }

    public Draft withRows(Table table, List<Row> rows) {
        if (table == Table.SETTINGS && rows.size() != 1) {
            throw new IllegalArgumentException("The settings are one row, not " + rows.size());
        }
        Draft changed = new Draft(tables);
        if (rows.isEmpty()) {
            changed.tables.remove(table);
        } else {
            changed.tables.put(table, List.copyOf(rows));
        }
        return changed;
    }

    public Draft withSetting(Field field, String text) {
        return withRows(Table.SETTINGS, List.of(settings().with(field, text)));
    }

    /** The distinct texts of a column, in order, without the empty one. */
    public Set<String> names(Field field) {
        Set<String> names = new LinkedHashSet<>();
        rows(field.table()).forEach(row -> names.add(row.get(field)));
        names.remove("");
        return names;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Draft draft && tables.equals(draft.tables);
    }

    @Override
    public int hashCode() {
        return tables.hashCode();
    }

    @Override
    public String toString() {
        return tables.toString();
    }

    /** Whether any cell of such fields is filled in. */
    @Internal
    public boolean uses(Predicate<Field> wanted) {
        return Arrays.stream(Field.values())
                .filter(wanted)
                .anyMatch(field -> rows(field.table()).stream()
                        .anyMatch(row -> !row.get(field).isEmpty()));
    }

    /** The oldest version of the file format that can hold it. */
    @Internal
    public int formatVersion() {
        int version = NEWEST_VERSION;
        while (version > 1 && !usesFieldsOf(version)) {
            version--;
        }
        return version;
    }

    private boolean usesFieldsOf(int version) {
        return uses(field -> field.spec().formatVersion() == version);
    }

    /** Whether two drafts differ in any cell of such fields. */
    @Internal
    public boolean differsIn(Draft other, Predicate<Field> wanted) {
        for (Table table : Table.values()) {
            List<Field> fields = table.fields().stream().filter(wanted).toList();
            List<Row> own = rows(table);
            List<Row> others = other.rows(table);
            if (!fields.isEmpty()
                    && !own.equals(others)
                    && (own.size() != others.size()
                            || IntStream.range(0, own.size())
                                    .anyMatch(i -> fields.stream()
                                            .anyMatch(field -> !own.get(i)
                                                    .get(field)
                                                    .equals(others.get(i).get(field)))))) {
                return true;
            }
        }
        return false;
    }
}
