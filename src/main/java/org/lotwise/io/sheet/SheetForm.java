package org.lotwise.io.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lotwise.api.Internal;
import org.lotwise.io.importing.TableOutline;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.SheetKind;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Table;

/**
 * A table as a short form: the fields of its kind of sheet, each with its column and a worked value.
 *
 * @param title its sheet's name, to which an answer on its kind is narrowed
 * @param questions those that are about no one field
 */
@Internal
public record SheetForm(
        FoundTable table, String title, SheetKind kind, List<Entry> entries, List<ImportQuestion> questions) {
    /**
     * One field.
     *
     * @param columns none if the sheet lacks it; several for tiers or months
     * @param guessed whether its header alone does not say so
     * @param example a row's cell, and what became of it if that differs
     */
    public record Entry(
            Meaning meaning,
            List<FoundTable.FoundColumn> columns,
            boolean guessed,
            String example,
            List<ImportQuestion> questions) {}

    public boolean isOfItems() {
        return table.columns().stream()
                .anyMatch(column -> column.meaning().role().equals(Role.ITEM));
    }

    public boolean isInDoubt() {
        return !questions.isEmpty()
                || entries.stream().anyMatch(entry -> !entry.questions().isEmpty());
    }

    /** What its columns usually are, and after those {@link #rareMeanings()}. */
    public List<Meaning> usualMeanings() {
        return Stream.of(List.of(Role.IGNORED), kind.fields(), kind.extras())
                .flatMap(List::stream)
                .map(Meaning::new)
                .toList();
    }

    /** The other meanings that a stranger's sheet can have. Ranges, the order book and the like come only from Lotwise's own. */
    public List<Meaning> rareMeanings() {
        List<Meaning> usual = usualMeanings();
        return table.meanings().stream()
                .filter(meaning -> !usual.contains(meaning) && meaning.role().tier() <= 3)
                .filter(meaning -> {
                    Field field = meaning.role().field();
                    return field == null
                            || (List.of(Table.ITEMS, Table.SUPPLIERS, Table.OFFERS, Table.BREAKS)
                                            .contains(field.table())
                                    && RangeField.of(field).isEmpty()
                                    && field.spec().group() != ColumnGroup.BOOKKEEPING
                                    && field != Field.HISTORY);
                })
                .toList();
    }

    static SheetForm of(TableOutline outline, FoundTable table, Draft draft, List<ImportQuestion> questions) {
        Layout layout = outline.layout();
        Map<Role, List<Column>> byField = new LinkedHashMap<>();
        boolean ofItems = layout.has(Role.ITEM) || layout.lack().isPresent();
        layout.kind().fields().stream()
                .filter(role -> ofItems
                        && !(layout.has(Role.MONTH_DEMAND) && (role.equals(Role.PERIOD) || role.equals(Role.DEMAND))))
                .forEach(role -> byField.put(role, new ArrayList<>()));
        layout.columns().stream()
                .filter(Column::isUsed)
                .forEach(column -> byField.computeIfAbsent(fieldOf(column.role()), absent -> new ArrayList<>())
                        .add(column));
        questions.stream()
                .map(question -> question.field().role())
                .filter(role -> !role.equals(Role.IGNORED))
                .forEach(role -> byField.putIfAbsent(role, List.of()));
        WorkedRow worked = new WorkedRow(outline.example(), draft);
        List<Entry> entries = byField.entrySet().stream()
                .map(field -> new Entry(
                        new Meaning(field.getKey()),
                        field.getValue().stream()
                                .map(column -> table.columns().get(column.index()))
                                .toList(),
                        field.getValue().stream().anyMatch(column -> column.basis() == Column.Basis.GUESS),
                        field.getValue().isEmpty() ? "" : worked.of(field.getKey(), field.getValue()),
                        about(field.getKey(), questions)))
                .toList();
        return new SheetForm(table, outline.title(), layout.kind(), entries, about(Role.IGNORED, questions));
    }

    private static Role fieldOf(Role role) {
        return role.isPrice() ? Role.PRICE : role.field() == Field.FROM ? Role.FROM : role;
    }

    private static List<ImportQuestion> about(Role role, List<ImportQuestion> questions) {
        return questions.stream()
                .filter(question -> question.field().role().equals(role))
                .toList();
    }
}
