package org.lotwise.schedule;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whole packs of an item from a supplier, to be delivered on a date. */
public record OrderLine(LocalDate delivery, String item, String supplier, long packs) {
    /** What tells a line from the others of a schedule. */
    public record Key(LocalDate delivery, String item, String supplier) {
        public OrderLine line(long packs) {
            return new OrderLine(delivery, item, supplier, packs);
        }
    }

    public Key key() {
        return new Key(delivery, item, supplier);
    }

    public OrderLine withPacks(long others) {
        return new OrderLine(delivery, item, supplier, others);
    }

    /** With the lines of one item, supplier and day added up. */
    public static List<OrderLine> summed(Stream<OrderLine> lines) {
        return lines
                .collect(Collectors.groupingBy(
                        OrderLine::key, LinkedHashMap::new, Collectors.summingLong(OrderLine::packs)))
                .entrySet()
                .stream()
                .map(line -> line.getKey().line(line.getValue()))
                .toList();
    }
}
