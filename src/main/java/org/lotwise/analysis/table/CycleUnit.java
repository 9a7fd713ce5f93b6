package org.lotwise.analysis.table;

import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.text.Texts;

/** The unit in which a table shows base cycles: a buyer's days, or the paper's years. */
@Internal
public enum CycleUnit {
    DAYS,
    YEARS;

    public Value value(@Nullable Double years) {
        return this == DAYS || years == null ? Value.days(years) : Value.fixed(years, 4);
    }

    /** The column whose title in days has this key. */
    public ResultTable.Column column(String key) {
        ResultTable.Column days = ResultTable.Column.number(key);
        return this == DAYS
                ? days
                : new ResultTable.Column(
                        Texts.get("column.inYears", days.title().substring(0, 2)), days.hint(), true);
    }
}
