package org.lotwise.io.importing.values;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.columns.SheetKind;
import org.lotwise.io.importing.gather.Measures;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Measure;
import org.lotwise.io.importing.words.Packing;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Unit;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Row;

/** Decides what each amount of a table is counted in. {@link UnitConversion} does the arithmetic. */
public final class UnitChoice {
    private final SheetContext context;
    private final Header header;
    private final Layout layout;
    private final Sample rows;
    private final UnitCells cells;
    private final Remarks remarks;
    private final boolean own;
    private final boolean hasPrices;
    private final boolean hasDemand;

    /** Whether the unit stands with the item's demand, before all that is the supplier's, and is one for each item. */
    private final boolean unitIsItems;

    /** Whether an item comes in several sizes. If none does, a "500 g" is what the item is, and no amount of it. */
    private final boolean contentsVary;

    private final Counts counts;
    private final Set<Column> inPieces;
    private final Map<Column, Boolean> shownForOneUnit = new HashMap<>();

    /** What the figures of a stock list count, where no header says so and the goods come in packs. */
    private enum Counts {
        UNITS,
        PACKS,
        EITHER
    }

    public UnitChoice(SheetContext context, Header header, Layout layout, Sample rows, Remarks remarks) {
        this.context = context;
        this.header = header;
        this.layout = layout;
        this.rows = rows;
        this.remarks = remarks;
        cells = new UnitCells(context, layout);
        own = layout.isOwnList();
        hasPrices = layout.hasPrices();
        hasDemand = layout.hasDemand();
        List<Column> items = layout.columns(Role.ITEM, Role.CODE, Role.VARIANT);
        contentsVary =
                layout.columns(Role.UNIT, Role.PACK_SIZE).stream().anyMatch(column -> rows.varies(column, items));
        inPieces = layout.columns().stream()
                .filter(column -> Cue.PIECE.isIn(column.header()))
                .collect(Collectors.toSet());
        Column unit = cells.unit;
        unitIsItems = hasPrices
                && !own
                && unit != null
                && !rows.varies(unit, items)
                && (unit.has(Sense.DEMAND, Sense.USE)
                        || layout.columns().stream()
                                .noneMatch(column -> column.index() < unit.index()
                                        && (column.is(Role.SUPPLIER)
                                                || column.role().isOfOffer())))
                && layout.columns().stream()
                        .anyMatch(column -> column.role().isDemand() && Math.abs(column.index() - unit.index()) == 1);
        counts = own || !hasPrices || unitIsItems ? Counts.UNITS : counts();
    }

    public UnitCells cells() {
        return cells;
    }

    /** Of a demand, a stock or an order. A demand that names a unit makes it the item's own. */
    public Counting ofStock(RawRow row, String item, NumberColumn.Value value, Column column) {
        Packing beside = unitIsItems && !inPieces.contains(column) ? cells.read(row, cells.unit) : Packing.NONE;
        Packing unit = !value.unit().measure().isNone()
                ? Packing.of(value.unit().measure())
                : !hasPrices
                        ? unit(row, item, cells.unit)
                        : beside.isMeasured() && beside.count() == 1 ? beside : Packing.NONE;
        if (column.role().isDemand() && unit.namesUnit()) {
            measures().countedIn(item, unit.isContainer() ? unit.container() : unit.measure());
        } else if (column.role().isDemand() && !own && cells.unit != null && inPieces.contains(column)) {
            measures().countedIn(item, Measure.EACH);
        }
        return Counting.of(unit)
                .times(
                        counts == Counts.UNITS
                                ? itemsPack(row, item, value, column)
                                : countedPack(row, item, value, column))
                .asking(hasDemand ? Measures.Asking.ALWAYS : Measures.Asking.IF_DEMAND_ELSEWHERE);
    }

    /** Of a holding cost or a volume. */
    public Counting ofHolding(RawRow row, String item, NumberColumn.Value value, Column column) {
        Measure measure = value.unit().measure();
        return measure.isNone() || measure.isSpace()
                ? Counting.UNITS.times(itemsPack(row, item, value, column))
                : Counting.of(Packing.of(measure));
    }

    /** Of a break or a minimum, beside the row's first price. */
    public Counting ofQuantity(
            RawRow row, String item, NumberColumn.Value value, Column column, @Nullable Column price) {
        if (!value.unit().measure().isNone()) {
            return Counting.of(Packing.of(value.unit().measure()));
        }
        if (own
                || value.text().isEmpty()
                || value.text().equals("0")
                || value.unit().scale() != 1) {
            return Counting.UNITS;
        }
        Packing unit = unit(row, item, cells.unit);
        Packing priced = pricedBy(row, price);
        if ((!unit.namesUnit() && !priced.namesUnit())
                || ((unit.isContainer() || priced.isContainer()) && inPieces.contains(column))) {
            return Counting.UNITS;
        }
        if (unit.namesUnit()) {
            return ofUnitCell(unit);
        }
        boolean inTierHeader = column.is(Role.PRICE_AT)
                && column.has(Sense.PACK)
                && !column.has(Sense.PER, Sense.PRICE)
                && layout.find(Role.PRICE)
                        .filter(first -> first.unit().measure().isContainer())
                        .isPresent();
        // A quantity beside a price per tonne is in tonnes, but beside a price per case it may be either.
        return priced.isContainer()
                ? new Counting(1, priced, Measures.Asking.ALWAYS, !value.text().equals("1") && !inTierHeader)
                : Counting.of(priced).times(1 / priced.count());
    }

