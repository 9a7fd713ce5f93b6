package org.lotwise.analysis.orders;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.replanning.NearLines;

/**
 * What the buyer has done to orders that are not marked as sent: the packs typed over their lines, and their numbers. Both
 * are kept in the draft, so that what is recorded later is what the supplier got. A cell holds words of the form key=value.
 */
public final class UnsentOrders {
    private static final Pattern ENTRY = Pattern.compile("([^\\s=]+)=(\\S+)");

    private UnsentOrders() {}

    /** The lines of a schedule with the typed packs, less those that were set to 0. */
    public static List<OrderLine> changed(Draft draft, PricedSchedule found) {
        Map<String, String> typed = read(draft, Field.CHANGED_LINES);
        return found.orderLines().stream()
                .map(line -> Optional.ofNullable(typed.get(key(line)))
                        .filter(packs -> packs.matches("\\d{1,10}"))
                        .map(packs -> line.withPacks(Long.parseLong(packs)))
                        .orElse(line))
                .filter(line -> line.packs() > 0)
                .toList();
    }

    /** Gives lines other packs. The near lines are noted too, so that the same orders come back when the file is opened again. */
    public static Draft withPacks(Draft draft, PricedSchedule found, Map<OrderLine, Long> packs) {
        Map<String, String> typed = read(draft, Field.CHANGED_LINES);
        packs.forEach((line, count) -> typed.put(key(line), count.toString()));
        return write(draft, Field.CHANGED_LINES, typed).withSetting(Field.NEAR_LINES, NearLines.write(found));
    }

    public static Draft withoutChanges(Draft draft) {
        return draft.withSetting(Field.CHANGED_LINES, "");
    }

    /** A delivery's changes must not pass to a new one on the same day. Those of days before the schedule go too. */
    public static Draft withoutChanges(Draft draft, PricedSchedule found, Delivery sent) {
        Map<String, String> typed = read(draft, Field.CHANGED_LINES);
        sent.lines().forEach(line -> typed.remove(key(line.line())));
        return write(draft, Field.CHANGED_LINES, withoutPast(typed, found));
    }

    public static Optional<String> number(Draft draft, Delivery delivery) {
        return Optional.ofNullable(read(draft, Field.UNSENT_NUMBERS).get(key(delivery)));
    }

    public static Draft withNumber(Draft draft, PricedSchedule found, Delivery delivery, String number) {
        Map<String, String> numbers = withoutPast(read(draft, Field.UNSENT_NUMBERS), found);
        numbers.put(key(delivery), number);
        return write(draft, Field.UNSENT_NUMBERS, numbers).withSetting(Field.NEAR_LINES, NearLines.write(found));
    }

    public static Draft withoutNumber(Draft draft, Delivery sent) {
        Map<String, String> numbers = read(draft, Field.UNSENT_NUMBERS);
        numbers.remove(key(sent));
        return write(draft, Field.UNSENT_NUMBERS, numbers);
    }

    /** A key begins with its date, which sorts as text. */
    private static Map<String, String> withoutPast(Map<String, String> entries, PricedSchedule found) {
        entries.keySet()
                .removeIf(key -> key.compareTo(found.model().horizon().start().toString()) < 0);
        return entries;
    }

    private static String key(OrderLine line) {
        return line.delivery() + ":" + NearLines.mark(line.item(), line.supplier());
    }

    private static String key(Delivery delivery) {
        return delivery.date() + ":" + NearLines.mark("", delivery.supplier().name());
    }

    private static Map<String, String> read(Draft draft, Field field) {
        Map<String, String> entries = new LinkedHashMap<>();
        ENTRY.matcher(draft.settings().get(field))
                .results()
                .forEach(found -> entries.put(found.group(1), found.group(2)));
        return entries;
    }

    private static Draft write(Draft draft, Field field, Map<String, String> entries) {
        return draft.withSetting(
                field,
                entries.entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .collect(Collectors.joining(" ")));
    }
}
