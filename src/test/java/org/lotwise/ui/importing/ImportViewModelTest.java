package org.lotwise.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lotwise.analysis.table.Value;
import org.lotwise.io.Sample;
import org.lotwise.io.sheet.DecimalMark;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;
import org.lotwise.ui.ViewModelTestBase;

class ImportViewModelTest extends ViewModelTestBase {
    @Test
    void aPriceListBesideOpenItemsIsOfferedAsAMergeWithItsChanges() throws IOException {
        open(Sample.CLASSROOM);
        ImportViewModel viewModel = new ImportViewModel(
                workspace, List.of(Files.writeString(folder.resolve("new.csv"), "Item,Price\nToner,11.5\n")));
        viewModel.supplier.set("South");

        assertThat(viewModel.mode.get()).isEqualTo(ImportViewModel.Mode.MERGE);
        assertThat(viewModel
                        .changes
                        .get()
                        .rows()
                        .map(row -> row.stream().map(Value::text).collect(Collectors.joining(" "))))
                .anyMatch(row -> row.matches("Toner South .*11.95.*11.5.*"));
        assertThat(Review.of(viewModel.result().orElseThrow().draft())
                        .require()
                        .offers()
                        .get(3))
                .isEqualTo(Offer.of("Toner", "South", 20, new PriceBreak(0, 11.5)));
        assertThat(document.unsaved().get()).isFalse();
    }

    @Test
    void pricesThatWouldBeLeftOutAndEntriesThatWouldBeMissingAreNamedFirst() throws IOException {
        open(Sample.CLASSROOM);
        ImportViewModel viewModel = new ImportViewModel(
                workspace, List.of(Files.writeString(folder.resolve("Acme.csv"), "Item,Price\nTonr,11.5\nPaper,3\n")));

        assertThat(String.join("\n", viewModel.reading.value().orElseThrow().messages()))
                .contains("left out: Tonr (perhaps Toner)", "cost per line (minor cost) is missing");
    }

    @Test
    void ambiguousNumbersWaitForTheUsersChoice() throws IOException {
        ImportViewModel viewModel = new ImportViewModel(
                workspace, List.of(Files.writeString(folder.resolve("items.tsv"), "Item\tDemand\nTea\t1.200\n")));
        assertThat(viewModel.ready.get()).isFalse();

        viewModel.decimalMark.set(Optional.of(DecimalMark.COMMA));

        assertThat(viewModel.result().orElseThrow().draft().names(Field.DEMAND)).containsExactly("1200");
    }
}
