package org.lotwise.analysis.orders;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.StockProjection;
import org.lotwise.schedule.replanning.NearLines;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.text.WrittenNumber;

/** What the week does to the data: orders are sent and received, and stock is rolled forward and counted. */
public final class StockBook {
    private static final Pattern COUNT =
            Pattern.compile("(.*?)(?:\\s*[\\t;:=]\\s*|,?\\s+|,(?=\\d+$))([^\\s;:=\"\\p{L}]+|(?<=[\\t;])\\d[\\d ,.]*)");

    private StockBook() {}

    /** The delivery's lines become open orders. A stock without a date gets that of the schedule, or it would never age. */
    public static Draft sent(Draft draft, PricedSchedule schedule, Delivery delivery, String number) {
        Stream<Row> lines = delivery.lines().stream()
                .map(line -> Row.empty(Table.OPEN_ORDERS)
                        .with(Field.OPEN_ITEM, line.item().name())
                        .with(Field.OPEN_QUANTITY, line.quantity())
                        .with(Field.OPEN_DATE, delivery.date().toString())
                        .with(Field.OPEN_SUPPLIER, delivery.supplier().name())
                        .with(Field.OPEN_NUMBER, number));
        return draft.withRows(
                        Table.OPEN_ORDERS,
                        Stream.concat(draft.rows(Table.OPEN_ORDERS).stream(), lines)
                                .toList())
                .withSetting(Field.STOCK_DATE, schedule.model().counted().toString())
                .withSetting(Field.NEAR_LINES, NearLines.write(schedule));
    }

    /**
     * Moves units from open orders into stock. What is left of an order is still to come, today at the earliest.
     *
     * @param units by the position of the open order; more than was ordered closes it too
     */
    public static Draft received(Draft draft, Map<Integer, Double> units, LocalDate today) {
        Map<String, Double> gained = new HashMap<>();
        List<Row> open = new ArrayList<>();
        List<Row> before = draft.rows(Table.OPEN_ORDERS);
        for (int at = 0; at < before.size(); at++) {
            Row order = before.get(at);
            Double arrived = units.get(at);
            if (arrived == null) {
                open.add(order);
                continue;
            }
            gained.merge(order.get(Field.OPEN_ITEM), arrived, Double::sum);
            double left = tidy(order.number(Field.OPEN_QUANTITY) - arrived);
            LocalDate due = WrittenDate.parse(order.get(Field.OPEN_DATE))
                    .filter(today::isBefore)
                    .orElse(today);
            if (left > 0) {
                open.add(order.with(Field.OPEN_QUANTITY, left).with(Field.OPEN_DATE, due.toString()));
            }
        }
        return items(draft.withRows(Table.OPEN_ORDERS, open), item -> {
            Double more = gained.get(item.get(Field.ITEM_NAME));
            return more == null
                    ? item
                    : item.with(
                            Field.STOCK, tidy(more + (item.get(Field.STOCK).isEmpty() ? 0 : item.number(Field.STOCK))));
        });
    }

    /** The day of the count, if it is before today. */
    public static Optional<LocalDate> oldCount(Draft draft, LocalDate today) {
        return WrittenDate.parse(draft.settings().get(Field.STOCK_DATE)).filter(today::isAfter);
    }

    /** Stock as it should be this morning, marked as estimates. The orders that fell due since the count are taken as received. */
    public static Draft rolledForward(Draft draft, Instance instance, LocalDate today) {
        LocalDate counted = oldCount(draft, today).orElse(null);
        if (counted == null) {
            return draft;
        }
        Map<String, List<OpenOrder>> open =
                instance.openOrders().stream().collect(Collectors.groupingBy(OpenOrder::item));
        Map<String, Item> byName = instance.items().stream().collect(Collectors.toMap(Item::name, Function.identity()));
        Draft rolled = items(draft, row -> {
                    Item item = byName.get(row.get(Field.ITEM_NAME));
                    if (item == null) {
                        return row;
                    }
                    double stock = StockProjection.of(item, open.getOrDefault(item.name(), List.of()), counted, today);
                    // Rounded up, or an item that the schedule runs down exactly to its safety stock would be short by
                    // the rounding.
                    return row.with(
                                    Field.STOCK,
                                    BigDecimal.valueOf(tidy(stock))
                                            .setScale(3, RoundingMode.CEILING)
                                            .doubleValue())
                            .with(Field.STOCK_ESTIMATED, "true");
                })
                .withRows(
                        Table.OPEN_ORDERS,
                        draft.rows(Table.OPEN_ORDERS).stream()
                                .filter(order -> WrittenDate.parse(order.get(Field.OPEN_DATE))
                                        .filter(due -> !due.isBefore(counted) && due.isBefore(today))
                                        .isEmpty())
                                .toList())
                .withSetting(Field.STOCK_DATE, today.toString());
        LocalDate start = instance.startDate();
        return start != null && start.isBefore(today) ? rolled.withSetting(Field.START_DATE, "") : rolled;
    }

