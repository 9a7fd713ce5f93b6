package org.lotwise.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;

class PriceListMergeTest {
    private static final String NEW_LIST = "Art. no,Description,Qty,Price ¶ 1,A,0,14 ¶ 1,A,200,12 ¶ 3,c,0,3 ¶ 9,Z,0,1";

    @TempDir
    Path folder;

    private Draft open;

    @BeforeEach
    void openADraft() {
        open = Imports.preview(folder, """
                Item,Demand,Supplier,Minor cost,Qty,Price (EUR)
                A,10,North,6,0,14
                A,10,North,6,100,13
                A,10,South,7,0,15
                B,20,North,4,0,2
                C,30,South,5,0,4
                """).require().draft();
    }

    @Test
    void pricesAreReplacedAndAllElseStays() {
        PriceListMerge merge = merge(NEW_LIST, Set.of());
        assertThat(Imports.shown(merge.draft(), Table.BREAKS))
                .isEqualTo("A/North/0/14 + A/North/200/12 + A/South/0/15 + B/North/0/2 + C/South/0/4 + C/North/0/3");
        assertThat(Imports.shown(merge.draft(), Table.OFFERS))
                .isEqualTo("A/North/6/1 + A/South/7 + B/North/4 + C/South/5 + C/North/3");
        assertThat(merge.draft().rows(Table.ITEMS)).isEqualTo(open.rows(Table.ITEMS));
        assertThat(merge.unknownItems()).containsExactly("Z");
        assertThat(merge.changes())
                .containsExactly(
                        new PriceListMerge.Change("A", "North", "Price from 100", "13", ""),
                        new PriceListMerge.Change("A", "North", "Price from 200", "", "12"),
                        new PriceListMerge.Change("B", "North", "No longer listed: kept", "2 from 0", "2 from 0"),
                        new PriceListMerge.Change("C", "North", "New offer", "", "3 from 0"));
    }

    @Test
    void unknownItemsCanBeAddedAndUnlistedOffersRemoved() {
        Draft merged =
                merge(NEW_LIST, EnumSet.allOf(PriceListMerge.Option.class)).draft();
        assertThat(merged.names(Field.ITEM_NAME)).containsExactly("A", "B", "C", "Z");
        assertThat(Imports.shown(merged, Table.BREAKS))
                .doesNotContain("B/North")
                .endsWith("Z/North/0/1");
        assertThat(Imports.shown(merged, Table.OFFERS)).doesNotContain("B/North");
    }

    @Test
    void aListCanBringNewTermsAndANewSupplier() {
        PriceListMerge merge =
                merge("Item,Supplier,Minor cost,Price ¶ A,South,8,15 ¶ C,South,5,4 ¶ B,East,1,2", Set.of());
        assertThat(merge.changes())
                .extracting(PriceListMerge.Change::what)
                .containsExactly("Cost per line", "New offer");
        assertThat(merge.draft().names(Field.SUPPLIER_NAME)).containsExactly("North", "South", "East");
    }

    @Test
    void aListInAnotherCurrencyIsRefused() {
        assertThatThrownBy(() -> merge("Item,Price ¶ A,$14", Set.of()))
                .hasMessageContaining("$ here, but EUR at the open file");
    }

    private PriceListMerge merge(String list, Set<PriceListMerge.Option> options) {
        ImportPreview preview =
                SheetImport.previewFor(open, Imports.files(folder, list), ImportOptions.DETECT.withSupplier("north"));
        return PriceListMerge.of(open, preview.require().draft(), options);
    }
}
