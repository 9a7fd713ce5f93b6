package org.lotwise.io.importing.words;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What a quantity is counted in or a price is for, as a cell says it: "each", "100 kg", "Dozens", "case of 12".
 *
 * @param count the units or measures in it; 0 for a container whose size is not given
 * @param measure what the count is of
 * @param container a box, a pack or a pallet, or a word that is not known
 */
public record Packing(double count, Measure measure, Measure container, String written) {
    public static final Packing NONE = new Packing(1, Measure.NONE, Measure.NONE, "");

    private static final Pattern MULTIPACK =
            Pattern.compile("(?i)(\\d{1,5})(?: ?[x×*] ?(?=\\d)|(?<!^[13])/(?=[\\d.]+ ?\\p{L}))");
    private static final Pattern OF_NUMBER =
            Pattern.compile("(?iu)(?<=\\d)er(?!\\p{L})|(?<!\\p{L})(?:x|de|à|zu|mit|con)(?!\\p{L})|[装入]");
    private static final int LONGEST = 40;

    /** One of a measure. */
    public static Packing of(Measure measure) {
        return measure.isContainer()
                ? new Packing(0, Measure.NONE, measure, "")
                : new Packing(1, measure, Measure.NONE, measure.id());
    }

    /** Reads a cell. One that says nothing gives {@link #NONE}. */
    public static Packing of(String cell) {
        String text = cell.substring(0, Math.min(cell.length(), LONGEST));
        if (text.isEmpty() || text.matches("(?i)[-–—/]+|0([.,]0+)?|n/?a")) {
            return NONE;
        }
        // In "12 x 330 ml" and "12/330 ml" the item is the can, and in "4 x 6 x 330 ml" there are 24.
        List<MatchResult> factors = MULTIPACK.matcher(text).results().toList();
        if (!factors.isEmpty()) {
            double count = factors.stream()
                    .mapToDouble(factor -> Double.parseDouble(factor.group(1)))
                    .reduce(1, (a, b) -> a * b);
            Packing inner = of(text.substring(factors.get(factors.size() - 1).end()));
            return new Packing(inner.isMeasured() ? count : count * inner.count, Measure.NONE, Measure.PACK, text);
        }
        Measure container = Measure.NONE;
        boolean pieces = false;
        List<Word> rest = new ArrayList<>();
        for (Word word : Word.split(OF_NUMBER
                .matcher(text.endsWith("M") ? text : Quantities.inFull(text))
                .replaceAll(" "))) {
            if (word.isContainer()) {
                container = word.measure();
            } else if (word.is(Cue.PIECE)) {
                pieces = true;
            } else if (!word.isPer()) {
                rest.add(word);
            }
        }
        Unit unit = Unit.of(rest);
        double count = unit.scale() * (unit.number() == 0 ? 1 : unit.number());
        if (container.isNone()
                && (!unit.unknown().isEmpty()
                        || unit.isTimed()
                        || !unit.currency().isEmpty())) {
            return new Packing(
                    unit.number(),
                    Measure.NONE,
                    new Measure(Word.key(text.replaceAll("\\d", "")), Measure.Family.UNKNOWN, 1),
                    text);
        }
        boolean sized = unit.number() > 0 || unit.scale() != 1;
        Measure measure = unit.measure().isNone() && container.isNone() && (pieces || unit.scale() != 1)
                ? Measure.EACH
                : unit.measure();
        return new Packing(container.isNone() || sized ? count : 0, measure, container, text);
    }

    /** Whether all its words were understood. */
    public boolean isKnown() {
        return container.isNone() || container.isContainer();
    }

    /** Whether it is a weight, a volume or a length. */
    public boolean isMeasured() {
        return !measure.isNone() && !measure.equals(Measure.EACH);
    }

    /** Whether it is more than a number. */
    public boolean namesUnit() {
        return !measure.isNone() || !container.isNone();
    }

    public boolean isContainer() {
        return !container.isNone();
    }
}
