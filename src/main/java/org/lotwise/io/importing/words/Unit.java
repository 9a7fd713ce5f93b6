package org.lotwise.io.importing.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.draft.Dimension;
import org.lotwise.model.draft.Row;
import org.lotwise.text.CalendarUnit;
import org.lotwise.text.CurrencySigns;

/**
 * The unit in a header or beside a number: "per month", "EUR/100 pcs", "%".
 *
 * @param period the stretch of time that it names, if any
 * @param periods how many of them: 6 in "last 6 months"
 * @param per the number of units that an amount of money is for
 * @param scale 1000 for "thousands", 0.01 for "cents"
 * @param number a number that stands alone, as in "Price 2"; 0 for none
 * @param measure none for pieces
 * @param unknown the words that were not understood
 */
public record Unit(
        @Nullable CalendarUnit period,
        double periods,
        double per,
        double scale,
        double number,
        boolean percent,
        String currency,
        Measure measure,
        List<Word> unknown) {
    public static final Unit NONE = of(List.of());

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
                measure.isNone() ? column.measure : measure,
                unknown);
    }

    /** This unit with its lone number taken as the count that a price is for, or that a quantity is in. */
    public Unit counting(boolean price) {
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

    public Unit measuredIn(Measure other) {
        return new Unit(period, periods, per, scale, number, percent, currency, other, unknown);
    }

    public boolean isTimed() {
        return period != null;
    }

    /** Whether it counts the days from Monday to Friday only. */
    public boolean isInWorkingDays() {
        return period == CalendarUnit.WORKDAY;
    }

    /** How often its stretch of time fits into a year; 1 if it names none. */
    public double timesAYear() {
        return period == null ? 1 : period.inAYear() / periods;
    }

    /** The number of a container is its size, and stays. */
    public Unit withoutNumber() {
        if (measure.isContainer()) {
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
            case DAYS -> period == null ? 1 : period.days() * periods;
            case UNITS, MONEY, VOLUME, FACTOR -> scale;
        };
    }

    private static final class Parser {
        private static final Set<String> SYMBOLS = Set.of("b", "c", "d", "h", "k", "p", "q");

        private @Nullable CalendarUnit period;
        private double periods = 1;
        private double per = 1;
        private double scale = 1;
        private double number;
        private boolean percent;
        private String currency = "";
        private Measure measure = Measure.NONE;
        private final List<Word> unknown = new ArrayList<>();
        // The number that is being read, and how it began.
        private double amount;
        private boolean spelt;
        private boolean afterPer;

        void take(Word word) {
            double inWords = Lexicon.count(word.text());
            double value = inWords > 0 ? inWords : Row.parse(word.text().replace(',', '.'));
            boolean symbol = isSymbol(word);
            if (!symbol && value > 0 && value < 1e12) {
                if (inWords == 0) {
                    settle();
                }
                spelt = inWords > 0;
                amount = amount == 0 ? value : amount * value;
                return;
            }
            if (!symbol && value != 0) {
                takeWord(word);
            }
            // 个 counts the months in "6个月".
            if (!word.text().equals("个")) {
                settle();
                afterPer = word.isPer();
            }
        }

        private void takeWord(Word word) {
            CalendarUnit named = CalendarUnit.of(word.text()).orElse(null);
            if (named != null && period == null) {
                period = named;
                if (amount > 0 && !spelt && !isYear(amount)) {
                    periods = amount;
                    amount = 0;
                }
            } else if (word.is(Cue.PERCENT)) {
                percent = true;
            } else if (word.is(Cue.CENT)) {
                scale /= 100;
            } else if (!word.measure().isNone()) {
                measure = measure.isNone() ? word.measure() : measure;
            } else if (CurrencySigns.isKnown(word.text())) {
                currency = word.text().toUpperCase(Locale.ROOT);
            } else if (named == null ? !word.isPer() && !word.is(Cue.PLAIN) : named != period) {
                unknown.add(word);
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
