package org.lotwise.io.importing.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.gather.Measures;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.FirstRows;
import org.lotwise.io.importing.header.Header;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.header.Packing;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;

/** Turns a row's amounts for cases, dozens and tonnes into amounts for the item's own unit. */
final class RowUnits {
    private static final int MOST_REMEMBERED = 1_000;

    private final SheetContext context;
    private final Measures measures;
    private final Header header;
    private final boolean own;
    private final boolean hasPrices;
    private final boolean hasDemand;
    private final double basis;
    private final boolean unitIsItems;
    private final Remarks remarks;

    /** Whether an item comes in several sizes. If none does, a "500 g" is what the item is, and no amount of it. */
    private final boolean contentsVary;

    private final @Nullable Column unitColumn;
    private final @Nullable Column measureColumn;
    private final @Nullable Column perColumn;
    private final @Nullable Column packColumn;
    private final Map<String, Packing> remembered = new HashMap<>();
    private final Map<String, Map<Integer, Boolean>> mentioned = new HashMap<>();

    /** The lines are those around the table. */
    RowUnits(SheetContext context, Header header, Layout layout, FirstRows rows, List<String> lines, Remarks remarks) {
        this.remarks = remarks;
        this.context = context;
        this.header = header;
        measures = context.gathered().measures();
        own = layout.isOwnList();
        hasPrices = layout.hasPrices();
        hasDemand = layout.hasDemand();
        unitColumn = layout.find(Role.UNIT).orElse(null);
        measureColumn = layout.find(Role.PRICE_MEASURE).orElse(unitColumn);
        perColumn = layout.find(Role.PRICE_PER).orElse(null);
        packColumn = layout.find(Role.PACK_SIZE).orElse(null);
        List<Column> items = Stream.of(Role.ITEM, Role.CODE, Role.VARIANT)
                .flatMap(role -> layout.find(role).stream())
                .toList();
        contentsVary =
                Stream.of(unitColumn, packColumn).anyMatch(column -> column != null && rows.varies(column, items));
        basis = own || perColumn != null ? 1 : PriceBasis.of(context, header, layout, lines);
        unitIsItems = hasPrices && !own && isItems(layout, rows, items);
    }

    /** Whether the unit stands with the item's demand, before all that is the supplier's, and is one for each item. */
    private boolean isItems(Layout layout, FirstRows rows, List<Column> items) {
        Column unit = unitColumn;
        return unit != null
                && hasDemand
                && !rows.varies(unit, items)
                && (layout.columns().stream()
                                .noneMatch(column -> column.index() < unit.index()
                                        && (column.is(Role.SUPPLIER)
                                                || column.role().isOfOffer()))
                        || unit.mentions("demand"))
                && layout.columns().stream()
                        .anyMatch(column -> column.role().isDemand() && Math.abs(column.index() - unit.index()) == 1);
    }

    /** The units of one row. The key has "" for a name that the row does not have. */
    Line of(RawRow row, OfferKey key) {
        return new Line(row, key);
    }

    /** The factors for the amounts of one row. */
    final class Line {
        private final RawRow row;
        private final OfferKey key;
        private double packSize;

        private Line(RawRow row, OfferKey key) {
            this.row = row;
            this.key = key;
        }

        /** The item's units in one of those that its demand or its stock is written in. */
        double ofStock(NumberColumn.Value value, Column column) {
            boolean demand = column.role().isDemand();
            Packing unit = !value.unit().measure().isEmpty()
                    ? Packing.ofMeasure(value.unit().measure())
                    : hasPrices ? itemsUnit(column) : unit(unitColumn);
            if (demand && unit.namesUnit()) {
                measures.countedIn(key.item(), unit.container().isEmpty() ? unit.measure() : unit.container());
            } else if (demand && !own && unitColumn != null && mentions(column, "piece")) {
                measures.countedIn(key.item(), Packing.EACH);
            }
            return demand && !unit.container().isEmpty() && measures.isCountedIn(key.item(), unit.container())
                    ? 1
                    : size(unit, column, hasDemand ? Measures.Doubt.ALWAYS : Measures.Doubt.IF_DEMAND_ELSEWHERE, "")
                            * ofItemsPack(value, column);
        }

