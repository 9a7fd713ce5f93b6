package org.lotwise.ui.discounts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lotwise.chart.Layer;
import org.lotwise.chart.Point;
import org.lotwise.io.Sample;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.draft.Review;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.Page;

class DiscountsViewModelTest extends ViewModelTestBase {
    @Test
    void aPriceTypedUnderBothFiltersBelongsToThemAndIsCharted() {
        open(Sample.CLASSROOM);
        workspace.page().set(Page.DISCOUNTS);
        DiscountsViewModel viewModel = new DiscountsViewModel(workspace);
        viewModel.item.set("Toner");
        viewModel.supplier.set("South");

        enter(viewModel.breaks, 1, 2, "500");
        enter(viewModel.breaks, 1, 3, "11");

        assertThat(Review.of(document.draft()).require().offers().get(3).prices())
                .endsWith(new PriceBreak(500, 11));
        assertThat(viewModel.chart.get().orElseThrow().layers())
                .anyMatch(layer -> layer instanceof Layer.Dot dot && dot.at().equals(new Point(500, 11)));
    }
}
