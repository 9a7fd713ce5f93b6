package org.lotwise.ui.grid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.model.draft.WarningMarks;
import org.lotwise.text.Numbers;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Cascade;
import org.lotwise.ui.state.document.ReviewedDraft;
import org.lotwise.ui.state.document.Typing;

/** An editable grid over one table of the open draft. */
public class DraftSource implements GridSource {
    private static final Set<Field> NAMES = EnumSet.of(Field.ITEM_NAME, Field.SUPPLIER_NAME);

    private final Workspace workspace;
    private final Table table;
    private final String prompt;
    private List<Field> fields = List.of();
    private List<ResultTable.Column> columns = List.of();
    private Row scope;

    /** The prompt stands in the empty row at the end. */
    public DraftSource(Workspace workspace, Table table, String prompt) {
        this.workspace = workspace;
        this.table = table;
        this.prompt = prompt;
        scope = Row.empty(table);
    }

    public final void setFields(List<Field> shown) {
        fields = List.copyOf(shown);
        columns = fields.stream().map(this::column).toList();
    }

    /** Shows only the rows that have this row's filled cells, and starts new rows as a copy of it. */
    public final void setScope(Row filled) {
        scope = filled;
    }

    /** The column of a field; the first, if it is not on show. */
    public final int columnOf(Field field) {
        return Math.max(0, fields.indexOf(field));
    }

    public final Optional<Row> row(int position) {
        return position >= 0 && position < rows().size() ? Optional.of(rows().get(position)) : Optional.empty();
    }

    /** A view-model over this source that follows the document. */
    public final GridViewModel grid() {
        return GridViewModel.following(workspace, this);
    }

    @Override
    public final List<ResultTable.Column> columns() {
        return columns;
    }

    @Override
    public final int rowCount() {
        return rows().size();
    }

    @Override
    public final Value value(int row, int column) {
        Field field = fields.get(column);
        String cell = stored(row, field);
        double number = field.isNumeric() ? Row.parse(cell) : Double.NaN;
        String shown = InputTables.shown(field, cell);
        return new Value(
                override(row, field).map(range -> range.shown(shown)).orElse(shown),
                Double.isNaN(number) ? shown : Double.valueOf(number),
                false);
    }

    @Override
    public final String editText(int row, int column) {
        return Typing.toText(fields.get(column), stored(row, fields.get(column)));
    }

    @Override
    public final String placeholder(int row, int column) {
        Field field = fields.get(column);
        if (row >= rowCount()) {
            return column == 0 ? prompt : "";
        }
        if (field == Field.DEMAND) {
            return workspace
                    .document()
                    .reviewed()
                    .get()
                    .forecasts()
                    .of(stored(row, Field.ITEM_NAME))
                    .map(learnt -> Texts.get(
                            "demand.learnt",
                            Numbers.significant(learnt.forecast().yearly(), 3)))
                    .orElse("");
        }
        // A default of 0 is what an empty cell says anyway.
        String standard = field.spec().defaultCell();
        return standard.equals("0") || RangeField.of(field).isPresent() ? "" : InputTables.shown(field, standard);
    }

    @Override
    public final Flag flag(int row, int column) {
        ReviewedDraft reviewed = workspace.document().reviewed().get();
        // An empty table shows its prompt, and no error before anything is typed.
        return row >= rowCount()
                ? Flag.NONE
                : cellOf(row, fields.get(column))
                        .flatMap(reviewed::at)
                        .map(problem -> Flag.of(
                                problem,
                                reviewed.isGap(problem)
                                        && !workspace.problemsShown().get()))
                        .or(() -> override(row, fields.get(column))
                                .map(range -> new Flag(Flag.Kind.OVERRIDDEN, range.reason())))
                        .orElse(Flag.NONE);
    }

