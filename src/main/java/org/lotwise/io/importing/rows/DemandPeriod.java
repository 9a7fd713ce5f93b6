package org.lotwise.io.importing.rows;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lotwise.cost.Days;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.values.DateOrder;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Unit;
import org.lotwise.io.importing.words.Word;
import org.lotwise.io.importing.words.Wording;
import org.lotwise.model.draft.Row;
import org.lotwise.text.CalendarUnit;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** Finds what time a demand is for where its header does not say: a year, unless a title or the other columns suggest otherwise. */
final class DemandPeriod {

    private DemandPeriod() {}

    /** What turns a demand without a period of its own into a year's; 1 while the question is open. */
    static double timesAYear(SheetContext context, Header header, Layout layout, List<String> titles) {
        Column demand = layout.find(Role.DEMAND).orElse(null);
        if (demand == null
                || demand.unit().isTimed()
                || layout.has(Role.PERIOD)
                || layout.isOwnList()
                || !layout.ties().isEmpty()) {
            return 1;
        }
        String answer = context.questions().answer(Topic.PERIOD);
        int months = monthsNamed(demand.header());
        if (months > 0 && answer.isEmpty()) {
            context.messages().note(context.place(header.row()), "sheet.converted", demand.label(), 12.0 / months);
            return 12.0 / months;
        }
        Optional<String> hint = isForPartOfAYear(demand, layout)
                ? Optional.of(demand.header())
                : titles.stream().filter(DemandPeriod::namesPeriod).findFirst();
        boolean past = demand.has(Sense.USE, Sense.SOLD);
        Optional<Long> days = titles.stream()
                .filter(title -> past)
                .flatMap(title -> daysCovered(title).stream())
                .findFirst();
        if (!answer.isEmpty() && (months > 0 || hint.isPresent() || days.isPresent() || demand.isChosen())) {
            return answer.matches("\\d+") ? Days.PER_YEAR / Row.parse(answer) : timesAYear(answer);
        }
        if (days.isPresent()) {
            context.messages().note(context.place(header.row(), demand), "sheet.periodOfTitle", days.get());
            return Days.PER_YEAR / days.get();
        }
        hint.ifPresent(words -> context.questions()
                .ask(
                        Topic.PERIOD,
                        () -> new Question(
                                context.place(header.row(), demand),
                                Texts.get("ask.demandPeriod", Texts.excerpt(words)),
                                Stream.of("year", "quarter", "month", "week")
                                        .map(period -> Topic.PERIOD.answer(period, 100 * timesAYear(period)))
                                        .toList(),
                                Topic.PERIOD.id())));
        return 1;
    }

    /** 1 for "Sold in Nov" and 3 for "Used Sep-Nov 2026"; 0 if a header names no whole months. */
    private static int monthsNamed(String header) {
        List<Word> words = Word.split(header);
        int[] months = words.stream()
                .filter(Word::isMonth)
                .mapToInt(word -> WrittenDate.month(word.text()))
                .toArray();
        boolean partly = words.stream()
                .anyMatch(word -> word.text().matches("\\d\\d?")
                        || (months.length == 1 && (word.is(Sense.FROM) || word.is(Sense.TO)))
                        || word.is(Cue.PART_YEAR));
        return months.length == 0 || months.length > 2 || partly
                ? 0
                : Math.floorMod(months[months.length - 1] - months[0], 12) + 1;
    }

    /** What was sold is some report's, and what was used beside an opening stock is that count's. */
    private static boolean isForPartOfAYear(Column demand, Layout layout) {
        boolean ofAYear = (demand.header().matches(".*20\\d\\d.*")
                        && Word.split(demand.header()).stream().noneMatch(Word::isMonth))
                || demand.isChosen();
        return !demand.unknownPer().isEmpty()
                || Cue.PART_YEAR.isIn(demand.header())
                || (demand.unit().number() > 12
                        && !demand.isChosen()
                        && !demand.unit().measure().isContainer())
                || (!ofAYear
                        && (demand.has(Sense.SOLD, Sense.AVERAGE)
                                || (demand.basis() == Column.Basis.GUESS && !demand.has(Sense.DEMAND))
                                || (demand.has(Sense.USE)
                                        && layout.columns().stream()
                                                .anyMatch(column -> column.has(Sense.RECEIVED)
                                                        || (column.has(Sense.OLD)
                                                                && !column.has(Sense.PRICE, Sense.COST))))));
    }

    /** The days from the first to the second date of a title, if it has two that can be read in one way only. */
    private static Optional<Long> daysCovered(String title) {
        List<List<LocalDate>> dates = DateOrder.datesIn(title);
        if (dates.size() != 2) {
            return Optional.empty();
        }
        // A date with one reading shows the order of both.
        return Stream.of(DateOrder.values())
                .filter(order -> dates.stream().allMatch(readings -> readings.size() == 1)
                        || DateOrder.shownBy(Stream.of(title.split(" ", -1))).equals(Optional.of(order)))
                .map(order -> ChronoUnit.DAYS.between(order.pick(dates.get(0)), order.pick(dates.get(1))) + 1)
                .filter(days -> days > 1)
                .findFirst();
    }

    private static double timesAYear(String period) {
        return CalendarUnit.of(period).orElseThrow().inAYear();
    }

    /** "Monthly usage". Single letters are left out, since the d of "d'après" is no day. */
    private static boolean namesPeriod(String title) {
        List<Word> words = Word.split(Texts.excerpt(title)).stream()
                .filter(word -> !word.text().matches("[a-z]"))
                .toList();
        return Wording.of(title).has(Sense.DEMAND, Sense.USE)
                && !Wording.of(title).has(Sense.NEW)
                && !title.matches(".*\\d[月日].*")
                && Unit.of(words).timesAYear() != 1;
    }
}
