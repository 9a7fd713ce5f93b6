package org.lotwise.model;

import org.lotwise.api.Internal;
import org.lotwise.text.Texts;

/** The sizes past which input is refused. */
public enum Limit {
    FILE_BYTES(100L << 20, "model.limit.file"),
    UNPACKED_BYTES(500L << 20, "model.limit.unpacked"),
    ITEMS(50_000, "model.limit.items"),
    SUPPLIERS(1_000, "model.limit.suppliers"),
    PRICE_BREAKS(1_000_000, "model.limit.breaks"),
    SCENARIOS(1_000, "model.limit.scenarios"),
    NESTING(32, "model.limit.nesting"),
    OPEN_ORDERS(200_000, "model.limit.openOrders"),
    HORIZON_DAYS(730, "model.limit.horizon"),
    EVENTS(50_000, "model.limit.events"),
    ORDER_LINES(200_000, "model.limit.orderLines"),
    @Internal
    HISTORY_FIGURES(15_000_000, "model.limit.history");

    private final long most;
    private final String key;

    Limit(long most, String key) {
        this.most = most;
        this.key = key;
    }

    public long most() {
        return most;
    }

    /** The refusal, which names the limit. */
    public String message() {
        return Texts.get(key, this == FILE_BYTES || this == UNPACKED_BYTES ? most >> 20 : most);
    }

    /** Refuses a count past the limit; the source is the file's name. */
    public void check(long count, String source) {
        if (count > most) {
            throw new InputException(Texts.get("model.at", source, message()));
        }
    }
}
