package org.lotwise.model.draft;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.UncertainCost;
import org.lotwise.text.Texts;

/** Reads the values of one row, and reports each cell that does not hold what its column needs. */
final class RowReader {

    private static final double SMALLEST = 1e-12;

    private final Row row;
    private final int index;
    private final Findings findings;

    RowReader(Row row, int index, Findings findings) {
        this.row = row;
        this.index = index;
        this.findings = findings;
    }

    Row row() {
        return row;
    }

    Cell cell(Field field) {
        return new Cell(field, index);
    }

    /** A name that must be there; "" after an error. */
    String name(Field field) {
        if (row.get(field).isEmpty()) {
            findings.error(cell(field), "model.nameMissing");
        }
        return row.get(field);
    }

    /** A number that must be there; null after an error. */
    @Nullable
    Double required(Field field) {
        if (row.get(field).isEmpty()) {
            findings.error(cell(field), "model.missing." + field.id());
        }
        return optional(field);
    }

    /** A number of 0 or more; null if the cell is empty, and after an error. */
    @Nullable
    Double optional(Field field) {
        String text = row.get(field);
        if (text.isEmpty()) {
            return null;
        }
        double value = Row.parse(text);
        if (Double.isNaN(value)) {
            findings.error(
                    cell(field),
                    field.kind() == Field.Kind.RATE
                            ? "model.notARate"
                            : field == Field.HOLDING_COST && text.endsWith("%")
                                    ? "model.rateAsCost"
                                    : "model.notANumber",
                    Texts.excerpt(text));
        } else if (value < 0) {
            findings.error(cell(field), "model.negative", Texts.excerpt(text));
        } else if (value > Row.LARGEST || (value > 0 && value < SMALLEST)) {
            findings.error(cell(field), "model.outOfRange", Texts.excerpt(text));
        } else {
            return value;
        }
        return null;
    }

    double orElse(Field field, double fallback) {
        return Objects.requireNonNullElse(optional(field), fallback);
    }

    /** A limit: above 0, or null for none. */
    @Nullable
    Double limit(Field field) {
        Double value = optional(field);
        if (value != null && value == 0) {
            findings.error(cell(field), "model.zeroLimit");
            return null;
        }
        return value;
    }

    /** The value that the cell names, of those that the field's choices stand for; the default if it is empty or wrong. */
    <T> T choice(Field field, T[] values) {
        String text = row.get(field);
        int position = text.isEmpty() ? 0 : field.choices().indexOf(text.toLowerCase(Locale.ROOT));
        if (position < 0) {
            findings.error(cell(field), "model.notAChoice", Texts.excerpt(text), String.join(", ", field.choices()));
        }
        return values[Math.max(0, position)];
    }

    /** Four corners; null if all are empty, and after an error. */
    @Nullable
    Trapezoid range(RangeField range) {
        if (isBlank(range)) {
            return null;
        }
        boolean sound = true;
        double before = 0;
        for (Field corner : range.corners()) {
            Double value = optional(corner);
            if (row.get(corner).isEmpty()) {
                findings.error(cell(corner), "model.cornerMissing");
            } else if (value != null && value < before) {
                findings.error(cell(corner), "model.cornerOrder", value, before);
            }
            sound &= value != null;
            before = value == null ? before : value;
        }
        return sound ? row.trapezoid(range).orElse(null) : null;
    }

    UncertainCost cost(RangeField field, boolean required) {
        Field nominalField = field.nominal().orElseThrow();
        Double nominal = required && isBlank(field) ? required(nominalField) : optional(nominalField);
        Trapezoid range = range(field);
        if (nominal == null) {
            return range == null ? UncertainCost.ZERO : UncertainCost.of(range);
        }
        if (range != null && (nominal < range.a1() || nominal > range.a4())) {
            findings.warn(cell(nominalField), "model.outsideRange", nominal, range.a1(), range.a4());
        }
        return new UncertainCost(nominal, range);
    }

    private boolean isBlank(RangeField range) {
        for (Field corner : range.corners()) {
            if (!row.get(corner).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
