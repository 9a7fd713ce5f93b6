package org.lotwise.demand;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.demand.Forecast.Status;

/**
 * Forecasts the items of one business together, since they share weekdays, closed weeks and much of their season.
 *
 * <ol>
 *   <li>{@link WeekdayPattern}: the weekdays' weights.
 *   <li>{@link Observation}: totals by week, net of returns.
 *   <li>{@link ClosedDays} and {@link Cleaned}: without what would mislead.
 *   <li>{@link SeasonalRatios} and {@link SeasonFit}: the shop's season, and each item's.
 *   <li>{@link Level}: the level and the variation.
 * </ol>
 *
 * The result depends on the histories alone, and not on today's date.
 */
@Internal
public final class Forecaster {
    private static final int COMING_WEEKS = 6;
    private static final int LEAST_FOR_THREADS = 200;

    /** A history, and the twelve months' weights if the buyer has typed them; they then replace a learnt season. */
    public record Input(History history, List<Double> typedSeason) {}

    private Forecaster() {}

    /** A forecast for each history, in their order. */
    public static List<Forecast> of(List<History> histories) {
        return ofInputs(
                histories.stream().map(history -> new Input(history, List.of())).toList());
    }

    public static List<Forecast> ofInputs(List<Input> inputs) {
        int count = inputs.size();
        List<History> histories =
                inputs.stream().map(input -> input.history().withoutSlips()).toList();
        List<WeekdayPattern.Sample> samples = each(count, item -> WeekdayPattern.sample(histories.get(item)));
        WeekdayPattern shopWeek = WeekdayPattern.ofShop(samples);
        List<WeekdayPattern> weekdays = each(count, item -> shopWeek.towards(samples.get(item)));
        List<List<Observation>> observed =
                each(count, item -> Observation.of(histories.get(item), weekdays.get(item), ClosedDays.NONE));
        ClosedDays closed = ClosedDays.of(histories, weekdays, observed);
        List<Cleaned> cleaned = each(
                count,
                item -> Cleaned.of(
                        closed.isEmpty()
                                ? observed.get(item)
                                : Observation.of(histories.get(item), weekdays.get(item), closed)));
        List<Optional<SeasonalRatios>> ratios = each(
                count,
                item -> Optional.of(cleaned.get(item))
                        .filter(Forecaster::isWanted)
                        .map(Cleaned::observations)
                        .filter(SeasonalRatios::coversAYear)
                        .map(SeasonalRatios::of));
        Season shop = SeasonFit.ofShop(ratios.stream().flatMap(Optional::stream).toList());
        return each(
                count,
                item -> forecast(
                        cleaned.get(item),
                        season(
                                inputs.get(item),
                                cleaned.get(item).status(),
                                ratios.get(item).orElse(null),
                                shop),
                        weekdays.get(item),
                        closed));
    }

    /** No item's step reads another's, so the result is the same on any number of cores. */
    private static <T> List<T> each(int count, IntFunction<T> step) {
        IntStream items = IntStream.range(0, count);
        return (count >= LEAST_FOR_THREADS ? items.parallel() : items)
                .mapToObj(step)
                .toList();
    }

    private static Season season(Input input, Status status, @Nullable SeasonalRatios ratios, Season shop) {
        if (!input.typedSeason().isEmpty()) {
            return Season.ofMonths(input.typedSeason(), input.history().end());
        }
        if (ratios == null) {
            return shop;
        }
        return status == Status.OFF_SEASON ? SeasonFit.ofSeasonalItem(ratios) : SeasonFit.ofItem(ratios, shop);
    }

    private static Forecast forecast(Cleaned item, Season season, WeekdayPattern week, ClosedDays closed) {
        if (!isWanted(item)) {
            return new Forecast(Level.NONE, season, week, closed, item);
        }
        int next =
                Weeks.of(item.observations().get(item.observations().size() - 1).end());
        double[] coming = IntStream.range(next, next + COMING_WEEKS)
                .mapToDouble(season::inWeek)
                .toArray();
        // Each week counts by its use, so that idle weeks before a peak do not set the peak's variation.
        double factor = Arrays.stream(coming).map(each -> each * each).sum()
                / Arrays.stream(coming).sum();
        return new Forecast(Level.of(item.observations(), season, factor), season, week, closed, item);
    }

    private static boolean isWanted(Cleaned item) {
        return item.status() == Status.IN_USE || item.status() == Status.OFF_SEASON;
    }
}
