package org.lotwise.io.importing.gather;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lotwise.demand.History;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;

/** The histories of an import, and the yearly averages that some of its tables give. */
public final class GatheredUse {
    private final Map<String, Use> items = new LinkedHashMap<>();

    private static final class Use {
        final SourceRow origin;

        @Nullable
        History history;

        String demand = "";
        String season = "";

        Use(SourceRow origin) {
            this.origin = origin;
        }
    }

    /** Takes a table's average, before its history. */
    public void average(String item, String demand, String season, SourceRow origin) {
        Use use = items.computeIfAbsent(item, absent -> new Use(origin));
        use.demand = demand;
        use.season = season;
    }

    /** A later table extends an earlier one. The average of neither is then that of the whole. */
    public void history(String item, History history, SourceRow origin) {
        Use use = items.computeIfAbsent(item, absent -> new Use(origin));
        if (use.history != null) {
            average(item, "", "", origin);
        }
        use.history = use.history == null ? history : use.history.extendedBy(history);
    }

    /** Fills the items' cells. A demand or a season that a sheet states outranks an average. */
    void finish(Gathered gathered, GatheredRows rows) {
        items.forEach((item, use) -> {
            int index = gathered.rowOf(Field.ITEM_NAME, item, use.origin);
            Map.of(
                            Field.DEMAND,
                            use.demand,
                            Field.SEASON,
                            use.season,
                            Field.HISTORY,
                            use.history == null ? "" : HistoryCells.text(use.history))
                    .forEach((field, text) -> {
                        if (!text.isEmpty() && rows.rows().get(index).get(field).isEmpty()) {
                            rows.replace(index, field, text, use.origin);
                        }
                    });
        });
    }
}
