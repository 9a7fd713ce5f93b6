package org.lotwise.io.importing.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.gather.Measures;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.Measure;
import org.lotwise.io.importing.words.Packing;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;

/** Turns one row's amounts for cases, dozens and tonnes into amounts for the item's own unit. */
public final class UnitConversion {
    private static final Pattern WEIGHT = Pattern.compile("(?i)(?<![\\d.,])(\\d{1,3})(?:[.,]\\d)? ?(?:kg|lb)\\b");
    private static final int LIGHTEST_SACK = 10;

    private final SheetContext context;
    private final Measures measures;
    private final UnitChoice choice;
    private final RawRow row;
    private final OfferKey key;

    /** The units in the container that a price was for; 0 if there was none. */
    private double pricedPack;

    /** The key has "" for a name that the row does not have. */
    public UnitConversion(SheetContext context, UnitChoice choice, RawRow row, OfferKey key) {
        this.context = context;
        this.choice = choice;
        this.row = row;
        this.key = key;
        measures = context.gathered().measures();
    }

    /** The item's units in one of those that its demand, its stock or an order is written in. */
    public double ofStock(NumberColumn.Value value, Column column) {
        return units(choice.ofStock(row, key.item(), value, column), column, "");
    }

    /** The item's units that a holding cost or a volume is for. */
    public double ofHolding(NumberColumn.Value value, Column column) {
        return units(choice.ofHolding(row, key.item(), value, column), column, value.text());
    }

    /** The item's units in one of those that a break or a minimum is written in. */
    public double ofQuantity(NumberColumn.Value value, Column column, @Nullable Column price) {
        Counting counting = choice.ofQuantity(row, key.item(), value, column, price);
        double units = units(counting, column, "");
        return !counting.mayBeUnits()
                        || units == 1
                        || UnitQuestions.isInPacks(
                                context, context.lazyPlace(row, column), key.item(), Row.parse(value.text()), units)
                ? units
                : 1;
    }

    /** The item's units that a price is for. The basis is what a title says of all the table's prices. */
    public double ofPrice(NumberColumn.Value value, Column column, double basis) {
        double units = units(choice.ofPrice(row, key.item(), value, column), column, value.text())
                * (value.unit().per() == 1 ? basis : 1);
        boolean said =
                units != 1 || value.unit().per() != 1 || !value.unit().measure().isNone();
        return said
                ? units
                : units(Counting.of(choice.noted(row, column, Row.parse(value.text()))), column, value.text());
    }

    /** The units in a pack, once the prices have been read; "" if they are sold singly. */
    public String packSize() {
        UnitCells cells = choice.cells();
        Packing unit = cells.read(row, cells.priceUnit);
        Column column = cells.pack == null ? cells.priceUnit : cells.pack;
        Packing pack = pricedPack > 0 ? Packing.NONE : choice.packOf(row, unit.isMeasured() ? Packing.NONE : unit);
        double size = pricedPack;
        if (size == 0
                && column != null
                && pack.count() > 0
                && (!pack.isMeasured() || choice.isMeasuredLike(key.item(), pack))
                && !measures.isCountedInContainers(key.item())) {
            size = pack.count()
                    * (pack.isMeasured()
                            ? measures.size(key.item(), pack.measure(), context.lazyPlace(row, column))
                            : 1);
        }
        return size == 0 || size == 1
                ? ""
                : NumberColumn.plain(BigDecimal.valueOf(size).setScale(3, RoundingMode.HALF_UP));
    }

    private double units(Counting counting, Column column, String price) {
        Packing packing = counting.packing();
        if (!packing.namesUnit()) {
            return counting.times() * packing.count();
        }
        return counting.times()
                * (packing.isContainer() ? ofContainer(counting, column, price) : measured(packing, column));
    }

    private double ofContainer(Counting counting, Column column, String price) {
        Packing packing = counting.packing();
        boolean anyPack =
                packing.container().equals(Measure.PACK) && packing.written().isEmpty();
        if (measures.isCountedIn(key.item(), packing.container())
                || (anyPack && (measures.isCountedIn(key.item(), Measure.BOX) || isASack()))) {
            return 1;
        }
        Packing contents = packing.count() > 0 || packing.container().equals(Measure.PALLET)
                ? packing
                : choice.cells().pack(row);
        String subject = key.supplier().isEmpty() ? key.item() : key.item() + "/" + key.supplier();
        double size = contents.count() == 0
                ? answeredSize(subject)
                : !contents.isMeasured()
                        ? contents.count()
                        : measures.isCountedInPacks(key.item()) ? 1 : measured(contents, column);
        if (Double.isNaN(size) && (!price.isEmpty() || !column.is(Field.FROM))) {
            Supplier<String> place = context.lazyPlace(row, column);
            String written = packing.written().isEmpty()
                    ? Texts.get("sheet.container." + packing.container().id())
                    : packing.written();
            measures.unsized(
                    key.item(),
                    packing.container(),
                    key,
                    counting.doubt(),
                    () -> UnitQuestions.howMany(place.get(), subject, written, price));
        } else if (size > 0 && size != 1) {
            measures.sized(key.item());
            pricedPack = column.role().isPrice() ? size : pricedPack;
        }
        return Double.isNaN(size) ? 1 : size;
    }

    /** "Malt 25kg" is a sack already, so a price "per sack" is its own. */
    private boolean isASack() {
        Matcher weight = WEIGHT.matcher(key.item());
        return choice.cells().pack == null
                && !measures.hasOwnUnit(key.item())
                && weight.find()
                && Integer.parseInt(weight.group(1)) >= LIGHTEST_SACK;
    }

    /** An answer may call the item by its name or by its code. NaN if there is none. */
    private double answeredSize(String subject) {
        String byCode = context.gathered().codeOf(key.item())
                + subject.substring(key.item().length());
        return Row.parse(context.questions()
                .answer(Topic.PACK, context.questions().has(Topic.PACK, byCode) ? byCode : subject));
    }

    private double measured(Packing packing, Column column) {
        return packing.count() * measures.size(key.item(), packing.measure(), context.lazyPlace(row, column));
    }
}
