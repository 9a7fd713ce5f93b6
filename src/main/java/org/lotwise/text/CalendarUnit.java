package org.lotwise.text;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lotwise.api.Internal;

/** The periods that people count in, with the round figures that buyers reckon with. Cells and sheets both use these. */
@Internal
public enum CalendarUnit {
    YEAR(
            1,
            365,
            "year years yr yrs y annum jahr jahre an ans annee ano anos anno jaar 年",
            "annual annually yearly jahrlich annuel annuelle annuels annuelles anual anuales annuo annuale"),
    QUARTER(4, 91, "quarter quarters qtr quartal trimestre 季 季度", "quarterly trimestriel trimestral"),
    MONTH(
            12,
            30,
            "month months mo mth mths monat monate monaten mois mes meses mese maand 月 个月",
            "monthly pcm monatlich mensuel mensuelle mensuels mensuelles mensual mensuales mensile maandelijks mensal"),
    FORTNIGHT(26, 14, "fortnight fortnights", "fortnightly"),
    WEEK(
            52,
            7,
            "week weeks wk wks w woche wochen semaine semaines semana semanas settimana 周 星期",
            "weekly pw wochentlich hebdomadaire hebdomadaires hebdo semanal semanales settimanale wekelijks"),
    DAY(365, 1, "day days d tag tage tagen jour jours dia dias 天 日", "daily taglich quotidien diario diaria diarias"),
    /** Monday to Friday. */
    WORKDAY(260, 1.4, "workday workdays", ""),
    HOUR(8_760, 1.0 / 24, "hour hours hr hrs h 时", "hourly");

    private static final Map<String, CalendarUnit> BY_WORD = new HashMap<>();

    static {
        for (CalendarUnit unit : values()) {
            for (String word : (unit.nouns + " " + unit.adverbs).strip().split(" ", -1)) {
                BY_WORD.put(word, unit);
            }
        }
    }

    private final double inAYear;
    private final double days;
    private final String nouns;
    private final String adverbs;

    CalendarUnit(double inAYear, double days, String nouns, String adverbs) {
        this.inAYear = inAYear;
        this.days = days;
        this.nouns = nouns;
        this.adverbs = adverbs;
    }

    /** The period that a word without accents names, in any of the languages that sheets are read in. */
    public static Optional<CalendarUnit> of(String word) {
        return Optional.ofNullable(BY_WORD.get(word.toLowerCase(Locale.ROOT)));
    }

    /** Whether a word says how often, as "weekly" does, and not how long. */
    public static boolean saysHowOften(String word) {
        return of(word).filter(unit -> (" " + unit.adverbs + " ").contains(" " + word + " "))
                .isPresent();
    }

    /** What turns an amount for this period into a year's. */
    public double inAYear() {
        return inAYear;
    }

    /** Its length as a lead time or a shelf life. */
    public double days() {
        return days;
    }
}
