package org.lotwise.purchasing;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Language;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;

/** The usual answers to what running out costs and how much a week varies, for a buyer who has no figure. */
public final class UsualOutlook {
    /** A quiet and a busy week are taken as the one week in ten at either end, which lie so many deviations apart. */
    private static final double DEVIATIONS_APART = 2.56;

    private static final Pattern QUIET_TO_BUSY =
            Pattern.compile("(?i)(\\d[\\d.,]*)\\s*(?:[-–—~至到]|\\.\\.|to)\\s*(\\d[\\d.,]*)");

    /** What a unit short costs, as a share of its price. */
    public enum Shortage {
        LITTLE(0.15),
        MARGIN(0.5),
        CUSTOMER(2),
        STOPPAGE(10);

        private final double rate;

        Shortage(double rate) {
            this.rate = rate;
        }

        public double rate() {
            return rate;
        }
    }

    /** The standard deviation of a week's use, as a share of that use. */
    public enum Variation {
        STEADY(0.15),
        NORMAL(0.3),
        ERRATIC(0.6);

        private final double share;

        Variation(double share) {
            this.share = share;
        }

        public double share() {
            return share;
        }

        public String label() {
            return labelIn(Texts.language());
        }

        private String labelIn(Language language) {
            return Texts.in(language, "stock.variation." + name().toLowerCase(Locale.ROOT));
        }
    }

    private UsualOutlook() {}

    public static boolean isPriced(Draft draft) {
        return !draft.settings().get(Field.SHORTAGE_RATE).isEmpty();
    }

    /** With the usual answers, where it has none. */
    public static Draft priced(Draft draft) {
        return orElse(
                orElse(draft, Field.SHORTAGE_RATE, Shortage.MARGIN.rate), Field.VARIATION, Variation.NORMAL.share);
    }

    /** A variation in a buyer's words: "steady", or a quiet and a busy week's use, as in "40-70". */
    public static Optional<Double> variation(String typed, boolean decimalComma) {
        Matcher weeks = QUIET_TO_BUSY.matcher(typed);
        if (weeks.matches()) {
            double quiet = number(weeks.group(1), decimalComma);
            double busy = number(weeks.group(2), decimalComma);
            return Optional.of(Math.abs(busy - quiet) / DEVIATIONS_APART / ((quiet + busy) / 2))
                    .filter(Double::isFinite)
                    .map(share -> Math.rint(100 * share) / 100);
        }
        return Arrays.stream(Variation.values())
                .filter(usual ->
                        Arrays.stream(Language.values()).map(usual::labelIn).anyMatch(typed::equalsIgnoreCase))
                .map(Variation::share)
                .findFirst();
    }

    private static double number(String text, boolean decimalComma) {
        return WrittenNumber.of(text)
                .map(number -> number.value(decimalComma).doubleValue())
                .orElse(Double.NaN);
    }

    private static Draft orElse(Draft draft, Field field, double usual) {
        return draft.settings().get(field).isEmpty() ? draft.withSetting(field, Numbers.canonical(usual)) : draft;
    }
}
