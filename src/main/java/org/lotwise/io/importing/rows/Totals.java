package org.lotwise.io.importing.rows;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.PeriodColumns;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.gather.Gathered;
import org.lotwise.io.importing.gather.SourceRow;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.values.NumberColumn;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Unit;
import org.lotwise.io.importing.words.Word;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;

/** Adds up an item's demand, stock and goods on order over sites, and hands its demand by period to a {@link Timeline}. */
final class Totals {
    private static final int NO_PERIOD = -1;

    private final SheetContext context;
    private final @Nullable Column site;
    private final @Nullable Column period;
    private final @Nullable Column year;
    private final boolean ofOffers;
    private final boolean stockAcross;
    private final OrderLines orders;
    private final Map<String, LocalDate> due = new HashMap<>();
    private final @Nullable Timeline timeline;
    private final Map<Column, Integer> months = new HashMap<>();
    private final Map<String, Item> items = new LinkedHashMap<>();

    private record Key(Role role, String site, int period) {}

    private record Item(SourceRow origin, Map<Key, Double> values) {}

    Totals(SheetContext context, Header header, Layout layout, Sample rows) {
        orders = new OrderLines(context, layout, rows);
        this.context = context;
        site = layout.find(Role.SITE).orElse(null);
        period = layout.find(Role.PERIOD).orElse(null);
        year = layout.find(Role.YEAR).orElse(null);
        ofOffers = layout.hasPrices() || layout.has(Role.SUPPLIER);
        stockAcross = layout.has(Role.SITE_STOCK);
        timeline = layout.find(Role.MONTH_DEMAND)
                .or(() -> layout.find(Role.PERIOD))
                .map(column -> new Timeline(context, layout, column))
                .orElse(null);
        for (Column column : layout.columns(Role.MONTH_DEMAND)) {
            months.put(
                    column,
                    Objects.requireNonNull(timeline)
                            .periods()
                            .number(
                                    PeriodColumns.periodOf(column, layout.columns()),
                                    0,
                                    () -> context.place(header.row(), column)));
        }
    }

    /** Whether a column's values have to be added up or scaled. */
    boolean takes(Column column) {
        return column.role().nature() == Role.Nature.DEMAND
                || column.is(Role.ON_ORDER)
                || (stockAcross && (column.is(Role.STOCK) || column.is(Role.SITE_STOCK)))
                || (column.is(Role.DEMAND) && period != null)
                || (site != null && (column.is(Role.DEMAND) || column.is(Role.STOCK) || column.is(Role.SAFETY_STOCK)));
    }

    /** Takes a value in the item's units, scaled to a year if its own unit named a time. */
    void add(RawRow row, String name, Column column, double value, Unit unit, SourceRow origin) {
        int number = months.getOrDefault(column, NO_PERIOD);
        double amount = number == NO_PERIOD ? value : value / unit.timesAYear();
        if (column.is(Role.DEMAND) && period != null && timeline != null) {
            String text = context.text(row, period);
            Unit time = Unit.of(Word.split(Texts.excerpt(text)));
            if (time.isTimed() && time.unknown().isEmpty() && time.number() == 0 && !text.matches(".*\\d[月周].*")) {
                amount = value / unit.timesAYear() * time.timesAYear();
                context.messages()
                        .noteOnRow(
                                context.part().source(),
                                row.number(),
                                "sheet.perPeriod",
                                () -> List.of(Texts.excerpt(text), time.timesAYear()));
            } else if (!text.isEmpty() || !unit.isTimed()) {
                amount = value / unit.timesAYear();
                number = timeline.periods().number(text, context.year(row, year), context.lazyPlace(row, period));
            }
        }
        LocalDate comes = column.is(Role.ON_ORDER) && value > 0 ? orders.dueDate(row) : null;
        if (comes != null) {
            due.merge(name, comes, BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
        // Only the stock is split over batches and bins.
        boolean split = site != null && (column.is(Role.STOCK) || !site.has(Sense.BATCH, Sense.BIN));
        Key key = new Key(
                column.role().isDemand() ? Role.DEMAND : column.is(Role.SITE_STOCK) ? Role.STOCK : column.role(),
                column.is(Role.SITE_DEMAND) || column.is(Role.SITE_STOCK)
                        ? column.label()
                        : split ? context.text(row, site) : "",
                number);
        Item item = items.computeIfAbsent(name, absent -> new Item(origin, new LinkedHashMap<>()));
        Double before = item.values().putIfAbsent(key, amount);
        if (number != NO_PERIOD && timeline != null && (before == null || (months.isEmpty() && !ofOffers))) {
            timeline.add(name, number, amount, origin);
        } else if (before != null && before != amount) {
            context.messages()
                    .fault(
                            context.place(row.number(), column),
                            "sheet.twoValues",
                            key.role().label(),
                            amount,
                            before,
                            item.origin().describe(column.role()),
                            Texts.excerpt(name));
        }
    }

    void end() {
        Gathered gathered = context.gathered();
        items.forEach((name, item) -> item.values().entrySet().stream()
                .filter(entry -> entry.getKey().period() == NO_PERIOD)
                .collect(Collectors.groupingBy(
                        entry -> entry.getKey().role(),
                        LinkedHashMap::new,
                        Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
                .forEach((role, values) -> {
                    double total = overSites(name, item, role, values);
                    if (role.field() == null) {
                        gathered.orders().addTotal(name, total, due.get(name), item.origin());
                    } else {
                        gathered.set(
                                gathered.rowOf(Field.ITEM_NAME, name, item.origin()),
                                role.field(),
                                NumberColumn.plain(total),
                                item.origin(),
                                name);
                    }
                }));
        if (timeline != null) {
            timeline.end();
        }
    }

    /** Beside offers, a place may be the supplier's, and the one demand only repeated for each. */
    private double overSites(String name, Item item, Role role, List<Double> values) {
        double sum = values.stream().mapToDouble(Double::doubleValue).sum();
        double first = values.get(0);
        if (values.size() == 1 || sum == 0) {
            return sum;
        }
        boolean alike = values.stream().distinct().count() == 1 && !(stockAcross && role.equals(Role.STOCK));
        String answer = context.questions().answer(Topic.SITES);
        if (alike && ofOffers && answer.isEmpty()) {
            context.questions()
                    .ask(
                            Topic.SITES,
                            () -> new Question(
                                    item.origin().describe(Role.SITE),
                                    Texts.get("ask.sites", Texts.excerpt(name), role.label(), first, values.size()),
                                    List.of(Topic.SITES.answer("add", sum), Topic.SITES.answer("once", first)),
                                    ""));
        }
        if (alike && answer.equals("once")) {
            return first;
        }
        context.messages()
                .noteOnRow(
                        item.origin().source(),
                        item.origin().row(),
                        "sheet.overSites",
                        () -> List.of(Texts.excerpt(name), role.label(), values.size(), sum));
        return sum;
    }
}
