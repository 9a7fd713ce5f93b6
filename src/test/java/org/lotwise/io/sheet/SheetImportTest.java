package org.lotwise.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.io.Loaded;
import org.lotwise.model.draft.Table;

class SheetImportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Crème 咖啡",
        "UTF-16, Crème 咖啡",
        "UTF-16LE, Crème 咖啡",
        "x-UTF-16LE-BOM, Crème 咖啡",
        "X-UTF-32LE-BOM, Crème 咖啡",
        "GB18030, 咖啡豆",
        "GB18030, A型螺丝",
        "windows-1252, Crème brûlée",
        "windows-1252, Größe"
    })
    void theEncodingIsFound(String encoding, String name) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"), "Item,Demand\r\n" + name + ",5\r\n", Charset.forName(encoding));
        assertThat(Imports.shown(SheetImport.preview(List.of(file), ImportOptions.DETECT), Table.ITEMS))
                .isEqualTo(name + "/5");
    }

    @Test
    void aGuessedEncodingIsNamedAndCanBeCorrected() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        List<Path> files = List.of(Files.writeString(folder.resolve("a.csv"), "Item,Demand\nЧай,5", cyrillic));
        ImportPreview guessed = SheetImport.preview(files, ImportOptions.DETECT);
        assertThat(guessed.encoding()).hasToString("windows-1252");
        assertThat(guessed.notes()).singleElement().asString().contains("windows-1252");
        assertThat(Imports.shown(SheetImport.preview(files, ImportOptions.DETECT.withEncoding(cyrillic)), Table.ITEMS))
                .isEqualTo("Чай/5");
        assertThat(SheetImport.preview(files, ImportOptions.DETECT.withEncoding(StandardCharsets.UTF_8))
                        .faults())
                .singleElement()
                .asString()
                .contains("row 2", "not valid UTF-8");
    }

    @Test
    void theUserSettlesAnAmbiguousNumberFormat() {
        List<Path> files = Imports.files(folder, "Item;Demand ¶ A;1.200");
        assertThat(SheetImport.preview(files, ImportOptions.DETECT).ambiguousNumbers())
                .isTrue();
        assertThat(Imports.shown(
                        SheetImport.preview(files, ImportOptions.DETECT.withDecimalMark(DecimalMark.COMMA)),
                        Table.ITEMS))
                .isEqualTo("A/1200");
        assertThat(Imports.shown(
                        SheetImport.preview(files, ImportOptions.DETECT.withDecimalMark(DecimalMark.POINT)),
                        Table.ITEMS))
                .isEqualTo("A/1.2");
    }

    @Test
    void theUserMapsColumnsWithUnknownNames() {
        List<Path> files = Imports.files(folder, "Tarifs 2026 ¶ Truc,Lot,Tarif,Gros lot,Tarif gros ¶ A,1,14,100,13");
        FoundTable table =
                SheetImport.preview(files, ImportOptions.DETECT).tables().get(0);
        assertThat(table.headerRow()).isEqualTo(2);
        assertThat(table.firstRows()).containsExactly(List.of("A", "1", "14", "100", "13"));
        ImportOptions options = ImportOptions.DETECT.withSupplier("N");
        List<String> ids = List.of("item", "from-1", "price-1", "from-2", "price-2");
        for (int i = 0; i < ids.size(); i++) {
            options = options.withColumn(
                    table.columns().get(i).ref(), Meaning.of(ids.get(i)).orElseThrow());
        }
        assertThat(table.meanings()).containsAll(options.columns().values());
        assertThat(table.meanings().stream().map(Meaning::label)).doesNotHaveDuplicates();
        assertThat(Imports.shown(SheetImport.preview(files, options), Table.BREAKS))
                .isEqualTo("A/N/1/14 + A/N/100/13");
    }

    @Test
    void allFaultsAreListedButNotWhatIsOnlyMissing() {
        ImportPreview preview = Imports.preview(
                folder, "Item,Demand ¶ A,many ¶ B,-1 ¶ C,5", "Item,Supplier,Qty1,Price1,Qty2,Price2 ¶ D,N,0,5,0,4");
        assertThat(preview.faults())
                .map(fault -> fault.substring(0, fault.indexOf(':')))
                .containsExactly(
                        "a.csv, row 2, column B (Demand)",
                        "a.csv, row 3, column B (Demand)",
                        "b.csv, row 2, column E (Qty2)");
    }

    @Test
    void unfinishedDataImportsButCannotBeSolved() {
        Loaded loaded = Imports.preview(folder, "Item,Demand,Colour ¶ A,5,red").require();
        assertThat(loaded.notes()).singleElement().asString().contains("ignored: C (Colour)");
        assertThat(loaded.review().errors())
                .hasSize(2)
                .last()
                .asString()
                .contains("a.csv, row 2, column A", "No supplier offers");
    }

    @Test
    void limitsAreRefusedByName() {
        assertThat(Imports.preview(folder, numbered("Item,Demand", "I%d,1", 50_001))
                        .faults())
                .singleElement()
                .asString()
                .contains("items than the limit of 50,000");
        assertThat(Imports.preview(folder, numbered("Item,Supplier,Price", "A,S%d,1", 1_001))
                        .faults())
                .singleElement()
                .asString()
                .contains("suppliers than the limit of 1,000");
    }

    @Test
    void aMillionBreaksAndOneAreRefusedByName() {
        assertThat(Imports.preview(folder, "Item,Supplier,Price\n" + "A,N,1\n".repeat(1_000_001))
                        .faults())
                .singleElement()
                .asString()
                .contains("price breaks than the limit of 1,000,000");
    }

    private static String numbered(String header, String row, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> row.replace("%d", String.valueOf(i)))
                .collect(Collectors.joining("\n", header + "\n", ""));
    }
}
