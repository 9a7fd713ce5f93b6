package org.lotwise.io.importing.check;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.FirstRows;
import org.lotwise.io.importing.header.ItemCodes;
import org.lotwise.io.importing.header.Packing;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.header.Unit;
import org.lotwise.io.importing.header.Vocabulary;
import org.lotwise.io.importing.header.Word;
import org.lotwise.io.importing.question.Question;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** Judges a column that was not understood, or that lost to another, by its header and its values. */
final class UnusedColumns {

    /** The vocabulary's rank, doubled, up to which a price says that it is the one we pay. */
    private static final int SURELY_PAID = 3;

    private final TableFacts table;
    private final FirstRows rows;
    private final TermsBesidePrices terms;
    private final RowsApart apart;
    private final TierHeaders tiers;
    private final NumbersBesidePrices numbers;
    private final ColumnsWithoutPrices withoutPrices;

    UnusedColumns(TableFacts table) {
        this.table = table;
        rows = table.rows();
        terms = new TermsBesidePrices(table);
        apart = new RowsApart(table);
        tiers = new TierHeaders(table);
        numbers = new NumbersBesidePrices(table);
        withoutPrices = new ColumnsWithoutPrices(table);
    }

    Optional<Question> question(Column column) {
        Column named = table.header().columns().get(column.index());
        Column price = table.price().orElse(null);
        if (table.firstWith(column).isEmpty()) {
            return Optional.empty();
        }
        if (isPossibleStock(column)) {
            return table.ask(column, "ask.stock", Role.STOCK, Role.IGNORED);
        }
        if (price != null && terms.isMixedTax(column)) {
            return table.ask(column, "ask.mixedTax", Role.IGNORED);
        }
        if (isUnrelated(column)) {
            return despiteHeader(column, price);
        }
        if (isOwnDescription(column, named)) {
            return table.ask(column, "ask.identity", Role.VARIANT, Role.IGNORED);
        }
        if (price != null && numbers.isSecondDiscount(column, named, price)) {
            return terms.percentages(column);
        }
        if (price != null && named.is(Role.YEAR) && terms.isYearOfPrices(column)) {
            return terms.question(column, named, price);
        }
        if (isExplained(column, named) && !(named.is(Role.PRICE) && tiers.isTier(column))) {
            // "Capacity" may be a cup's.
            return named.role().isOf(Table.SETTINGS) && !rows.isNumeric(column)
                    ? apart.question(column, false)
                    : Optional.empty();
        }
        if (tiers.isTier(column)) {
            return Optional.of(tiers.question(column));
        }
        boolean weighty = column.mentions("weighty") || (column.mentions("suspect") && !column.mentions("harmless"));
        if (!weighty
                && (column.mentions("harmless")
                        || column.mentions("notes")
                        || (column.mentions("wrapping")
                                && !rows.any(column, cell -> cell.text().matches(".*\\d.*"))))) {
            return despiteHeader(column, price);
        }
        // "Supplier" and "Type" do not say what a column holds, so there only telling values count.
        boolean vague = !weighty && column.mentions("vague");
        return apart.question(column, vague)
                .or(() -> period(column))
                .or(() -> price == null
                        ? withoutPrices.question(column, weighty)
                        : terms.question(column, named, price)
                                .or(() -> vague
                                                || !rows.isNumeric(column)
                                                || named.is(Role.PERIOD)
                                                || (rows.countsRows(column) && !weighty)
                                        ? Optional.empty()
                                        : numbers.question(
                                                column,
                                                price,
                                                weighty || named.is(Role.PRICE) || isInUnknownScript(column))));
    }

    /** No word of such a header can show that it is harmless. */
    private static boolean isInUnknownScript(Column column) {
        return column.header()
                .matches("[^\\p{IsLatin}\\p{IsHan}]*[\\p{L}&&[^\\p{IsLatin}\\p{IsHan}]]{2}[^\\p{IsLatin}]*");
    }

