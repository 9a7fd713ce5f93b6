package org.lotwise.io.importing.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.text.Texts;

/** Asks about an unused column of numbers beside a price: it may be another price, a pack size, a discount or a minimum. */
final class NumbersBesidePrices {
    private static final Set<Double> PACK_SIZES = Set.of(
            1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 15.0, 16.0, 18.0, 20.0, 24.0, 25.0, 30.0, 36.0, 40.0, 48.0,
            50.0, 60.0, 72.0, 96.0, 100.0, 120.0, 144.0, 200.0, 250.0, 500.0, 1000.0);

    /** Rival quotes are closer than this. */
    private static final double LEAST_MARKUP = 1.4;

    private final TableFacts table;
    private final Sample rows;

    NumbersBesidePrices(TableFacts table) {
        this.table = table;
        rows = table.rows();
    }

    Optional<Question> question(Column column, Column price, boolean weighty) {
        if (followsFrom(column, price) || isSellingPrice(column, price)) {
            return Optional.empty();
        }
        List<Double> values = rows.filled(column).stream()
                .map(Sample::number)
                .filter(value -> value != 0)
                .toList();
        boolean money = rows.any(column, Sample::isMoney);
        long near = rows.rows().stream()
                .mapToDouble(row -> Sample.number(row, column) / Sample.number(row, price))
                .filter(ratio -> ratio >= 0.4 && ratio <= 2)
                .count();
        boolean packs = PACK_SIZES.containsAll(values) && values.stream().anyMatch(value -> value >= 4);
        // Whole numbers in the buyer's own list are some count of the goods, unless they look like terms.
        boolean counts = table.layout().has(Role.STOCK)
                && values.stream().allMatch(value -> value % 1 == 0)
                && rows.any(price, Sample::hasCents)
                && !rows.any(column, Sample::hasCents)
                && column.wording().hasOnly(Sense.UNKNOWN, Sense.QUANTITY, Sense.PIECES, Sense.PERIOD);
        if (counts && !packs && !column.wording().unit().isTimed()) {
            return Optional.empty();
        }
        boolean priceLike = money
                || column.has(Sense.PRICE)
                || column.has(Sense.COST)
                || column.has(Sense.NET)
                || (!values.isEmpty() && 5 * near >= 4L * values.size())
                || isCheaperPrice(column, price);
        boolean discounts = !values.isEmpty() && values.stream().allMatch(NumbersBesidePrices::isUsualDiscount);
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
                && !column.has(Sense.DISCOUNT, Sense.SURCHARGE)
                && (packs || !column.has(Sense.PRICE))) {
            Stream.of(Role.PACK_SIZE, Role.PRICE_PER, Role.MINIMUM)
                    .forEach(role -> answers.add(table.as(column, role)));
        }
        if (!money
                && !column.has(Sense.PRICE)
                && !column.has(Sense.SURCHARGE)
                && values.stream().allMatch(value -> value < 100)) {
            answers.add(
                    table.as(column, table.layout().has(Role.PERCENT_OFF) ? Role.EXTRA_DISCOUNT : Role.PERCENT_OFF));
        }
        if (!money
                && column.wording().unit().isTimed()
                && !column.has(Sense.RECURRING)
                && !table.layout().has(Role.LEAD_TIME)) {
            answers.add(0, table.as(column, Role.LEAD_TIME));
        }
        if (!money
                && !table.layout().has(Role.FROM)
                && rows.varies(column, table.offerKeys())
                && values.stream().allMatch(value -> value % 1 == 0)) {
            answers.add(0, table.as(column, Role.FROM));
        }
        if (column.has(Sense.DEMAND, Sense.USE, Sense.SOLD, Sense.RECURRING)) {
            answers.add(table.as(column, table.layout().hasDemand() ? Role.SITE_DEMAND : Role.DEMAND));
        }
        if (!money
                && !table.layout().has(Role.STOCK)
                && values.stream().allMatch(value -> value % 1 == 0)
                && column.wording()
                        .hasOnly(Sense.UNKNOWN, Sense.QUANTITY, Sense.PIECES, Sense.AVAILABLE, Sense.OUTSTANDING)) {
            answers.add(table.as(column, Role.STOCK));
        }
        answers.add(table.context()
                .meaning(
                        table.header(),
                        column,
                        Role.IGNORED,
                        Texts.get("ask.payThat", price.label(), table.example(price))));
        return Optional.of(table.question(column, priceLike ? "ask.secondPrice" : "ask.numbers", answers));
    }

    /** Whether it matters though its header seems not to: a "Sale price" below ours, "Net value" beside a list price, a unit price with tax, which some buyers bear, or "Total units" of 12 and 24. */
    boolean mattersAnyway(Column column, Column price) {
        return rows.isNumeric(column)
                && ((column.header().matches("(?i).*\\bsale\\b.*")
                                && rows.ratios(column, price).getMin() < 1)
                        || (column.has(Sense.NET) && !column.has(Sense.WEIGHT, Sense.SELLING) && price.has(Sense.LIST))
                        || (column.has(Sense.TAXED) && column.has(Sense.UNIT) && !price.has(Sense.UNTAXED))
                        || (column.has(Sense.TOTAL)
                                && column.has(Sense.PIECES)
                                && !table.layout().has(Role.PACK_SIZE)
                                && rows.all(column, cell -> PACK_SIZES.contains(Sample.number(cell)))));
    }

    /** The dearer of two prices, beside one that says it is a cost. */
    boolean isSellingPrice(Column column, Column price) {
        DoubleSummaryStatistics markups = rows.ratios(column, price);
        return price.has(Sense.COST, Sense.BUYING, Sense.TRADE)
                && (column.has(Sense.PRICE, Sense.SOLD, Sense.CUSTOMER, Sense.LIST)
                        || (table.layout().has(Role.STOCK)
                                && markups.getMin() >= LEAST_MARKUP
                                && rows.any(column, Sample::hasCents)))
                && !column.has(Sense.NEW, Sense.PACK)
                && markups.getCount() > 0
                && markups.getAverage() > 1;
    }

    /** Two discounts may both be taken off, unless one only restates the other. */
    boolean isSecondDiscount(Column column, Column price) {
        Column first = table.layout().find(Role.PERCENT_OFF).orElse(null);
        return first != null
                && !first.isChosen()
                && !rows.follows(
                        column,
                        first,
                        row -> DoubleStream.of(
                                1, 100, 0.01, Sample.number(row, price), Sample.number(row, price) / 100))
                && !column.has(Sense.AMOUNT, Sense.VALUE)
                && !first.has(Sense.AMOUNT, Sense.VALUE);
    }

    /** 7.5 or 35, or a share of the price such as 0.65. */
    private static boolean isUsualDiscount(double value) {
        return (value >= 5 && value <= 70 && value % 2.5 == 0) || (value >= 0.5 && value < 1);
    }

    /** Amounts with decimals that keep to a like share of the price, as a purchase price does of a selling price. */
    private boolean isCheaperPrice(Column column, Column price) {
        DoubleSummaryStatistics shares = rows.ratios(column, price);
        return shares.getCount() > 0
                && shares.getMin() >= 0.2
                && shares.getMax() < Math.min(1, 2 * shares.getMin())
                && rows.any(column, cell -> Sample.number(cell) % 1 > 0);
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
        return rows.follows(column, price, row -> DoubleStream.of(1))
                || factors.stream()
                        .anyMatch(factor -> rows.follows(column, price, row -> {
                            double value = Sample.number(row, factor);
                            double off = Double.isNaN(value) ? 0 : value;
                            return factor.role().isPercentOff()
                                    ? DoubleStream.of(1 - off, 1 - off / 100)
                                    : DoubleStream.of(
                                            value, price.unit().measure().isContainer() ? 1 / value : value);
                        }));
    }
}
