package org.lotwise.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.Examples;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.io.sheet.FoundTable;
import org.lotwise.io.sheet.ImportOptions;
import org.lotwise.io.sheet.Meaning;
import org.lotwise.io.sheet.SheetImport;
import org.lotwise.model.draft.Allowed;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.FieldSpec;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;

/** Walks all fields, so that a new one cannot be half added. */
class EveryFieldTest {
    /** Its every field is filled in, as {@link FrozenFormatTest} checks. */
    private static final Draft FULL =
            InstanceJson.open(Examples.file("format-3/every-field.json")).draft();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void rejectsNonsenseAndValuesOutOfRange(Field field) {
        List<String> wrong = new ArrayList<>();
        // The book and the suggested lines may name what has been deleted.
        boolean mustBeKnown = field.spec().refersTo().isPresent()
                && field.table() != Table.ORDERS
                && field.table() != Table.SUGGESTED_LINES;
        if (field.kind() != Field.Kind.TEXT || mustBeKnown) {
            wrong.addAll(List.of("abc", "1e99", "NaN"));
            // Where shortages are priced, a negative stock is only a warning.
            wrong.add(field == Field.STOCK ? "-" : "-1");
        }
        if (!List.of(Allowed.NOT_NEGATIVE, Allowed.CHANGE, Allowed.WHOLE)
                .contains(field.spec().allowed())) {
            wrong.add("0");
        }
        int row = filledRow(field);
        // A row with nothing left in it is no row at all.
        if (field.spec().isKey()
                && !with(field, row, "").rows(field.table()).get(row).isEmpty()) {
            wrong.add("");
        }

        for (String text : wrong) {
            Review review = Review.of(with(field, row, text));
            assertThat(review.instance()).as(text).isEmpty();
            assertThat(review.problems())
                    .as(text)
                    .anyMatch(problem -> problem.blocking() && problem.cell().equals(new Cell(field, row)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void reachesItsRecordAndComesBack(Field field) {
        assertThat(Draft.of(Review.of(FULL).require()).names(field))
                .containsAll(FULL.names(field))
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "xlsx", "csv"})
    void survivesSaving(String extension) {
        for (Language language : Language.values()) {
            Path file = folder.resolve(language + "." + extension);
            in(language, () -> InstanceFiles.save(FULL, file));

            Draft back = InstanceFiles.open(List.of(file)).draft();

            for (Table table : Table.values()) {
                assertThat(back.rows(table)).containsExactlyInAnyOrderElementsOf(FULL.rows(table));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void hasItsTextsInBothLanguages(Field field) {
        List<List<String>> texts = new ArrayList<>();
        for (Language language : Language.values()) {
            in(
                    language,
                    () -> texts.add(List.of(
                            field.label(),
                            InputTables.column(field).title(),
                            InputTables.column(field).hint())));
        }

        assertThat(texts.get(0)).allMatch(text -> text.matches("\\p{Upper}.*|\\d.*"));
        assertThat(texts.get(1)).allMatch(text -> text.matches(".*\\p{IsHan}.*"));
        assertThat(Texts.has(field.textKey() + ".missing"))
                .isEqualTo(field.spec().presence() == FieldSpec.Presence.REQUIRED);
    }

    @ParameterizedTest
    @EnumSource
    void isImportedByItsOwnHeader(Language language) {
        Path file = folder.resolve("template.xlsx");
        in(language, () -> InstanceFiles.save(Draft.EMPTY, file));

        List<FoundTable> tables =
                SheetImport.preview(List.of(file), ImportOptions.DETECT).tables();

        assertThat(tables).hasSameSizeAs(Table.values());
        for (Table table : Table.values()) {
            assertThat(tables.get(List.of(Table.values()).indexOf(table)).columns().stream()
                            .map(FoundTable.FoundColumn::meaning)
                            .distinct())
                    .hasSameSizeAs(table.fields())
                    .doesNotContain(Meaning.IGNORED);
        }
    }

    private static int filledRow(Field field) {
        List<Row> rows = FULL.rows(field.table());
        return IntStream.range(0, rows.size())
                .filter(i -> !rows.get(i).get(field).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private static Draft with(Field field, int row, String text) {
        List<Row> rows = new ArrayList<>(FULL.rows(field.table()));
        rows.set(row, rows.get(row).with(field, text));
        return FULL.withRows(field.table(), rows);
    }

    private static void in(Language language, Runnable action) {
        Language before = Texts.language();
        try {
            Texts.setLanguage(language);
            action.run();
        } finally {
            Texts.setLanguage(before);
        }
    }
}
