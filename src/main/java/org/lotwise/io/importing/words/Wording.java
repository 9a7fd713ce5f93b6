package org.lotwise.io.importing.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.text.CalendarUnit;
import org.lotwise.text.CurrencySigns;

/**
 * A header read word by word. "Reams used per week" is a use, each week, of something unknown.
 *
 * @param senses those outside brackets
 * @param remarks those inside
 * @param term the term of the model that it holds, if any
 * @param tag 2 in "Vendor B", "Price 2" and "Alt price"; 0 for none
 */
public record Wording(
        Set<Sense> senses, Set<Sense> remarks, Lexicon.@Nullable Term term, List<Word> unitWords, Unit unit, int tag) {
    public static final int LONGEST = 120;
    public static final Wording NONE = new Wording(Set.of(), Set.of(), null, List.of(), Unit.NONE, 0);

    private static final int LONGEST_PHRASE = 14;
    private static final int SHORTEST_PART = 3;
    private static final List<String> PLURALS = List.of("", "s", "es", "e", "n", "en");
    /** "Vendors/Price", as Odoo writes the fields of a product's suppliers. */
    private static final Pattern OF_SUPPLIERS =
            Pattern.compile("(?iu)(?:vendors|suppliers|seller_ids|lieferanten|fournisseurs|proveedores|供应商)/(.+)");

    private static final Set<Sense> OF_AN_ITEM =
            Set.of(Sense.OWN, Sense.STOCK, Sense.ON_HAND, Sense.PRICE, Sense.COST, Sense.BARCODE);
    private static final Set<Sense> WHERE =
            Set.of(Sense.PLACE, Sense.BIN, Sense.UNKNOWN, Sense.PACK, Sense.PIECES, Sense.QUANTITY, Sense.NUMBER);

    private static final String TAGS = "a b c d e 一 二 三 四 五";

    public static Wording of(String header) {
        if (header.isEmpty() || header.length() > LONGEST) {
            return NONE;
        }
        Matcher nested = OF_SUPPLIERS.matcher(header);
        if (nested.matches()) {
            Wording field = of(nested.group(1));
            return field.has(Sense.PRICE, Sense.ITEM) ? of("supplier " + nested.group(1)) : field;
        }
        // Only alone in its brackets is a "p" pence, and not "per".
        List<Word> words = Word.split(header.replace("(p)", "(pence)"));
        String whole = words.stream().anyMatch(Word::bracketed) ? "" : "=" + Word.joined(words);
        Set<Sense> senses = Lexicon.senses(whole);
        if (senses != null || Lexicon.term(whole) != null) {
            return new Wording(
                    senses == null ? Set.of() : senses, Set.of(), Lexicon.term(whole), List.of(), Unit.NONE, 0);
        }
        return new Reader(words.stream().flatMap(Wording::parts).toList()).read();
    }

    /** Whether it has any of some senses, in brackets or not. */
    public boolean has(Sense... any) {
        for (Sense sense : any) {
            if (senses.contains(sense) || remarks.contains(sense)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has no senses but these. */
    public boolean hasOnly(Sense... allowed) {
        return List.of(allowed).containsAll(all());
    }

    public Set<Sense> all() {
        Set<Sense> all = EnumSet.noneOf(Sense.class);
        all.addAll(senses);
        all.addAll(remarks);
        return all;
    }

    /** The words that a compound is made of, as in "Monatsbedarf" and "unitprice". */
    private static Stream<Word> parts(Word word) {
        String text = word.text();
        if (text.length() <= SHORTEST_PART + 1 || isKnown(text) || Lexicon.term(text) != null) {
            return Stream.of(word);
        }
        return split(text)
                .or(() -> Lexicon.endings().stream()
                        .filter(text::endsWith)
                        .findFirst()
                        .map(ending -> List.of(text.substring(0, text.length() - ending.length()), ending)))
                .orElse(List.of(text))
                .stream()
                .map(part -> new Word(part, word.bracketed()));
    }

    private static Optional<List<String>> split(String text) {
        if (text.equals("nr") || (text.length() >= SHORTEST_PART && isKnown(text))) {
            return Optional.of(List.of(text));
        }
        for (int cut = text.length() - 2; cut >= SHORTEST_PART; cut--) {
            String head = singular(text.substring(0, cut), Wording::isListed);
            Optional<List<String>> rest = head == null ? Optional.empty() : split(text.substring(cut));
            if (head != null && rest.isPresent()) {
                return Optional.of(
                        Stream.concat(Stream.of(head), rest.get().stream()).toList());
            }
        }
        return Optional.empty();
    }

    private static boolean isKnown(String word) {
        return singular(word, Wording::isListed) != null;
    }

    private static boolean isListed(String word) {
        Set<Sense> senses = Lexicon.senses(word);
        return senses == null
                ? CalendarUnit.of(word).isPresent() || !Lexicon.measure(word).isNone()
                : !senses.contains(Sense.FILLER);
    }

    private static @Nullable String singular(String word, Predicate<String> known) {
        for (String ending : PLURALS) {
            String stem = word.substring(0, Math.max(0, word.length() - ending.length()));
            if (word.endsWith(ending)
                    && (ending.isEmpty() || stem.length() >= (ending.equals("s") ? 3 : 4))
                    && known.test(stem)) {
                return stem;
            }
        }
        return null;
    }

    /** Takes the longest known phrase at each place. What is left over is the unit. */
    private static final class Reader {
        private final List<Word> words;
        private final Set<Sense> senses = EnumSet.noneOf(Sense.class);
        private final Set<Sense> remarks = EnumSet.noneOf(Sense.class);
        private final List<Word> rest = new ArrayList<>();
        private Lexicon.@Nullable Term term;
        private int tag;

        Reader(List<Word> words) {
            this.words = words;
        }

        Wording read() {
            int at = 0;
            while (at < words.size()) {
                int length = takeTag(at) ? 1 : takePhrase(at);
                rest.add(length == 0 ? words.get(at) : Word.SPENT);
                at += Math.max(1, length);
            }
            Unit unit = Unit.of(rest);
            unit.unknown().forEach(word -> (word.bracketed() ? remarks : senses).add(Sense.UNKNOWN));
            rest.stream().filter(word -> !word.bracketed()).forEach(this::takeUnitWord);
            boolean often = rest.stream().anyMatch(word -> word.is(Cue.PER) || CalendarUnit.saysHowOften(word.text()))
                    || IntStream.range(2, words.size())
                            .anyMatch(i -> words.get(i - 1).text().matches("a|each|every")
                                    && CalendarUnit.of(words.get(i).text()).isPresent())
                    || (words.size() > 2
                            && CalendarUnit.of(words.get(0).text()).isPresent()
                            && words.get(0).text().length() == 1);
            if (unit.isTimed() && often) {
                senses.add(Sense.RECURRING);
            }
            if (!unit.isTimed()) {
                senses.remove(Sense.PERIOD);
            }
            // "Price per" leaves to its cells what the price is for.
            if (senses.equals(Set.of(Sense.PRICE, Sense.PER))
                    && words.get(words.size() - 1).isPer()) {
                senses.clear();
                senses.add(Sense.BASIS);
            }
            readTogether();
            if (unit.isTimed() && senses.contains(Sense.DUE) && !senses.contains(Sense.DATE)) {
                senses.add(Sense.PERIOD);
            }
            senses.remove(Sense.FILLER);
            if (saysWhere()) {
                senses.addAll(List.of(Sense.PLACE, Sense.STOCK));
            }
            remarks.remove(Sense.FILLER);
            int number = unit.number() < 10 ? (int) unit.number() : 0;
            return new Wording(
                    senses, remarks, term, rest, unit, senses.contains(Sense.SECOND) ? 2 : Math.max(tag, number));
        }

        /** Some words take their sense from their company: "sales price", "venta mensual", "variant stock". */
        private void readTogether() {
            if (senses.contains(Sense.PRICE)) {
                replace(Sense.SOLD, Sense.SELLING);
            } else if (senses.contains(Sense.RECURRING) || senses.contains(Sense.PIECES)) {
                replace(Sense.SELLING, Sense.SOLD);
            }
            if (!Collections.disjoint(senses, OF_AN_ITEM)) {
                replace(Sense.VARIANT, Sense.ITEM);
            }
        }

        private void replace(Sense sense, Sense by) {
            if (senses.remove(sense)) {
                senses.add(by);
            }
        }

        /** "Bags in barn" are stock, whatever the place is called. "Pieces in set" are not. */
        private boolean saysWhere() {
            int last = words.size() - 1;
            if (last < 1
                    || !words.get(last - 1).text().matches("in|on|at")
                    || !WHERE.containsAll(senses)
                    || words.get(last).bracketed()) {
                return false;
            }
            Word place = words.get(last);
            return place.is(Sense.PLACE)
                    || place.is(Sense.BIN)
                    || (words.get(last - 1).text().equals("in")
                            && Unit.of(List.of(place)).unknown().contains(place)
                            && !isKnown(place.text())
                            && !place.isMonth()
                            && !place.is(Cue.SINGLE)
                            && !place.is(Cue.BULK_UNIT)
                            && (last == 1 || !words.get(last - 2).measure().isNone()));
        }

        private boolean takeTag(int at) {
            Word word = words.get(at);
            int place = word.text().length() == 1 && !word.bracketed() ? TAGS.indexOf(word.text()) : -1;
            boolean last = at + 1 == words.size() || senses.equals(Set.of(Sense.SUPPLIER));
            if (place < 0
                    || at == 0
                    || !last
                    || words.get(at - 1).isPer()
                    || words.get(at - 1).isNumber()) {
                return false;
            }
            tag = place / 2 % 5 + 1;
            return true;
        }

        /** The number of words taken. */
        private int takePhrase(int first) {
            for (int end = Math.min(words.size(), first + LONGEST_PHRASE); end > first; end--) {
                List<Word> span = words.subList(first, end);
                boolean bracketed = span.get(0).bracketed();
                String phrase = Word.joined(span);
                String named = bracketed || term != null ? null : singular(phrase, stem -> Lexicon.term(stem) != null);
                if (named != null) {
                    term = Lexicon.term(named);
                    return span.size();
                }
                String listed = singular(phrase, stem -> Lexicon.senses(stem) != null);
                if (listed != null
                        && span.get(span.size() - 1).bracketed() == bracketed
                        && !(span.size() == 1 && isUnitWord(first))) {
                    (bracketed ? remarks : senses).addAll(Objects.requireNonNull(Lexicon.senses(listed)));
                    return span.size();
                }
            }
            return 0;
        }

        /** "Tage" is a period and no plural of "tag", and the d of "per d" and "30d" is a day. */
        private boolean isUnitWord(int at) {
            Word word = words.get(at);
            boolean afterPer =
                    at > 0 && (words.get(at - 1).isPer() || words.get(at - 1).isNumber());
            return word.measure().isContainer()
                    || (CalendarUnit.of(word.text()).isPresent()
                            && (afterPer || word.text().length() > 3));
        }

        private void takeUnitWord(Word word) {
            if (word.isPer()) {
                senses.add(Sense.PER);
            } else if (word.is(Cue.PERCENT)) {
                senses.add(Sense.PERCENT);
            } else if (word.measure().isContainer()) {
                senses.add(Sense.PACK);
            } else if (CalendarUnit.of(word.text()).isPresent()) {
                senses.add(Sense.PERIOD);
            } else if (CurrencySigns.isKnown(word.text())) {
                senses.add(Sense.MONEY);
            }
        }
    }
}
