package org.lotwise.ui.importing;

import atlantafx.base.theme.Styles;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;
import org.lotwise.io.importing.columns.SheetKind;
import org.lotwise.io.sheet.DecimalMark;
import org.lotwise.io.sheet.GuidedImport;
import org.lotwise.io.sheet.ImportOptions;
import org.lotwise.io.sheet.SheetForm;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Dialogs;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.PastedTable;
import org.lotwise.ui.importing.ImportViewModel.Mode;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The import dialog. */
public final class ImportView {
    private static final double SHARE_OF_WINDOW = 0.94;
    private static final int MOST_TABLES = 40;

    private ImportView() {}

    /** Waits for the user; empty if the import is cancelled. */
    public static Optional<Imported> show(Window owner, Workspace workspace, List<Path> files) {
        return show(owner, workspace, new ImportViewModel(workspace, files), Texts.get("app.start.import"))
                .map(Taken::imported);
    }

    /** Asks about pasted cells, and writes them into the document unless the user cancels. */
    public static void show(Window owner, Workspace workspace, PastedTable pasted) {
        show(owner, workspace, new ImportViewModel(workspace, pasted), Texts.get("grid.pastedCells"))
                .ifPresent(taken -> pasted.apply(workspace, taken.read()));
    }

    private record Taken(Imported imported, GuidedImport read) {}

    private static Optional<Taken> show(Window owner, Workspace workspace, ImportViewModel viewModel, String title) {
        Node changes = Controls.shownIf(
                viewModel.reading.derive(read -> read.imported().update().isPresent(), false),
                Layouts.growing(Grid.of(workspace, viewModel.changes, "import-changes", Texts.get("import.what"))));
        StringProperty progress = new SimpleStringProperty(Texts.get("app.working"));
        Timeline clock = new Timeline(new KeyFrame(
                Duration.millis(200),
                tick -> progress.set(
                        viewModel.rowsRead.get() == 0
                                ? Texts.get("app.working")
                                : Texts.get("import.rowsRead", viewModel.rowsRead.get()))));
        clock.setCycleCount(Animation.INDEFINITE);
        clock.play();
        Label summary = Controls.named(
                Controls.paragraph(
                        Watch.derive(
                                () -> viewModel.reading.running().get()
                                        ? progress.get()
                                        : viewModel
                                                .reading
                                                .value()
                                                .map(read -> ImportMessages.summary(read.imported()))
                                                .orElse(viewModel
                                                        .reading
                                                        .failure()
                                                        .get()),
                                viewModel.reading.running(),
                                viewModel.reading.valueProperty(),
                                progress),
                        "card-title"),
                "import-summary");
        VBox content = Layouts.column(
                purpose(viewModel),
                reading(viewModel),
                Layouts.growing(Layouts.split(
                        List.of(46, 54),
                        Layouts.column(Layouts.growing(FormView.of(viewModel)), QuestionView.answered(viewModel)),
                        Layouts.column(summary, changes, Layouts.growing(messages(viewModel))))),
                ColumnsView.of(viewModel));
        content.setPrefSize(owner.getWidth() * SHARE_OF_WINDOW, owner.getHeight() * SHARE_OF_WINDOW - 110);
        ButtonType take = Dialogs.confirm("import.take");
        Dialog<ButtonType> dialog = Dialogs.create(owner, title, content, take, Dialogs.cancel("app.cancel"));
        Node button = Controls.named(dialog.getDialogPane().lookupButton(take), "import-take");
        Watch.now(() -> button.setDisable(!viewModel.ready.get()), viewModel.ready);
        Watch.changes(
                () -> Platform.runLater(() -> takeKeyboard(dialog.getDialogPane(), button)),
                viewModel.reading.valueProperty());
        Optional<Taken> imported = dialog.showAndWait()
                .filter(take::equals)
                .flatMap(pressed -> viewModel.take())
                .map(its ->
                        new Taken(its, viewModel.reading.value().orElseThrow().imported()));
        clock.stop();
        viewModel.reading.clear();
        return imported;
    }

    /** Import is disabled while a file is read, which leaves the keyboard on Cancel. It moves on to the next step. */
    private static void takeKeyboard(DialogPane pane, Node take) {

        Node question = pane.lookup("#import-question");
        Scene scene = pane.getScene();
        boolean closedOrTyping =
                scene == null || (scene.getFocusOwner() instanceof ComboBox<?> box && box.isEditable());
        if (!closedOrTyping) {
            // Never an answer's button, which Enter would press unread.
            (question != null ? Objects.requireNonNullElse(question.lookup("#import-number"), question) : take)
                    .requestFocus();
        }
    }

