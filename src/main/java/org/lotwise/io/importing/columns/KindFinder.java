package org.lotwise.io.importing.columns;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.CalendarSpan;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Wording;
import org.lotwise.io.importing.words.WrittenPeriod;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** Decides what kind of sheet a table is, from the roles that its columns could have in each. */
final class KindFinder {
    /** Orders that are older than this have most likely come. */
    private static final int RECENT_DAYS = 45;

    private final List<Column> columns;
    private final Evidence evidence;
    private final Sample rows;
    private final Map<SheetKind, List<Column>> claims = new EnumMap<>(SheetKind.class);

    /**
     * What a table was taken for.
     *
     * @param rival what it could as well be; null if there is no doubt
     */
    record Verdict(SheetKind kind, @Nullable SheetKind rival) {}

    KindFinder(List<Column> columns, Evidence evidence) {
        this.columns = columns;
        this.evidence = evidence;
        rows = evidence.rows();
    }

    Verdict find() {
        Optional<SheetKind> told = evidence.questions().answer(Topic.SHEET, evidence.sheet(), SheetKind.class);
        if (told.isPresent()) {
            return new Verdict(told.get(), null);
        }
        return chosen().or(this::orders).or(this::log).or(this::periods).orElseGet(this::list);
    }

    /** The column of periods, if the table has one down its side and an item in each further column. */
    Optional<Column> periodsBesideItems() {
        boolean named = columns.stream().anyMatch(column -> column.is(Role.ITEM) || column.is(Role.SUPPLIER));
        return columns.stream()
                .limit(named ? 0 : 3)
                .filter(column -> holdsPeriods(column)
                        && rows.distinct(column) == rows.filled(column).size()
                        && rows.distinct(column) > 1)
                // A text such as the weather names no item unless some column has its quantity.
                .filter(period -> (claim(SheetKind.HISTORY, Role.DEMAND).isEmpty()
                                && columns.stream()
                                                .filter(column ->
                                                        column.wording().hasOnly(Sense.UNKNOWN)
                                                                && rows.isNumeric(column))
                                                .count()
                                        > 1
                                && !any(column ->
                                        column.isUsed() && column.role().isNumeric()))
                        || columns.stream()
                                .noneMatch(column -> column.index() != period.index() && mayNameItems(column)))
                .findFirst();
    }

    /** A role that the user has given may be one that only one kind has. */
    private Optional<Verdict> chosen() {
        return columns.stream()
                .filter(column -> column.isChosen()
                        && (!SheetKind.STOCK.allows(column.role())
                                || (column.is(Role.DUE_DATE)
                                        && !any(other -> other.is(Role.STOCK) || other.is(Role.DEMAND)))))
                .findFirst()
                .map(column -> SheetKind.ORDERS.allows(column.role()) ? SheetKind.ORDERS : SheetKind.HISTORY)
                .map(kind -> new Verdict(kind, null));
    }

    private Optional<Verdict> orders() {
        Optional<Column> due = claim(SheetKind.ORDERS, Role.DUE_DATE);
        boolean numbered = claims(SheetKind.ORDERS, Role.PO_NUMBER)
                .anyMatch(column -> column.has(Sense.BUYING)
                        || (column.has(Sense.ORDER)
                                && any(other -> other.is(Role.SUPPLIER))
                                && (hasDates()
                                        || rows.distinct(column) < rows.rows().size())));
        boolean titled = evidence.says(Cue.OPEN_ORDERS)
                || evidence.titles().stream()
                        .map(Wording::of)
                        .anyMatch(title -> title.has(Sense.OUTSTANDING) && title.has(Sense.ORDER, Sense.DUE));
        boolean saysOpen = titled
                || claims(SheetKind.ORDERS, Role.ON_ORDER)
                        .anyMatch(column -> column.has(Sense.OUTSTANDING, Sense.INCOMING, Sense.DUE));
        if (claim(SheetKind.ORDERS, Role.ON_ORDER).isEmpty()
                || any(column -> column.has(Sense.CUSTOMER)
                        || column.is(Role.STOCK)
                        || (column.is(Role.DEMAND) && rows.shape(column) != Sample.Shape.DATES))
                || !(due.isPresent()
                        || numbered
                        || titled
                        || (saysOpen
                                && claim(SheetKind.ORDERS, Role.RECEIVED).isPresent()
                                && any(column -> column.is(Role.SUPPLIER))))) {
            return Optional.empty();
        }
        List<LocalDate> days = due.or(() -> claim(SheetKind.ORDERS, Role.ORDER_DATE)).stream()
                .flatMap(column -> rows.filled(column).stream())
                .flatMap(cell -> WrittenDate.readings(cell.text()).stream().max(Comparator.naturalOrder()).stream())
                .toList();
        long old = days.stream()
                .filter(day -> day.isBefore(evidence.today().minusDays(RECENT_DAYS)))
                .count();
        boolean tracked = claim(SheetKind.ORDERS, Role.RECEIVED).isPresent()
                || claim(SheetKind.ORDERS, Role.ORDER_STATE).isPresent();
        if (saysOpen || days.isEmpty() || (old < days.size() && (tracked || (due.isPresent() && old == 0)))) {
            return Optional.of(new Verdict(SheetKind.ORDERS, null));
        }
        return old > 0 && (due.isEmpty() || old == days.size())
                ? Optional.empty()
                : Optional.of(new Verdict(SheetKind.ORDERS, SheetKind.HISTORY));
    }

