package org.lotwise.ui.orders;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.ScheduleCharts;
import org.lotwise.model.draft.Field;
import org.lotwise.schedule.Delivery;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.form.Form;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The schedule beyond this week, what it costs, and how good it is. */
final class LaterView {
    private enum Part {
        DELIVERIES,
        LINES,
        SHORTAGES
    }

    private final Workspace workspace;
    private final LaterViewModel viewModel;
    private final Consumer<Delivery> orderNow;

    LaterView(Workspace workspace, Consumer<Delivery> orderNow) {
        this.workspace = workspace;
        this.orderNow = orderNow;
        viewModel = new LaterViewModel(workspace);
    }

    Node page() {
        return Layouts.page(
                Controls.named(Controls.paragraph(viewModel.summary), "orders-summary"),
                controls(),
                JobBar.until(viewModel.run, Feather.CALENDAR, Texts.get("orders.none"), this::content));
    }

    private Node controls() {
        Form form = new Form(workspace);
        TextField start =
                (TextField) form.add(Field.START_DATE, Controls::labelled).lookup(".text-field");
        start.promptTextProperty()
                .bind(viewModel.run.derive(
                        made -> made.schedule().model().horizon().start().toString(), ""));
        TextField days =
                (TextField) form.add(Field.HORIZON_DAYS, Controls::labelled).lookup(".text-field");
        days.promptTextProperty()
                .bind(viewModel.run.derive(
                        made -> Integer.toString(
                                made.schedule().model().horizon().days()),
                        ""));
        MenuButton export = Controls.named(
                new MenuButton(
                        Texts.get("orders.export"),
                        new FontIcon(Feather.DOWNLOAD),
                        Controls.menuItem(Texts.get("orders.workbook"), () -> viewModel.export("xlsx")),
                        Controls.menuItem(Texts.get("orders.asCsv"), () -> viewModel.export("csv")),
                        Controls.menuItem(Texts.get("app.menu.report"), workspace.exports()::saveReportWithOrders)),
                "export-orders");
        export.disableProperty().bind(viewModel.run.derive(made -> false, true));
        form.addOther(export);
        return form;
    }

    private Node content() {
        Card load = Card.ofChart(
                workspace,
                Texts.get("orders.load"),
                new ChartView(
                        "load-chart",
                        viewModel.run.derive(
                                made -> Optional.of(ScheduleCharts.load(made.schedule())), Optional.empty())));
        Card costs = GridCard.ofResult(
                workspace,
                viewModel.run.derive(made -> made.tables().costs(), ResultTable.EMPTY),
                "order-costs",
                Texts.get("plan.costs"));
        Card proof = new Card(
                Texts.get("orders.howGood"),
                Layouts.column(
                        Controls.named(
                                Controls.paragraph(
                                        viewModel.run.derive(
                                                made -> made.result().proof(), ""),
                                        "figure-value"),
                                "orders-proof"),
                        Controls.paragraph(viewModel.run.derive(
                                made -> made.result().failure().isPresent()
                                                || !Double.isFinite(
                                                        made.result().lowerBound())
                                        ? ""
                                        : Texts.get(
                                                "orders.bound",
                                                Numbers.money(Math.floor(100
                                                                * made.result().lowerBound())
                                                        / 100)),
                                "")),
                        Controls.paragraph(Texts.get("orders.covers"), "help")));
        return Layouts.column(all(), Layouts.split(List.of(50, 50), costs, proof), load);
    }

    private Node all() {
        ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.DELIVERIES);
        ObservableValue<ResultTable> table = Watch.derive(
                () -> viewModel
                        .run
                        .value()
                        .map(made -> switch (part.get()) {
                            case DELIVERIES -> made.tables().deliveries(viewModel.supplier.get());
                            case LINES -> made.tables().lines(viewModel.supplier.get());
                            case SHORTAGES -> made.tables().shortages();
                        })
                        .orElse(ResultTable.EMPTY),
                part,
                viewModel.supplier,
                viewModel.run.valueProperty());
        Grid grid =
                Grid.of(workspace, table, "schedule", Texts.get("orders.all")).showingRows(10);
        ComboBox<String> supplier = Controls.styled(
                Controls.choice(
                        viewModel.suppliers,
                        viewModel.supplier,
                        name -> name.isEmpty() ? Texts.get("page.discounts.allSuppliers") : name),
                "names");
        supplier.setAccessibleHelp(Texts.get("column.supplier"));
        Button now = OrderActions.button(
                "orders.orderNow",
                Feather.EDIT_2,
                "order-now",
                () -> viewModel.delivery(grid.viewModel().currentRow()).ifPresent(orderNow));
        now.setTooltip(Controls.tooltip(Texts.get("orders.orderNow.hint")));
        now.disableProperty()
                .bind(Watch.derive(
                        () -> grid.viewModel().rowCount() == 0
                                || workspace.scheduling().outOfDate().get()
                                || viewModel.run.running().get(),
                        grid.viewModel().revision(),
                        workspace.scheduling().outOfDate(),
                        viewModel.run.running()));
        Card card = GridCard.ofResult(workspace, table, grid, Texts.get("orders.all"));
        card.getChildren()
                .add(
                        1,
                        Layouts.flow(
                                Controls.segments(
                                        "show",
                                        List.of(Part.values()),
                                        part,
                                        shown -> Texts.get(
                                                "orders.part." + shown.name().toLowerCase(Locale.ROOT))),
                                supplier,
                                GridCard.filter(grid.viewModel()),
                                Controls.shownIf(part.isEqualTo(Part.DELIVERIES), now)));
        card.getChildren().add(Controls.paragraph(Texts.get("orders.outlook"), "help"));
        return card;
    }
}
