package org.lotwise.io.order;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.table.Value;
import org.lotwise.model.Order;
import org.lotwise.purchasing.PurchaseOrder;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** What every form of a purchase order holds, in order. */
final class OrderLayout {
    /** What a column holds, which decides how it is aligned and may be broken. */
    enum Kind {
        CODE,
        NAME,
        QUANTITY,
        PRICE,
        AMOUNT;

        boolean isNumber() {
            return this != CODE && this != NAME;
        }
    }

    /** A column of the lines. */
    record Column(String title, Kind kind, Function<PurchaseOrder.Line, Value> cell) {}

    /** A row below the lines. */
    record Sum(String name, BigDecimal amount, boolean isTotal) {}

    private OrderLayout() {}

    static String title(PurchaseOrder order) {
        if (order.isDraft()) {
            return Texts.get("po.titleDraft");
        }
        return (order.order().revision() > 0
                        ? Texts.get(
                                "po.titleRevised", order.number(), order.order().revision())
                        : Texts.get("po.title", order.number()))
                .strip();
    }

    /** The sentence below the title; "" for an order that stands as it was first sent. */
    static String remark(PurchaseOrder order) {
        LocalDate revised = order.head().revised();
        if (order.isDraft()) {
            return Texts.get("po.draft");
        }
        if (order.order().status() == Order.Status.CANCELLED) {
            return Texts.get("po.cancelled");
        }
        return revised == null ? "" : Texts.get("po.revised", WrittenDate.withWeekday(revised));
    }

    /** The two parties, as far as they are known. */
    static Map<String, List<String>> parties(PurchaseOrder order) {
        return known(Texts.get("po.to"), order.supplier(), Texts.get("po.from"), order.buyer());
    }

    /** The dates and the account, as far as they are known. */
    static Map<String, List<String>> details(PurchaseOrder order) {
        Map<String, List<String>> details = known(
                Texts.get("po.date"),
                dates(order.isDraft() ? null : order.order().ordered()),
                Texts.get("po.delivery"),
                dates(order.delivery()));
        if (!order.head().account().isEmpty()) {
            details.put(Texts.get("po.account"), List.of(order.head().account()));
        }
        return details;
    }

    /** A column that would be empty, or only repeat another, is left out. */
    static List<Column> columns(PurchaseOrder order) {
        boolean packs = order.lines().stream().anyMatch(line -> line.packSize() != 1);
        List<Column> columns = new ArrayList<>();
        if (order.lines().stream().anyMatch(line -> !line.articleCode().isEmpty())) {
            columns.add(new Column(Texts.get("po.code"), Kind.CODE, line -> Value.of(line.articleCode())));
        }
        columns.add(new Column(Texts.get("column.item"), Kind.NAME, line -> Value.of(line.item())));
        if (packs) {
            columns.add(new Column(Texts.get("column.units"), Kind.QUANTITY, line -> Value.plain(line.units())));
            columns.add(new Column(Texts.get("po.packSize"), Kind.QUANTITY, line -> Value.plain(line.packSize())));
        }
        columns.add(new Column(
                Texts.get(packs ? "column.packs" : "po.quantity"), Kind.QUANTITY, line -> Value.plain(line.packs())));
        if (order.lines().stream().anyMatch(line -> line.price().isPresent())) {
            columns.add(new Column(
                    Texts.get(packs ? "po.packPrice" : "column.unitPrice"), Kind.PRICE, OrderLayout::packPrice));
            columns.add(new Column(Texts.get("column.amount"), Kind.AMOUNT, line -> amount(order, line)));
        }
        return columns;
    }

    static Value packPrice(PurchaseOrder.Line line) {
        return line.price()
                .map(PurchaseOrder.Price::pack)
                .map(price -> new Value(Numbers.fixed(price.doubleValue(), price.scale()), price.doubleValue(), false))
                .orElse(Value.EMPTY);
    }

    static Value amount(PurchaseOrder order, PurchaseOrder.Line line) {
        return line.price()
                .map(price ->
                        new Value(order.written(price.amount()), price.amount().doubleValue(), false))
                .orElse(Value.EMPTY);
    }

    /** None where a price is not known. */
    static List<Sum> sums(PurchaseOrder order) {
        if (!order.isPriced()) {
            return List.of();
        }
        List<Sum> sums = new ArrayList<>();
        if (order.fee().signum() > 0 || order.tax().isPresent()) {
            sums.add(new Sum(Texts.get("po.goods"), order.goods(), false));
        }
        if (order.fee().signum() > 0) {
            sums.add(new Sum(Texts.get("po.fee"), order.fee(), false));
        }
        tax(order).ifPresent(sums::add);
        sums.add(new Sum(Texts.get("po.total"), order.total(), true));
        return sums;
    }

    static Optional<Sum> tax(PurchaseOrder order) {
        return Optional.ofNullable(order.head().taxRate())
                .map(rate -> Texts.get(
                        "po.tax", BigDecimal.valueOf(rate).movePointRight(2).doubleValue()))
                .flatMap(name -> order.tax().map(tax -> new Sum(name, tax, false)));
    }

    private static List<String> dates(@Nullable LocalDate date) {
        return date == null ? List.of() : List.of(WrittenDate.withWeekday(date));
    }

    private static Map<String, List<String>> known(String one, List<String> first, String other, List<String> second) {
        Map<String, List<String>> facts = new LinkedHashMap<>();
        facts.put(one, first);
        facts.put(other, second);
        facts.values().removeIf(List::isEmpty);
        return facts;
    }
}
