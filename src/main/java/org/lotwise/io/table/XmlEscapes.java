package org.lotwise.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The form _x000D_, in which a workbook holds the characters that XML cannot. */
public final class XmlEscapes {
    private static final Pattern UNSAFE =
            Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff\\p{Cs}]|_(?=x\\p{XDigit}{4})");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XmlEscapes() {}

    public static String add(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(match -> "_x%04X_".formatted((int) match.group().charAt(0)));
    }

    static String remove(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(match ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(match.group(1), 16))))
                : text;
    }
}
