package org.lotwise.ui.orders;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.ScheduleCharts;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Field;
import org.lotwise.solver.Progress;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.control.ResultFrame;
import org.lotwise.ui.control.WarningsStrip;
import org.lotwise.ui.form.Form;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The Orders page. */
public final class OrdersView {
    private static final int ITEM_COLUMN = 3;

    private enum Part {
        DELIVERIES,
        LINES,
        SHORTAGES
    }

    private final Workspace workspace;
    private final OrdersViewModel viewModel;

    private OrdersView(Workspace workspace) {
        this.workspace = workspace;
        viewModel = new OrdersViewModel(workspace);
    }

    public static Node of(Workspace workspace) {
        return new OrdersView(workspace).page();
    }

    private Node page() {
        Node stale = ResultFrame.notice(
                workspace,
                Watch.derive(
                        () -> workspace.scheduling().outOfDate().get()
                                && !viewModel.run.running().get(),
                        workspace.scheduling().outOfDate(),
                        viewModel.run.running()),
                Controls.button(Texts.get("plan.solveAgain"), Feather.REFRESH_CW, workspace::solve));
        Node changes = Controls.shownIf(
                Watch.derive(() -> !viewModel.changes.get().isEmpty(), viewModel.changes),
                Controls.named(
                        Controls.styled(
                                Layouts.row(
                                        Layouts.growing(Controls.paragraph(viewModel.changes)),
                                        Controls.styled(
                                                Controls.button(
                                                        Texts.get("week.resetChanges"),
                                                        Feather.ROTATE_CCW,
                                                        viewModel::resetChanges),
                                                Styles.SMALL)),
                                "notice"),
                        "order-changes"));
        // Below the page, so that its coming does not move the line that is being typed.
        return new VBox(
                stale,
                Layouts.growing(Layouts.page(
                        controls(),
                        Controls.named(Controls.paragraph(viewModel.summary), "orders-summary"),
                        JobBar.until(viewModel.run, Feather.CALENDAR, Texts.get("orders.none"), this::content))),
                changes);
    }

    private Node controls() {
        Form form = new Form(workspace);
        TextField start =
                (TextField) form.add(Field.START_DATE, Controls::labelled).lookup(".text-field");
        start.promptTextProperty()
                .bind(Watch.derive(viewModel::usualStart, workspace.document().draftProperty()));
        form.add(Field.HORIZON_DAYS, Controls::labelled);
        MenuButton export = Controls.named(
                new MenuButton(
                        Texts.get("orders.export"),
                        new FontIcon(Feather.DOWNLOAD),
                        Controls.menuItem(Texts.get("orders.workbook"), () -> viewModel.export("xlsx")),
                        Controls.menuItem(Texts.get("orders.asCsv"), () -> viewModel.export("csv")),
                        Controls.menuItem(
                                Texts.get("app.menu.reportWithOrders"), workspace.exports()::saveReportWithOrders)),
                "export-orders");
        export.disableProperty().bind(viewModel.run.derive(made -> false, true));
        form.addOther(export);
        ProgressBar bar = new ProgressBar();
        bar.setAccessibleText(Texts.get("app.working"));
        bar.progressProperty()
                .bind(Watch.derive(
                        () -> workspace
                                .scheduling()
                                .progress()
                                .get()
                                .map(Progress::fraction)
                                .orElse(0.0),
                        workspace.scheduling().progress()));
        form.addOther(Controls.shownIf(viewModel.run.running(), bar));
        return form;
    }

    private Node content() {
        Card load = Card.ofChart(
                workspace,
                Texts.get("orders.load"),
                new ChartView(
                        "load-chart",
                        viewModel.run.derive(
                                made -> Optional.of(
                                        ScheduleCharts.load(made.result().schedule())),
                                Optional.empty())));
        ComboBox<String> item = Controls.named(
                Controls.styled(Controls.choice(viewModel.items, viewModel.item, Function.identity()), "names"),
                "stock-item");
        item.setAccessibleHelp(Texts.get("column.item"));
        Card stock =
                Card.ofChart(workspace, Texts.get("orders.stock"), new ChartView("stock-chart", viewModel.stock), item);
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
                                        ? ""
                                        : Texts.get(
                                                "orders.bound",
                                                Numbers.money(Math.floor(100
                                                                * made.result().lowerBound())
                                                        / 100)),
                                "")),
                        Controls.paragraph(Texts.get("orders.covers"), "help")));
        return Layouts.column(
                WarningsStrip.of(workspace),
                Controls.named(Controls.paragraph(viewModel.failure, "alarm"), "orders-failure"),
                Controls.named(Controls.paragraph(viewModel.warnings, "caution"), "orders-warnings"),
                Controls.named(Controls.paragraph(viewModel.moved, "reasons"), "orders-moved"),
                new DueOrdersView(workspace, viewModel),
                onTheWay(),
                buyer(),
                all(),
                Layouts.split(List.of(45, 55), load, stock),
                Layouts.split(List.of(50, 50), costs, proof));
    }

    private Node onTheWay() {
        Button show = Controls.button(
                Texts.get("week.showOpen"), Feather.INBOX, () -> workspace.reveal(new Cell(Field.OPEN_ITEM, 0)));
        return Controls.shownIf(
                viewModel.onTheWay.map(text -> !text.isEmpty()),
                Layouts.row(
                        Controls.named(Controls.paragraph(viewModel.onTheWay), "on-the-way"),
                        Controls.named(Controls.styled(show, Styles.SMALL), "show-open-orders")));
    }

    private Node buyer() {
        Form form = new Form(workspace);
        form.add(Field.BUYER_NAME, Controls::labelled);
        form.add(Field.BUYER_ADDRESS, Controls::labelled);
        Card card = new Card(Texts.get("week.buyer"), form);
        VBox.setVgrow(card, Priority.NEVER);
        return card;
    }

    private Node all() {
        ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.DELIVERIES);
        ObservableValue<ResultTable> table = Watch.derive(
                () -> switch (part.get()) {
                    case DELIVERIES ->
                        viewModel
                                .run
                                .value()
                                .map(made -> made.tables().deliveries(viewModel.supplier.get()))
                                .orElse(ResultTable.EMPTY);
                    case LINES -> viewModel.lines.get();
                    case SHORTAGES ->
                        viewModel
                                .run
                                .value()
                                .map(made -> made.tables().shortages())
                                .orElse(ResultTable.EMPTY);
                },
                part,
                viewModel.lines);
        Grid grid = Grid.of(workspace, table, "order-lines", Texts.get("orders.all"))
                .showingRows(10);
        Watch.changes(
                () -> {
                    if (part.get() != Part.DELIVERIES && grid.viewModel().rowCount() > 0) {
                        viewModel.item.set(grid.viewModel()
                                .text(
                                        grid.viewModel().selection().get().row(),
                                        part.get() == Part.LINES ? ITEM_COLUMN : 0));
                    }
                },
                grid.viewModel().selection());
        ComboBox<String> supplier = Controls.styled(
                Controls.choice(
                        viewModel.suppliers,
                        viewModel.supplier,
                        name -> name.isEmpty() ? Texts.get("page.discounts.allSuppliers") : name),
                "names");
        supplier.setAccessibleHelp(Texts.get("column.supplier"));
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
                                GridCard.filter(grid.viewModel())));
        return card;
    }
}
