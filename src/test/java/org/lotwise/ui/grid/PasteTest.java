package org.lotwise.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.io.Sample;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.DataWarning;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.Page;

class PasteTest extends ViewModelTestBase {
    private Draft before;

    @BeforeEach
    void openClassroom() {
        open(Sample.CLASSROOM);
        before = document.draft();
    }

    @Test
    void cellsUnderHeadersGoByThemFromTheCursorOn() {
        GridViewModel items = items();
        items.select(1, 1);

        assertThat(items.edits().paste("Monthly usage\tIn stock\n10\t7\n20\t8\n"))
                .isEmpty();
        assertThat(column(Field.DEMAND)).containsExactly("6000", "120", "240");
        assertThat(column(Field.STOCK)).containsExactly("", "7", "8");
        assertThat(document.draft().differsIn(before, field -> field == Field.VOLUME))
                .isFalse();
        assertThat(workspace.status().get()).contains("Demand, Stock on hand", "multiplied by 12");
        document.undo();
        assertThat(document.draft()).isEqualTo(before);
    }

    @Test
    void pricesGoToTheirItemsOfTheShownSupplierAndLeaveItsOtherBreaks() {
        offersOf("South").edits().paste("Item\tPrice\nStaples\t2.05\npaper\t4.02\n");

        assertThat(prices("Paper", "South")).containsExactly("4.02", "3.97");
        assertThat(prices("Staples", "South")).containsExactly("2.05", "1.95");
        assertThat(document.draft().rows(Table.OFFERS)).isEqualTo(before.rows(Table.OFFERS));
        assertThat(workspace.status().get()).contains("2 other price breaks");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Item\tPack size\tPrice\nPaper\t5\t20\n",
                "Item\tPrice\nPaper\tcheap\n",
                "Item\tPrice\tTruc\nToner\t9\t10%\n"
            })
    void whatIsUnclearIsHandedToThePreview(String cells) {
        assertThat(offersOf("South").edits().paste(cells)).isPresent();
        assertThat(document.draft()).isEqualTo(before);
    }

    @Test
    void pricesOfNobodyAreHandedToThePreview() {
        assertThat(items().edits().paste("Item\tPrice\nPaper\t4\n")).isPresent();
        assertThat(document.draft()).isEqualTo(before);
    }

    @Test
    void cellsWithoutNamesNeedRowsThatHaveThem() {
        GridViewModel items = items();
        items.select(2, 1);
        items.edits().paste("Demand\n1\n2\n");

        assertThat(document.draft()).isEqualTo(before);
        assertThat(workspace.status().get()).contains("Nothing was pasted");
    }

    @ParameterizedTest
    @EnumSource(names = {"ITEMS", "SUPPLIERS", "OFFERS", "BREAKS"})
    void aWholeTableThatWasCopiedPastesBackTheSameInBothLanguages(Table table) {
        workspace.open(Sample.BAKERY.load().draft(), Optional.empty(), true);
        workspace.page().set(Page.ITEMS);
        Draft bakery = document.draft();
        for (Language language : Language.values()) {
            Texts.setLanguage(language);
            try {
                GridViewModel grid = grid(
                                table,
                                table.fields().stream()
                                        .filter(field -> RangeField.of(field).isEmpty())
                                        .toList())
                        .grid();

                assertThat(grid.edits().paste(grid.edits().copyTable())).isEmpty();
                assertThat(document.draft()).isEqualTo(bakery);
            } finally {
                Texts.setLanguage(Language.ENGLISH);
            }
        }
    }

    @Test
    void aListInAnotherOrderGoesToItsOwnRows() {
        items().edits().paste("Glue\t5\nStaples\t6\nToner\t7\n");

        assertThat(column(Field.ITEM_NAME)).containsExactly("Paper", "Toner", "Staples", "Glue");
        assertThat(column(Field.DEMAND)).containsExactly("6000", "7", "6", "5");
        assertThat(document.draft().rows(Table.BREAKS)).isEqualTo(before.rows(Table.BREAKS));
        assertThat(workspace.status().get()).contains("1 new name");
    }

    @Test
    void otherNamesDoNotTakeOverPrices() {
        items().edits().paste("Toner, black\nPaper A4\n");
        offersOf("North").edits().paste("Toner\t1\nPaper\t2\n");
        grid(Table.BREAKS, Table.BREAKS.fields()).grid().edits().paste("Toner\nStaples\n");

        assertThat(column(Field.ITEM_NAME)).containsExactly("Paper", "Toner", "Staples", "Toner, black", "Paper A4");
        assertThat(document.draft().rows(Table.OFFERS))
                .filteredOn(row -> row.offerKey().equals(new OfferKey("Paper", "North")))
                .extracting(row -> row.get(Field.MINOR_COST))
                .containsExactly("2");
        assertThat(document.draft().rows(Table.BREAKS)).isEqualTo(before.rows(Table.BREAKS));
    }

    @Test
    void aPastedPriceFarFromTheOldOneIsAWarning() {
        GridViewModel breaks = grid(Table.BREAKS, Table.BREAKS.fields()).grid();
        breaks.select(0, 3);
        breaks.edits().paste("48.6\n47.3\n");

        assertThat(document.reviewed().get().dataWarnings())
                .extracting(DataWarning::kind)
                .contains(DataWarning.Kind.PRICE_JUMP);
    }

    @Test
    void openOrdersGoByTheirHeaders() {
        grid(Table.OPEN_ORDERS, List.of(Field.OPEN_ITEM, Field.OPEN_QUANTITY, Field.OPEN_DATE))
                .grid()
                .edits()
                .paste("Due date\tQty\tItem\n2027-01-04\t50\tToner\n");

        assertThat(List.of(column(Field.OPEN_ITEM), column(Field.OPEN_QUANTITY), column(Field.OPEN_DATE)))
                .containsExactly(List.of("Toner"), List.of("50"), List.of("2027-01-04"));
    }

    private GridViewModel items() {
        return grid(Table.ITEMS, List.of(Field.ITEM_NAME, Field.DEMAND, Field.VOLUME, Field.HOLDING_COST))
                .grid();
    }

    private GridViewModel offersOf(String supplier) {
        DraftSource source = grid(Table.OFFERS, List.of(Field.OFFER_ITEM, Field.MINOR_COST));
        source.setScope(Row.empty(Table.OFFERS).with(Field.OFFER_SUPPLIER, supplier));
        return source.grid();
    }

    private DraftSource grid(Table table, List<Field> fields) {
        DraftSource source = new DraftSource(workspace, table, "");
        source.setFields(fields);
        return source;
    }

    private List<String> prices(String item, String supplier) {
        return document.draft().rows(Table.BREAKS).stream()
                .filter(row -> row.offerKey().equals(new OfferKey(item, supplier)))
                .map(row -> row.get(Field.PRICE))
                .toList();
    }
}
