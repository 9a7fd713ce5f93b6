package org.lotwise.cost;

import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * A term that a plan breaks.
 *
 * @param item the item concerned; "" for a term of the whole order
 * @param actual in units, days, volume or money, as the term has it
 */
public record Violation(Term term, String item, double actual, double allowed) {
    /** The terms that a plan must keep. */
    public enum Term {
        MINIMUM_ORDER("cost.violation.minimumOrder"),
        SHELF_LIFE("cost.violation.shelfLife"),
        CAPACITY("cost.violation.capacity"),
        BUDGET("cost.violation.budget"),
        CYCLE_STEP("cost.violation.cycleStep");

        private final String key;

        Term(String key) {
            this.key = key;
        }
    }

    public String message() {
        return Texts.get(term.key, Numbers.significant(actual, 6), allowed, Texts.excerpt(item));
    }
}
