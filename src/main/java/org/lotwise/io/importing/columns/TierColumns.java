package org.lotwise.io.importing.columns;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.Quantities;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Wording;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Dimension;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.text.WrittenNumber;

/** Sorts out the quantity and price columns of a wide price list: Qty1, Price1, Qty2, Price2, or 1, 100, 250. */
final class TierColumns {
    private static final int MOST_TIERS = 999;

    private final List<Column> columns;
    private final Evidence evidence;

    /** Works on the list in place. */
    TierColumns(List<Column> columns, Evidence evidence) {
        this.columns = columns;
        this.evidence = evidence;
    }

    /** A column whose header is a range of quantities, as the price or the discount for it: "100+", "Rabatt ab 10". */
    static Optional<Column> priceAt(Column column) {
        if (column.header().chars().noneMatch(c -> Character.isDigit(c) || "百千万".indexOf(c) >= 0)) {
            return Optional.empty();
        }
        return Quantities.startOf(column.header()).flatMap(start -> {
            Column rest = Column.of(0, start.rest());
            Wording words = rest.wording();
            boolean priced = rest.is(Role.PRICE)
                    || words.hasOnly(
                            Sense.QUANTITY,
                            Sense.PIECES,
                            Sense.EACH,
                            Sense.UNIT,
                            Sense.PACK,
                            Sense.MONEY,
                            Sense.PER,
                            Sense.BUYING,
                            Sense.BREAK,
                            Sense.ORDER,
                            Sense.ITEM,
                            Sense.UNKNOWN);
            Role role = rest.is(Role.PERCENT_OFF) ? Role.PERCENT_OFF : Role.PRICE_AT;
            Column.Basis basis = words.senses().contains(Sense.UNKNOWN) ? Column.Basis.GUESS : Column.Basis.WORDS;
            // No list has a break at a thousandth, so in a header either mark groups thousands.
            return WrittenNumber.of(start.number())
                    .map(number -> start.first(number.value(false).max(number.value(true)))
                            .doubleValue())
                    .filter(quantity -> (quantity <= 2001 || quantity >= 2100)
                            && (role.isPercentOff() || (priced && words.unit().suits(Dimension.MONEY_A_UNIT))))
                    .map(quantity -> column.as(role, basis, 0)
                            .in(words.unit().meantFor(Dimension.MONEY_A_UNIT))
                            .priceAt(quantity)
                            .as(role));
        });
    }

    void arrange() {
        readAnswersAndDiscounts();
        readPricesByQuantity();
        pairBreakWords();
        numberRepeatedPairs();
        quantitiesAsHeaders();
        chainUpperEnds();
        columns.replaceAll(column -> column.is(Role.MINIMUM) && isTier(column) ? column.as(Role.FROM) : column);
        columns.replaceAll(column -> column.is(Role.FROM) && isTier(column) ? inTier(column) : column);
        List<Column> prices = matching(column -> column.role().isPrice()
                && (column.basis() != Column.Basis.VAGUE || column.unit().number() > 0));
        List<Column> numbered = matching(column -> column.is(Role.PRICE)
                && column.unit().number() > 0
                && !column.unit().measure().isContainer());
        boolean counted = numbered.stream()
                .allMatch(column -> isTier(column) && column.unit().number() <= prices.size());
        for (Column price : numbered) {
            boolean paired =
                    isTier(price) && has(Role.FROM.inTier((int) price.unit().number()));
            if (prices.size() == 1 && !paired) {
                put(price.in(isPowerOfTen(price.unit().number()) ? price.unit().counting(true) : price.unit()));
            } else if (!paired && !counted && !price.unit().unknown().isEmpty() && !price.isChosen()) {
                // An unknown word beside the number may as well mean "up to" as "from".
                put(price.as(Role.IGNORED));
            } else {
                put(
                        paired || counted
                                ? inTier(price)
                                : price.priceAt(price.unit().number()));
            }
        }
        shareThePack();
        numberDiscounts();
        if (has(Role.FROM) && !has(Role.PRICE) && !has(Role.FROM.inTier(1))) {
            columns.replaceAll(column ->
                    column.is(Role.PRICE.inTier(1)) ? column.as(Role.PRICE).placed() : column);
        }
    }

