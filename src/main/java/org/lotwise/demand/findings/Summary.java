package org.lotwise.demand.findings;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lotwise.demand.Forecast;
import org.lotwise.demand.ItemForecast;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Says in a few sentences what was learnt of an item. */
public final class Summary {
    private static final int COMING_WEEKS = 4;
    private static final int FEW_WEEKS = 8;
    private static final double MARKED_SEASON = 1.15;
    private static final double MARKED_WEEKDAY = 1.45;

    /** Below this many units a week, a percentage of variation tells a buyer nothing. */
    private static final double SLOW = 1;

    private Summary() {}

    /** The coming weeks are those from a day on. */
    public static String of(ItemForecast item, LocalDate from) {
        Forecast forecast = item.forecast();
        if (item.demand() == 0) {
            return item.typedDemand() != null
                    ? Texts.get("demand.summary.typedNone")
                    : Findings.lastUse(item.history())
                            .filter(day -> forecast.status() == Forecast.Status.STOPPED)
                            .map(day -> Texts.get("demand.finding.stopped", day))
                            .orElse(Texts.get("demand.finding.nothing"));
        }
        double weekly = item.over(from, 7 * COMING_WEEKS) / COMING_WEEKS;
        String year = Texts.get(
                item.typedDemand() == null ? "demand.summary.year" : "demand.summary.typedYear",
                item.typedDemand() == null ? units(item.demand()) : Numbers.plain(item.demand()));
        List<String> sentences = new ArrayList<>();
        sentences.add(
                weekly < SLOW
                        ? Texts.get("demand.summary.slow", Numbers.rounded(weekly * COMING_WEEKS, 1), year)
                        : Texts.get("demand.summary.level", units(weekly), year, Numbers.percent(item.variation(), 0)));
        season(forecast, from).ifPresent(sentences::add);
        weekday(forecast, from).ifPresent(sentences::add);
        if (forecast.weeksSeen() < FEW_WEEKS) {
            sentences.add(Texts.get("demand.summary.young", Math.max(1, Math.round(forecast.weeksSeen()))));
        } else if (!forecast.knowsSeason()) {
            sentences.add(Texts.get("demand.summary.noYear"));
        }
        return Texts.sentences(sentences);
    }

    /** With no more digits than a forecast deserves. */
    public static String units(double units) {
        return Numbers.significant(units, 2);
    }

    private static Optional<String> season(Forecast forecast, LocalDate from) {
        YearMonth peak = Stream.iterate(YearMonth.from(from), month -> month.plusMonths(1))
                .limit(Month.values().length)
                .max(Comparator.comparingDouble(month -> factor(forecast, month)))
                .orElseThrow();
        return Optional.of(factor(forecast, peak))
                .filter(factor -> factor >= MARKED_SEASON)
                .map(factor -> Texts.get(
                        "demand.summary.season",
                        peak.getMonth().getDisplayName(TextStyle.FULL, locale()),
                        Numbers.fixed(factor, 1)));
    }

    private static double factor(Forecast forecast, YearMonth month) {
        return month.atDay(1)
                .datesUntil(month.plusMonths(1).atDay(1))
                .mapToDouble(forecast::season)
                .average()
                .orElseThrow();
    }

    private static Optional<String> weekday(Forecast forecast, LocalDate from) {
        return from.datesUntil(from.plusWeeks(1))
                .max(Comparator.comparingDouble(forecast::weekday))
                .filter(day -> forecast.weekday(day) >= MARKED_WEEKDAY)
                .map(day -> Texts.get(
                        "demand.summary.weekday",
                        day.getDayOfWeek().getDisplayName(TextStyle.FULL, locale()),
                        Numbers.percent(forecast.weekday(day) / 7, 0)));
    }

    private static Locale locale() {
        return Locale.forLanguageTag(Texts.language().tag());
    }
}
