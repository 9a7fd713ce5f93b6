package org.lotwise.ui.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lotwise.chart.Layer;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.io.Sample;
import org.lotwise.model.UncertainCost;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.control.TrapezoidViewModel;

class RangesViewModelTest extends ViewModelTestBase {
    @Test
    void aCostWithoutARangeIsDraggedOpenInOneUndoStep() {
        open(Sample.CLASSROOM);
        RangesViewModel viewModel = new RangesViewModel(workspace, Subject.HOLDING_COSTS);
        viewModel.grid.select(1, 0);
        TrapezoidViewModel plot = viewModel.plots.get(0).trapezoid();

        plot.press(true);
        plot.drag(2.2);
        plot.drag(2.5);
        plot.release();

        assertThat(Review.of(document.draft()).require().items().get(1).holdingCost())
                .isEqualTo(new UncertainCost(2, new Trapezoid(2, 2, 2.5, 2.5)));
        document.undo();
        assertThat(document.unsaved().get()).isFalse();
    }

    @Test
    void builtInScenariosCannotBeChangedButOwnOnesCan() {
        open(Sample.BAKERY);
        RangesViewModel viewModel = new RangesViewModel(workspace, Subject.SCENARIOS);
        enter(viewModel.grid, 2, 4, "9");
        viewModel.grid.edits().deleteRows();
        assertThat(document.unsaved().get()).isFalse();

        enter(viewModel.grid, 3, 9, "signed distance");
        assertThat(column(Field.DEFUZZIFIER)).containsExactly("signed-distance");
        assertThat(viewModel.plots.get(0).chart().get().orElseThrow().layers())
                .anyMatch(layer ->
                        layer instanceof Layer.Rule rule && rule.label().equals("Signed distance = 1.6"));
    }
}
