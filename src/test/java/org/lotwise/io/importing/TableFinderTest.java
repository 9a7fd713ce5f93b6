package org.lotwise.io.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.io.table.PastedCells;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Table;

class TableFinderTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            Item,Stock ¶ Tea,4 => 1:Item|Stock
            Corner shop ¶ Printed today ¶ Item,Stock ¶ Tea,4 => 3:Item|Stock
            Item,Demand ¶ ,per week ¶ Tea,4 => 1:Item|Demand (per week)
            Item,Stock ¶ Tea,4 ¶ Item,Stock ¶ Jam,5 => 1:Item|Stock
            Item,Stock ¶ Tea,4 ¶  ¶ Item,Supplier,Price ¶ Tea,North,5 => 1:Item|Stock + 4:Item|Supplier|Price
            Tea,4.5 ¶ Jam,5.5 => 1:|
            """)
    void findsEachHeader(String rows, String headers) {
        assertThat(Sheets.read(rows).tables().stream()
                        .map(table -> table.header().row() + ":"
                                + String.join("|", table.header().texts()))
                        .collect(Collectors.joining(" + ")))
                .isEqualTo(headers);
    }

    @Test
    void aLongLogReportsItsProgress() {
        List<Long> reported = new ArrayList<>();
        String log = "Date,Item,Qty" + " ¶ 2026-11-02,Tea,1 ¶ 2026-11-03,Jam,2".repeat(10_000);

        Reading read = Importer.read(
                Draft.EMPTY,
                new PastedCells("log", Sheets.cells(log)),
                new Choices(null, null, "", Map.of(), Map.of(), Sheets.TODAY, reported::add));

        assertThat(reported).containsExactly(10_000L, 20_000L);
        assertThat(read.loaded().draft().rows(Table.ITEMS))
                .extracting(item -> HistoryCells.of(item).orElseThrow().total())
                .containsExactly(10_000.0, 20_000.0);
    }
}