    /** A harmless column still counts if it tells rows apart, or has the units or the weights that prices are for. */
    private Optional<Question> despiteHeader(Column column, @Nullable Column price) {
        if (price == null
                && column.mentions("selling")
                && rows.isNumeric(column)
                && table.layout().has(Role.SUPPLIER)
                && table.header().columns().stream().anyMatch(other -> other.mentions("discount"))) {
            return table.ask(column, "ask.numbers", Role.PRICE, Role.IGNORED);
        }
        boolean units = column.mentions("unit-name")
                || (column.mentions("contents")
                        && !table.layout().has(Role.UNIT)
                        && rows.all(column, cell -> Packing.of(cell.text()).isMeasured()));
        return (price != null && units ? terms.units(column, price) : Optional.<Question>empty())
                .or(() ->
                        price != null && column.mentions("notes") ? terms.currenciesInNotes(column) : Optional.empty())
                .or(() -> apart.question(column, true));
    }

    /** A word such as "total" or "last" does not make a discount or a date of validity harmless, and a sale may be the supplier's. */
    private boolean isUnrelated(Column column) {
        boolean onSale = column.mentions("sale")
                && table.price()
                        .filter(price -> rows.rows().stream()
                                .anyMatch(row -> FirstRows.number(row.cell(column.index())) > 0
                                        && FirstRows.number(row.cell(column.index()))
                                                < FirstRows.number(row.cell(price.index()))))
                        .isPresent();
        return column.mentions("unrelated")
                && !onSale
                && !numbers.countsUnits(column)
                && !isOtherPrice(column)
                && !column.mentions("off")
                && !column.mentions("valid")
                && !(column.mentions("discount") && !column.mentions("payment"));
    }

    /** "Available" beside a demand. Passed over, it would have the orders start from empty shelves. */
    private boolean isPossibleStock(Column column) {
        return column.mentions("maybe-stock")
                && table.layout().hasDemand()
                && !table.layout().has(Role.STOCK)
                && rows.isNumeric(column)
                && !column.mentions("supplier-side");
    }

    /** "Updated price", or "Net value" beside a list price. */
    private boolean isOtherPrice(Column column) {
        return rows.isNumeric(column)
                && ((column.mentions("price") && column.mentions("newer") && !column.mentions("selling"))
                        || (column.mentions("no-discount")
                                && !column.mentions("contents")
                                && !column.mentions("selling")
                                && table.price()
                                        .filter(price -> price.mentions("list"))
                                        .isPresent()));
    }

    /** Whether the rows of what seems one offer are described differently, or fall into groups by an ID. */
    private boolean isOwnDescription(Column column, Column named) {
        Column name = table.layout().find(Role.ITEM).orElseThrow();
        boolean describes = column.mentions("description")
                || (Word.key(column.header()).equals("id")
                        && rows.filled(column).stream().distinct().count()
                                < rows.filled(column).size());
        return named.is(Role.ITEM)
                && describes
                && !ItemCodes.isCode(name)
                && !table.layout().has(Role.CODE)
                && !table.layout().has(Role.VARIANT)
                && table.layout().hasPrices()
                && rows.varies(column, table.offerKeys());
    }

    /** Whether its name is known, and it was left out for a reason. */
    private boolean isExplained(Column column, Column named) {
        if (named.is(Role.PRICE)) {
            Column used = table.price().orElse(null);
            return used == null
                    || used.isChosen()
                    || (used.is(Field.PRICE) && used.rank() <= SURELY_PAID && !column.mentions("newer"))
                    || used.mentions("before-tax")
                    || column.mentions("list")
                    || Vocabulary.says("amount", column.header())
                    || Vocabulary.says("rate", column.header());
        }
        boolean dated = named.is(Role.PERIOD) && table.layout().hasPrices();
        return named.isUsed()
                && !dated
                && !named.is(Role.MONTH_DEMAND)
                && !(named.is(Role.UNIT) && rows.isNumeric(column));
    }

    private Optional<Question> period(Column column) {
        boolean periods = table.layout()
                        .find(Role.DEMAND)
                        .filter(demand -> !demand.unit().isTimed())
                        .isPresent()
                && !table.layout().has(Role.PERIOD)
                && rows.all(column, cell -> {
                    Unit unit = Unit.of(Word.split(Texts.excerpt(cell.text())));
                    return unit.isTimed()
                            && unit.unknown().isEmpty()
                            && cell.text().length() > 1
                            && !cell.startsWithDigit();
                });
        return periods ? table.ask(column, "ask.period", Role.PERIOD, Role.IGNORED) : Optional.empty();
    }
}
