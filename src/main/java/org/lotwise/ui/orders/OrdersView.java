package org.lotwise.ui.orders;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.analysis.Dates;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.LoadChart;
import org.lotwise.model.InputException;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.control.ResultFrame;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Workspace;

/** The Orders page. */
public final class OrdersView {
    private OrdersView() {}

    public static Node of(Workspace workspace) {
        return ResultFrame.around(
                workspace,
                () -> content(workspace, new OrdersViewModel(workspace, LocalDate.now(ZoneId.systemDefault()))),
                Texts.get("orders.none"));
    }

    private static Node content(Workspace workspace, OrdersViewModel viewModel) {
        TextField days = Controls.named(new TextField(), "calendar-days");
        days.textProperty().bindBidirectional(viewModel.days);
        days.setPrefColumnCount(3);
        MenuButton export = Controls.named(
                new MenuButton(
                        Texts.get("orders.export"),
                        new FontIcon(Feather.DOWNLOAD),
                        Controls.menuItem(Texts.get("orders.workbook"), () -> viewModel.export("xlsx")),
                        Controls.menuItem(Texts.get("orders.asCsv"), () -> viewModel.export("csv")),
                        Controls.menuItem(Texts.get("app.menu.report"), workspace.exports()::saveReport)),
                "export-orders");
        export.disableProperty().bind(viewModel.orders.derive(made -> false, true));
        Node controls = Layouts.flow(
                Controls.labelled(Texts.get("orders.start"), datePicker(workspace, viewModel.start)),
                Controls.labelled(Texts.get("orders.days"), days),
                export);
        return Layouts.column(
                controls,
                JobBar.until(
                        viewModel.orders,
                        Feather.CALENDAR,
                        Texts.get("app.working"),
                        () -> calendar(workspace, viewModel)));
    }

    private static Node calendar(Workspace workspace, OrdersViewModel viewModel) {
        Card load = Card.ofChart(
                workspace,
                Texts.get("orders.load"),
                new ChartView(
                        "load-chart",
                        viewModel.orders.derive(made -> Optional.of(LoadChart.of(made.calendar())), Optional.empty())));
        Card costs = GridCard.ofResult(
                workspace,
                viewModel.orders.derive(made -> made.tables().costs(), ResultTable.EMPTY),
                "calendar-costs",
                Texts.get("orders.costs"));
        Grid lines = Grid.of(workspace, viewModel.lines, "order-lines", Texts.get("orders.lines"))
                .showingRows(6);
        ComboBox<String> supplier = Controls.styled(
                Controls.choice(
                        viewModel.suppliers,
                        viewModel.supplier,
                        name -> name.isEmpty() ? Texts.get("page.discounts.allSuppliers") : name),
                "names");
        supplier.setAccessibleText(Texts.get("column.supplier"));
        GridPane lower = Layouts.split(List.of(55, 45), load, costs);
        VBox.setVgrow(lower, Priority.NEVER);
        return Layouts.column(
                Controls.paragraph(viewModel.warning, "caution"),
                GridCard.ofResult(
                        workspace,
                        viewModel.lines,
                        lines,
                        Texts.get("orders.lines"),
                        supplier,
                        GridCard.filter(lines.viewModel())),
                lower);
    }

    /** Dates are written year first, the one order that no region misreads. */
    private static DatePicker datePicker(Workspace workspace, ObjectProperty<LocalDate> date) {
        DatePicker picker = Controls.named(new DatePicker(), "start-date");
        picker.getEditor().setPrefColumnCount(7);
        picker.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable LocalDate value) {
                return value == null ? "" : value.toString();
            }

            @Override
            public LocalDate fromString(String text) {
                try {
                    return Dates.parse(text);
                } catch (InputException e) {
                    workspace.status().set(e.getMessage());
                    Platform.runLater(() -> picker.getEditor().setText(toString(date.get())));
                    return date.get();
                }
            }
        });
        picker.valueProperty().bindBidirectional(date);
        return picker;
    }
}
