package org.lotwise.io.sheet;

import java.util.Locale;
import org.lotwise.text.Texts;

/** The sign before a number's decimals. */
public enum DecimalMark {
    POINT,
    COMMA;

    /** The name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name for people, with an example. */
    public String label() {
        return Texts.get("sheet.decimal." + id());
    }
}
