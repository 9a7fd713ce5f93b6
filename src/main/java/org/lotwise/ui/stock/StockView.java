package org.lotwise.ui.stock;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.DateField;
import org.lotwise.ui.control.Dialogs;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.demand.FindingsView;
import org.lotwise.ui.demand.HistoryView;
import org.lotwise.ui.form.Form;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;
import org.lotwise.ui.stock.StockViewModel.Columns;

/** The Stock page: what I have, how fast it goes, and what is coming up. */
public final class StockView {
    private static final int MOST_FAULTS = 4;
    private static final PseudoClass UNFOLDED = PseudoClass.getPseudoClass("unfolded");

    private enum Below {
        AHEAD,
        PAST,
        EVENTS,
        TRADE
    }

    private final Workspace workspace;
    private final StockViewModel stock;
    private final ShortageViewModel shortages;
    private final ObjectProperty<Below> shown;
    private final ObjectProperty<Boolean> unfolded;

    private StockView(Workspace workspace) {
        this.workspace = workspace;
        stock = new StockViewModel(workspace);
        shortages = new ShortageViewModel(workspace);
        shown = workspace.dataChoice("stockBelow", Below.AHEAD);
        unfolded = workspace.dataChoice("stockUnfolded", true);
    }

    public static Node of(Workspace workspace) {
        StockView view = new StockView(workspace);
        return Layouts.page(ShortageView.of(workspace, view.shortages), view.table(), view.below());
    }

    private Node table() {
        ObservableValue<Boolean> counting = stock.columns.isEqualTo(Columns.COUNT);
        ObservableValue<Boolean> details = stock.columns.isEqualTo(Columns.DETAILS);
        Button list = Controls.named(
                Controls.styled(Controls.button(Texts.get("stock.list"), Feather.CLIPBOARD, () -> {}), Styles.SMALL),
                "paste-count");
        list.setOnAction(event -> askForList(list.getScene().getWindow()));
        Form forAll = new Form(workspace);
        List.of(Field.STOCK_DATE, Field.SHORTAGE_RATE, Field.VARIATION)
                .forEach(field -> forAll.add(field, Controls::labelled));
        Node head = Layouts.row(
                Controls.segments(
                        "columns",
                        List.of(Columns.values()),
                        stock.columns,
                        part -> Texts.get("stock.columns." + part.name().toLowerCase(Locale.ROOT))),
                Layouts.spacer(),
                Controls.shownIf(
                        counting,
                        Layouts.row(
                                Controls.labelled(
                                        Texts.get("stock.countDay"),
                                        DateField.past(
                                                "count-day",
                                                stock.countDay,
                                                workspace.scheduling()::today,
                                                stock::mayBeCountDay)),
                                list,
                                GridCard.filter(stock.counts))),
                Controls.shownIf(details, GridCard.filter(stock.details)));
        return Layouts.growing(Controls.styled(
                new VBox(
                        head,
                        Controls.shownIf(details, forAll),
                        Controls.shownIf(
                                counting, Layouts.growing(new Grid(stock.counts, "stock", Page.STOCK.label()))),
                        Controls.shownIf(
                                details, Layouts.growing(new Grid(stock.details, "stock-details", Page.STOCK.label()))),
                        Controls.named(Controls.paragraph(stock.slips, "caution"), "count-slips"),
                        FindingsView.of(workspace, name -> {
                            stock.select(name);
                            show(Below.PAST);
                        })),
                "panel",
                "stock-table"));
    }

    private Node below() {
        workspace.onReveal(Page.STOCK, cell -> {
            if (cell.field().table() == Table.EVENTS) {
                show(Below.EVENTS);
            } else if (cell.field() == Field.HISTORY) {
                show(Below.PAST);
            }
        });
        Node events = EventsView.of(workspace);
        Label item = Controls.styled(new Label(), "card-title");
        item.textProperty().bind(stock.item);
        SegmentedButton parts = Controls.segments(
                "below",
                List.of(Below.values()),
                shown,
                part -> Texts.get("stock.below." + part.name().toLowerCase(Locale.ROOT)));
        parts.addEventHandler(ActionEvent.ACTION, chosen -> unfolded.set(true));
        VBox panel = Controls.styled(
                new VBox(
                        Layouts.row(
                                parts,
                                Controls.shownIf(shown.isEqualTo(Below.AHEAD).or(shown.isEqualTo(Below.PAST)), item),
                                Layouts.spacer(),
                                foldButton()),
                        Controls.shownIf(unfolded, Layouts.switching(shown, part -> switch (part) {
                            case AHEAD -> new ChartView("stock-chart", stock.ahead);
                            case PAST -> HistoryView.of(workspace, stock.item);
                            case EVENTS -> events;
                            case TRADE -> tradeOff(shown.isEqualTo(Below.TRADE));
                        }))),
                "panel",
                "stock-below");
        Watch.now(
                () -> {
                    panel.pseudoClassStateChanged(UNFOLDED, unfolded.get());
                    VBox.setVgrow(panel, unfolded.get() ? Priority.ALWAYS : Priority.NEVER);
                },
                unfolded);
        return panel;
    }

    private void show(Below part) {
        shown.set(part);
        unfolded.set(true);
    }

    /** Gives the lower panel's room to the table, for typing a long count. */
    private Button foldButton() {
        Button button = Controls.named(
                Controls.styled(
                        Controls.button("", Feather.CHEVRON_DOWN, () -> unfolded.set(!unfolded.get())),
                        Styles.FLAT,
                        Styles.SMALL),
                "fold-below");
        Watch.now(
                () -> {
                    button.setText(Texts.get(unfolded.get() ? "stock.fold" : "stock.unfold"));
                    button.setGraphic(new FontIcon(unfolded.get() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_UP));
                },
                unfolded);
        return button;
    }

    private Node tradeOff(ObservableValue<Boolean> inView) {
        Job<ResultTable> table = new TradeOffViewModel(workspace, shortages, inView).table;
        return JobBar.until(
                table,
                Feather.SLIDERS,
                Texts.get("stock.noTradeOff"),
                () -> Layouts.column(
                        Layouts.growing(Grid.of(
                                workspace,
                                table.derive(found -> found, ResultTable.EMPTY),
                                "trade-off",
                                Texts.get("stock.below.trade"))),
                        Controls.paragraph(Texts.get("stock.tradeOff"), "help")));
    }

    private void askForList(Window owner) {
        TextArea text = Controls.named(new TextArea(), "count");
        text.setPromptText(Texts.get("stock.list.prompt"));
        StringProperty fault = new SimpleStringProperty("");
        ButtonType take = Dialogs.confirm("stock.list.take");
        Dialog<ButtonType> dialog = Dialogs.create(
                owner,
                "Lotwise",
                Controls.styled(
                        Layouts.column(
                                Controls.paragraph(Texts.get("stock.list.heading"), "heading"),
                                Controls.paragraph(Texts.get("stock.list.help"), "help"),
                                Layouts.growing(text),
                                Controls.named(Controls.paragraph(fault, "fault"), "count-fault")),
                        "question"),
                take,
                Dialogs.cancel("app.cancel"));
        Controls.named(dialog.getDialogPane().lookupButton(take), "take-count")
                .addEventFilter(ActionEvent.ACTION, event -> {
                    try {
                        stock.takeList(text.getText());
                    } catch (InputException e) {
                        fault.set(String.join(
                                "\n", e.faults().stream().limit(MOST_FAULTS).toList()));
                        event.consume();
                    }
                });
        dialog.show();
        text.requestFocus();
    }
}
