package org.lotwise.model.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lotwise.io.InstanceFiles;
import org.lotwise.io.Sample;

class DataWarningsTest {
    private static final Draft OPEN = Sample.CLASSROOM.load().draft();

    @ParameterizedTest
    @EnumSource
    void theSamplesRaiseNone(Sample sample) {
        assertThat(sample.load().review().dataWarnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, FREE_PRICE, costs 0 at \"North\"", "48.6, FAR_APART, 12 times", "0.04, FAR_APART, 101 times"})
    void anUnlikelyPriceIsAWarningUntilItIsAccepted(String price, DataWarning.Kind kind, String words) {
        Draft draft = withPrice(OPEN, price);
        Review review = Review.of(draft);

        assertThat(review.dataWarnings()).extracting(DataWarning::kind).containsExactly(kind);
        assertThat(review.warnings()).anyMatch(warning -> warning.contains(words));
        assertThat(review.instance()).isPresent();
        assertThat(Review.of(WarningMarks.accept(draft, review.dataWarnings())).warnings())
                .noneMatch(warning -> warning.contains(words));
    }

    @Test
    void anAcceptedWarningComesBackWithAnotherValue() {
        Draft accepted = WarningMarks.accept(withPrice(OPEN, "48"), WarningMarks.open(withPrice(OPEN, "48")));

        assertThat(WarningMarks.open(accepted)).isEmpty();
        assertThat(WarningMarks.open(withPrice(accepted, "480"))).hasSize(1);
    }

    @Test
    void aSteepDiscountIsComparedAtOneQuantity() {
        Draft draft = Draft.EMPTY.withRows(
                Table.BREAKS,
                List.of(step("A", "N", "1", "1"), step("A", "N", "5000", "0.1"), step("A", "S", "5000", "0.09")));

        assertThat(WarningMarks.open(draft)).isEmpty();
    }

    @Test
    void pricesThatAreAllZeroAreMeant() {
        assertThat(WarningMarks.open(Draft.EMPTY.withRows(
                        Table.BREAKS, List.of(step("A", "N", "0", "0"), step("B", "N", "0", "0")))))
                .isEmpty();
    }

    @Test
    void itemsThatCostNothingToStoreAreOneWarning() {
        Draft draft = OPEN.withRows(
                Table.ITEMS,
                OPEN.rows(Table.ITEMS).stream()
                        .map(row -> row.get(Field.ITEM_NAME).equals("Toner") ? row : row.with(Field.HOLDING_COST, ""))
                        .toList());

        assertThat(WarningMarks.open(draft))
                .singleElement()
                .satisfies(warning -> assertThat(warning.problem().message()).contains("2 items", "Paper, Staples"));
    }

    @Test
    void aPriceFarFromTheOneItReplacesStaysMarkedUntilItIsPutRight() {
        Draft before = Draft.EMPTY.withRows(Table.BREAKS, List.of(step("A", "N", "0", "2")));
        Draft jumped = WarningMarks.withReplacedPrices(before, withPrice(before, "24"));

        assertThat(WarningMarks.open(jumped))
                .singleElement()
                .satisfies(warning -> assertThat(warning.problem().message()).contains("now costs 24", "was 2"));
        assertThat(WarningMarks.withReplacedPrices(jumped, withPrice(jumped, "2.1")))
                .isEqualTo(withPrice(before, "2.1"));
        assertThat(WarningMarks.open(WarningMarks.accept(jumped, WarningMarks.open(jumped))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"json, 300", "xlsx, 300", "csv, 300", "xlsx, 5000"})
    void whatWasAcceptedStaysSoInAFile(String extension, int count, @TempDir Path folder) {
        List<Row> breaks = IntStream.rangeClosed(0, count)
                .mapToObj(i -> step("Paper", "North", String.valueOf(i), i == 0 ? "4" : "0"))
                .toList();
        Draft draft = OPEN.withRows(Table.BREAKS, breaks);
        Path file = folder.resolve("saved." + extension);
        InstanceFiles.save(WarningMarks.accept(draft, WarningMarks.open(draft)), file);

        assertThat(WarningMarks.open(draft)).hasSize(count);
        assertThat(InstanceFiles.open(List.of(file)).review().dataWarnings()).isEmpty();
    }

    /** With the first offer at one price, whatever the quantity. */
    private static Draft withPrice(Draft draft, String price) {
        List<Row> rows = draft.rows(Table.BREAKS);
        return draft.withRows(
                Table.BREAKS,
                Stream.concat(
                                Stream.of(rows.get(0).with(Field.PRICE, price)),
                                rows.stream()
                                        .filter(row -> !row.offerKey()
                                                .equals(rows.get(0).offerKey())))
                        .toList());
    }

    private static Row step(String item, String supplier, String from, String price) {
        return Row.empty(Table.BREAKS)
                .with(Field.BREAK_ITEM, item)
                .with(Field.BREAK_SUPPLIER, supplier)
                .with(Field.FROM, from)
                .with(Field.PRICE, price);
    }
}
