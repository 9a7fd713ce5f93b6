package org.lotwise.ui.orders;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Field;
import org.lotwise.purchasing.OrderBook;
import org.lotwise.purchasing.Terms;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.DateField;
import org.lotwise.ui.control.Dialogs;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.form.Form;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.orders.ReceiptViewModel.Answer;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Watch;

/** The forms for the steps in a placed order's life. */
final class OrderDialogs {
    private static final int ROWS_IN_VIEW = 8;

    private final Workspace workspace;
    private final Window owner;
    private final LocalDate today;

    OrderDialogs(Workspace workspace, Window owner) {
        this.workspace = workspace;
        this.owner = owner;
        workspace.scheduling().noticeDay();
        today = workspace.scheduling().today();
    }

    void receive(Order order) {
        ReceiptViewModel form = new ReceiptViewModel(workspace, order);
        Grid grid = new Grid(form.grid, "receipt-lines", Texts.get("receipt.title")).showingRows(ROWS_IN_VIEW);
        ToggleGroup rest = new ToggleGroup();
        ToggleGroup counted = new ToggleGroup();
        Watch.changes(() -> form.restComes.set(Answer.YES), form.restDue);
        show(
                Texts.get("receipt.heading", OrderWords.name(order)),
                "receipt.book",
                form::book,
                grid,
                Controls.paragraph(Texts.get("receipt.help"), "help"),
                grid,
                Controls.labelled(
                        Texts.get("receipt.arrived"),
                        DateField.past("receipt-arrived", form.arrived, () -> today, day -> true)),
                Controls.shownIf(
                        form.isShort,
                        Controls.styled(
                                Layouts.flow(
                                        Controls.label(Texts.get("receipt.rest")),
                                        Layouts.row(
                                                answer(
                                                        "rest-comes",
                                                        "receipt.restComes",
                                                        rest,
                                                        form.restComes,
                                                        Answer.YES),
                                                DateField.coming(
                                                        "rest-due", form.restDue, today, day -> !day.isBefore(today))),
                                        answer(
                                                "rest-cancelled",
                                                "receipt.restCancelled",
                                                rest,
                                                form.restComes,
                                                Answer.NO)),
                                "reasons")),
                Controls.shownIf(
                        form.countQuestion.map(text -> !text.isEmpty()),
                        Controls.styled(
                                Layouts.column(
                                        Controls.paragraph(form.countQuestion),
                                        Layouts.flow(
                                                answer(
                                                        "count-included",
                                                        "receipt.included",
                                                        counted,
                                                        form.counted,
                                                        Answer.YES),
                                                answer(
                                                        "count-excluded",
                                                        "receipt.notIncluded",
                                                        counted,
                                                        form.counted,
                                                        Answer.NO))),
                                "reasons")),
                Controls.named(Controls.paragraph(form.fault, "fault"), "form-fault"));
    }

    void redate(Order order) {
        ObjectProperty<LocalDate> due =
                new SimpleObjectProperty<>(Collections.max(List.of(order.due(), today.plusDays(1))));
        StringProperty fault = new SimpleStringProperty("");
        Node date = DateField.coming("new-due", due, today, day -> !day.isBefore(today));
        show(
                Texts.get("book.redate.heading", OrderWords.name(order)),
                "book.redate.confirm",
                () -> {
                    fault.set(
                            due.get().isBefore(today)
                                    ? Texts.get("book.datePast", WrittenDate.withWeekday(due.get()))
                                    : "");
                    if (fault.get().isEmpty()) {
                        workspace
                                .document()
                                .edit(
                                        OrderBook.redated(workspace.document().draft(), order, due.get())
                                                .draft(),
                                        null);
                    }
                    return fault.get().isEmpty();
                },
                date,
                Controls.labelled(Texts.get("book.arrives"), date),
                Controls.paragraph(Texts.get("book.redate.help"), "help"),
                Controls.paragraph(fault, "fault"));
    }

