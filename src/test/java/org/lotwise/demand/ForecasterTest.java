package org.lotwise.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lotwise.demand.MadeUpSales.MONDAY;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.demand.Forecast.Status;
import org.lotwise.demand.History.Mark;
import org.lotwise.demand.History.Period;

class ForecasterTest {
    private final MadeUpSales sales = new MadeUpSales(21);

    @Test
    void steadyUseGivesItsMeanAndLittleVariation() {
        Forecast forecast = of(weeks(52, week -> 70));
        assertThat(forecast.yearly()).isEqualTo(3650);
        assertThat(forecast.over(MONDAY.plusYears(1), 1)).isCloseTo(10, withinPercentage(1e-6));
        assertThat(forecast.variation()).isLessThan(0.05);
    }

    @Test
    void threeWeeksAreEnoughAndAreNotTakenForCertainty() {
        Forecast forecast = of(History.ofDays(MONDAY, 7, 20, 21, 19));
        assertThat(weekly(forecast)).isCloseTo(20, withinPercentage(2));
        assertThat(forecast.variation()).isBetween(0.15, 0.4);
    }

    @Test
    void findsTheVariationThatTheSalesWereMadeWith() {
        for (double variation : new double[] {0.1, 0.3}) {
            double found = overSeeds(made -> of(weeks(104, week -> 500 * Math.max(0, 1 + variation * made.gaussian())))
                    .variation());
            assertThat(found).isCloseTo(variation, withinPercentage(15));
        }
    }

    @Test
    void aSlowMoverKeepsItsRateThroughItsGaps() {
        assertThat(overSeeds(made -> weekly(of(made.weekly(104, week -> 0.2))))).isCloseTo(0.2, withinPercentage(15));
        assertThat(overSeeds(made -> of(made.weekly(104, week -> 0.2)).status() == Status.IN_USE ? 1.0 : 0.0))
                .isGreaterThan(0.95);
    }

    @Test
    void theWeeksBeforeANewItemDoNotCount() {
        assertThat(weekly(of(weeks(60, week -> week < 55 ? 0 : 30)))).isCloseTo(30, withinPercentage(1));
        assertThat(weekly(of(weeks(60, week -> week < 58 ? 0 : 30)))).isCloseTo(30, withinPercentage(1));
    }

    @Test
    void anItemThatStoppedIsForecastAsNothing() {
        for (int weeks : new int[] {30, 52, 70, 120}) {
            Forecast forecast = of(sales.weekly(weeks, week -> week < weeks - 12 ? 15 : 0));
            assertThat(forecast.status()).as("%d weeks", weeks).isEqualTo(Status.STOPPED);
            assertThat(forecast.yearly()).isZero();
        }
        assertThat(of(weeks(20, week -> 0)).status()).isEqualTo(Status.NEVER_USED);
        assertThat(of(weeks(20, week -> Double.NaN)).status()).isEqualTo(Status.UNKNOWN);
    }

    @Test
    void anItemOfOneSeasonComesBackInIt() {
        for (int weeks : new int[] {52, 66, 104, 118}) {
            Forecast forecast = of(sales.weekly(weeks, week -> week % 52 >= 20 && week % 52 < 34 ? 40 : 0));
            LocalDate nextYear = MONDAY.plusWeeks(weeks / 52 * 52L);
            assertThat(forecast.status()).as("%d weeks", weeks).isEqualTo(Status.OFF_SEASON);
            assertThat(forecast.over(nextYear.plusWeeks(24), 28)).isCloseTo(160, withinPercentage(25));
            assertThat(forecast.over(nextYear.plusWeeks(40), 28)).isLessThan(2);
        }
    }

