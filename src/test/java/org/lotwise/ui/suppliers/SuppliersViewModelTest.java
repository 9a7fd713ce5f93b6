package org.lotwise.ui.suppliers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;
import org.lotwise.ui.ViewModelTestBase;

class SuppliersViewModelTest extends ViewModelTestBase {
    private SuppliersViewModel viewModel;

    @BeforeEach
    void openTheCase() {
        open(Sample.CLASSROOM);
        viewModel = new SuppliersViewModel(workspace);
    }

    @Test
    void theBasePriceIsTheSelectedSuppliersLowestBreak() {
        viewModel.suppliers.select(1, 0);
        assertThat(viewModel.offers.text(0, 2)).isEqualTo("4.05");

        enter(viewModel.offers, 0, 2, "4,5");

        assertThat(Review.of(document.draft()).require().offers().get(1).prices())
                .containsExactly(new PriceBreak(0, 4.5), new PriceBreak(600, 3.97));
    }

    @Test
    void aNewSuppliersOffersArePastedInOneGo() {
        enter(viewModel.suppliers, 2, 0, "East");
        viewModel.offers.edits().paste("toner\t3\t11\nPaper\t2\t3.9\n");

        assertThat(Review.of(document.draft()).require().offers())
                .endsWith(
                        Offer.of("Toner", "East", 3, new PriceBreak(0, 11)),
                        Offer.of("Paper", "East", 2, new PriceBreak(0, 3.9)));
    }

    @Test
    void aProblemInAnotherSuppliersOfferIsBroughtIntoView() {
        workspace.reveal(new Cell(Field.LEAD_TIME, 3));

        assertThat(viewModel.shownSupplier.get()).isEqualTo("South");
        assertThat(viewModel.offers.currentRow()).isEqualTo(3);
        assertThat(viewModel
                        .offers
                        .columns()
                        .get(viewModel.offers.selection().get().column())
                        .title())
                .startsWith("Lead time");
    }

    @Test
    void aPacksPriceIsDividedOnceThePackSizeFollows() {
        workspace.termsShown().set(true);
        enter(viewModel.offers, 0, 2, "12.50/case");
        enter(viewModel.offers, 0, 5, "10");

        Offer offer = Review.of(document.draft()).require().offers().get(0);
        assertThat(offer.packSize()).isEqualTo(10);
        assertThat(offer.prices().get(0).price()).isEqualTo(1.25);
    }
}
