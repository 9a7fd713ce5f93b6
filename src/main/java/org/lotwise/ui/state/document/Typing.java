package org.lotwise.ui.state.document;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Language;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;

/** Converts between what is typed or pasted and what a draft's cell holds. Text that cannot be read is kept as it is. */
public final class Typing {
    private Typing() {}

    /**
     * The cell for a typed text. In a column of percentages, a number from 1 upwards means so many per cent.
     *
     * @param decimalComma decides a number that can be read both ways, such as 1,200
     */
    public static String toCell(Field field, String typed, boolean decimalComma) {
        String text = Row.tidy(typed);
        if (CellSyntax.covers(field.kind())) {
            return CellSyntax.normalised(field.kind(), text);
        }
        if (field.kind() == Field.Kind.CHOICE) {
            return field.choices().stream()
                    .filter(id -> id.equalsIgnoreCase(text)
                            || Arrays.stream(Language.values())
                                    .anyMatch(language -> Texts.in(language, "model.choice." + id)
                                            .equalsIgnoreCase(text)))
                    .findFirst()
                    .orElse(text);
        }
        boolean rate = field.kind() == Field.Kind.RATE;
        Optional<WrittenNumber> number =
                WrittenNumber.of(text).filter(written -> field.isNumeric() && (rate || !written.percent()));
        if (number.isEmpty()) {
            return text;
        }
        BigDecimal value = number.get().value(decimalComma);
        boolean meansPercent = rate && !number.get().percent() && value.compareTo(BigDecimal.ONE) >= 0;
        return (meansPercent ? value.movePointLeft(2) : value)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A cell as it is offered for editing and copying: every digit, no grouping, and the region's decimal mark. */
    public static String toText(Field field, String cell) {
        double value = Row.parse(cell);
        if (!field.isNumeric() || !Double.isFinite(value)) {
            return InputTables.shown(field, cell);
        }
        return field.kind() == Field.Kind.RATE
                ? toText(BigDecimal.valueOf(value).movePointRight(2).doubleValue()) + "%"
                : toText(value);
    }

    public static String toText(double value) {
        return Numbers.usesDecimalComma() ? Numbers.canonical(value).replace('.', ',') : Numbers.canonical(value);
    }

    /** A typed number; empty if the text is none. */
    public static Optional<Double> number(String typed) {
        return WrittenNumber.of(typed)
                .map(written -> written.value(Numbers.usesDecimalComma()).doubleValue())
                .filter(Double::isFinite);
    }

    /** The decimal mark of texts that came together: the one that their unambiguous numbers agree on, else the region's. */
    public static boolean usesDecimalComma(Stream<String> texts) {
        Set<Boolean> evidence = texts.flatMap(text -> WrittenNumber.of(text).stream())
                .filter(written -> written.withPoint() == null || written.withComma() == null)
                .map(written -> written.withPoint() == null)
                .collect(Collectors.toSet());
        return evidence.size() == 1 ? evidence.contains(true) : Numbers.usesDecimalComma();
    }
}