    private static Node purpose(ImportViewModel viewModel) {
        ObservableValue<Boolean> merging = Watch.derive(() -> viewModel.mode.get() == Mode.MERGE, viewModel.mode);
        return Controls.shownIf(
                new SimpleBooleanProperty(viewModel.canMerge()),
                Layouts.flow(
                        Controls.segments(
                                "import",
                                List.of(Mode.values()),
                                viewModel.mode,
                                mode -> Texts.get(mode == Mode.NEW ? "import.asNew" : "import.merge")),
                        Controls.shownIf(
                                merging, Controls.checkBox(Texts.get("import.addUnknown"), viewModel.addUnknown)),
                        Controls.shownIf(
                                Watch.derive(
                                        () -> merging.getValue()
                                                && viewModel.forms().stream()
                                                        .anyMatch(form -> form.kind() == SheetKind.PRICES),
                                        merging,
                                        viewModel.form),
                                Controls.checkBox(Texts.get("import.removeUnlisted"), viewModel.removeUnlisted))));
    }

    private static Node reading(ImportViewModel viewModel) {
        Node encoding = Controls.labelled(
                Texts.get("import.encoding"),
                Controls.named(
                        detectable(ImportOptions.usualEncodings(), viewModel.encoding, Charset::name),
                        "import-encoding"));
        Node decimals = Controls.labelled(
                Texts.get("import.decimals"),
                Controls.named(
                        detectable(List.of(DecimalMark.values()), viewModel.decimalMark, DecimalMark::label),
                        "import-decimals"));
        HBox sheet = Layouts.row();
        Watch.now(
                () -> sheet.getChildren()
                        .setAll(viewModel
                                .form
                                .get()
                                .map(form -> sheetChoices(viewModel, form))
                                .orElse(List.of())),
                viewModel.form);
        ObservableValue<Boolean> ofText =
                viewModel.reading.derive(read -> read.preview().encoding() != null, false);
        return Layouts.flow(sheet, Controls.shownIf(ofText, encoding), decimals);
    }

    /** Which table is on show, where there are several, and what kind it is. */
    private static List<Node> sheetChoices(ImportViewModel viewModel, SheetForm form) {
        MenuButton kind = ColumnsView.menu(form.kind().label(), "import-kind", true);
        Stream.of(SheetKind.values())
                .forEach(other ->
                        kind.getItems().add(Controls.menuItem(other.label(), () -> viewModel.setKind(form, other))));
        Function<SheetForm, String> name = its -> Texts.get(
                "import.sheetAt", Texts.excerpt(its.title()), its.table().headerRow());
        MenuButton table = ColumnsView.menu(name.apply(form), "import-table", true);
        List<SheetForm> forms = viewModel.forms();
        IntStream.range(0, Math.min(MOST_TABLES, forms.size()))
                .forEach(i -> table.getItems()
                        .add(Controls.menuItem(name.apply(forms.get(i)), () -> viewModel.table.set(i))));
        Node kinds = Controls.labelled(Texts.get("import.kind"), kind);
        return forms.size() > 1 ? List.of(Controls.labelled(Texts.get("import.sheet"), table), kinds) : List.of(kinds);
    }

    private static <T> Node detectable(List<T> choices, ObjectProperty<Optional<T>> value, Function<T, String> label) {
        return Controls.choice(
                Stream.concat(Stream.of(Optional.<T>empty()), choices.stream().map(Optional::of))
                        .toList(),
                value,
                chosen -> chosen.map(label).orElse(Texts.get("import.detect")));
    }

    private static Node messages(ImportViewModel viewModel) {
        TextArea area = Controls.named(Controls.styled(new TextArea(), "messages"), "import-messages");
        area.setEditable(false);
        area.setWrapText(true);
        area.setAccessibleHelp(Texts.get("app.problems"));
        area.textProperty().bind(viewModel.reading.derive(read -> String.join("\n\n", read.messages()), ""));
        Watch.now(
                () -> area.pseudoClassStateChanged(
                        Styles.STATE_DANGER,
                        viewModel
                                .reading
                                .value()
                                .filter(read -> read.preview().faults().size()
                                        > read.preview().questions().size())
                                .isPresent()),
                viewModel.reading.valueProperty());
        return Controls.shownIf(area.textProperty().isNotEmpty(), area);
    }
}
