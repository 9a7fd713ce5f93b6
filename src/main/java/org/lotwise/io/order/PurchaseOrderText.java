package org.lotwise.io.order;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lotwise.purchasing.PurchaseOrder;
import org.lotwise.text.Money;
import org.lotwise.text.Texts;

/** A purchase order in plain words, and as an email. It lines nothing up, since the reader's font may be any. */
public final class PurchaseOrderText {
    /** Windows cuts a longer link off. */
    private static final int LONGEST_LINK = 2_000;

    private PurchaseOrderText() {}

    public static String of(PurchaseOrder order) {
        List<String> lines = new ArrayList<>(List.of(OrderLayout.title(order)));
        if (!OrderLayout.remark(order).isEmpty()) {
            lines.add(OrderLayout.remark(order));
        }
        lines.add("");
        Stream.of(OrderLayout.parties(order), OrderLayout.details(order))
                .forEach(facts -> facts.forEach(
                        (name, value) -> lines.add(Texts.get("model.at", name, String.join(", ", value)))));
        if (!order.order().note().isEmpty()) {
            lines.add(Texts.get("model.at", Texts.get("po.note"), order.order().note()));
        }
        lines.add("");
        order.lines().forEach(line -> lines.add(line(order, line)));
        lines.add("");
        OrderLayout.sums(order)
                .forEach(sum -> lines.add(
                        Texts.get("model.at", sum.name(), Money.of(sum.amount().doubleValue(), order.currency()))));
        return String.join("\n", lines).stripTrailing() + "\n";
    }

    /** Whether a link can carry all of it. An order that is cut short would be worse than none. */
    public static boolean fitsAnEmailLink(PurchaseOrder order, String address) {
        return link(order, address, of(order)).toString().length() <= LONGEST_LINK;
    }

    /** Opens a new message in the user's mail program; without the order's text if that does not fit. */
    public static URI emailLink(PurchaseOrder order, String address) {
        return link(order, address, fitsAnEmailLink(order, address) ? of(order) : "");
    }

    private static URI link(PurchaseOrder order, String address, String body) {
        String subject = order.buyer().isEmpty()
                ? OrderLayout.title(order)
                : OrderLayout.title(order) + " – " + order.buyer().get(0);
        return URI.create("mailto:"
                + encoded(address.replaceAll("\\s*[;,]\\s*", ","))
                        .replace("%40", "@")
                        .replace("%2C", ",") + "?subject=" + encoded(subject) + "&body="
                + encoded(body.replace("\n", "\r\n")));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static String line(PurchaseOrder order, PurchaseOrder.Line line) {
        String name = line.articleCode().isEmpty() ? line.item() : line.item() + " (" + line.articleCode() + ")";
        String goods = line.packSize() == 1
                ? Texts.get("po.textUnits", name, line.units())
                : Texts.get("po.textPacks", name, line.packs(), line.packSize(), line.units());
        return line.price().isEmpty()
                ? goods
                : Texts.get(
                        line.packSize() == 1 ? "po.textUnitPrice" : "po.textPackPrice",
                        goods,
                        OrderLayout.packPrice(line).text(),
                        OrderLayout.amount(order, line).text());
    }
}
