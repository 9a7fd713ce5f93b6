package org.lotwise.ui.shell;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.lotwise.io.Sample;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;
import org.lotwise.text.Version;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCommand;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.settings.Settings;
import org.lotwise.ui.state.task.Watch;

/** The menu bar. */
final class Menus {
    private final Workspace workspace;
    private final FilesViewModel files;
    private final Scene scene;

    private Menus(Workspace workspace, FilesViewModel files, Scene scene) {
        this.workspace = workspace;
        this.files = files;
        this.scene = scene;
    }

    static MenuBar of(Workspace workspace, FilesViewModel files, Scene scene, Runnable quit) {
        Menus menus = new Menus(workspace, files, scene);
        MenuBar bar = new MenuBar(menus.file(quit), menus.edit(), menus.view(), menus.solve(), menus.help());
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private Menu file(Runnable quit) {
        Menu recent = menu("app.menu.recent");
        Menu samples = menu(
                "app.start.samples",
                Sample.inOrder().stream()
                        .map(sample -> Controls.menuItem(sample.label(), () -> files.openSample(sample)))
                        .toArray(MenuItem[]::new));
        Menu menu = menu(
                "app.menu.file",
                item("app.menu.new", "Shortcut+N", files::startNew),
                item("app.menu.open", "Shortcut+O", files::chooseAndOpen),
                recent,
                samples,
                new SeparatorMenuItem(),
                item("app.menu.save", "Shortcut+S", files::save),
                item("app.menu.saveAs", "Shortcut+Shift+S", files::saveAs),
                new SeparatorMenuItem(),
                item("app.menu.import", "Shortcut+I", files::chooseImport),
                item("app.menu.export", "Shortcut+E", files::exportSheets),
                Controls.menuItem(Texts.get("app.menu.template"), files::exportTemplate),
                item("app.menu.report", "Shortcut+P", workspace.exports()::saveReport),
                Controls.menuItem(Texts.get("app.menu.reportWithOrders"), workspace.exports()::saveReportWithOrders),
                new SeparatorMenuItem(),
                item("app.menu.quit", "Shortcut+Q", quit));
        menu.setOnShowing(event -> {
            recent.getItems()
                    .setAll(files.recentFiles().stream()
                            .map(path -> Controls.menuItem(path.toString(), () -> files.open(List.of(path))))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return menu;
    }

    private Menu edit() {
        Document document = workspace.document();
        MenuItem undo = item("app.menu.undo", "Shortcut+Z", workspace::undo);
        MenuItem redo =
                item("app.menu.redo", "Shortcut+Y", () -> document.redo().ifPresent(workspace::reveal));
        scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+Shift+Z"), redo::fire);
        Map<GridCommand, MenuItem> commands = new EnumMap<>(GridCommand.class);
        Arrays.stream(GridCommand.values())
                .forEach(command -> commands.put(command, command.menuItem(this::focusedGrid)));
        Menu menu = menu("app.menu.edit", undo, redo, new SeparatorMenuItem());
        menu.getItems().addAll(commands.values());
        menu.setOnShowing(event -> {
            document.commitPending();
            undo.setDisable(!document.canUndo());
            redo.setDisable(!document.canRedo());
            commands.forEach((command, item) ->
                    item.setDisable(focusedGrid().filter(command::suits).isEmpty()));
        });
        // A disabled item ignores its shortcut, so all are enabled again when the menu closes.
        menu.setOnHidden(event -> menu.getItems().forEach(item -> item.setDisable(false)));
        return menu;
    }

    private Menu view() {
        Menu menu = menu("app.menu.view");
        for (Page page : EnumSet.range(Page.ITEMS, Page.CLASSROOM)) {
            MenuItem item =
                    Controls.menuItem(page.label(), () -> workspace.page().set(page));
            item.setAccelerator(
                    KeyCombination.keyCombination("Shortcut+" + (menu.getItems().size() + 1)));
            menu.getItems().add(item);
        }
        Settings settings = workspace.settings();
        MenuItem terms = check("page.terms", "Shortcut+T", workspace.termsShown());
        terms.disableProperty().bind(workspace.termsInUse());
        Menu languages = menu("app.menu.language");
        for (Language language : Language.values()) {
            RadioMenuItem item = new RadioMenuItem(language.ownName());
            item.setSelected(language == settings.language().get());
            item.setOnAction(event -> {
                item.setSelected(true);
                Platform.runLater(() -> settings.language().set(language));
            });
            languages.getItems().add(item);
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        terms,
                        check("app.problems", "F8", workspace.problemsShown()),
                        new SeparatorMenuItem(),
                        check("app.menu.dark", "Shortcut+Shift+D", settings.dark()),
                        check("app.menu.presentation", "F9", settings.presenting()),
                        languages);
        return menu;
    }

    private Menu solve() {
        MenuItem stop = item("app.stop", "Shift+F5", workspace::stop);
        stop.disableProperty().bind(Watch.derive(() -> !workspace.solveRunning().get(), workspace.solveRunning()));
        return menu(
                "app.menu.solve",
                item("app.solve", "F5", workspace::solve),
                stop,
                new SeparatorMenuItem(),
                Controls.menuItem(
                        Texts.get("app.menu.solverSettings"),
                        () -> SolverSettingsView.show(scene.getWindow(), workspace.solving())));
    }

    private Menu help() {
        return menu(
                "app.menu.help",
                item(
                        "app.menu.keys",
                        "F1",
                        () -> workspace
                                .prompts()
                                .tell(
                                        Texts.get("app.menu.keys"),
                                        Controls.withThisSystemsKeys(Texts.get("app.keys"))
                                                .lines()
                                                .toList())),
                Controls.menuItem(
                        Texts.get("app.menu.about"),
                        () -> workspace
                                .prompts()
                                .tell(
                                        "Lotwise " + Version.current(),
                                        List.of(Texts.get("app.tagline"), Texts.get("app.about")))));
    }

    private Optional<Grid> focusedGrid() {
        return Controls.ancestor(scene.getFocusOwner(), Grid.class);
    }

    private static Menu menu(String key, MenuItem... items) {
        return new Menu(Texts.get(key), null, items);
    }

    private static MenuItem item(String key, String keys, Runnable action) {
        MenuItem item = Controls.menuItem(Texts.get(key), action);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }

    private static MenuItem check(String key, String keys, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(Texts.get(key));
        item.selectedProperty().bindBidirectional(value);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }
}
