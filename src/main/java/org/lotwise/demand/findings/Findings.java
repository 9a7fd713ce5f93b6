package org.lotwise.demand.findings;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.demand.Forecast;
import org.lotwise.demand.Forecast.Status;
import org.lotwise.demand.History;
import org.lotwise.demand.ItemForecast;
import org.lotwise.demand.findings.Finding.Kind;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Picks out the items whose forecast a buyer should look at. What happened long ago drops off the list by itself. */
public final class Findings {
    private static final int RECENT_WEEKS = 8;
    private static final int WEEKS_LISTED_AS_STOPPED = 26;

    /** A typed demand disagrees if it is off by this factor, and by more than chance explains. */
    private static final double DISAGREEMENT = 1.25;

    private static final double DEVIATIONS = 2.5;
    private static final double WEEKS_TO_JUDGE = 3;

    /** The level rests mostly on so many of the last weeks, however long the history is. */
    private static final double WEEKS_IN_A_LEVEL = 26;

    private static final double WEEKS_FOR_TWO_SEASONS = 80;

    private static final int FEW_PERIODS = 2;
    private static final double MANY_UNITS = 10;

    private Findings() {}

    /** Each item's most pressing finding, the most pressing first. */
    public static List<Finding> of(List<ItemForecast> items, LocalDate today) {
        LocalDate latest = latestEnd(items).orElse(today);
        Stream<Finding> old = ofAll(latest, today).stream();
        return Stream.concat(
                        old,
                        items.stream().flatMap(item -> of(item, latest).stream().limit(1)))
                .sorted(Comparator.comparing(Finding::kind))
                .toList();
    }

    /** What concerns all items, given their {@link #latestEnd}. */
    public static Optional<Finding> ofAll(LocalDate latest, LocalDate today) {
        return Optional.of(latest)
                .filter(end -> end.plusWeeks(RECENT_WEEKS).isBefore(today))
                .map(end -> new Finding("", Kind.OLD, Texts.get("demand.finding.allOld", end.minusDays(1))));
    }

    /** The day after the last that any history covers. */
    public static Optional<LocalDate> latestEnd(List<ItemForecast> items) {
        return items.stream().map(item -> item.history().end()).max(Comparator.naturalOrder());
    }

    /** All of one item's, the most pressing first, given the {@link #latestEnd} of all items. */
    public static List<Finding> of(ItemForecast item, LocalDate latest) {
        return Stream.of(Kind.values())
                .flatMap(kind -> text(kind, item, latest).map(text -> new Finding(item.item(), kind, text)).stream())
                .toList();
    }

