package org.lotwise.io.importing.gather;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.lotwise.io.table.Messages;
import org.lotwise.text.CurrencySigns;
import org.lotwise.text.Texts;

/** Keeps an import to one currency. A sign such as $ agrees with each of the codes that it can stand for. */
public final class Currencies {
    private String first = "";
    private String firstPlace = "";
    private String stated = "";
    private Set<String> possible = Set.of();
    private final Set<String> seen = new HashSet<>();

    /** Takes a sign that stood beside a number or in a header. */
    public void see(String sign, Supplier<String> place, Messages messages) {
        if (sign.isEmpty() || !seen.add(sign)) {
            return;
        }
        Set<String> codes = new HashSet<>(CurrencySigns.codes(sign));
        if (!first.isEmpty()) {
            codes.retainAll(possible);
        }
        if (codes.isEmpty()) {
            messages.fault(place.get(), "sheet.mixedCurrencies", Texts.excerpt(sign), Texts.excerpt(first), firstPlace);
        } else if (first.isEmpty() || codes.size() < possible.size()) {
            possible = codes;
            first = sign;
            firstPlace = place.get();
        }
    }

    /** Takes a currency that is stated as such, which the instance then keeps as it is written. */
    void state(String currency, Supplier<String> place, Messages messages) {
        stated = stated.isEmpty() ? currency : stated;
        see(currency, place, messages);
    }

    /** The currency of the import, or "". */
    String label() {
        return stated.isEmpty() ? first : stated;
    }
}
