package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Draft;

class WhatIfWindowTest extends WindowTestBase {
    @Test
    void triesAChangeWithoutEditingAndAppliesItAsOneUndoStep() {
        open(Sample.CLASSROOM);
        Draft before = workspace().document().draft();
        clickOn("#page-compare").clickOn("#section-what_if").clickOn("#what-if-try");
        awaitText(".what-if-finding", "North prices +5%: ");
        String tried = column("#what-if-summary", 2).get(0);
        assertThat(tried).isNotEqualTo(column("#what-if-summary", 1).get(0));
        assertThat(workspace().document().draft()).isEqualTo(before);

        clickOn(".what-if-apply");
        solve();
        assertThat(words("#figure-cost").get(0)).startsWith(tried);
        awaitText("#winning-price", "would win it at");
        awaitText("#plan-answer", "Without it: ");

        shortcut(KeyCode.Z);
        assertThat(workspace().document().draft()).isEqualTo(before);
    }

    @Test
    void typesHowAnItemIsBoughtTodayAndSeesTheSaving() {
        open(Sample.CLASSROOM);
        clickOn("#page-compare").clickOn("#section-today").clickOn(cell("#today-entries", 0, 1));
        keys("n\t100\t");
        awaitText("#today-findings", "The plan saves");
        assertThat(column("#today-items", 1)).first().asString().startsWith("North: 100 every");
    }
}
