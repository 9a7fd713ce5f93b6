package org.lotwise.purchasing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lotwise.model.Instance;
import org.lotwise.model.Order;
import org.lotwise.model.Supplier;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;

/** An order as its supplier gets it. Each line multiplies out, and the rounded amounts add up. */
public record PurchaseOrder(Order order, Order.AsSent head, List<Line> lines) {
    /** A price list's figures are shown whole up to so many decimals. */
    private static final int PLAIN_DECIMALS = 4;

    /**
     * One line as it is printed.
     *
     * @param price empty if it is not known
     */
    public record Line(
            String articleCode, String item, double packs, double packSize, double units, Optional<Price> price) {}

    /**
     * What a line costs.
     *
     * @param pack with as many decimals as it takes for the packs to give the amount
     * @param amount rounded to the currency's smallest coin
     */
    public record Price(double unit, BigDecimal pack, BigDecimal amount) {}

    /** As it was sent. Only an order that Lotwise did not place takes its names and addresses from today's data. */
    public static PurchaseOrder of(Order order, Instance instance) {
        return of(order, order.asSent().isKept() ? order.asSent() : asOfNow(order, instance, 0));
    }

    /** Likewise, while the data is unfinished. */
    public static PurchaseOrder of(Order order, Order.AsSent head) {
        int decimals = Money.decimals(head.currency());
        return new PurchaseOrder(
                order,
                head,
                order.lines().stream().map(line -> line(line, decimals)).toList());
    }

    static Order.AsSent asOfNow(Order order, Instance instance, double fee) {
        Optional<Supplier> supplier = instance.suppliers().stream()
                .filter(its -> its.name().equals(order.supplier()))
                .findFirst();
        return new Order.AsSent(
                order.supplier(),
                supplier.map(Supplier::address).orElse(""),
                supplier.map(Supplier::account).orElse(""),
                instance.buyerName(),
                instance.buyerAddress(),
                instance.currency(),
                order.due(),
                null,
                fee,
                instance.purchasing().taxRate());
    }

    public String number() {
        return order.number();
    }

    public boolean isDraft() {
        return order.status() == Order.Status.DRAFT;
    }

    public LocalDate delivery() {
        return Objects.requireNonNullElse(head.requested(), order.due());
    }

    /** The name, and then the lines of the address. */
    public List<String> buyer() {
        return block(head.buyerName(), head.buyerAddress());
    }

    public List<String> supplier() {
        return block(head.supplierName(), head.supplierAddress());
    }

    public String currency() {
        return head.currency();
    }

    /** Whether every line has a price, without which a sum would mislead. */
    public boolean isPriced() {
        return lines.stream().allMatch(line -> line.price().isPresent());
    }

    public BigDecimal goods() {
        return lines.stream()
                .flatMap(line -> line.price().stream())
                .map(Price::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public BigDecimal fee() {
        return inCoins(exact(head.deliveryFee()), Money.decimals(currency()));
    }

    /** The goods and the fee, before tax. */
    public BigDecimal net() {
        return goods().add(fee());
    }

    public Optional<BigDecimal> tax() {
        return Optional.ofNullable(head.taxRate())
                .map(rate -> inCoins(net().multiply(exact(rate)), Money.decimals(currency())));
    }

    public BigDecimal total() {
        return net().add(tax().orElse(BigDecimal.ZERO));
    }

    /** An amount without the currency. */
    public String written(BigDecimal amount) {
        return Numbers.fixed(amount.doubleValue(), Money.decimals(currency()));
    }

    private static Line line(Order.Line line, int decimals) {
        double packs = Units.tidy(line.quantity() / line.packSize());
        return new Line(
                line.articleCode(),
                line.description().isEmpty() ? line.item() : line.description(),
                packs,
                line.packSize(),
                line.quantity(),
                Optional.ofNullable(line.unitPrice()).map(unit -> price(unit, line, packs, decimals)));
    }

    private static Price price(double unit, Order.Line line, double packs, int decimals) {

        BigDecimal whole = exact(unit * line.packSize()).stripTrailingZeros();
        BigDecimal amount = inCoins(whole.multiply(BigDecimal.valueOf(packs)), decimals);
        BigDecimal pack = whole;
        for (int scale = PLAIN_DECIMALS; scale < whole.scale(); scale++) {
            BigDecimal rounded = whole.setScale(scale, RoundingMode.HALF_UP);
            if (inCoins(rounded.multiply(BigDecimal.valueOf(packs)), decimals).compareTo(amount) == 0) {
                pack = rounded.stripTrailingZeros();
                break;
            }
        }
        return new Price(
                exact(unit).doubleValue(),
                pack.setScale(Math.max(decimals, pack.scale()), RoundingMode.UNNECESSARY),
                amount);
    }

    private static BigDecimal inCoins(BigDecimal amount, int decimals) {
        return amount.setScale(decimals, RoundingMode.HALF_UP);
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
