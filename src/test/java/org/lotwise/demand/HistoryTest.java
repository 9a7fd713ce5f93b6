package org.lotwise.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lotwise.demand.MadeUpSales.MONDAY;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.demand.History.Mark;
import org.lotwise.demand.History.Period;

public class HistoryTest {
    /** Of any period, with gaps, returns, marks and odd lengths. */
    public static History any(Random random) {
        int usual = List.of(1, 1, 7, 7, 14, HistoryText.MONTHS).get(random.nextInt(6));
        double odd = random.nextBoolean() ? 0 : random.nextDouble() / 3;
        double idle = random.nextDouble();
        List<Period> periods = new ArrayList<>();
        LocalDate day = MONDAY.plusDays(random.nextInt(60));
        for (LocalDate end = day.plusDays(1 + random.nextInt(900)); day.isBefore(end); ) {
            double used = random.nextDouble() < odd
                    ? List.of(Double.NaN, -3.0, 1e6, random.nextDouble()).get(random.nextInt(4))
                    : random.nextDouble() < idle ? 0 : random.nextInt(2000) / 100.0;
            Period period = new Period(
                    day,
                    random.nextDouble() < odd
                            ? 1 + random.nextInt(40)
                            : usual == HistoryText.MONTHS ? day.lengthOfMonth() - day.getDayOfMonth() + 1 : usual,
                    used,
                    Arrays.stream(Mark.values())
                            .filter(mark -> random.nextDouble() < odd)
                            .collect(Collectors.toSet()));
            periods.add(period);
            day = period.end();
        }
        return History.of(periods);
    }

    @Test
    void isWrittenPlainly() {
        assertThat(History.ofDays(MONDAY, 1, 3, 0, Double.NaN, 5.25)).hasToString("2025-01-06 by day: 3 0 ? 5.25");
        assertThat(History.ofMonths(YearMonth.of(2025, 1), 120, -4)).hasToString("2025-01-01 by month: 120 -4");
    }

    @Test
    void survivesItsText() {
        Random random = new Random(1);
        for (int run = 0; run < 300; run++) {
            History history = any(random);
            assertThat(HistoryText.parse(history.toString())).isEqualTo(history);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 4 5",
                "2025-02-30 by day: 1",
                "2025-01-06 by day:",
                "2025-01-06 by day: 1 x",
                "2025-01-06 by day: 1(lost)",
                "2025-01-06 by day: 1(0days)",
                "2025-01-06 by day: 99999999999999",
                "2025-01-06 by 3000 days: 1 2"
            })
    void refusesOtherText(String text) {
        assertThatThrownBy(() -> HistoryText.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("history");
    }

    @Test
    void aLaterExportReplacesTheDaysItKnows() {
        Random random = new Random(2);
        for (int run = 0; run < 200; run++) {
            History older = any(random);
            History newer = any(random);
            Map<LocalDate, Double> expected = byDay(older);
            expected.putAll(byDay(newer));
            History both = older.extendedBy(newer);
            Map<LocalDate, Double> found = byDay(both);
            assertThat(found.keySet()).isEqualTo(expected.keySet());
            assertThat(expected.keySet().stream()
                            .mapToDouble(
                                    day -> Math.abs(found.getOrDefault(day, 0.0) - expected.getOrDefault(day, 0.0)))
                            .sum())
                    .isCloseTo(0, within(1e-6));
            assertThat(both.extendedBy(newer)).isEqualTo(both);
        }
    }

    @Test
    void daysBetweenTwoExportsAreUnknown() {
        assertThat(History.ofDays(MONDAY, 7, 5, 6).extendedBy(History.ofDays(MONDAY.plusWeeks(3), 7, 8)))
                .hasToString("2025-01-06 by 7 days: 5 6 ? 8");
    }

    @Test
    void aWeekStaysLeftOutWhenItIsImportedAgain() {
        History export = History.ofDays(MONDAY, 7, 5, 600, 7);
        assertThat(export.leavingOut(MONDAY.plusWeeks(1), MONDAY.plusWeeks(2), true)
                        .extendedBy(export))
                .hasToString("2025-01-06 by 7 days: 5 600(leftOut) 7");
    }

    @Test
    void keepsTheLastTenYears() {
        History both = History.ofDays(MONDAY, 1, new double[History.MOST_DAYS])
                .extendedBy(History.ofDays(MONDAY.plusDays(History.MOST_DAYS), 1, 4));
        assertThat(both.from()).isEqualTo(MONDAY.plusDays(1));
        assertThat(both.total()).isEqualTo(4);
    }

    @Test
    void aPeriodIsNotKnownBeforeItEnds() {
        History months = History.ofMonths(YearMonth.of(2025, 1), 10, 20);
        assertThat(months.before(LocalDate.of(2025, 1, 31))).isEmpty();
        assertThat(months.before(LocalDate.of(2025, 2, 28))).contains(History.ofMonths(YearMonth.of(2025, 1), 10));
    }

    private static Map<LocalDate, Double> byDay(History history) {
        Map<LocalDate, Double> days = new HashMap<>();
        history.periods().stream()
                .filter(Period::isKnown)
                .forEach(period -> period.from()
                        .datesUntil(period.end())
                        .forEach(day -> days.put(day, period.used() / period.days())));
        return days;
    }
}
