package org.lotwise.io.importing.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.columns.SheetKind;
import org.lotwise.io.importing.gather.Gathered;
import org.lotwise.io.importing.gather.ItemLabel;
import org.lotwise.io.importing.gather.SourceRow;
import org.lotwise.io.importing.values.Remarks;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.values.UnitChoice;
import org.lotwise.io.importing.values.UnitConversion;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Field;
import org.lotwise.text.WrittenNumber;

/** Reads a table's rows of data into what is gathered. A name that is written once holds for the rows below it. */
public final class DataRows implements RowReader {
    private static final Set<String> DITTO = Set.of("\"", "〃", "ditto", "同上");

    private final SheetContext context;
    private final Gathered gathered;
    private final Layout layout;
    private final Supplier<String> namedSupplier;
    private final Map<Role, Column> columns = new HashMap<>();
    private final @Nullable Column itemColumn;
    private final @Nullable Column supplierColumn;
    private final int[] itemValues;
    private final int[] offerValues;
    private final ValueReader valueReader;
    private final PriceReader priceReader;
    private final UnitChoice units;
    private final Remarks remarks;
    private final Validity validity;
    private final Totals totals;
    private final Headings headings;
    private final String table;
    private final String ownSupplier;
    private final List<Column> ownColumns;
    private final @Nullable Column codeColumn;
    private final List<Column> variantColumns;
    private final boolean codesMayBeSuppliers;
    private final boolean namedByCode;
    private final boolean givesArticleCodes;
    private final boolean hasPacks;
    private final boolean describesItems;
    private final boolean hasPrices;
    private final boolean hasNumbers;
    private final boolean exactly;
    private String currentItem = "";
    private String currentCode = "";
    private String currentVariant = "";
    private String currentSupplier = "";
    private @Nullable RawRow itemRow;
    /** The offer in the row that named the current supplier. */
    private @Nullable OfferKey firstOfGroup;
    /** A row with one cell. It heads a group if the next row relies on it, and is else a heading or a footnote. */
    private @Nullable RawRow lone;

    private boolean assumedSupplier;
    private @Nullable Example example;

    /** The titles are the lines above the header that have one cell. */
    public DataRows(
            SheetContext context,
            Header header,
            Layout.Part part,
            Sample rows,
            List<String> titles,
            Supplier<String> namedSupplier) {
        this.context = context;
        layout = part.layout();
        ownSupplier = part.supplier();
        ownColumns = part.own();
        table = context.place(header.row());
        this.namedSupplier = namedSupplier;
        gathered = context.gathered();
        layout.columns().forEach(column -> columns.put(column.role(), column));
        itemColumn = columns.get(Role.ITEM);
        supplierColumn = columns.get(Role.SUPPLIER);
        itemValues = layout.columns().stream()
                .filter(column -> column.role().describesItem())
                .mapToInt(Column::index)
                .toArray();
        offerValues = layout.columns().stream()
                .filter(column -> column.role().isOfOffer())
                .mapToInt(Column::index)
                .toArray();
        codeColumn = columns.get(Role.CODE);
        variantColumns = layout.columns(Role.VARIANT);
        codesMayBeSuppliers = codeColumn == null
                || (!codeColumn.isChosen() && !codeColumn.has(Sense.OWN) && !Cue.OWN_CODE.isIn(codeColumn.header()));
        namedByCode = codeColumn == null
                && itemColumn != null
                && itemColumn.isCode()
                && context.questions().namesByWords();
        givesArticleCodes = layout.kind() == SheetKind.PRICES && layout.hasPrices() && !layout.has(Role.ARTICLE_CODE);
        List<String> lines =
                Stream.concat(titles.stream(), rows.loneCells().stream()).toList();
        remarks = new Remarks(context, header, layout, rows, lines);
        units = new UnitChoice(context, header, layout, rows, remarks);
        validity = new Validity(context, layout, rows, remarks);
        totals = new Totals(context, header, layout, rows);
        headings = new Headings(
                context,
                supplierColumn == null
                        && ownSupplier.isEmpty()
                        && layout.hasPrices()
                        && namedSupplier.get().isEmpty(),
                rows,
                titles.isEmpty() ? "" : titles.get(titles.size() - 1));
        valueReader = new ValueReader(
                context,
                layout,
                totals,
                DemandPeriod.timesAYear(context, header, layout, titles),
                LeadTimes.factor(context, layout, rows));
        priceReader = new PriceReader(
                context,
                layout,
                rows,
                columns,
                remarks,
                layout.isOwnList() || layout.has(Role.PRICE_PER) ? 1 : PriceBasis.of(context, header, layout, lines));
        describesItems = layout.describesItems();
        hasPrices = layout.hasPrices();
        hasNumbers = layout.columns().stream()
                .anyMatch(
                        column -> column.role().isNumeric() && (hasPrices || rows.shape(column) != Sample.Shape.EMPTY));
        exactly = layout.isOwnList();
        hasPacks = !exactly && (hasPrices || layout.has(Role.PACK_SIZE));
    }

