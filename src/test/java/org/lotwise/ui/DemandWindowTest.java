package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;

class DemandWindowTest extends WindowTestBase {
    /** A Thursday long after the sample's own dates. */
    @Override
    protected Clock clock() {
        return Clock.offset(super.clock(), Duration.ofDays(703));
    }

    @Test
    void followsAFindingToItsItemAndLeavesAWeekOut() {
        open(Sample.PET_SHOP);
        Draft before = workspace().document().draft();
        clickOn("#page-stock");
        awaitText("#findings", "Puppy food, 3 kg: demand differs");
        assertThat(words("#findings")).noneMatch(text -> text.contains("old history"));
        clickOn("#findings .hyperlink");
        awaitText("#history-warnings", "The typed demand is 180");
        awaitText("#history-summary", "Saturday takes");
        clickOn("#use-history");
        await(() -> workspace().document().draft().names(Field.DEMAND).isEmpty());

        clickOn("#history-chart");
        awaitText("#history-hint", "Left out");
        assertThat(workspace().document().draft().rows(Table.ITEMS).get(1).get(Field.HISTORY))
                .contains("leftOut");
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        assertThat(workspace().document().draft().rows(Table.ITEMS)).isEqualTo(before.rows(Table.ITEMS));
    }

    @Test
    void triesLastYearAndStops() {
        open(Sample.PET_SHOP);
        clickOn("#page-compare").clickOn("#section-backtest").clickOn("#backtest-start");
        awaitText("#backtest-assumptions", "Today’s way is a model");
        assertThat(lookup("#solve").queryButton().isVisible()).isFalse();
        clickOn("#backtest-stop");
        awaitText("#backtest-verdict", "of 52 weeks");
        assertThat(column("#backtest-costs", 0)).contains("Deliveries");
    }
}
