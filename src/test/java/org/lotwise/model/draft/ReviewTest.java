package org.lotwise.model.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;

class ReviewTest {
    private static final Instance INSTANCE = Instance.of(
            40,
            List.of(Item.of("Beans", 1200, 2, 3), Item.of("Milk", 500, 1, 1)),
            List.of(
                    Offer.of("Beans", "North", 6, new PriceBreak(0, 14), new PriceBreak(100, 13)),
                    Offer.of("Milk", "North", 4, new PriceBreak(0, 2))));

    @Test
    void aSoundDraftGivesItsInstanceAndEmptyRowsDoNotCount() {
        Draft draft = Draft.of(INSTANCE).withRows(Table.SCENARIOS, List.of(Row.empty(Table.SCENARIOS)));
        assertThat(Review.of(draft).problems()).isEmpty();
        assertThat(Review.of(draft).require()).isEqualTo(INSTANCE);
    }

    @ParameterizedTest
    @CsvSource({
        "DEMAND, 1, -5, true, is negative",
        "DEMAND, 1, 5 kg, true, not a number",
        "PRICE, 2, 1e16, true, too large",
        "CAPACITY, 0, 0, true, no order at all",
        "ITEM_NAME, 1, Beans, true, used twice",
        "FROM, 1, 0, true, two prices",
        "DISCOUNT, 0, some, true, 'all-units, incremental'",
        "OFFER_SUPPLIER, 0, Nort, true, Did you mean \"North\"",
        "DEMAND, 0, '', false, demand is missing",
        "MAJOR_COST, 0, '', false, is missing",
        "MAJOR_COST, 0, 0, false, cycle step",
        "PRICE, 1, '', false, is missing"
    })
    void anErrorIsAtItsCellAndIsAWrongValueOrAGap(Field field, int row, String text, boolean wrong, String cause) {
        Review review = reviewWith(field, row, text);
        assertThat(review.instance()).isEmpty();
        assertThat(review.problems())
                .anyMatch(problem -> problem.blocking()
                        && problem.cell().equals(new Cell(field, row))
                        && problem.message().contains(cause));
        assertThat(review.wrongValues().stream().anyMatch(message -> message.contains(cause)))
                .isEqualTo(wrong);
    }

    @ParameterizedTest
    @CsvSource({"DEMAND, 1, 0, left out", "PRICE, 1, 1300, line total", "HOLDING_RATE, 0, 20, '2,000%'"})
    void aWarningDoesNotBlock(Field field, int row, String text, String cause) {
        Review review = reviewWith(field, row, text);
        assertThat(review.instance()).isPresent();
        assertThat(review.warnings()).singleElement().asString().contains("row " + (row + 1), field.label(), cause);
    }

    private static Review reviewWith(Field field, int row, String text) {
        Draft draft = Draft.of(INSTANCE);
        List<Row> rows = new ArrayList<>(draft.rows(field.table()));
        rows.set(row, rows.get(row).with(field, text));
        return Review.of(draft.withRows(field.table(), rows));
    }
}
