package org.lotwise.io.importing.words;

import java.util.List;
import org.lotwise.text.Texts;

/**
 * What an amount is counted in.
 *
 * @param size in kilograms or litres; 1 in the other families
 */
public record Measure(String id, Family family, double size) {
    public static final Measure NONE = new Measure("", Family.NONE, 1);
    public static final Measure EACH = new Measure("each", Family.PIECE, 1);
    public static final Measure BOX = new Measure("box", Family.CONTAINER, 1);
    public static final Measure PACK = new Measure("pack", Family.CONTAINER, 1);
    public static final Measure PALLET = new Measure("pallet", Family.CONTAINER, 1);
    public static final Measure KILOGRAM = new Measure("kg", Family.WEIGHT, 1);
    public static final Measure LITRE = new Measure("l", Family.VOLUME, 1);

    private static final List<Measure> KNOWN = List.of(
            BOX,
            PACK,
            PALLET,
            KILOGRAM,
            LITRE,
            new Measure("g", Family.WEIGHT, 0.001),
            new Measure("t", Family.WEIGHT, 1000),
            new Measure("lb", Family.WEIGHT, 0.45359237),
            new Measure("oz", Family.WEIGHT, 0.028349523125),
            new Measure("斤", Family.WEIGHT, 0.5),
            new Measure("ml", Family.VOLUME, 0.001),
            new Measure("cl", Family.VOLUME, 0.01),
            new Measure("m3", Family.VOLUME, 1000),
            new Measure("ft3", Family.VOLUME, 28.316846592),
            new Measure("m", Family.EXTENT, 1),
            new Measure("m2", Family.EXTENT, 1));

    /** Only weights, and only volumes, can be turned into one another. */
    public enum Family {
        NONE,
        PIECE,
        WEIGHT,
        VOLUME,
        EXTENT,
        CONTAINER,
        /** A word that is not understood, which may be a container's name. */
        UNKNOWN
    }

    /** The measure with an id; {@link #NONE} for any other text. */
    public static Measure of(String id) {
        return KNOWN.stream().filter(known -> known.id.equals(id)).findFirst().orElse(NONE);
    }

    public boolean isNone() {
        return family == Family.NONE;
    }

    public boolean isContainer() {
        return family == Family.CONTAINER;
    }

    /** Whether it is room in a store, which a holding cost may be for. */
    public boolean isSpace() {
        return List.of("m2", "m3", "ft3").contains(id);
    }

    /** How many of another measure it is; NaN if the one cannot be turned into the other. */
    public double in(Measure other) {
        boolean convertible = family == other.family && (family == Family.WEIGHT || family == Family.VOLUME);
        return equals(other) || convertible ? size / other.size : Double.NaN;
    }

    @Override
    public String toString() {
        return family == Family.PIECE ? Texts.get("sheet.pieces") : id;
    }
}