    @Override
    public @Nullable Example example() {
        return example;
    }

    @Override
    public boolean isCurrentName(String text) {
        return text.equals(currentItem) || text.equals(currentSupplier);
    }

    @Override
    public boolean assumedSupplier() {
        return assumedSupplier;
    }

    @Override
    public void read(RawRow row) {
        String item = name(row, itemColumn);
        String supplier = name(row, supplierColumn);
        // A row may give only the code of an item that is known by it.
        item = item.isEmpty() && !exactly && !name(row, codeColumn).equals(currentCode) ? name(row, codeColumn) : item;
        boolean ofItem = anyFilled(row, itemValues);
        boolean ofOffer = anyFilled(row, offerValues);

        // With suppliers side by side, a row is an offer only of those whose own columns have something.
        if (!ownColumns.isEmpty() && !priceReader.hasPrice(row)) {
            ofOffer = false;
            supplier = "";
            if (!ofItem) {
                remember(row, item, "");
                return;
            }
        }
        if (isLone(row, item.isEmpty() != supplier.isEmpty() && !ofItem && !ofOffer)) {
            end();
            lone = row;
            headings.take(row.firstFilled().text());
            remember(row, item, supplier);
            return;
        }
        boolean itemAbove = item.isEmpty() && itemColumn != null && (ofItem || ofOffer);
        boolean supplierAbove = supplier.isEmpty() && supplierColumn != null && ofOffer;
        if ((itemAbove && !continuesItem(row)) || (supplierAbove && currentSupplier.isEmpty())) {
            Column column = Objects.requireNonNull(itemAbove && !continuesItem(row) ? itemColumn : supplierColumn);
            context.messages().fault(context.place(row.number(), column), "model.nameMissing");
            return;
        }
        if (itemAbove && lone != null) {
            headings.undo();
        }
        if (itemAbove || supplierAbove) {
            lone = null;
            context.note(row, "sheet.filledDown", itemAbove ? currentItem : currentSupplier);
        }
        end();
        remember(row, item, supplier);
        store(
                row,
                itemAbove ? currentItem : item,
                supplierAbove ? currentSupplier : supplier,
                ofOffer,
                supplierAbove && !itemAbove);
    }

    @Override
    public void finish() {
        end();
        validity.end();
        totals.end();
    }

    /** Ends the wait for a row that relies on a lone cell. */
    private void end() {
        if (lone != null && headings.supplier().isEmpty()) {
            context.note(lone, "sheet.loneCell", lone.firstFilled().text());
        }
        lone = null;
    }

