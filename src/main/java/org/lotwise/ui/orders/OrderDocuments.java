package org.lotwise.ui.orders;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.order.PurchaseOrderFiles;
import org.lotwise.io.order.PurchaseOrderText;
import org.lotwise.model.Order;
import org.lotwise.model.Supplier;
import org.lotwise.purchasing.PurchaseOrder;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;

/** The ways by which a purchase order leaves the window. None of them changes the order. */
final class OrderDocuments {
    private final Workspace workspace;
    private final Consumer<String> clipboard;

    OrderDocuments(Workspace workspace, Consumer<String> clipboard) {
        this.workspace = workspace;
        this.clipboard = clipboard;
    }

    /** As it was sent. */
    PurchaseOrder of(Order order) {
        return workspace
                .document()
                .reviewed()
                .get()
                .forOrders()
                .map(instance -> PurchaseOrder.of(order, instance))
                .orElseGet(() -> PurchaseOrder.of(order, order.asSent()));
    }

    void save(PurchaseOrder order, String extension) {
        workspace
                .exports()
                .saveAs(
                        PurchaseOrderFiles.fileName(order),
                        List.of(extension),
                        file -> PurchaseOrderFiles.save(order, file));
    }

    /** As PDFs in one folder. */
    void saveAll(List<Order> orders) {
        workspace.prompts().chooseFolder(Texts.get("book.chooseFolder")).ifPresent(folder -> {
            Map<Path, PurchaseOrder> files = new LinkedHashMap<>();
            for (Order order : orders) {
                Path file = folder.resolve(PurchaseOrderFiles.fileName(of(order)) + ".pdf");
                if (!Files.exists(file)
                        || workspace.prompts().confirmOverwrite(Texts.get("app.exists", SafeFiles.nameOf(file)))) {
                    files.put(file, of(order));
                }
            }
            workspace
                    .exports()
                    .write(
                            () -> files.entrySet().stream()
                                    .flatMap(file -> PurchaseOrderFiles.save(file.getValue(), file.getKey()).stream())
                                    .toList(),
                            notes -> workspace.exports().done(Texts.get("book.savedAll", files.size(), folder), notes));
        });
    }

    void copy(PurchaseOrder order) {
        clipboard.accept(PurchaseOrderText.of(order));
        workspace.status().set(Texts.get("book.copied"));
    }

    /** The text goes to the clipboard too, since there is no telling whether a mail program has opened. */
    void email(PurchaseOrder order) {
        String address = workspace
                .scheduling()
                .terms()
                .flatMap(terms -> terms.supplier(order.order().supplier()))
                .map(Supplier::email)
                .orElse("");
        clipboard.accept(PurchaseOrderText.of(order));
        workspace.prompts().openLink(PurchaseOrderText.emailLink(order, address));
        workspace
                .status()
                .set(Texts.get(
                        PurchaseOrderText.fitsAnEmailLink(order, address) ? "book.emailed" : "book.emailedEmpty"));
    }
}
