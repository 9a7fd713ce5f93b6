package org.lotwise.demand;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.text.Texts;

/**
 * How much of an item was used, in periods that follow one another. They may differ in length, as those between a
 * buyer's counts do. A figure is NaN where it is not known, and negative where more came back than went out. Immutable.
 *
 * <p>The factories throw {@link IllegalArgumentException} with a message for the user.
 */
@Internal
public final class History {
    /** Ten years: the most from a history's first day to its last. */
    public static final int MOST_DAYS = 3_660;

    static final double LARGEST = 1e12;

    /** What is known of a period besides its figure. */
    public enum Mark {
        /** The figure is the difference between two counts of the stock. */
        COUNTED("counted"),
        /** The shelf was empty at its end, so demand was at least the figure. */
        RAN_OUT("ranOut"),
        /** The buyer has left it out of the forecast. */
        LEFT_OUT("leftOut");

        private final String id;

        Mark(String id) {
            this.id = id;
        }

        /** The name in files. */
        public String id() {
            return id;
        }
    }

    /** The use of so many days, from a first one. */
    public record Period(LocalDate from, int days, double used, Set<Mark> marks) {
        public Period {
            marks = Set.copyOf(marks);
        }

        public Period(LocalDate from, int days, double used) {
            this(from, days, used, Set.of());
        }

        /** The day after its last. */
        public LocalDate end() {
            return from.plusDays(days);
        }

        public boolean isKnown() {
            return !Double.isNaN(used);
        }

        public boolean has(Mark mark) {
            return marks.contains(mark);
        }

        public Period with(Mark mark, boolean set) {
            Set<Mark> changed = EnumSet.noneOf(Mark.class);
            changed.addAll(marks);
            if (set) {
                changed.add(mark);
            } else {
                changed.remove(mark);
            }
            return new Period(from, days, used, changed);
        }

        private Period part(int first, int length) {
            return new Period(from.plusDays(first), length, length == days ? used : used * length / days, marks);
        }
    }

    private final long firstDay;
    private final double[] used;

    /** Each period's end, in days from the first day. Null if all are {@link #evenDays} long, to save memory. */
    private final int @Nullable [] ends;

    private final int evenDays;

    /** Null if no period has any. */
    private final @Nullable List<Set<Mark>> marks;

    private History(LocalDate from, double[] used, int[] ends, @Nullable List<Set<Mark>> marks) {
        if (used.length == 0) {
            throw new IllegalArgumentException(Texts.get("demand.empty"));
        }
        for (double figure : used) {
            if (Math.abs(figure) > LARGEST) {
                throw new IllegalArgumentException(Texts.get("demand.tooLarge", figure, LARGEST));
            }
        }
        firstDay = from.toEpochDay();
        this.used = used;
        boolean even = IntStream.range(0, ends.length).allMatch(at -> ends[at] == (at + 1) * ends[0]);
        evenDays = even ? ends[0] : 0;
        this.ends = even ? null : ends;
        this.marks = marks == null || marks.stream().allMatch(Set::isEmpty) ? null : List.copyOf(marks);
    }

    /** Periods of one length: 1 for days, 7 for weeks. */
    public static History ofDays(LocalDate from, int periodDays, double... used) {
        checkDays(periodDays, (long) periodDays * used.length);
        int[] ends = new int[used.length];
        Arrays.setAll(ends, at -> (at + 1) * periodDays);
        return new History(from, used.clone(), ends, null);
    }

    public static History ofMonths(YearMonth from, double... used) {
        return of(IntStream.range(0, used.length)
                .mapToObj(at -> new Period(
                        from.plusMonths(at).atDay(1), from.plusMonths(at).lengthOfMonth(), used[at]))
                .toList());
    }

    /** Periods in any order, which must not overlap. The days between them are not known. */
    public static History of(List<Period> periods) {
        if (periods.isEmpty()) {
            throw new IllegalArgumentException(Texts.get("demand.empty"));
        }
        List<Period> all = new ArrayList<>();
        for (Period period :
                periods.stream().sorted(Comparator.comparing(Period::from)).toList()) {
            LocalDate reached =
                    all.isEmpty() ? period.from() : all.get(all.size() - 1).end();
            long gap = period.from().toEpochDay() - reached.toEpochDay();
            if (gap < 0) {
                throw new IllegalArgumentException(Texts.get("demand.overlap", period.from()));
            }
            LocalDate first = all.isEmpty() ? period.from() : all.get(0).from();
            checkDays(period.days(), period.end().toEpochDay() - first.toEpochDay());
            if (gap > 0) {
                all.add(new Period(reached, (int) gap, Double.NaN));
            }
            all.add(period);
        }
        LocalDate from = all.get(0).from();
        return new History(
                from,
                all.stream().mapToDouble(Period::used).toArray(),
                all.stream()
                        .mapToInt(period -> (int) (period.end().toEpochDay() - from.toEpochDay()))
                        .toArray(),
                all.stream().map(Period::marks).toList());
    }

    public LocalDate from() {
        return LocalDate.ofEpochDay(firstDay);
    }

