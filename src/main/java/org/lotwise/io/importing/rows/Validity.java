package org.lotwise.io.importing.rows;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.gather.DatedPrices;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.values.DateOrder;
import org.lotwise.io.importing.values.Remarks;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.words.CalendarSpan;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Wording;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.text.Texts;

/** Decides whether a row's prices hold today: by its dates, and by a column that marks it as out of use. */
final class Validity {

    private static final Pattern RANGE = Pattern.compile(
            "(?<=[\\d日]) ?(?:[–—~～至]|\\s(?:-|to|bis|au|al)\\s|(?<=日|[./]\\d{1,4})-(?=\\d{1,4}[./年])) ?");

    /** What systems write for "no date". */
    private static final Pattern UNSET =
            Pattern.compile("[-–—/]+|[0./-]+|0?1[./]0?1[./](?:0001|1753|1900)|(?:0001|1753|1900)-01-01.*|1899-12-3.*");

    private final SheetContext context;
    private final Remarks remarks;
    private final @Nullable Column from;
    private final @Nullable Column to;
    private final @Nullable Column active;
    private final @Nullable Column blocked;

    /** Whether the status tells selling prices from buying prices. */
    private final boolean ofSales;

    private final @Nullable LocalDate day;
    private final Map<String, List<LocalDate>> remembered = new HashMap<>();

    /** Null while nothing shows whether the day or the month comes first. */
    private final @Nullable DateOrder order;

    private boolean anyHolds;
    private @Nullable String firstOutOfDate;
    private @Nullable LocalDate nextStart;

    Validity(SheetContext context, Layout layout, Sample rows, Remarks remarks) {
        this.remarks = remarks;
        this.context = context;
        from = layout.find(Role.VALID_FROM).orElse(null);
        to = layout.find(Role.VALID_TO).orElse(null);
        active = layout.find(Role.ACTIVE).orElse(null);
        ofSales = active != null && rows.any(active, cell -> Sense.BUYING.isIn(cell.text()));
        blocked = layout.find(Role.BLOCKED).orElse(null);
        String on = context.questions().answer(Topic.PRICES_ON);
        day = on.isEmpty() ? context.today() : on.equals("any") ? null : LocalDate.parse(on);
        order = DateOrder.of(
                        context,
                        layout.columns(Role.VALID_FROM, Role.VALID_TO).stream()
                                .flatMap(column -> rows.filled(column).stream())
                                .map(RawCell::text))
                .orElse(null);
    }

    boolean holds(RawRow row, String item) {
        if (isOutOfUse(row) || (day != null && remarks.isOver(row, day))) {
            context.note(row, "sheet.notInUse", item);
            return false;
        }
        LocalDate today = day;
        if (today == null || (from == null && to == null)) {
            return true;
        }
        LocalDate end = date(row, true, today::isAfter);
        LocalDate start = date(row, false, today::isBefore);
        boolean expired = end != null && end.isBefore(today);
        LocalDate outside = expired ? end : start != null && start.isAfter(today) ? start : null;
        if (outside == null) {
            anyHolds = true;
            return true;
        }
        context.messages()
                .noteOnRow(
                        context.part().source(),
                        row.number(),
                        expired ? "sheet.expired" : "sheet.notYetValid",
                        () -> List.of(Texts.excerpt(item), outside));
        firstOutOfDate = firstOutOfDate == null ? context.place(row.number()) : firstOutOfDate;
        nextStart = !expired && (nextStart == null || outside.isBefore(nextStart)) ? outside : nextStart;
        return false;
    }

    private boolean isOutOfUse(RawRow row) {
        String status = context.text(row, active);
        return (active != null
                        && (Cue.NO.is(status) || (ofSales && Wording.of(status).has(Sense.SELLING, Sense.SOLD))))
                || (blocked != null && Cue.YES.is(context.text(row, blocked)));
    }

