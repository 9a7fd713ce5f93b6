package org.lotwise.io.importing.header;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lotwise.io.importing.question.Questions;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.text.CurrencySigns;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.text.WrittenNumber;

/** Corrects what headers suggest by the values below them and by the columns beside them. */
final class ColumnValues {
    private static final int FEWEST_MONTHS = 3;

    private final List<Column> columns;
    private final FirstRows rows;
    private final Questions questions;

    /** Works on the list in place. */
    ColumnValues(List<Column> columns, FirstRows rows, Questions questions) {
        this.columns = columns;
        this.rows = rows;
        this.questions = questions;
    }

    /** The corrections that must be made before the price columns are paired with their quantities. */
    void readPrices() {
        MonthRuns.complete(columns, rows);
        readMonths();
        readOtherDemands();
        readPeriodOfDemand();
        change(
                column -> column.is(Role.VARIANT)
                        && !has(other -> other.is(Role.PACK_SIZE))
                        && has(other -> other.is(Role.UNIT))
                        && rows.all(column, cell -> isSizedPack(Packing.of(cell.text()))),
                Role.PACK_SIZE);
        if (!has(column -> column.is(Field.CURRENCY))) {
            change(
                    column -> (!column.isUsed() || column.is(Role.UNIT) || column.is(Role.PRICE_PER))
                            && !column.mentions("unrelated")
                            && rows.any(column, cell -> CurrencySigns.isKnown(cell.text()))
                            && rows.all(
                                    column,
                                    cell -> CurrencySigns.isKnown(cell.text())
                                            || (cell.text().matches("[A-Z]{3}")
                                                    && WrittenNumber.of("1 " + cell.text())
                                                            .isPresent())),
                    Role.of(Field.CURRENCY));
        }
        change(
                column -> column.is(Role.PERCENT_OFF)
                        && rows.any(column, cell -> Field.DISCOUNT.choices().contains(Vocabulary.choice(cell.text()))),
                Role.of(Field.DISCOUNT));
        if (has(column -> column.is(Role.PRICE))) {
            change(
                    column -> column.is(Role.PRICE_AT)
                            && rows.all(column, cell -> FirstRows.isPercentage(cell) || FirstRows.number(cell) == 0)
                            && rows.any(column, FirstRows::isPercentage),
                    Role.PERCENT_OFF);
        }
        // An amount is a line's total, unless the row says how many units it is for.
        boolean priced = has(column -> column.role().isPrice() && !Vocabulary.says("amount", column.header()));
        change(
                column -> column.is(Role.PRICE)
                        && Vocabulary.says("amount", column.header())
                        && (priced || !has(other -> other.is(Role.PRICE_PER))),
                Role.IGNORED);
        change(
                column -> column.is(Role.PRICE)
                        && Vocabulary.says("rate", column.header())
                        && (rows.any(column, FirstRows::isPercentage)
                                || has(other -> other.role().isPrice() && other.rank() < column.rank())),
                Role.IGNORED);
        change(
                column -> column.is(Role.PRICE)
                        && rows.isHidden(column)
                        && has(other -> other.is(Role.PRICE_AT) && !rows.isHidden(other)),
                Role.IGNORED);
        change(
                column -> column.is(Role.PRICE_AT)
                        && rows.isHidden(column)
                        && has(other ->
                                other.is(Role.PRICE_AT) && other.from().equals(column.from()) && !rows.isHidden(other)),
                Role.IGNORED);
        readPriceBreaks();
        readUnits();
    }

