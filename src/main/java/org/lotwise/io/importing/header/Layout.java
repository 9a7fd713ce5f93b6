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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    /** A quantity column and its price column. Without the first, the price holds from 0 or from what its header says. */
    public record Pair(@Nullable Column from, Column price) {}

    public Layout(Header header, String title, IntFunction<@Nullable Role> chosen) {
        for (Column column : header.columns()) {
            Role role = chosen.apply(column.index());
            columns.add(role == null ? column : column.chosenAs(role));
        }
        new WideColumns(columns).arrange();
        readNamesInContext(title);
        readSettingsInContext();
        readQuantitiesInContext();
        readStockInContext();
        itemColumns = columns.stream()
                .filter(column -> column.is(Role.ITEM))
                .sorted(Comparator.comparingInt(Column::rank))
                .toList();
        dropRivals();
    }

    public List<Column> columns() {
        return columns;
    }

    /** The columns that could name the item, the one in use first. */
    public List<Column> itemColumns() {
        return itemColumns;
    }

    /** Pairs of columns that have one role, with nothing to choose between them. */
    List<List<Column>> ties() {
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

    /** Whether it says something of items besides their names and prices. */
    public boolean describesItems() {
        return any(column -> column.role().isOf(Table.ITEMS) && !column.is(Role.ITEM));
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
        return columns.stream()
                .filter(column -> column.role().isPrice() && !unpaired.contains(column))
                .map(price -> new Pair(
                        price.is(Role.PRICE_AT)
                                ? null
                                : find(Role.FROM.inTier(price.role().tier())).orElse(null),
                        price))
                .toList();
    }

    /** The key of the text that says why nothing can be read from it, if so. */
    public Optional<String> lack() {
        if (!has(Role.ITEM) && (hasPrices() || describesItems())) {
            return Optional.of("sheet.noItemColumn");
        }
        boolean useful = any(column ->
                column.isUsed() && !column.is(Role.ITEM) && !column.is(Role.PRICE_PER) && !column.is(Field.FROM));
        return useful ? Optional.empty() : Optional.of("sheet.noColumns");
    }

    /** The quantity columns without a price, and the numbered price columns, after the first, without a quantity. */
    List<Column> unpaired() {
        return columns.stream()
                .filter(column -> column.is(Field.FROM)
                        ? !has(Role.PRICE.inTier(column.role().tier()))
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
        // Beside a net price, a discount in percent is only for information.
        if (any(column -> column.is(Field.PRICE) && column.rank() == 0)) {
            change(column -> column.is(Field.DISCOUNT) && column.rank() > 1, Role.IGNORED);
        }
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

    /** In a price list, "Stock" is the supplier's and not ours. */
    private void readStockInContext() {
        if (hasPrices() && !any(column -> column.is(Field.DEMAND))) {
            change(column -> column.is(Field.STOCK) || column.is(Field.SEASON), Role.IGNORED);
        }
    }

    private void dropRivals() {
        Comparator<Column> preference = Comparator.comparingInt(Column::rank)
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
