package org.lotwise.ui.items;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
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
import org.lotwise.ui.stock.StockViews;

/** The Items page. */
public final class ItemsView {
    private ItemsView() {}

    public static Node of(Workspace workspace) {
        ItemsViewModel viewModel = new ItemsViewModel(workspace);
        ObservableValue<Boolean> stockShown =
                Watch.derive(() -> viewModel.columns.get() == ItemsViewModel.Columns.STOCK, viewModel.columns);
        ObservableValue<Boolean> basicsShown = Watch.derive(() -> !stockShown.getValue(), stockShown);
        Node groups = Controls.segments(
                "columns",
                List.of(ItemsViewModel.Columns.values()),
                viewModel.columns,
                shown -> Texts.get("page.items.columns." + shown.name().toLowerCase(Locale.ROOT)));
        Card items = new Card(
                Table.ITEMS.label(),
                Layouts.column(
                        Layouts.growing(new Grid(viewModel.items, "items", Table.ITEMS.label())),
                        Controls.shownIf(stockShown, StockViews.safetyStock(workspace, viewModel.items)),
                        Controls.shownIf(
                                Watch.derive(
                                        () -> basicsShown.getValue() && viewModel.withoutHolding.get() > 0,
                                        basicsShown,
                                        viewModel.withoutHolding),
                                holdingRate(viewModel)),
                        Controls.paragraph(
                                Watch.derive(
                                        () -> Texts.get(
                                                stockShown.getValue() ? "page.items.stockHelp" : "page.items.help"),
                                        stockShown),
                                "help")),
                groups,
                GridCard.filter(viewModel.items));
        return Layouts.page(
                Controls.shownIf(basicsShown, order(workspace)),
                items,
                Controls.shownIf(stockShown, onTheWay(workspace, viewModel)));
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
        // The currency is only a label, so it comes after the figures.
        fields.sort(Comparator.comparing((Field field) -> field.spec().group())
                .thenComparing(field -> field == Field.CURRENCY));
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

    private static Node onTheWay(Workspace workspace, ItemsViewModel viewModel) {
        Form form = new Form(workspace);
        form.add(Field.STOCK_DATE, Controls::labelled);
        Card count = new Card(Texts.get("page.items.count"), Layouts.column(form, StockViews.count(workspace)));
        Card open = new Card(
                Table.OPEN_ORDERS.label(),
                Layouts.column(
                        Layouts.growing(new Grid(viewModel.openOrders, "open-orders", Table.OPEN_ORDERS.label())),
                        StockViews.receiving(workspace, viewModel.openOrders)));
        Node both = Layouts.split(List.of(32, 68), count, open);
        VBox.setVgrow(both, Priority.NEVER);
        return both;
    }
}
