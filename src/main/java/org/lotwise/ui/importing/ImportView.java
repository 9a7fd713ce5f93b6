package org.lotwise.ui.importing;

import atlantafx.base.theme.Styles;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.lotwise.io.sheet.DecimalMark;
import org.lotwise.io.sheet.ImportOptions;
import org.lotwise.io.sheet.ImportPreview;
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
    private static final double SHARE_OF_WINDOW = 0.9;

    private ImportView() {}

    /** Waits for the user; empty if the import is cancelled. */
    public static Optional<Imported> show(Window owner, Workspace workspace, List<Path> files) {
        return show(owner, workspace, new ImportViewModel(workspace, files), Texts.get("app.start.import"))
                .map(Taken::imported);
    }

    /** Asks about pasted cells, and writes them into the document unless the user cancels. */
    public static void show(Window owner, Workspace workspace, PastedTable pasted) {
        show(owner, workspace, new ImportViewModel(workspace, pasted), Texts.get("grid.pastedCells"))
                .ifPresent(taken -> pasted.apply(workspace, taken.preview()));
    }

    private record Taken(Imported imported, ImportPreview preview) {}

    private static Optional<Taken> show(Window owner, Workspace workspace, ImportViewModel viewModel, String title) {
        Node changes = Controls.shownIf(
                viewModel.reading.derive(read -> read.merge().isPresent(), false),
                Layouts.growing(Grid.of(workspace, viewModel.changes, "import-changes", Texts.get("import.what"))));
        Label summary = Controls.named(
                Controls.paragraph(
                        Watch.derive(
                                () -> viewModel.reading.running().get()
                                        ? Texts.get("app.working")
                                        : viewModel
                                                .reading
                                                .value()
                                                .map(ImportViewModel::summary)
                                                .orElse(viewModel
                                                        .reading
                                                        .failure()
                                                        .get()),
                                viewModel.reading.running(),
                                viewModel.reading.valueProperty()),
                        "card-title"),
                "import-summary");
        VBox content = Layouts.column(
                purpose(viewModel),
                reading(viewModel),
                Layouts.growing(ColumnsView.of(viewModel)),
                QuestionView.of(viewModel),
                QuestionView.answered(viewModel),
                summary,
                changes,
                Layouts.growing(messages(viewModel)));
        content.setPrefSize(owner.getWidth() * SHARE_OF_WINDOW, owner.getHeight() * SHARE_OF_WINDOW - 110);
        ButtonType take = Dialogs.confirm("import.take");
        Dialog<ButtonType> dialog = Dialogs.create(owner, title, content, take, Dialogs.cancel("app.cancel"));
        Node button = Controls.named(dialog.getDialogPane().lookupButton(take), "import-take");
        Watch.now(() -> button.setDisable(!viewModel.ready.get()), viewModel.ready);
        Watch.changes(
                () -> Platform.runLater(() -> takeKeyboard(dialog.getDialogPane(), button)),
                viewModel.question,
                viewModel.reading.derive(read -> true, false));
        Optional<Taken> imported = dialog.showAndWait()
                .filter(take::equals)
                .flatMap(pressed -> viewModel.take())
                .map(its ->
                        new Taken(its, viewModel.reading.value().orElseThrow().preview()));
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
            (question.isVisible() ? Objects.requireNonNullElse(question.lookup("#import-number"), question) : take)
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
                                merging,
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
        ComboBox<String> supplier = Controls.named(
                Controls.styled(new ComboBox<>(FXCollections.observableArrayList(viewModel.knownSuppliers())), "names"),
                "import-supplier");
        supplier.setEditable(true);
        supplier.setPromptText(Texts.get("import.byFileName"));
        supplier.setValue(viewModel.supplier.get());
        supplier.getEditor().textProperty().bindBidirectional(viewModel.supplier);
        ObservableValue<Boolean> unnamed = Watch.derive(
                () -> !viewModel.supplier.get().isEmpty()
                        || viewModel
                                .reading
                                .value()
                                .filter(read -> read.preview().assumedSupplier())
                                .isPresent()
                        || supplier.isFocused(),
                viewModel.reading.valueProperty());
        return Layouts.flow(
                encoding,
                decimals,
                Controls.shownIf(unnamed, Controls.labelled(Texts.get("import.supplier"), supplier)));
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
        area.textProperty().bind(viewModel.reading.derive(read -> String.join("\n", read.messages()), ""));
        Watch.now(
                () -> area.pseudoClassStateChanged(
                        Styles.STATE_DANGER,
                        viewModel.result().isEmpty() && viewModel.question.get().isEmpty()),
                viewModel.reading.valueProperty());
        return Controls.shownIf(area.textProperty().isNotEmpty(), area);
    }
}
