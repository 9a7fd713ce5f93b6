package org.lotwise.io.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;

/** What each column of a table is used for, given the others and the user's choices. */
final class Layout {
    /** The ranks of the vocabulary, doubled, from which a name is too vague to stand by itself. */
    private static final int VAGUE_SETTING = 2;

    private static final int VAGUE_QUANTITY = 4;
    private static final Pattern SUPPLIER_LIST = Pattern.compile("(?i).*(supplier|vendor|lieferant|供应商).*");

    private final List<Column> columns = new ArrayList<>();
    private final List<Column> itemColumns;
    private final List<List<Column>> ties = new ArrayList<>();
    private final List<Column> reread = new ArrayList<>();

    /** A quantity column and its price column. Without the first, the price holds from 0 or from what its header says. */
    record Pair(@Nullable Column from, Column price) {}

    Layout(Header header, String title, IntFunction<@Nullable Meaning> chosen) {
        for (Column column : header.columns()) {
            Meaning meaning = chosen.apply(column.index());
            columns.add(meaning == null ? column : column.chosenAs(meaning));
        }
        new WideColumns(columns).arrange();
        readNamesInContext(title);
        readSettingsInContext();
        readQuantitiesInContext();
        itemColumns = columns.stream()
                .filter(column -> column.is(Meaning.ITEM))
                .sorted(Comparator.comparingInt(Column::rank))
                .toList();
        dropRivals();
    }

    List<Column> columns() {
        return columns;
    }

    /** The columns that could name the item, the one in use first. */
    List<Column> itemColumns() {
        return itemColumns;
    }

    /** Pairs of columns that have one meaning, with nothing to choose between them. */
    List<List<Column>> ties() {
        return ties;
    }

    /** The columns whose meaning is not plain from their names alone. */
    List<Column> reread() {
        return reread.stream().filter(columns::contains).toList();
    }

    Optional<Column> find(Meaning meaning) {
        return columns.stream().filter(column -> column.is(meaning)).findFirst();
    }

    boolean has(Meaning meaning) {
        return find(meaning).isPresent();
    }

    boolean hasPrices() {
        return any(column -> column.meaning().isPrice());
    }

    /** Whether it says something of items besides their names and prices. */
    boolean describesItems() {
        return any(column -> column.meaning().isOf(Table.ITEMS) && !column.is(Meaning.ITEM));
    }

    List<Pair> pairs() {
        List<Column> unpaired = unpaired();
        return columns.stream()
                .filter(column -> column.meaning().isPrice() && !unpaired.contains(column))
                .map(price -> new Pair(
                        price.is(Meaning.PRICE_AT)
                                ? null
                                : find(Meaning.FROM.inTier(price.meaning().tier()))
                                        .orElse(null),
                        price))
                .toList();
    }

    /** The key of the text that says why nothing can be read from it, if so. */
    Optional<String> lack() {
        if (!has(Meaning.ITEM) && (hasPrices() || describesItems())) {
            return Optional.of("sheet.noItemColumn");
        }
        boolean useful = any(column ->
                column.isUsed() && !column.is(Meaning.ITEM) && !column.is(Meaning.PRICE_PER) && !column.is(Field.FROM));
        return useful ? Optional.empty() : Optional.of("sheet.noColumns");
    }

    /** The quantity columns without a price, and the numbered price columns, after the first, without a quantity. */
    List<Column> unpaired() {
        return columns.stream()
                .filter(column -> column.is(Field.FROM)
                        ? !has(Meaning.PRICE.inTier(column.meaning().tier()))
                        : column.meaning().tier() > (has(Meaning.PRICE) ? 0 : 1)
                                && !has(Meaning.FROM.inTier(column.meaning().tier())))
                .toList();
    }