    /** The revision is handed on, so that it can be sent. */
    void amend(Order order, Terms terms, Consumer<Order> revised) {
        AmendmentViewModel form = new AmendmentViewModel(workspace, order, terms);
        Grid grid = new Grid(form.grid, "amendment-lines", Texts.get("book.amend")).showingRows(ROWS_IN_VIEW);
        TextField note = Controls.named(new TextField(), "amendment-note");
        note.textProperty().bindBidirectional(form.note);
        note.setPromptText(Texts.get("book.note"));
        show(
                Texts.get("book.amend.heading", OrderWords.name(order)),
                "book.amend.confirm",
                () -> form.book()
                        .map(now -> {
                            if (now.revision() > order.revision()) {
                                Platform.runLater(() -> revised.accept(now));
                            }
                            return true;
                        })
                        .orElse(false),
                grid,
                grid,
                Layouts.row(
                        Controls.labelled(
                                Texts.get("book.arrives"),
                                DateField.coming("amendment-due", form.due, today, day -> !day.isBefore(today))),
                        Layouts.growing(note)),
                Controls.paragraph(form.quote.map(quote -> Texts.sentences(OrderWords.cautions(quote))), "caution"),
                Controls.paragraph(form.quote.map(quote -> Texts.sentences(quote.obstacles())), "fault"),
                Controls.paragraph(workspace.status(), "fault"),
                Controls.paragraph(Texts.get("book.amend.help", order.revision() + 1), "help"));
    }

    /** Offers the ways to send a revision. */
    void send(Order order, Node ways) {
        Dialogs.create(
                        owner,
                        "Lotwise",
                        Controls.styled(
                                Layouts.column(
                                        Controls.paragraph(
                                                Texts.get("book.revised", OrderWords.name(order), order.revision()),
                                                "heading"),
                                        Controls.paragraph(Texts.get("book.revised.help")),
                                        ways),
                                "question"),
                        Dialogs.confirm("app.close"))
                .show();
    }

    /** Asks for what heads every purchase order, and goes on only if there is a name. */
    void askForBuyer(Runnable then) {
        Document document = workspace.document();
        StringProperty fault = new SimpleStringProperty("");
        Form form = buyerForm(workspace);
        show(
                Texts.get("book.buyer.heading"),
                "book.buyer.confirm",
                () -> {
                    document.commitPending();
                    boolean named =
                            !document.draft().settings().get(Field.BUYER_NAME).isEmpty();
                    fault.set(named ? "" : Texts.get("book.buyer.missing"));
                    if (named) {
                        Platform.runLater(() -> document.whenReviewed(reviewed -> then.run()));
                    }
                    return named;
                },
                form.lookup(".text-field"),
                form,
                Controls.paragraph(Texts.get("book.buyer.help"), "help"),
                Controls.paragraph(fault, "fault"));
    }

    static Form buyerForm(Workspace workspace) {
        Form form = new Form(workspace);
        Stream.of(Field.BUYER_NAME, Field.BUYER_ADDRESS, Field.TAX_RATE).forEach(form::add);
        return form;
    }

    private static RadioButton answer(
            String id, String key, ToggleGroup group, ObjectProperty<Answer> value, Answer own) {
        RadioButton button = Controls.named(new RadioButton(Texts.get(key)), id);
        button.setToggleGroup(group);
        Watch.changes(() -> value.set(button.isSelected() ? own : value.get()), button.selectedProperty());
        Watch.changes(() -> button.setSelected(value.get() == own), value);
        return button;
    }

    /** The dialog stays open until its action succeeds, and grows with the questions that come up in it. */
    private void show(String heading, String confirmKey, BooleanSupplier action, Node focused, Node... parts) {
        workspace.status().set("");
        VBox content = Controls.styled(Layouts.column(Controls.paragraph(heading, "heading")), "order-form");
        content.getChildren().addAll(parts);
        ButtonType confirm = Dialogs.confirm(confirmKey);
        Dialog<ButtonType> dialog = Dialogs.create(owner, "Lotwise", content, confirm, Dialogs.cancel("app.cancel"));
        Node button = Controls.named(dialog.getDialogPane().lookupButton(confirm), "form-confirm");
        button.addEventFilter(ActionEvent.ACTION, event -> {
            // A date that is still being typed is taken when its field loses the keyboard.
            button.requestFocus();
            if (!action.getAsBoolean()) {
                event.consume();
            }
        });
        Runnable fit = () -> Platform.runLater(() -> {
            if (dialog.isShowing()) {
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
            }
        });
        Stream.of(parts).forEach(part -> Watch.changes(fit, part.visibleProperty()));
        Stream.of(parts)
                .filter(Grid.class::isInstance)
                .forEach(grid -> Watch.changes(fit, ((Grid) grid).viewModel().revision()));
        dialog.show();
        Platform.runLater(focused::requestFocus);
    }
}
