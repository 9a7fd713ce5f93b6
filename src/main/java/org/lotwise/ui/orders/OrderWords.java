package org.lotwise.ui.orders;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lotwise.model.Item;
import org.lotwise.model.Order;
import org.lotwise.purchasing.PurchaseOrder;
import org.lotwise.purchasing.Quote;
import org.lotwise.schedule.Usage;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** How the page speaks of an order. */
final class OrderWords {
    private static final int MOST_ITEMS = 3;

    private OrderWords() {}

    /** Its supplier and its number, as far as it has them. */
    static String name(Order order) {
        String supplier = order.supplier().isEmpty() ? Texts.get("book.noSupplier") : order.supplier();
        return order.number().isEmpty() ? supplier : supplier + " · " + order.number();
    }

    static String day(LocalDate day, LocalDate today) {
        return day.equals(today) ? Texts.get("book.today") : WrittenDate.withWeekday(day);
    }

    /** When it is due, and the first of what is outstanding. */
    static String toCome(Order order, LocalDate today) {
        String all = listed(
                order.lines().stream().filter(line -> line.outstanding() > 0).toList());
        long late = ChronoUnit.DAYS.between(order.due(), today);
        return late > 0
                ? Texts.get("book.late", WrittenDate.withWeekday(order.due()), late, all)
                : Texts.get(order.dueGuessed() ? "book.dueGuessed" : "book.due", day(order.due(), today), all);
    }

    /** What is outstanding of some lines, such as "60 × Beans; 100 × Cups". */
    static String listed(List<Order.Line> lines) {
        String items = lines.stream()
                .limit(MOST_ITEMS)
                .map(line -> Numbers.plain(line.outstanding()) + " × " + line.item())
                .collect(Collectors.joining("; "));
        return lines.size() > MOST_ITEMS ? Texts.get("book.andMore", items, lines.size() - MOST_ITEMS) : items;
    }

    static String status(Order order, LocalDate today) {
        boolean some = order.lines().stream().anyMatch(line -> line.received() > 0);
        boolean lacking = order.lines().stream().anyMatch(line -> line.received() < line.quantity());
        return Texts.get(
                switch (order.status()) {
                    case DRAFT -> "book.status.draft";
                    case PLACED ->
                        order.due().isBefore(today)
                                ? "book.status.late"
                                : some ? "book.status.partly" : "book.status.placed";
                    case RECEIVED -> lacking ? "book.status.short" : "book.status.received";
                    case CANCELLED -> "book.status.cancelled";
                });
    }

    /** How long so many units last from a day on, in that season. */
    static String cover(double units, Item item, LocalDate from) {
        if (item.demand() == 0) {
            return "";
        }
        double days = Usage.daysCovered(item, from, units);
        return days < 1.5
                ? Texts.get("book.coverADay")
                : days < 21
                        ? Texts.get("book.coverDays", Math.round(days))
                        : Texts.get("book.coverWeeks", Math.round(days / 7));
    }

    /** Before tax, as all costs are. */
    static String net(PurchaseOrder order) {
        return order.isPriced() ? Money.of(order.net().doubleValue(), order.currency()) : "";
    }

    /** The fee, and what is missing to be rid of it. */
    static String fee(Quote quote) {
        String currency = quote.instance().currency();
        if (quote.fee() == 0) {
            return quote.goods() > 0
                            && quote.supplier()
                                    .filter(its -> its.deliveryFee() > 0)
                                    .isPresent()
                    ? Texts.get("book.free")
                    : "";
        }
        return quote.missingForFreeDelivery() > 0
                ? Texts.get(
                        "book.feeUnlessMore",
                        Money.of(quote.fee(), currency),
                        upToACent(quote.missingForFreeDelivery(), currency))
                : Texts.get("book.fee", Money.of(quote.fee(), currency));
    }

    /** What the supplier may object to. */
    static List<String> cautions(Quote quote) {
        List<String> cautions = new ArrayList<>(quote.cautions());
        if (quote.missingForMinimum() > 0 && quote.goods() > 0) {
            String currency = quote.instance().currency();
            cautions.add(Texts.get(
                    "book.missingForMinimum",
                    upToACent(quote.missingForMinimum(), currency),
                    Money.of(quote.supplier().orElseThrow().minimumOrderValue(), currency)));
        }
        return cautions;
    }

    private static String upToACent(double missing, String currency) {
        double coins = Math.pow(10, Money.decimals(currency));
        return Money.of(Math.ceil(missing * coins - 1e-6) / coins, currency);
    }
}
