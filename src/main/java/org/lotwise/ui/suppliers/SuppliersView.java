package org.lotwise.ui.suppliers;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.form.Form;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The Suppliers page. */
public final class SuppliersView {
    private SuppliersView() {}

    public static Node of(Workspace workspace) {
        SuppliersViewModel viewModel = new SuppliersViewModel(workspace);
        Grid offers = new Grid(viewModel.offers, "offers", Table.OFFERS.label());
        Node tools = Layouts.flow(
                GridCard.filter(viewModel.offers),
                Controls.named(
                        Controls.checkBox(Texts.get("page.suppliers.all"), viewModel.allSuppliers), "all-suppliers"),
                Controls.termsBox(workspace));
        Card offered = new Card(
                "",
                Layouts.column(
                        tools, Layouts.growing(offers), Controls.paragraph(Texts.get("page.suppliers.help"), "help")));
        offered.title()
                .bind(Watch.derive(
                        () -> viewModel.shownSupplier.get().isEmpty()
                                ? Texts.get("page.suppliers.allOffers")
                                : Texts.get("page.suppliers.offersOf", viewModel.shownSupplier.get()),
                        viewModel.shownSupplier));
        Card suppliers =
                new Card(Table.SUPPLIERS.label(), new Grid(viewModel.suppliers, "suppliers", Table.SUPPLIERS.label()));
        return Layouts.page(Layouts.split(
                List.of(21, 79),
                suppliers,
                Layouts.column(Controls.shownIf(workspace.termsShown(), terms(workspace, viewModel)), offered)));
    }

    private static Card terms(Workspace workspace, SuppliersViewModel viewModel) {
        Form form = new Form(workspace, viewModel.supplierRow);
        ColumnGroup.fields(Table.SUPPLIERS, EnumSet.of(ColumnGroup.TERMS, ColumnGroup.LABELS)).stream()
                // First what the plan depends on, then what the purchase order prints.
                .sorted(Comparator.comparing((Field field) -> field == Field.EXCLUDED)
                        .thenComparing(field -> field.spec().group()))
                .forEach(form::add);
        Card card = new Card("", form);
        card.title()
                .bind(Watch.derive(
                        () -> viewModel.supplierUnderCursor().isEmpty()
                                ? Texts.get("page.suppliers.terms")
                                : Texts.get("page.suppliers.termsOf", viewModel.supplierUnderCursor()),
                        viewModel.supplierRow,
                        viewModel.suppliers.revision()));
        VBox.setVgrow(card, Priority.NEVER);
        return card;
    }
}
