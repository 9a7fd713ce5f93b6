package org.lotwise.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.ui.ViewModelTestBase;

class GridViewModelTest extends ViewModelTestBase {
    private GridViewModel items;

    @BeforeEach
    void openItems() {
        open(Sample.PAPER);
        DraftSource source = new DraftSource(workspace, Table.ITEMS, "");
        source.setFields(List.of(Field.ITEM_NAME, Field.DEMAND, Field.HOLDING_COST, Field.HOLDING_RATE));
        items = source.grid();
    }

    @Test
    void anEditInASortedAndFilteredTableGoesToItsOwnRowWhichStaysPut() {
        items.filter().set("item 1");
        items.sortBy(1);
        assertThat(List.of(items.text(0, 0), items.text(1, 0))).containsExactly("Item 10", "Item 1");

        enter(items, 0, 1, "9999");

        assertThat(column(Field.DEMAND)).startsWith("600").endsWith("9999");
        assertThat(items.text(0, 0)).isEqualTo("Item 10");
    }

    @Test
    void namesSortByTheirNumbersAndAThirdClickUnsorts() {
        items.sortBy(0);
        items.sortBy(0);
        assertThat(List.of(items.text(0, 0), items.text(1, 0))).containsExactly("Item 10", "Item 9");
        items.sortBy(0);
        assertThat(items.text(0, 0)).isEqualTo("Item 1");
    }

    @Test
    void aRowTypedUnderAFilterStaysInViewWithAnEmptyRowBelowIt() {
        items.filter().set("Item 3");
        enter(items, 1, 0, "Glue");

        assertThat(items.text(1, 0)).isEqualTo("Glue");
        assertThat(items.rowCount()).isEqualTo(3);
    }

    @Test
    void aPasteAddsRowsSkipsItsHeaderAndIsOneStep() {
        Draft before = document.draft();
        items.select(10, 0);
        items.edits().paste("Item\tDemand\tHolding\n007\t1.200\t3,5\n\"Tea\tgreen\"\t80\t0,25\n");

        assertThat(column(Field.ITEM_NAME)).endsWith("007", "Tea\tgreen");
        assertThat(column(Field.DEMAND)).endsWith("1200", "80");
        assertThat(workspace.status().get()).contains("Pasted 2 rows", "headers");
        document.undo();
        assertThat(document.draft()).isEqualTo(before);
        assertThat(document.unsaved().get()).isFalse();
    }

    @Test
    void aPasteThatIsTooWideSaysSo() {
        items.select(0, 3);
        items.edits().paste("1%\t2\t3\n");
        assertThat(workspace.status().get()).contains("2 columns did not fit");
    }

    @Test
    void aPastedColumnKeepsItsGaps() {
        items.select(0, 1);
        items.edits().paste("1\n\n3\n");
        assertThat(column(Field.DEMAND)).startsWith("1", "", "3", "12000");
    }

    @Test
    void oneValueFillsTheBlockAndFillDownRepeatsTheFirstRow() {
        items.select(0, 3);
        items.extendTo(1, 3);
        items.edits().paste("20%");
        items.select(1, 2);
        items.extendTo(2, 3);
        items.edits().fillDown();

        assertThat(column(Field.HOLDING_RATE)).startsWith("0.2", "0.2", "0.2", "");
        assertThat(column(Field.HOLDING_COST)).startsWith("0.5", "1.94", "1.94", "0.85");
    }

    @Test
    void whatIsCopiedPastesBackTheSameAndFormulasStayText() {
        enter(items, 0, 0, "=SUM(A1)");
        Draft before = document.draft();
        items.select(0, 0);
        items.extendTo(9, 3);
        String copied = items.edits().copy();
        items.edits().paste(copied);

        assertThat(copied).doesNotStartWith("=").contains("12000");
        assertThat(document.draft()).isEqualTo(before);
    }

    @Test
    void deleteEmptiesCellsButRemovesWholeRowsWithTheirOffers() {
        items.select(0, 1);
        items.edits().clear();
        assertThat(column(Field.DEMAND)).hasSize(10).startsWith("");

        items.select(0, 0);
        items.extendTo(1, 3);
        items.edits().clear();
        assertThat(column(Field.ITEM_NAME)).hasSize(8);
        assertThat(column(Field.BREAK_ITEM)).doesNotContain("Item 1", "Item 2").contains("Item 10");
    }

    @Test
    void aMissingEntryIsMarkedGentlyUntilSolveListsIt() {
        enter(items, 0, 1, "");
        enter(items, 1, 1, "-5");
        assertThat(items.flag(0, 1).kind()).isEqualTo(Flag.Kind.PENDING);
        assertThat(items.flag(1, 1).kind()).isEqualTo(Flag.Kind.ERROR);

        workspace.solve();

        assertThat(items.flag(0, 1).kind()).isEqualTo(Flag.Kind.ERROR);
        assertThat(workspace.solving().result()).isEmpty();
    }

    @Test
    void aNameIsNotCompletedPastOneThatExists() {
        DraftSource source = new DraftSource(workspace, Table.BREAKS, "");
        source.setFields(Table.BREAKS.fields());
        GridViewModel breaks = source.grid();

        assertThat(breaks.completion("it")).contains("Item 1");
        assertThat(breaks.completion("item 1")).isEmpty();
    }
}
