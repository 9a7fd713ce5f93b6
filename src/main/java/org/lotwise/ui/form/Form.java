package org.lotwise.ui.form;

import atlantafx.base.theme.Styles;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.model.draft.Allowed;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** Inputs for fields of one row of the draft, with the reasons for their marks below them. */
public final class Form extends VBox {
    private final Workspace workspace;
    private final ObservableValue<Integer> row;
    private final FlowPane inputs = Layouts.flow();

    /** A form for the settings. */
    public Form(Workspace workspace) {
        this(workspace, new SimpleObjectProperty<>(0));
    }

    /** A form for whichever row a value names; a negative one is none. */
    public Form(Workspace workspace, ObservableValue<Integer> row) {
        this.workspace = workspace;
        this.row = row;
        getChildren().add(inputs);
        disableProperty().bind(Watch.derive(() -> row.getValue() < 0, row));
    }

    /** Adds an input with its label above it, and returns the two. */
    public Node add(Field field) {
        return add(field, Controls::field);
    }

    /** Likewise, with the label where the arrangement puts it. */
    public Node add(Field field, BiFunction<String, Node, Node> arrangement) {
        FieldViewModel viewModel = new FieldViewModel(workspace, field, row);
        ResultTable.Column column = InputTables.column(field);
        Control input =
                field.kind() == Field.Kind.FLAG ? checkBox(column.title(), viewModel) : textField(field, viewModel);
        input.setId((field.table() == Table.SETTINGS ? "setting" : field.table().id()) + "-" + field.id());
        input.setTooltip(Controls.tooltip(column.hint()));
        Watch.now(
                () -> input.pseudoClassStateChanged(
                        Styles.STATE_DANGER, viewModel.problem.get().isPresent()),
                viewModel.problem);
        getChildren()
                .add(Controls.paragraph(
                        Watch.derive(
                                () -> viewModel
                                        .problem
                                        .get()
                                        .map(found -> Texts.get("model.at", field.label(), found.message()))
                                        .orElse(""),
                                viewModel.problem),
                        "fault"));
        getChildren().add(Controls.paragraph(viewModel.override, "help"));
        workspace.onReveal(field, () -> Platform.runLater(input::requestFocus));
        return addOther(input instanceof CheckBox ? input : arrangement.apply(column.title(), input));
    }

    /** Adds something that is no field among the inputs. */
    public Node addOther(Node node) {
        inputs.getChildren().add(node);
        return node;
    }

    private static CheckBox checkBox(String title, FieldViewModel viewModel) {
        CheckBox box = new CheckBox(title);
        Watch.now(
                () -> box.setSelected(CellSyntax.normalised(Field.Kind.FLAG, viewModel.text.get())
                        .equals("true")),
                viewModel.text);
        box.setOnAction(event -> {
            viewModel.text.set(box.isSelected() ? "true" : "");
            viewModel.commit();
        });
        return box;
    }

    private static TextField textField(Field field, FieldViewModel viewModel) {
        TextField input = new TextField();
        input.textProperty().bindBidirectional(viewModel.text);
        input.setPrefColumnCount(width(field));
        input.setAlignment(field.isNumeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        input.setPromptText(whenEmpty(field));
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
        return input;
    }

    private static String whenEmpty(Field field) {
        if (field.spec().allowed() == Allowed.LIMIT) {
            return Texts.get("page.items.noLimit");
        }
        // Both are the working week unless the buyer says otherwise.
        Field like = field == Field.ORDER_DAYS ? Field.DELIVERY_DAYS : field;
        return InputTables.shown(field, like.spec().defaultCell());
    }

    private static int width(Field field) {
        return switch (field) {
            case HORIZON_DAYS -> 3;
            case CURRENCY -> 4;
            case SUPPLIER_LEAD_TIME -> 5;
            case SUPPLIER_ACCOUNT -> 7;
            case SUPPLIER_EMAIL, SUPPLIER_ADDRESS -> 11;
            case BUYER_NAME -> 18;
            default -> width(field.kind());
        };
    }

    private static int width(Field.Kind kind) {
        return switch (kind) {
            case TEXT -> 27;
            case DATES -> 19;
            case WEEKDAYS, DATE -> 8;
            default -> 7;
        };
    }
}
