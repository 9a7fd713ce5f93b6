package org.lotwise.ui.grid;

import javafx.event.Event;
import javafx.event.EventType;

/** Goes up from a table to the window when pasted cells raise questions, which the import's preview then asks. */
public final class PasteEvent extends Event {
    public static final EventType<PasteEvent> UNCLEAR = new EventType<>(Event.ANY, "UNCLEAR_PASTE");

    private static final long serialVersionUID = 1;

    private final transient PastedTable table;

    PasteEvent(PastedTable table) {
        super(UNCLEAR);
        this.table = table;
    }

    public PastedTable table() {
        return table;
    }
}