    static boolean isPowerOfTen(double value) {
        return value >= 10 && Math.log10(value) % 1 == 0;
    }

    private void readAnswersAndDiscounts() {
        Sample rows = evidence.rows();
        for (Column column : matching(its -> !its.isChosen())) {
            String from = evidence.questions().answer(Topic.TIER, RawRow.letter(column.index()));
            if (!from.isEmpty() && rows.isNumeric(column) && !column.isUsed()) {
                put(column.chosenAs(Role.PRICE).priceAt(Row.parse(from)));
            } else if (column.is(Role.PRICE_AT)
                    && has(Role.PRICE)
                    && rows.any(column, Sample::isPercentage)
                    && rows.all(column, cell -> Sample.isPercentage(cell) || Sample.number(cell) == 0)) {
                put(column.as(Role.PERCENT_OFF));
            }
        }
    }

    /** A price "per 10" that is a little below the price of one is a unit's price from 10 on. */
    private void readPricesByQuantity() {
        List<Column> plain =
                matching(column -> column.is(Role.PRICE) && column.unit().per() == 1);
        for (Column column : matching(
                its -> plain.size() == 1 && its.is(Role.PRICE) && its.unit().per() >= 5 && !its.isChosen())) {
            DoubleSummaryStatistics shares = evidence.rows().ratios(column, plain.get(0));
            if (shares.getCount() > 0 && shares.getMin() > 0.5 && shares.getMax() <= 1) {
                put(column.in(plain.get(0).unit()).priceAt(column.unit().per()));
            }
        }
    }

    /** Tiers a little below the price of a case are prices of a case too. */
    private void shareThePack() {
        for (Column base :
                matching(its -> its.is(Role.PRICE) && its.unit().measure().isContainer())) {
            for (Column tier : matching(its -> its.role().isPrice()
                    && !its.is(Role.PRICE)
                    && its.unit().measure().isNone()
                    && !its.has(Sense.EACH, Sense.UNIT))) {
                DoubleSummaryStatistics shares = evidence.rows().ratios(tier, base);
                if (shares.getCount() > 0 && shares.getMin() > 0.5 && shares.getMax() <= 1) {
                    put(tier.in(base.unit()));
                }
            }
        }
    }

    /** "Break price" goes with "Qty break", beside the price for fewer. "Price break 1" is a price too, if another column has its quantity. */
    private void pairBreakWords() {
        for (Column column : matching(its ->
                its.is(Role.FROM) && its.has(Sense.PRICE_BREAK) && !its.has(Sense.QUANTITY) && !its.isChosen())) {
            List<Column> alike = matching(other -> other.index() != column.index()
                    && other.unit().number() == column.unit().number());
            if (alike.stream().anyMatch(other -> other.is(Role.FROM))
                    && alike.stream().noneMatch(other -> other.is(Role.PRICE))) {
                put(column.as(Role.PRICE));
            }
        }
        List<Column> prices =
                matching(column -> column.is(Role.PRICE) && column.unit().number() == 0);
        List<Column> quantities = matching(column ->
                column.is(Role.FROM) && column.unit().number() == 0 && column.has(Sense.BREAK, Sense.PRICE_BREAK));
        List<Column> breaks =
                prices.stream().filter(column -> column.has(Sense.BREAK)).toList();
        if (breaks.size() == 1 && prices.size() > 1 && quantities.size() == 1) {
            put(quantities.get(0).as(Role.FROM.inTier(2)));
            put(breaks.get(0).as(Role.PRICE.inTier(2)));
        }
    }

