package org.lotwise.ui.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lotwise.model.draft.Field;
import org.lotwise.purchasing.backtest.SmallShop;
import org.lotwise.ui.ViewModelTestBase;

class BacktestViewModelTest extends ViewModelTestBase {
    @Test
    void showsEachWeekAsItComesAndGoesOutOfDate() {
        document.open(SmallShop.ofWeeks(8), Optional.empty(), true);
        BacktestViewModel viewModel = new BacktestViewModel(workspace);
        List<Integer> weeks = new ArrayList<>();
        viewModel.shown.addListener((changed, before, now) -> now.ifPresent(test -> weeks.add(test.weeks())));
        viewModel.start();
        assertThat(weeks).containsExactly(1, 2, 3, 4);
        assertThat(viewModel.outOfDate.getValue()).isFalse();
        document.edit(document.draft().withSetting(Field.MAJOR_COST, "9"), null);
        assertThat(viewModel.outOfDate.getValue()).isTrue();
    }

    @Test
    void saysWhyAShortHistoryCannotBeTried() {
        document.open(SmallShop.ofWeeks(3), Optional.empty(), true);
        BacktestViewModel viewModel = new BacktestViewModel(workspace);
        viewModel.start();
        assertThat(viewModel.job.failure().get()).contains("at least 8 whole weeks");
    }
}