    /** Of a price, by its header and the row's cells. */
    public Counting ofPrice(RawRow row, String item, NumberColumn.Value value, Column column) {
        Unit written = value.unit();
        if (own || (written.measure().isNone() && cells.per == null && cells.priceUnit == null && cells.pack == null)) {
            return Counting.UNITS;
        }
        Packing per = cells.per(row);
        // A header or a format may repeat what the row says, and has been divided by already.
        double count =
                (per.isContainer() || (per.namesUnit() && written.measure().isNone()) ? 1 : per.count())
                        / (written.per() > 1 && written.per() == per.count() ? per.count() : 1);
        if (!written.measure().isNone()) {
            return Counting.of(named(row, written)).times(count);
        }
        if (per.namesUnit()) {
            return Counting.of(per)
                    .times(count)
                    .asking(per.isKnown() ? Measures.Asking.ALWAYS : Measures.Asking.IF_OTHER_UNITS);
        }
        Packing unit = unit(row, item, cells.priceUnit);
        Packing pack = packOf(row, unit);
        boolean inPacks = (unit.isContainer() || !unit.namesUnit())
                && pack.count() > 1
                && (!pack.isMeasured() || contentsVary || isMeasuredLike(item, pack));
        return inPacks && written.per() == 1 && count == 1 && isForOneUnit(row, item, value, column, unit, pack)
                ? Counting.UNITS
                : ofUnitCell(unit).times(count);
    }

    /** What a note says that the price is for, unless a column says so. The amount is NaN to leave the question for later. */
    Packing noted(RawRow row, Column price, double amount) {
        Packing unit = cells.read(row, cells.priceUnit);
        return !context.text(row, cells.per).isEmpty()
                        || unit.isContainer()
                        || unit.isMeasured()
                        || price.has(Sense.EACH)
                ? Packing.NONE
                : remarks.per(row, cells.pack == null && !unit.namesUnit() && !price.has(Sense.UNIT), amount);
    }

    /** The pack that a row's item comes in. */
    Packing packOf(RawRow row, Packing unit) {
        return unit.count() > 0 && unit.isContainer() ? unit : cells.pack(row);
    }

    boolean isMeasuredLike(String item, Packing pack) {
        return measures().isMeasuredLike(item, pack.measure());
    }

    private Packing pricedBy(RawRow row, @Nullable Column price) {
        if (price == null) {
            return Packing.NONE;
        }
        if (!price.unit().measure().isNone()) {
            return Packing.of(price.unit().measure());
        }
        return cells.per == null ? noted(row, price, Double.NaN) : cells.read(row, cells.per);
    }

    /** The measure in a price's own header or cell. A container has the size that it names, or else the row's. */
    private Packing named(RawRow row, Unit written) {
        if (!written.measure().isContainer()) {
            return Packing.of(written.measure());
        }
        if (written.number() > 0) {
            return new Packing(written.number(), Measure.NONE, written.measure(), "");
        }
        Packing unit = cells.read(row, cells.priceUnit);
        return unit.isContainer() && unit.count() > 0 ? unit : Packing.of(written.measure());
    }

    /** Beside a pack size, "Unit price" is for a unit and a price by the case for the case. Else it could be either. */
    private boolean isForOneUnit(
            RawRow row, String item, NumberColumn.Value value, Column column, Packing unit, Packing pack) {
        boolean byThePack = unit.isContainer();
        if (column.isChosen()
                || column.has(Sense.EACH)
                || (!byThePack && column.has(Sense.PER) && Cue.SINGLE.isIn(column.header()))) {
            return true;
        }
        // A Chinese unit price, and one per UOM, is always for the unit beside it.
        if (byThePack && (column.header().matches("(?i).*(?:单价|uom).*") || !column.has(Sense.UNIT))) {
            return false;
        }
        boolean plain = !byThePack
                && ((column.has(Sense.UNIT) && (!pack.isMeasured() || isMeasuredLike(item, pack)))
                        || (cells.pack != null && cells.pack.has(Sense.MULTIPLE))
                        || shownForOneUnit.computeIfAbsent(column, this::isShownForOneUnit));
        if (!plain) {
            UnitQuestions.askPackOrUnit(
                    context, header, column, context.lazyPlace(row, column), item, Row.parse(value.text()), pack);
        }
        return true;
    }