    @Test
    void learnsASeasonFromOneYearOrTwo() {
        for (int weeks : new int[] {52, 78, 104}) {
            Forecast forecast = of(sales.weekly(weeks, ForecasterTest::summer));
            for (int ahead : new int[] {0, 13, 26, 39}) {
                assertThat(forecast.over(MONDAY.plusWeeks(weeks + ahead), 7))
                        .as("%d weeks, %d ahead", weeks, ahead)
                        .isCloseTo(summer(weeks + ahead), within(16.0));
            }
        }
    }

    @Test
    void learnsASeasonFromMonths() {
        double[] year = {50, 50, 70, 100, 140, 190, 200, 180, 120, 80, 60, 50};
        Forecast forecast =
                of(History.ofMonths(YearMonth.of(2025, 1), sales.counts(24, month -> 3 * year[month % 12])));
        assertThat(forecast.over(LocalDate.of(2027, 7, 1), 31)).isCloseTo(600, withinPercentage(15));
        assertThat(forecast.over(LocalDate.of(2027, 1, 1), 31)).isCloseTo(150, withinPercentage(20));
    }

    @Test
    void aDecemberPeakDoesNotRunOnIntoJanuary() {
        Forecast forecast = of(sales.weekly(52, week -> week >= 47 ? 300 : 100));
        assertThat(forecast.over(MONDAY.plusWeeks(54), 28)).isCloseTo(400, withinPercentage(25));
    }

    @Test
    void seesNoSeasonInNoise() {
        double swing = overSeeds(made -> {
            Forecast forecast = of(made.weekly(60, week -> 5));
            return IntStream.range(0, 52)
                    .mapToDouble(week -> Math.abs(forecast.season(MONDAY.plusWeeks(week)) - 1))
                    .average()
                    .orElseThrow();
        });
        assertThat(swing).isLessThan(0.03);
    }

    @Test
    void growthIsNotTakenForASeason() {
        for (int weeks : new int[] {52, 104}) {
            Forecast forecast = of(sales.weekly(weeks, week -> 100 + 200.0 * week / weeks));
            assertThat(forecast.over(MONDAY.plusWeeks(weeks), 28))
                    .as("%d weeks", weeks)
                    .isCloseTo(1230, withinPercentage(13));
        }
    }

    @Test
    void followsALastingChange() {
        for (int weeks : new int[] {30, 60, 110}) {
            Forecast forecast = of(sales.weekly(weeks, week -> week < weeks - 10 ? 50 : 100));
            assertThat(forecast.over(MONDAY.plusWeeks(weeks), 28))
                    .as("%d weeks", weeks)
                    .isBetween(320.0, 480.0);
        }
    }

    @Test
    void aNewItemTakesTheShopsSeason() {
        List<History> shop = new ArrayList<>();
        IntStream.range(0, 5).forEach(item -> shop.add(sales.weekly(104, ForecasterTest::summer)));
        shop.add(sales.weekly(104, week -> week < 96 ? 0 : summer(week)));
        assertThat(Forecaster.of(shop).get(5).over(MONDAY.plusWeeks(130), 7)).isCloseTo(160, withinPercentage(20));
    }

    @Test
    void aTypedSeasonIsTakenOutOfTheLevel() {
        List<Double> months = List.of(3.0, 3.0, 3.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0);
        Forecast forecast = Forecaster.ofInputs(List.of(new Forecaster.Input(weeks(8, week -> 30), months)))
                .get(0);
        assertThat(forecast.over(LocalDate.of(2025, 6, 2), 7)).isCloseTo(10, withinPercentage(6));
    }

    @Test
    void oneHugeOrderMovesNeitherTheLevelNorTheVariationMuch() {
        for (int weeks : new int[] {6, 30, 60}) {
            for (int huge : new int[] {2, weeks - 1}) {
                double[] used = sales.counts(weeks, week -> 40);
                Forecast plain = of(History.ofDays(MONDAY, 7, used));
                used[huge] = 2000;
                Forecast forecast = of(History.ofDays(MONDAY, 7, used));
                assertThat(forecast.yearly()).isCloseTo(plain.yearly(), withinPercentage(10));
                assertThat(forecast.variation()).isLessThan(1.5 * plain.variation());
                assertThat(forecast.oneOffs())
                        .extracting(Forecast.OneOff::from)
                        .containsExactly(MONDAY.plusWeeks(huge));
            }
        }
    }

