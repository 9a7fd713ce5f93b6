package org.lotwise.io.importing.gather;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.io.importing.Sheets;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;

class DatedPricesTest {
    private static final String HEADER = "Supplier,Item,Unit price,Valid from,Valid to ¶ ";

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            N,Pipe,3,2026-12-15,2026-12-31 ¶ N,Pipe,4,2027-01-01, => 4 => /2026-12-31/-0.25
            N,Pipe,4,2026-01-01, ¶ N,Pipe,5,2027-02-01, => 4 => 2027-02-01//0.25
            N,Pipe,4,, ¶ N,Pipe,3,2027-01-10,2027-01-20 => 4 => 2027-01-10/2027-01-20/-0.25
            N,Pipe,3,2025-01-01,2025-12-31 ¶ N,Pipe,4,2026-01-01, => 4 => ~~
            """)
    void theLastingPriceIsKeptAndTheOthersBecomeEvents(String rows, String price, String events) {
        Draft draft = Sheets.draft(HEADER + rows);

        assertThat(Sheets.shown(draft, Field.PRICE)).isEqualTo(price);
        assertThat(Sheets.shown(draft, Field.EVENT_FROM, Field.EVENT_TO, Field.EVENT_CHANGE))
                .isEqualTo(events);
    }

    @Test
    void aPromotionAloneGoesBackToTheOpenFilesPrice() {
        Draft draft =
                Sheets.draft(Sheets.draft("Supplier,Item,Price ¶ N,Pipe,4"), HEADER + "N,Pipe,3,2026-12-15,2026-12-31");

        assertThat(Sheets.shown(draft, Field.PRICE)).isEqualTo("4");
        assertThat(Sheets.shown(draft, Field.EVENT_TO, Field.EVENT_CHANGE)).isEqualTo("2026-12-31/-0.25");
    }
}
