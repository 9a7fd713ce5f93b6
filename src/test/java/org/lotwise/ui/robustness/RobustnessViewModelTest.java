package org.lotwise.ui.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;
import org.lotwise.analysis.robustness.Robustness;
import org.lotwise.analysis.robustness.RobustnessTables;
import org.lotwise.cli.Cli;
import org.lotwise.io.Sample;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.Page;

class RobustnessViewModelTest extends ViewModelTestBase {
    @Test
    void theWindowOffersTheCommandsPlanAmongAFew() {
        open(Sample.PAPER);
        workspace.page().set(Page.COMPARE);
        Robustness shown = new RobustnessViewModel(workspace, new SimpleBooleanProperty(true))
                .job
                .value()
                .orElseThrow();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Cli.run(
                new String[] {"robustness", "sample-instances/paper-example.json", "--scenario", "fuzzy-II"},
                printed,
                new ByteArrayOutputStream());

        assertThat(printed.toString(StandardCharsets.UTF_8)).contains(new RobustnessTables(shown).verdict());
        assertThat(shown.plans()).hasSizeBetween(3, 12);
        assertThat(shown.map().orElseThrow().excess().orElseThrow()).isLessThan(15);
    }
}
