package org.lotwise.model.draft;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;

/** Four neighbouring columns that hold the corners of a trapezoid. */
public enum RangeField {
    HOLDING_COST(Field.HOLDING_COST, Field.HOLDING_COST_1),
    HOLDING_RATE(Field.HOLDING_RATE, Field.HOLDING_RATE_1),
    MINOR_COST(Field.MINOR_COST, Field.MINOR_COST_1),
    HOLDING_FACTORS(null, Field.HOLDING_FACTOR_1),
    MINOR_FACTORS(null, Field.MINOR_FACTOR_1),
    MAJOR_COST(Field.MAJOR_COST, Field.MAJOR_COST_1);

    public static final int CORNERS = 4;

    private static final Map<Field, RangeField> OF_CORNER = new EnumMap<>(Field.class);

    static {
        for (RangeField range : values()) {
            range.corners().forEach(corner -> OF_CORNER.put(corner, range));
        }
    }

    private final @Nullable Field nominal;
    private final Field first;

    RangeField(@Nullable Field nominal, Field first) {
        this.nominal = nominal;
        this.first = first;
    }

    /** The range that a field is a corner of. */
    public static Optional<RangeField> of(Field field) {
        return Optional.ofNullable(OF_CORNER.get(field));
    }

    /** Whether any cost of a draft has a trapezoid of its own. A scenario's factors do not count. */
    @Internal
    public static boolean anyOwnIn(Draft draft) {
        return draft.uses(field -> field.table() != Table.SCENARIOS && of(field).isPresent());
    }

    /** The name of corner 0 to 3. */
    public static String cornerLabel(int corner) {
        return cornerLabel(Texts.language(), corner);
    }

    static String cornerLabel(Language language, int corner) {
        return Texts.in(language, "model.corner." + (corner + 1));
    }

    /** The symbol of corner 0 to 3: a₁ to a₄. */
    public static String cornerSymbol(int corner) {
        return "a" + (char) ('₁' + corner);
    }

    /** The column of the nominal cost; a scenario's factors have none. */
    public Optional<Field> nominal() {
        return Optional.ofNullable(nominal);
    }

    public List<Field> corners() {
        return first.table().fields().subList(first.column(), first.column() + CORNERS);
    }
}
