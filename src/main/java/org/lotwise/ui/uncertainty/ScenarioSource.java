package org.lotwise.ui.uncertainty;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lotwise.analysis.Comparison;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.Flag;
import org.lotwise.ui.grid.GridSource;

/** The built-in scenarios, which cannot be changed, above the user's own. */
final class ScenarioSource implements GridSource {
    static final List<Row> BUILT_IN = Comparison.USUAL.stream()
            .map(scenario -> Row.empty(Table.SCENARIOS)
                    .with(Field.SCENARIO_NAME, scenario.name())
                    .with(RangeField.HOLDING_FACTORS, scenario.holdingFactors())
                    .with(RangeField.MINOR_FACTORS, scenario.minorFactors())
                    .with(Field.DEFUZZIFIER, scenario.defuzzifier().id()))
            .toList();
    private static final int FIXED = BUILT_IN.size();

    private final DraftSource own;

    ScenarioSource(DraftSource own) {
        this.own = own;
    }

    @Override
    public List<ResultTable.Column> columns() {
        return own.columns();
    }

    @Override
    public int rowCount() {
        return FIXED + own.rowCount();
    }

    @Override
    public Value value(int row, int column) {
        if (row >= FIXED) {
            return own.value(row - FIXED, column);
        }
        Field field = Subject.SCENARIOS.fields().get(column);
        return field.isNumeric()
                ? Value.plain(BUILT_IN.get(row).number(field))
                : Value.of(
                        column == 0
                                ? Comparison.USUAL.get(row).label()
                                : InputTables.shown(field, BUILT_IN.get(row).get(field)));
    }

    @Override
    public String placeholder(int row, int column) {
        return row < FIXED ? "" : own.placeholder(row - FIXED, column);
    }

    @Override
    public Flag flag(int row, int column) {
        return row < FIXED ? Flag.FIXED : own.flag(row - FIXED, column);
    }

    @Override
    public boolean editable(int row, int column) {
        return row >= FIXED;
    }

    @Override
    public boolean growable() {
        return true;
    }

    @Override
    public Collection<String> suggestions(int row, int column) {
        return own.suggestions(row - FIXED, column);
    }

    @Override
    public void write(List<Entry> entries) {
        own.write(shifted(entries));
    }

    @Override
    public Optional<Draft> preview(List<Entry> entries) {
        return own.preview(shifted(entries));
    }

    @Override
    public void delete(Set<Integer> rows) {
        own.delete(rows.stream().map(row -> row - FIXED).collect(Collectors.toSet()));
    }

    private static List<Entry> shifted(List<Entry> entries) {
        return entries.stream()
                .map(entry -> new Entry(entry.row() - FIXED, entry.column(), entry.text()))
                .toList();
    }
}
