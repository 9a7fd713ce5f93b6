package org.lotwise.io.importing.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.FirstRows;
import org.lotwise.io.importing.header.Packing;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.table.RawRow;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;

/** Asks about an unused column of numbers beside a price: it may be another price, a pack size, a discount or a minimum. */
final class NumbersBesidePrices {
    private static final Set<Double> PACK_SIZES = Set.of(
            1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 15.0, 16.0, 18.0, 20.0, 24.0, 25.0, 30.0, 36.0, 40.0, 48.0,
            50.0, 60.0, 72.0, 96.0, 100.0, 120.0, 144.0, 200.0, 250.0, 500.0, 1000.0);

    private final TableFacts table;
    private final FirstRows rows;

    NumbersBesidePrices(TableFacts table) {
        this.table = table;
        rows = table.rows();
    }

    Optional<Question> question(Column column, Column price, boolean weighty) {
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

    /** "Total units" over 12 and 24 is the size of a case. */
    boolean countsUnits(Column column) {
        return column.mentions("contents-count")
                && !table.layout().has(Role.PACK_SIZE)
                && rows.isNumeric(column)
                && rows.all(column, cell -> PACK_SIZES.contains(FirstRows.number(cell)));
    }

    /** Two discounts may both be taken off, unless one only restates the other. */
    boolean isSecondDiscount(Column column, Column named, Column price) {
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
}