    @Override
    public final boolean includes(int row) {
        for (Field field : table.fields()) {
            if (!scope.get(field).isEmpty()
                    && !scope.get(field).equals(rows().get(row).get(field))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public final boolean editable(int row, int column) {
        return true;
    }

    @Override
    public final boolean isChange(int column, String text) {
        return Typing.change(fields.get(column), text).isPresent();
    }

    @Override
    public final boolean growable() {
        return table != Table.SETTINGS;
    }

    @Override
    public final Collection<String> suggestions(int row, int column) {
        Field field = fields.get(column);
        return referenced(field)
                .<Collection<String>>map(draft()::names)
                .orElseGet(() -> field.choices().stream()
                        .map(id -> InputTables.shown(field, id))
                        .toList());
    }

    @Override
    public final void write(List<Entry> entries) {
        Draft before = draft();
        Draft after = written(entries);
        workspace
                .document()
                .edit(
                        entries.size() > 1 ? WarningMarks.withReplacedPrices(before, after) : after,
                        new Cell(
                                fields.get(entries.get(0).column()).table() == table
                                        ? fields.get(entries.get(0).column())
                                        : fields.get(0),
                                entries.get(0).row()));
        workspace.status().set(reading(entries));
        int suppliers = draft().rows(Table.SUPPLIERS).size()
                - before.rows(Table.SUPPLIERS).size();
        int offers =
                draft().rows(Table.OFFERS).size() - before.rows(Table.OFFERS).size();
        if (table != Table.OFFERS && offers > 0) {
            workspace.status().set(Texts.get("grid.offersAdded", offers));
        } else if (table == Table.BREAKS && suppliers > 0) {
            workspace.status().set(Texts.get("grid.suppliersAdded", suppliers));
        }
    }

    @Override
    public final Optional<Draft> preview(List<Entry> entries) {
        return Optional.of(written(entries));
    }

    @Override
    public final void delete(Set<Integer> rows) {
        if (!growable()) {
            return;
        }
        Draft before = draft();
        workspace.document().edit(without(before, rows), new Cell(fields.get(0), Collections.min(rows)));
        int prices = lostBeside(before, Table.BREAKS);
        int open = lostBeside(before, Table.OPEN_ORDERS);
        String deleted = Texts.get(prices > 0 ? "grid.deletedWithPrices" : "grid.deleted", rows.size(), prices);
        workspace
                .status()
                .set(open > 0 ? Texts.sentences(deleted, Texts.get("grid.deletedOpenOrders", open)) : deleted);
    }

    final Table table() {
        return table;
    }

    final List<Field> fields() {
        return fields;
    }

    final Workspace workspace() {
        return workspace;
    }

    protected final Draft draft() {
        return workspace.document().draft();
    }

    protected ResultTable.Column column(Field field) {
        return InputTables.column(field);
    }

    /** Where a grid cell is kept. A subclass may show a field of another table. */
    protected Optional<Cell> cellOf(int row, Field field) {
        return Optional.of(new Cell(field, row));
    }

    /** What deleting rows does to a draft. */
    protected Draft without(Draft draft, Set<Integer> rows) {
        return Cascade.delete(draft, table, rows);
    }

    /** What a new row starts as. */
    protected Row newRow() {
        return scope;
    }

    /** Writes cells, already in their stored form, to a draft. */
    protected Draft store(Draft draft, Map<Cell, String> cells) {
        List<Row> rows = new ArrayList<>(draft.rows(table));
        cells.forEach((cell, text) -> {
            while (rows.size() <= cell.row()) {
                rows.add(newRow());
            }
            if (cell.field().table() == table) {
                rows.set(cell.row(), rows.get(cell.row()).with(cell.field(), text));
            }
        });
        return Cascade.edit(draft, table, rows);
    }

    /** How many rows of another table have gone since an earlier draft. */
    private int lostBeside(Draft before, Table other) {
        return other == table
                ? 0
                : before.rows(other).size() - draft().rows(other).size();
    }

    private Draft written(List<Entry> entries) {
        boolean comma = Typing.usesDecimalComma(entries.stream()
                .filter(entry -> fields.get(entry.column()).isNumeric())
                .map(Entry::text));
        Map<Field, UnaryOperator<String>> spellings = new EnumMap<>(Field.class);
        Map<Cell, String> cells = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Field field = fields.get(entry.column());
            String text = cellFor(entry, comma);
            Optional<Field> names =
                    referenced(field).or(() -> Optional.of(field).filter(NAMES::contains));
            String meant = spellings
                    .computeIfAbsent(
                            field,
                            absent -> Spelling.asKnown(names.map(draft()::names).orElse(Set.of())))
                    .apply(text);
            // Retyping a row's own name in another case renames it, so the old spelling is not put back.
            boolean own = NAMES.contains(field) && entry.row() < rowCount() && meant.equals(stored(entry.row(), field));
            cells.put(new Cell(field, entry.row()), own ? text : meant);
        }
        return store(draft(), cells);
    }

    /** A change by a percentage and a pack's price depend on the row. */
    private String cellFor(Entry entry, boolean comma) {
        Field field = fields.get(entry.column());
        Optional<Double> change = Typing.change(field, entry.text());
        if (change.isPresent()) {
            String old = entry.row() < rowCount() ? stored(entry.row(), field) : "";
            return Double.isFinite(Row.parse(old)) ? Typing.cell(Row.parse(old) * (1 + change.get())) : old;
        }
        return Optional.of(entry.text())
                .filter(text -> field == Field.PRICE)
                .flatMap(Typing::packPrice)
                .flatMap(price -> packSize(entry.row()).map(units -> Typing.cell(price / units)))
                .orElseGet(() -> Typing.toCell(field, entry.text(), comma));
    }

    private Optional<Double> packSize(int position) {
        OfferKey key = row(position).orElse(scope).offerKey();
        return draft().rows(Table.OFFERS).stream()
                .filter(offer -> offer.offerKey().equals(key))
                .findFirst()
                .map(offer -> offer.number(Field.PACK_SIZE))
                .filter(units -> units > 0);
    }

    /** What was made of a typed sum or change, so that it can be checked; "" for plain text. */
    private String reading(List<Entry> entries) {
        Entry first = entries.get(0);
        Field field = fields.get(first.column());
        if (Typing.change(field, first.text()).isPresent()) {
            return Texts.get("week.scaled", entries.size(), first.text());
        }
        if (entries.size() > 1
                || !field.isNumeric()
                || first.row() >= rowCount()
                || Typing.number(first.text()).isPresent()) {
            return "";
        }
        String cell = stored(first.row(), field);
        if (Double.isFinite(Row.parse(cell))) {
            return Texts.get("week.typed", first.text(), InputTables.shown(field, cell));
        }
        return field == Field.PRICE && Typing.packPrice(first.text()).isPresent()
                ? Texts.get("week.noPackSize", first.text())
                : "";
    }

    private static Optional<Field> referenced(Field field) {
        return field.spec().refersTo().map(other -> other.keys().get(0));
    }

    /** Empty in a table that shows the corners, where the note would only repeat them. */
    private Optional<CostOverride> override(int row, Field field) {
        return field.isNumeric()
                        && fields.stream()
                                .noneMatch(shown -> RangeField.of(shown).isPresent())
                ? cellOf(row, field)
                        .flatMap(cell -> CostOverride.of(
                                workspace, draft().rows(field.table()).get(cell.row()), field))
                : Optional.empty();
    }

    private String stored(int row, Field field) {
        return cellOf(row, field)
                .map(cell -> draft().rows(field.table()).get(cell.row()).get(field))
                .orElse("");
    }

    private List<Row> rows() {
        return draft().rows(table);
    }
}
