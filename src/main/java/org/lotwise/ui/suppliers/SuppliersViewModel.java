package org.lotwise.ui.suppliers;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The suppliers, and the offers of the one that the cursor is on. */
final class SuppliersViewModel {
    final GridViewModel suppliers;
    final GridViewModel offers;
    final BooleanProperty allSuppliers = new SimpleBooleanProperty();
    /** The supplier whose offers are shown; "" for all. */
    final StringProperty shownSupplier = new SimpleStringProperty("");

    /** The row of the supplier under the cursor; negative if there is none. */
    final ReadOnlyObjectProperty<Integer> supplierRow;

    private final Workspace workspace;
    private final DraftSource supplierSource;
    private final OfferSource offerSource;

    SuppliersViewModel(Workspace workspace) {
        this.workspace = workspace;
        supplierSource = new DraftSource(workspace, Table.SUPPLIERS, Texts.get("page.suppliers.add"));
        supplierSource.setFields(Table.SUPPLIERS.keys());
        suppliers = supplierSource.grid();
        offerSource = new OfferSource(workspace);
        offers = offerSource.grid();
        Watch.now(
                () -> shownSupplier.set(allSuppliers.get() ? "" : supplierUnderCursor()),
                suppliers.selection(),
                suppliers.revision(),
                allSuppliers);
        supplierRow = Watch.derive(
                () -> Math.min(suppliers.currentRow(), supplierSource.rowCount() - 1),
                suppliers.selection(),
                suppliers.revision());
        Watch.now(this::showOffers, shownSupplier, workspace.termsShown());
        workspace.onReveal(Page.SUPPLIERS, this::reveal);
    }

    /** On the empty row, the last supplier: the one that has just been typed. */
    String supplierUnderCursor() {
        return supplierSource
                .row(Math.min(suppliers.currentRow(), supplierSource.rowCount() - 1))
                .map(row -> row.get(Field.SUPPLIER_NAME))
                .orElse("");
    }

    private void showOffers() {
        List<Field> fields = new ArrayList<>(workspace.shownFields(Table.OFFERS));
        fields.add(fields.indexOf(Field.MINOR_COST) + 1, Field.PRICE);
        if (workspace.termsShown().get()) {
            fields.add(Field.ARTICLE_CODE);
        }
        if (!shownSupplier.get().isEmpty()) {
            fields.remove(Field.OFFER_SUPPLIER);
        }
        offerSource.setFields(fields);
        offerSource.setScope(Row.empty(Table.OFFERS).with(Field.OFFER_SUPPLIER, shownSupplier.get()));
        offers.refresh();
        offers.select(0, 0);
    }

    private void reveal(Cell cell) {
        if (cell.field().table() == Table.SUPPLIERS) {
            if (cell.field().spec().isKey()) {
                suppliers.reveal(cell.row(), 0);
            } else {
                suppliers.moveTo(cell.row(), 0);
            }
            return;
        }
        offerSource.row(cell.row()).map(row -> row.get(Field.OFFER_SUPPLIER)).ifPresent(name -> {
            int position = workspace.document().draft().rows(Table.SUPPLIERS).stream()
                    .map(row -> row.get(Field.SUPPLIER_NAME))
                    .toList()
                    .indexOf(name);
            if (position < 0 || cell.field() == Field.OFFER_SUPPLIER) {
                allSuppliers.set(true);
            } else {
                suppliers.reveal(position, 0);
            }
        });
        offers.reveal(cell.row(), offerSource.columnOf(cell.field()));
    }
}
