package org.lotwise.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.InputException;
import org.lotwise.model.Item;
import org.lotwise.model.Plan;
import org.lotwise.text.Texts;

/** For each of a {@link CostModel}'s items, the position of an offer and a multiplier. Immutable. */
public final class Selection {
    private final int[] offers;
    private final long[] multipliers;

    public Selection(int[] offers, long[] multipliers) {
        if (offers.length != multipliers.length || Arrays.stream(multipliers).anyMatch(k -> k < 1)) {
            throw new IllegalArgumentException("Each item needs one offer and one multiplier of 1 or more");
        }
        this.offers = offers.clone();
        this.multipliers = multipliers.clone();
    }

    /**
     * Looks a plan's names up in a model. Lines for items without demand are ignored.
     *
     * @throws InputException with every line that does not fit, and every item that has none
     */
    public static Selection of(CostModel model, Plan plan) {
        Set<String> known = model.instance().items().stream().map(Item::name).collect(Collectors.toSet());
        Map<String, Plan.Line> lines = new HashMap<>();
        List<String> faults = new ArrayList<>();
        for (Plan.Line line : plan.lines()) {
            if (!known.contains(line.item())) {
                faults.add(Texts.get("cost.plan.unknownItem", Texts.excerpt(line.item())));
            } else if (lines.put(line.item(), line) != null) {
                faults.add(Texts.get("cost.plan.twice", Texts.excerpt(line.item())));
            }
        }
        int[] offers = new int[model.items().size()];
        long[] multipliers = new long[offers.length];
        for (int i = 0; i < offers.length; i++) {
            ItemCosts item = model.items().get(i);
            Plan.Line line = lines.get(item.item().name());
            if (line == null) {
                faults.add(
                        Texts.get("cost.plan.noLine", Texts.excerpt(item.item().name())));
                continue;
            }
            List<String> suppliers = item.offers().stream()
                    .map(offer -> offer.offer().supplier())
                    .toList();
            offers[i] = suppliers.indexOf(line.supplier());
            multipliers[i] = line.multiplier();
            if (offers[i] < 0) {
                faults.add(Texts.get(
                        "cost.plan.notOffered",
                        Texts.excerpt(line.item()),
                        Texts.excerpt(line.supplier()),
                        String.join(", ", suppliers)));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return new Selection(offers, multipliers);
    }

    public int size() {
        return offers.length;
    }

    /** The position in {@link ItemCosts#offers()}. */
    public int offer(int item) {
        return offers[item];
    }

    public long multiplier(int item) {
        return multipliers[item];
    }

    /** This selection with one item's choice replaced. */
    public Selection with(int item, int offer, long multiplier) {
        int[] otherOffers = offers.clone();
        long[] otherMultipliers = multipliers.clone();
        otherOffers[item] = offer;
        otherMultipliers[item] = multiplier;
        return new Selection(otherOffers, otherMultipliers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selection that
                && Arrays.equals(offers, that.offers)
                && Arrays.equals(multipliers, that.multipliers);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(offers) + Arrays.hashCode(multipliers);
    }

    @Override
    public String toString() {
        return "offers " + Arrays.toString(offers) + ", multipliers " + Arrays.toString(multipliers);
    }
}
