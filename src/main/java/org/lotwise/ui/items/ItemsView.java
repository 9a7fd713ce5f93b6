package org.lotwise.ui.items;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.model.draft.Allowed;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Places;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The Items page. */
public final class ItemsView {
    private ItemsView() {}

    public static Node of(Workspace workspace) {
        ItemsViewModel viewModel = new ItemsViewModel(workspace);
        VBox reasons = new VBox();
        FlowPane settings = Layouts.flow();
        List<Field> fields =
                new ArrayList<>(ColumnGroup.fields(Table.SETTINGS, EnumSet.of(ColumnGroup.BASICS, ColumnGroup.TERMS)));
        // The currency is only a label, so it comes after the figures.
        fields.sort(Comparator.comparing((Field field) -> field.spec().group())
                .thenComparing(field -> field == Field.CURRENCY));
        for (Field field : fields) {
            Node setting = setting(workspace, field, reasons);
            settings.getChildren()
                    .add(
                            field.spec().group() != ColumnGroup.BASICS
                                    ? Controls.shownIf(workspace.termsShown(), setting)
                                    : setting);
        }

        Card order = new Card(Texts.get("page.items.order"), new VBox(settings, reasons), Controls.termsBox(workspace));
        VBox.setVgrow(order, Priority.NEVER);
        Grid items = new Grid(viewModel.items, "items", Table.ITEMS.label());
        return Layouts.page(
                order,
                new Card(
                        Table.ITEMS.label(),
                        Layouts.column(
                                Layouts.growing(items), Controls.paragraph(Texts.get("page.items.help"), "help")),
                        GridCard.filter(viewModel.items)));
    }

    private static Node setting(Workspace workspace, Field field, VBox reasons) {
        SettingViewModel viewModel = new SettingViewModel(workspace, field);
        ResultTable.Column column = InputTables.column(field);
        TextField input = Controls.named(new TextField(), "setting-" + field.id());
        input.textProperty().bindBidirectional(viewModel.text);
        input.setTooltip(Controls.tooltip(column.hint()));

        input.setPrefColumnCount(field == Field.NAME ? 27 : field == Field.CURRENCY ? 4 : 7);
        input.setAlignment(field.isNumeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        input.setPromptText(field.spec().allowed() == Allowed.LIMIT ? Texts.get("page.items.noLimit") : "");
        input.setOnAction(event -> viewModel.commit());
        input.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                viewModel.revert();
            }
        });
        input.addEventFilter(KeyEvent.KEY_PRESSED, key -> Controls.leaveUndoToMenu(key, input));
        input.focusedProperty().addListener((changed, before, focused) -> {
            if (!focused) {
                viewModel.commit();
            }
        });
        Watch.now(
                () -> input.pseudoClassStateChanged(
                        Styles.STATE_DANGER, viewModel.problem.get().isPresent()),
                viewModel.problem);
        reasons.getChildren()
                .add(Controls.paragraph(
                        Watch.derive(
                                () -> viewModel
                                        .problem
                                        .get()
                                        .map(Places.IN_TABLES::describe)
                                        .orElse(""),
                                viewModel.problem),
                        "fault"));
        workspace.onReveal(Page.ITEMS, cell -> {
            if (cell.field() == field) {
                Platform.runLater(input::requestFocus);
            }
        });
        return Controls.field(column.title(), input);
    }
}
