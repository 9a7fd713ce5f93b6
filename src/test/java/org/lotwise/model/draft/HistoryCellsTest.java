package org.lotwise.model.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotwise.demand.MadeUpSales.MONDAY;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.lotwise.demand.History;
import org.lotwise.model.draft.HistoryCells.Counted;

class HistoryCellsTest {
    private static final Row BEANS = Row.empty(Table.ITEMS).with(Field.ITEM_NAME, "Beans");
    private static final Row SOLD = HistoryCells.with(BEANS, History.ofDays(MONDAY, 7, 20, 22, 18, 21, 19, 20));
    private static final LocalDate LAST = MONDAY.plusWeeks(6);

    @Test
    void countsAloneMakeAHistory() {
        Row row = HistoryCells.counted(BEANS, MONDAY, MONDAY.plusDays(7), 20, false)
                .row();
        row = HistoryCells.counted(row, MONDAY.plusDays(7), MONDAY.plusDays(16), 0.3 - 0.1 + 24, true)
                .row();
        assertThat(row.get(Field.HISTORY)).isEqualTo("2025-01-06 by 7 days: 20(counted) 24.2(9days,counted,ranOut)");
    }

    @Test
    void aCorrectedCountReplacesTheSlip() {
        Counted right = HistoryCells.counted(SOLD, LAST, LAST.plusDays(7), 23, false);
        Counted slip = HistoryCells.counted(SOLD, LAST, LAST.plusDays(7), 230, true);
        assertThat(right.warning()).isEmpty();
        assertThat(slip.warning().orElseThrow()).contains("Beans", "230 were used", "about 20");
        assertThat(HistoryCells.counted(slip.row(), LAST, LAST.plusDays(7), 23, false))
                .isEqualTo(right);
    }

    @Test
    void warnsOfTooLittleUnlessTheShelfWasEmpty() {
        assertThat(HistoryCells.counted(SOLD, LAST, LAST.plusDays(14), 2, false)
                        .warning()
                        .orElseThrow())
                .contains("only 2", "about 40");
        assertThat(HistoryCells.counted(SOLD, LAST, LAST.plusDays(14), 2, true).warning())
                .isEmpty();
        assertThat(HistoryCells.counted(BEANS, LAST, LAST.plusDays(7), -12, false)
                        .warning()
                        .orElseThrow())
                .contains("12 more");
    }

    @Test
    void theFirstCountIsJudgedByTheTypedDemand() {
        Row typed = BEANS.with(Field.DEMAND, 1040.0);
        assertThat(HistoryCells.counted(typed, LAST, LAST.plusDays(7), 200, false)
                        .warning())
                .isPresent();
        assertThat(HistoryCells.counted(typed, LAST, LAST.plusDays(7), 30, false)
                        .warning())
                .isEmpty();
        assertThat(HistoryCells.counted(BEANS, LAST, LAST.plusDays(7), 200, false)
                        .warning())
                .isEmpty();
    }

    @Test
    void daysThatAnExportGaveAreNotCountedTwice() {
        assertThat(HistoryCells.counted(SOLD, LAST.minusDays(7), LAST.plusDays(7), 45, false)
                        .row()
                        .get(Field.HISTORY))
                .endsWith("19 20 25(counted)");
        assertThat(HistoryCells.counted(SOLD, LAST.minusDays(7), LAST, 24, false)
                        .row())
                .isEqualTo(SOLD);
    }

    @Test
    void anEmptyShelfMarksTheLastWeekOfAnExport() {
        Row empty =
                HistoryCells.counted(SOLD, LAST.minusDays(14), LAST, 39, true).row();
        assertThat(empty.get(Field.HISTORY)).endsWith("19 20(ranOut)");
        assertThat(HistoryCells.counted(empty, LAST.minusDays(14), LAST, 35, false)
                        .row())
                .isEqualTo(SOLD);
    }

    @Test
    void aSecondCountOnOneDayAddsNothing() {
        assertThat(HistoryCells.counted(SOLD, LAST, LAST, 5, false).row()).isEqualTo(SOLD);
    }
}