    /** The corrections that need to know whether the table has prices. */
    void readRest() {
        boolean priced = has(column -> column.role().isPrice());
        if (!priced) {
            change(
                    column -> column.role().isPercentOff()
                            || List.of(Role.UP_TO, Role.VALID_FROM, Role.VALID_TO, Role.ACTIVE, Role.BLOCKED)
                                    .contains(column.role()),
                    Role.IGNORED);
            if (!has(column -> column.is(Role.DEMAND))
                    && has(column ->
                            column.is(Role.PERIOD) && rows.varies(column, matching(other -> other.is(Role.ITEM))))) {
                change(
                        column -> !column.is(Role.DEMAND) && Vocabulary.says("bare-quantity", column.header()),
                        Role.DEMAND);
            }
        }
        change(
                column -> column.is(Role.UP_TO) && has(other -> other.is(Field.FROM) || other.is(Role.PRICE_AT)),
                Role.IGNORED);
        change(
                column -> (column.is(Role.VALID_FROM) || column.is(Role.VALID_TO))
                        && column.rank() > 1
                        && !rows.any(column, FirstRows::hasDate),
                Role.IGNORED);
        change(
                column -> column.is(Role.FROM)
                        && rows.all(
                                column,
                                cell -> !WrittenDate.readings(cell.text()).isEmpty())
                        && Vocabulary.says("from", column.header()),
                Role.VALID_FROM);
        change(
                column -> (column.is(Role.UP_TO) || !column.isUsed())
                        && Vocabulary.says("to", column.header())
                        && priced
                        && rows.all(
                                column,
                                cell -> !WrittenDate.readings(cell.text()).isEmpty()),
                Role.VALID_TO);
        if (priced && !has(column -> column.is(Role.ACTIVE))) {
            // "Standard Buying" among "Standard Selling".
            change(
                    column -> !column.isUsed()
                            && rows.any(column, cell -> Vocabulary.mentions("buying", cell.text()))
                            && rows.any(column, cell -> Vocabulary.mentions("selling", cell.text()))
                            && rows.all(
                                    column,
                                    cell -> Vocabulary.mentions("buying", cell.text())
                                            != Vocabulary.mentions("selling", cell.text()))
                            && !column.mentions("notes"),
                    Role.ACTIVE);
        }
        readPeriods();
        boolean counted =
                has(column -> column.role().isDemand() || column.is(Role.STOCK) || column.is(Field.SAFETY_STOCK));
        change(column -> column.is(Role.SITE) && !counted, Role.IGNORED);
        change(column -> column.is(Role.UNIT) && !counted && !priced, Role.IGNORED);
        // "Pack: Bottle" is the unit in which the item is sold.
        change(
                column -> column.is(Role.PACK_SIZE)
                        && rows.all(
                                column,
                                cell -> cell.text().chars().noneMatch(Character::isDigit)
                                        && Packing.of(cell.text()).count() <= 1),
                has(column -> column.is(Role.UNIT)) || !priced ? Role.IGNORED : Role.UNIT);
    }

    /** Months count only in a run. Among price tiers they are ranges such as 1-9, which a spreadsheet took for dates. */
    private void readMonths() {
        List<CalendarSpan> spans = matching(column -> column.is(Role.MONTH_DEMAND)).stream()
                .flatMap(column -> MonthRuns.spanOf(column, columns).stream())
                .toList();
        boolean run = spans.size() >= FEWEST_MONTHS
                && IntStream.range(1, spans.size())
                        .allMatch(i -> Math.floorMod(
                                                spans.get(i).month()
                                                        - spans.get(i - 1).month(),
                                                12)
                                        == spans.get(i - 1).months()
                                || Math.floorMod(
                                                spans.get(i - 1).month()
                                                        - spans.get(i).month(),
                                                12)
                                        == spans.get(i).months());
        boolean mayBePrices = has(column -> column.is(Role.PRICE_AT))
                || (has(column -> column.is(Role.SUPPLIER))
                        && !has(column -> column.is(Role.PRICE))
                        && has(column -> column.is(Role.MONTH_DEMAND)
                                && rows.any(column, cell -> FirstRows.number(cell) % 1 > 0)));
        long quarters = spans.stream().filter(span -> span.months() > 1).count();
        if (quarters > 0 && spans.size() - quarters >= FEWEST_MONTHS) {
            // Quarters among months are their subtotals.
            for (Column column : matching(its -> its.is(Role.MONTH_DEMAND)
                    && !its.isChosen()
                    && CalendarSpan.ofHeader(its.header())
                            .filter(span -> span.months() > 1)
                            .isPresent())) {
                columns.set(column.index(), column.chosenAs(Role.IGNORED));
            }
            run = true;
        }
        // Q1 beside P1, or T1 beside a supplier, is a tier.
        boolean tiers = quarters == spans.size()
                && !has(column -> column.role().isPrice())
                && has(column -> column.is(Role.SUPPLIER) || column.header().matches("[Pp] ?1"));
        if (!run || mayBePrices || tiers) {
            change(column -> column.is(Role.MONTH_DEMAND), Role.IGNORED);
        }
        for (Column column : matching(its -> !its.isUsed() && !its.isChosen())) {
            String from = questions.answer(Topic.TIER, RawRow.letter(column.index()));
            if (!from.isEmpty() && rows.isNumeric(column)) {
                columns.set(column.index(), column.priceAt(Row.parse(from)).ranked(Column.CHOSEN));
            }
        }
    }

