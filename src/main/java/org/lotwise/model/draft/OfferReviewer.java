package org.lotwise.model.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.Discount;
import org.lotwise.model.Offer;
import org.lotwise.model.OfferKey;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.UncertainCost;
import org.lotwise.text.Texts;

/** Reviews the offers and their price breaks, and joins the two. */
final class OfferReviewer {
    private final Places places;
    private final Findings findings;
    private final Set<String> items;
    private final Set<String> suppliers;
    private final Map<OfferKey, Terms> terms = new LinkedHashMap<>();
    private final Map<UncertainCost, UncertainCost> minorCosts = new HashMap<>();

    /** A break, linked to the one read before it. A list for each of a million offers would not fit a small heap. */
    private record Step(
            int row, double from, double price, @Nullable Step earlier) {}

    private static final class Terms {
        final int row;
        final UncertainCost minorCost;
        final Discount discount;
        final double leadTime;

        @Nullable
        Step latest;

        boolean hasPriceRow;

        Terms(RowReader reader, UncertainCost minorCost) {
            row = reader.cell(Field.OFFER_ITEM).row();
            this.minorCost = minorCost;
            discount = reader.choice(Field.DISCOUNT, Discount.values());
            leadTime = reader.orElse(Field.LEAD_TIME, 0);
        }

        Cell cell() {
            return new Cell(Field.OFFER_ITEM, row);
        }
    }

    OfferReviewer(Draft draft, Places places, Findings findings) {
        this.places = places;
        this.findings = findings;
        items = draft.names(Field.ITEM_NAME);
        suppliers = draft.names(Field.SUPPLIER_NAME);
    }

    void readOffer(RowReader reader) {
        OfferKey key = reader.row().offerKey();
        UncertainCost minorCost = reader.cost(RangeField.MINOR_COST, true);
        Terms its = new Terms(reader, minorCosts.computeIfAbsent(minorCost, Function.identity()));
        // An offer with a wrong name has its error already; asking for its prices too would only add noise.
        its.hasPriceRow = !namesAreKnown(reader, Field.OFFER_ITEM, Field.OFFER_SUPPLIER);
        Terms first = terms.putIfAbsent(key, its);
        if (first != null && !its.hasPriceRow) {
            findings.error(
                    its.cell(),
                    "model.duplicateOffer",
                    Texts.excerpt(key.item()),
                    Texts.excerpt(key.supplier()),
                    places.describe(first.cell()));
        }
    }

    void readBreak(RowReader reader) {
        OfferKey key = reader.row().offerKey();
        Double from = reader.required(Field.FROM);
        Double price = reader.required(Field.PRICE);
        Terms its = terms.get(key);
        if (its != null) {
            its.hasPriceRow = true;
            if (from != null && price != null) {
                its.latest = new Step(reader.cell(Field.FROM).row(), from, price, its.latest);
            }
        } else if (namesAreKnown(reader, Field.BREAK_ITEM, Field.BREAK_SUPPLIER)) {
            findings.error(
                    reader.cell(Field.BREAK_SUPPLIER),
                    "model.priceWithoutOffer",
                    Texts.excerpt(key.item()),
                    Texts.excerpt(key.supplier()));
        }
    }

    /** The offers, which are complete only if no error was found. */
    List<Offer> offers() {
        List<Offer> offers = new ArrayList<>();
        for (Iterator<Map.Entry<OfferKey, Terms>> left = terms.entrySet().iterator(); left.hasNext(); left.remove()) {
            Map.Entry<OfferKey, Terms> entry = left.next();
            OfferKey key = entry.getKey();
            Terms its = entry.getValue();
            if (!its.hasPriceRow) {
                findings.error(its.cell(), "model.noPrice", Texts.excerpt(key.item()), Texts.excerpt(key.supplier()));
            }
            List<PriceBreak> prices = prices(key, its.latest);
            if (!findings.hasErrors()) {
                offers.add(new Offer(key.item(), key.supplier(), its.minorCost, prices, its.discount, its.leadTime));
            }
        }
        return offers;
    }

    private List<PriceBreak> prices(OfferKey key, @Nullable Step latest) {
        List<Step> steps = new ArrayList<>();
        for (Step step = latest; step != null; step = step.earlier()) {
            steps.add(step);
        }
        steps.sort(Comparator.comparingDouble(Step::from).thenComparingInt(Step::row));
        List<PriceBreak> prices = new ArrayList<>(steps.size());
        Step before = null;
        for (Step step : steps) {
            if (before != null && before.from() == step.from()) {
                findings.error(
                        new Cell(Field.FROM, step.row()),
                        "model.duplicateBreak",
                        Texts.excerpt(key.item()),
                        Texts.excerpt(key.supplier()),
                        step.from(),
                        places.describe(new Cell(Field.FROM, before.row())));
            } else if (before != null && before.price() < step.price()) {
                findings.warn(
                        new Cell(Field.PRICE, step.row()),
                        "model.risingPrice",
                        before.price(),
                        step.price(),
                        step.from());
            }
            prices.add(new PriceBreak(step.from(), step.price()));
            before = step;
        }
        return prices;
    }

    private boolean namesAreKnown(RowReader reader, Field item, Field supplier) {
        boolean itemKnown = isKnown(reader, item, items, "model.unknownItem");
        boolean supplierKnown = isKnown(reader, supplier, suppliers, "model.unknownSupplier");
        return itemKnown && supplierKnown;
    }

    private boolean isKnown(RowReader reader, Field field, Set<String> known, String key) {
        String name = reader.name(field);
        if (!name.isEmpty() && !known.contains(name)) {
            findings.unknownName(reader.cell(field), name, known, key);
        }
        return known.contains(name);
    }
}
