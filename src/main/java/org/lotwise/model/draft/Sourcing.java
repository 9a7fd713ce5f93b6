package org.lotwise.model.draft;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.lotwise.model.OfferKey;
import org.lotwise.text.Texts;

/** Checks that an item can be bought from someone, given its pin and the excluded suppliers. */
final class Sourcing {
    private final Findings findings;
    private final Set<String> suppliers;
    private final Set<String> excluded;
    private final Set<String> offered;
    private final Set<String> available = new HashSet<>();
    private final Set<OfferKey> offeredAsPinned = new HashSet<>();

    Sourcing(Draft draft, Findings findings) {
        this.findings = findings;
        suppliers = draft.names(Field.SUPPLIER_NAME);
        offered = draft.names(Field.OFFER_ITEM);
        excluded = draft.rows(Table.SUPPLIERS).stream()
                .filter(row -> CellSyntax.normalised(Field.Kind.FLAG, row.get(Field.EXCLUDED))
                        .equals("true"))
                .map(row -> row.get(Field.SUPPLIER_NAME))
                .collect(Collectors.toSet());
        Set<OfferKey> pins = draft.rows(Table.ITEMS).stream()
                .map(row -> new OfferKey(row.get(Field.ITEM_NAME), row.get(Field.PINNED_SUPPLIER)))
                .collect(Collectors.toSet());
        for (Row offer : draft.rows(Table.OFFERS)) {
            OfferKey key = offer.offerKey();
            if (!excluded.contains(key.supplier())) {
                available.add(key.item());
            }
            if (pins.contains(key)) {
                offeredAsPinned.add(key);
            }
        }
    }

    void check(RowReader item) {
        String name = item.row().get(Field.ITEM_NAME);
        String pin = item.row().get(Field.PINNED_SUPPLIER);
        if (!offered.contains(name)) {
            findings.error(item.cell(Field.ITEM_NAME), "model.noOffer", Texts.excerpt(name));
        } else if (suppliers.contains(pin) && !offeredAsPinned.contains(new OfferKey(name, pin))) {
            findings.error(
                    item.cell(Field.PINNED_SUPPLIER), "model.pinNotOffered", Texts.excerpt(name), Texts.excerpt(pin));
        } else if (excluded.contains(pin)) {
            findings.error(
                    item.cell(Field.PINNED_SUPPLIER), "model.pinExcluded", Texts.excerpt(name), Texts.excerpt(pin));
        } else if (!available.contains(name)) {
            findings.error(item.cell(Field.ITEM_NAME), "model.allExcluded", Texts.excerpt(name));
        }
    }
}