    private static boolean anyFilled(RawRow row, int[] columns) {
        for (int index : columns) {
            if (!row.cell(index).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private String name(RawRow row, @Nullable Column column) {
        String text = context.text(row, column);
        return !exactly && DITTO.contains(text) ? "" : text;
    }

    private void store(RawRow row, String writtenItem, String writtenSupplier, boolean ofOffer, boolean inGroup) {
        SourceRow origin = new SourceRow(context.part().source(), row.number(), columns);
        String named = supplierColumn == null && ofOffer ? supplierOfAll() : writtenSupplier;
        boolean offered = exactly || !hasPrices || !ofOffer || stands(row, writtenItem);
        ItemLabel label = new ItemLabel(
                writtenItem,
                namedByCode ? writtenItem : currentCode,
                currentVariant,
                named,
                table,
                codesMayBeSuppliers);
        if (!offered) {
            priceReader.noteDeclined(row, new OfferKey(writtenItem, named), origin);
            readLaterPrice(row, label, origin);
        }
        if (!offered && !describesItems) {
            return;
        }
        String item = writtenItem.isEmpty() ? "" : gathered.item(label, exactly, origin);
        String supplier = named.isEmpty() || !offered ? "" : gathered.supplier(named, exactly, origin);
        OfferKey key = new OfferKey(item, supplier);
        if (describesItems && !item.isEmpty()) {
            gathered.rowOf(Field.ITEM_NAME, item, origin);
        }
        boolean isOffer = !item.isEmpty() && !supplier.isEmpty();
        if (isOffer) {
            gathered.offers().offer(key, origin);
        }
        example = example == null && !item.isEmpty() ? new Example(row, key) : example;
        UnitConversion line = new UnitConversion(context, units, row, key);
        valueReader.read(row, key, offered, line, priceReader.firstPrice(), origin);
        if (isOffer) {
            priceReader.read(row, key, line, validity.days(row), origin);
            if (givesArticleCodes && !label.code().isEmpty()) {
                gathered.offers().articleCode(key, label.code(), origin);
            }
            headings.see(row, item);
            String minimum = remarks.minimum(row);
            if (!minimum.isEmpty()) {
                gathered.offers().minimum(key, minimum, origin);
            }
        }
        String pack = hasPacks && offered && !item.isEmpty() ? line.packSize() : "";
        if (!pack.isEmpty()) {
            gathered.offers().set(key, Field.PACK_SIZE, pack, origin);
        }
        if (isOffer) {
            if (firstOfGroup == null) {
                firstOfGroup = key;
            } else if (inGroup && gathered.offers().inherit(key, firstOfGroup)) {
                context.note(row, "sheet.termsFromAbove", supplier);
            }
        }
    }

    /** A price that has not begun makes no item and no offer. It changes one that is there. */
    private void readLaterPrice(RawRow row, ItemLabel label, SourceRow origin) {
        if (!label.name().isEmpty()
                && !label.supplier().isEmpty()
                && !priceReader.declines(row)
                && validity.beginsSoon(row)) {
            OfferKey key = gathered.nameOnly(label, origin);
            priceReader.read(row, key, new UnitConversion(context, units, row, key), validity.days(row), origin);
            if (gathered.offers().isInOpenFile(key)) {
                validity.foundUse();
            }
        }
    }

    private boolean stands(RawRow row, String item) {
        if (priceReader.declines(row)) {
            context.note(row, "sheet.noOffer", item);
            return false;
        }
        return validity.holds(row, item);
    }

    private boolean isLone(RawRow row, boolean onlyAName) {
        if (exactly || !hasNumbers) {
            return false;
        }
        // A footnote stands in the first column, whatever that column is for.
        boolean footnote = itemColumn != null
                && itemColumn.index() > 0
                && row.filledCount() == 1
                && !row.cell(0).isEmpty()
                && !row.cell(0).startsWithDigit()
                && WrittenNumber.of(row.cell(0).text()).isEmpty();
        return footnote || (onlyAName && itemColumn != null);
    }

    private void remember(RawRow row, String item, String supplier) {
        String variant = variantColumns.isEmpty()
                ? ""
                : variantColumns.stream()
                        .map(column -> name(row, column))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(", "));
        if (!item.isEmpty()) {
            // The further rows of an item may repeat its name and leave its code out.
            boolean same = item.equals(currentItem) && !exactly;
            String code = name(row, codeColumn);

            currentCode = same && code.isEmpty() ? currentCode : code;
            currentVariant = same && variant.isEmpty() ? currentVariant : variant;
            currentItem = item;
            itemRow = row;
        }
        if (item.isEmpty() && !variant.isEmpty()) {
            currentVariant = variant;
        }
        if (!supplier.isEmpty()) {
            currentSupplier = supplier;
            firstOfGroup = null;
        }
    }

    /** A row without its item's code is no continuation if it has a description of its own. */
    private boolean continuesItem(RawRow row) {
        RawRow named = itemRow;
        return named != null
                && (hasPrices || supplierColumn != null)
                && layout.itemColumns().stream()
                        .map(Column::index)
                        .allMatch(index -> row.cell(index).isEmpty()
                                || DITTO.contains(row.cell(index).text())
                                || row.cell(index).equals(named.cell(index)));
    }

    /** Without a supplier column, the prices are those of a supplier who was named, or else of the sheet itself. */
    private String supplierOfAll() {
        if (!ownSupplier.isEmpty()) {
            return ownSupplier;
        }
        if (!headings.supplier().isEmpty()) {
            return headings.supplier();
        }
        if (!namedSupplier.get().isEmpty() || !hasPrices) {
            return hasPrices ? namedSupplier.get() : "";
        }
        assumedSupplier = true;
        return context.assumedSupplier();
    }
}
