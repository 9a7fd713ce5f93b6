package org.lotwise.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lotwise.api.Internal;

/** The ways in which currencies are written. */
@Internal
public final class CurrencySigns {
    private static final Set<String> DOLLARS =
            Set.of("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "TWD", "MXN", "BRL", "ARS", "CLP", "COP");
    private static final Map<String, Set<String>> SIGNS = new HashMap<>();

    static {
        add("$ DOLLAR DOLLARS", DOLLARS);
        add("¥", Set.of("CNY", "JPY"));
        add("KR KR.", Set.of("SEK", "NOK", "DKK", "ISK"));
        add("RS RS.", Set.of("INR", "PKR", "LKR"));
        // Each line is a code and its other spellings.
        """
        EUR € EURO EUROS 欧元
        GBP £ 英镑
        CNY RMB YUAN 元 人民币 CN¥
        JPY YEN 円 日元
        USD US$ 美元
        CAD C$ CA$
        AUD A$ AU$
        NZD NZ$
        HKD HK$ 港元 港币
        SGD S$
        BRL R$
        CHF FR FR.
        PLN ZŁ
        CZK KČ
        INR ₹
        KRW ₩
        RUB ₽
        """.lines().forEach(line -> add(line, Set.of(line.substring(0, 3))));
        for (String code :
                "SEK NOK DKK ISK TWD MXN ARS CLP PKR LKR HUF RON ZAR THB MYR IDR VND AED SAR ILS".split(" ", -1)) {
            add(code, Set.of(code));
        }
    }

    private CurrencySigns() {}

    /** Whether a word is surely a currency. Codes that are also words, such as ALL and CUP, are not among them. */
    public static boolean isKnown(String word) {
        return SIGNS.containsKey(key(word))
                || (word.length() == 1 && Character.getType(word.charAt(0)) == Character.CURRENCY_SYMBOL);
    }

    /** The codes that a sign can stand for: several for $, and itself for an unknown one. */
    public static Set<String> codes(String sign) {
        return SIGNS.getOrDefault(key(sign), Set.of(key(sign)));
    }

    private static String key(String sign) {
        return Normalizer.normalize(sign, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    }

    private static void add(String spellings, Set<String> codes) {
        Arrays.stream(spellings.split(" ", -1)).forEach(spelling -> SIGNS.put(spelling, codes));
    }
}
