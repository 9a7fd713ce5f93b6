package org.lotwise.ui.importing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.io.importing.columns.SheetKind;
import org.lotwise.io.sheet.FoundTable;
import org.lotwise.io.sheet.ImportQuestion;
import org.lotwise.io.sheet.SheetForm;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.state.task.Watch;

/** The fields of a kind of sheet, each with its column and a worked value. A doubt is marked below its field. */
final class FormView {
    /** Further questions on one field are much alike, and come up once these are answered. */
    private static final int MOST_QUESTIONS = 2;

    private static final int WIDTH = 3;

    private final ImportViewModel viewModel;
    private final GridPane grid = Controls.named(Controls.styled(new GridPane(), "import-form"), "import-form");

    /** It outlasts each reading, since it is typed into while they run. */
    private final ComboBox<String> supplier;

    private FormView(ImportViewModel viewModel) {
        this.viewModel = viewModel;
        supplier = Controls.named(
                Controls.styled(new ComboBox<>(FXCollections.observableArrayList(viewModel.knownSuppliers())), "names"),
                "import-supplier");
        supplier.setEditable(true);
        supplier.setPromptText(Texts.get("import.byFileName"));
        supplier.setAccessibleHelp(Texts.get("import.byFileName"));
        supplier.setValue(viewModel.supplier.get());
        supplier.getEditor().textProperty().bindBidirectional(viewModel.supplier);
        ColumnConstraints example = new ColumnConstraints();
        example.setHgrow(Priority.ALWAYS);
        example.setPrefWidth(0);
        grid.getColumnConstraints().addAll(new ColumnConstraints(), new ColumnConstraints(), example);
    }

    static ScrollPane of(ImportViewModel viewModel) {
        FormView view = new FormView(viewModel);
        Watch.now(view::show, viewModel.form);
        ScrollPane pane = Controls.styled(new ScrollPane(view.grid), "import-fields");
        pane.setFitToWidth(true);
        return pane;
    }

    private void show() {
        grid.getChildren().removeIf(node -> !node.equals(supplier));
        supplier.setVisible(false);
        supplier.setManaged(false);
        GridPane.setRowIndex(supplier, 0);
        viewModel.form.get().ifPresent(form -> {
            int row = addQuestions(form.questions(), 0);
            for (SheetForm.Entry entry : form.entries().stream()
                    .sorted(Comparator.comparing(its -> its.questions().isEmpty()))
                    .toList()) {
                addField(form, entry, row);
                row = addQuestions(entry.questions(), row + 1);
            }
        });
    }

    private void addField(SheetForm form, SheetForm.Entry entry, int row) {
        Label name = Controls.label(entry.meaning().label());
        if (!entry.questions().isEmpty()) {
            name.setGraphic(new FontIcon(Feather.HELP_CIRCLE));
        }
        MenuButton column = columnMenu(form, entry);
        name.setLabelFor(column);
        grid.add(name, 0, row);
        grid.add(column, 1, row);
        boolean priced = form.entries().stream()
                .anyMatch(other ->
                        other.meaning().id().equals("price") && !other.columns().isEmpty());
        if (entry.meaning().id().equals("supplier")
                && entry.columns().isEmpty()
                && (priced || form.kind() == SheetKind.ORDERS)) {
            GridPane.setConstraints(supplier, 2, row);
            supplier.setVisible(true);
            supplier.setManaged(true);
            if (!grid.getChildren().contains(supplier)) {
                grid.getChildren().add(supplier);
            }
        } else {
            String example = entry.guessed() ? Texts.get("import.guess", entry.example()) : entry.example();
            grid.add(
                    Controls.named(
                            Controls.paragraph(example, entry.guessed() ? "import-guess" : "help"),
                            "worked-" + entry.meaning().id()),
                    2,
                    row);
        }
    }

    private MenuButton columnMenu(SheetForm form, SheetForm.Entry entry) {
        List<FoundTable.FoundColumn> used = entry.columns();
        String text = used.isEmpty()
                ? Texts.get("import.noColumn")
                : used.size() == 1
                        ? ColumnsView.name(used.get(0))
                        : Texts.get(
                                "import.columns",
                                used.size() <= WIDTH
                                        ? used.stream()
                                                .map(FoundTable.FoundColumn::letter)
                                                .collect(Collectors.joining(", "))
                                        : used.get(0).letter() + " … "
                                                + used.get(used.size() - 1).letter());
        MenuButton menu = ColumnsView.menu(text, "field-" + entry.meaning().id(), !used.isEmpty());
        form.table().columns().stream()
                .limit(ColumnsView.MOST_COLUMNS)
                .forEach(column -> menu.getItems()
                        .add(Controls.menuItem(
                                ColumnsView.name(column), () -> viewModel.setMeaning(column.ref(), entry.meaning()))));
        menu.getItems().add(Controls.menuItem(Texts.get("import.noColumn"), () -> viewModel.clear(entry)));
        return menu;
    }

    /** Returns the next free row. */
    private int addQuestions(List<ImportQuestion> questions, int first) {
        int row = first;
        for (ImportQuestion question : questions.subList(0, Math.min(MOST_QUESTIONS, questions.size()))) {
            grid.add(QuestionView.of(viewModel, question), 0, row++, WIDTH, 1);
        }
        return row;
    }
}
