package org.lotwise.model.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.text.Texts;

/** Finds values that are allowed but unlikely, and that would decide the plan: see {@link DataWarning.Kind}. */
final class Plausibility {
    /** Suppliers differ by less than this, and a case price taken for a unit price mostly by more. */
    static final double MANY_TIMES = 4;

    private static final int MOST = 10_000;
    private static final int MOST_NAMED = 5;

    private final Draft draft;
    private final List<Row> breaks;
    private final WarningMarks marks;
    private final List<DataWarning> dataWarnings = new ArrayList<>();

    private Plausibility(Draft draft) {
        this.draft = draft;
        breaks = draft.rows(Table.BREAKS);
        marks = WarningMarks.of(draft);
    }

    /** All of a draft's warnings, accepted or not. The draft may be unfinished. */
    static List<DataWarning> check(Draft draft) {
        Plausibility check = new Plausibility(draft);
        check.prices();
        check.storage();
        return check.dataWarnings;
    }

    private void prices() {
        Set<String> unneeded = draft.rows(Table.ITEMS).stream()
                .filter(item -> item.number(Field.DEMAND) == 0)
                .map(item -> item.get(Field.ITEM_NAME))
                .collect(Collectors.toSet());
        Map<String, Integer> numbers = new HashMap<>();
        double[] prices =
                breaks.stream().mapToDouble(row -> row.number(Field.PRICE)).toArray();
        boolean anyReal = Arrays.stream(prices).anyMatch(price -> price > 0);
        // Each break's item in the high half and its own position in the low, so that sorting groups them.
        long[] sorted = IntStream.range(0, prices.length)
                .filter(i -> prices[i] >= 0 && !unneeded.contains(breaks.get(i).get(Field.BREAK_ITEM)))
                .mapToLong(i ->
                        (long) numbers.computeIfAbsent(breaks.get(i).get(Field.BREAK_ITEM), absent -> numbers.size())
                                        << Integer.SIZE
                                | i)
                .sorted()
                .toArray();
        List<Integer> group = new ArrayList<>();
        for (int i = 0; anyReal && i < sorted.length && dataWarnings.size() < MOST; i++) {
            group.add((int) sorted[i]);
            if (i + 1 == sorted.length || sorted[i + 1] >> Integer.SIZE != sorted[i] >> Integer.SIZE) {
                item(group, prices);
                group.clear();
            }
        }
    }

    private void item(List<Integer> group, double[] prices) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int index : group) {
            Row row = breaks.get(index);
            if (prices[index] == 0) {
                add(
                        DataWarning.Kind.FREE_PRICE,
                        index,
                        "",
                        "doubt.freePrice",
                        name(row, Field.BREAK_ITEM),
                        name(row, Field.BREAK_SUPPLIER),
                        Texts.excerpt(row.get(Field.FROM)));
                continue;
            }
            least = Math.min(least, prices[index]);
            most = Math.max(most, prices[index]);
            double before = marks.replacedPrice(row);
            if (before > 0) {
                add(
                        DataWarning.Kind.PRICE_JUMP,
                        index,
                        "",
                        "doubt.priceJump",
                        name(row, Field.BREAK_ITEM),
                        name(row, Field.BREAK_SUPPLIER),
                        prices[index],
                        before);
            }
        }
        if (most >= MANY_TIMES * least) {
            compareSuppliers(group.stream().filter(index -> prices[index] > 0).toList(), prices);
        }
    }

    /** Compares at a quantity that all sell, since a real discount may be as steep as a slip. */
    private void compareSuppliers(List<Integer> group, double[] prices) {
        Comparator<Integer> byQuantity =
                Comparator.comparingDouble(index -> breaks.get(index).number(Field.FROM));
        Collection<List<Integer>> offers = group.stream()
                .sorted(byQuantity)
                .collect(Collectors.groupingBy(
                        index -> breaks.get(index).get(Field.BREAK_SUPPLIER), LinkedHashMap::new, Collectors.toList()))
                .values();
        int common = offers.stream().map(offer -> offer.get(0)).max(byQuantity).orElseThrow();
        List<Integer> inForce = offers.stream()
                .map(offer -> offer.stream()
                        .filter(index -> byQuantity.compare(index, common) <= 0)
                        .max(byQuantity)
                        .orElseThrow())
                .toList();
        int low = Collections.min(inForce, Comparator.comparingDouble(index -> prices[index]));
        int high = Collections.max(inForce, Comparator.comparingDouble(index -> prices[index]));
        if (prices[high] >= MANY_TIMES * prices[low]) {
            Row dear = breaks.get(high);
            add(
                    DataWarning.Kind.FAR_APART,
                    high,
                    WarningMarks.subject(breaks.get(low)),
                    "doubt.farApart",
                    name(dear, Field.BREAK_ITEM),
                    prices[high],
                    name(dear, Field.BREAK_SUPPLIER),
                    prices[low],
                    name(breaks.get(low), Field.BREAK_SUPPLIER),
                    Math.floor(prices[high] / prices[low]));
        }
    }

    /** One warning for all such items, which are often all the items of an import. */
    private void storage() {
        List<Row> items = draft.rows(Table.ITEMS);
        List<Field> costs = Stream.of(RangeField.HOLDING_COST, RangeField.HOLDING_RATE)
                .flatMap(range -> Stream.concat(range.nominal().stream(), range.corners().stream()))
                .toList();
        List<Integer> free = IntStream.range(0, items.size())
                .filter(i -> costs.stream()
                                .allMatch(field -> items.get(i).get(field).isEmpty()
                                        || items.get(i).number(field) == 0)
                        && items.get(i).hasDemand())
                .boxed()
                .toList();
        if (!free.isEmpty()) {
            String names = free.stream()
                    .limit(MOST_NAMED)
                    .map(i -> name(items.get(i), Field.ITEM_NAME))
                    .collect(Collectors.joining(", ", "", free.size() > MOST_NAMED ? ", …" : ""));
            String subject = free.stream()
                    .map(i -> items.get(i).get(Field.ITEM_NAME))
                    .sorted()
                    .collect(Collectors.joining("\n"));
            dataWarnings.add(new DataWarning(
                    new Problem(
                            new Cell(Field.HOLDING_COST, free.get(0)),
                            Texts.get("doubt.freeStorage", free.size(), names),
                            false),
                    DataWarning.Kind.FREE_STORAGE,
                    WarningMarks.mark(DataWarning.Kind.FREE_STORAGE + subject)));
        }
    }

    private void add(DataWarning.Kind kind, int index, String other, String key, Object... arguments) {
        if (dataWarnings.size() < MOST) {
            dataWarnings.add(new DataWarning(
                    new Problem(new Cell(Field.PRICE, index), Texts.get(key, arguments), false),
                    kind,
                    WarningMarks.mark(kind + WarningMarks.subject(breaks.get(index)) + other)));
        }
    }

    private static String name(Row row, Field field) {
        return Texts.excerpt(row.get(field));
    }
}