        /** In a row with a price, the measure beside the demand is the demand's too. */
        private Packing itemsUnit(Column column) {
            Packing unit = unitIsItems && !mentions(column, "piece") ? packing(unitColumn) : Packing.NONE;
            return unit.isMeasured() && unit.count() == 1 ? unit : Packing.NONE;
        }

        /** The units in the dozen or the case that stands beside the demand, if the user says that the item's figures count those. */
        double ofItemsPack(NumberColumn.Value value, Column column) {
            Packing unit = unitIsItems ? packing(unitColumn) : Packing.NONE;
            if (unit.count() <= 1
                    || unit.isMeasured()
                    || !unit.namesUnit()
                    || !value.unit().measure().isEmpty()
                    || (column.role().isDemand() && mentions(column, "piece"))) {
                return 1;
            }
            boolean packs = column.role().isDemand()
                    ? isInPacks(value, column, unit.count())
                    : context.questions().answer(Topic.QUANTITIES).equals("packs");
            return packs ? unit.count() : 1;
        }

        /** The item's units that a holding cost is for. */
        double ofHolding(NumberColumn.Value value, Column column) {
            String measure = value.unit().measure();
            return measure.isEmpty() || measure.matches("m[23]|ft3")
                    ? ofItemsPack(value, column)
                    : size(Packing.ofMeasure(measure), column, Measures.Doubt.ALWAYS, value.text());
        }

        /** The item's units in one of those that a break or a minimum is written in. */
        double ofQuantity(NumberColumn.Value value, Column column, @Nullable Column price) {
            if (!value.unit().measure().isEmpty()) {
                return size(Packing.ofMeasure(value.unit().measure()), column, Measures.Doubt.ALWAYS, "");
            }
            if (own || value.text().isEmpty() || value.text().equals("0")) {
                return 1;
            }
            Packing unit = unit(unitColumn);
            Packing priced = price == null
                    ? Packing.NONE
                    : !price.unit().measure().isEmpty()
                            ? Packing.ofMeasure(price.unit().measure())
                            : perColumn != null ? packing(perColumn) : noted(price, Double.NaN);
            if (!unit.namesUnit() && !priced.namesUnit()) {
                return 1;
            }
            if (value.unit().scale() != 1
                    || (!(unit.container() + priced.container()).isEmpty() && mentions(column, "piece"))) {
                return 1;
            }
            if (unit.namesUnit()) {
                return size(unit, column, ofUnitColumn(unit), "");
            }
            // A quantity beside a price per tonne is in tonnes, but beside a price per case it may be either.
            double size = size(priced, column, Measures.Doubt.ALWAYS, "")
                    / (priced.container().isEmpty() ? priced.count() : 1);
            return priced.container().isEmpty()
                            || size == 1
                            || value.text().equals("1")
                            || isInPacks(value, column, size)
                    ? size
                    : 1;
        }

        /** The item's units that a price is for. */
        double ofPrice(NumberColumn.Value value, Column column) {
            double units = ofWrittenPrice(value, column) * (value.unit().per() == 1 ? basis : 1);
            return units != 1
                            || value.unit().per() != 1
                            || !value.unit().measure().isEmpty()
                    ? units
                    : size(noted(column, Row.parse(value.text())), column, Measures.Doubt.ALWAYS, value.text());
        }

        /** What a note says that the price is for, unless a column says so. */
        private Packing noted(Column price, double amount) {
            Packing unit = packing(measureColumn);
            if (!context.text(row, perColumn).isEmpty()
                    || !unit.container().isEmpty()
                    || unit.isMeasured()
                    || mentions(price, "piece-price")) {
                return Packing.NONE;
            }
            return remarks.per(row, packColumn == null && !unit.namesUnit() && !mentions(price, "unit-price"), amount);
        }

