package org.lotwise.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.io.importing.Sheets;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;

class GuidedImportTest {
    private static final String LIST = "Code,Description,Price ¶ 1001,Cola,0.40 ¶ 1002,Tonic,0.55";

    @Test
    void itemsGoByTheirWordsAndKeepTheSuppliersCode() {
        Draft draft = asNew("list", LIST).outcome();

        assertThat(Sheets.shown(draft, Field.ITEM_NAME, Field.CODE)).isEqualTo("Cola/1001 + Tonic/1002");
        assertThat(Sheets.shown(draft, Field.ARTICLE_CODE)).isEqualTo("1001 + 1002");
    }

    @Test
    void nextMonthsListFindsARenamedSupplierAndRenamedItems() {
        Draft open = renamed(renamed(asNew("list", LIST).outcome(), "list", "Drinks Direct"), "Cola", "House cola");

        GuidedImport read = asUpdate(open, LIST.replace("0.40", "0.42").replace("0.55", "0.58"), ImportOptions.DETECT);

        assertThat(read.preview().faults()).isEmpty();
        assertThat(Sheets.shown(read.outcome(), Field.SUPPLIER_NAME)).isEqualTo("Drinks Direct");
        assertThat(Sheets.shown(read.outcome(), Field.BREAK_ITEM, Field.PRICE))
                .isEqualTo("House cola/0.42 + Tonic/0.58");
    }

    @ParameterizedTest
    @CsvSource({"0, DD/0.42 + DD/0.58", "1, DD/0.4 + DD/0.55 + Drinks Ltd/0.42 + Drinks Ltd/0.58"})
    void aListUnderAnUnknownNameIsAskedAbout(int answer, String prices) {
        Draft open = renamed(asNew("list", "Supplier: Drinks Ltd ¶ " + LIST).outcome(), "Drinks Ltd", "DD");
        String next = "Supplier: Drinks Ltd ¶ " + LIST.replace("0.40", "0.42").replace("0.55", "0.58");

        GuidedImport asked = asUpdate(open, next, ImportOptions.DETECT);
        ImportOptions answered = asked.preview()
                .questions()
                .get(0)
                .answers()
                .get(answer)
                .change()
                .apply(ImportOptions.DETECT);

        assertThat(asked.update()).isEmpty();
        assertThat(Sheets.shown(asUpdate(open, next, answered).outcome(), Field.BREAK_SUPPLIER, Field.PRICE))
                .isEqualTo(prices);
    }

    @Test
    void aListIsTheSuppliersWhoseNameItsFileHas() {
        Draft open = Sheets.draft("Item,Supplier,Price ¶ Cola,North,0.40 ¶ Cola,South,0.41");

        GuidedImport read = GuidedImport.asUpdate(
                SheetSource.of("South prices January", Sheets.cells("Item,Price ¶ Cola,0.45")),
                open,
                ImportOptions.DETECT,
                new GuidedImport.Leave(false, false, false),
                count -> {});

        assertThat(Sheets.shown(read.outcome(), Field.BREAK_SUPPLIER, Field.PRICE))
                .isEqualTo("North/0.4 + South/0.45");
    }

    @Test
    void theCostsOfACountAreNobodysOffer() {
        Draft open = asNew("North", LIST).outcome();

        Draft counted = asUpdate(open, "Item,On hand,Cost ¶ Cola,48,0.39", ImportOptions.DETECT)
                .outcome();

        assertThat(counted.rows(Table.BREAKS)).isEqualTo(open.rows(Table.BREAKS));
        assertThat(Sheets.shown(counted, Field.STOCK)).isEqualTo("48 + ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Foo,Bar ¶ x,y",
                "Item,Supplier,Price,Discount % ¶ Tea,N,4,lots",
                "Item,Price per case ¶ Tea,24",
                "Item,Supplier,Price,Valid to ¶ Tea,N,4,soon"
            })
    void noMessageNamesAnOption(String rows) {
        ImportPreview preview = asNew("list", rows).preview();
        List<String> faults = new ArrayList<>(preview.faults());
        preview.questions().forEach(question -> faults.set(faults.indexOf(question.fault()), question.text()));

        assertThat(faults).isNotEmpty().noneMatch(fault -> fault.contains("--"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sheet", "sheet_zh_CN", "ask", "ask_zh_CN", "import", "import_zh_CN"})
    void everyOptionInATextCanBeTakenOut(String bundle) throws IOException {
        assertThat(Files.readAllLines(Path.of("src/main/resources/org/lotwise/text", bundle + ".properties")))
                .map(GuidedImport::withoutOptions)
                .noneMatch(line -> line.contains("--"));
    }

    private static GuidedImport asNew(String name, String rows) {
        return GuidedImport.asNew(SheetSource.of(name, Sheets.cells(rows)), ImportOptions.DETECT, count -> {});
    }

    private static GuidedImport asUpdate(Draft open, String rows, ImportOptions options) {
        return GuidedImport.asUpdate(
                SheetSource.of("list", Sheets.cells(rows)),
                open,
                options,
                new GuidedImport.Leave(false, false, false),
                count -> {});
    }

    private static Draft renamed(Draft draft, String name, String other) {
        Draft result = draft;
        for (Field field : Field.values()) {
            result = result.withRows(
                    field.table(),
                    result.rows(field.table()).stream()
                            .map(row -> row.get(field).equals(name) ? row.with(field, other) : row)
                            .toList());
        }
        return result;
    }
}
