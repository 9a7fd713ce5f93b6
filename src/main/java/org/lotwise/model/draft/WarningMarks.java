package org.lotwise.model.draft;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.lotwise.api.Internal;
import org.lotwise.model.OfferKey;

/**
 * What a draft remembers of its {@link DataWarning}s, as words in {@link Field#ACCEPTED_WARNINGS}: the mark of each that was
 * accepted, and "mark:price" for a price that replaced one far from it.
 */
@Internal
public final class WarningMarks {
    /** With these limits the text fits a spreadsheet's cell. */
    private static final int MOST_ACCEPTED = 1_500;

    private static final int MOST_REPLACED = 500;

    private final Set<String> accepted = new LinkedHashSet<>();
    private final Map<String, String> replaced = new LinkedHashMap<>();

    private WarningMarks() {}

    static WarningMarks of(Draft draft) {
        WarningMarks marks = new WarningMarks();
        for (String word : draft.settings().get(Field.ACCEPTED_WARNINGS).split("\\s+", -1)) {
            int colon = word.indexOf(':');
            if (colon > 0) {
                marks.replaced.put(word.substring(0, colon), word.substring(colon + 1));
            } else if (!word.isEmpty()) {
                marks.accepted.add(word);
            }
        }
        return marks;
    }

    /** The warnings that have not been accepted. */
    public static List<DataWarning> open(Draft draft) {
        return of(draft).openAmong(Plausibility.check(draft));
    }

    /** The draft with some of its warnings accepted. The marks of warnings that it no longer has are dropped. */
    public static Draft accept(Draft draft, Collection<DataWarning> dataWarnings) {
        WarningMarks marks = of(draft);
        List<DataWarning> all = Plausibility.check(draft);
        Set<String> open = marks.openAmong(all).stream().map(DataWarning::mark).collect(Collectors.toSet());
        dataWarnings.forEach(warning -> open.remove(warning.mark()));
        marks.accepted.clear();
        all.stream().map(DataWarning::mark).filter(mark -> !open.contains(mark)).forEach(marks.accepted::add);
        if (open.isEmpty() && marks.accepted.size() > MOST_ACCEPTED) {
            marks.accepted.clear();
            marks.accepted.add(ofAll(all));
        }
        return marks.storedIn(draft);
    }

    /** The later draft, marked where a price is many times the one that it replaces, or a small part of it. */
    public static Draft withReplacedPrices(Draft before, Draft after) {
        if (before.rows(Table.BREAKS).equals(after.rows(Table.BREAKS))) {
            return after;
        }
        Map<OfferKey, List<Row>> old = before.rows(Table.BREAKS).stream()
                .filter(row -> row.number(Field.PRICE) > 0)
                .collect(Collectors.groupingBy(Row::offerKey));
        WarningMarks marks = of(after);
        Set<OfferKey> marked = new HashSet<>();
        for (Row row : after.rows(Table.BREAKS)) {
            List<Row> former = old.get(row.offerKey());
            double price = row.number(Field.PRICE);
            if (former == null || !(price > 0) || former.contains(row)) {
                continue;
            }
            Comparator<Row> byQuantity = Comparator.comparingDouble(step -> step.number(Field.FROM));
            Row inForce = former.stream()
                    .filter(step -> byQuantity.compare(step, row) <= 0)
                    .max(byQuantity)
                    .orElseGet(() -> Collections.min(former, byQuantity));
            double was = inForce.number(Field.PRICE);
            // A price that returns to near its value before a jump corrects that jump, and gets no warning.
            double original = marks.replacedPrice(inForce);
            if (isFar(price, was) && !(original > 0 && !isFar(price, original)) && marked.add(row.offerKey())) {
                marks.replaced.put(mark(subject(row)), inForce.get(Field.PRICE));
            }
        }
        return marked.isEmpty() && marks.replaced.isEmpty() ? after : marks.storedIn(after);
    }

    /** The price that a break's replaced, if the two are far apart; else NaN. */
    double replacedPrice(Row step) {
        return replaced.isEmpty() ? Double.NaN : Row.parse(replaced.getOrDefault(mark(subject(step)), ""));
    }

    static String subject(Row step) {
        return String.join(
                "\n",
                step.get(Field.BREAK_ITEM),
                step.get(Field.BREAK_SUPPLIER),
                String.valueOf(step.number(Field.FROM)),
                String.valueOf(step.number(Field.PRICE)));
    }

    /** It begins with a letter, so that no spreadsheet takes it for a number. */
    static String mark(String subject) {
        CRC32 sum = new CRC32();
        sum.update(subject.getBytes(StandardCharsets.UTF_8));
        return "w" + Long.toString(sum.getValue(), Character.MAX_RADIX);
    }

    private static boolean isFar(double first, double second) {
        return Math.max(first, second) >= Plausibility.MANY_TIMES * Math.min(first, second);
    }

    private List<DataWarning> openAmong(List<DataWarning> all) {
        return all.size() > MOST_ACCEPTED && accepted.contains(ofAll(all))
                ? List.of()
                : all.stream()
                        .filter(warning -> !accepted.contains(warning.mark()))
                        .toList();
    }

    private static String ofAll(List<DataWarning> dataWarnings) {
        return mark(dataWarnings.stream().map(DataWarning::mark).sorted().collect(Collectors.joining()));
    }

    private Draft storedIn(Draft draft) {
        if (!replaced.isEmpty()) {
            replaced.keySet()
                    .retainAll(draft.rows(Table.BREAKS).stream()
                            .map(step -> mark(subject(step)))
                            .collect(Collectors.toSet()));
        }
        Stream<String> prices =
                replaced.entrySet().stream().limit(MOST_REPLACED).map(entry -> entry.getKey() + ":" + entry.getValue());
        return draft.withSetting(
                Field.ACCEPTED_WARNINGS,
                Stream.concat(accepted.stream(), prices).collect(Collectors.joining(" ")));
    }
}
