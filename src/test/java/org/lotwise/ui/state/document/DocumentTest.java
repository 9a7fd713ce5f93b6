package org.lotwise.ui.state.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Field;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.task.Watch;

class DocumentTest extends ViewModelTestBase {
    @Test
    void aListenerOfTheDraftGetsTheReviewOfTheNewDraft() {
        open(Sample.CLASSROOM);
        double first = Sample.CLASSROOM.instance().majorCost();
        List<Double> seen = new ArrayList<>();
        Watch.changes(
                () -> workspace.withInstance((draft, instance) -> seen.add(instance.majorCost())),
                document.draftProperty());

        document.edit(document.draft().withSetting(Field.MAJOR_COST, "77"), null);
        document.undo();

        assertThat(seen).containsExactly(77.0, first);
    }
}
