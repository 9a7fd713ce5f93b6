package org.lotwise.io.importing.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.io.importing.header.CalendarSpan;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.FirstRows;
import org.lotwise.io.importing.header.ItemCodes;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.header.Packing;
import org.lotwise.io.importing.header.Quantities;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.header.Unit;
import org.lotwise.io.importing.header.Vocabulary;
import org.lotwise.io.importing.header.Word;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Field;
import org.lotwise.text.CurrencySigns;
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

    UnusedColumns(TableFacts table) {
        this.table = table;
        rows = table.rows();
    }

    Optional<Question> question(Column column) {
        Column named = table.header().columns().get(column.index());
        if (table.firstWith(column).isEmpty() || isUnrelated(column)) {
            return Optional.empty();
        }
        if (isOwnDescription(column, named)) {
            return ask(column, "ask.identity", Role.VARIANT, Role.IGNORED);
        }
        if (isExplained(column, named)) {
            return Optional.empty();
        }
        if (isTier(column)) {
            return Optional.of(tier(column));
        }
        boolean weighty = column.mentions("weighty");
        if (!weighty
                && (column.mentions("harmless")
                        || (column.mentions("wrapping")
                                && !rows.any(column, cell -> cell.text().matches(".*\\d.*"))))) {
            return column.mentions("identifier") ? identity(column) : Optional.empty();
        }
        Optional<Column> price = table.price();
        return identity(column)
                .or(() -> period(column))
                .or(() -> price.isPresent()
                        ? besidePrices(column, named, price.get(), weighty)
                        : withoutPrices(column, weighty));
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
                && !column.mentions("valid")
                && !(column.mentions("discount") && !column.mentions("payment"));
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
                    || (used.is(Field.PRICE) && used.rank() <= SURELY_PAID)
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
        return (amongTiers || CalendarSpan.ofHeader(column.header()).isPresent())
                && rows.isNumeric(column)
                && !layout.has(Role.MONTH_DEMAND)
                && (layout.has(Role.PRICE_AT)
                        || (!layout.hasPrices() && (layout.has(Role.SUPPLIER) || !layout.describesItems())));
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

    /** Rows of one name that it tells apart may be several items, or one item at several sites. */
    private Optional<Question> identity(Column column) {
        List<Column> keys = new ArrayList<>(table.offerKeys());
        keys.addAll(table.columns(Role.SITE, Role.PERIOD, Role.VALID_FROM, Role.VALID_TO));
        boolean priced = table.layout().hasPrices();
        boolean codes = rows.all(
                column,
                cell -> cell.text().matches("(?=.*\\d)[\\w./×*#-]{2,24}")
                        && (Double.isNaN(FirstRows.number(cell)) || cell.text().matches("\\d{5,}"))
                        && WrittenDate.readings(cell.text()).isEmpty()
                        && Quantities.startOf(cell.text())
                                .filter(start -> start.rest().isEmpty())
                                .isEmpty());
        boolean counted = !priced
                && !table.layout().has(Role.SUPPLIER)
                && table.layout().has(Role.DEMAND)
                && !rows.isNumeric(column);
        if (!(codes || counted) || table.layout().has(Role.CODE) || !rows.varies(column, keys)) {
            return Optional.empty();
        }
        List<Role> roles =
                priced ? List.of(Role.CODE, Role.IGNORED) : List.of(Role.CODE, Role.SITE, Role.PERIOD, Role.IGNORED);
        return ask(column, "ask.identity", roles.toArray(Role[]::new));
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
        return periods ? ask(column, "ask.period", Role.PERIOD, Role.IGNORED) : Optional.empty();
    }

    private Optional<Question> besidePrices(Column column, Column named, Column price, boolean weighty) {
        if (rows.any(column, FirstRows::isPercentage) || (column.header().contains("%") && rows.isNumeric(column))) {
            return ask(column, "ask.percentages", Role.PERCENT_OFF, Role.IGNORED);
        }
        if (2 * rows.filled(column).stream().filter(FirstRows::hasDate).count()
                >= Math.max(1, rows.filled(column).size())) {
            // One "Date" for the whole list is the day on which it was written.
            boolean stamp = named.is(Role.PERIOD)
                    && rows.filled(column).stream()
                                    .map(RawCell::text)
                                    .distinct()
                                    .count()
                            == 1;
            return stamp
                    ? Optional.empty()
                    : ask(column, "ask.datesBeside", Role.VALID_FROM, Role.VALID_TO, Role.IGNORED);
        }
        if (rows.isNumeric(column)) {
            return rows.countsRows(column) && !weighty
                    ? Optional.empty()
                    : amounts(column, price, weighty || named.is(Role.PRICE));
        }
        List<Packing> units = rows.filled(column).stream()
                .map(RawCell::text)
                .distinct()
                .map(Packing::of)
                .toList();
        long understood = units.stream()
                .filter(unit ->
                        unit.isKnown() && unit.namesUnit() && unit.written().length() > 1)
                .count();
        boolean converts = units.stream()
                        .anyMatch(unit -> unit.isKnown()
                                && (!unit.container().isEmpty() || (unit.count() > 1 && !unit.isMeasured())))
                || rows.varies(column, table.columns(Role.ITEM, Role.CODE, Role.VARIANT));
        if (2 * understood >= units.size()
                && converts
                && !table.layout().has(Role.PACK_SIZE)
                && Packing.ofMeasure(price.unit().measure()).measure().isEmpty()) {
            return ask(column, "ask.units", Role.UNIT, Role.IGNORED);
        }
        long currencies = rows.filled(column).stream()
                .filter(cell -> CurrencySigns.isKnown(cell.text()))
                .count();
        return 2 * currencies > rows.filled(column).size() && !table.layout().has(Role.of(Field.CURRENCY))
                ? ask(column, "ask.currencies", Role.of(Field.CURRENCY), Role.IGNORED)
                : Optional.empty();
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
                || (!values.isEmpty() && 5 * near >= 4L * values.size());
        if (!priceLike && !packs && !weighty) {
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
        if (packs && !money && !column.mentions("discount")) {
            Stream.of(Role.PACK_SIZE, Role.PRICE_PER, Role.MINIMUM)
                    .forEach(role -> answers.add(table.as(column, role)));
        }
        if (!money && !column.mentions("price") && values.stream().allMatch(value -> value < 100)) {
            answers.add(table.as(column, Role.PERCENT_OFF));
        }
        answers.add(table.context()
                .meaning(
                        table.header(),
                        column,
                        Role.IGNORED,
                        Texts.get("ask.payThat", price.label(), table.example(price))));
        return Optional.of(table.question(column, priceLike ? "ask.secondPrice" : "ask.numbers", answers));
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

    /** Beside a supplier, amounts may be the prices that the table seems to lack. */
    private Optional<Question> withoutPrices(Column column, boolean weighty) {
        if (!rows.isNumeric(column) || rows.countsRows(column) || !weighty) {
            return Optional.empty();
        }
        if (table.layout().has(Role.SUPPLIER) && (column.mentions("price") || column.mentions("cost"))) {
            return ask(column, "ask.numbers", Role.PRICE, Role.IGNORED);
        }
        return column.mentions("demand") && !table.layout().hasDemand()
                ? ask(column, "ask.numbers", Role.DEMAND, Role.IGNORED)
                : Optional.empty();
    }

    private Optional<Question> ask(Column column, String key, Role... roles) {
        return Optional.of(table.question(
                column,
                key,
                Arrays.stream(roles).map(role -> table.as(column, role)).toList()));
    }
}
