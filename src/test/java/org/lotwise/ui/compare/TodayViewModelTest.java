package org.lotwise.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Draft;
import org.lotwise.ui.ViewModelTestBase;

class TodayViewModelTest extends ViewModelTestBase {
    @Test
    void deletingARowEmptiesItsEntryAndKeepsTheItem() {
        open(Sample.CLASSROOM);
        Draft before = document.draft();
        TodayViewModel viewModel = new TodayViewModel(workspace, new SimpleBooleanProperty(true));
        enter(viewModel.entries, 0, 1, "North");
        assertThat(document.draft()).isNotEqualTo(before);

        viewModel.entries.edits().deleteRows();

        assertThat(document.draft()).isEqualTo(before);
    }
}
