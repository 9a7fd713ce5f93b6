package org.lotwise.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
 *   <li>{@link ClosedWeeks} and {@link Cleaned}: without what would mislead.
 *   <li>{@link SeasonalRatios} and {@link SeasonFit}: the shop's season, and each item's.
 *   <li>{@link Level}: the level and the variation.
 * </ol>
 *
 * The result depends on the histories alone, and not on today's date.
 */
@Internal
public final class Forecaster {
    private static final int COMING_WEEKS = 6;

    /** A history, and the twelve months' weights if the buyer has typed them; they then replace a learnt season. */
    public record Input(History history, List<Double> typedSeason) {}

    private Forecaster() {}

    /** A forecast for each history, in their order. */
    public static List<Forecast> of(List<History> histories) {
        return ofInputs(
                histories.stream().map(history -> new Input(history, List.of())).toList());
    }

    public static List<Forecast> ofInputs(List<Input> inputs) {
        List<History> histories = inputs.stream().map(Input::history).toList();
        List<WeekdayPattern.Sample> samples =
                histories.stream().map(WeekdayPattern::sample).toList();
        WeekdayPattern shopWeek = WeekdayPattern.ofShop(samples);
        List<WeekdayPattern> weekdays = samples.stream().map(shopWeek::towards).toList();
        List<List<Observation>> observed = IntStream.range(0, histories.size())
                .mapToObj(item -> Observation.of(histories.get(item), weekdays.get(item)))
                .toList();
        Set<Integer> closed = ClosedWeeks.of(observed);
        List<Cleaned> cleaned =
                observed.stream().map(weeks -> Cleaned.of(weeks, closed)).toList();
        List<@Nullable SeasonalRatios> ratios = new ArrayList<>();
        for (Cleaned item : cleaned) {
            ratios.add(
                    isWanted(item) && SeasonalRatios.coversAYear(item.observations())
                            ? SeasonalRatios.of(item.observations())
                            : null);
        }
        Season shop = SeasonFit.ofShop(ratios.stream().filter(Objects::nonNull).toList());
        return IntStream.range(0, histories.size())
                .mapToObj(item -> forecast(
                        cleaned.get(item),
                        season(inputs.get(item), cleaned.get(item).status(), ratios.get(item), shop),
                        weekdays.get(item)))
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

    private static Forecast forecast(Cleaned item, Season season, WeekdayPattern week) {
        if (!isWanted(item)) {
            return new Forecast(Level.NONE, season, week, item);
        }
        int next =
                Weeks.of(item.observations().get(item.observations().size() - 1).end());
        double[] coming = IntStream.range(next, next + COMING_WEEKS)
                .mapToDouble(season::inWeek)
                .toArray();
        // Each week counts by its use, so that idle weeks before a peak do not set the peak's variation.
        double factor = Arrays.stream(coming).map(each -> each * each).sum()
                / Arrays.stream(coming).sum();
        return new Forecast(Level.of(item.observations(), season, factor), season, week, item);
    }

    private static boolean isWanted(Cleaned item) {
        return item.status() == Status.IN_USE || item.status() == Status.OFF_SEASON;
    }
}