    /** Dated lines, each with a quantity. */
    private Optional<Verdict> log() {
        Column date = claims(SheetKind.HISTORY, Role.PERIOD)
                .filter(column -> rows.shape(column) == Sample.Shape.DATES)
                .findFirst()
                .orElse(null);
        Column quantity = claim(SheetKind.HISTORY, Role.DEMAND).orElse(null);
        if (date == null || quantity == null || hasBreaks(date, quantity)) {
            return Optional.empty();
        }
        boolean repeats = !keys().isEmpty() && rows.varies(date, keys());
        boolean ofUse =
                quantity.has(Sense.USE, Sense.SOLD) || any(column -> column.has(Sense.CUSTOMER, Sense.DOCUMENT));
        if (!repeats
                && (quantity.unit().isTimed()
                        || quantity.has(Sense.DEMAND, Sense.FORECAST)
                        || evidence.says(Cue.STOCK_LIST)
                        || any(column -> column.is(Role.STOCK)
                                || column.is(Role.SAFETY_STOCK)
                                || column.has(Sense.TARGET, Sense.BATCH, Sense.EXPIRY)))) {
            return Optional.empty();
        }
        boolean sure = repeats
                || ofUse
                || (date.index() < 2 && (rows.distinct(date) > 1 || rows.rows().size() >= Sample.MOST));
        boolean ofOneDay =
                rows.distinct(date) == 1 && any(column -> column.role().isPrice());
        return sure || !ofOneDay
                ? Optional.of(new Verdict(SheetKind.HISTORY, sure ? null : SheetKind.STOCK))
                : Optional.empty();
    }

    /** Weeks or months, across or down, and nothing else that a plan needs. */
    private Optional<Verdict> periods() {
        boolean down = claims(SheetKind.HISTORY, Role.PERIOD)
                        .anyMatch(column -> holdsPeriods(column) && rows.distinct(column) > 1)
                && claim(SheetKind.HISTORY, Role.DEMAND).isPresent()
                && !any(column -> column.role().isPrice() && !column.has(Sense.SELLING));
        boolean across = any(column -> column.is(Role.MONTH_DEMAND))
                && !any(column -> column.role().isPrice() || column.is(Role.DEMAND));
        boolean more =
                any(column -> column.isUsed() && !column.is(Role.FROM) && !SheetKind.HISTORY.allows(column.role()));
        return periodsBesideItems().isPresent() || ((down || across) && !more && !hasDates())
                ? Optional.of(new Verdict(SheetKind.HISTORY, null))
                : Optional.empty();
    }

    /** A list is the buyer's own if it has what no supplier knows or tells. */
    private Verdict list() {
        boolean priced = claim(SheetKind.PRICES, Role.PRICE).isPresent()
                || any(column -> column.is(Role.PRICE_AT) || column.header().matches("\\d+[05]"));
        Optional<Column> stock = claims(SheetKind.STOCK, Role.STOCK)
                .filter(column -> column.has(Sense.STOCK, Sense.ON_HAND, Sense.CURRENT, Sense.PLACE))
                .findFirst();
        boolean counted = Stream.of(Role.DEMAND, Role.SAFETY_STOCK, Role.ON_ORDER)
                .flatMap(role -> claims(SheetKind.STOCK, role))
                .anyMatch(column -> !column.is(Role.SAFETY_STOCK) || column.basis() != Column.Basis.VAGUE);
        boolean stored = any(column -> column.is(Field.HOLDING_COST) || column.is(Field.HOLDING_RATE));
        if (!priced
                || counted
                || stored
                || any(column -> column.is(Role.STOCK) && column.basis() == Column.Basis.PLACED)
                || isCount()
                || any(column -> column.isUsed()
                        && !SheetKind.PRICES.allows(column.role())
                        && (column.isChosen() || column.role().isDemand()))
                || stock.filter(column -> column.has(Sense.ON_HAND, Sense.OWN, Sense.CURRENT))
                        .isPresent()) {
            return new Verdict(SheetKind.STOCK, null);
        }
        boolean suppliers = stock.isEmpty()
                || any(column -> List.of(Role.PRICE_AT, Role.FROM, Role.MINIMUM, Role.PERCENT_OFF, Role.VALID_TO)
                        .contains(column.role()));
        if (suppliers || any(column -> column.has(Sense.SUPPLIER, Sense.SELLER, Sense.COST, Sense.BUYING))) {
            return new Verdict(suppliers ? SheetKind.PRICES : SheetKind.STOCK, null);
        }
        boolean trade = any(column -> column.has(Sense.TRADE, Sense.NET, Sense.LEAD, Sense.PACK));
        return new Verdict(SheetKind.PRICES, trade ? null : SheetKind.STOCK);
    }

