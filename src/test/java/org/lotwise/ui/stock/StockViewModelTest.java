package org.lotwise.ui.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotwise.purchasing.Shop.MONDAY;

import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.purchasing.Shop;
import org.lotwise.purchasing.UsualOutlook;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.Page;

class StockViewModelTest extends ViewModelTestBase {
    private StockViewModel stock;

    @BeforeEach
    void openLastThursdaysCount() {
        stock = new StockViewModel(workspace);
        workspace.open(Shop.draft().withSetting(Field.STOCK_DATE, "2026-12-31"), Optional.empty(), true);
        workspace.page().set(Page.STOCK);
    }

    @Test
    void anOldCountShowsAsTodaysEstimate() {
        assertThat(stock.counts.text(1, CountSource.STOCK)).isEqualTo("≈ 10");
        assertThat(stock.counts.text(1, 2)).isEqualTo("50 on Thu 2026-12-31");
        assertThat(document.unsaved().get()).isFalse();
    }

    @Test
    void aFigureThatIsTypedIsTodaysCountEvenIfItIsTheEstimate() {
        enter(stock.counts, 1, CountSource.STOCK, "10");

        assertThat(column(Field.STOCK_DATE)).containsExactly("2027-01-04");
        assertThat(column(Field.STOCK)).containsExactly("2", "10", "196", "0");
        assertThat(column(Field.STOCK_ESTIMATED)).containsExactly("true", "", "true", "true");
    }

    @Test
    void aCountOfAnEarlierDayAgesFromThatDay() {
        stock.countDay.set(MONDAY.minusDays(2));
        enter(stock.counts, 1, CountSource.STOCK, "45");
        stock.countDay.set(MONDAY);

        assertThat(stock.counts.text(1, CountSource.STOCK)).isEqualTo("≈ 25");
        assertThat(stock.mayBeCountDay(MONDAY.minusDays(3))).isFalse();
    }

    @Test
    void theFirstCountOfANewFileGetsItsDate() {
        document.open(Shop.draft().withSetting(Field.STOCK_DATE, ""), Optional.empty(), true);

        enter(stock.counts, 0, CountSource.STOCK, "2*6");

        assertThat(column(Field.STOCK_DATE)).containsExactly("2027-01-04");
        assertThat(column(Field.STOCK).get(0)).isEqualTo("12");
    }

    @Test
    void aPastedListGoesByItsNamesAndNotByTheCursor() {
        stock.counts.edits().paste("Item\tCount\nmilk\t7\nBeans\t3\n");

        assertThat(column(Field.STOCK)).containsExactly("3", "10", "196", "7");
    }

    @Test
    void aSlipIsSaidAndNonsenseIsNotTaken() {
        Draft before = document.draft();

        enter(stock.counts, 0, CountSource.STOCK, "lots");
        assertThat(document.draft()).isEqualTo(before);
        assertThat(stock.slips.get()).contains("Beans", "\"lots\" is not a count");

        enter(stock.counts, 0, CountSource.STOCK, "300");
        assertThat(stock.slips.get()).contains("Beans");
        enter(stock.counts, 0, CountSource.STOCK, "3");
        assertThat(stock.slips.get()).isEmpty();
    }

    @Test
    void aSlipIsStillSaidAfterTheNextItemsAreCounted() {
        enter(stock.counts, 0, CountSource.STOCK, "300");
        enter(stock.counts, 1, CountSource.STOCK, "10");
        enter(stock.counts, 3, CountSource.STOCK, "900");

        assertThat(stock.slips.get()).startsWith("Beans").endsWith("Also check: Milk.");
    }

    @Test
    void aDearerShortageServesMoreFromMoreStock() {
        document.edit(UsualOutlook.priced(document.draft().withSetting(Field.STOCK_DATE, "2027-01-04")), null);
        ShortageViewModel shortages = new ShortageViewModel(workspace);
        ResultTable table = new TradeOffViewModel(workspace, shortages, new SimpleBooleanProperty(true))
                .table
                .value()
                .orElseThrow();

        for (int column : new int[] {1, 2}) {
            assertThat((Double) table.rowAt().apply(3).get(column).data())
                    .isGreaterThan((Double) table.rowAt().apply(0).get(column).data());
        }
        assertThat(shortages.outcome.get()).contains(texts(table, 1).get(1));

        shortages.cost.answer.set(2.0);
        assertThat(column(Field.SHORTAGE_RATE)).containsExactly("2");
    }

    @Test
    void noChanceIsGivenWhereUseIsTakenAsKnown() {
        assertThat(stock.counts.columns())
                .extracting(ResultTable.Column::title)
                .doesNotContain("Chance of running out");

        document.edit(document.draft().withSetting(Field.SHORTAGE_RATE, "0.5"), null);
        assertThat(stock.counts.text(2, 6)).isEmpty();

        document.edit(UsualOutlook.priced(document.draft()), null);
        assertThat(stock.counts.text(2, 6)).isEqualTo("< 1%");
    }

    @ParameterizedTest
    @CsvSource({"erratic, 0.6", "平稳, 0.15", "25, 0.25", "40-70, 0.21", "40 to 70, 0.21"})
    void aVariationIsTypedInABuyersWords(String typed, String cell) {
        enter(stock.details, 0, 1, typed);

        assertThat(column(Field.ITEM_VARIATION).get(0)).isEqualTo(cell);
    }
}