    /** The day after its last. */
    public LocalDate end() {
        return LocalDate.ofEpochDay(startDay(used.length));
    }

    /** The number of periods. */
    public int size() {
        return used.length;
    }

    public double used(int period) {
        return used[period];
    }

    public int days(int period) {
        return ends == null ? evenDays : ends[period] - (period == 0 ? 0 : ends[period - 1]);
    }

    public Set<Mark> marks(int period) {
        return marks == null ? Set.of() : marks.get(period);
    }

    /** The epoch day on which a period starts; for {@link #size()}, that of the end. */
    public long startDay(int period) {
        return firstDay + (ends == null || period == 0 ? (long) period * evenDays : ends[period - 1]);
    }

    public Period period(int at) {
        return new Period(LocalDate.ofEpochDay(startDay(at)), days(at), used[at], marks(at));
    }

    public List<Period> periods() {
        return IntStream.range(0, size()).mapToObj(this::period).toList();
    }

    /** The sum of all that is known. */
    public double total() {
        return Arrays.stream(used).filter(figure -> !Double.isNaN(figure)).sum();
    }

    /** What was known on the morning of a day: the periods that had ended. */
    public Optional<History> before(LocalDate day) {
        int count = 0;
        while (count < size() && startDay(count + 1) <= day.toEpochDay()) {
            count++;
        }
        if (count == 0) {
            return Optional.empty();
        }
        int[] kept = new int[count];
        Arrays.setAll(kept, at -> (int) (startDay(at + 1) - firstDay));
        return Optional.of(
                new History(from(), Arrays.copyOf(used, count), kept, marks == null ? null : marks.subList(0, count)));
    }

    /**
     * With the days that a newer history knows in place of its own. A period that is replaced in part keeps its other
     * days' share. Days that were left out, or ran out, stay so. Days more than ten years before the end fall away.
     */
    public History extendedBy(History newer) {
        LocalDate end = newer.end().isAfter(end()) ? newer.end() : end();
        long earliest = end.toEpochDay() - MOST_DAYS;
        boolean[] replaced = new boolean[MOST_DAYS];
        List<Period> merged = new ArrayList<>();
        for (Period period : newer.periods()) {
            int first = (int) (period.from().toEpochDay() - earliest);
            if (period.isKnown() && first >= 0) {
                Arrays.fill(replaced, first, first + period.days(), true);
                merged.add(withOwnMarks(period));
            }
        }
        for (Period period : periods()) {
            int first = (int) (period.from().toEpochDay() - earliest);
            if (!period.isKnown() || first < 0) {
                continue;
            }
            int kept = 0;
            for (int day = 0; day <= period.days(); day++) {
                if (day == period.days() || replaced[first + day]) {
                    if (kept > 0) {
                        merged.add(period.part(day - kept, kept));
                    }
                    kept = 0;
                } else {
                    kept++;
                }
            }
        }
        return merged.isEmpty() ? newer : of(merged);
    }

    /** With the periods that start on these days left out of the forecast, or taken in again. The end is exclusive. */
    public History leavingOut(LocalDate first, LocalDate end, boolean leftOut) {
        return of(periods().stream()
                .map(period -> period.isKnown()
                                && !period.from().isBefore(first)
                                && period.from().isBefore(end)
                        ? period.with(Mark.LEFT_OUT, leftOut)
                        : period)
                .toList());
    }

    /** Without some periods; empty if nothing known is left. */
    public Optional<History> without(Predicate<Period> unwanted) {
        return Optional.of(periods().stream()
                        .filter(period -> period.isKnown() && !unwanted.test(period))
                        .toList())
                .filter(kept -> !kept.isEmpty())
                .map(History::of);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof History that
                        && firstDay == that.firstDay
                        && evenDays == that.evenDays
                        && Arrays.equals(used, that.used)
                        && Arrays.equals(ends, that.ends)
                        && Objects.equals(marks, that.marks));
    }

    @Override
    public int hashCode() {
        return Objects.hash(firstDay, used.length, used[used.length - 1]);
    }

    /** The text of a draft's cell. */
    @Override
    public String toString() {
        return HistoryText.format(this);
    }

    private Period withOwnMarks(Period newer) {
        if (marks == null) {
            return newer;
        }
        Period marked = newer;
        long middle = newer.from().toEpochDay() + newer.days() / 2;
        for (int at = 0; at < size() && startDay(at) <= middle; at++) {
            // One day that was left out says nothing of a month around it.
            if (middle < startDay(at + 1) && 2 * days(at) >= newer.days()) {
                for (Mark mark : marks(at)) {
                    marked = mark == Mark.COUNTED ? marked : marked.with(mark, true);
                }
            }
        }
        return marked;
    }

    private static void checkDays(int periodDays, long allDays) {
        if (periodDays < 1) {
            throw new IllegalArgumentException(Texts.get("demand.badPeriod", periodDays));
        }
        if (allDays > MOST_DAYS) {
            throw new IllegalArgumentException(Texts.get("demand.tooLong", MOST_DAYS));
        }
    }
}
