package org.lotwise.io.importing.columns;

import java.util.List;
import java.util.stream.IntStream;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Sense;

/** Finds a stock that is spread over a column for each place: "Shop", "Warehouse", and perhaps their "Total". */
final class PlaceColumns {
    private static final Sense[] OF_A_COUNT = {
        Sense.PLACE,
        Sense.STOCK,
        Sense.ON_HAND,
        Sense.CURRENT,
        Sense.QUANTITY,
        Sense.PIECES,
        Sense.PREFERRED,
        Sense.BIN,
        Sense.GROUP,
        Sense.TOTAL,
        Sense.UNKNOWN
    };

    private PlaceColumns() {}

    /** Works on the list in place. */
    static void mark(List<Column> columns, Evidence evidence) {
        Sample rows = evidence.rows();
        // A column for each shop may as well hold what each has sold.
        boolean ofStock = evidence.says(Cue.STOCK_LIST)
                || columns.stream()
                        .anyMatch(column ->
                                column.has(Sense.STOCK, Sense.ON_HAND, Sense.TARGET, Sense.COST, Sense.BUYING));
        List<Column> counts = columns.stream()
                .filter(column -> ofStock
                        && !column.isSettled()
                        && !column.header().isEmpty()
                        && column.wording().term() == null
                        && column.wording().hasOnly(OF_A_COUNT)
                        && rows.isNumeric(column))
                .toList();
        for (Column total :
                counts.stream().filter(column -> column.has(Sense.TOTAL)).toList()) {
            List<Column> parts = IntStream.range(0, counts.indexOf(total))
                    .mapToObj(first -> counts.subList(first, counts.indexOf(total)))
                    .filter(run -> rows.isSum(total, run))
                    .findFirst()
                    .orElse(List.of());
            if (!parts.isEmpty()
                    && (total.has(Sense.STOCK, Sense.ON_HAND)
                            || columns.stream()
                                    .noneMatch(column -> column.is(Role.STOCK) && !parts.contains(column)))) {
                parts.forEach(part -> columns.set(part.index(), part.chosenAs(Role.IGNORED)));
                columns.set(total.index(), total.as(Role.STOCK, Column.Basis.PLACED, 0));
                return;
            }
        }
        List<Column> places =
                counts.stream().filter(column -> column.has(Sense.PLACE)).toList();
        boolean counted = evidence.says(Cue.STOCK_LIST)
                || columns.stream()
                        .anyMatch(column ->
                                column.is(Role.DEMAND) && !column.has(Sense.TOTAL) && !rows.isSum(column, places))
                || places.stream().allMatch(column -> column.has(Sense.STOCK, Sense.ON_HAND, Sense.QUANTITY));
        if (counted
                && places.size() > 1
                && columns.stream().noneMatch(column -> column.is(Role.STOCK) && !places.contains(column))) {
            places.forEach(place -> columns.set(
                    place.index(),
                    place.as(place.equals(places.get(0)) ? Role.STOCK : Role.SITE_STOCK, Column.Basis.PLACED, 0)));
        }
    }
}
