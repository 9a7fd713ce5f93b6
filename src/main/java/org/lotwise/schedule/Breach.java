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
        boolean money = rule == Rule.BUDGET || rule == Rule.MINIMUM_VALUE;
        return Texts.get(
                rule == Rule.STOCK && actual < 0 ? "schedule.breach.runsOut" : rule.key,
                date,
                Texts.excerpt(item),
                Texts.excerpt(supplier),
                shown(actual, money),
                shown(allowed, money));
    }

    private static String shown(double value, boolean money) {
        return money ? Numbers.money(value) : Numbers.significant(value, 5);
    }
}
