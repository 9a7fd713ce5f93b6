package org.lotwise.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.lotwise.io.sheet.FoundTable;
import org.lotwise.io.sheet.Meaning;
import org.lotwise.io.sheet.SheetForm;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.state.task.Watch;

/** The first rows of a table, under a menu for each column that says what it is read as. */
final class ColumnsView {
    static final int MOST_COLUMNS = 60;
    private static final int SHOWN_ROWS = 4;

    private ColumnsView() {}

    static Node of(ImportViewModel viewModel) {
        ScrollPane pane = Controls.styled(new ScrollPane(), "found-tables");
        pane.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        Watch.now(
                () -> pane.setContent(
                        viewModel.form.get().map(form -> table(viewModel, form)).orElse(null)),
                viewModel.form);
        return pane;
    }

    static String name(FoundTable.FoundColumn column) {
        return column.letter() + "  " + Texts.excerpt(column.header());
    }

    static MenuButton menu(String text, String id, boolean inUse) {
        MenuButton menu = Controls.named(
                Controls.styled(new MenuButton(text), Styles.SMALL, inUse ? "in-use" : "not-in-use"), id);
        menu.setMnemonicParsing(false);
        return menu;
    }

    private static GridPane table(ImportViewModel viewModel, SheetForm form) {
        GridPane cells = Controls.styled(new GridPane(), "found-table");
        FoundTable table = form.table();
        for (FoundTable.FoundColumn column : table.columns()
                .subList(0, Math.min(MOST_COLUMNS, table.columns().size()))) {
            int index = column.ref().index();
            boolean used = !column.meaning().equals(Meaning.IGNORED);
            cells.addColumn(index, meanings(viewModel, form, column, used), Controls.label(name(column), "card-title"));
            table.firstRows().stream()
                    .limit(SHOWN_ROWS)
                    .forEach(row ->
                            cells.addColumn(index, Controls.label(row.get(index), used ? "found-cell" : "help")));
        }
        return cells;
    }

    private static MenuButton meanings(
            ImportViewModel viewModel, SheetForm form, FoundTable.FoundColumn column, boolean used) {
        MenuButton menu =
                menu(used ? column.meaning().label() : Texts.get("import.unused"), "meaning-" + column.letter(), used);
        menu.setAccessibleHelp(Texts.get("import.readAs", name(column)));
        menu.setMinWidth(Region.USE_PREF_SIZE);
        Function<Meaning, MenuItem> item = meaning -> Controls.menuItem(
                meaning.equals(Meaning.IGNORED) ? Texts.get("import.unused") : meaning.label(),
                () -> viewModel.setMeaning(column.ref(), meaning));
        Menu more = new Menu(Texts.get("import.more"));
        more.getItems().setAll(form.rareMeanings().stream().map(item).toList());
        menu.getItems()
                .setAll(Stream.concat(form.usualMeanings().stream().map(item), Stream.of(more))
                        .toList());
        return menu;
    }
}
