package org.lotwise.io.importing.columns;

import java.util.stream.Collectors;
import org.lotwise.io.importing.words.Unit;
import org.lotwise.io.table.Messages;
import org.lotwise.model.draft.Field;

/** Tells the user how a table's header was understood. */
public final class LayoutReport {
    private static final int MOST_LISTED = 30;

    private LayoutReport() {}

    public static void write(Layout layout, String place, Messages messages) {
        for (Column column : layout.parts().stream()
                .flatMap(part -> part.layout().unpaired().stream())
                .toList()) {
            messages.fault(
                    place, column.is(Field.FROM) ? "sheet.noPriceColumn" : "sheet.noQuantityColumn", column.label());
        }
        String ignored = layout.columns().stream()
                .filter(column -> !column.isUsed() && !column.header().isEmpty())
                .limit(MOST_LISTED)
                .map(Column::label)
                .collect(Collectors.joining(", "));
        if (!ignored.isEmpty()) {
            messages.note(place, "sheet.ignoredColumns", ignored);
        }
        layout.columns().stream()
                .filter(column -> column.isUsed()
                        && column.isNamed()
                        && column.role().tier() == 0
                        && layout.parts().size() == 1
                        && !column.isChosen()
                        && column.basis() != Column.Basis.WORDS)
                .forEach(column -> messages.note(
                        place, "sheet.readAs", column.label(), column.role().label()));
        for (Layout.Part part : layout.parts()) {
            if (!part.supplier().isEmpty()) {
                messages.note(
                        place,
                        "sheet.supplierColumns",
                        part.own().stream().map(Column::label).collect(Collectors.joining(", ")),
                        part.supplier());
            }
        }
        for (Column column : layout.columns()) {
            if (column.is(Role.PRICE_AT)) {
                messages.note(place, "sheet.priceAt", column.label(), column.from());
            }
            if (column.role().isNumeric()) {
                unit(column, place, messages);
            }
        }
    }

    private static void unit(Column column, String place, Messages messages) {
        Unit unit = column.unit();
        double factor = unit.factor(column.role().dimension());
        if (factor != 1) {
            messages.note(place, "sheet.converted", column.label(), factor);
        }
        if (!column.isChosen()
                && column.basis() != Column.Basis.GUESS
                && ((unit.number() > 1 && !unit.measure().isContainer())
                        || !unit.unknown().isEmpty())) {
            messages.note(place, "sheet.unknownUnit", column.label());
        }
    }
}