        private double ofWrittenPrice(NumberColumn.Value value, Column column) {
            if (own
                    || (value.unit().measure().isEmpty()
                            && perColumn == null
                            && measureColumn == null
                            && packColumn == null)) {
                return 1;
            }
            Packing per = per();
            // A header or a format may repeat what the row says, and has been divided by already.
            double count = per.namesUnit() && value.unit().measure().isEmpty()
                    ? 1
                    : per.container().isEmpty() ? per.count() : 1;
            count /= value.unit().per() > 1 && value.unit().per() == per.count() ? per.count() : 1;
            if (!value.unit().measure().isEmpty()) {
                Packing named = Packing.ofMeasure(value.unit().measure());
                Packing unit = packing(measureColumn);
                if (named.container().isEmpty() || value.unit().number() == 0) {
                    return count
                            * size(
                                    !named.container().isEmpty()
                                                    && !unit.container().isEmpty()
                                                    && unit.count() > 0
                                            ? unit
                                            : named,
                                    column,
                                    Measures.Doubt.ALWAYS,
                                    value.text());
                }
                return count
                        * size(
                                new Packing(value.unit().number(), "", named.container(), ""),
                                column,
                                Measures.Doubt.ALWAYS,
                                value.text());
            }
            if (per.namesUnit()) {
                return count
                        * size(
                                per,
                                column,
                                per.isKnown() ? Measures.Doubt.ALWAYS : Measures.Doubt.IF_OTHER_UNITS,
                                value.text());
            }
            Packing unit = unit(measureColumn);
            boolean inPacks = !unit.container().isEmpty() || !unit.namesUnit();
            Packing pack = unit.count() > 0 && !unit.container().isEmpty() ? unit : pack();
            if (inPacks
                    && !isOnlyContents(pack)
                    && pack.count() > 1
                    && value.unit().per() == 1
                    && count == 1
                    && isForOneUnit(value, column, unit, pack)) {
                packSize = pack.isMeasured() ? 0 : pack.count();
                return 1;
            }
            return count * (unit.namesUnit() ? size(unit, column, ofUnitColumn(unit), value.text()) : unit.count());
        }

        /** The units in a pack, once the prices have been read; "" if they are sold singly. */
        String packSize() {
            if (packSize == 0 && packColumn == null) {
                return "";
            }
            Packing pack = pack();
            if (packSize == 0
                    && packColumn != null
                    && pack.count() > 0
                    && (!pack.isMeasured() || isMeasuredLike(pack))
                    && !isCountedInContainers()) {
                packSize = pack.count()
                        * (pack.isMeasured() ? measures.size(key.item(), pack.measure(), placeOf(packColumn)) : 1);
            }
            return packSize == 0 || packSize == 1
                    ? ""
                    : NumberColumn.plain(BigDecimal.valueOf(packSize).setScale(3, RoundingMode.HALF_UP));
        }

        /** A unit of "5 kg" is a pack with that in it. */
        private Packing unit(@Nullable Column column) {
            Packing unit = packing(column);
            if (!unit.isMeasured() || unit.count() == 1 || isMeasuredLike(unit)) {
                return unit;
            }
            return contentsVary ? new Packing(unit.count(), unit.measure(), "pack", unit.written()) : Packing.NONE;
        }

        private boolean isOnlyContents(Packing pack) {
            return pack.isMeasured() && !contentsVary && !isMeasuredLike(pack);
        }

        private boolean isMeasuredLike(Packing pack) {
            return measures.isMeasuredLike(key.item(), pack.measure());
        }

        private boolean isCountedInContainers() {
            return Stream.of("box", "pack", "pallet")
                    .anyMatch(container -> measures.isCountedIn(key.item(), container));
        }

        private double size(Packing packing, Column column, Measures.Doubt doubt, String price) {
            if (!packing.namesUnit()) {
                return packing.count();
            }
            if (packing.container().isEmpty()) {
                return packing.count() * measures.size(key.item(), packing.measure(), placeOf(column));
            }
            if (measures.isCountedIn(key.item(), packing.container())
                    || (packing.container().equals("pack")
                            && packing.written().isEmpty()
                            && measures.isCountedIn(key.item(), "box"))) {
                return 1;
            }
            Packing contents = packing.count() > 0 || packing.container().equals("pallet") ? packing : pack();
            String subject = key.supplier().isEmpty() ? key.item() : key.item() + "/" + key.supplier();
            double size;
            if (contents.count() > 0) {
                size = !contents.isMeasured()
                        ? contents.count()
                        : measures.isCountedInPacks(key.item())
                                ? 1
                                : contents.count() * measures.size(key.item(), contents.measure(), placeOf(column));
            } else {
                size = Row.parse(context.questions().answer(Topic.PACK, subject));
            }
            if (Double.isNaN(size)) {
                if (!price.isEmpty() || !column.is(Field.FROM)) {
                    int number = row.number();
                    String written = packing.written().isEmpty()
                            ? Texts.get("sheet.container." + packing.container())
                            : packing.written();
                    measures.unsized(
                            key.item(),
                            packing.container(),
                            key,
                            doubt,
                            () -> UnitQuestions.howMany(context.place(number, column), subject, written, price));
                }
                return 1;
            }
            if (size != 1) {
                measures.sized(key.item());
                packSize = column.role().isPrice() ? size : packSize;
            }
            return size;
        }

