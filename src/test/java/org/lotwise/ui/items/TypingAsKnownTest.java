package org.lotwise.ui.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Table;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.document.Typing;

class TypingAsKnownTest extends ViewModelTestBase {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DEMAND | 240/month | 2880",
                "DEMAND | 10 a day | 3650",
                "DEMAND | 240每月 | 2880",
                "DEMAND | =240*12 | 2880",
                "DEMAND | =(10+2)*3-1 | 35",
                "DEMAND | 12x20/mo | 2880",
                "PRICE | 17.40/12 | 1.45",
                "PRICE | €17,40 / 12 | 1.45",
                "HOLDING_RATE | 2%/month | 0.24",
                "HOLDING_COST | 0.1 per month | 1.2",
                "LEAD_TIME | 3 weeks | 21",
                "DEMAND | 10-20 | 10-20",
                "DEMAND | 3/4/2027 | 3/4/2027",
                "DEMAND | =1/0 | =1/0",
                "DEMAND | =2*( | =2*(",
                "DEMAND | 5/shift | 5/shift",
                "PRICE | 5/month | 5/month",
                "HOLDING_RATE | 2/month | 2/month",
                "ITEM_NAME | =2*3 | =2*3"
            })
    void worksOutSumsAndPeriodsAndKeepsAllElseAsTyped(Field field, String typed, String cell) {
        assertThat(Typing.toCell(field, typed, false)).isEqualTo(cell);
    }

    @Test
    void aPercentageChangesTheSelectedBlockAsOneStep() {
        open(Sample.CLASSROOM);
        GridViewModel items = new ItemsViewModel(workspace).items;
        items.select(0, 1);
        items.extendTo(1, 1);
        items.enter("+5%");
        assertThat(column(Field.DEMAND)).containsExactly("6300", "1260", "300");
        document.undo();
        assertThat(column(Field.DEMAND)).containsExactly("6000", "1200", "300");
    }

    @Test
    void aPacksPriceIsDividedByItsUnitsAndTheReadingIsShown() {
        open(Sample.CAFE);
        DraftSource prices = new DraftSource(workspace, Table.BREAKS, "");
        prices.setFields(List.of(Field.PRICE));
        GridViewModel grid = prices.grid();
        enter(grid, 0, 0, "105/case");
        assertThat(workspace.status().get()).startsWith("105/case is 17.5");
        enter(grid, 2, 0, "105/case");
        assertThat(workspace.status().get()).contains("Enter this offer’s pack size");
        assertThat(column(Field.PRICE)).startsWith("17.5", "16.8", "105/case");
    }

    @Test
    void aNameInOtherCaseOrSpacingIsTheSameName() {
        open(Sample.CLASSROOM);
        GridViewModel items = new ItemsViewModel(workspace).items;
        enter(items, 3, 0, "TO NER");
        enter(items, 0, 0, "PAPER");
        assertThat(column(Field.ITEM_NAME)).containsExactly("PAPER", "Toner", "Staples", "Toner");
    }

    @Test
    void oneMessageCoversAllMissingHoldingCostsAndOneRateCuresThem() {
        open(Sample.CLASSROOM);
        document.edit(
                document.draft()
                        .withSetting(Field.CAPACITY, "")
                        .withRows(
                                Table.ITEMS,
                                document.draft().rows(Table.ITEMS).stream()
                                        .map(item -> item.with(Field.HOLDING_COST, ""))
                                        .toList()),
                null);
        ItemsViewModel viewModel = new ItemsViewModel(workspace);
        workspace.solve();
        assertThat(workspace.solving().run().failure().get()).hasLineCount(1).contains("3 items", "Toner");

        viewModel.useHoldingRate();
        workspace.solve();
        assertThat(column(Field.HOLDING_RATE)).containsOnly("0.25");
        assertThat(workspace.solving().result()).isPresent();
    }

    @Test
    void anEmptyCostPerLineIsNone() {
        open(Sample.CLASSROOM);
        Draft draft = document.draft()
                .withRows(
                        Table.OFFERS,
                        document.draft().rows(Table.OFFERS).stream()
                                .map(offer -> offer.with(Field.MINOR_COST, ""))
                                .toList());
        assertThat(Review.of(draft).require().offers())
                .allMatch(offer -> offer.minorCost().nominal() == 0);
    }

    @Test
    void aWeekCountsAsInASheetAndADateNeedsNoYear() {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        LocalDate christmas = LocalDate.of(today.getYear(), 12, 25);
        LocalDate next = christmas.isBefore(today) ? christmas.plusYears(1) : christmas;

        assertThat(Typing.toCell(Field.DEMAND, "100/week", false)).isEqualTo("5200");
        assertThat(Typing.toCell(Field.START_DATE, "25 Dec", false)).isEqualTo(next.toString());
        assertThat(Typing.toCell(Field.CLOSED_DATES, "25 Dec, Dec 25", false)).isEqualTo(next.toString());
        assertThat(LocalDate.parse(Typing.toCell(Field.STOCK_DATE, "25 Dec", false)))
                .isBeforeOrEqualTo(today);
    }
}
