package org.lotwise.model.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.Offer;
import org.lotwise.model.OfferKey;
import org.lotwise.model.PriceBreak;
import org.lotwise.text.Texts;

/** Reviews the offers and their price breaks, and joins the two. */
final class OfferReviewer {
    private final Places places;
    private final Findings findings;
    private final KnownNames names;
    private final Map<String, Double> leadTimes = new HashMap<>();
    private final Map<OfferKey, OpenOffer> open = new LinkedHashMap<>();
    // Values repeat so often that sharing them keeps a million offers within a small heap.
    private final Map<Object, Object> shared = new HashMap<>();

    /** A break, linked to the one read before it. A list for each of a million offers would not fit a small heap. */
    private record Step(int row, PriceBreak value, @Nullable Step earlier) {
        double from() {
            return value.from();
        }

        double price() {
            return value.price();
        }
    }

    /** An offer that is waiting for its prices. */
    private static final class OpenOffer {
        final int row;
        final RecordBinding<Offer>.@Nullable Values values;

        @Nullable
        Step latest;

        boolean hasPriceRow;

        OpenOffer(int row, RecordBinding<Offer>.@Nullable Values values) {
            this.row = row;
            this.values = values;
        }

        Cell cell() {
            return new Cell(Field.OFFER_ITEM, row);
        }
    }

    OfferReviewer(Draft draft, KnownNames names, Places places, Findings findings) {
        for (Row supplier : draft.rows(Table.SUPPLIERS)) {
            if (supplier.number(Field.SUPPLIER_LEAD_TIME) > 0) {
                leadTimes.put(supplier.get(Field.SUPPLIER_NAME), supplier.number(Field.SUPPLIER_LEAD_TIME));
            }
        }
        this.names = names;
        this.places = places;
        this.findings = findings;
    }

    void readOffer(RowReader reader) {
        OfferKey key = reader.row().offerKey();
        RecordBinding<Offer>.Values values = RecordBinding.OFFER.read(reader);
        Double suppliersLeadTime = leadTimes.get(key.supplier());
        if (suppliersLeadTime != null && reader.row().get(Field.LEAD_TIME).isEmpty()) {
            values.with(Field.LEAD_TIME.spec().component(), suppliersLeadTime);
        }
        OpenOffer its = new OpenOffer(
                reader.cell(Field.OFFER_ITEM).row(), findings.buildsRecords() ? values.sharing(shared) : null);
        // An offer with a wrong name has its error already; asking for its prices too would only add noise.
        its.hasPriceRow = !names.check(reader);
        OpenOffer first = open.putIfAbsent(key, its);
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
        // Breaks are most of a draft's rows, so they are built without reflection.
        Object from = reader.value(Field.FROM, double.class);
        Object price = reader.value(Field.PRICE, double.class);
        OpenOffer its = open.get(key);
        if (its != null) {
            its.hasPriceRow = true;
            if (from instanceof Double quantity && price instanceof Double amount) {
                its.latest = new Step(reader.cell(Field.FROM).row(), new PriceBreak(quantity, amount), its.latest);
            }
        } else if (namesAreKnown(reader)) {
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
        for (Iterator<Map.Entry<OfferKey, OpenOffer>> left = open.entrySet().iterator();
                left.hasNext();
                left.remove()) {
            Map.Entry<OfferKey, OpenOffer> entry = left.next();
            OfferKey key = entry.getKey();
            OpenOffer its = entry.getValue();
            if (!its.hasPriceRow) {
                findings.error(its.cell(), "model.noPrice", Texts.excerpt(key.item()), Texts.excerpt(key.supplier()));
            }
            List<PriceBreak> prices = prices(key, its.latest);
            if (findings.buildsRecords() && its.values != null) {
                offers.add(its.values.with(Table.BREAKS, prices).build());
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
            prices.add(step.value());
            before = step;
        }
        return prices;
    }

    private boolean namesAreKnown(RowReader reader) {
        Table.BREAKS.keys().stream()
                .filter(key -> reader.row().get(key).isEmpty())
                .forEach(reader::reportIfRequired);
        return names.check(reader);
    }
}