    private static Optional<String> text(Kind kind, ItemForecast item, LocalDate latest) {
        Forecast forecast = item.forecast();
        History history = item.history();
        LocalDate recent = history.end().minusWeeks(RECENT_WEEKS);
        boolean learnt = item.typedDemand() == null;
        return switch (kind) {
            case OLD ->
                Optional.of(history.end())
                        .filter(end -> learnt
                                && forecast.yearly() > 0
                                && end.plusWeeks(RECENT_WEEKS).isBefore(latest))
                        .map(end -> Texts.get("demand.finding.old", end.minusDays(1)));
            case SLIP ->
                Optional.of(history.period(history.size() - 1))
                        .filter(last ->
                                last.has(History.Mark.COUNTED) && last.used() < 0 && !last.has(History.Mark.LEFT_OUT))
                        .map(last -> Texts.get("demand.finding.slip", last.end(), Numbers.rounded(-last.used(), 3)));
            case TYPED_DISAGREES ->
                Optional.ofNullable(item.typedDemand())
                        .filter(typed -> disagrees(typed, forecast))
                        .map(typed -> Texts.get("demand.finding.typed", typed, Summary.units(forecast.yearly())));
            case STOPPED ->
                lastUse(history)
                        .filter(day -> learnt
                                && forecast.status() == Status.STOPPED
                                && day.plusWeeks(WEEKS_LISTED_AS_STOPPED).isAfter(history.end()))
                        .map(day -> Texts.get("demand.finding.stopped", day));
            case EXPECTED_BACK ->
                lastUse(history)
                        .filter(day -> learnt
                                && forecast.status() == Status.OFF_SEASON
                                && forecast.weeksSeen() < WEEKS_FOR_TWO_SEASONS
                                && forecast.share(history.end(), 7 * RECENT_WEEKS) > 0.05)
                        .map(day -> Texts.get("demand.finding.back", day));
            case RAN_OUT ->
                Optional.of(timesRunOut(history, recent))
                        .filter(times -> times >= 2)
                        .map(times -> Texts.get("demand.finding.ranOut", times, RECENT_WEEKS));
            case CHANGED ->
                Optional.of(forecast.recentChange())
                        .filter(change -> change != 0 && forecast.status() == Status.IN_USE)
                        .map(change -> Texts.get(
                                change > 0 ? "demand.finding.up" : "demand.finding.down",
                                Numbers.percent(Math.abs(change), 0)));
            case ONE_OFF ->
                forecast.oneOffs().stream()
                        .filter(order -> learnt && !order.from().isBefore(recent))
                        .reduce((earlier, later) -> later)
                        .map(order -> Texts.get(
                                "demand.finding.oneOff",
                                Numbers.rounded(order.used(), 1),
                                order.from(),
                                Summary.units(order.counted())));
            case FEW_SALES ->
                Optional.of(forecast)
                        .filter(its -> learnt && restsOnFewSales(its))
                        .map(its -> Texts.get(
                                "demand.finding.few", Numbers.rounded(its.unitsSeen(), 1), its.periodsUsed()));
            case NOTHING_TO_LEARN ->
                Optional.of(forecast.status())
                        .filter(status -> learnt && (status == Status.UNKNOWN || status == Status.NEVER_USED))
                        .map(status -> Texts.get("demand.finding.nothing"));
        };
    }

    /** The last day of the last period with any use. */
    static Optional<LocalDate> lastUse(History history) {
        return IntStream.iterate(history.size() - 1, at -> at >= 0, at -> at - 1)
                .filter(at -> history.used(at) > 0)
                .mapToObj(at -> history.period(at).end().minusDays(1))
                .findFirst();
    }

    /** A slow mover that sold a unit or two is no surprise, and nor is a short history without gaps. */
    private static boolean restsOnFewSales(Forecast forecast) {
        return forecast.yearly() > 0
                && forecast.variation() > 1
                && forecast.periodsUsed() <= FEW_PERIODS
                && forecast.unitsSeen() >= MANY_UNITS * forecast.periodsUsed();
    }

    private static boolean disagrees(double typed, Forecast forecast) {
        if (typed == 0 && forecast.status() != Status.IN_USE) {
            // That is how a buyer says that an item will not come back.
            return false;
        }
        double weeks = Math.min(WEEKS_IN_A_LEVEL, forecast.weeksSeen());
        double larger = Math.max(typed, forecast.yearly());
        if (weeks < WEEKS_TO_JUDGE || larger <= DISAGREEMENT * Math.min(typed, forecast.yearly())) {
            return false;
        }
        // With no use at all, only the number of units that failed to come can tell.
        return forecast.yearly() == 0
                ? forecast.status() == Status.STOPPED || typed * weeks / 52 > DEVIATIONS * DEVIATIONS
                : Math.abs(Math.log(typed / forecast.yearly())) > DEVIATIONS * forecast.variation() / Math.sqrt(weeks);
    }

    /** A run of days without stock counts once; each count that found none counts. */
    private static long timesRunOut(History history, LocalDate since) {
        return IntStream.iterate(
                        history.size() - 1,
                        at -> at >= 0 && history.startDay(at + 1) > since.toEpochDay(),
                        at -> at - 1)
                .filter(at -> history.marks(at).contains(History.Mark.RAN_OUT))
                .filter(at -> at == 0
                        || history.days(at) > 1
                        || !history.marks(at - 1).contains(History.Mark.RAN_OUT))
                .count();
    }
}
