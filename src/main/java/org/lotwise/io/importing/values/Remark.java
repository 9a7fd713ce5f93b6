package org.lotwise.io.importing.values;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Measure;
import org.lotwise.io.importing.words.Packing;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Word;
import org.lotwise.io.importing.words.Wording;
import org.lotwise.text.WrittenDate;

/**
 * What a note, a title or a footnote seems to say about a price.
 *
 * @param per what the price is said to be for; {@link Packing#NONE} if nothing
 * @param pack the pack that it names without a word about the price; {@link Packing#NONE} if none
 * @param share what is paid of the price; 1 without a discount
 * @param minimum the least order; "" for none
 * @param lastDay on which the price holds; {@link LocalDate#MIN} if it is only said to be over
 */
record Remark(
        String text,
        Packing per,
        Packing pack,
        BigDecimal share,
        String minimum,
        @Nullable LocalDate lastDay) {
    static final Remark NONE = new Remark("", Packing.NONE, Packing.NONE, BigDecimal.ONE, "", null);

    private static final int LONGEST = 200;
    private static final Pattern CLAUSE_END = Pattern.compile("[;；，。!]|, ");
    private static final Pattern FOR_ONE =
            Pattern.compile("(?i)\\b(?:by the|for (?:an?|one|each)|(?:for|für)(?= \\d+ \\p{L}))\\b");
    private static final Pattern PERCENT = Pattern.compile("(?<![\\d.,])(\\d{1,2}(?:[.,]\\d{1,2})?) ?[%％]");
    private static final Pattern TENTHS = Pattern.compile("(?<![\\d.])(\\d)\\.?(\\d?) ?折");
    private static final Pattern DATE_START = Pattern.compile("(?<![\\d./-])\\d|(?<= )\\p{L}");

    static Remark of(String text) {
        if (text.length() > LONGEST || !mayMatter(text)) {
            return NONE;
        }
        List<String> clauses = CLAUSE_END.splitAsStream(text).map(String::strip).toList();
        List<Word> words = Word.split(text);
        boolean hinted = words.stream().anyMatch(word -> word.is(Cue.REMARK_HINT));
        boolean percent = words.stream()
                .anyMatch(word -> word.text().equals("%") || word.text().equals("折"));
        Packing per = first(clauses.stream().map(clause -> per(clause, words)), Packing.NONE);
        BigDecimal share = first(clauses.stream().filter(clause -> percent).map(Remark::share), BigDecimal.ONE);
        // An offer with a condition leaves the price as it stands.
        boolean firm = !(per.equals(Packing.NONE) && share.compareTo(BigDecimal.ONE) == 0)
                && !Cue.CONDITION.isIn(text)
                && words.stream().noneMatch(Word::isMonth);
        Remark remark = new Remark(
                text,
                firm ? per : Packing.NONE,
                first(
                        clauses.stream()
                                .filter(clause -> words.stream().anyMatch(Word::isContainer))
                                .map(Remark::pack),
                        Packing.NONE),
                firm ? share : BigDecimal.ONE,
                first(clauses.stream().filter(clause -> hinted).map(Remark::minimum), ""),
                hinted ? lastDay(text, clauses) : null);
        return remark.equals(new Remark(text, Packing.NONE, Packing.NONE, BigDecimal.ONE, "", null)) ? NONE : remark;
    }

    /** A quick test that spares nearly all notes a closer look. */
    private static boolean mayMatter(String text) {
        List<Word> words = Word.roughly(text);
        boolean per = text.indexOf('/') >= 0
                || words.stream().anyMatch(Word::isPer)
                || FOR_ONE.matcher(text).find();
        boolean price = words.stream()
                        .anyMatch(word -> word.is(Sense.PRICE)
                                || word.is(Cue.PRICED)
                                || word.text().equals("sold"))
                || text.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
        return (per
                        && (price
                                || text.startsWith("/")
                                || (!words.isEmpty() && words.get(0).isPer())))
                || text.indexOf('%') >= 0
                || text.indexOf('％') >= 0
                || text.contains("preis")
                || words.stream().anyMatch(word -> word.isContainer() || word.is(Cue.REMARK_HINT));
    }

    private static <T> T first(Stream<Optional<T>> found, T otherwise) {
        return found.flatMap(Optional::stream).findFirst().orElse(otherwise);
    }

    /** "Price per case of 12", "per 100", "case price". The size may stand in another clause. */
    private static Optional<Packing> per(String clause, List<Word> all) {
        String plain = FOR_ONE.matcher(clause).replaceAll("per");
        List<Word> words = Word.split(plain);
        if (words.size() == 1) {
            // "Kartonpreis".
            Column header = Column.of(0, clause);
            return Optional.of(header.unit().measure())
                    .filter(measure -> header.is(Role.PRICE) && measure.isContainer())
                    .map(measure -> sized(new Word(measure.id(), false), all));
        }
        for (int i = 0; i + 1 < words.size(); i++) {
            Word word = words.get(i);
            Word next = words.get(i + 1);
            if (word.isContainer() && next.is(Sense.PRICE)) {
                return Optional.of(sized(word, all));
            }
            if (!word.isPer() || !((i == 0 && !clause.startsWith("每") && !word.is(Cue.PACKED)) || isOfPrice(plain))) {
                continue;
            }
            if (next.isContainer()) {
                return Optional.of(sized(next, all));
            }
            Packing count =
                    Packing.of(spaced(words.subList(i + 1, words.size())).replaceFirst(" 价.*", ""));
            // "12/10" and "le 15" are dates.
            boolean date = clause.matches("[^\\p{Sc}]*\\d/\\d.*") || word.is(Cue.PACKED);
            if (count.isKnown()
                    && (count.namesUnit()
                            ? count.count() > 1 || count.isMeasured()
                            : !date && isTradeCount(count.count()))) {
                return Optional.of(count);
            }
        }
        return Optional.empty();
    }

    private static boolean isOfPrice(String clause) {
        return Sense.PRICE.isIn(clause) || Cue.PRICED.isIn(clause) || clause.matches("\\p{Sc}[\\d.,]+ ?(?:/|per ).*");
    }

    private static boolean isTradeCount(double count) {
        return count == 12 || (count >= 10 && count <= 1000 && count % 5 == 0);
    }

    private static Packing sized(Word container, List<Word> words) {
        int[] numbers = IntStream.range(0, words.size())
                .filter(i -> words.get(i).isNumber())
                .toArray();
        if (numbers.length != 1 || !words.get(numbers[0]).text().matches("\\d{1,4}")) {
            return Packing.of(container.text());
        }
        List<Word> size = words.subList(numbers[0], Math.min(words.size(), numbers[0] + 2));
        Packing contents = Packing.of(spaced(size));
        return Packing.of(container.text() + " " + spaced(contents.isMeasured() ? size : size.subList(0, 1)));
    }

    /** "Case of 12" and nothing else. */
    private static Optional<Packing> pack(String clause) {
        List<Word> words = Word.split(clause);
        boolean plain = words.stream().filter(Word::isContainer).count() == 1
                && words.stream().filter(Word::isNumber).count() == 1
                && words.stream()
                        .allMatch(word -> word.isContainer()
                                || word.isNumber()
                                || word.isPer()
                                || Cue.PIECE.is(word.text())
                                || Cue.PACKED.is(word.text()));
        // "Box 12" is a place, and "12 boxes" a count.
        return Optional.of(clause)
                .filter(text -> plain && words.size() > 2)
                .map(Packing::of)
                .filter(pack -> pack.count() > 1 && !pack.container().equals(Measure.PALLET));
    }

    private static Optional<BigDecimal> share(String clause) {
        if (Word.split(clause).stream().filter(Word::isNumber).count() != 1
                || Wording.of(clause).has(Sense.PAYMENT, Sense.MAXIMUM)
                || Cue.INCLUDED.isIn(clause)) {
            return Optional.empty();
        }
        Matcher number = TENTHS.matcher(clause);
        if (number.find()) {
            return Optional.of(new BigDecimal("0." + number.group(1) + number.group(2)));
        }
        boolean off = Sense.DISCOUNT.isIn(clause)
                || Cue.LESS.isIn(clause.replaceFirst("\\d.*", ""))
                || clause.matches("-[\\d., ]+%");
        return off && number.usePattern(PERCENT).find(0)
                ? Optional.of(
                        BigDecimal.ONE.subtract(new BigDecimal(number.group(1).replace(',', '.')).movePointLeft(2)))
                : Optional.empty();
    }

    /** "MOQ 500", "min. order 500 pcs", "500件起订". */
    private static Optional<String> minimum(String clause) {
        List<Word> words = Word.split(clause);
        List<Word> numbers = words.stream().filter(Word::isNumber).toList();
        String rest = spaced(words.stream()
                .filter(word -> !word.isNumber() && !Cue.PIECE.is(word.text()))
                .toList());
        return numbers.size() == 1 && numbers.get(0).text().matches("[1-9]\\d{1,8}") && Cue.MOQ.is(rest)
                ? Optional.of(numbers.get(0).text())
                : Optional.empty();
    }

    private static @Nullable LocalDate lastDay(String text, List<String> clauses) {
        if (clauses.stream().anyMatch(clause -> Cue.WITHDRAWN.is(clause))) {
            return LocalDate.MIN;
        }
        // A certificate or a batch may expire as well.
        String opening = text.replaceFirst(" .*", "");
        Predicate<String> ends = words -> Wording.of(words).has(Sense.VALID, Sense.EXPIRY) || Cue.WITHDRAWN.isIn(words);
        if (!ends.test(opening) && !(ends.test(text) && (Sense.PRICE.isIn(text) || Cue.QUOTE.isIn(text)))) {
            return null;
        }
        return DATE_START
                .matcher(text)
                .results()
                .map(MatchResult::start)
                .filter(start -> Cue.UNTIL.isIn(text.substring(0, start)))
                .flatMap(start -> WrittenDate.readings(text.substring(start).replaceFirst("[.)。]$", "")).stream())
                .max(LocalDate::compareTo)
                .orElse(null);
    }

    private static String spaced(List<Word> words) {
        return String.join(" ", words.stream().map(Word::text).toList());
    }
}
