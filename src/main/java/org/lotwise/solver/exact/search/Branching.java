package org.lotwise.solver.exact.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Narrows some equal items to part of their lines.
 *
 * @param earlier the branchings that hold besides
 */
record Branching(
        List<Integer> items,
        List<OpenPiece> pieces,
        @Nullable Branching earlier) {
    SearchSpace applyTo(SearchSpace space) {
        List<List<OpenPiece>> all = new ArrayList<>(space.items());
        BitSet narrowed = new BitSet();
        for (Branching next = this; next != null; next = next.earlier) {
            for (int item : next.items) {
                if (!narrowed.get(item)) {
                    narrowed.set(item);
                    all.set(item, next.pieces);
                }
            }
        }
        return space.with(all);
    }

    /**
     * Parts an item's lines between two given ones. Equal items can swap lines, so it does not matter which of them is on
     * which side: either the first half of them are on one side, or the second half are on the other.
     */
    static List<Branching> parting(SearchSpace space, int item, Line one, Line other, @Nullable Branching earlier) {
        List<OpenPiece> pieces = space.items().get(item);
        int last = Math.min(pieces.indexOf(one.piece()), pieces.indexOf(other.piece()));
        List<OpenPiece> before = new ArrayList<>(pieces.subList(0, last + 1));
        List<OpenPiece> after = new ArrayList<>(pieces.subList(last + 1, pieces.size()));
        if (one.piece().equals(other.piece())) {
            OpenPiece piece = one.piece();
            double middle = Math.floor((one.multiplier() + other.multiplier()) / 2);
            before.set(last, piece.between(piece.fewest(), middle));
            after.add(0, piece.between(middle + 1, piece.most()));
        }
        List<Integer> equal = IntStream.range(0, space.items().size())
                .filter(i -> space.items().get(i).equals(pieces))
                .boxed()
                .toList();
        int half = equal.size() / 2;
        return List.of(
                new Branching(equal.subList(0, half + 1), before, earlier),
                new Branching(equal.subList(half, equal.size()), after, earlier));
    }
}
