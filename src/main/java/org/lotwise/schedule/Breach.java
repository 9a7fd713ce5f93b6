package org.lotwise.schedule;

import java.time.LocalDate;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * A rule that a schedule breaks.
 *
 * @param item "" for a rule of a whole day or delivery
 * @param supplier "" for a rule of a whole day, or of stock
 * @param actual in units, volume or money, as the rule has it
 */
public record Breach(Rule rule, LocalDate date, String item, String supplier, double actual, double allowed) {
    private static final int FEWEST_DIGITS = 5;
    private static final int MOST_DIGITS = 15;

    /** The rules that a schedule must keep. */
    public enum Rule {
        OFFER("schedule.breach.offer"),
        DAY("schedule.breach.day"),
        ONE_LINE("schedule.breach.oneLine"),
        MINIMUM_QUANTITY("schedule.breach.minimumQuantity"),
        STOCK("schedule.breach.stock"),
        SHELF_LIFE("schedule.breach.shelfLife"),
        CAPACITY("schedule.breach.capacity"),
        BUDGET("schedule.breach.budget"),
        MINIMUM_VALUE("schedule.breach.minimumValue");

        private final String key;

        Rule(String key) {
            this.key = key;
        }
    }

    public String message() {
        int digits = FEWEST_DIGITS;
        // The two figures must differ as they are shown, or the message would contradict itself.
        while (digits < MOST_DIGITS
                && actual != allowed
                && shown(actual, digits).equals(shown(allowed, digits))) {
            digits++;
        }
        return Texts.get(
                rule == Rule.STOCK && actual < 0 ? "schedule.breach.runsOut" : rule.key,
                date,
                Texts.excerpt(item),
                Texts.excerpt(supplier),
                shown(actual, digits),
                shown(allowed, digits));
    }

    private String shown(double value, int digits) {
        if (rule != Rule.BUDGET && rule != Rule.MINIMUM_VALUE) {
            return Numbers.significant(value, digits);
        }
        return digits == FEWEST_DIGITS ? Numbers.money(value) : Numbers.fixed(value, 2 + digits - FEWEST_DIGITS);
    }
}
