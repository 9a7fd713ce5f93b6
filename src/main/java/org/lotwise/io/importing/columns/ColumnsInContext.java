package org.lotwise.io.importing.columns;

import java.util.List;
import java.util.function.Predicate;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.model.draft.Field;

/** The few roles that a column has only by its place or by what its table is about. Each method works on the list in place. */
final class ColumnsInContext {
    private ColumnsInContext() {}

    /** Before the kind of sheet is known.  */
    static void read(List<Column> columns, Evidence evidence) {
        boolean aboutItems = columns.stream()
                        .anyMatch(column -> column.role().isPrice()
                                || column.role().describesItem()
                                || column.has(Sense.ITEM, Sense.QUANTITY))
                || columns.stream()
                        .anyMatch(column -> !column.isUsed()
                                && evidence.rows().isNumeric(column)
                                && column.has(
                                        Sense.PRICE,
                                        Sense.COST,
                                        Sense.STOCK,
                                        Sense.USE,
                                        Sense.SOLD,
                                        Sense.RECURRING,
                                        Sense.ON_HAND,
                                        Sense.ORDERED,
                                        Sense.OUTSTANDING,
                                        Sense.INCOMING,
                                        Sense.PIECES));
        boolean hasSupplier = has(columns, Role.SUPPLIER);
        Predicate<Column> bareName =
                column -> column.is(Role.ITEM) && column.wording().hasOnly(Sense.NAME);
        if (!aboutItems && (hasSupplier || Sense.SUPPLIER.isIn(evidence.sheet()))) {
            place(columns, bareName, hasSupplier ? Role.IGNORED : Role.SUPPLIER);
            place(columns, column -> column.is(Role.ITEM), Role.IGNORED);
        } else if (!aboutItems && has(columns, Role.of(Field.MAJOR_COST))) {
            place(columns, bareName, Role.of(Field.NAME));
        }
        // In a table of items, an "ordering cost" is the item's own.
        if ((has(columns, Role.ITEM) || hasSupplier) && !has(columns, Role.of(Field.MINOR_COST))) {
            place(columns, column -> column.is(Field.MAJOR_COST) && column.hasVagueTerm(), Role.of(Field.MINOR_COST));
        }
        // Lotwise's own names for an open order's cells are everyday words, too.
        if (!has(columns, Role.of(Field.OPEN_ITEM))) {
            place(columns, column -> column.is(Field.OPEN_QUANTITY), Role.ON_ORDER);
            place(columns, column -> column.is(Field.OPEN_SUPPLIER), Role.SUPPLIER);
            place(columns, column -> column.is(Field.OPEN_NUMBER), Role.PO_NUMBER);
            place(columns, column -> column.is(Field.OPEN_DATE), Role.DUE_DATE);
        }
        if (evidence.questions().answer(Topic.COLUMNS).equals("demand")) {
            SupplierGroups.candidates(columns, evidence.rows())
                    .forEach(column -> columns.set(column.index(), column.chosenAs(Role.SITE_DEMAND)));
        }
        // Once one column is a site's demand, so are the others that name a demand.
        if (columns.stream().anyMatch(column -> column.is(Role.SITE_DEMAND) && column.isChosen())) {
            place(
                    columns,
                    column -> column.has(Sense.DEMAND, Sense.USE)
                            && evidence.rows().isNumeric(column)
                            && !column.has(Sense.TOTAL, Sense.STATISTIC),
                    Role.SITE_DEMAND);
        }
    }

    /** Beside a column of periods, every column of numbers but the totals is an item's. */
    static void readItemsAcross(List<Column> columns, Column period, Sample rows) {
        place(columns, column -> column.index() == period.index(), Role.PERIOD);
        place(
                columns,
                column -> rows.shape(column) == Sample.Shape.NUMBERS
                        && column.index() != period.index()
                        && !column.header().isEmpty()
                        && !column.has(Sense.TOTAL)
                        && !column.wording()
                                .hasOnly(
                                        Sense.VALUE,
                                        Sense.AVERAGE,
                                        Sense.PERIOD,
                                        Sense.YEAR,
                                        Sense.NUMBER,
                                        Sense.SOLD,
                                        Sense.USE,
                                        Sense.QUANTITY,
                                        Sense.CUSTOMER),
                Role.ITEM_USE);
    }

    /** After the choice. */
    static void settle(List<Column> columns) {
        boolean priced = has(columns, Role.PRICE);
        long prices = columns.stream().filter(column -> column.role().isPrice()).count();
        boolean ofYears = !has(columns, Role.PERIOD);
        boolean hasBreaks = has(columns, Role.FROM);
        columns.replaceAll(column -> {
            if (column.is(Role.FROM) && !priced && prices > 0 && !column.isChosen()) {
                return column.as(Role.MINIMUM);
            }
            if (column.is(Role.MINIMUM)
                    && priced
                    && prices == 1
                    && !hasBreaks
                    && columns.stream()
                            .noneMatch(off -> off.role().isPercentOff()
                                    && (!off.from().isEmpty() || off.role().tier() > 0))) {
                return column.as(Role.FROM);
            }
            if (column.is(Role.YEAR) && ofYears) {
                return column.as(Role.PERIOD);
            }
            boolean scaled = column.role().isNumeric()
                    && column.role().dimension().isCount()
                    && TierColumns.isPowerOfTen(column.unit().number());
            return scaled ? column.in(column.unit().counting(false)) : column;
        });
        // Of two columns of units, the one after the price is the price's own.
        Column unit = columns.stream()
                .filter(column -> column.is(Role.UNIT))
                .findFirst()
                .orElse(null);
        columns.stream()
                .filter(price -> unit != null && price.is(Role.PRICE) && price.index() > unit.index())
                .findFirst()
                .flatMap(price -> columns.stream()
                        .filter(column -> unit != null
                                && column.index() > price.index()
                                && !column.isUsed()
                                && !column.isChosen()
                                && column.wording()
                                        .senses()
                                        .equals(unit.wording().senses())
                                && column.has(Sense.UNIT))
                        .findFirst())
                .ifPresent(column -> columns.set(column.index(), column.as(Role.PRICE_MEASURE)));
    }

    private static boolean has(List<Column> columns, Role role) {
        return columns.stream().anyMatch(column -> column.is(role));
    }

    private static void place(List<Column> columns, Predicate<Column> test, Role role) {
        columns.replaceAll(
                column -> !column.isChosen() && test.test(column) ? column.as(role, Column.Basis.PLACED, 0) : column);
    }
}
