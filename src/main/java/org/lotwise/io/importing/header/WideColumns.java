package org.lotwise.io.importing.header;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;

/** Sorts out the quantity and price columns of a wide price list: Qty1, Price1, Qty2, Price2, or 1, 100, 250. */
final class WideColumns {
    private static final int MOST_TIERS = 999;

    private final List<Column> columns;

    /** Works on the list in place. */
    WideColumns(List<Column> columns) {
        this.columns = columns;
    }

    void arrange() {
        numberRepeatedPairs();
        quantitiesAsHeaders();
        chainUpperEnds();
        columns.replaceAll(column -> column.is(Role.MINIMUM) && isTier(column) ? column.as(Role.FROM) : column);
        columns.replaceAll(column -> column.is(Role.FROM) && isTier(column) ? inTier(column) : column);
        List<Column> prices = matching(column -> column.role().isPrice());
        List<Column> numbered = matching(column -> column.is(Role.PRICE)
                && column.unit().number() > 0
                && !Packing.isContainer(column.unit().measure()));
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
        numberDiscounts();
        if (has(Role.FROM) && !has(Role.PRICE) && !has(Role.FROM.inTier(1))) {
            columns.replaceAll(column -> column.is(Role.PRICE.inTier(1)) ? column.as(Role.PRICE) : column);
        }
    }

    static boolean isPowerOfTen(double value) {
        return value >= 10 && Math.log10(value) % 1 == 0;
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
                        .allMatch(
                                its -> its.stream().map(Column::rank).distinct().count() == 1);
        for (int pair = 0; repeated && pair < prices.size(); pair++) {
            put(quantities.get(pair).as(Role.FROM.inTier(pair + 1)));
            put(prices.get(pair).as(Role.PRICE.inTier(pair + 1)));
        }
    }

    /** Bare numbers that rise or fall by more than 1, as years and months do not, in a table that has no other prices. */
    private void quantitiesAsHeaders() {
        List<Column> bare = matching(column -> !column.isUsed()
                && column.rank() != Column.CHOSEN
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
        columns.set(column.index(), column);
    }
}
