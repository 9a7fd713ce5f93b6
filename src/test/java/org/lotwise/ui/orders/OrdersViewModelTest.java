package org.lotwise.ui.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.Page;

class OrdersViewModelTest extends ViewModelTestBase {
    private static final LocalDate TODAY = LocalDate.of(2027, 3, 1);

    private OrdersViewModel viewModel;

    @BeforeEach
    void solveTheBakery() {
        open(Sample.BAKERY);
        workspace.page().set(Page.ORDERS);
        viewModel = new OrdersViewModel(workspace, TODAY);
        workspace.solve();
    }

    @Test
    void theFirstOrderGoesOutTodayAndASupplierCanBeChosen() {
        assertThat(texts(viewModel.lines.get(), 0)).startsWith("2027-03-01").isSorted();
        viewModel.supplier.set("Valley Mill");
        assertThat(texts(viewModel.lines.get(), 2)).containsOnly("Valley Mill");
    }

    @Test
    void aWrongLengthSaysWhatToEnter() {
        viewModel.days.set("a year");
        assertThat(viewModel.orders.failure().get()).contains("\"a year\"", "from 1 to");
    }
}