    @Test
    void oneHugeOrderDoesNotBendTheWeekdays() {
        double[] used = sales.counts(182, day -> day % 7 == 5 ? 52 : 20);
        used[100] = 5000;
        Forecast forecast = of(History.ofDays(MONDAY, 1, used));
        assertThat(forecast.weekday(MONDAY.plusDays(100))).isCloseTo(0.81, withinPercentage(15));
        assertThat(forecast.weekday(MONDAY.plusDays(5))).isCloseTo(2.12, withinPercentage(10));
    }

    @Test
    void aPeakThatCameInBothYearsIsASeason() {
        Forecast forecast = of(sales.weekly(104, week -> week % 52 == 5 ? 400 : 40));
        assertThat(forecast.oneOffs()).isEmpty();
        assertThat(forecast.over(MONDAY.plusWeeks(108), 21)).isCloseTo(480, withinPercentage(25));
    }

    @Test
    void closedWeeksAreNotLearntFrom() {
        List<History> shop = IntStream.range(0, 4)
                .mapToObj(item -> weeks(20, week -> week >= 18 ? 0 : 25))
                .toList();
        assertThat(weekly(Forecaster.of(shop).get(0))).isCloseTo(25, withinPercentage(0.1));
    }

    @Test
    void aClosureThatFillsNoCalendarWeekIsNotLearntFrom() {
        // From a Wednesday until the Friday of the next week.
        List<History> shop = IntStream.range(0, 4)
                .mapToObj(item -> sales.daily(140, day -> day >= 121 && day < 131 ? 0 : 100))
                .toList();
        Forecast forecast = Forecaster.of(shop).get(0);
        assertThat(weekly(forecast)).isCloseTo(700, withinPercentage(3));
        assertThat(forecast.variation()).isLessThan(0.1);
        assertThat(forecast.wasClosed(MONDAY.plusDays(121), MONDAY.plusDays(131)))
                .isTrue();
        assertThat(forecast.wasClosed(MONDAY.plusDays(121), MONDAY.plusDays(132)))
                .isFalse();
    }

    @Test
    void aStallThatOpensOnceAWeekIsNotClosedInBetween() {
        List<History> shop = IntStream.range(0, 4)
                .mapToObj(item -> sales.daily(140, day -> day % 7 == 5 ? 100 : 0))
                .toList();
        Forecast forecast = Forecaster.of(shop).get(0);
        assertThat(weekly(forecast)).isCloseTo(100, withinPercentage(6));
        assertThat(forecast.wasClosed(MONDAY.plusDays(7), MONDAY.plusDays(12))).isFalse();
    }

    @Test
    void aWeekOfDailySalesShowsANewItem() {
        for (int days : new int[] {21, 364}) {
            assertThat(weekly(of(sales.daily(days, day -> day < days - 7 ? 0 : 30))))
                    .as("%d days", days)
                    .isCloseTo(210, withinPercentage(15));
        }
        assertThat(weekly(of(sales.daily(364, day -> day == 360 ? 210 : 0)))).isLessThan(50);
    }

    @Test
    void aReturnIsTakenFromTheOrderThatCouldHoldIt() {
        assertThat(of(History.ofDays(MONDAY, 7, 20, 20, 300, 20, 20, -280, 20)))
                .isEqualTo(of(History.ofDays(MONDAY, 7, 20, 20, 20, 20, 20, 0, 20)));
    }

