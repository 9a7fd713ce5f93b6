package org.lotwise.io.order;

import java.util.Locale;
import java.util.Set;

/** The size of paper that offices use. */
enum Paper {
    A4,
    LETTER;

    private static final Set<String> USE_LETTER =
            Set.of("BZ", "CA", "CL", "CO", "CR", "GT", "MX", "NI", "PA", "PH", "PR", "SV", "US", "VE");

    static Paper ofRegion() {
        return USE_LETTER.contains(Locale.getDefault(Locale.Category.FORMAT).getCountry()) ? LETTER : A4;
    }
}
