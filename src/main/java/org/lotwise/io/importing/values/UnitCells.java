package org.lotwise.io.importing.values;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.words.Measure;
import org.lotwise.io.importing.words.Packing;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;

/** Reads the cells of a row that say what its amounts are counted in. */
final class UnitCells {
    private static final int MOST_REMEMBERED = 1_000;

    final @Nullable Column unit;
    final @Nullable Column priceUnit;
    final @Nullable Column per;
    final @Nullable Column pack;
    private final SheetContext context;
    private final Map<String, Packing> remembered = new HashMap<>();

    UnitCells(SheetContext context, Layout layout) {
        this.context = context;
        unit = layout.find(Role.UNIT).orElse(null);
        priceUnit = layout.find(Role.PRICE_MEASURE).orElse(unit);
        per = layout.find(Role.PRICE_PER).orElse(null);
        pack = layout.find(Role.PACK_SIZE).orElse(null);
    }

    Packing read(RawRow row, @Nullable Column column) {
        String text = context.text(row, column);
        if (column == null || text.isEmpty()) {
            return Packing.NONE;
        }
        String shown = row.cell(column.index()).unit();
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(shown.isEmpty() ? text : text + " " + shown, Packing::of);
    }

    /** What the row's prices are for. */
    Packing per(RawRow row) {
        Packing said = read(row, per);
        // The trade writes C for a hundred and M for a thousand, but m is also a metre.
        if (per != null
                && (said.written().matches("(?:(?i:per) |/ ?)?[CM]|-.*") || (!said.isKnown() && said.count() > 0))) {
            context.messages().fault(context.place(row.number(), per), "sheet.badPriceUnit", said.written());
            return Packing.NONE;
        }
        return said;
    }

    /** What a pack holds; with a count of 0 if the row does not say. */
    Packing pack(RawRow row) {
        Packing said = read(row, pack);
        if (pack == null || said.equals(Packing.NONE)) {
            return Packing.of(Measure.PACK);
        }
        RawCell cell = row.cell(pack.index());
        Supplier<String> place = context.lazyPlace(row, pack);
        double count = cell.kind() == RawCell.Kind.NUMBER
                ? Row.parse(cell.text())
                : WrittenNumber.of(cell.text())
                        .map(number -> context.style()
                                .value(number, cell.text(), true, place)
                                .doubleValue())
                        .orElse(said.count());
        if (count < 0
                || cell.kind() == RawCell.Kind.DATE
                || (!said.isKnown() && cell.text().matches(".*\\d\\D+\\d.*"))) {
            context.messages().fault(place.get(), "sheet.badPackSize", Texts.excerpt(cell.text()));
            return Packing.of(Measure.PACK);
        }
        return new Packing(
                count, said.isMeasured() ? said.measure() : pack.unit().measure(), Measure.PACK, said.written());
    }
}
