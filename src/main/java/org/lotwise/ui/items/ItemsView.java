package org.lotwise.ui.items;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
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

/** The Items page. */
public final class ItemsView {
    private ItemsView() {}

    public static Node of(Workspace workspace) {
        ItemsViewModel viewModel = new ItemsViewModel(workspace);
        Card items = new Card(
                Table.ITEMS.label(),
                Layouts.column(
                        Layouts.growing(new Grid(viewModel.items, "items", Table.ITEMS.label())),
                        Controls.shownIf(viewModel.withoutHolding.map(count -> count > 0), holdingRate(viewModel)),
                        Controls.paragraph(Texts.get("page.items.help"), "help")),
                GridCard.filter(viewModel.items));
        return Layouts.page(order(workspace), items);
    }

    private static Node holdingRate(ItemsViewModel viewModel) {
        TextField rate = Controls.named(new TextField(), "holding-rate");
        rate.textProperty().bindBidirectional(viewModel.holdingRate);
        rate.setPrefColumnCount(3);
        rate.setMinWidth(Region.USE_PREF_SIZE);
        rate.setOnAction(event -> viewModel.useHoldingRate());
        HBox field = Controls.labelled(Texts.get("week.holding.rate"), rate);
        field.setMinWidth(Region.USE_PREF_SIZE);
        return Controls.styled(
                Layouts.row(
                        Layouts.growing(Controls.paragraph(Watch.derive(
                                () -> Texts.get("week.holding.offer", viewModel.withoutHolding.get()),
                                viewModel.withoutHolding))),
                        field,
                        Controls.named(
                                Controls.styled(
                                        Controls.button(
                                                Texts.get("week.holding.use"),
                                                Feather.CHECK,
                                                viewModel::useHoldingRate),
                                        Styles.SMALL),
                                "use-holding-rate")),
                "reasons");
    }

    private static Card order(Workspace workspace) {
        Form form = new Form(workspace);
        List<Field> fields =
                new ArrayList<>(ColumnGroup.fields(Table.SETTINGS, EnumSet.of(ColumnGroup.BASICS, ColumnGroup.TERMS)));
        // The currency is only a label, so it comes after the figures; the closed dates come after all weekdays.
        fields.sort(Comparator.comparing((Field field) -> field.spec().group())
                .thenComparing(field -> field == Field.CURRENCY || field == Field.CLOSED_DATES));
        for (Field field : fields) {
            Node input = form.add(field);
            if (field.spec().group() != ColumnGroup.BASICS) {
                Controls.shownIf(workspace.termsShown(), input);
            }
        }
        Card order = new Card(Texts.get("page.items.order"), form, Controls.termsBox(workspace));
        VBox.setVgrow(order, Priority.NEVER);
        return order;
    }
}
