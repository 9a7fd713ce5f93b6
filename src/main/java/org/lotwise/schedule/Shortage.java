package org.lotwise.schedule;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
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
        return Texts.get(from.equals(to) ? oneDay : several, Texts.excerpt(item), from, to, rounded(quantity));
    }

    /** Units as a message shows them: whole from 100 on, and to three digits below. */
    public static double rounded(double units) {
        return units >= 100 ? Math.rint(units) : new BigDecimal(units, new MathContext(3)).doubleValue();
    }
}
