package org.lotwise.schedule.replanning;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedOrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.text.WrittenDate;

/**
 * A schedule's first lines as the text of one cell, so that next week's planning can keep them. Each is its delivery
 * date, a hash of its item and supplier, and its packs. It is only a hint: what cannot be read or matched is passed over.
 */
public final class NearLines {
    private static final int DAYS = 2 * Replanning.NEAR_DAYS;

    /** So many fit a spreadsheet's cell. */
    private static final int MOST_LINES = 900;

    private static final Pattern LINE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d):(\\w+):(\\d{1,15})");

    private NearLines() {}

    public static String write(PricedSchedule schedule) {
        LocalDate end = schedule.model().horizon().date(DAYS);
        return schedule.lines()
                .filter(line -> line.orderDate().isBefore(end))
                .sorted(Comparator.comparing(PricedOrderLine::orderDate))
                .limit(MOST_LINES)
                .map(line -> line.delivery() + ":"
                        + mark(line.offer().item(), line.offer().supplier()) + ":" + line.packs())
                .collect(Collectors.joining(" "));
    }

    public static List<OrderLine> read(Instance instance) {
        if (instance.nearLines().isEmpty()) {
            return List.of();
        }
        Map<String, Offer> offers = instance.offers().stream()
                .collect(Collectors.toMap(
                        offer -> mark(offer.item(), offer.supplier()), Function.identity(), (first, other) -> first));
        List<OrderLine> lines = new ArrayList<>();
        LINE.matcher(instance.nearLines()).results().forEach(found -> {
            Offer offer = offers.get(found.group(2));
            if (offer != null) {
                WrittenDate.parse(found.group(1))
                        .ifPresent(date -> lines.add(
                                new OrderLine(date, offer.item(), offer.supplier(), Long.parseLong(found.group(3)))));
            }
        });
        return lines;
    }

    /** Stands for any two names in a few letters and digits. */
    public static String mark(String item, String supplier) {
        CRC32 sum = new CRC32();
        sum.update((item + "\n" + supplier).getBytes(StandardCharsets.UTF_8));
        return Long.toString(sum.getValue(), Character.MAX_RADIX);
    }
}
