package org.lotwise.schedule.search;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** What {@link VisitMoves} can do to a visit. */
enum Move {
    /** The only move on a visit that is not open. */
    OPEN(false, 0),
    CLOSE(true, 3),
    /** To one of the supplier's next days. */
    SHIFT(true, 4),
    /** Likewise, with the supplier's next visit. */
    SHIFT_TWO(true, 1),
    /** For a visit of any supplier nearby. */
    SWAP(true, 1),
    /** From paid to free, or back. */
    SWITCH_MODE(false, 4),
    /** Only the supplier's items are planned again. */
    REFILL(false, 2);

    /** The moves on an open visit, each about as often as it gains for its work. */
    private static final List<Move> LOTTERY = Stream.of(values())
            .flatMap(move -> Collections.nCopies(move.weight, move).stream())
            .toList();

    final boolean shuts;
    private final int weight;

    Move(boolean shuts, int weight) {
        this.shuts = shuts;
        this.weight = weight;
    }

    static Move draw(SplittableRandom random) {
        return LOTTERY.get(random.nextInt(LOTTERY.size()));
    }
}