    private void readNamesInContext(String title) {
        boolean aboutItems = hasPrices() || describesItems();
        boolean ofSuppliers = SUPPLIER_LIST.matcher(title).matches() || has(Meaning.SUPPLIER);
        Predicate<Column> bareName = column ->
                column.is(Meaning.ITEM) && Word.key(column.header()).matches("name|名称|code|id|编码|编号|description");
        if (!aboutItems && ofSuppliers) {
            change(
                    bareName.and(column -> Word.key(column.header()).matches("name|名称")),
                    has(Meaning.SUPPLIER) ? Meaning.IGNORED : Meaning.SUPPLIER);
            change(bareName, Meaning.IGNORED);
        } else if (!aboutItems && any(column -> column.is(Field.MAJOR_COST))) {
            change(column -> Word.key(column.header()).matches("name|名称"), Meaning.of(Field.NAME));
        }
        // Beside a net price, a discount in percent is only for information.
        if (any(column -> column.is(Field.PRICE) && column.rank() == 0)) {
            change(column -> column.is(Field.DISCOUNT) && column.rank() > 1, Meaning.IGNORED);
        }
    }

    private void readSettingsInContext() {
        if (!has(Meaning.ITEM) && !has(Meaning.SUPPLIER)) {
            return;
        }
        if (!any(column -> column.is(Field.MINOR_COST))) {
            change(
                    column -> column.is(Field.MAJOR_COST) && column.rank() >= VAGUE_SETTING,
                    Meaning.of(Field.MINOR_COST));
        }
        if (!any(column -> column.is(Field.MAJOR_COST))) {
            change(column -> column.meaning().isOf(Table.SETTINGS) && column.rank() >= VAGUE_SETTING, Meaning.IGNORED);
        }
    }

    private void readQuantitiesInContext() {
        columns.replaceAll(column -> column.meaning().isNumeric()
                        && column.meaning().dimension().isCount()
                        && WideColumns.isPowerOfTen(column.unit().number())
                ? column.in(column.unit().counting(false))
                : column);
        if (!has(Meaning.PRICE)) {
            change(
                    column -> column.is(Meaning.FROM)
                            && (column.rank() >= VAGUE_QUANTITY
                                    || (describesItems() && !has(Meaning.SUPPLIER) && !hasPrices())),
                    Meaning.IGNORED);
            change(column -> column.is(Meaning.FROM) && hasPrices(), Meaning.MINIMUM);
        } else if (!has(Meaning.FROM) && pairs().size() == 1) {
            columns.replaceAll(column -> column.is(Meaning.MINIMUM) ? column.as(Meaning.FROM) : column);
        }
        if (describesItems()) {
            // Among an item's data a bare "Qty" might be its stock, so the user is told how it was taken.
            change(column -> column.is(Meaning.FROM) && column.rank() >= VAGUE_QUANTITY, Meaning.FROM);
        }
        if (!has(Meaning.ITEM)) {
            change(column -> column.is(Meaning.MINIMUM), Meaning.IGNORED);
        }
    }

    private void dropRivals() {
        Comparator<Column> preference = Comparator.comparingInt(Column::rank)
                .thenComparing(column ->
                        column.unit().period() != null && column.unit().period() != Unit.Period.YEAR);
        Map<Meaning, List<Column>> byMeaning = columns.stream()
                .filter(Column::isNamed)
                .sorted(preference)
                .collect(Collectors.groupingBy(Column::meaning, LinkedHashMap::new, Collectors.toList()));
        for (List<Column> rivals : byMeaning.values()) {
            if (rivals.size() > 1 && isTie(rivals.get(0), rivals.get(1), preference)) {
                ties.add(rivals.subList(0, 2));
            }
            rivals.stream().skip(1).forEach(rival -> columns.set(rival.index(), rival.as(Meaning.IGNORED)));
        }
    }

    // Two names for the item are usual. The same name twice is two tables side by side, whose rows must not be mixed.
    private static boolean isTie(Column first, Column second, Comparator<Column> preference) {
        return preference.compare(first, second) == 0
                && (!first.is(Meaning.ITEM)
                        || first.rank() == Column.CHOSEN
                        || first.header().equalsIgnoreCase(second.header()));
    }

    private boolean any(Predicate<Column> test) {
        return columns.stream().anyMatch(test);
    }

    private void change(Predicate<Column> test, Meaning meaning) {
        for (Column column : columns.stream().filter(test).toList()) {
            if (column.rank() != Column.CHOSEN) {
                Column changed = column.as(meaning);
                columns.set(column.index(), changed);
                if (changed.isUsed()) {
                    reread.add(changed);
                }
            }
        }
    }
}
