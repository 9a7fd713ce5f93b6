package org.lotwise.ui.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.Page;

class WarningsViewModelTest extends ViewModelTestBase {
    @Test
    void aWarningLeadsToItsCellAndGoesWhenAcceptedWithoutOutdatingThePlan() {
        Draft draft = Sample.CLASSROOM.load().draft();
        document.open(
                draft.withRows(
                        Table.BREAKS,
                        draft.rows(Table.BREAKS).stream()
                                .map(row ->
                                        row.offerKey().supplier().equals("South") ? row.with(Field.PRICE, "0") : row)
                                .toList()),
                Optional.empty(),
                true);
        WarningsViewModel viewModel = new WarningsViewModel(workspace);
        workspace.solve();
        int all = viewModel.open.get().size();

        assertThat(all).isGreaterThan(WarningsViewModel.MOST_SHOWN);
        assertThat(viewModel.shown()).hasSize(WarningsViewModel.MOST_SHOWN);
        viewModel.show(viewModel.shown().get(0));
        assertThat(workspace.page().get()).isEqualTo(Page.DISCOUNTS);

        viewModel.accept(viewModel.shown());
        assertThat(viewModel.open.get()).hasSize(all - WarningsViewModel.MOST_SHOWN);
        viewModel.accept(viewModel.open.get());
        assertThat(viewModel.open.get()).isEmpty();
        assertThat(workspace.solving().outOfDate().getValue()).isFalse();

        document.undo();
        assertThat(viewModel.open.get()).hasSize(all - WarningsViewModel.MOST_SHOWN);
    }
}
