package org.lotwise.analysis.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Review;

class StockBookTest {
    private static final LocalDate COUNTED = LocalDate.of(2027, 1, 4);
    private static final Instance SHOP = Instance.of(
                    5,
                    List.of(
                            Item.of("Oat drink, l", 365, 1, 1).toBuilder()
                                    .stock(10)
                                    .code("007")
                                    .build(),
                            Item.of("Cups 12", 730, 1, 1).toBuilder().stock(3).build()),
                    List.of(
                            Offer.of("Oat drink, l", "North", 0, new PriceBreak(0, 1)).toBuilder()
                                    .leadTimeDays(7)
                                    .build(),
                            Offer.of("Cups 12", "North", 0, new PriceBreak(0, 1))))
            .toBuilder()
            .stockDate(COUNTED)
            .openOrders(List.of(
                    new OpenOrder("Cups 12", 24, COUNTED.plusDays(3)),
                    new OpenOrder("Cups 12", 12, COUNTED.plusDays(7))))
            .build();

    @Test
    void rollingForwardLosesUseBeyondTheStockAndTakesInWhatFellDue() {
        Instance rolled = read(StockBook.rolledForward(Draft.of(SHOP), SHOP, COUNTED.plusDays(7)));
        assertThat(rolled.items())
                .extracting(Item::stock, Item::stockEstimated)
                .containsExactly(tuple(3.0, true), tuple(16.0, true));
        assertThat(rolled.openOrders()).extracting(OpenOrder::quantity).containsExactly(12.0);
        assertThat(rolled.stockDate()).isEqualTo(COUNTED.plusDays(7));
    }

    @Test
    void whatIsLeftOfAPartDeliveryIsStillToCome() {
        Instance after = read(StockBook.received(Draft.of(SHOP), Map.of(0, 20.0, 1, 13.0), COUNTED.plusDays(5)));
        assertThat(after.items().get(1).stock()).isEqualTo(36);
        assertThat(after.openOrders()).containsExactly(new OpenOrder("Cups 12", 4, COUNTED.plusDays(5)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "007 1200\ncups 12 8",
                "Code\tCount\r\n007\tOat drink, l\t1,200\r\n\r\nCups12\t8\r\n",
                "\"Oat drink, l\",1200\nCups 12;8",
                "oat drink, l: 1200.0\nCups 12 = 8",
                "007\t1 200\nCups 12\t8"
            })
    void takesACountByCodeOrName(String text) {
        assertThat(read(StockBook.counted(Draft.of(SHOP), text, COUNTED, false)).items())
                .extracting(Item::stock)
                .containsExactly(1200.0, 8.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7 5 | no item has",
                "007 many | does not end in a count",
                "007 -1 | does not end in a count",
                "Cups 12 | no item has",
                "Oat drink, l 4 | counted twice"
            })
    void refusesALineThatItCannotRead(String line, String fault) {
        assertThatThrownBy(() -> StockBook.counted(Draft.of(SHOP), "007 3\n" + line, COUNTED, false))
                .hasMessageContainingAll("Line 2", fault);
    }

    @Test
    void aSafetyStockCoversTheLeadTimeAndTheInterval() {
        CostModel model = CostModel.of(SHOP, Scenario.AS_ENTERED);
        PricedPlan plan = Pricing.at(model, new Selection(new int[2], new long[] {1, 1}), Days.toYears(21));
        // 1.645 × 20% of 7 a week × √4 weeks.
        assertThat(SafetyStock.of(plan, 0.2, SafetyStock.ServiceLevel.P95)
                        .get(0)
                        .units())
                .isEqualTo(4.7);
    }

    private static Instance read(Draft draft) {
        return Review.of(draft).require();
    }
}
