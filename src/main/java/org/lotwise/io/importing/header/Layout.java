package org.lotwise.io.importing.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;

/** What each column of a table is used for, given the others and the user's choices. */
public final class Layout {
    /** The ranks of the vocabulary, doubled, from which a name is too vague to stand by itself. */
    private static final int VAGUE_SETTING = 2;

    private static final int VAGUE_QUANTITY = 4;
    private static final Pattern SUPPLIER_LIST = Pattern.compile("(?i).*(supplier|vendor|lieferant|供应商).*");

    private final List<Column> columns = new ArrayList<>();
    private final List<Column> itemColumns;
    private final List<List<Column>> ties = new ArrayList<>();
    private final List<Column> reread = new ArrayList<>();

    private final List<Part> parts = new ArrayList<>();
    private final FirstRows rows;

    /**
     * The columns of one price break.
     *
     * @param from null if the break holds from 0, or from what a header says
     * @param off the discount on the price
     */
    public record Pair(
            @Nullable Column from, Column price, @Nullable Column off) {
        /** Whether the price is another break's, and only the discount its own. */
        public boolean isDiscountTier() {
            return off != null
                    && (!off.from().isEmpty()
                            || off.role().tier() > price.role().tier());
        }
    }

    /**
     * One supplier's columns with those that all share.
     *
     * @param supplier the name in the header; "" if there is none
     * @param own the columns that no other part has; empty if this is the only one
     */
    public record Part(String supplier, Layout layout, List<Column> own) {}

    public static Layout of(Header header, Evidence evidence, IntFunction<@Nullable Role> chosen) {
        List<Column> columns = SupplierTags.read(
                header.columns().stream()
                        .map(column -> {
                            Role role = chosen.apply(column.index());
                            return role == null ? column : column.chosenAs(role);
                        })
                        .toList(),
                evidence.rows());
        List<SupplierGroups.Group> groups = SupplierGroups.of(columns, header.labels(), evidence);
        if (groups.isEmpty()) {
            Layout layout = new Layout(columns, evidence);
            layout.parts.add(new Part("", layout, List.of()));
            return layout;
        }
        List<Column> shared = new ArrayList<>(columns);
        groups.forEach(group ->
                group.columns().forEach(column -> shared.set(column.index(), Column.of(column.index(), ""))));
        List<Part> parts = new ArrayList<>();
        for (SupplierGroups.Group group : groups) {
            List<Column> its = new ArrayList<>(shared);
            group.columns().forEach(column -> its.set(column.index(), column));
            parts.add(new Part(group.supplier(), new Layout(its, evidence), group.columns()));
        }
        return new Layout(parts);
    }

    /** All the parts in one, for showing. */
    private Layout(List<Part> sideBySide) {
        Layout first = sideBySide.get(0).layout();
        rows = first.rows;
        itemColumns = first.itemColumns;
        columns.addAll(first.columns);
        parts.addAll(sideBySide);
        parts.forEach(part -> part.own()
                .forEach(column ->
                        columns.set(column.index(), part.layout().columns.get(column.index()))));
    }

    private Layout(List<Column> named, Evidence evidence) {
        rows = evidence.rows();
        columns.addAll(named);
        ColumnValues values = new ColumnValues(columns, rows, evidence.questions());
        values.readPrices();
        new WideColumns(columns).arrange();
        readNamesInContext(evidence.title());
        readSettingsInContext();
        readStockInContext();
        values.readRest();
        readQuantitiesInContext();
        if (!has(Role.ITEM) && (hasPrices() || describesItems())) {
            columns.replaceAll(
                    column -> column.is(Role.CODE) && !rows.countsRows(column) ? column.as(Role.ITEM) : column);
        }
        itemColumns = columns.stream()
                .filter(column -> column.is(Role.ITEM))
                .sorted(Comparator.comparing(this::isPassedOver).thenComparingInt(Column::rank))
                .toList();
        dropRivals();
        new ItemCodes(columns, rows).arrange(itemColumns);
        readDiscountInContext();
    }

    /** What is read from each row: one part, or one for each of the suppliers that stand side by side. */
    public List<Part> parts() {
        return parts;
    }

    public List<Column> columns() {
        return columns;
    }

    /** The columns that could name the item, the one in use first. */
    public List<Column> itemColumns() {
        return itemColumns;
    }

    /** Pairs of columns that have one role, with nothing to choose between them. */
    public List<List<Column>> ties() {
        return ties;
    }

    /** The columns whose role is not plain from their names alone. */
    List<Column> reread() {
        return reread.stream().filter(columns::contains).toList();
    }

    public Optional<Column> find(Role role) {
        return columns.stream().filter(column -> column.is(role)).findFirst();
    }

    public boolean has(Role role) {
        return find(role).isPresent();
    }

    public boolean hasPrices() {
        return any(column -> column.role().isPrice());
    }

    public boolean hasDemand() {
        return any(column -> column.role().isDemand());
    }

