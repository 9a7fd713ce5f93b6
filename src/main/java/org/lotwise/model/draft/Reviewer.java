package org.lotwise.model.draft;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Limit;
import org.lotwise.model.Offer;
import org.lotwise.model.Scenario;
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

    /** A review that is not whole looks only for wrong values. */
    Reviewer(Draft draft, Places places, boolean whole) {
        this.whole = whole;
        findings = new Findings(whole);
        this.draft = draft;
        this.places = places;
        names = new KnownNames(draft, findings);
    }

    Review review() {
        RecordBinding<Instance>.Values settings =
                RecordBinding.SETTINGS.read(new RowReader(draft.settings(), 0, findings));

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
                .with(Table.OPEN_ORDERS, records(RecordBinding.OPEN_ORDER, Table.OPEN_ORDERS, (reader, values) -> {}));
        if (settings.get(Field.START_DATE) instanceof LocalDate start
                && settings.get(Field.STOCK_DATE) instanceof LocalDate counted
                && start.isBefore(counted)) {
            findings.error(new Cell(Field.START_DATE, 0), "model.startBeforeCount", start, counted);
        }
        checkSize(Field.OPEN_ITEM, Limit.OPEN_ORDERS);
        checkSize(Field.ITEM_NAME, Limit.ITEMS);
        checkSize(Field.SUPPLIER_NAME, Limit.SUPPLIERS);
        checkSize(Field.FROM, Limit.PRICE_BREAKS);
        checkSize(Field.SCENARIO_NAME, Limit.SCENARIOS);
        findings.dataWarnings(whole ? WarningMarks.open(draft) : List.of());
        Instance instance = findings.buildsRecords() ? settings.build() : null;
        // Dated orders come at most once a day, so this stands only in the way of the steady plan.
        if (isZero(settings.get(Field.MAJOR_COST))
                && settings.get(Field.CYCLE_STEP) == null
                && draft.rows(Table.SUPPLIERS).stream().noneMatch(row -> row.number(Field.DELIVERY_FEE) > 0)) {
            findings.error(new Cell(Field.MAJOR_COST, 0), "model.freeOrders");
        }
        return new Review(instance, findings, places);
    }

    private List<Item> items() {
        Sourcing sourcing = new Sourcing(draft, findings);
        List<Item> items = named(RecordBinding.ITEM, Field.ITEM_NAME, UnaryOperator.identity(), (reader, values) -> {
            String name = reader.row().get(Field.ITEM_NAME);
            if (isZero(values.get(Field.DEMAND))) {
                findings.warn(reader.cell(Field.DEMAND), "model.noDemand", name.isEmpty() ? "?" : Texts.excerpt(name));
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
        OfferReviewer reviewer = new OfferReviewer(names, places, findings);
        rows(Table.OFFERS, reviewer::readOffer);
        rows(Table.BREAKS, reviewer::readBreak);
        return reviewer.offers();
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
                visitor.accept(new RowReader(rows.get(i), i, findings));
            }
        }
    }

    private void checkSize(Field field, Limit limit) {
        if (draft.rows(field.table()).size() > limit.most()) {
            findings.error(new Cell(field, (int) limit.most()), "model.verbatim", limit.message());
        }
    }

    private static boolean isZero(@Nullable Object value) {
        return value instanceof Double number && number == 0;
    }
}
