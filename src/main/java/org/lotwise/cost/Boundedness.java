package org.lotwise.cost;

import java.util.ArrayList;
import java.util.List;
import org.lotwise.model.InputException;
import org.lotwise.text.Texts;

/** Finds the inputs for which every plan is beaten by one with a shorter or a longer cycle. */
final class Boundedness {
    private static final int MOST_NAMED = 20;

    private Boundedness() {}

    static void require(CostModel model) {
        if (model.majorCost() == 0 && model.cycleStep() == 0) {
            throw new InputException(Texts.get("model.freeOrders"));
        }
        List<String> faults = new ArrayList<>();
        boolean allEndless = true;
        for (ItemCosts item : model.items()) {
            List<Piece> endless = endlessPieces(model, item);
            allEndless &= !endless.isEmpty();
            if (keepsFalling(endless) && faults.size() < MOST_NAMED) {
                faults.add(
                        Texts.get("cost.freeStorage", Texts.excerpt(item.item().name())));
            }
        }
        if (faults.isEmpty() && allEndless && model.majorCost() > 0) {
            faults.add(Texts.get(
                    "cost.freeStorage",
                    Texts.excerpt(model.items().get(0).item().name())));
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }

    /** The pieces on which neither a holding cost nor a limit stops the cycle from growing. */
    private static List<Piece> endlessPieces(CostModel model, ItemCosts item) {
        if (Double.isFinite(item.longestCycle()) || (Double.isFinite(model.capacity()) && item.volumePerYear() > 0)) {
            return List.of();
        }
        return item.offers().stream()
                .map(offer -> offer.pieces().get(offer.pieces().size() - 1))
                .filter(last -> last.b() == 0 && !(Double.isFinite(model.budget()) && last.spendPerYear() > 0))
                .toList();
    }

    /** A falling piece is harmless only beside one that is already at or below the cost that it falls towards. */
    private static boolean keepsFalling(List<Piece> endless) {
        return endless.stream()
                .filter(piece -> piece.a() > 0)
                .anyMatch(falling -> endless.stream()
                        .noneMatch(flat ->
                                flat.a() <= 0 && flat.c() <= falling.c() && flat.spendFixed() <= falling.spendFixed()));
    }
}
