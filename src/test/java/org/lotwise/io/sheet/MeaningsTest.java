package org.lotwise.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Table;

/** What the columns of made-up sheets are taken to mean. The sheets and their right values are model-labelled. */
class MeaningsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvFileSource(resources = "/data/meanings/read.txt", delimiterString = " => ", quoteCharacter = '~')
    void isRead(String files, String facts) {
        ImportPreview preview = Imports.preview(folder, files.split(" ‖ ", -1));

        assertThat(preview.faults()).isEmpty();
        assertThat(Imports.facts(preview.loaded().draft())).isEqualTo(facts);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/meanings/asked.txt", delimiterString = " => ", quoteCharacter = '~')
    void isAskedAboutAndReadAsAnswered(String texts, String option, String facts) {
        List<Path> files = Imports.files(folder, texts.split(" ‖ ", -1));
        ImportPreview preview = SheetImport.preview(files, ImportOptions.DETECT);

        assertThat(preview.questions()).as("%s", preview.faults()).hasSize(1);
        ImportQuestion question = preview.questions().get(0);
        assertThat(preview.faults()).contains(question.fault());
        List<String> named = optionsOf(question);
        assertThat(named).as(question.fault()).contains(option).hasSameSizeAs(question.answers());
        for (ImportQuestion.Answer answer : question.answers()) {
            assertThat(SheetImport.preview(files, answer.change().apply(ImportOptions.DETECT))
                            .faults())
                    .as(answer.label())
                    .doesNotContain(question.fault());
        }
        ImportOptions answered =
                question.answers().get(named.indexOf(option)).change().apply(ImportOptions.DETECT);
        assertThat(Imports.facts(SheetImport.preview(files, answered).require().draft()))
                .isEqualTo(facts);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/meanings/answered.txt", delimiterString = " => ", quoteCharacter = '~')
    void isReadOnceEveryQuestionIsAnswered(String texts, String answers, String facts) {
        List<Path> files = Imports.files(folder, texts.split(" ‖ ", -1));
        ImportOptions options = ImportOptions.DETECT;
        for (String answer : answers.split(" & ", -1)) {
            List<ImportQuestion> open = SheetImport.preview(files, options).questions();
            assertThat(open).as("questions before %s", answer).isNotEmpty();
            options = answered(open.get(0), answer, options);
        }

        assertThat(Imports.facts(SheetImport.preview(files, options).require().draft()))
                .isEqualTo(facts);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/meanings/stopped.txt", delimiterString = " => ", quoteCharacter = '~')
    void isStoppedAtTheDoubtfulPlace(String files, String place) {
        assertThat(Imports.preview(folder, files.split(" ‖ ", -1)).faults())
                .first()
                .asString()
                .contains(place);
    }

    @Test
    void aDemandInDozensTakesItsHoldingCostAndVolumeAlong() {
        List<Path> files =
                Imports.files(folder, "Item,Unit,Demand,Volume,Holding cost,Supplier,Price ¶ A,dozen,20,6,1.2,N,24");

        assertThat(Imports.shown(
                        SheetImport.preview(files, ImportOptions.DETECT.withAnswer("quantities", "packs")),
                        Table.ITEMS))
                .isEqualTo("A/240/0.5/0.1");
    }

    private static ImportOptions answered(ImportQuestion question, String option, ImportOptions options) {
        int offered = optionsOf(question).indexOf(option);
        if (offered >= 0) {
            return question.answers().get(offered).change().apply(options);
        }
        assertThat(option).as(question.fault()).startsWith(question.numberTopic() + "=");
        return options.withAnswer(question.numberTopic(), option.substring(option.lastIndexOf('=') + 1));
    }

    private static List<String> optionsOf(ImportQuestion question) {
        return Pattern.compile("--(?:answer|column) \"?(.+?=[\\w.-]+)\"?\\)")
                .matcher(question.fault())
                .results()
                .map(match -> match.group(1))
                .filter(its -> !its.endsWith("=N"))
                .toList();
    }

    @Test
    void aColumnThatIsEmptyAtFirstIsJudgedByItsLaterValues() {
        String rows = IntStream.range(0, 500).mapToObj(i -> "I" + i + ",N,5,\n").collect(Collectors.joining());

        assertThat(Imports.preview(folder, "Item,Supplier,Price,Aktion\n" + rows + "Z,N,5,20%\n")
                        .faults())
                .singleElement()
                .asString()
                .contains("Z: 20%");
    }

    @Test
    void aRowWithoutTheCodeOfASharedNameIsRefused() {
        assertThat(Imports.preview(
                                folder, "Item,SKU,Supplier,Price ¶ Cup,C-12,N,2 ¶ Cup,C-8,N,1", "Item,Demand ¶ Cup,5")
                        .faults())
                .singleElement()
                .asString()
                .contains("b.csv, row 2", "Several items are called \"Cup\"");
    }

    @Test
    void aNewListIsMergedByCode() {
        Draft open = Imports.preview(folder, "Item,SKU,Supplier,Price ¶ Cup,C-12,N,2 ¶ Cup,C-8,N,1 ¶ Lid,L-1,N,3")
                .require()
                .draft();
        for (String list : List.of(
                "SKU,Supplier,Price ¶ C-8,N,1.1 ¶ L-1,N,3.3",
                "Product,SKU,Supplier,Price ¶ Cup,c-8,N,1.1 ¶ White lid,L-1,N,3.3",
                "Product,Supplier,Price ¶ [C-8] Cup,N,1.1 ¶ [L-1] Lid,N,3.3")) {
            Draft read = SheetImport.previewFor(open, Imports.files(folder, list), ImportOptions.DETECT)
                    .require()
                    .draft();

            assertThat(Imports.shown(PriceListMerge.of(open, read, Set.of()).draft(), Table.BREAKS))
                    .as(list)
                    .isEqualTo("Cup (C-12)/N/0/2 + Cup (C-8)/N/0/1.1 + Lid/N/0/3.3");
        }
    }

    @Test
    void anotherCodeDoesNotTakeAnOpenItemsPriceUnasked() {
        Draft open = Imports.preview(folder, "Item,SKU,Supplier,Price ¶ Cup,C-12,N,2")
                .require()
                .draft();

        assertThat(SheetImport.previewFor(
                                open,
                                Imports.files(folder, "Item,SKU,Supplier,Price ¶ Cup,C-8,N,1"),
                                ImportOptions.DETECT)
                        .faults())
                .singleElement()
                .asString()
                .contains("C-8", "C-12", "--answer codes=items");
    }

    @ParameterizedTest
    @CsvSource({"day-first, A/N 0:5 + A/S 0:4", "month-first, A/N 0:5"})
    void aDateWithTwoReadingsIsAskedAboutWhereItDecides(String order, String facts) {
        List<Path> files = Imports.files(folder, "Item,Supplier,Price,Valid to ¶ A,N,5, ¶ A,S,4,02/09/2030");
        ImportOptions inJune = ImportOptions.DETECT.withAnswer("prices-on", "2030-06-01");

        assertThat(SheetImport.preview(files, inJune).faults())
                .singleElement()
                .asString()
                .contains("2030-09-02", "2030-02-09");
        assertThat(Imports.facts(SheetImport.preview(files, inJune.withAnswer("dates", order))
                        .require()
                        .draft()))
                .isEqualTo(facts);
    }
}
