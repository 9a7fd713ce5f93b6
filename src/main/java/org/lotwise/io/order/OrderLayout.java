package org.lotwise.io.order;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lotwise.analysis.orders.PurchaseOrder;
import org.lotwise.analysis.table.Value;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** What every form of a purchase order holds, in order. */
final class OrderLayout {
    /** The columns before these hold words. */
    static final int FIRST_NUMBER = 2;

    private OrderLayout() {}

    static Map<String, List<String>> facts(PurchaseOrder order) {
        Map<String, List<String>> facts = new LinkedHashMap<>();
        facts.put(Texts.get("week.po.to"), order.supplier());
        facts.put(Texts.get("week.po.from"), order.buyer());
        facts.put(Texts.get("week.po.date"), List.of(WrittenDate.withWeekday(order.date())));
        facts.put(Texts.get("week.po.delivery"), List.of(WrittenDate.withWeekday(order.delivery())));
        facts.values().removeIf(List::isEmpty);
        return facts;
    }

    static List<String> header() {
        return Stream.of(
                        "week.po.code",
                        "column.item",
                        "column.packs",
                        "week.po.packSize",
                        "column.units",
                        "column.unitPrice",
                        "column.amount")
                .map(Texts::get)
                .toList();
    }

    static List<Value> cells(PurchaseOrder order, PurchaseOrder.Line line) {
        return List.of(
                Value.of(line.articleCode()),
                Value.of(line.item()),
                Value.plain((double) line.packs()),
                Value.plain(line.packSize()),
                Value.plain(line.units()),
                Value.price(line.unitPrice()),
                new Value(order.written(line.amount()), line.amount().doubleValue(), false));
    }

    /** The goods, the fee and the total. */
    static Map<String, BigDecimal> sums(PurchaseOrder order) {
        Map<String, BigDecimal> sums = new LinkedHashMap<>();
        sums.put(Texts.get("week.po.goods"), order.goods());
        sums.put(Texts.get("week.po.fee"), order.fee());
        sums.put(Texts.get("week.po.total"), order.total());
        return sums;
    }
}
