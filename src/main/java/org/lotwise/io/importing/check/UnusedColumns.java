package org.lotwise.io.importing.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.header.CalendarSpan;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.FirstRows;
import org.lotwise.io.importing.header.ItemCodes;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.header.Packing;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.header.Unit;
import org.lotwise.io.importing.header.Vocabulary;
import org.lotwise.io.importing.header.Word;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.text.WrittenNumber;

/** Judges a column that was not understood, or that lost to another, by its header and its values. */
final class UnusedColumns {
    private static final Set<Double> PACK_SIZES = Set.of(
            1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 15.0, 16.0, 18.0, 20.0, 24.0, 25.0, 30.0, 36.0, 40.0, 48.0,
            50.0, 60.0, 72.0, 96.0, 100.0, 120.0, 144.0, 200.0, 250.0, 500.0, 1000.0);

    /** The vocabulary's rank, doubled, up to which a price says that it is the one we pay. */
    private static final int SURELY_PAID = 3;

    private final TableFacts table;
    private final FirstRows rows;
    private final TermsBesidePrices terms;
    private final RowsApart apart;

    UnusedColumns(TableFacts table) {
        this.table = table;
        rows = table.rows();
        terms = new TermsBesidePrices(table);
        apart = new RowsApart(table);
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
        if (price != null && isSecondDiscount(column, named, price)) {
            return terms.percentages(column);
        }
        if (price != null && named.is(Role.YEAR) && terms.isYearOfPrices(column)) {
            return terms.question(column, named, price);
        }
        if (isExplained(column, named) && !(named.is(Role.PRICE) && isTier(column))) {
            // "Capacity" may be a cup's.
            return named.role().isOf(Table.SETTINGS) && !rows.isNumeric(column)
                    ? apart.question(column, false)
                    : Optional.empty();
        }
        if (isTier(column)) {
            return Optional.of(tier(column));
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
                        ? withoutPrices(column, weighty)
                        : terms.question(column, named, price)
                                .or(() -> vague
                                                || !rows.isNumeric(column)
                                                || named.is(Role.PERIOD)
                                                || (rows.countsRows(column) && !weighty)
                                        ? Optional.empty()
                                        : amounts(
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

    /** Two discounts may both be taken off, unless one only restates the other. */
    private boolean isSecondDiscount(Column column, Column named, Column price) {
        Column first = table.layout().find(Role.PERCENT_OFF).orElse(null);
        return named.is(Role.PERCENT_OFF)
                && first != null
                && !first.isChosen()
                && !holds(
                        column,
                        first,
                        row -> DoubleStream.of(
                                1,
                                100,
                                0.01,
                                FirstRows.number(row.cell(price.index())),
                                FirstRows.number(row.cell(price.index())) / 100))
                && !column.mentions("money-off")
                && !first.mentions("money-off");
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
                && !countsUnits(column)
                && !isOtherPrice(column)
                && !column.mentions("off")
                && !column.mentions("valid")
                && !(column.mentions("discount") && !column.mentions("payment"));
    }

    /** "Total units" over 12 and 24 is the size of a case. */
    private boolean countsUnits(Column column) {
        return column.mentions("contents-count")
                && !table.layout().has(Role.PACK_SIZE)
                && rows.isNumeric(column)
                && rows.all(column, cell -> PACK_SIZES.contains(FirstRows.number(cell)));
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

    /** A header that a spreadsheet made a date of, over amounts, in a table that has no other price or has tiers. */
    private boolean isTier(Column column) {
        Layout layout = table.layout();
        boolean amongTiers = layout.has(Role.PRICE_AT)
                && Character.isDigit(
                        column.header().isEmpty() ? ' ' : column.header().charAt(0));
        // "Vanaf 100" is a tier in any language, where the table has other such headers or no price.
        long numbered = layout.columns().stream()
                .filter(other -> !other.isUsed() && hasQuantity(other))
                .count();
        if (hasQuantity(column)
                && rows.isNumeric(column)
                && !layout.has(Role.MONTH_DEMAND)
                && (layout.has(Role.PRICE_AT)
                        || (numbered > 1
                                && (layout.hasPrices() || layout.has(Role.SUPPLIER) || !layout.describesItems())))) {
            return true;
        }
        return (amongTiers || CalendarSpan.ofHeader(column.header()).isPresent())
                && rows.isNumeric(column)
                && !layout.has(Role.MONTH_DEMAND)
                && (layout.has(Role.PRICE_AT)
                        || (!layout.hasPrices() && (layout.has(Role.SUPPLIER) || !layout.describesItems())));
    }

    private static boolean hasQuantity(Column column) {
        return column.header().matches("\\D*(?!(?:19|20)\\d\\d)(?:\\d\\d|\\d{2,6}[049])\\D*")
                && !column.mentions("harmless")
                && !column.mentions("unrelated")
                && !column.mentions("discount")
                && !column.mentions("demand");
    }

    private Question tier(Column column) {
        String topic = Topic.TIER.about(RawRow.letter(column.index()));
        List<Question.Answer> answers = new ArrayList<>();
        CalendarSpan.ofHeader(column.header()).ifPresent(span -> {
            // 1-9 becomes a day and a month, in either order, and 10-49 a month and a year.
            int day = WrittenDate.readings(column.header()).stream()
                    .mapToInt(LocalDate::getDayOfMonth)
                    .findFirst()
                    .orElseGet(() -> column.header().matches("\\d{1,2}\\D.*")
                            ? Integer.parseInt(column.header().replaceFirst("\\D.*", ""))
                            : span.month());
            IntStream.of(Math.min(day, span.month()), span.month())
                    .distinct()
                    .forEach(from -> answers.add(
                            Question.Answer.on(topic, String.valueOf(from), Texts.get("ask.tier.from", from))));
            answers.add(table.as(column, Role.MONTH_DEMAND));
        });
        answers.add(table.as(column, Role.IGNORED));
        return new Question(
                table.context().place(table.header().row(), column),
                Texts.get("ask.tier", table.example(column)),
                answers,
                topic);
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

    private Optional<Question> amounts(Column column, Column price, boolean weighty) {
        if (followsFrom(column, price)) {
            return Optional.empty();
        }
        List<Double> values = rows.filled(column).stream()
                .map(FirstRows::number)
                .filter(value -> value != 0)
                .toList();
        boolean money = rows.any(
                column,
                cell -> !cell.currency().isEmpty()
                        || WrittenNumber.of(cell.text())
                                .filter(number -> !number.currency().isEmpty())
                                .isPresent());
        long near = rows.rows().stream()
                .mapToDouble(
                        row -> FirstRows.number(row.cell(column.index())) / FirstRows.number(row.cell(price.index())))
                .filter(ratio -> ratio >= 0.4 && ratio <= 2)
                .count();
        boolean packs = PACK_SIZES.containsAll(values) && values.stream().anyMatch(value -> value >= 4);
        boolean priceLike = money
                || column.mentions("price")
                || column.mentions("cost")
                || column.mentions("no-discount")
                || (!values.isEmpty() && 5 * near >= 4L * values.size())
                || isCheaperPrice(column, price);
        boolean discounts = !values.isEmpty() && values.stream().allMatch(UnusedColumns::isUsualDiscount);
        boolean minimums = !values.isEmpty()
                && values.stream().allMatch(value -> value >= 50 && value <= 100_000 && value % 50 == 0);
        if (!priceLike && !packs && !weighty && !discounts && !minimums) {
            return Optional.empty();
        }
        List<Question.Answer> answers = new ArrayList<>();
        if (priceLike) {
            answers.add(table.context()
                    .meaning(
                            table.header(),
                            column,
                            Role.PRICE,
                            Texts.get("ask.payThis", column.label(), table.example(column))));
        }
        if ((packs || minimums || (weighty && values.stream().allMatch(value -> value % 1 == 0)))
                && !money
                && Stream.of("discount", "off", "surcharge").noneMatch(column::mentions)
                && (packs || !column.mentions("price"))) {
            Stream.of(Role.PACK_SIZE, Role.PRICE_PER, Role.MINIMUM)
                    .forEach(role -> answers.add(table.as(column, role)));
        }
        if (!money
                && !column.mentions("price")
                && !column.mentions("surcharge")
                && values.stream().allMatch(value -> value < 100)) {
            answers.add(
                    table.as(column, table.layout().has(Role.PERCENT_OFF) ? Role.EXTRA_DISCOUNT : Role.PERCENT_OFF));
        }
        if (column.mentions("demand") || (!priceLike && column.mentions("selling"))) {
            answers.add(table.as(column, table.layout().hasDemand() ? Role.SITE_DEMAND : Role.DEMAND));
        }
        answers.add(table.context()
                .meaning(
                        table.header(),
                        column,
                        Role.IGNORED,
                        Texts.get("ask.payThat", price.label(), table.example(price))));
        return Optional.of(table.question(column, priceLike ? "ask.secondPrice" : "ask.numbers", answers));
    }

    /** 7.5 or 35, or a share of the price such as 0.65. */
    private static boolean isUsualDiscount(double value) {
        return (value >= 5 && value <= 70 && value % 2.5 == 0) || (value >= 0.5 && value < 1);
    }

    /** Amounts with decimals that keep to a like share of the price, as a purchase price does of a selling price. */
    private boolean isCheaperPrice(Column column, Column price) {
        DoubleSummaryStatistics shares = rows.rows().stream()
                .mapToDouble(
                        row -> FirstRows.number(row.cell(column.index())) / FirstRows.number(row.cell(price.index())))
                .filter(share -> share > 0)
                .summaryStatistics();
        return shares.getCount() > 0
                && shares.getMin() >= 0.2
                && shares.getMax() < Math.min(1, 2 * shares.getMin())
                && rows.any(column, cell -> FirstRows.number(cell) % 1 > 0);
    }

    /** Whether it is the price again, or the price times another column: a line's total, a pack's price, a net price. */
    private boolean followsFrom(Column column, Column price) {
        List<Column> factors = table.layout().columns().stream()
                .filter(other -> other.index() != column.index()
                        && other.index() != price.index()
                        && (other.role().isPercentOff()
                                || (other.role().isNumeric()
                                        && other.role().dimension().isCount())
                                || table.header().columns().get(other.index()).is(Role.STOCK)))
                .toList();
        return holds(column, price, row -> DoubleStream.of(1))
                || factors.stream()
                        .anyMatch(factor -> holds(column, price, row -> {
                            double value = FirstRows.number(row.cell(factor.index()));
                            double off = Double.isNaN(value) ? 0 : value;
                            return factor.role().isPercentOff()
                                    ? DoubleStream.of(1 - off, 1 - off / 100)
                                    : DoubleStream.of(
                                            value,
                                            Packing.isContainer(price.unit().measure()) ? 1 / value : value);
                        }));
    }

    private boolean holds(Column column, Column price, Function<RawRow, DoubleStream> factors) {
        return rows.rows().stream().allMatch(row -> {
            double value = FirstRows.number(row.cell(column.index()));
            double amount = FirstRows.number(row.cell(price.index()));
            return !(value > 0)
                    || (Double.isNaN(amount)
                            ? row.filledCount() < 4
                            : factors.apply(row).anyMatch(factor -> FirstRows.agree(amount * factor, value)));
        });
    }

    /** Amounts may be the prices or the demand that the table seems to lack, or more of its demand. */
    private Optional<Question> withoutPrices(Column column, boolean weighty) {
        Layout layout = table.layout();
        if (!rows.isNumeric(column)) {
            return layout.has(Role.DEMAND)
                            && !layout.has(Role.UNIT)
                            && rows.all(column, cell -> Packing.of(cell.text()).isKnown())
                            && rows.any(column, cell -> {
                                Packing unit = Packing.of(cell.text());
                                return unit.count() > 1 && unit.measure().equals(Packing.EACH);
                            })
                    ? table.ask(column, "ask.units", Role.UNIT, Role.IGNORED)
                    : rows.any(column, TermsBesidePrices::hasBreaks)
                            ? table.ask(column, "ask.breaksInCell", Role.IGNORED)
                            : Optional.empty();
        }
        if (rows.countsRows(column) || (!weighty && column.mentions("vague"))) {
            return Optional.empty();
        }
        if (column.mentions("demand")) {
            return layout.has(Role.MONTH_DEMAND)
                            || (layout.hasDemand() && rows.all(column, cell -> FirstRows.number(cell) % 1 > 0))
                    ? Optional.empty()
                    : layout.has(Role.SITE_DEMAND) || layout.has(Role.DEMAND)
                            ? table.ask(column, "ask.numbers", Role.SITE_DEMAND, Role.IGNORED)
                            : table.ask(column, "ask.numbers", Role.DEMAND, Role.SITE_DEMAND, Role.IGNORED);
        }
        boolean money = column.mentions("price") || column.mentions("cost");
        if (layout.has(Role.SUPPLIER) && (money || !layout.has(Role.of(Field.MINOR_COST)))) {
            return money || !weighty
                    ? table.ask(column, "ask.numbers", Role.PRICE, Role.PACK_PRICE, Role.IGNORED)
                    : Optional.empty();
        }
        return layout.describesItems()
                        && !layout.hasDemand()
                        && !layout.has(Role.STOCK)
                        && !weighty
                        && rows.any(
                                column,
                                cell -> FirstRows.number(cell) >= 50
                                        || cell.text().matches(".*[.,]\\d\\d"))
                ? table.ask(column, "ask.numbers", Role.DEMAND, Role.PRICE, Role.IGNORED)
                : Optional.empty();
    }
}