    /** The days on which a row's prices hold, as far as it says. */
    DatedPrices.Days days(RawRow row) {
        if (from == null && to == null) {
            return DatedPrices.Days.ALWAYS;
        }
        // A day in the near future becomes an event's, so there its two readings differ.
        Function<LocalDate, Object> asEvent = date -> DatedPrices.isNear(date, context.today()) ? date : "";
        LocalDate since = Objects.requireNonNullElse(date(row, false, asEvent), LocalDate.MIN);
        LocalDate until = Objects.requireNonNullElse(date(row, true, asEvent), LocalDate.MAX);
        // Where the user has named the day for the prices, those of that day are simply the prices.
        return context.today().equals(day)
                ? new DatedPrices.Days(since, until)
                : new DatedPrices.Days(since.isAfter(context.today()) ? context.today() : since, LocalDate.MAX);
    }

    /** Whether a row that does not hold today will do so within the time that orders are planned for. */
    boolean beginsSoon(RawRow row) {
        return from != null
                && context.today().equals(day)
                && !isOutOfUse(row)
                && DatedPrices.isNear(days(row).since(), context.today())
                && days(row).since().isAfter(context.today());
    }

    /** A later price has an open file's price to change, so the table is of use as it is. */
    void foundUse() {
        anyHolds = true;
    }

    /** A list with no price for today is next month's, or an old one that was picked by mistake. */
    void end() {
        String place = firstOutOfDate;
        if (place != null
                && !anyHolds
                && day != null
                && context.questions().answer(Topic.PRICES_ON).isEmpty()) {
            Stream<Question.Answer> later = Stream.ofNullable(nextStart)
                    .map(start -> Question.Answer.on(
                            Topic.PRICES_ON.id(), start.toString(), Texts.get("ask.prices-on.day", start)));
            Question question = new Question(
                    place,
                    Texts.get("ask.prices-on", day),
                    Stream.concat(
                                    later,
                                    Stream.of(
                                            Topic.PRICES_ON.answer("any"),
                                            Question.Answer.on(
                                                    Topic.PRICES_ON.id(),
                                                    day.toString(),
                                                    Texts.get("ask.prices-on.today"))))
                            .toList(),
                    "");
            context.questions().ask(Topic.PRICES_ON, () -> question);
        }
    }

    /** Of two readings it asks which is meant only if the verdict depends on it. */
    private @Nullable LocalDate date(RawRow row, boolean last, Function<LocalDate, Object> verdict) {
        Column own = last ? to : from;
        Column column = own != null ? own : last ? from : to;
        // One cell may hold both ends.
        String[] ends = RANGE.split(context.longText(row, column), 2);
        String text = ends.length == 2 ? ends[last ? 1 : 0] : own == null ? "" : ends[0];
        if (column == null || text.isEmpty() || UNSET.matcher(text).matches()) {
            return null;
        }
        List<LocalDate> readings = remembered.size() > Sample.MOST
                ? DateOrder.readings(text)
                : remembered.computeIfAbsent(text, DateOrder::readings);
        CalendarSpan span = readings.isEmpty()
                ? CalendarSpan.of(Texts.excerpt(text))
                        .filter(its -> its.year() > 0)
                        .orElse(null)
                : null;
        if (span != null) {
            LocalDate begins = LocalDate.of(span.year(), span.month(), 1);
            return last ? begins.plusMonths(span.months()).minusDays(1) : begins;
        }
        if (readings.isEmpty()) {
            if (!Cue.OPEN_ENDED.is(text) && !Sample.isNoOffer(row.cell(column.index()))) {
                context.messages().fault(context.place(row.number(), column), "sheet.badValidity", Texts.excerpt(text));
            }
            return null;
        }
        if (order == null
                && !verdict.apply(DateOrder.DAY_FIRST.pick(readings))
                        .equals(verdict.apply(DateOrder.MONTH_FIRST.pick(readings)))) {
            DateOrder.ask(context, context.place(row.number(), column), text, readings);
        }
        return Objects.requireNonNullElse(order, DateOrder.DAY_FIRST).pick(readings);
    }
}
