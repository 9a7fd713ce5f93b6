package org.lotwise.purchasing;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.lotwise.model.Offer;
import org.lotwise.model.OfferKey;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.schedule.OrderLine;
import org.lotwise.text.WrittenDate;

/**
 * Moves what format version 2 knew of orders into the book. Open orders become placed orders. A delivery with changed
 * lines or a number becomes a draft, and the number marks it as one that may have been sent. What cannot be read or
 * matched stays where it was.
 */
public final class Migration {
    /** Version 2 wrote words of a date, a hash of an item and a supplier, and a value. */
    private static final Pattern ENTRY = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d):(\\w+)[:=](\\S+)");

    private static final Pattern PACKS = Pattern.compile("\\d{1,15}");

    private record Delivery(LocalDate date, String supplier) {}

    private record Entry(Delivery delivery, String item, String value) {}

    private record OpenKey(String number, String supplier, LocalDate date) {}

    private final Map<OfferKey, Double> packSizes = new HashMap<>();
    private final Map<String, OfferKey> marks = new HashMap<>();
    private Draft draft;

    private Migration(Draft draft) {
        this.draft = draft;
        for (Row offer : draft.rows(Table.OFFERS)) {
            double size = offer.number(Field.PACK_SIZE);
            packSizes.put(offer.offerKey(), Offer.isPackSize(size) ? size : 1);
        }
    }

    public static Draft of(Draft draft) {
        boolean notes = Stream.of(Field.NEAR_LINES, Field.CHANGED_LINES, Field.UNSENT_NUMBERS)
                .anyMatch(field -> !draft.settings().get(field).isEmpty());
        if (!notes && draft.rows(Table.OPEN_ORDERS).isEmpty()) {
            return draft;
        }
        Migration migration = new Migration(draft);
        Set<Delivery> sent = migration.moveOpenOrders();
        if (notes) {
            migration.moveNotes(sent);
        }
        return migration.draft;
    }

    /** Returns the deliveries that were sent. */
    private Set<Delivery> moveOpenOrders() {
        Set<String> items = draft.names(Field.ITEM_NAME);
        Set<String> suppliers = draft.names(Field.SUPPLIER_NAME);
        Set<List<String>> inBook = draft.rows(Table.ORDERS).stream()
                .filter(row -> !row.get(Field.ORDER_NUMBER).isEmpty())
                .map(row -> List.of(row.get(Field.ORDER_NUMBER), row.get(Field.LINE_ITEM)))
                .collect(Collectors.toSet());
        Map<OpenKey, List<Order.Line>> orders = new LinkedHashMap<>();
        List<Row> left = new ArrayList<>();
        for (Row row : draft.rows(Table.OPEN_ORDERS)) {
            String item = row.get(Field.OPEN_ITEM);
            String supplier = row.get(Field.OPEN_SUPPLIER);
            double units = row.number(Field.OPEN_QUANTITY);
            Optional<LocalDate> due = WrittenDate.parse(row.get(Field.OPEN_DATE));
            if (due.isPresent()
                    && units > 0
                    && units <= Row.LARGEST
                    && items.contains(item)
                    && (supplier.isEmpty() || suppliers.contains(supplier))
                    && !inBook.contains(List.of(row.get(Field.OPEN_NUMBER), item))) {
                double size = packSizes.getOrDefault(new OfferKey(item, supplier), 1.0);
                boolean wholePacks = Math.abs(units / size - Math.rint(units / size)) < 1e-9;
                orders.computeIfAbsent(
                                new OpenKey(row.get(Field.OPEN_NUMBER), supplier, due.get()),
                                absent -> new ArrayList<>())
                        .add(new Order.Line(item, units, wholePacks ? size : 1, null));
            } else if (!row.isEmpty()) {
                left.add(row);
            }
        }
        List<Order> placed = new ArrayList<>();
        orders.forEach((key, lines) -> placed.add(new Order(
                key.number(),
                key.supplier(),
                Order.Status.PLACED,
                OrderBook.dateIn(key.number()).orElse(null),
                key.date(),
                false,
                null,
                0,
                "",
                Order.AsSent.NOT_KEPT,
                lines)));
        if (!placed.isEmpty()) {
            draft = OrderRows.added(draft.withRows(Table.OPEN_ORDERS, left), placed);
        }
        return orders.keySet().stream()
                .map(key -> new Delivery(key.date(), key.supplier()))
                .collect(Collectors.toSet());
    }

    private void moveNotes(Set<Delivery> sent) {
        packSizes.keySet().forEach(offer -> marks.putIfAbsent(mark(offer.item(), offer.supplier()), offer));
        draft.names(Field.SUPPLIER_NAME).forEach(name -> marks.putIfAbsent(mark("", name), new OfferKey("", name)));
        BiPredicate<String, String> ofLine =
                (item, packs) -> !item.isEmpty() && PACKS.matcher(packs).matches();
        List<Entry> near = take(Field.NEAR_LINES, ofLine);
        List<Entry> changed = take(Field.CHANGED_LINES, ofLine);
        Map<Delivery, String> numbers = new LinkedHashMap<>();
        take(Field.UNSENT_NUMBERS, (item, number) -> item.isEmpty())
                .forEach(entry -> numbers.put(entry.delivery(), entry.value()));
        changed.forEach(entry -> numbers.putIfAbsent(entry.delivery(), ""));

        List<Order> drafts = new ArrayList<>();
        numbers.forEach((delivery, number) -> {
            Map<String, Order.Line> lines = new LinkedHashMap<>();
            // A delivery that was sent has its remembered lines among the open orders, so they are not added again.
            Stream.concat(sent.contains(delivery) ? Stream.<Entry>empty() : near.stream(), changed.stream())
                    .filter(entry -> entry.delivery().equals(delivery))
                    .forEach(entry -> lines.put(entry.item(), line(entry)));
            drafts.add(new Order(
                    number, delivery.supplier(), Order.Status.DRAFT, delivery.date(), List.copyOf(lines.values())));
        });
        Stream<Row> suggested = near.stream()
                .filter(entry -> !numbers.containsKey(entry.delivery()))
                .map(entry -> SuggestedLines.row(new OrderLine(
                        entry.delivery().date(),
                        entry.item(),
                        entry.delivery().supplier(),
                        Long.parseLong(entry.value()))));
        draft = OrderRows.added(draft, drafts)
                .withRows(
                        Table.SUGGESTED_LINES,
                        Stream.concat(draft.rows(Table.SUGGESTED_LINES).stream(), suggested)
                                .toList());
    }

    private Order.Line line(Entry entry) {
        double size = packSizes.getOrDefault(
                new OfferKey(entry.item(), entry.delivery().supplier()), 1.0);
        return new Order.Line(
                entry.item(), Math.min(Row.LARGEST, Units.tidy(size * Long.parseLong(entry.value()))), size, null);
    }

    /** Takes the words that can be read out of a cell. */
    private List<Entry> take(Field field, BiPredicate<String, String> fits) {
        List<Entry> entries = new ArrayList<>();
        List<String> left = new ArrayList<>();
        for (String word : draft.settings().get(field).split("\\s+", -1)) {
            Matcher parts = ENTRY.matcher(word);
            OfferKey names = parts.matches() ? marks.get(parts.group(2)) : null;
            Optional<LocalDate> date = names == null ? Optional.empty() : WrittenDate.parse(parts.group(1));
            if (names != null && date.isPresent() && fits.test(names.item(), parts.group(3))) {
                entries.add(new Entry(new Delivery(date.get(), names.supplier()), names.item(), parts.group(3)));
            } else {
                left.add(word);
            }
        }
        draft = draft.withSetting(field, String.join(" ", left));
        return entries;
    }

    private static String mark(String item, String supplier) {
        CRC32 sum = new CRC32();
        sum.update((item + "\n" + supplier).getBytes(StandardCharsets.UTF_8));
        return Long.toString(sum.getValue(), Character.MAX_RADIX);
    }
}
