package org.lotwise.solver.exact.fees;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The values that a supplier's g may take: one, or a range that is still too far from the best to be told apart. */
record Frequencies(long from, long to) {
    /** The supplier is not used. */
    static final Frequencies NEVER = new Frequencies(0, 0);

    private static final long ENDLESS = 1L << 50;
    private static final int SINGLES = 8;

    /** All that a supplier with a fee can do. */
    static List<Frequencies> all() {
        return Stream.concat(Stream.of(NEVER), new Frequencies(1, ENDLESS).split().stream())
                .toList();
    }

    boolean isSingle() {
        return from == to;
    }

    /** Into single values if they are few; else into a part up to twice the first, and the rest. */
    List<Frequencies> split() {
        if (to - from < SINGLES || from == 1) {
            long last = Math.min(to, from + SINGLES - 1);
            return Stream.concat(
                            LongStream.rangeClosed(from, last).mapToObj(g -> new Frequencies(g, g)),
                            last < to ? Stream.of(new Frequencies(last + 1, to)) : Stream.empty())
                    .toList();
        }
        long middle = Math.min(2 * from, from + (to - from) / 2);
        return List.of(new Frequencies(from, middle), new Frequencies(middle + 1, to));
    }
}
