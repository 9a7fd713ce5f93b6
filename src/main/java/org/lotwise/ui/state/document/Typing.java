package org.lotwise.ui.state.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.purchasing.UsualOutlook;
import org.lotwise.text.Language;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.text.WrittenNumber;

/** Converts between what is typed or pasted and what a draft's cell holds. Text that cannot be read is kept as it is. */
public final class Typing {
    private static final Pattern FOR_A_PACK =
            Pattern.compile("(?iu)(.+?)\\s*(?:/|\\bper\\b|\\ban?\\b|每)\\s*(?:pack|pk|case|box|carton|ctn|bag|箱|包|盒|袋)");

    private static final Pattern YEAR = Pattern.compile("\\d{4}");
    private static final Pattern DATE_RANGE =
            Pattern.compile("(?i)(?<=[\\d日]|\\d \\p{L}{3,9})\\s*(?:[–—至]|\\sto\\s|\\s-\\s)\\s*");
    private static final Pattern ONE_DATE = Pattern.compile("[^\\s,;，；、~][^,;，；、~]*");

    private Typing() {}

    /** The fraction of a change such as +5% or -10%. In a column of percentages that is a value, and so none. */
    public static Optional<Double> change(Field field, String typed) {
        String text = Normalizer.normalize(Row.tidy(typed), Normalizer.Form.NFKC);
        return field.kind() == Field.Kind.NUMBER && text.matches("[-+−].*%") ? number(text) : Optional.empty();
    }

    /** The price of a pack, if the text is one such as 17.40/case. */
    public static Optional<Double> packPrice(String typed) {
        return Optional.of(FOR_A_PACK.matcher(Row.tidy(typed)))
                .filter(Matcher::matches)
                .flatMap(found -> number(found.group(1)));
    }

    /** The cell for a computed value, without the noise of binary arithmetic. */
    public static String cell(double value) {
        return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
    }

    /**
     * The cell for a typed text. In a column of percentages, a number from 1 upwards means so many per cent.
     *
     * @param decimalComma decides a number that can be read both ways, such as 1,200
     */
    public static String toCell(Field field, String typed, boolean decimalComma) {
        String text = Row.tidy(typed);
        if (CellSyntax.covers(field.kind())) {
            return CellSyntax.normalised(field.kind(), withYears(field, text));
        }
        if (field.kind() == Field.Kind.CHOICE) {
            return field.choices().stream()
                    .filter(id -> id.equalsIgnoreCase(text)
                            || Arrays.stream(Language.values())
                                    .anyMatch(language -> Texts.in(language, "model.choice." + id)
                                            .equalsIgnoreCase(text)))
                    .findFirst()
                    .orElse(text);
        }
        Optional<Double> inWords = field == Field.VARIATION || field == Field.ITEM_VARIATION
                ? UsualOutlook.variation(text, decimalComma)
                : Optional.empty();
        if (inWords.isPresent()) {
            return cell(inWords.get());
        }
        boolean rate = field.kind() == Field.Kind.RATE;
        Optional<WrittenNumber> number =
                WrittenNumber.of(text).filter(written -> field.isNumeric() && (rate || !written.percent()));
        if (number.isEmpty()) {
            return field.isNumeric()
                    ? Reckoning.of(field, text, decimalComma).map(Typing::cell).orElse(text)
                    : text;
        }
        BigDecimal value = number.get().value(decimalComma);
        boolean meansPercent = rate && !number.get().percent() && value.abs().compareTo(BigDecimal.ONE) >= 0;
        return (meansPercent ? value.movePointLeft(2) : value)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A cell as it is offered for editing and copying: every digit, no grouping, and the region's decimal mark. */
    public static String toText(Field field, String cell) {
        double value = Row.parse(cell);
        if (!field.isNumeric() || !Double.isFinite(value)) {
            return InputTables.shown(field, cell);
        }
        return field.kind() == Field.Kind.RATE
                ? toText(BigDecimal.valueOf(value).movePointRight(2).doubleValue()) + "%"
                : toText(value);
    }

    public static String toText(double value) {
        return Numbers.usesDecimalComma() ? Numbers.canonical(value).replace('.', ',') : Numbers.canonical(value);
    }

    /** A typed number; empty if the text is none. */
    public static Optional<Double> number(String typed) {
        return WrittenNumber.of(typed)
                .map(written -> written.value(Numbers.usesDecimalComma()).doubleValue())
                .filter(Double::isFinite);
    }

    /** The decimal mark of texts that came together: the one that their unambiguous numbers agree on, else the region's. */
    public static boolean usesDecimalComma(Stream<String> texts) {
        Set<Boolean> evidence = texts.flatMap(text -> WrittenNumber.of(text).stream())
                .filter(written -> written.withPoint() == null || written.withComma() == null)
                .map(written -> written.withPoint() == null)
                .collect(Collectors.toSet());
        return evidence.size() == 1 ? evidence.contains(true) : Numbers.usesDecimalComma();
    }

    /** A typed percentage as a fraction, with or without its sign. */
    public static Optional<Double> percentage(String typed) {
        return number(typed.strip().matches(".*[%％]") ? typed : typed + "%");
    }

    /** Gives the dates of a text that names no year theirs: the next such day, but for a count the last. */
    private static String withYears(Field field, String text) {
        if ((field.kind() != Field.Kind.DATE && field.kind() != Field.Kind.DATES)
                || YEAR.matcher(text).find()) {
            return text;
        }
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        return ONE_DATE.matcher(DATE_RANGE.matcher(text).replaceAll("~")).replaceAll(found -> {
            List<LocalDate> days = field == Field.STOCK_DATE
                    ? WrittenDate.onOrBefore(found.group(), today)
                    : WrittenDate.onOrAfter(found.group(), today);
            return days.size() == 1 ? days.get(0).toString() : Matcher.quoteReplacement(found.group());
        });
    }
}
