package org.lotwise.ui.stock;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.analysis.orders.SafetyStock;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The controls of the week's work on the stock. */
public final class StockViews {
    private StockViews() {}

    /** The strip that offers to roll an old count forward, on the pages where stock matters. */
    public static Node oldCount(Workspace workspace) {
        StockViewModel viewModel = new StockViewModel(workspace);
        BooleanProperty declined = new SimpleBooleanProperty();
        Watch.changes(() -> declined.set(false), workspace.document().openings());
        ObservableValue<String> offer = Watch.derive(
                () -> !declined.get()
                                && List.of(Page.ITEMS, Page.ORDERS)
                                        .contains(workspace.page().get())
                        ? viewModel.offer()
                        : "",
                declined,
                workspace.page(),
                workspace.document().openings(),
                workspace.document().draftProperty());
        Node strip = Layouts.row(
                new FontIcon(Feather.CLOCK),
                Layouts.growing(Controls.paragraph(offer)),
                small("week.rollForward", Feather.FAST_FORWARD, viewModel::rollForward, "roll-forward"),
                small("week.notNow", Feather.X, () -> declined.set(true), "keep-count"));
        return Controls.shownIf(
                Watch.derive(() -> !offer.getValue().isEmpty(), offer),
                Controls.named(Controls.styled(strip, "notice"), "old-count"));
    }

    public static Node count(Workspace workspace) {
        StockViewModel viewModel = new StockViewModel(workspace);
        TextArea text = Controls.named(new TextArea(), "count");
        text.textProperty().bindBidirectional(viewModel.count);
        text.setPromptText(Texts.get("week.count.prompt"));
        text.setWrapText(true);
        text.setPrefRowCount(2);
        text.setPrefColumnCount(10);
        return Layouts.column(
                Layouts.growing(text),
                Controls.named(Controls.paragraph(viewModel.countFault, "fault"), "count-fault"),
                small("week.count.take", Feather.CHECK, viewModel::takeCount, "take-count"));
    }

    public static Node receiving(Workspace workspace, GridViewModel openOrders) {
        StockViewModel viewModel = new StockViewModel(workspace);
        TextField units = Controls.named(Controls.styled(new TextField(), Styles.SMALL), "receive-units");
        units.setPrefColumnCount(5);
        units.setPromptText(Texts.get("week.receiveUnits"));
        Runnable part = () -> {
            viewModel.receivePart(openOrders.currentRow(), units.getText());
            units.clear();
        };
        units.setOnAction(event -> part.run());
        Button whole = small(
                "week.receiveOrder",
                Feather.INBOX,
                () -> viewModel.receiveOrder(openOrders.currentRow()),
                "receive-order");
        whole.setTooltip(Controls.tooltip(Texts.get("week.receiveOrder.hint")));
        return Layouts.flow(
                whole, Layouts.row(small("week.receivePart", Feather.CORNER_DOWN_RIGHT, part, "receive-part"), units));
    }

    /** Folded until it is asked for. */
    public static Node safetyStock(Workspace workspace, GridViewModel items) {
        BooleanProperty shown = new SimpleBooleanProperty();
        SafetyStockViewModel viewModel = new SafetyStockViewModel(workspace, items, shown);
        TextField variation = Controls.named(new TextField(), "safety-variation");
        variation.textProperty().bindBidirectional(viewModel.variation);
        variation.setPrefColumnCount(3);
        variation.setTooltip(Controls.tooltip(Texts.get("week.safety.variation.hint")));
        ComboBox<SafetyStock.ServiceLevel> level = Controls.choice(
                List.of(SafetyStock.ServiceLevel.values()),
                viewModel.level,
                chosen -> Numbers.percent(chosen.share, 0));
        level.setTooltip(Controls.tooltip(Texts.get("week.safety.level.hint")));
        Button use = small("week.safety.use", Feather.CHECK, viewModel::useSelected, "use-safety");
        Button useAll = small("week.safety.useForEmpty", Feather.LIST, viewModel::useForEmpty, "use-safety-all");
        use.disableProperty().bind(Watch.derive(() -> viewModel.selected.get().isEmpty(), viewModel.selected));
        useAll.disableProperty()
                .bind(Watch.derive(() -> viewModel.suggestions.get().isEmpty(), viewModel.suggestions));
        Node panel = Layouts.column(
                Layouts.flow(
                        Controls.labelled(Texts.get("week.safety.variation"), variation),
                        Controls.labelled(Texts.get("week.safety.level"), level)),
                Layouts.row(
                        Layouts.growing(
                                Controls.named(Controls.paragraph(viewModel.sentence, "reasons"), "safety-suggestion")),
                        use,
                        useAll));
        VBox all = Layouts.column(
                Controls.named(Controls.checkBox(Texts.get("week.safety.title"), shown), "suggest-safety"),
                Controls.shownIf(shown, panel));
        VBox.setVgrow(all, Priority.NEVER);
        return all;
    }

    private static Button small(String key, Ikon icon, Runnable action, String id) {
        return Controls.named(
                Controls.styled(
                        Controls.onceForADoubleClick(Controls.button(Texts.get(key), icon, action)), Styles.SMALL),
                id);
    }
}
