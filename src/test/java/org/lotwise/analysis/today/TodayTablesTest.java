package org.lotwise.analysis.today;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lotwise.Examples;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Scenario;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.choice.SolverOptions;

class TodayTablesTest {
    private final AgainstToday against = AgainstToday.of(
            InstanceJson.read(Examples.file("three-items.json")),
            Scenario.AS_ENTERED,
            SolverOptions.DEFAULT.solver(),
            SolveMonitor.NONE);

    @Test
    void aSavingOnPricesIsNotLaidToCostsThatRose() {
        assertThat(against.findings())
                .startsWith(
                        "The plan saves 957.03 a year, which is 6.1% of today’s total.",
                        "Purchases cost 1,050.00 less. Ordering and holding cost 92.97 more.");
    }

    @Test
    void theRowsAddUpToTheHeadline() {
        assertThat(TodayTables.items(against).rows().map(row -> row.get(3).text()))
                .containsExactly("386.31", "45.48", "267.14", "258.10", "957.03");
    }
}