    /** Whether it says something of items besides their names and prices. */
    public boolean describesItems() {
        return any(column -> column.role().describesItem());
    }

    /** Whether it is a list of items or suppliers as Lotwise exports it, in any language. */
    public boolean isOwnList() {
        List<String> headers = columns.stream().map(Column::header).toList();
        return (has(Role.SUPPLIER)
                        && columns.stream().allMatch(column -> column.role().isOf(Table.SUPPLIERS)))
                || Arrays.stream(Language.values())
                        .anyMatch(language -> Stream.of(Field.DEMAND, Field.HOLDING_COST)
                                .allMatch(field -> headers.contains(Texts.in(language, field.textKey() + ".sheet"))));
    }

    public List<Pair> pairs() {
        List<Column> unpaired = unpaired();
        Column lineDiscount = columns.stream()
                .filter(column -> column.is(Role.PERCENT_OFF) && column.from().isEmpty())
                .findFirst()
                .orElse(null);
        List<Pair> pairs = new ArrayList<>();
        for (Column price : columns) {
            if (price.role().isPrice() && !unpaired.contains(price)) {
                int tier = price.role().tier();
                pairs.add(new Pair(
                        price.is(Role.PRICE_AT)
                                ? null
                                : find(Role.FROM.inTier(tier)).orElse(null),
                        price,
                        tier == 0
                                ? lineDiscount
                                : find(Role.PERCENT_OFF.inTier(tier)).orElse(lineDiscount)));
            }
        }
        find(Role.PRICE)
                .ifPresent(price -> columns.stream()
                        .filter(off -> off.role().isPercentOff()
                                && (!off.from().isEmpty()
                                        || !has(Role.PRICE.inTier(off.role().tier()))))
                        .forEach(off -> pairs.add(new Pair(
                                off.from().isEmpty()
                                        ? find(Role.FROM.inTier(off.role().tier()))
                                                .orElse(null)
                                        : null,
                                price,
                                off))));
        return pairs;
    }

    /** The key of the text that says why nothing can be read from it, if so. */
    public Optional<String> lack() {
        if (!has(Role.ITEM) && (hasPrices() || describesItems() || isUnknownPriceList())) {
            return Optional.of("sheet.noItemColumn");
        }
        boolean useful = any(column -> column.isUsed()
                && !column.is(Role.ITEM)
                && !column.is(Role.PRICE_PER)
                && !column.is(Role.CODE)
                && !column.role().isQualifier()
                && !column.is(Field.FROM));
        return useful ? Optional.empty() : Optional.of("sheet.noColumns");
    }

    /** Suppliers between unknown names and unknown amounts are no list of suppliers. */
    private boolean isUnknownPriceList() {
        return has(Role.SUPPLIER)
                && !any(column -> column.isUsed() && column.role().isNumeric())
                && !columns.get(0).isUsed()
                && !rows.isNumeric(columns.get(0))
                && any(column -> !column.isUsed()
                        && !column.isChosen()
                        && rows.isNumeric(column)
                        && !column.mentions("harmless")
                        && !column.mentions("unrelated"));
    }

    /** The quantity columns without a price, and the numbered price columns, after the first, without a quantity. */
    public List<Column> unpaired() {
        return columns.stream()
                .filter(column -> column.is(Field.FROM)
                        ? !has(Role.PRICE.inTier(column.role().tier()))
                                && !(has(Role.PRICE)
                                        && has(Role.PERCENT_OFF.inTier(
                                                column.role().tier())))
                        : column.role().tier() > (has(Role.PRICE) ? 0 : 1)
                                && !has(Role.FROM.inTier(column.role().tier())))
                .toList();
    }

    private void readNamesInContext(String title) {
        boolean aboutItems = hasPrices() || describesItems();
        boolean ofSuppliers = SUPPLIER_LIST.matcher(title).matches() || has(Role.SUPPLIER);
        Predicate<Column> bareName = column ->
                column.is(Role.ITEM) && Word.key(column.header()).matches("name|名称|code|id|编码|编号|description");
        if (!aboutItems && ofSuppliers) {
            change(
                    bareName.and(column -> Word.key(column.header()).matches("name|名称")),
                    has(Role.SUPPLIER) ? Role.IGNORED : Role.SUPPLIER);
            change(bareName, Role.IGNORED);
        } else if (!aboutItems && any(column -> column.is(Field.MAJOR_COST))) {
            change(column -> Word.key(column.header()).matches("name|名称"), Role.of(Field.NAME));
        }
    }

    /** Beside a net price, a discount is only for information. A price is net if it says so, or if the figures do. */
    private void readDiscountInContext() {
        Column price = find(Role.PRICE).orElse(null);
        change(
                off -> off.is(Role.PERCENT_OFF)
                        && off.from().isEmpty()
                        && price != null
                        && (price.mentions("net")
                                || columns.stream().anyMatch(list -> !list.isUsed() && isDiscounted(list, off, price))),
                Role.IGNORED);
    }

