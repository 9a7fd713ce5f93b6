package org.lotwise.io.importing.update;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lotwise.io.importing.words.Word;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

/**
 * Whose a list is, if the open file does not know its supplier's name.
 *
 * @param likely the open file's suppliers who sell its items, the likeliest first
 * @param sure whether the contents leave no doubt that it is the first one's
 */
public record SupplierMatch(String written, List<String> likely, boolean sure) {
    private static final int MOST_OFFERED = 3;

    /** Next month's prices are seldom further than this from the last. */
    private static final double USUAL_CHANGE = 0.15;

    /** How one supplier's offers agree with the list's. */
    private static final class Agreement {
        int items;
        int codes;
        int nearPrices;
        int samePrices;
    }

    /**
     * The matches of a list's unknown suppliers. There is none for one who is plainly new.
     *
     * @param assumed whether the name is only that of the list's file
     */
    public static List<SupplierMatch> of(Draft open, Draft list, boolean assumed) {
        Set<String> known = open.names(Field.SUPPLIER_NAME);
        Set<String> listed = list.names(Field.OFFER_SUPPLIER);
        Map<String, List<Row>> offers =
                open.rows(Table.OFFERS).stream().collect(Collectors.groupingBy(row -> row.get(Field.OFFER_ITEM)));
        Map<OfferKey, Double> old = firstPrices(open);
        Map<OfferKey, Double> prices = firstPrices(list);
        List<SupplierMatch> matches = new ArrayList<>();
        list.rows(Table.OFFERS).stream()
                .filter(row -> !known.contains(row.get(Field.OFFER_SUPPLIER)))
                .collect(Collectors.groupingBy(
                        row -> row.get(Field.OFFER_SUPPLIER), LinkedHashMap::new, Collectors.toList()))
                .forEach((written, its) -> {
                    Map<String, Agreement> agreements = new LinkedHashMap<>();
                    for (Row offer : its) {
                        for (Row other : offers.getOrDefault(offer.get(Field.OFFER_ITEM), List.of())) {
                            Agreement agreement = agreements.computeIfAbsent(
                                    other.get(Field.OFFER_SUPPLIER), absent -> new Agreement());
                            double change = Math.abs(prices.getOrDefault(offer.offerKey(), Double.NaN)
                                            / old.getOrDefault(other.offerKey(), Double.NaN)
                                    - 1);
                            agreement.items++;
                            agreement.codes += !offer.get(Field.ARTICLE_CODE).isEmpty()
                                            && offer.get(Field.ARTICLE_CODE)
                                                    .equalsIgnoreCase(other.get(Field.ARTICLE_CODE))
                                    ? 1
                                    : 0;
                            agreement.nearPrices += change <= USUAL_CHANGE ? 1 : 0;
                            agreement.samePrices += change == 0 ? 1 : 0;
                        }
                    }
                    // A supplier who has rows of their own in the list is not meant by another name in it.
                    agreements.keySet().removeAll(listed);
                    judge(written, agreements, known, assumed).ifPresent(matches::add);
                });
        return matches;
    }

    private static Optional<SupplierMatch> judge(
            String written, Map<String, Agreement> agreements, Set<String> known, boolean assumed) {
        List<String> named = known.stream()
                .filter(name -> assumed && hasWords(written, name))
                .toList();
        if (named.size() == 1) {
            return Optional.of(new SupplierMatch(written, named, true));
        }
        Function<Predicate<Agreement>, List<String>> those = test -> agreements.entrySet().stream()
                .filter(entry -> test.test(entry.getValue()))
                .sorted(Comparator.comparingInt(
                        entry -> -entry.getValue().items - entry.getValue().codes - entry.getValue().samePrices))
                .map(Map.Entry::getKey)
                .limit(MOST_OFFERED)
                .toList();
        Predicate<Agreement> byCodes = its -> 2 * its.codes > its.items;
        Predicate<Agreement> byPrices = its -> 2 * its.samePrices > its.items && its.items > 1;
        List<String> shown = those.apply(byPrices.or(byCodes.and(its -> 2 * its.nearPrices > its.items)));
        // A list that names its supplier may well be a rival's quote for the same goods.
        List<String> likely = assumed ? those.apply(any -> true) : those.apply(byCodes.or(byPrices));
        if (assumed && shown.size() == 1) {
            return Optional.of(new SupplierMatch(written, shown, true));
        }
        return likely.isEmpty() ? Optional.empty() : Optional.of(new SupplierMatch(written, likely, false));
    }

    private static boolean hasWords(String text, String name) {
        List<String> words = Word.split(name).stream().map(Word::text).toList();
        return Word.key(name).length() > 2
                && Collections.indexOfSubList(
                                Word.split(text).stream().map(Word::text).toList(), words)
                        >= 0;
    }

    private static Map<OfferKey, Double> firstPrices(Draft draft) {
        Map<OfferKey, Double> prices = new HashMap<>();
        draft.rows(Table.BREAKS).forEach(row -> prices.putIfAbsent(row.offerKey(), row.number(Field.PRICE)));
        return prices;
    }
}