    /** Weeks or years across, in a table that has no other demand and no prices; or the sites that the user has named. */
    private void readOtherDemands() {
        if (questions.answer(Topic.COLUMNS).equals("demand")) {
            SupplierGroups.candidates(columns, rows)
                    .forEach(column -> columns.set(column.index(), column.chosenAs(Role.SITE_DEMAND)));
        }
        // Once one column is a site's demand, so are the others that name a demand.
        if (has(column -> column.is(Role.SITE_DEMAND) && column.isChosen())) {
            change(column -> column.is(Role.DEMAND) && !column.mentions("unrelated"), Role.SITE_DEMAND);
        }
        // "Demand unit" holds no demand.
        change(
                column -> column.is(Role.DEMAND)
                        && column.mentions("unit-name")
                        && rows.all(
                                column,
                                cell -> !cell.startsWithDigit()
                                        && Packing.of(cell.text()).isKnown()),
                Role.UNIT);
        List<Column> numbered = matching(column -> !column.isUsed()
                && Vocabulary.says(
                        "month",
                        column.header().replaceFirst("^[Mm](?=\\d)", "month").replaceFirst(" ?\\d{1,2}$", "")));
        boolean months = numbered.size() >= FEWEST_MONTHS
                && IntStream.range(0, numbered.size())
                        .allMatch(i -> numbered.get(i).header().matches("\\D+0?" + (i + 1)));
        List<Column> periods = matching(column -> !column.isUsed()
                && ((months && numbered.contains(column))
                        || CalendarSpan.isWeek(column.header())
                        || CalendarSpan.of(column.header())
                                .filter(span -> span.months() == 12)
                                .isPresent()));
        if (periods.size() > 1
                && !has(column -> column.role().isDemand() || column.role().isPrice() || column.is(Role.SUPPLIER))
                && periods.stream().noneMatch(column -> column.header().equals("2000"))) {
            change(periods::contains, Role.MONTH_DEMAND);
        }
    }

    /** "Per" or "Unit" over periods belongs to the demand, if it follows that or there are no prices. Labour is bought by the hour. */
    private void readPeriodOfDemand() {
        boolean priced = has(column -> column.role().isPrice());
        for (Column column : matching(its -> !its.isChosen() && (its.is(Role.UNIT) || its.is(Role.PRICE_PER)))) {
            boolean periods = rows.all(column, cell -> {
                Unit unit = Unit.of(Word.split(Texts.excerpt(cell.text())));
                return unit.isTimed()
                        && unit.unknown().isEmpty()
                        && (column.is(Role.PRICE_PER)
                                || unit.timesAYear() < 100
                                || Word.key(cell.text()).contains("per"));
            });
            if (periods && has(demand -> demand.is(Role.DEMAND) && (!priced || demand.index() + 1 == column.index()))) {
                columns.set(column.index(), column.as(Role.PERIOD).ranked(0));
            }
        }
    }

    private static boolean isSizedPack(Packing packing) {
        return packing.isKnown()
                && !packing.container().isEmpty()
                && packing.count() > 1
                && !packing.isMeasured()
                && !packing.written().matches(".*\\d ?[x×*].*");
    }

    /** "Price break 1" is a quantity, unless another column has that already. */
    private void readPriceBreaks() {
        change(
                column -> column.is(Role.FROM)
                        && column.mentions("price")
                        && !column.mentions("bare-quantity")
                        && has(other -> other.is(Role.FROM)
                                && !other.equals(column)
                                && other.unit().number() == column.unit().number())
                        && !has(other -> other.is(Role.PRICE)
                                && other.unit().number() == column.unit().number()),
                Role.PRICE);
    }

    /** Of two columns of units, the one after the price is the price's own. */
    private void readUnits() {
        change(column -> column.is(Role.UNIT) && rows.all(column, cell -> FirstRows.number(cell) >= 0), Role.IGNORED);
        List<Column> units = matching(column -> column.is(Role.UNIT));
        if (units.size() == 2
                && units.get(0).rank() == units.get(1).rank()
                && has(column -> column.is(Role.PRICE)
                        && column.index() > units.get(0).index()
                        && column.index() < units.get(1).index())) {
            change(units.get(1)::equals, Role.PRICE_MEASURE);
        }
    }

    private void readPeriods() {
        List<Column> demands = matching(column -> column.is(Role.DEMAND));
        boolean yearly = demands.stream()
                .anyMatch(column -> column.unit().isTimed() && column.unit().timesAYear() == 1);
        List<Column> items = matching(column -> column.is(Role.ITEM));
        // A date that no item has two of says when the row was written, unless the demand is said to be that month's.
        change(
                column -> column.is(Role.PERIOD)
                        && (demands.isEmpty()
                                || yearly
                                || rows.filled(column).isEmpty()
                                || (column.rank() > 1
                                        && (!rows.varies(column, items)
                                                || has(other -> other.role().isPrice())))),
                Role.IGNORED);
        boolean withinYears = has(column -> column.is(Role.PERIOD));
        change(
                column -> column.is(Role.YEAR) && !withinYears && !demands.isEmpty() && rows.varies(column, items),
                Role.PERIOD);
        change(column -> column.is(Role.YEAR) && !withinYears, Role.IGNORED);
    }

    private boolean has(Predicate<Column> test) {
        return columns.stream().anyMatch(test);
    }

    private List<Column> matching(Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    private void change(Predicate<Column> test, Role role) {
        matching(column -> !column.isChosen() && test.test(column))
                .forEach(column -> columns.set(column.index(), column.as(role)));
    }
}
