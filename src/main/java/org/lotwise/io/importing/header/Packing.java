package org.lotwise.io.importing.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What a quantity is counted in or a price is for, as a cell says it: "each", "100 kg", "Dozens", "case of 12".
 *
 * @param count the units or measures in it; 0 for a container whose size is not given
 * @param measure such as "kg"; {@link #EACH} for pieces; "" if none is named
 * @param container "box", "pack" or "pallet", or a word that is not known; "" for none
 */
public record Packing(double count, String measure, String container, String written) {
    public static final String EACH = "each";
    public static final Packing NONE = new Packing(1, "", "", "");

    private static final Set<String> CONTAINERS = Set.of("box", "pack", "pallet");
    private static final Pattern MULTIPACK =
            Pattern.compile("(?i)(\\d{1,5})(?: ?[x×*] ?(?=\\d)|(?<!^[13])/(?=[\\d.]+ ?\\p{L}))");
    private static final Pattern OF_NUMBER =
            Pattern.compile("(?iu)(?<=\\d)er(?!\\p{L})|(?<!\\p{L})(?:x|de|à|zu|mit|con)(?!\\p{L})|[装入]");
    private static final int LONGEST = 40;

    public static boolean isContainer(String measure) {
        return CONTAINERS.contains(measure);
    }

    /** That of a unit's measure. */
    public static Packing ofMeasure(String measure) {
        return isContainer(measure) ? new Packing(0, "", measure, "") : new Packing(1, measure, "", measure);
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
            return new Packing(inner.isMeasured() ? count : count * inner.count, "", "pack", text);
        }
        String container = "";
        boolean pieces = false;
        List<Word> rest = new ArrayList<>();
        for (Word word : Word.split(OF_NUMBER
                .matcher(text.endsWith("M") ? text : Quantities.inFull(text))
                .replaceAll(" "))) {
            String kind = Vocabulary.unit(word.text()).replace("measure/", "");
            if (isContainer(kind)) {
                container = kind;
            } else if (Vocabulary.says("piece", word.text())) {
                pieces = true;
            } else if (!kind.equals("per")) {
                rest.add(word);
            }
        }
        Unit unit = Unit.of(rest);
        double count = unit.scale() * (unit.number() == 0 ? 1 : unit.number());
        if (container.isEmpty()
                && (!unit.unknown().isEmpty()
                        || unit.isTimed()
                        || !unit.currency().isEmpty())) {
            return new Packing(unit.number(), "", Word.key(text.replaceAll("\\d", "")), text);
        }
        boolean sized = unit.number() > 0 || unit.scale() != 1;
        String measure = unit.measure().isEmpty() && container.isEmpty() && (pieces || unit.scale() != 1)
                ? EACH
                : unit.measure();
        return new Packing(container.isEmpty() || sized ? count : 0, measure, container, text);
    }

    /** Whether all its words were understood. */
    public boolean isKnown() {
        return container.isEmpty() || isContainer(container);
    }

    /** Whether it is a weight, a volume or a length. */
    public boolean isMeasured() {
        return !measure.isEmpty() && !measure.equals(EACH);
    }

    /** Whether it is more than a number. */
    public boolean namesUnit() {
        return !measure.isEmpty() || !container.isEmpty();
    }
}
