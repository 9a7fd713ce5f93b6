package org.lotwise.model.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Limit;
import org.lotwise.model.Offer;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.model.UncertainCost;
import org.lotwise.text.Texts;

/** One review of a draft: the settings, the lists of names, and how they hang together. */
final class Reviewer {
    private final Draft draft;
    private final Places places;
    private final Findings findings = new Findings();

    Reviewer(Draft draft, Places places) {
        this.draft = draft;
        this.places = places;
    }

    Review review() {
        RowReader settings = new RowReader(draft.settings(), 0, findings);
        Double majorCost = settings.required(Field.MAJOR_COST);
        Double capacity = settings.limit(Field.CAPACITY);
        Double budget = settings.limit(Field.BUDGET);
        Double step = settings.limit(Field.CYCLE_STEP);
        if (majorCost != null && majorCost == 0 && step == null) {
            findings.error(settings.cell(Field.MAJOR_COST), "model.freeOrders");
        }
        List<Item> items = items();
        List<Supplier> suppliers = new ArrayList<>();
        named(Field.SUPPLIER_NAME, UnaryOperator.identity(), (reader, name) -> suppliers.add(new Supplier(name)));
        OfferReviewer offerReviewer = new OfferReviewer(draft, places, findings);
        rows(Table.OFFERS, offerReviewer::readOffer);
        rows(Table.BREAKS, offerReviewer::readBreak);
        List<Offer> offers = offerReviewer.offers();
        List<Scenario> scenarios = scenarios();
        checkSize(Field.ITEM_NAME, Limit.ITEMS);
        checkSize(Field.SUPPLIER_NAME, Limit.SUPPLIERS);
        checkSize(Field.FROM, Limit.PRICE_BREAKS);
        checkSize(Field.SCENARIO_NAME, Limit.SCENARIOS);
        Instance instance = findings.hasErrors() || majorCost == null
                ? null
                : new Instance(
                        draft.settings().get(Field.NAME),
                        draft.settings().get(Field.CURRENCY),
                        majorCost,
                        capacity,
                        budget,
                        step,
                        items,
                        suppliers,
                        offers,
                        scenarios);
        return new Review(instance, findings, places);
    }

    private List<Item> items() {
        Set<String> offered = draft.names(Field.OFFER_ITEM);
        List<Item> items = new ArrayList<>();
        named(Field.ITEM_NAME, UnaryOperator.identity(), (reader, name) -> {
            Double demand = reader.required(Field.DEMAND);
            if (demand != null && demand == 0) {
                findings.warn(reader.cell(Field.DEMAND), "model.noDemand", Texts.excerpt(name));
            } else if (!offered.contains(name)
                    && !reader.row().get(Field.ITEM_NAME).isEmpty()) {
                findings.error(reader.cell(Field.ITEM_NAME), "model.noOffer", Texts.excerpt(name));
            }
            UncertainCost rate = reader.cost(RangeField.HOLDING_RATE, false);
            if (rate.nominal() > 1) {
                findings.warn(reader.cell(Field.HOLDING_RATE), "model.highRate", rate.nominal(), rate.nominal() * 100);
            }
            items.add(new Item(
                    name,
                    Objects.requireNonNullElse(demand, 0.0),
                    reader.orElse(Field.VOLUME, 1),
                    reader.cost(RangeField.HOLDING_COST, false),
                    rate,
                    reader.limit(Field.MAX_CYCLE)));
        });
        if (items.isEmpty()) {
            findings.error(new Cell(Field.ITEM_NAME, 0), "model.noItems");
        } else if (!findings.hasErrors() && items.stream().allMatch(item -> item.demand() == 0)) {
            findings.error(new Cell(Field.DEMAND, 0), "model.nothingToBuy");
        }
        return items;
    }

    private List<Scenario> scenarios() {
        List<Scenario> scenarios = new ArrayList<>();
        Trapezoid unchanged = Trapezoid.crisp(1);
        named(Field.SCENARIO_NAME, name -> name.toLowerCase(Locale.ROOT), (reader, name) -> {
            if (Scenario.BUILT_IN.stream().anyMatch(builtIn -> builtIn.name().equalsIgnoreCase(name))) {
                findings.error(reader.cell(Field.SCENARIO_NAME), "model.builtInName", name);
            }
            scenarios.add(new Scenario(
                    name,
                    Objects.requireNonNullElse(reader.range(RangeField.HOLDING_FACTORS), unchanged),
                    Objects.requireNonNullElse(reader.range(RangeField.MINOR_FACTORS), unchanged),
                    reader.choice(Field.DEFUZZIFIER, Defuzzifier.values())));
        });
        return scenarios;
    }

    /** Visits rows whose names must differ. A row without a name is still read, so that all its faults are listed. */
    private void named(Field field, UnaryOperator<String> key, BiConsumer<RowReader, String> visitor) {
        Map<String, Cell> seen = new HashMap<>();
        rows(field.table(), reader -> {
            String name = reader.name(field);
            Cell first = name.isEmpty() ? null : seen.putIfAbsent(key.apply(name), reader.cell(field));
            if (first != null) {
                findings.error(reader.cell(field), "model.duplicateName", Texts.excerpt(name), places.describe(first));
            }
            visitor.accept(reader, name.isEmpty() ? "?" : name);
        });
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
}
