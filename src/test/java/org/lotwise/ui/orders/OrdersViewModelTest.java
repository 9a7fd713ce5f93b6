package org.lotwise.ui.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedOrderLine;
import org.lotwise.text.Numbers;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.Page;

class OrdersViewModelTest extends ViewModelTestBase {
    private OrdersViewModel viewModel;

    @BeforeEach
    void showThreeWeeksOfTheCafe() {
        open(Sample.CAFE.instance().toBuilder().horizonDays(21).build());
        viewModel = new OrdersViewModel(workspace);
        workspace.page().set(Page.ORDERS);
    }

    @Test
    void beginsWithEachSuppliersNextOrder() {
        assertThat(viewModel.due.get())
                .extracting(viewModel::heading)
                .contains("Hill Roasters: send today, Mon 2027-01-04, to arrive Thu 2027-01-07")
                .hasSize(3);
    }

    @Test
    void theHorizonIsPartOfTheDocumentAndChangingItPlansAgain() {
        document.edit(document.draft().withSetting(Field.HORIZON_DAYS, "10"), null);

        assertThat(viewModel.summary.get()).startsWith("Orders from 2027-01-04 to 2027-01-13");
        assertThat(workspace.scheduling().outOfDate().get()).isFalse();

        open(Sample.CLASSROOM.instance().toBuilder().horizonDays(7).build());

        assertThat(viewModel.summary.get()).startsWith("Orders from 2027-01-04 to 2027-01-10");
    }

    @Test
    void anotherEditOnlyMarksTheOrders() {
        document.edit(document.draft().withSetting(Field.MAJOR_COST, "9"), null);

        assertThat(workspace.scheduling().outOfDate().get()).isTrue();
    }

    @Test
    void aChosenSuppliersExportHoldsNoOtherSupplier() throws IOException {
        viewModel.supplier.set("Green Dairy");
        prompts.target = folder.resolve("orders.csv");

        viewModel.export("csv");

        assertThat(Files.readString(prompts.target)).contains("Green Dairy").doesNotContain("Hill", "Metro");
    }

    @Test
    void withoutAScheduleItShowsABestEffortAndTheItemThatRunsShort() {
        document.edit(document.draft().withSetting(Field.CAPACITY, "60"), null);

        workspace.solve();

        assertThat(viewModel.failure.get())
                .contains("No schedule keeps", "The capacity of 60", '"' + viewModel.item.get() + '"');
        assertThat(viewModel.due.get()).isNotEmpty();
        assertThat(viewModel.warnings.get()).contains("out of stock");
    }

    @Test
    void ordersThatAreOutOfDateAreExportedOnlyAfterAQuestionAndNeverSent() {
        DueOrderViewModel order =
                new DueOrderViewModel(workspace, viewModel, viewModel.due.get().get(0));
        document.edit(document.draft().withSetting(Field.MAJOR_COST, "9"), null);
        prompts.target = folder.resolve("orders.csv");
        viewModel.export("csv");
        order.save("csv");
        assertThat(prompts.heard).containsExactly("out of date?");
        assertThat(prompts.target).doesNotExist();
    }

    @Test
    void anOrderKeepsItsNumberUntilItIsSentAndUndoingFreesNone() {
        List<String> copied = new ArrayList<>();
        DueOrderViewModel order =
                new DueOrderViewModel(workspace, viewModel, viewModel.due.get().get(0));
        order.copy(copied::add);
        order.markSent();
        assertThat(copied.get(0)).startsWith("Purchase order PO-20270104-1");
        assertThat(column(Field.OPEN_NUMBER)).contains("PO-20270104-1");

        document.undo();
        assertThat(column(Field.OPEN_NUMBER)).doesNotContain("PO-20270104-1");
        workspace.solve();
        new DueOrderViewModel(workspace, viewModel, viewModel.due.get().get(0)).markSent();
        document.undo();
        assertThat(document.nextOrderNumber()).isEqualTo(3);
    }

    @Test
    void aChangedLineIsSentAsChangedAndAnotherOrdersChangeOutlastsThat() {
        DueOrderViewModel first =
                new DueOrderViewModel(workspace, viewModel, viewModel.due.get().get(0));
        Delivery other = viewModel.due.get().get(1);
        OrderLine more =
                other.lines().get(0).line().withPacks(other.lines().get(0).packs() + 1);
        PricedOrderLine line = viewModel.due.get().get(0).lines().get(0);
        enter(first.grid, 0, 1, Long.toString(line.packs() + 1));
        viewModel.change(Map.of(more.withPacks(0), more.packs()));
        assertThat(viewModel.changes.get()).contains("more");

        first.follow();
        first.markSent();

        assertThat(column(Field.OPEN_QUANTITY))
                .contains(Numbers.canonical(line.quantity() + line.offer().packSize()));
        assertThat(viewModel.run.value().orElseThrow().result().schedule().orderLines())
                .contains(more);
    }

    @Test
    void aChangedOrderAndItsNumberOutlastSavingAndOpening() {
        DueOrderViewModel order = firstOrder();
        PricedOrderLine line = viewModel.due.get().get(0).lines().get(0);
        enter(order.grid, 0, 1, Long.toString(line.packs() + 2));
        assertThat(document.unsaved().get()).isTrue();
        order.follow();
        order.copy(text -> {});
        Path file = folder.resolve("week.json");
        InstanceJson.save(document.draft(), file);

        document.open(InstanceJson.open(file).draft(), Optional.empty(), true);
        firstOrder().markSent();

        List<Row> open = document.draft().rows(Table.OPEN_ORDERS);
        assertThat(open)
                .filteredOn(row -> row.get(Field.OPEN_NUMBER).equals("PO-20270104-1"))
                .anyMatch(row -> row.number(Field.OPEN_QUANTITY)
                        == line.quantity() + 2 * line.offer().packSize());
        assertThat(document.draft().settings().get(Field.CHANGED_LINES)).isEmpty();
    }

    @Test
    void undoTakesBackAChangedLineAndBringsBackASentOrder() {
        List<Delivery> due = viewModel.due.get();
        enter(firstOrder().grid, 0, 1, "0");
        assertThat(viewModel.changes.get()).contains("is out of stock");
        document.undo();
        assertThat(viewModel.changes.get()).isEmpty();

        firstOrder().markSent();
        assertThat(viewModel.due.get().get(0).lines()).isNotEqualTo(due.get(0).lines());
        document.undo();
        assertThat(workspace.scheduling().outOfDate().get()).isFalse();
        assertThat(viewModel.due.get().get(0).lines()).isEqualTo(due.get(0).lines());
    }

    @Test
    void aCardThatIsStillOnShowSurvivesTheOpeningOfOtherData() {
        DueOrderViewModel order = firstOrder();
        String total = order.total();

        document.open(Draft.EMPTY, Optional.empty(), true);

        assertThat(order.total()).isEqualTo(total);
        assertThat(workspace.problemsShown().get()).isFalse();
    }

    private DueOrderViewModel firstOrder() {
        return new DueOrderViewModel(workspace, viewModel, viewModel.due.get().get(0));
    }
}
