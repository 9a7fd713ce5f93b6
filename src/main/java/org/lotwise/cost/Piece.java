package org.lotwise.cost;

import org.lotwise.model.PriceBreak;

/**
 * One price break of one offer. While the item's cycle t is in [from, to), its yearly cost is a/t + b·t + c and the
 * goods of one order cost spendFixed + spendPerYear·t.
 *
 * @param to infinite for the last break; shelf life is not folded in
 * @param a negative only under an incremental discount whose price rises
 * @param b never negative
 */
public record Piece(
        PriceBreak priceBreak,
        double from,
        double to,
        double a,
        double b,
        double c,
        double spendFixed,
        double spendPerYear) {
    public double cost(double cycle) {
        return a / cycle + b * cycle + c;
    }

    public double spend(double cycle) {
        return spendFixed + spendPerYear * cycle;
    }
}
