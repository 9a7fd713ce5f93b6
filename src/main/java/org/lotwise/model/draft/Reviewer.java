package org.lotwise.model.draft;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.demand.History;
import org.lotwise.demand.ItemForecast;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Limit;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Scenario;
import org.lotwise.model.SuggestedLine;
import org.lotwise.model.UncertainCost;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;

/** One review of a draft. Each cell is checked by its field's declaration; the rules here are those between cells. */
final class Reviewer {
    private final Draft draft;
    private final Places places;
    private final Findings findings;
    private final boolean whole;
    private final KnownNames names;
    private final boolean pricesShortages;
    private final DraftForecasts forecasts;

    /** Checks whose errors stand in the way of the steady plan, but not of the dated orders. */
    private final List<Runnable> afterInstance = new ArrayList<>();

    /** A review that is not whole looks only for wrong values. */
    Reviewer(Draft draft, Places places, boolean whole) {
        this.whole = whole;
        findings = new Findings(whole);
        this.draft = draft;
        this.places = places;
        names = new KnownNames(draft, findings);
        pricesShortages = !draft.settings().get(Field.SHORTAGE_RATE).isEmpty();
        forecasts = whole && fitsHistoryLimit() ? DraftForecasts.of(draft) : DraftForecasts.NONE;
    }

    Review review() {
        RecordBinding<Instance>.Values settings =
                RecordBinding.SETTINGS.read(new RowReader(draft.settings(), 0, findings));

        BookReviewer book = new BookReviewer(draft, findings);
        settings.with(Table.ITEMS, items())
                .with(
                        Table.SUPPLIERS,
                        named(
                                RecordBinding.SUPPLIER,
                                Field.SUPPLIER_NAME,
                                UnaryOperator.identity(),
                                (reader, values) -> {}))
                .with(Table.OFFERS, offers())
                .with(Table.SCENARIOS, scenarios())
                .with(Table.OPEN_ORDERS, openOrders(book))
                .with(
                        Table.EVENTS,
                        records(
                                RecordBinding.EVENT,
                                Table.EVENTS,
                                (reader, values) -> EventRules.check(reader, values, findings)))
                .with(Table.ORDERS, book.orders())
                .with(Table.SUGGESTED_LINES, suggestedLines());
        if (settings.get(Field.START_DATE) instanceof LocalDate start
                && settings.get(Field.STOCK_DATE) instanceof LocalDate counted
                && start.isBefore(counted)) {
            findings.error(new Cell(Field.START_DATE, 0), "model.startBeforeCount", start, counted);
        }
        List.of(
                        Field.OPEN_ITEM,
                        Field.ITEM_NAME,
                        Field.SUPPLIER_NAME,
                        Field.FROM,
                        Field.SCENARIO_NAME,
                        Field.EVENT_KIND,
                        Field.LINE_ITEM)
                .forEach(this::checkSize);
        if (!pricesShortages) {
            List.of(Field.VARIATION, Field.ITEM_VARIATION, Field.SHORTAGE_COST).forEach(this::warnOfNoShortageRate);
        }
        findings.dataWarnings(whole ? WarningMarks.open(draft) : List.of());
        Instance instance = findings.buildsRecords() ? settings.build() : null;
        afterInstance.forEach(Runnable::run);
        // Dated orders come at most once a day, so this stands only in the way of the steady plan.
        if (isZero(settings.get(Field.MAJOR_COST))
                && settings.get(Field.CYCLE_STEP) == null
                && draft.rows(Table.SUPPLIERS).stream().noneMatch(row -> row.number(Field.DELIVERY_FEE) > 0)) {
            findings.error(new Cell(Field.MAJOR_COST, 0), "model.freeOrders");
        }
        return new Review(instance, forecasts, findings, places);
    }

    private List<Item> items() {
        Sourcing sourcing = new Sourcing(draft, findings);
        List<Item> items = named(RecordBinding.ITEM, Field.ITEM_NAME, UnaryOperator.identity(), (reader, values) -> {
            String name = reader.row().get(Field.ITEM_NAME);
            Optional<ItemForecast> learnt = forecasts.of(name);
            learnt.ifPresent(its -> values.with("forecast", its.forecast()).with(Field.DEMAND.id(), its.demand()));
            if (isZero(values.get(Field.DEMAND))
                    && pricesShortages
                    && reader.row().number(Field.SAFETY_STOCK) > 0) {
                // A spare part has no demand, yet the dated orders keep its safety stock, so it is not left out.
                return;
            }
            if (isZero(values.get(Field.DEMAND))) {
                boolean typed = learnt.map(ItemForecast::typedDemand).isPresent() || learnt.isEmpty();
                findings.warn(
                        reader.cell(Field.DEMAND),
                        typed ? "model.noDemand" : "demand.noneLearnt",
                        name.isEmpty() ? "?" : Texts.excerpt(name));
            } else if (!name.isEmpty() && pricesShortages) {
                afterInstance.add(() -> sourcing.check(reader));
            } else if (!name.isEmpty()) {
                sourcing.check(reader);
            }
            if (values.get(Field.HOLDING_RATE) instanceof UncertainCost rate && rate.nominal() > 1) {
                findings.warn(reader.cell(Field.HOLDING_RATE), "model.highRate", rate.nominal(), rate.nominal() * 100);
            }
        });
        if (draft.rows(Table.ITEMS).stream().allMatch(Row::isEmpty)) {
            findings.error(new Cell(Field.ITEM_NAME, 0), "model.noItems");
        } else if (findings.buildsRecords() && items.stream().allMatch(item -> item.demand() == 0)) {
            findings.error(new Cell(Field.DEMAND, 0), "model.nothingToBuy");
        }
        return items;
    }

