package org.lotwise.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The progress of a run in a bounded number of evenly spread reports, always with the latest. Not thread-safe. */
public final class ProgressHistory {
    private static final int MOST = 2_000;

    private final List<Progress> kept = new ArrayList<>();
    private @Nullable Progress latest;
    private long count;
    private long stride = 1;

    public void add(Progress progress) {
        latest = progress;
        if (count++ % stride == 0) {
            kept.add(progress);
            latest = null;
        }
        if (kept.size() > MOST) {
            for (int i = 0; i <= MOST / 2; i++) {
                kept.set(i, kept.get(2 * i));
            }
            kept.subList(MOST / 2 + 1, kept.size()).clear();
            stride *= 2;
        }
    }

    public List<Progress> toList() {
        return Stream.concat(kept.stream(), Stream.ofNullable(latest)).toList();
    }
}
