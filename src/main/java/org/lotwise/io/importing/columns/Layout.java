package org.lotwise.io.importing.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;

/** What each column of a table is used for, given the others and the user's choices. */
public final class Layout {
    private final SheetKind kind;
    private final @Nullable SheetKind rival;
    private final List<Column> columns = new ArrayList<>();
    private final List<Column> itemColumns;
    private final List<List<Column>> ties;
    private final List<Part> parts = new ArrayList<>();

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

    /** Takes the steps in turn: Lotwise's own headers, periods and places across, the kind of sheet, suppliers side by side, tiers, and the choice among the claims. */
    public static Layout of(Header header, Evidence evidence, IntFunction<@Nullable Role> chosen) {
        List<Column> columns = new ArrayList<>(header.columns());
        columns.replaceAll(column -> Optional.ofNullable(chosen.apply(column.index()))
                .map(column::chosenAs)
                .orElse(column));
        OwnHeaders.read(columns);
        new PeriodColumns(columns, evidence.rows()).mark();
        PlaceColumns.mark(columns, evidence);
        ColumnsInContext.read(columns, evidence);
        KindFinder finder = new KindFinder(List.copyOf(columns), evidence);
        KindFinder.Verdict verdict = finder.find();
        if (verdict.kind() == SheetKind.HISTORY) {
            finder.periodsBesideItems()
                    .ifPresent(period -> ColumnsInContext.readItemsAcross(columns, period, evidence.rows()));
        }
        Claims claims = new Claims(evidence, verdict.kind());
        columns.replaceAll(column -> claims.of(column).stream().findFirst().orElse(column.as(Role.IGNORED)));
        boolean listsPrices = verdict.kind() == SheetKind.PRICES || verdict.kind() == SheetKind.STOCK;
        List<SupplierGroups.Group> groups =
                listsPrices ? SupplierGroups.of(columns, header.labels(), evidence) : List.of();
        if (groups.isEmpty()) {
            Layout layout = new Layout(columns, evidence, verdict, finder.isCount());
            layout.parts.add(new Part("", layout, List.of()));
            return layout;
        }
        groups.forEach(group -> group.columns()
                .forEach(column -> columns.set(
                        column.index(), Column.of(column.index(), "").chosenAs(Role.IGNORED))));
        List<Part> parts = new ArrayList<>();
        for (SupplierGroups.Group group : groups) {
            List<Column> its = new ArrayList<>(columns);
            group.columns().forEach(column -> its.set(column.index(), column));
            parts.add(new Part(group.supplier(), new Layout(its, evidence, verdict, false), group.columns()));
        }
        return new Layout(parts);
    }

    /** All the parts in one, for showing. */
    private Layout(List<Part> sideBySide) {
        Layout first = sideBySide.get(0).layout();
        kind = first.kind;
        rival = first.rival;
        ties = List.of();
        itemColumns = first.itemColumns;
        columns.addAll(first.columns);
        parts.addAll(sideBySide);
        parts.forEach(part -> part.own()
                .forEach(column ->
                        columns.set(column.index(), part.layout().columns.get(column.index()))));
    }

    private Layout(List<Column> claimed, Evidence evidence, KindFinder.Verdict verdict, boolean isCount) {
        kind = verdict.kind();
        rival = verdict.rival();
        columns.addAll(claimed);
        if (kind == SheetKind.PRICES || kind == SheetKind.STOCK) {
            new TierColumns(columns, evidence).arrange();
        }
        ColumnChoice choice = new ColumnChoice(List.copyOf(columns), evidence, kind, isCount);
        columns.replaceAll(column -> column.as(Role.IGNORED));
        choice.taken().forEach(column -> columns.set(column.index(), column));
        itemColumns = choice.itemColumns();
        ties = choice.ties();
        ColumnsInContext.settle(columns);
    }

    public SheetKind kind() {
        return kind;
    }

    /** The kind that it could as well be. */
    public Optional<SheetKind> rival() {
        return Optional.ofNullable(rival);
    }

    /** Whether each row is a line of its own, and not one of the rows that describe an item or an offer. */
    public boolean isLog() {
        return kind == SheetKind.ORDERS || (kind == SheetKind.HISTORY && has(Role.PERIOD) && !has(Role.MONTH_DEMAND));
    }

    /** The columns in use that have one of some roles. */
    public List<Column> columns(Role... roles) {
        return columns.stream()
                .filter(column -> List.of(roles).contains(column.role()))
                .toList();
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
        if (kind == SheetKind.ORDERS && !has(Role.ON_ORDER)) {
            return Optional.of("sheet.noOrderColumn");
        }
        if (kind == SheetKind.HISTORY && !(hasDemand() && (has(Role.PERIOD) || has(Role.MONTH_DEMAND)))) {
            return Optional.of("sheet.noHistoryColumns");
        }
        if (!has(Role.ITEM) && !has(Role.ITEM_USE) && (hasPrices() || describesItems())) {
            return Optional.of("sheet.noItemColumn");
        }
        boolean useful = any(column -> column.isUsed()
                && !column.is(Role.ITEM)
                && !column.is(Role.PRICE_PER)
                && !column.role().isQualifier()
                && !column.is(Field.FROM));
        return useful ? Optional.empty() : Optional.of("sheet.noColumns");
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

    private boolean any(Predicate<Column> test) {
        return columns.stream().anyMatch(test);
    }
}
