package org.lotwise.schedule;

import java.time.LocalDate;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * Days in a row on which an item's use goes beyond its stock.
 *
 * @param quantity the use that is lost
 * @param tooEarly whether it begins before anything can be delivered, so that no schedule avoids it
 */
public record Shortage(String item, LocalDate from, LocalDate to, double quantity, boolean tooEarly) {
    public String message() {
        String oneDay = tooEarly ? "schedule.earlyShortage.day" : "schedule.shortage.day";
        String several = tooEarly ? "schedule.earlyShortage" : "schedule.shortage";
        return Texts.get(
                from.equals(to) ? oneDay : several, Texts.excerpt(item), from, to, Numbers.significant(quantity, 3));
    }
}