    /**
     * Takes a count: on each line an item's code or name, and then its units. A first line without a number is a header.
     *
     * @throws InputException naming each line that cannot be read; none is then taken
     */
    public static Draft counted(Draft draft, String text, LocalDate today, boolean decimalComma) {
        Map<String, List<String>> known = new HashMap<>();
        for (Field field : List.of(Field.ITEM_NAME, Field.CODE)) {
            known.putAll(draft.rows(Table.ITEMS).stream()
                    .filter(row -> !row.get(field).isEmpty())
                    .collect(Collectors.groupingBy(
                            row -> Spelling.key(row.get(field)),
                            Collectors.mapping(row -> row.get(Field.ITEM_NAME), Collectors.toList()))));
        }
        Map<String, Double> counts = new HashMap<>();
        List<String> faults = new ArrayList<>();
        List<String> lines = text.lines().map(Row::tidy).toList();
        for (int at = 0; at < lines.size(); at++) {
            Matcher parts = COUNT.matcher(lines.get(at));
            String label = parts.matches() ? parts.group(1).replaceAll("^\"|\"$", "") : lines.get(at);
            Optional<Double> units = Optional.of(parts)
                    .filter(Matcher::matches)
                    .flatMap(found -> WrittenNumber.of(found.group(2)))
                    .filter(number -> !number.percent())
                    .map(number -> number.value(decimalComma).doubleValue())
                    .filter(value -> value >= 0 && value <= Row.LARGEST);
            List<String> names = Objects.requireNonNullElse(
                    known.get(Spelling.key(label)),
                    known.getOrDefault(Spelling.key(label.split("\t", -1)[0]), List.of()));
            boolean header = at == 0
                    && lines.size() > 1
                    && names.isEmpty()
                    && lines.get(0).chars().noneMatch(Character::isDigit)
                    && !known.containsKey(Spelling.key(lines.get(0)));
            if (lines.get(at).isEmpty() || header) {
                continue;
            }
            String fault = units.isEmpty()
                    ? "week.count.noNumber"
                    : names.isEmpty()
                            ? "week.count.unknown"
                            : names.size() > 1
                                    ? "week.count.ambiguous"
                                    : counts.put(names.get(0), units.get()) != null ? "week.count.twice" : "";
            if (!fault.isEmpty()) {
                faults.add(Texts.get(
                        fault,
                        at + 1,
                        Texts.excerpt(lines.get(at)),
                        Texts.excerpt(label),
                        Spelling.nearest(label, draft.names(Field.ITEM_NAME)).orElse("")));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        Draft changed = items(
                draft,
                row -> Optional.ofNullable(counts.get(row.get(Field.ITEM_NAME)))
                        .map(units -> row.with(Field.STOCK, units).with(Field.STOCK_ESTIMATED, ""))
                        .orElse(row));
        return counts.isEmpty() || !draft.settings().get(Field.STOCK_DATE).isEmpty()
                ? changed
                : changed.withSetting(Field.STOCK_DATE, today.toString());
    }

    private static Draft items(Draft draft, UnaryOperator<Row> change) {
        return draft.withRows(
                Table.ITEMS, draft.rows(Table.ITEMS).stream().map(change).toList());
    }

    /** Without the noise of binary arithmetic. */
    private static double tidy(double units) {
        return BigDecimal.valueOf(units).setScale(7, RoundingMode.HALF_UP).doubleValue();
    }
}
