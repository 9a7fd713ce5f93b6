package org.lotwise.text;

import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.lotwise.api.Internal;

/** Writes an amount with its currency, as the language writes that currency. */
@Internal
public final class Money {
    private Money() {}

    /** A currency that is no single known one, such as "$" or "talers", stands as it was typed. */
    public static String of(double amount, String currency) {
        String number = decimals(currency) == 2
                ? Numbers.money(Math.abs(amount))
                : Numbers.fixed(Math.abs(amount), decimals(currency));
        String sign = known(currency)
                .map(its -> its.getSymbol(Locale.forLanguageTag(Texts.language().tag())))
                .orElse(currency);
        boolean symbol = sign.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
        // Where the decimal mark is a comma, signs go after the number too.
        String written = symbol && !Numbers.usesDecimalComma() ? sign + number : (number + " " + sign).strip();
        return amount < 0 ? "-" + written : written;
    }

    /** Those of its smallest coin: none for yen, and two if it is not known. */
    public static int decimals(String currency) {
        return known(currency)
                .map(Currency::getDefaultFractionDigits)
                .filter(digits -> digits >= 0)
                .orElse(2);
    }

    /** The three letters of a currency that is known, such as INR for ₹. */
    public static Optional<String> code(String currency) {
        return known(currency).map(Currency::getCurrencyCode);
    }

    private static Optional<Currency> known(String currency) {
        Set<String> codes = CurrencySigns.codes(currency);
        return Currency.getAvailableCurrencies().stream()
                .filter(its -> codes.equals(Set.of(its.getCurrencyCode())))
                .findFirst();
    }
}
