package org.lotwise.ui.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.io.report.TableExport;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.state.Workspace;

/** Cards around grids. */
public final class GridCard {
    private static final int ROWS_IN_VIEW = 10;

    private GridCard() {}

    /** A result table, with buttons to copy it and to save it. */
    public static Card ofResult(Workspace workspace, ObservableValue<ResultTable> table, String id, String title) {
        return ofResult(workspace, table, Grid.of(workspace, table, id, title).showingRows(ROWS_IN_VIEW), title);
    }

    /** Likewise, around a grid that already shows the table, and with more controls. */
    public static Card ofResult(
            Workspace workspace, ObservableValue<ResultTable> table, Grid grid, String title, Node... controls) {
        Button copy = Controls.iconButton(Feather.COPY, Texts.get("grid.copyTable"), () -> {
            grid.copyTable();
            workspace.status().set(Texts.get("grid.copied"));
        });
        Button save = Controls.iconButton(Feather.DOWNLOAD, Texts.get("grid.saveTable"), () -> {
            ResultTable shown = table.getValue();
            workspace
                    .exports()
                    .save(title, List.of("csv", "xlsx"), file -> TableExport.save(Map.of(title, shown), file));
        });
        save.setId(grid.getId() + "-save");
        return new Card(
                title,
                grid,
                Stream.concat(Arrays.stream(controls), Stream.of(copy, save)).toArray(Node[]::new));
    }

    /** The field that filters a grid. */
    public static TextField filter(GridViewModel grid) {
        CustomTextField field = new CustomTextField();
        field.setLeft(new FontIcon(Feather.SEARCH));
        field.setPromptText(Texts.get("grid.filter"));
        field.setAccessibleHelp(Texts.get("grid.filter"));
        field.getStyleClass().add("filter");
        field.textProperty().bindBidirectional(grid.filter());
        return field;
    }
}