    /** Whether a title or the other columns show a count of the buyer's shelves. */
    boolean isCount() {
        return evidence.says(Cue.STOCK_LIST)
                || any(column -> column.is(Role.SAFETY_STOCK)
                        || (column.has(Sense.TARGET) && !column.has(Sense.PRICE))
                        || (column.has(Sense.STOCK) && column.has(Sense.VALUE)))
                || (any(column -> column.is(Role.PRICE) && column.has(Sense.COST, Sense.BUYING))
                        && any(column -> column.has(Sense.PLACE, Sense.BIN, Sense.VALUE, Sense.SELLING, Sense.BATCH)));
    }

    /** Whether one offer of one day gets cheaper as its quantity rises. */
    private boolean hasBreaks(Column date, Column quantity) {
        Column price = claim(SheetKind.PRICES, Role.PRICE).orElse(null);
        List<Column> offer = Stream.concat(
                        keys().stream(),
                        columns.stream().filter(column -> column.is(Role.SUPPLIER) || column.index() == date.index()))
                .toList();
        return price != null
                && !quantity.has(Sense.USE, Sense.SOLD)
                && rows.varies(price, offer)
                && rows.varies(quantity, offer)
                && !any(column ->
                        column.has(Sense.CUSTOMER, Sense.DOCUMENT, Sense.VALUE, Sense.TOTAL, Sense.AMOUNT, Sense.ORDER))
                && !rows.varies(
                        date,
                        offer.stream()
                                .filter(column -> column.index() != date.index())
                                .toList());
    }

    private List<Column> keys() {
        List<Column> named = claims(SheetKind.STOCK, Role.ITEM)
                .min(Comparator.comparing(Column::basis).thenComparing(Column::rank))
                .stream()
                .toList();
        return named.isEmpty()
                ? columns.stream().filter(this::mayNameItems).limit(1).toList()
                : named;
    }

    private boolean mayNameItems(Column column) {
        return List.of(Sample.Shape.WORDS, Sample.Shape.CODES).contains(rows.shape(column))
                && !holdsPeriods(column)
                && !column.has(Sense.NOTE, Sense.PERIOD, Sense.PERSON, Sense.DOCUMENT)
                && 2 * rows.filled(column).size() > rows.rows().size();
    }

    private boolean holdsPeriods(Column column) {
        return rows.shape(column) == Sample.Shape.DATES
                || rows.nearlyAll(
                        column,
                        cell -> WrittenPeriod.isWeek(cell.text())
                                || (column.has(Sense.PERIOD, Sense.SPAN)
                                        && cell.startsWithDigit()
                                        && column.wording().hasOnly(Sense.PERIOD, Sense.SPAN, Sense.NUMBER))
                                || (!cell.text().matches("\\d+")
                                        && (CalendarSpan.of(Texts.excerpt(cell.text()))
                                                        .isPresent()
                                                || (column.has(Sense.DATE, Sense.PERIOD)
                                                        && !WrittenPeriod.days(cell.text(), evidence.today())
                                                                .isEmpty()))));
    }

    private boolean hasDates() {
        return any(column -> rows.shape(column) == Sample.Shape.DATES);
    }

    private Optional<Column> claim(SheetKind kind, Role role) {
        return claims(kind, role).min(Comparator.comparing(Column::basis).thenComparing(Column::rank));
    }

    private Stream<Column> claims(SheetKind kind, Role role) {
        return claims
                .computeIfAbsent(
                        kind,
                        absent -> columns.stream()
                                .flatMap(column -> new Claims(evidence, kind).of(column).stream())
                                .toList())
                .stream()
                .filter(claim -> claim.is(role));
    }

    private boolean any(Predicate<Column> test) {
        return columns.stream().anyMatch(test);
    }
}
