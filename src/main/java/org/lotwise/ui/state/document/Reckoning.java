package org.lotwise.ui.state.document;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lotwise.model.draft.Dimension;
import org.lotwise.model.draft.Field;
import org.lotwise.text.CalendarUnit;
import org.lotwise.text.WrittenNumber;

/** Works out what is typed as a sum or with a period: =240*12, 17.40/12, 240/month, 3 weeks. */
final class Reckoning {
    private static final int LONGEST = 200;
    private static final Pattern TOKEN = Pattern.compile("\\s*([-+*/()]|[^-+*/()]+)");
    private static final Pattern PER = Pattern.compile("(?iu)(.+?)\\s*(?:/|\\bper\\b|\\ban?\\b|每)\\s*(\\p{L}+)\\.?");
    private static final Pattern SO_MANY = Pattern.compile("(.*\\d)\\s*(\\p{L}+)\\.?");

    private final List<String> tokens;
    private final boolean decimalComma;
    private int at;

    private Reckoning(String sum, boolean decimalComma) {
        this.decimalComma = decimalComma;
        tokens = TOKEN.matcher(sum.replaceFirst("^=", "")
                        .replaceAll("[×xX](?=\\s*[\\d(])", "*")
                        .replace('÷', '/'))
                .results()
                .map(found -> found.group(1).strip())
                .toList();
    }

    /** The value in the field's own unit; empty if the text is no such thing. */
    static Optional<Double> of(Field field, String typed, boolean decimalComma) {
        if (typed.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC);
        Dimension dimension = field.spec().dimension();
        boolean yearly = EnumSet.of(Dimension.UNITS_A_YEAR, Dimension.MONEY_A_UNIT_AND_YEAR, Dimension.RATE)
                .contains(dimension);
        Matcher period = (yearly ? PER : SO_MANY).matcher(text);
        CalendarUnit unit = (yearly || dimension == Dimension.DAYS) && period.matches()
                ? CalendarUnit.of(period.group(2)).orElse(null)
                : null;
        String sum = unit == null ? text : period.group(1);
        // Without "=", 10-20 is a range and 3/4/2027 a date. In a rate, 2/month would leave open whether it is 2%.
        boolean meant = sum.startsWith("=")
                || (!sum.matches(".*\\d\\s*[-+].*|.*/.*/.*") && (unit != null || sum.matches(".*[*/×xX÷].*")));
        if (!meant
                || (sum.contains("%") != (dimension == Dimension.RATE) && !sum.startsWith("="))
                || (dimension == Dimension.RATE && !sum.contains("%"))) {
            return Optional.empty();
        }
        Reckoning reckoning = new Reckoning(sum, decimalComma);
        double value = reckoning.sum() * (unit == null ? 1 : yearly ? unit.inAYear() : unit.days());
        return Optional.of(value).filter(found -> Double.isFinite(found) && reckoning.at == reckoning.tokens.size());
    }

    private double sum() {
        double value = product();
        while (nextIs("+") || nextIs("-")) {
            value += tokens.get(at++).equals("+") ? product() : -product();
        }
        return value;
    }

    private double product() {
        double value = factor();
        while (nextIs("*") || nextIs("/")) {
            value = tokens.get(at++).equals("*") ? value * factor() : value / factor();
        }
        return value;
    }

    /** NaN for what is no number. */
    private double factor() {
        if (at >= tokens.size()) {
            return Double.NaN;
        }
        String token = tokens.get(at++);
        if (token.equals("(")) {
            double inside = sum();
            return at < tokens.size() && tokens.get(at++).equals(")") ? inside : Double.NaN;
        }
        return token.equals("-")
                ? -factor()
                : WrittenNumber.of(token)
                        .map(number -> number.value(decimalComma).doubleValue())
                        .orElse(Double.NaN);
    }

    private boolean nextIs(String token) {
        return at < tokens.size() && tokens.get(at).equals(token);
    }
}
