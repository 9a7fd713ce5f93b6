package org.lotwise.demand;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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

        public boolean holds(LocalDate day) {
            return !day.isBefore(from) && day.isBefore(end());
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

    /** Every set of marks, at the place that has a bit for each of them. */
    private static final List<Set<Mark>> MARK_SETS = IntStream.range(0, 1 << Mark.values().length)
            .mapToObj(bits -> IntStream.range(0, Mark.values().length)
                    .filter(bit -> (bits >> bit & 1) == 1)
                    .mapToObj(bit -> Mark.values()[bit])
                    .collect(Collectors.toUnmodifiableSet()))
            .toList();

    private final long firstDay;
    private final double[] used;

    /** Each period's end, in days from the first day. Null if all are {@link #evenDays} long, to save memory. */
    private final int @Nullable [] ends;

    private final int evenDays;

    /** By period, a place in {@link #MARK_SETS}. Null if no period has any. */
    private final byte @Nullable [] marks;

    private History(LocalDate from, double[] used, int[] ends, byte[] marks) {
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
        boolean even = true;
        boolean marked = false;
        for (int at = 0; at < ends.length; at++) {
            even &= ends[at] == (at + 1) * ends[0];
            marked |= marks[at] != 0;
        }
        evenDays = even ? ends[0] : 0;
        this.ends = even ? null : ends;
        this.marks = marked ? marks : null;
    }

    private History(History periods, double[] used) {
        firstDay = periods.firstDay;
        ends = periods.ends;
        evenDays = periods.evenDays;
        marks = periods.marks;
        this.used = used;
    }

    /** Periods of one length: 1 for days, 7 for weeks. */
    public static History ofDays(LocalDate from, int periodDays, double... used) {
        checkDays(periodDays, (long) periodDays * used.length);
        int[] ends = new int[used.length];
        Arrays.setAll(ends, at -> (at + 1) * periodDays);
        return new History(from, used.clone(), ends, new byte[used.length]);
    }

    /** Periods that follow one another, each with its own number of days. The marks go by the period's place. */
    static History ofLengths(LocalDate from, int[] days, double[] used, Map<Integer, Set<Mark>> marks) {
        int[] ends = new int[used.length];
        for (int at = 0, end = 0; at < ends.length; at++) {
            checkDays(days[at], (long) end + days[at]);
            end += days[at];
            ends[at] = end;
        }
        byte[] places = new byte[used.length];
        marks.forEach((at, set) -> places[at] = (byte) MARK_SETS.indexOf(set));
        return new History(from, used.clone(), ends, places);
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
        Map<Integer, Set<Mark>> marks = new HashMap<>();
        IntStream.range(0, all.size())
                .filter(at -> !all.get(at).marks().isEmpty())
                .forEach(at -> marks.put(at, all.get(at).marks()));
        return ofLengths(
                all.get(0).from(),
                all.stream().mapToInt(Period::days).toArray(),
                all.stream().mapToDouble(Period::used).toArray(),
                marks);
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
        return marks == null ? Set.of() : MARK_SETS.get(marks[period]);
    }

    boolean has(int period, Mark mark) {
        return marks != null && marks[period] != 0 && marks(period).contains(mark);
    }

    /** The epoch day on which a period starts; for {@link #size()}, that of the end. */
    public long startDay(int period) {
        return firstDay + (ends == null || period == 0 ? (long) period * evenDays : ends[period - 1]);
    }

    public Period period(int at) {
        return new Period(LocalDate.ofEpochDay(startDay(at)), days(at), used[at], marks(at));
    }

    public List<Period> periods() {
        return new Periods(0);
    }

    /** The start of the first period with any use. */
    public Optional<LocalDate> firstUse() {
        return IntStream.range(0, size())
                .filter(at -> used[at] > 0)
                .mapToObj(at -> LocalDate.ofEpochDay(startDay(at)))
                .findFirst();
    }

    /** The sum of all that is known. */
    public double total() {
        return Arrays.stream(used).filter(figure -> !Double.isNaN(figure)).sum();
    }

    /** The mean of a day, over the known periods that reach into so many last days; NaN if they hold under half of them. */
    double dailyOfLast(int days) {
        double units = 0;
        int known = 0;
        for (int at = size() - 1; at >= 0 && startDay(at + 1) > startDay(size()) - days; at--) {
            if (!Double.isNaN(used[at])) {
                units += used[at];
                known += days(at);
            }
        }
        return 2 * known >= days ? units / known : Double.NaN;
    }

    /**
     * With counts that cannot be right as unknown. A negative figure between two counts is a miscount or a delivery
     * that was not booked. A miscount also swells the period on its other side, which is then large enough to hold it.
     */
    public History withoutSlips() {
        double[] believed = used;
        for (int at = 0; marks != null && at < size(); at++) {
            if (countedUse(at) < 0) {
                believed = believed == used ? used.clone() : believed;
                believed[at] = Double.NaN;
                int other = countedUse(at - 1) > countedUse(at + 1) ? at - 1 : at + 1;
                if (countedUse(other) > -used[at]) {
                    believed[other] = Double.NaN;
                }
            }
        }
        return believed == used ? this : new History(this, believed);
    }

    /** 0 if there is no such period, or its figure is not from counts. */
    private double countedUse(int at) {
        return at >= 0 && at < size() && has(at, Mark.COUNTED) ? used[at] : 0;
    }

    /** The same figures, so many days later. */
    public History movedBy(long days) {
        return of(periods().stream()
                .map(period -> new Period(period.from().plusDays(days), period.days(), period.used(), period.marks()))
                .toList());
    }

    /** What was known on the morning of a day: the periods that had ended. */
    public Optional<History> before(LocalDate day) {
        return changedSince(day, later -> List.of());
    }

    /**
     * With the days that a newer history knows in place of its own. A period that is replaced in part keeps its other
     * days' share. Days that were left out, or ran out, stay so. Days more than ten years before the end fall away.
     */
    public History extendedBy(History newer) {
        long earliest = Math.max(startDay(size()), newer.startDay(newer.size())) - MOST_DAYS;
        LocalDate since = firstDay < earliest ? from() : newer.from();
        return changedSince(since, own -> merged(own, newer, earliest)).orElse(newer);
    }

    /** With the periods that start on these days left out of the forecast, or taken in again. The end is exclusive. */
    public History leavingOut(LocalDate first, LocalDate end, boolean leftOut) {
        return changedSince(
                        first,
                        later -> later.stream()
                                .map(period -> period.isKnown()
                                                && !period.from().isBefore(first)
                                                && period.from().isBefore(end)
                                        ? period.with(Mark.LEFT_OUT, leftOut)
                                        : period)
                                .toList())
                .orElseThrow();
    }

    /**
     * With others in place of the periods that end after a day's morning; empty if none are left. The earlier ones are
     * copied as they are, which keeps a week's news quick for thousands of long histories.
     */
    Optional<History> changedSince(LocalDate day, UnaryOperator<List<Period>> change) {
        int kept = size();
        while (kept > 0 && startDay(kept) > day.toEpochDay()) {
            kept--;
        }
        List<Period> later = new ArrayList<>(change.apply(new Periods(kept)));
        if (kept == 0) {
            return later.isEmpty() ? Optional.empty() : Optional.of(of(later));
        }
        // The last of those kept goes first, so that a gap after it is filled in.
        later.add(period(--kept));
        History tail = of(later);
        checkDays(1, tail.startDay(tail.size()) - firstDay);
        int head = kept;
        double[] allUsed = Arrays.copyOf(used, head + tail.size());
        System.arraycopy(tail.used, 0, allUsed, head, tail.size());
        int[] allEnds = new int[allUsed.length];
        Arrays.setAll(allEnds, at -> (int) ((at < head ? startDay(at + 1) : tail.startDay(at + 1 - head)) - firstDay));
        byte[] allMarks = new byte[allUsed.length];
        if (marks != null) {
            System.arraycopy(marks, 0, allMarks, 0, head);
        }
        if (tail.marks != null) {
            System.arraycopy(tail.marks, 0, allMarks, head, tail.size());
        }
        return Optional.of(new History(from(), allUsed, allEnds, allMarks));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof History that
                        && firstDay == that.firstDay
                        && evenDays == that.evenDays
                        && Arrays.equals(used, that.used)
                        && Arrays.equals(ends, that.ends)
                        && Arrays.equals(marks, that.marks));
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

    /** The known periods of both from an earliest day on, with the own ones cut where the newer know better. */
    private static List<Period> merged(List<Period> own, History newer, long earliest) {
        boolean[] replaced = new boolean[MOST_DAYS];
        List<Period> marked =
                own.stream().filter(period -> !period.marks().isEmpty()).toList();
        List<Period> merged = new ArrayList<>();
        for (Period period : newer.periods()) {
            long first = period.from().toEpochDay() - earliest;
            if (period.isKnown() && first >= 0) {
                Arrays.fill(replaced, (int) first, (int) first + period.days(), true);
                merged.add(withMarksOf(marked, period));
            }
        }
        for (Period period : own) {
            long first = period.from().toEpochDay() - earliest;
            if (!period.isKnown() || first < 0) {
                continue;
            }
            int kept = 0;
            for (int day = 0; day <= period.days(); day++) {
                if (day == period.days() || replaced[(int) first + day]) {
                    if (kept > 0) {
                        merged.add(period.part(day - kept, kept));
                    }
                    kept = 0;
                } else {
                    kept++;
                }
            }
        }
        return merged;
    }

    private static Period withMarksOf(List<Period> older, Period newer) {
        Period marked = newer;
        LocalDate middle = newer.from().plusDays(newer.days() / 2);
        for (Period period : older) {
            // One day that was left out says nothing of a month around it.
            if (period.holds(middle) && 2 * period.days() >= newer.days()) {
                for (Mark mark : period.marks()) {
                    marked = mark == Mark.COUNTED ? marked : marked.with(mark, true);
                }
            }
        }
        return marked;
    }

    /** The periods from one on, each made when it is asked for. */
    private final class Periods extends AbstractList<Period> {
        private final int first;

        Periods(int first) {
            this.first = first;
        }

        @Override
        public Period get(int at) {
            return period(first + Objects.checkIndex(at, size()));
        }

        @Override
        public int size() {
            return used.length - first;
        }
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
