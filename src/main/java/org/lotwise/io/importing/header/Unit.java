package org.lotwise.io.importing.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.draft.Dimension;
import org.lotwise.model.draft.Row;
import org.lotwise.text.CurrencySigns;

/**
 * The unit in a header or beside a number: "per month", "EUR/100 pcs", "%".
 *
 * @param period the stretch of time that it names, if any
 * @param periods how many of them: 6 in "last 6 months"
 * @param per the number of units that an amount of money is for
 * @param scale 1000 for "thousands", 0.01 for "cents"
 * @param number a number that stands alone, as in "Price 2"; 0 for none
 * @param measure such as "kg"; "" for pieces or for none
 * @param unknown the words that were not understood
 */
public record Unit(
        @Nullable Period period,
        double periods,
        double per,
        double scale,
        double number,
        boolean percent,
        String currency,
        String measure,
        List<Word> unknown) {
    public static final Unit NONE = of(List.of());

    private static final String MEASURE = "measure/";

    /** A stretch of time, with the round figures that buyers reckon in. */
    enum Period {
        YEAR(1, 365),
        QUARTER(4, 91),
        MONTH(12, 30),
        WEEK(52, 7),
        DAY(365, 1),
        WORKDAY(260, 1.4),
        HOUR(8_760, 1.0 / 24);

        private final double inAYear;
        private final double days;

        Period(double inAYear, double days) {
            this.inAYear = inAYear;
            this.days = days;
        }
    }

    public static Unit of(List<Word> words) {
        Parser parser = new Parser();
        for (int i = 0; i < words.size(); i++) {
            // The Chinese for kilogram is "thousand grams", and a thousand there is no count.
            if (i + 1 < words.size() && Word.joined(words.subList(i, i + 2)).matches("千克|公斤")) {
                parser.take(new Word("kg", words.get(i++).bracketed()));
            } else {
                parser.take(words.get(i));
            }
        }
        return parser.unit();
    }

    /** This unit of a cell, with that of its column where it says nothing itself. */
    public Unit over(Unit column) {
        return new Unit(
                period == null ? column.period : period,
                period == null ? column.periods : periods,
                per == 1 ? column.per : per,
                scale == 1 ? column.scale : scale,
                number == 0 ? column.number : number,
                percent || column.percent,
                currency,
                measure.isEmpty() ? column.measure : measure,
                unknown);
    }

    /** This unit with its lone number taken as the count that a price is for, or that a quantity is in. */
    Unit counting(boolean price) {
        return new Unit(
                period,
                periods,
                price ? number : per,
                price ? scale : scale * number,
                0,
                percent,
                currency,
                measure,
                unknown);
    }

    /** Money is counted in thousands but never in dozens, so "Price (dozen)" is for twelve. */
    public Unit meantFor(Dimension dimension) {
        return dimension.isMoney() && scale == 12
                ? new Unit(period, periods, 12, 1, number, percent, currency, measure, unknown)
                : this;
    }

    Unit understood() {
        return new Unit(period, periods, per, scale, number, percent, currency, measure, List.of());
    }

    Unit measuredIn(String other) {
        return new Unit(period, periods, per, scale, number, percent, currency, other, unknown);
    }

    public boolean isTimed() {
        return period != null;
    }

    /** Whether it counts the days from Monday to Friday only. */
    public boolean isInWorkingDays() {
        return period == Period.WORKDAY;
    }

    /** How often its stretch of time fits into a year; 1 if it names none. */
    public double timesAYear() {
        return period == null ? 1 : period.inAYear / periods;
    }

    /** The number of a container is its size, and stays. */
    Unit withoutNumber() {
        if (Packing.isContainer(measure)) {
            return this;
        }
        return new Unit(period, periods, per, scale, 0, percent, currency, measure, unknown);
    }

    /** Whether it can be a unit of a dimension: a price is not "per month", and a demand not in euros. */
    public boolean suits(Dimension dimension) {
        boolean timed = switch (dimension) {
            case UNITS_A_YEAR, MONEY_A_UNIT_AND_YEAR, RATE, DAYS -> true;
            default -> false;
        };
        boolean proportional = switch (dimension) {
            case RATE, FACTOR, MONEY_A_UNIT_AND_YEAR -> true;
            default -> false;
        };
        return (timed || period == null) && (dimension.isMoney() || currency.isEmpty()) && (proportional || !percent);
    }

    /** What turns a value in this unit into the model's: single units, years, and days for times. */
    public double factor(Dimension dimension) {
        double yearly = timesAYear();
        return switch (dimension) {
            case UNITS_A_YEAR -> scale * yearly;
            case MONEY_A_UNIT_AND_YEAR -> scale / per * yearly;
            case RATE -> yearly;
            case MONEY_A_UNIT, VOLUME_A_UNIT -> scale / per;
            case DAYS -> period == null ? 1 : period.days * periods;
            case UNITS, MONEY, VOLUME, FACTOR -> scale;
        };
    }

    private static final class Parser {
        private static final Set<String> SYMBOLS = Set.of("b", "c", "d", "h", "k", "p", "q");

        private @Nullable Period period;
        private double periods = 1;
        private double per = 1;
        private double scale = 1;
        private double number;
        private boolean percent;
        private String currency = "";
        private String measure = "";
        private final List<Word> unknown = new ArrayList<>();
        // The number that is being read, and how it began.
        private double amount;
        private boolean spelt;
        private boolean afterPer;

        void take(Word word) {
            String kind = isSymbol(word) ? "plain" : Vocabulary.unit(word.text());
            double value = Row.parse(kind.isEmpty() ? word.text().replace(',', '.') : kind);
            if (value > 0 && value < 1e12) {
                if (kind.isEmpty()) {
                    settle();
                }
                spelt = !kind.isEmpty();
                amount = amount == 0 ? value : amount * value;
                return;
            }
            Optional<Period> named = Arrays.stream(Period.values())
                    .filter(candidate -> candidate.name().equalsIgnoreCase(kind))
                    .findFirst();
            if (named.isPresent() && period == null) {
                period = named.get();
                if (amount > 0 && !spelt && !isYear(amount)) {
                    periods = amount;
                    amount = 0;
                }
            } else if (kind.equals("percent")) {
                percent = true;
            } else if (kind.equals("cent")) {
                scale /= 100;
            } else if (kind.startsWith(MEASURE)) {
                measure = measure.isEmpty() ? kind.substring(MEASURE.length()) : measure;
            } else if (kind.isEmpty() && CurrencySigns.isKnown(word.text())) {
                currency = word.text().toUpperCase(Locale.ROOT);
            } else if ((kind.isEmpty() && value != 0) || (named.isPresent() && named.get() != period)) {
                unknown.add(word);
            }
            // 个 counts the months in "6个月".
            if (!word.text().equals("个")) {
                settle();
                afterPer = kind.equals("per");
            }
        }

        Unit unit() {
            settle();
            return new Unit(period, periods, per, scale, number, percent, currency, measure, List.copyOf(unknown));
        }

        /** In "Demand (D)" the letter is a symbol of the model; only in "per d" or "3 d" is it a unit. */
        private boolean isSymbol(Word word) {
            boolean symbol = amount == 0 && !afterPer && SYMBOLS.contains(word.text());
            // These two could also mean hours and thousands, so they get a note.
            if (symbol
                    && (word.text().equals("k")
                            || (word.bracketed() && word.text().equals("h")))) {
                unknown.add(word);
            }
            return symbol;
        }

        private void settle() {
            if (amount > 0 && afterPer) {
                per *= amount;
            } else if (amount > 0 && spelt) {
                scale *= amount;
            } else if (amount > 0 && !isYear(amount) && number == 0) {
                number = amount;
            }
            amount = 0;
        }

        private static boolean isYear(double value) {
            return value > 2000 && value < 2100;
        }
    }
}