    /** Tiers count units. So does a cost just below the selling price, and one that multiplies out to a pack's price or the stock's value. */
    private boolean isShownForOneUnit(Column price) {
        boolean laterTier = price.role().tier() > 0
                && layout.columns().stream()
                        .anyMatch(other -> other.role().isPrice() && other.has(Sense.EACH, Sense.UNIT));
        return price.is(Role.PRICE_AT)
                || laterTier
                || layout.columns().stream().filter(other -> !other.isUsed()).anyMatch(other -> {
                    DoubleSummaryStatistics markups = rows.ratios(other, price);
                    return (other.has(Sense.SELLING, Sense.PRICE)
                                    && !other.has(Sense.PACK, Sense.LIST, Sense.OLD, Sense.LAST)
                                    && (other.has(Sense.SELLING) || price.has(Sense.COST, Sense.BUYING))
                                    && layout.kind() == SheetKind.STOCK
                                    && markups.getCount() > 0
                                    && markups.getMin() > 1)
                            || layout.columns(Role.PACK_SIZE, Role.STOCK).stream()
                                    .anyMatch(count -> rows.any(count, cell -> Sample.number(cell) > 1)
                                            && rows.follows(
                                                    other, price, row -> DoubleStream.of(Sample.number(row, count))));
                });
    }

    /** The units in the dozen or the case that stands beside the demand, if the user says that the item's figures count those. */
    private double itemsPack(RawRow row, String item, NumberColumn.Value value, Column column) {
        Packing unit = unitIsItems ? cells.read(row, cells.unit) : Packing.NONE;
        boolean demand = column.role().isDemand();
        if (unit.count() <= 1
                || unit.isMeasured()
                || !unit.namesUnit()
                || !value.unit().measure().isNone()
                || (demand && inPieces.contains(column))) {
            return 1;
        }
        boolean packs = demand
                ? UnitQuestions.isInPacks(
                        context, context.lazyPlace(row, column), item, Row.parse(value.text()), unit.count())
                : context.questions().answer(Topic.QUANTITIES).equals("packs");
        return packs ? unit.count() : 1;
    }

    /** Packs, if the stock's value is that many prices of a pack or its unit says so. A stock of less than a pack is in doubt. */
    private Counts counts() {
        Column stock = layout.find(Role.STOCK).orElse(null);
        Column price = layout.find(Role.PRICE).orElse(null);
        if (stock == null
                || price == null
                || layout.columns(Role.STOCK, Role.DEMAND).stream()
                        .anyMatch(count -> inPieces.contains(count)
                                || count.has(Sense.UNKNOWN)
                                || !count.unit().measure().isNone())) {
            return Counts.UNITS;
        }
        List<RawRow> packed = rows.rows().stream()
                .filter(row -> pricedPack(row) > 1 && Sample.number(row, stock) > 0)
                .toList();
        Column unit = cells.unit;
        boolean named = unit != null
                && packed.stream().anyMatch(row -> cells.read(row, unit).isContainer());
        boolean valued = layout.columns().stream()
                .anyMatch(value -> !value.isUsed()
                        && new Sample(packed).follows(value, price, row -> DoubleStream.of(Sample.number(row, stock))));
        if (valued
                || (named
                        && unit != null
                        && Math.abs(unit.index() - stock.index()) == 1
                        && !unit.has(Sense.BUYING, Sense.ORDER))) {
            return Counts.PACKS;
        }
        long small = packed.stream()
                .filter(row -> Sample.number(row, stock) < pricedPack(row) || Sample.number(row, stock) % 1 > 0)
                .count();
        return named || 2 * small > packed.size() ? Counts.EITHER : Counts.UNITS;
    }

    /** The units in the pack that a row's price or unit names; 1 if there is none. */
    private double pricedPack(RawRow row) {
        Packing unit = cells.read(row, cells.priceUnit);
        Packing pack = packOf(row, unit);
        boolean named = unit.isContainer()
                || layout.find(Role.PRICE)
                        .filter(price -> price.unit().measure().isContainer())
                        .isPresent();
        return named && !pack.isMeasured() ? Math.max(1, pack.count()) : 1;
    }

    private double countedPack(RawRow row, String item, NumberColumn.Value value, Column column) {
        double size = value.unit().measure().isNone()
                        && !inPieces.contains(column)
                        && !measures().isCountedInContainers(item)
                ? pricedPack(row)
                : 1;
        return size > 1
                        && (counts == Counts.PACKS
                                || UnitQuestions.isInPacks(
                                        context,
                                        context.lazyPlace(row, column),
                                        item,
                                        Sample.number(row, column),
                                        size))
                ? size
                : 1;
    }

    /** A unit of "5 kg" is a pack with that in it. */
    private Packing unit(RawRow row, String item, @Nullable Column column) {
        Packing unit = cells.read(row, column);
        if (!unit.isMeasured() || unit.count() == 1 || isMeasuredLike(item, unit)) {
            return unit;
        }
        return contentsVary ? new Packing(unit.count(), unit.measure(), Measure.PACK, unit.written()) : Packing.NONE;
    }

    private Counting ofUnitCell(Packing unit) {
        return Counting.of(unit)
                .asking(
                        hasDemand || !unit.isKnown()
                                ? Measures.Asking.IF_OTHER_UNITS
                                : Measures.Asking.IF_DEMAND_ELSEWHERE);
    }

    private Measures measures() {
        return context.gathered().measures();
    }
}
