package org.lotwise.ui.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotwise.demand.MadeUpSales.MONDAY;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.junit.jupiter.api.Test;
import org.lotwise.demand.History;
import org.lotwise.demand.findings.Finding;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.purchasing.backtest.SmallShop;
import org.lotwise.ui.ViewModelTestBase;

class HistoryViewModelTest extends ViewModelTestBase {
    private final StringProperty item = new SimpleStringProperty("Item 0");

    @Test
    void leavesAWeekOutAndTakesItInAgainAsUndoSteps() {
        Draft before = SmallShop.of(History.ofDays(MONDAY, 7, 20, 20, 20, 20, 2));
        document.open(before, Optional.empty(), true);
        HistoryViewModel viewModel = new HistoryViewModel(workspace, item);
        viewModel.step(-1);
        assertThat(viewModel.hint.getValue()).startsWith("2025-02-03 to 2025-02-09: 2 used.");
        viewModel.toggleChosen();
        assertThat(viewModel.summary.getValue()).startsWith("About 20 a week");
        assertThat(viewModel.hint.getValue()).contains("Left out");
        viewModel.toggleChosen();
        assertThat(document.draft()).isEqualTo(before);
        document.undo();
        assertThat(column(Field.HISTORY).get(0)).endsWith("2(leftOut)");
    }

    @Test
    void showsThatATypedDemandDisagreesAndGivesItUp() {
        open(Sample.PET_SHOP);
        item.set("Puppy food, 3 kg");
        HistoryViewModel viewModel = new HistoryViewModel(workspace, item);
        FindingsViewModel findings = new FindingsViewModel(workspace);
        assertThat(viewModel.warnings.getValue()).contains("typed demand is 180");
        assertThat(findings.shown.getValue()).extracting(Finding::item).contains(item.get());
        viewModel.useHistory();
        assertThat(viewModel.overridden.getValue()).isFalse();
        assertThat(findings.shown.getValue()).extracting(Finding::item).doesNotContain(item.get());
    }

    @Test
    void anItemWithoutAHistoryHasNothingToShowOrChange() {
        open(Sample.CAFE);
        item.set("Cocoa, kg");
        HistoryViewModel viewModel = new HistoryViewModel(workspace, item);
        viewModel.step(1);
        viewModel.toggleChosen();
        assertThat(viewModel.chart.getValue()).isEmpty();
        assertThat(document.canUndo()).isFalse();
    }

    @Test
    void pagesThroughManyFindings() {
        History[] unused = Stream.generate(() -> History.ofDays(MONDAY.plusWeeks(100), 7, 0, 0, 0, 0))
                .limit(4)
                .toArray(History[]::new);
        document.open(SmallShop.of(unused), Optional.empty(), true);
        FindingsViewModel findings = new FindingsViewModel(workspace);
        findings.showNext();
        assertThat(findings.shown.getValue()).extracting(Finding::item).containsExactly("Item 3");
        findings.showNext();
        assertThat(findings.position()).isEqualTo(1);
    }
}