    @Test
    void sharesAWeekOutByItsDays() {
        double[] week = {5, 5, 5, 5, 10, 40, 0};
        Forecast forecast = of(sales.daily(7 * 20 + 4, day -> week[day % 7]));
        assertThat(forecast.over(MONDAY.plusDays(5), 1)).isCloseTo(40, withinPercentage(10));
        assertThat(forecast.over(MONDAY.plusDays(6), 1)).isLessThan(0.1);
        assertThat(weekly(forecast)).isCloseTo(70, withinPercentage(6));
    }

    @Test
    void unknownAndLeftOutWeeksAreNoZeros() {
        History history = weeks(20, week -> week % 3 == 0 ? Double.NaN : week == 19 ? 3 : 30);
        assertThat(weekly(of(history.leavingOut(MONDAY.plusWeeks(19), MONDAY.plusWeeks(20), true))))
                .isCloseTo(30, withinPercentage(0.1));
    }

    @Test
    void aReturnCancelsItsSale() {
        assertThat(weekly(of(History.ofDays(MONDAY, 7, 10, 10, 40, -20, 10, 10))))
                .isCloseTo(10, withinPercentage(6));
    }

    /** A count that was too high, one that was too low, and a delivery that was not booked. */
    @ParameterizedTest
    @ValueSource(strings = {"-160 240 40", "240 -160 40", "40 -30 40", "40 40 -160"})
    void aSlipInACountDoesNotMoveTheForecast(String lastWeeks) {
        History counts = HistoryText.parse(
                "2025-01-06 by 7 days: " + ("40 40 40 40 " + lastWeeks + " ").replace(" ", "(counted) "));
        assertThat(weekly(of(counts))).isCloseTo(40, withinPercentage(0.1));
    }

    @Test
    void aWeekThatRanOutNeverPullsTheForecastDown() {
        Random random = new Random(4);
        for (int run = 0; run < 300; run++) {
            int growth = random.nextInt(3);
            History before = sales.weekly(3 + random.nextInt(45), week -> 20 + growth * week);
            History after = before.extendedBy(History.of(
                    List.of(new Period(before.end(), 7, random.nextInt(60), Set.of(Mark.COUNTED, Mark.RAN_OUT)))));
            assertThat(of(after).yearly())
                    .as("%s", after)
                    .isGreaterThanOrEqualTo(0.995 * of(before).yearly());
        }
    }

    @Test
    void anyHistoryGivesFiniteFiguresWhoseDaysAddUp() {
        Random random = new Random(9);
        for (int run = 0; run < 400; run++) {
            List<History> shop = IntStream.range(0, 1 + random.nextInt(5))
                    .mapToObj(item -> HistoryTest.any(random))
                    .toList();
            for (Forecast forecast : Forecaster.of(shop)) {
                LocalDate first = MONDAY.plusDays(random.nextInt(2000));
                int days = 1 + random.nextInt(800);
                double byDay = first.datesUntil(first.plusDays(days))
                        .mapToDouble(day -> forecast.share(day, 1))
                        .sum();
                assertThat(forecast.share(first, days)).isCloseTo(byDay, withinPercentage(1e-6));
                assertThat(forecast.yearly()).isFinite().isNotNegative();
                assertThat(forecast.variation()).isFinite().isPositive();
            }
        }
    }

    private static double summer(int week) {
        return 100 * (1 - 0.6 * Math.cos(2 * Math.PI * week / 52));
    }

    private static double overSeeds(Function<MadeUpSales, Double> figure) {
        return IntStream.range(0, 100)
                .mapToDouble(seed -> figure.apply(new MadeUpSales(31L * seed * seed + seed)))
                .average()
                .orElseThrow();
    }

    private static History weeks(int count, IntToDoubleFunction used) {
        double[] figures = new double[count];
        Arrays.setAll(figures, used);
        return History.ofDays(MONDAY, 7, figures);
    }

    private static Forecast of(History history) {
        return Forecaster.of(List.of(history)).get(0);
    }

    private static double weekly(Forecast forecast) {
        return forecast.yearly() * 7 / 365;
    }
}
