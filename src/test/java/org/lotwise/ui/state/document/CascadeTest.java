package org.lotwise.ui.state.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.io.Sample;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

class CascadeTest {
    private static final Draft CASE = Sample.CLASSROOM.load().draft();

    private static Draft set(Draft draft, Field field, int row, String text) {
        List<Row> rows = new ArrayList<>(draft.rows(field.table()));
        rows.set(row, rows.get(row).with(field, text));
        return Cascade.edit(draft, field.table(), rows);
    }

    private static Draft addPrice(Draft draft, String item, String supplier) {
        Row price = Row.empty(Table.BREAKS)
                .with(Field.BREAK_ITEM, item)
                .with(Field.BREAK_SUPPLIER, supplier)
                .with(Field.FROM, "0")
                .with(Field.PRICE, "1");
        return Cascade.edit(
                draft,
                Table.BREAKS,
                Stream.concat(draft.rows(Table.BREAKS).stream(), Stream.of(price))
                        .toList());
    }

    @Test
    void renamesCarryThroughToOffersAndPrices() {
        Instance renamed = Review.of(set(set(CASE, Field.ITEM_NAME, 0, "Card"), Field.SUPPLIER_NAME, 1, "East"))
                .require();

        assertThat(renamed.offers().get(1))
                .extracting(
                        Offer::item, Offer::supplier, offer -> offer.prices().size())
                .containsExactly("Card", "East", 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Toner", ""})
    void aRenameByWayOfATakenOrBlankNameLosesNoOffer(String detour) {
        assertThat(set(set(CASE, Field.ITEM_NAME, 0, detour), Field.ITEM_NAME, 0, "Card"))
                .isEqualTo(set(CASE, Field.ITEM_NAME, 0, "Card"));
    }

    @Test
    void deletingASupplierDeletesItsOffersAndPrices() {
        assertThat(Review.of(Cascade.delete(CASE, Table.SUPPLIERS, Set.of(0)))
                        .require()
                        .offers())
                .extracting(Offer::supplier)
                .containsExactly("South", "South", "South");
    }

    @Test
    void deletingOneOfTwoItemsOfOneNameKeepsTheOffers() {
        Draft doubled = CASE.withRows(
                Table.ITEMS,
                Stream.concat(
                                CASE.rows(Table.ITEMS).stream(),
                                Stream.of(CASE.rows(Table.ITEMS).get(0)))
                        .toList());
        assertThat(Cascade.delete(doubled, Table.ITEMS, Set.of(3))).isEqualTo(CASE);
    }

    @Test
    void aPriceFromANewSupplierBringsTheSupplierAndTheOfferAndTakesTheOfferAwayAgain() {
        Draft added = addPrice(CASE, "Paper", "Acme");
        assertThat(Review.of(added).require().offers()).hasSize(7);
        assertThat(Cascade.delete(
                                added,
                                Table.BREAKS,
                                Set.of(added.rows(Table.BREAKS).size() - 1))
                        .rows(Table.OFFERS))
                .isEqualTo(CASE.rows(Table.OFFERS));
    }

    @Test
    void aMisspeltSupplierIsAskedAboutAndNotAdded() {
        assertThat(Review.of(addPrice(CASE, "Paper", "Nort")).errors())
                .singleElement()
                .asString()
                .contains("Did you mean \"North\"?");
    }
}
