package org.lotwise.ui.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.grid.DraftSource;

class StockViewModelTest extends ViewModelTestBase {
    private StockViewModel viewModel;

    @BeforeEach
    void openLastWeeksFileAndTypeAStock() {
        open(Sample.CAFE.instance().toBuilder()
                .stockDate(LocalDate.parse("2026-12-28"))
                .openOrders(List.of(new OpenOrder("Cup lids", 1000, LocalDate.parse("2026-12-30"), "", "")))
                .build());
        viewModel = new StockViewModel(workspace);
        DraftSource items = new DraftSource(workspace, Table.ITEMS, "");
        items.setFields(List.of(Field.STOCK));
        enter(items.grid(), 0, 0, "70");
    }

    @Test
    void aStockTypedOverAnOldCountIsTodays() {
        assertThat(viewModel.offer()).contains("The 1 figure that you have just typed stays");

        viewModel.rollForward();

        assertThat(column(Field.STOCK).get(0)).isEqualTo("70");
        assertThat(column(Field.STOCK_ESTIMATED)).startsWith("", "true");
    }

    @Test
    void butNotIfTheCountsDateIsTypedToo() {
        document.edit(document.draft().withSetting(Field.STOCK_DATE, "2027-01-01"), null);

        viewModel.rollForward();

        assertThat(Double.parseDouble(column(Field.STOCK).get(0))).isLessThan(70);
    }

    @Test
    void aCountSaysWhichOrdersItCloses() {
        viewModel.count.set("Cup lids 900");

        viewModel.takeCount();

        assertThat(workspace.status().get()).contains("1 overdue order line was taken as received");
    }
}
