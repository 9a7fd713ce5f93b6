package org.lotwise.ui.importing;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.lotwise.io.sheet.FoundTable;
import org.lotwise.io.sheet.Meaning;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.task.Watch;

/** The tables that were found: their first rows, under a list for each column that says what it is read as. */
final class ColumnsView {
    private static final int SHOWN_ROWS = 6;
    private static final int MOST_TABLES = 12;
    private static final int MOST_COLUMNS = 60;

    private ColumnsView() {}

    static Node of(ImportViewModel viewModel) {
        VBox tables = Layouts.column();
        ObservableValue<List<FoundTable>> found =
                viewModel.reading.derive(read -> read.preview().tables(), List.of());
        Watch.now(
                () -> tables.getChildren()
                        .setAll(found.getValue().stream()
                                .limit(MOST_TABLES)
                                .map(table -> table(viewModel, table))
                                .toList()),
                found);
        return Controls.styled(new ScrollPane(tables), "found-tables");
    }

    private static Node table(ImportViewModel viewModel, FoundTable table) {
        GridPane cells = Controls.styled(new GridPane(), "found-table");
        for (int i = 0; i < Math.min(MOST_COLUMNS, table.columns().size()); i++) {
            FoundTable.FoundColumn column = table.columns().get(i);
            ObjectProperty<Meaning> meaning = new SimpleObjectProperty<>(column.meaning());

            ComboBox<Meaning> choice = Controls.named(
                    Controls.choice(table.meanings(), meaning, Meaning::label), "meaning-" + column.letter());
            // The arrow keys choose each entry that they pass in an open list.
            Watch.changes(
                    () -> {
                        if (!choice.isShowing() && !meaning.get().equals(column.meaning())) {
                            viewModel.setMeaning(column.ref(), meaning.get());
                        }
                    },
                    meaning,
                    choice.showingProperty());
            choice.setAccessibleHelp(Texts.get("import.readAs", column.letter(), column.header()));
            cells.addColumn(i, choice, cell(column.letter() + "  " + column.header(), "card-title"));
            cells.add(roomFor(column.meaning()), i, 0);
            for (List<String> row : table.firstRows()
                    .subList(0, Math.min(SHOWN_ROWS, table.firstRows().size()))) {
                cells.addColumn(i, cell(row.get(i), column.meaning().equals(Meaning.IGNORED) ? "help" : "found-cell"));
            }
        }
        return new VBox(
                Controls.label(Texts.get("import.table", table.source(), table.headerRow()), "field-label"), cells);
    }

    /** Widens a column to its chosen meaning. Left to itself, a list would take the width of its longest one. */
    private static Label roomFor(Meaning meaning) {
        Label room = Controls.styled(new Label(meaning.label()), "room-for-choice");
        room.setVisible(false);
        return room;
    }

    private static Label cell(String text, String style) {
        return Controls.styled(new Label(Texts.excerpt(text)), style);
    }
}
