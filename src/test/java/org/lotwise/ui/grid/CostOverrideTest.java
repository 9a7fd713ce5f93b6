package org.lotwise.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lotwise.Examples;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.ui.ViewModelTestBase;

class CostOverrideTest extends ViewModelTestBase {
    private GridViewModel grid;

    @BeforeEach
    void showHoldingCosts() {
        open(InstanceJson.read(Examples.file("three-items.json")));
        DraftSource source = new DraftSource(workspace, Table.ITEMS, "");
        source.setFields(List.of(Field.ITEM_NAME, Field.HOLDING_COST));
        grid = source.grid();
        grid.refresh();
    }

    @Test
    void anEditThatChangesNothingSaysSoInItsCell() {
        enter(grid, 0, 1, "2.4");

        assertThat(grid.text(0, 1)).isEqualTo("2.4 (1.433 is used)");
        assertThat(grid.editText(0, 1)).isEqualTo("2.4");
        assertThat(grid.flag(0, 1).reason()).contains("1 / 1.1 / 1.5 / 2.4", "Uncertainty");
    }

    @Test
    void aScenarioThatUsesTheNominalValueShowsOnlyThat() {
        workspace.solving().scenario().set(Scenario.FUZZY_II.name());

        assertThat(grid.text(0, 1)).isEqualTo("1.2");
        assertThat(grid.flag(0, 1)).isEqualTo(Flag.NONE);
    }
}
