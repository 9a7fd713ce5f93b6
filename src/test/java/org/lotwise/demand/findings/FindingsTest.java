package org.lotwise.demand.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.lotwise.demand.MadeUpSales.MONDAY;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.lotwise.demand.Forecast;
import org.lotwise.demand.Forecaster;
import org.lotwise.demand.History;
import org.lotwise.demand.History.Mark;
import org.lotwise.demand.History.Period;
import org.lotwise.demand.HistoryText;
import org.lotwise.demand.ItemForecast;
import org.lotwise.demand.MadeUpSales;
import org.lotwise.demand.findings.Finding.Kind;
import org.lotwise.io.Sample;

class FindingsTest {
    private static final List<ItemForecast> PET_SHOP =
            Sample.PET_SHOP.load().review().forecasts().all();
    private static final LocalDate TODAY = LocalDate.of(2027, 1, 4);

    private final MadeUpSales sales = new MadeUpSales(6);

    @Test
    void findsWhatTheSampleWasMadeWith() {
        assertThat(Findings.of(PET_SHOP, TODAY))
                .extracting(Finding::item, Finding::kind)
                .containsExactly(
                        tuple("Puppy food, 3 kg", Kind.TYPED_DISAGREES),
                        tuple("Fish flakes, old recipe", Kind.STOPPED),
                        tuple("Hay, 2 kg", Kind.ONE_OFF));
        assertThat(Summary.of(PET_SHOP.get(6), TODAY)).contains("July is busiest", "Saturday takes");
    }

    @Test
    void anOldHistoryIsMentionedOnceForAllItems() {
        assertThat(Findings.of(PET_SHOP, TODAY.plusYears(1)))
                .filteredOn(finding -> finding.kind() == Kind.OLD)
                .extracting(Finding::item)
                .containsExactly("");
    }

    @Test
    void ordinaryItemsWithARightDemandAreRarelyListed() {
        List<ItemForecast> items = IntStream.range(0, 500)
                .mapToObj(at -> {
                    double weekly = Math.pow(10, at % 5 * 0.75 - 0.75);
                    return item(
                            sales.weekly(4 + at % 99, week -> weekly * Math.exp(0.25 * sales.gaussian())),
                            53.8 * weekly);
                })
                .toList();
        assertThat(Findings.of(items, MONDAY)).hasSizeLessThan(20);
    }

    @Test
    void noticesASuddenChangeEitherWay() {
        assertThat(kinds(sales.weekly(30, week -> week < 26 ? 50 : 110))).containsExactly(Kind.CHANGED);
        assertThat(Findings.of(item(sales.weekly(30, week -> week < 26 ? 50 : 15), null), MONDAY)
                        .get(0)
                        .text())
                .contains("% below");
    }

    @Test
    void noticesAShelfThatKeepsRunningOut() {
        History history = sales.weekly(10, week -> 30);
        Set<Mark> marks = Set.of(Mark.COUNTED, Mark.RAN_OUT);
        assertThat(kinds(history.extendedBy(History.of(List.of(
                        new Period(history.end(), 7, 12, marks),
                        new Period(history.end().plusDays(7), 7, 9, marks))))))
                .containsExactly(Kind.RAN_OUT);
    }

    @Test
    void asksBeforeASingleSeasonIsBoughtForAgain() {
        assertThat(kinds(sales.weekly(52, week -> week >= 3 && week < 9 ? 30 : 0)))
                .containsExactly(Kind.EXPECTED_BACK);
        assertThat(kinds(sales.weekly(104, week -> week % 52 >= 3 && week % 52 < 9 ? 30 : 0)))
                .isEmpty();
    }

    @Test
    void listsACountThatCannotBeRightUntilTheNext() {
        String counts = "2025-01-06 by 7 days: 30(counted) 30(counted) -70(counted)";
        assertThat(kinds(HistoryText.parse(counts))).containsExactly(Kind.SLIP);
        assertThat(kinds(HistoryText.parse(counts + " 130(counted)"))).isEmpty();
    }

    @Test
    void aTypedZeroSettlesASeasonalItem() {
        assertThat(Findings.of(item(sales.weekly(52, week -> week >= 3 && week < 9 ? 30 : 0), 0.0), MONDAY))
                .isEmpty();
    }

    @Test
    void doubtsAForecastFromOneLargeSale() {
        assertThat(kinds(sales.weekly(52, week -> week == 20 ? 500 : 0))).containsExactly(Kind.FEW_SALES);
        assertThat(kinds(History.ofDays(MONDAY, 7, 0, 0, 35))).containsExactly(Kind.FEW_SALES);
        assertThat(kinds(History.ofDays(MONDAY, 7, 0, 1, 0, 0, 2, 0))).isEmpty();
        assertThat(kinds(History.ofDays(MONDAY, 7, 30, 35))).isEmpty();
    }

    @Test
    void aSummarySaysHowLittleItRestsOn() {
        assertThat(Summary.of(item(History.ofDays(MONDAY, 7, 20, 20, 20), null), MONDAY.plusWeeks(3)))
                .startsWith("About 20 a week")
                .endsWith("only 3 weeks to go by.");
    }

    private static List<Kind> kinds(History history) {
        return Findings.of(item(history, null), history.end()).stream()
                .map(Finding::kind)
                .toList();
    }

    private static ItemForecast item(History history, @Nullable Double typed) {
        Forecast forecast = Forecaster.of(List.of(history)).get(0);
        return new ItemForecast("Beans", history, forecast, typed, forecast.variation());
    }
}