        private Measures.Doubt ofUnitColumn(Packing unit) {
            return hasDemand || !unit.isKnown() ? Measures.Doubt.IF_OTHER_UNITS : Measures.Doubt.IF_DEMAND_ELSEWHERE;
        }

        /** Beside a pack size, "Unit price" is for a unit and a price by the case for the case. Else it could be either. */
        private boolean isForOneUnit(NumberColumn.Value value, Column column, Packing unit, Packing pack) {
            boolean sold = !unit.container().isEmpty();
            if (column.isChosen() || mentions(column, "piece-price")) {
                return true;
            }
            // A Chinese unit price is always for the unit beside it.
            if (sold && column.header().contains("单价")) {
                return false;
            }
            if (mentions(column, "unit-price") != sold && (sold || !pack.isMeasured() || isMeasuredLike(pack))) {
                return !sold;
            }
            if (!sold && packColumn != null && mentions(packColumn, "multiple")) {
                return true;
            }
            UnitQuestions.askPackOrUnit(
                    context, header, column, placeOf(column), key.item(), Row.parse(value.text()), pack);
            return true;
        }

        private boolean isInPacks(NumberColumn.Value value, Column column, double size) {
            return UnitQuestions.isInPacks(context, placeOf(column), key.item(), Row.parse(value.text()), size);
        }

        private Packing per() {
            Packing per = packing(perColumn);
            // The trade writes C for a hundred and M for a thousand, but m is also a metre.
            if (perColumn != null
                    && (per.written().matches("(?:(?i:per) |/ ?)?[CM]|-.*") || (!per.isKnown() && per.count() > 0))) {
                context.messages().fault(place(perColumn), "sheet.badPriceUnit", per.written());
                return Packing.NONE;
            }
            return per;
        }

        /** What the pack column says; with a count of 0 if nothing. */
        private Packing pack() {
            Packing pack = packing(packColumn);
            if (packColumn == null || pack.equals(Packing.NONE)) {
                return Packing.ofMeasure("pack");
            }
            RawCell cell = row.cell(packColumn.index());
            double count = cell.kind() == RawCell.Kind.NUMBER
                    ? Row.parse(cell.text())
                    : WrittenNumber.of(cell.text())
                            .map(number -> context.style()
                                    .value(number, cell.text(), true, () -> place(packColumn))
                                    .doubleValue())
                            .orElse(pack.count());
            if (count < 0
                    || cell.kind() == RawCell.Kind.DATE
                    || (!pack.isKnown() && cell.text().matches(".*\\d\\D+\\d.*"))) {
                context.messages().fault(place(packColumn), "sheet.badPackSize", Texts.excerpt(cell.text()));
                return Packing.ofMeasure("pack");
            }
            String measure =
                    pack.isMeasured() || Packing.isContainer(packColumn.unit().measure())
                            ? pack.measure()
                            : packColumn.unit().measure();
            return new Packing(count, measure, "pack", pack.written());
        }

        private Packing packing(@Nullable Column column) {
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

        /** It is kept for each item, and must not keep the row. */
        private Supplier<String> placeOf(Column column) {
            SheetContext sheet = context;
            int number = row.number();
            return () -> sheet.place(number, column);
        }

        private String place(Column column) {
            return context.place(row.number(), column);
        }
    }

    private boolean mentions(Column column, String kind) {
        return mentioned
                .computeIfAbsent(kind, absent -> new HashMap<>())
                .computeIfAbsent(column.index(), absent -> column.mentions(kind));
    }
}
