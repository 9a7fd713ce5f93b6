package org.lotwise.ui.discounts;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The Discounts page. */
public final class DiscountsView {
    private DiscountsView() {}

    public static Node of(Workspace workspace) {
        DiscountsViewModel viewModel = new DiscountsViewModel(workspace);
        Node filters = Layouts.flow(
                narrowing("page.discounts.allItems", viewModel.items, viewModel.item),
                narrowing("page.discounts.allSuppliers", viewModel.suppliers, viewModel.supplier));
        Grid breaks = new Grid(viewModel.breaks, "breaks", Table.BREAKS.label());
        Card table = new Card(
                Texts.get("page.discounts.title"),
                Layouts.column(
                        filters, Layouts.growing(breaks), Controls.paragraph(Texts.get("page.discounts.help"), "help")),
                GridCard.filter(viewModel.breaks));
        Card chart = Card.ofChart(
                workspace,
                Texts.get("page.discounts.chart"),
                new ChartView("price-chart", viewModel.chart).whenEmpty(Texts.get("page.discounts.noChart")));
        chart.title()
                .bind(Watch.derive(
                        () -> viewModel.chartedItem.get().isEmpty()
                                ? Texts.get("page.discounts.chart")
                                : Texts.get("page.discounts.chartOf", viewModel.chartedItem.get()),
                        viewModel.chartedItem));
        return Layouts.page(Layouts.split(List.of(62, 38), table, chart));
    }

    private static Node narrowing(String allKey, ObjectProperty<List<String>> names, StringProperty chosen) {
        ComboBox<String> box = Controls.styled(
                Controls.choice(names, chosen, name -> name.isEmpty() ? Texts.get(allKey) : name), "names");
        box.setAccessibleHelp(Texts.get(allKey));
        return box;
    }
}
