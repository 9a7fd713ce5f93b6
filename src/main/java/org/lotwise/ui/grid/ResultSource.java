package org.lotwise.ui.grid;

import java.util.List;
import java.util.function.Supplier;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;

/** A read-only grid over a result table. */
final class ResultSource implements GridSource {
    private final Supplier<ResultTable> table;
    private ResultTable cachedTable = ResultTable.EMPTY;
    private int cachedRow = -1;
    private List<Value> cachedValues = List.of();

    ResultSource(Supplier<ResultTable> table) {
        this.table = table;
    }

    @Override
    public List<ResultTable.Column> columns() {
        return table.get().columns();
    }

    @Override
    public int rowCount() {
        return table.get().rowCount();
    }

    @Override
    public Value value(int row, int column) {
        if (row != cachedRow || !table.get().equals(cachedTable)) {
            cachedTable = table.get();
            cachedRow = row;
            cachedValues = cachedTable.rowAt().apply(row);
        }
        return cachedValues.get(column);
    }
}
