package org.lotwise.model.draft;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.demand.Forecast;
import org.lotwise.demand.Forecaster;
import org.lotwise.demand.ItemForecast;
import org.lotwise.model.Outlook;

/** The forecasts of a draft's items that have a history. The draft may be unfinished. */
@Internal
public final class DraftForecasts {
    public static final DraftForecasts NONE = new DraftForecasts(Map.of());

    private record Made(List<Forecaster.Input> inputs, List<Forecast> forecasts) {}

    /** Most edits change no history, and their reviews take the last forecasts. */
    private static volatile SoftReference<Made> last = new SoftReference<>(null);

    private final Map<String, ItemForecast> byName;

    private DraftForecasts(Map<String, ItemForecast> byName) {
        this.byName = byName;
    }

    /** Takes seconds for thousands of long histories, unless they are those of the call before. */
    public static DraftForecasts of(Draft draft) {
        List<Row> rows = new ArrayList<>();
        List<Forecaster.Input> inputs = new ArrayList<>();
        for (Row row : draft.rows(Table.ITEMS)) {
            HistoryCells.of(row).ifPresent(history -> {
                rows.add(row);
                inputs.add(new Forecaster.Input(history, typedSeason(row)));
            });
        }
        if (inputs.isEmpty()) {
            return NONE;
        }
        Made made = last.get();
        if (made == null || !made.inputs().equals(inputs)) {
            made = new Made(inputs, Forecaster.ofInputs(inputs));
            last = new SoftReference<>(made);
        }
        Map<String, ItemForecast> byName = new LinkedHashMap<>();
        for (int at = 0; at < rows.size(); at++) {
            String name = rows.get(at).get(Field.ITEM_NAME);
            Forecast forecast = made.forecasts().get(at);
            byName.putIfAbsent(
                    name,
                    new ItemForecast(
                            name,
                            inputs.get(at).history(),
                            forecast,
                            typed(rows.get(at), Field.DEMAND),
                            Outlook.variation(
                                    typed(rows.get(at), Field.ITEM_VARIATION),
                                    forecast,
                                    typed(draft.settings(), Field.VARIATION))));
        }
        return new DraftForecasts(byName);
    }

    /** With the learnt demand of some items written into their cells, where it can be changed. */
    public static Draft withDemandsTyped(Draft draft, Predicate<Row> chosen) {
        DraftForecasts forecasts = of(draft);
        return draft.withRows(
                Table.ITEMS,
                draft.rows(Table.ITEMS).stream()
                        .map(row -> forecasts
                                .of(row.get(Field.ITEM_NAME))
                                .filter(its -> chosen.test(row)
                                        && row.get(Field.DEMAND).isEmpty())
                                .map(its -> row.with(Field.DEMAND, its.demand()))
                                .orElse(row))
                        .toList());
    }

    /** In the order of the items. */
    public List<ItemForecast> all() {
        return List.copyOf(byName.values());
    }

    public Optional<ItemForecast> of(String item) {
        return Optional.ofNullable(byName.get(item));
    }

    private static @Nullable Double typed(Row row, Field field) {
        double value = row.number(field);
        return value >= 0 && value <= Row.LARGEST ? Double.valueOf(value) : null;
    }

    private static List<Double> typedSeason(Row item) {
        return CellSyntax.elements(Field.Kind.SEASON, CellSyntax.normalised(Field.Kind.SEASON, item.get(Field.SEASON)))
                .orElse(List.of())
                .stream()
                .map(Double.class::cast)
                .toList();
    }
}