    /** Qty, Price, Qty, Price. */
    private void numberRepeatedPairs() {
        List<Column> quantities =
                matching(column -> column.is(Role.FROM) && column.unit().number() == 0);
        List<Column> prices =
                matching(column -> column.is(Role.PRICE) && column.unit().number() == 0);
        boolean repeated = quantities.size() > 1
                && quantities.size() == prices.size()
                && Stream.of(quantities, prices)
                        .allMatch(its -> its.stream()
                                        .map(column -> column.wording().senses())
                                        .distinct()
                                        .count()
                                == 1);
        for (int pair = 0; repeated && pair < prices.size(); pair++) {
            put(quantities.get(pair).as(Role.FROM.inTier(pair + 1)));
            put(prices.get(pair).as(Role.PRICE.inTier(pair + 1)));
        }
    }

    /** Bare numbers that rise or fall by more than 1, as years and months do not, in a table that has no other prices. */
    private void quantitiesAsHeaders() {
        List<Column> bare = matching(column -> !column.isUsed()
                && !column.isChosen()
                && !isDayNumber(column.header())
                && Quantities.inFull(column.header()).matches("\\d{1,3}([.,' ]?\\d{3}){0,2}"));
        double[] values = bare.stream()
                .mapToDouble(
                        column -> Row.parse(Quantities.inFull(column.header()).replaceAll("\\D", "")))
                .toArray();
        boolean ordered = IntStream.range(1, values.length)
                                .map(i -> Double.compare(values[i], values[i - 1]))
                                .distinct()
                                .count()
                        <= 1
                && DoubleStream.of(values).distinct().count() == values.length;
        double least = DoubleStream.of(values).min().orElse(0);
        boolean spread =
                values.length > 1 && DoubleStream.of(values).max().orElse(0) > Math.max(values.length, 2 * least - 1);
        boolean otherPrices = columns.stream().anyMatch(column -> column.is(Field.PRICE));
        for (int i = 0; ordered && (spread || has(Role.PRICE_AT)) && !otherPrices && i < values.length; i++) {
            put(bare.get(i).priceAt(values[i]));
        }
    }

    /** "Up to 499" begins where "up to 99" ends. */
    private void chainUpperEnds() {
        List<BigDecimal> ends = matching(column -> !column.from().isEmpty()).stream()
                .flatMap(column -> Quantities.past(column.header()).stream())
                .sorted()
                .toList();
        for (Column column : matching(its -> its.from().equals("0"))) {
            int place = Quantities.past(column.header()).map(ends::indexOf).orElse(0);
            if (place > 0) {
                put(column.priceAt(ends.get(place - 1).doubleValue()).as(column.role()));
            }
        }
    }

    /** "Discount 2" goes with "Qty 2", and "Discount 50" holds from 50. Without quantities, 1 and 2 stay rivals. */
    private void numberDiscounts() {
        List<Column> numbered =
                matching(column -> column.is(Role.PERCENT_OFF) && column.unit().number() > 0);
        boolean quantities = numbered.size() > 1
                && numbered.stream().anyMatch(column -> column.unit().number() > numbered.size());
        for (Column column : numbered) {
            if (isTier(column) && has(Role.FROM.inTier((int) column.unit().number()))) {
                put(inTier(column));
            } else if (quantities) {
                put(column.priceAt(column.unit().number()).as(Role.PERCENT_OFF));
            }
        }
    }

    /** 46031 is how a spreadsheet stores the date that it made of "1-9". */
    private static boolean isDayNumber(String header) {
        return header.matches("[3-5]\\d{4}") && !header.endsWith("00");
    }

    private static boolean isTier(Column column) {
        double number = column.unit().number();
        return number >= 1 && number <= MOST_TIERS && number % 1 == 0;
    }

    private static Column inTier(Column column) {
        return column.as(column.role().inTier((int) column.unit().number()))
                .in(column.unit().withoutNumber());
    }

    private List<Column> matching(Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    private boolean has(Role role) {
        return columns.stream().anyMatch(column -> column.is(role));
    }

    private void put(Column column) {
        columns.set(column.index(), column.placed());
    }
}
