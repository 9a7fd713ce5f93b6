package org.lotwise.ui.orders;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.model.Order;
import org.lotwise.purchasing.OrderBook;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.Workspace;

/** The buttons for what can be done with an order of the book. Each is named after its action, in its style class. */
final class OrderActions {
    final OrderDocuments documents;

    private final Workspace workspace;
    private final Supplier<Window> window;

    OrderActions(Workspace workspace, Supplier<Window> window) {
        this.workspace = workspace;
        this.window = window;
        documents = new OrderDocuments(
                workspace, text -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    OrderDialogs dialogs() {
        return new OrderDialogs(workspace, window.get());
    }

    /** The ways to the supplier. */
    HBox sending(Order order) {
        return Layouts.row(
                button("book.email", Feather.MAIL, "email", () -> documents.email(documents.of(order))),
                pdf(order),
                button(
                        "book.workbook",
                        Feather.GRID,
                        "save-workbook",
                        () -> documents.save(documents.of(order), "xlsx")),
                button("book.copy", Feather.COPY, "copy-text", () -> documents.copy(documents.of(order))));
    }

    Button pdf(Order order) {
        return button("book.pdf", Feather.FILE_TEXT, "save-pdf", () -> documents.save(documents.of(order), "pdf"));
    }

    Button receive(Order order) {
        return button("book.receive", Feather.INBOX, "receive", () -> dialogs().receive(order));
    }

    /** Books a whole delivery in one click, unless the form has a question to ask. */
    Button allCame(Order order) {
        Button button = button("book.allCame", Feather.CHECK, "all-came", () -> {
            workspace.scheduling().noticeDay();
            if (!new ReceiptViewModel(workspace, order).book()) {
                dialogs().receive(order);
            }
        });
        button.setTooltip(Controls.tooltip(Texts.get("book.allCame.hint")));
        return button;
    }

    Button redate(Order order) {
        return button("book.redate", Feather.CALENDAR, "redate", () -> dialogs().redate(order));
    }

    Button cancel(Order order) {
        return button(cancelKey(order), Feather.X, "cancel-order", () -> cancelNow(order));
    }

    /** All that can be done with it. */
    MenuButton more(Order order) {
        MenuButton more = Controls.styled(new MenuButton(Texts.get("book.more")), Styles.SMALL, "more");
        more.setMinWidth(Region.USE_PREF_SIZE);
        if (order.status() == Order.Status.PLACED) {
            more.getItems()
                    .addAll(
                            item("book.receive", () -> dialogs().receive(order)),
                            item("book.redate", () -> dialogs().redate(order)),
                            item("book.amend", () -> amend(order)),
                            item(cancelKey(order), () -> cancelNow(order)),
                            new SeparatorMenuItem());
        }
        more.getItems()
                .addAll(
                        item("book.email", () -> documents.email(documents.of(order))),
                        item("book.savePdf", () -> documents.save(documents.of(order), "pdf")),
                        item("book.saveWorkbook", () -> documents.save(documents.of(order), "xlsx")),
                        item("book.saveCsv", () -> documents.save(documents.of(order), "csv")),
                        item("book.copy", () -> documents.copy(documents.of(order))));
        return more;
    }

    static Button button(String key, Ikon icon, String name, Runnable action) {
        return labelled(Texts.get(key), icon, name, action);
    }

    static Button labelled(String text, Ikon icon, String name, Runnable action) {
        return Controls.styled(Controls.onceForADoubleClick(Controls.button(text, icon, action)), Styles.SMALL, name);
    }

    private void amend(Order order) {
        OrderDialogs dialogs = dialogs();
        workspace
                .scheduling()
                .terms()
                .ifPresentOrElse(
                        terms -> dialogs.amend(order, terms, revised -> dialogs.send(revised, sending(revised))),
                        () -> workspace.problemsShown().set(true));
    }

    private void cancelNow(Order order) {
        workspace
                .document()
                .edit(OrderBook.cancelled(workspace.document().draft(), order).draft(), null);
        workspace.status().set(Texts.get("book.cancelled", OrderWords.name(order)));
    }

    private static String cancelKey(Order order) {
        return order.arrived() == null ? "book.cancel" : "book.cancelRest";
    }

    private static MenuItem item(String key, Runnable action) {
        return Controls.menuItem(Texts.get(key), action);
    }
}
