package org.lotwise.cost;

import java.util.List;
import java.util.stream.Collectors;
import org.lotwise.model.InputException;
import org.lotwise.text.Texts;

/**
 * Finds the inputs for which every plan is beaten by one with a shorter or a longer cycle. Where that depends on the
 * other items, as when storage is free but a price rises, it lets the input through for the exact solver to decide.
 */
final class Boundedness {
    private static final int MOST_NAMED = 5;

    private Boundedness() {}

    static void require(CostModel model) {
        if (model.majorCost() == 0 && model.cycleStep() == 0) {
            throw new InputException(Texts.get("model.freeOrders"));
        }
        // If no item loses by ever larger orders, a longer base cycle always saves some major cost, and all items are
        // named.
        boolean allEndless =
                model.majorCost() > 0 && model.items().stream().allMatch(item -> isBestEndless(model, item, true));
        List<String> names = model.items().stream()
                .filter(item -> allEndless || isBestEndless(model, item, false))
                .map(item -> Texts.excerpt(item.item().name()))
                .toList();
        if (!names.isEmpty()) {
            String first = names.stream()
                    .limit(MOST_NAMED)
                    .collect(Collectors.joining("\", \"", "\"", names.size() > MOST_NAMED ? "\", …" : "\""));
            throw new InputException(
                    names.size() == 1
                            ? Texts.get("cost.freeStorage", names.get(0))
                            : Texts.get("cost.freeStorageOfMany", names.size(), first));
        }
    }

    /**
     * Whether ever larger orders approach a cost below that of any finite order; with the flag set, also an equal one.
     */
    private static boolean isBestEndless(CostModel model, ItemCosts item, boolean orLevel) {
        if (Double.isFinite(item.longestCycle()) || (Double.isFinite(model.capacity()) && item.volumePerYear() > 0)) {
            return false;
        }
        double approached = Double.POSITIVE_INFINITY;
        double attained = Double.POSITIVE_INFINITY;
        for (OfferCosts offer : item.offers()) {
            for (Piece piece : offer.pieces()) {
                boolean endless = isEndless(model, piece);
                if (endless) {
                    approached = Math.min(approached, piece.c());
                }
                if (!endless || piece.a() == 0) {
                    attained = Math.min(attained, least(piece));
                }
            }
        }
        return approached < attained || (orLevel && approached == attained);
    }

    private static boolean isEndless(CostModel model, Piece piece) {
        boolean takesBudget = Double.isFinite(model.budget()) && (piece.spendPerYear() > 0 || piece.spendFixed() > 0);
        return Double.isInfinite(piece.to()) && piece.b() == 0 && piece.a() >= 0 && !takesBudget;
    }

    private static double least(Piece piece) {
        double ideal = piece.a() > 0 ? Math.sqrt(piece.a() / piece.b()) : 0;
        double cycle = Math.max(piece.from(), Math.min(piece.to(), ideal));
        return cycle == 0 || Double.isInfinite(cycle) ? piece.c() : piece.cost(cycle);
    }
}
