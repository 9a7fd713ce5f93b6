package org.lotwise.ui.control;

import javafx.event.Event;
import javafx.event.EventType;

/** A page's wish that the window ask for sheets to import, as File › Import does. */
public final class ImportRequest extends Event {
    public static final EventType<ImportRequest> ANY = new EventType<>(Event.ANY, "IMPORT_REQUEST");
    private static final long serialVersionUID = 1;

    public ImportRequest() {
        super(ANY);
    }
}
