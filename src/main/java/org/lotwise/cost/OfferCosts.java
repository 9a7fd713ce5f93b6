package org.lotwise.cost;

import java.util.List;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Offer;

/** An offer under a scenario, cut into pieces by rising quantity. */
public record OfferCosts(Offer offer, Trapezoid minorCost, List<Piece> pieces) {
    public OfferCosts {
        pieces = List.copyOf(pieces);
    }

    /** The piece of the highest break that the item's cycle reaches; the first, if it reaches none. */
    public Piece pieceAt(double cycle) {
        int reached = 0;
        while (reached + 1 < pieces.size()
                && Tolerance.reaches(cycle, pieces.get(reached + 1).from())) {
            reached++;
        }
        return pieces.get(reached);
    }

    /** The cycle at which the order is the minimum quantity. */
    public double shortestCycle() {
        return pieces.get(0).from();
    }
}
