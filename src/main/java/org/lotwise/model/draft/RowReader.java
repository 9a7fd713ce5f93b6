package org.lotwise.model.draft;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.InputException;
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

    /** A cell's value as its record's component takes it; null if it has none, and after an error. */
    @Nullable
    Object value(Field field, Class<?> type) {
        String text = row.get(field);
        if (text.isEmpty()) {
            reportIfRequired(field);
        }
        return switch (field.kind()) {
            case TEXT -> text;
            case NUMBER, RATE -> {
                Double number = text.isEmpty() ? defaultNumber(field) : number(field);
                yield number != null && type == int.class ? (Object) number.intValue() : number;
            }
            case CHOICE -> Objects.requireNonNull(type.getEnumConstants())[choice(field)];
            case DATE, DATES, WEEKDAYS, SEASON, FLAG, HISTORY ->
                parsed(field, text.isEmpty() ? field.spec().defaultCell() : text);
        };
    }

    private @Nullable Object parsed(Field field, String text) {
        try {
            return text.isEmpty() ? CellSyntax.none(field.kind()) : CellSyntax.parse(field.kind(), text);
        } catch (InputException e) {
            findings.error(cell(field), "model.verbatim", e.getMessage());
            return null;
        }
    }

    void reportIfRequired(Field field) {
        boolean learnt = field == Field.DEMAND && !row.get(Field.HISTORY).isEmpty();
        if (field.spec().isRequired() && !learnt) {
            findings.error(cell(field), field.spec().isKey() ? "model.nameMissing" : field.textKey() + ".missing");
        }
    }

    private static @Nullable Double defaultNumber(Field field) {
        return field.spec().defaultCell().isEmpty()
                ? null
                : Double.valueOf(field.spec().defaultCell());
    }

    /** Null if the cell is empty, and after an error. */
    private @Nullable Double number(Field field) {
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
        } else if (value < 0 && field.spec().allowed() != Allowed.CHANGE) {
            findings.error(cell(field), "model.negative", Texts.excerpt(text));
        } else if (value > Row.LARGEST || (value > 0 && value < SMALLEST)) {
            findings.error(cell(field), "model.outOfRange", Texts.excerpt(text));
        } else if (!field.spec().allowed().admits(value)) {
            findings.error(cell(field), "model.verbatim", field.spec().allowed().fault(text));
        } else {
            return value;
        }
        return null;
    }

    /** The position among the field's choices; that of the default if the cell is empty or wrong. */
    private int choice(Field field) {
        String text = row.get(field);
        int position = text.isEmpty() ? 0 : field.choices().indexOf(text.toLowerCase(Locale.ROOT));
        if (position < 0) {
            findings.error(cell(field), "model.notAChoice", Texts.excerpt(text), String.join(", ", field.choices()));
        }
        return Math.max(0, position);
    }

    Trapezoid rangeOrDefault(RangeField range) {
        return Objects.requireNonNullElseGet(
                range(range),
                () -> Trapezoid.crisp(
                        Objects.requireNonNull(defaultNumber(range.corners().get(0)))));
    }

    /** Four corners, or three of a triangle; null if all are empty, and after an error. */
    private @Nullable Trapezoid range(RangeField range) {
        if (row.isBlank(range)) {
            return null;
        }
        boolean sound = true;
        boolean inOrder = true;
        double before = 0;
        for (Field corner : range.corners()) {
            if (row.get(corner).isEmpty() && row.isTriangle(range)) {
                continue;
            }
            Double value = number(corner);
            // One fault of order or completeness says enough about a range.
            if (row.get(corner).isEmpty() && inOrder) {
                inOrder = false;
                findings.error(cell(corner), "model.cornerMissing");
            } else if (value != null && value < before && inOrder) {
                inOrder = false;
                findings.error(cell(corner), "model.cornerOrder", value, before);
            }
            sound &= value != null;
            before = value == null ? before : value;
        }
        Trapezoid shape = sound ? row.trapezoid(range).orElse(null) : null;
        Field highest = range.corners().get(RangeField.CORNERS - 1);
        // Three numbers are read as a triangle, but may be a trapezoid whose last number was forgotten.
        if (shape != null && row.get(highest).isEmpty()) {
            findings.warn(cell(highest), "model.readAsTriangle", shape.a1(), shape.a2(), shape.a4());
        }
        return shape;
    }

    UncertainCost cost(RangeField field) {
        return Objects.requireNonNullElse(costIfGiven(field), UncertainCost.ZERO);
    }

    /** Null if it has neither a value nor a range, also after errors. */
    @Nullable
    UncertainCost costIfGiven(RangeField field) {
        Field nominalField = field.nominal().orElseThrow();
        if (row.get(nominalField).isEmpty() && row.isBlank(field)) {
            reportIfRequired(nominalField);
        }
        Double nominal = number(nominalField);
        Trapezoid range = range(field);
        if (nominal == null) {
            return range == null ? null : UncertainCost.of(range);
        }
        if (range != null && (nominal < range.a1() || nominal > range.a4())) {
            findings.warn(cell(nominalField), "model.outsideRange", nominal, range.a1(), range.a4());
        }
        return new UncertainCost(nominal, range);
    }
}