    private boolean isDiscounted(Column list, Column off, Column price) {
        List<RawRow> reduced = rows.rows().stream()
                .filter(row -> Math.abs(FirstRows.number(row.cell(off.index()))) > 0)
                .toList();
        return !reduced.isEmpty()
                && reduced.stream().allMatch(row -> {
                    double before = FirstRows.number(row.cell(list.index()));
                    double by = Math.abs(FirstRows.number(row.cell(off.index())));
                    double after = FirstRows.number(row.cell(price.index()));
                    return before > after
                            && DoubleStream.of(before * (1 - by), before * (1 - by / 100), before - by, before * by)
                                    .anyMatch(net -> FirstRows.agree(net, after));
                });
    }

    private boolean isPassedOver(Column column) {
        return rows.isHidden(column) && !column.isChosen();
    }

    private void readSettingsInContext() {
        if (!has(Role.ITEM) && !has(Role.SUPPLIER)) {
            return;
        }
        if (!any(column -> column.is(Field.MINOR_COST))) {
            change(column -> column.is(Field.MAJOR_COST) && column.rank() >= VAGUE_SETTING, Role.of(Field.MINOR_COST));
        }
        if (!any(column -> column.is(Field.MAJOR_COST))) {
            change(column -> column.role().isOf(Table.SETTINGS) && column.rank() >= VAGUE_SETTING, Role.IGNORED);
        }
    }

    private void readQuantitiesInContext() {
        columns.replaceAll(column -> column.role().isNumeric()
                        && column.role().dimension().isCount()
                        && WideColumns.isPowerOfTen(column.unit().number())
                ? column.in(column.unit().counting(false))
                : column);
        if (!has(Role.PRICE)) {
            change(
                    column -> column.is(Role.FROM)
                            && (column.rank() >= VAGUE_QUANTITY
                                    || (describesItems() && !has(Role.SUPPLIER) && !hasPrices())),
                    Role.IGNORED);
            change(column -> column.is(Role.FROM) && hasPrices(), Role.MINIMUM);
        } else if (!has(Role.FROM) && pairs().size() == 1) {
            columns.replaceAll(column -> column.is(Role.MINIMUM) ? column.as(Role.FROM) : column);
        }
        if (describesItems()) {
            // Among an item's data a bare "Qty" might be its stock, so the user is told how it was taken.
            change(column -> column.is(Role.FROM) && column.rank() >= VAGUE_QUANTITY, Role.FROM);
        }
        if (!has(Role.ITEM)) {
            change(column -> column.is(Role.MINIMUM), Role.IGNORED);
        }
    }

    /** In a price list, "Stock" is the supplier's and not ours. "On hand" is ours, unless it differs by supplier. */
    private void readStockInContext() {
        if (hasPrices() && !hasDemand()) {
            List<Column> keys = columns.stream()
                    .filter(column -> column.is(Role.ITEM) || column.is(Role.SITE))
                    .toList();
            change(
                    column -> column.is(Field.SEASON)
                            || (column.is(Field.STOCK)
                                    && (column.rank() > 1 || !rows.isNumeric(column) || rows.varies(column, keys))),
                    Role.IGNORED);
        }
    }

    private void dropRivals() {
        Comparator<Column> preference = Comparator.comparing(this::isPassedOver)
                .thenComparingInt(Column::rank)
                .thenComparing(column -> column.role().isPrice()
                        && Packing.isContainer(column.unit().measure()))
                .thenComparing(column ->
                        column.unit().period() != null && column.unit().period() != Unit.Period.YEAR);
        Map<Role, List<Column>> byRole = columns.stream()
                .filter(Column::isNamed)
                .sorted(preference)
                .collect(Collectors.groupingBy(Column::role, LinkedHashMap::new, Collectors.toList()));
        for (List<Column> rivals : byRole.values()) {
            if (rivals.size() > 1 && isTie(rivals.get(0), rivals.get(1), preference)) {
                ties.add(rivals.subList(0, 2));
            }
            rivals.stream().skip(1).forEach(rival -> columns.set(rival.index(), rival.as(Role.IGNORED)));
        }
    }

    // Two names for the item are usual. The same name twice is two tables side by side, whose rows must not be mixed.
    private static boolean isTie(Column first, Column second, Comparator<Column> preference) {
        return preference.compare(first, second) == 0
                && !List.of(Role.VARIANT, Role.SITE, Role.ACTIVE, Role.BLOCKED, Role.UNIT, Role.CODE)
                        .contains(first.role())
                && (!first.is(Role.ITEM)
                        || first.rank() == Column.CHOSEN
                        || first.header().equalsIgnoreCase(second.header()));
    }

    private boolean any(Predicate<Column> test) {
        return columns.stream().anyMatch(test);
    }

    private void change(Predicate<Column> test, Role role) {
        for (Column column : columns.stream().filter(test).toList()) {
            if (column.rank() != Column.CHOSEN) {
                Column changed = column.as(role);
                columns.set(column.index(), changed);
                if (changed.isUsed()) {
                    reread.add(changed);
                }
            }
        }
    }
}
