package org.lotwise.analysis.orders;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;
import org.lotwise.model.Supplier;
import org.lotwise.schedule.Delivery;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;

/** One delivery as its supplier gets it. It knows no other supplier, and its rounded amounts add up. */
public record PurchaseOrder(
        String number,
        LocalDate date,
        LocalDate delivery,
        List<String> buyer,
        List<String> supplier,
        String currency,
        List<Line> lines,
        BigDecimal fee) {
    /** The prices are exact, and the amount is rounded to the currency's smallest coin. */
    public record Line(
            String articleCode,
            String item,
            long packs,
            double packSize,
            double units,
            double unitPrice,
            BigDecimal amount) {}

    /** The addresses and article codes are the instance's, which may be newer than the delivery. */
    public static PurchaseOrder of(String number, Delivery delivery, Instance instance, LocalDate date) {
        String name = delivery.supplier().name();
        String address = instance.suppliers().stream()
                .filter(its -> its.name().equals(name))
                .map(Supplier::address)
                .findFirst()
                .orElse("");
        Map<String, String> codes = instance.offers().stream()
                .filter(offer -> offer.supplier().equals(name))
                .collect(Collectors.toMap(Offer::item, Offer::articleCode));
        int decimals = Money.decimals(instance.currency());
        return new PurchaseOrder(
                number,
                date,
                delivery.date(),
                block(instance.buyerName(), instance.buyerAddress()),
                block(name, address),
                instance.currency(),
                delivery.lines().stream()
                        .map(line -> new Line(
                                codes.getOrDefault(line.item().name(), ""),
                                line.item().name(),
                                line.packs(),
                                line.offer().packSize(),
                                line.quantity(),
                                exact(line.unitPrice()).doubleValue(),
                                exact(line.amount()).setScale(decimals, RoundingMode.HALF_UP)))
                        .toList(),
                exact(delivery.fee()).setScale(decimals, RoundingMode.HALF_UP));
    }

    /** Such as PO-20270104-7. */
    public static String number(LocalDate date, String suffix) {
        return "PO-" + date.format(DateTimeFormatter.BASIC_ISO_DATE) + "-" + suffix;
    }

    public BigDecimal goods() {
        return lines.stream().map(Line::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public BigDecimal total() {
        return goods().add(fee);
    }

    /** An amount without the currency. */
    public String written(BigDecimal amount) {
        return Numbers.fixed(amount.doubleValue(), Money.decimals(currency));
    }

    // 3 × 1.005 is 3.015 and rounds up, though its double is a little less.
    private static BigDecimal exact(double value) {
        return new BigDecimal(value, new MathContext(13));
    }

    private static List<String> block(String name, String address) {
        return Stream.concat(Stream.of(name), Arrays.stream(address.split("[;；\\n]", -1)))
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
