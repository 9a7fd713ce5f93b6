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
import org.lotwise.io.sheet.ImportQuestion;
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
    void pricesThatWouldBeLeftOutAreNamedFirst() throws IOException {
        open(Sample.CLASSROOM);
        ImportViewModel viewModel = new ImportViewModel(
                workspace, List.of(Files.writeString(folder.resolve("Acme.csv"), "Item,Price\nTonr,11.5\nPaper,3\n")));
        viewModel.supplier.set("Acme Ltd");

        assertThat(String.join("\n", viewModel.reading.value().orElseThrow().messages()))
                .contains("left out: Tonr (perhaps Toner)");
    }

    @Test
    void ambiguousNumbersWaitForTheUsersChoice() throws IOException {
        ImportViewModel viewModel = new ImportViewModel(
                workspace, List.of(Files.writeString(folder.resolve("items.tsv"), "Item\tDemand\nTea\t1.200\n")));
        assertThat(viewModel.ready.get()).isFalse();

        viewModel.decimalMark.set(Optional.of(DecimalMark.COMMA));

        assertThat(viewModel.result().orElseThrow().draft().names(Field.DEMAND)).containsExactly("1200");
    }

    @Test
    void answersAreRememberedForTheSameLayoutAndSupplier() throws IOException {
        String list = "Item,Supplier,Price,Per\nCider,%s,%s,case\n";
        ImportViewModel january = read("a.csv", list.formatted("North", 24));
        ImportQuestion question = questions(january).get(0);
        assertThat(january.reading.value().orElseThrow().messages()).noneMatch(message -> message.contains("--answer"));
        january.answer(question, "many");
        assertThat(january.numberFault.get()).contains("many");
        assertThat(january.ready.get()).isFalse();
        january.answer(question, "12");
        assertThat(january.take().orElseThrow().draft().names(Field.PRICE)).containsExactly("2");

        ImportViewModel february = read("b.csv", list.formatted("North", 30));
        assertThat(february.result().orElseThrow().draft().names(Field.PRICE)).containsExactly("2.5");
        assertThat(february.answered.get()).contains("last list");
        february.askAgain();
        assertThat(questions(february)).isNotEmpty();
        assertThat(questions(read("c.csv", list.formatted("South", 30)))).isNotEmpty();
    }

    @Test
    void theSupplierIsRememberedOnlyForAFileOfTheSameName() throws IOException {
        open(Sample.CLASSROOM);
        String list = "Item,Pack size,Price\nToner,2,23\n";
        ImportViewModel january = read("prices Jan 2027.csv", list);
        january.supplier.set("South");
        january.answer(questions(january).get(0).answers().get(0));
        assertThat(january.take()).isPresent();

        ImportViewModel february = read("prices Feb 2027.csv", list);
        assertThat(february.supplier.get()).isEqualTo("South");
        assertThat(february.mode.get()).isEqualTo(ImportViewModel.Mode.MERGE);
        assertThat(february.result().orElseThrow().draft().names(Field.PRICE)).contains("11.5");
        assertThat(read("other.csv", list).supplier.get()).isEmpty();
    }

    @Test
    void answersOfACancelledImportOrOfADamagedFileAreNotGiven() throws IOException {
        String list = "Item,Supplier,Pack size,Price\nToner,North,2,23\n";
        ImportViewModel cancelled = read("a.csv", list);
        cancelled.answer(questions(cancelled).get(0).answers().get(0));
        assertThat(questions(read("a.csv", list))).isNotEmpty();

        Files.writeString(folder.resolve("imports.txt"), "layout=%zz&&=\n");
        assertThat(questions(read("a.csv", list))).isNotEmpty();
    }

    @Test
    void aPriceManyTimesTheOldOneIsNamedBeforeTheMerge() throws IOException {
        open(Sample.CLASSROOM);

        assertThat(read("a.csv", "Item,Supplier,Price\nToner,South,144\n")
                        .reading
                        .value()
                        .orElseThrow()
                        .messages())
                .anyMatch(message -> message.contains("now costs 144"));
    }

    private ImportViewModel read(String name, String text) throws IOException {
        return new ImportViewModel(workspace, List.of(Files.writeString(folder.resolve(name), text)));
    }

    private static List<ImportQuestion> questions(ImportViewModel viewModel) {
        return viewModel.reading.value().orElseThrow().preview().questions();
    }
}