    private List<Offer> offers() {
        OfferReviewer reviewer = new OfferReviewer(draft, names, places, findings);
        rows(Table.OFFERS, reviewer::readOffer);
        rows(Table.BREAKS, reviewer::readBreak);
        return reviewer.offers();
    }

    private List<OpenOrder> openOrders(BookReviewer book) {
        List<OpenOrder> open = new ArrayList<>();
        rows(Table.OPEN_ORDERS, reader -> {
            RecordBinding<OpenOrder>.Values values = RecordBinding.OPEN_ORDER.read(reader);
            names.check(reader);
            if (!book.overrules(reader) && findings.buildsRecords()) {
                open.add(values.build());
            }
        });
        open.addAll(book.outstanding());
        return open;
    }

    /** Their names are not checked: a line that no longer fits is simply not kept by the next plan. */
    private List<SuggestedLine> suggestedLines() {
        List<SuggestedLine> lines = new ArrayList<>();
        rows(Table.SUGGESTED_LINES, reader -> {
            RecordBinding<SuggestedLine>.Values values = RecordBinding.SUGGESTED_LINE.read(reader);
            if (findings.buildsRecords()) {
                lines.add(values.build());
            }
        });
        return lines;
    }

    private void warnOfNoShortageRate(Field field) {
        List<Row> rows = draft.rows(field.table());
        IntStream.range(0, rows.size())
                .filter(i -> !rows.get(i).get(field).isEmpty())
                .findFirst()
                .ifPresent(i -> findings.warn(new Cell(field, i), "model.needsShortageRate"));
    }

    private List<Scenario> scenarios() {
        return named(
                RecordBinding.SCENARIO,
                Field.SCENARIO_NAME,
                name -> name.toLowerCase(Locale.ROOT),
                (reader, values) -> {
                    String name = reader.row().get(Field.SCENARIO_NAME);
                    if (Scenario.BUILT_IN.stream()
                            .anyMatch(builtIn -> builtIn.name().equalsIgnoreCase(name))) {
                        findings.error(reader.cell(Field.SCENARIO_NAME), "model.builtInName", name);
                    }
                });
    }

    /** The records of rows whose names must differ. The list is complete only if no error was found. */
    private <R extends Record> List<R> named(
            RecordBinding<R> binding,
            Field field,
            UnaryOperator<String> key,
            BiConsumer<RowReader, RecordBinding<R>.Values> rules) {
        Map<String, Cell> seen = new HashMap<>();
        Map<String, Cell> spelt = new HashMap<>();
        return records(binding, field.table(), (reader, values) -> {
            String name = reader.row().get(field);
            Cell first = name.isEmpty() ? null : seen.putIfAbsent(key.apply(name), reader.cell(field));
            if (first != null) {
                findings.error(reader.cell(field), "model.duplicateName", Texts.excerpt(name), places.describe(first));
            }
            // Only a warning, since a released file may hold both.
            Cell alike =
                    name.isEmpty() || first != null ? null : spelt.putIfAbsent(Spelling.key(name), reader.cell(field));
            if (alike != null) {
                findings.warn(reader.cell(field), "week.likeName", Texts.excerpt(name), places.describe(alike));
            }
            rules.accept(reader, values);
        });
    }

    private <R extends Record> List<R> records(
            RecordBinding<R> binding, Table table, BiConsumer<RowReader, RecordBinding<R>.Values> rules) {
        List<R> records = new ArrayList<>();
        rows(table, reader -> {
            RecordBinding<R>.Values values = binding.read(reader);
            names.check(reader);
            rules.accept(reader, values);
            if (findings.buildsRecords()) {
                records.add(values.build());
            }
        });
        return records;
    }

    private void rows(Table table, Consumer<RowReader> visitor) {
        List<Row> rows = draft.rows(table);
        for (int i = 0; i < rows.size(); i++) {
            if (!rows.get(i).isEmpty()) {
                visitor.accept(new RowReader(
                        table == Table.ITEMS ? withoutNegativeStock(rows.get(i), i) : rows.get(i), i, findings));
            }
        }
    }

    /** Stock systems show less than nothing when goods are sold before they are booked in. */
    private Row withoutNegativeStock(Row item, int index) {
        if (pricesShortages && item.number(Field.STOCK) < 0) {
            findings.warn(
                    new Cell(Field.STOCK, index),
                    "model.negativeStock",
                    Texts.excerpt(item.get(Field.ITEM_NAME)),
                    item.number(Field.STOCK));
            return item.with(Field.STOCK, "");
        }
        return item;
    }

    private boolean fitsHistoryLimit() {
        List<Row> items = draft.rows(Table.ITEMS);
        long figures = 0;
        for (int at = 0; at < items.size(); at++) {
            figures += HistoryCells.of(items.get(at)).map(History::size).orElse(0);
            if (figures > Limit.HISTORY_FIGURES.most()) {
                findings.error(new Cell(Field.HISTORY, at), "model.verbatim", Limit.HISTORY_FIGURES.message());
                return false;
            }
        }
        return true;
    }

    private void checkSize(Field field) {
        Limit limit = field.table().limit();
        if (draft.rows(field.table()).size() > limit.most()) {
            findings.error(new Cell(field, (int) limit.most()), "model.verbatim", limit.message());
        }
    }

    private static boolean isZero(@Nullable Object value) {
        return value instanceof Double number && number == 0;
    }
}
