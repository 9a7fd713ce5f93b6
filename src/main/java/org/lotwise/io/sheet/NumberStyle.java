package org.lotwise.io.sheet;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lotwise.text.WrittenNumber;

/** Finds one file's decimal mark from all its numbers. Until that is known, those with two readings get the point's. */
final class NumberStyle {
    private final @Nullable DecimalMark known;
    private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
    private @Nullable Doubt doubt;
    private boolean commaSeparated;
    private boolean pointInCount;

    private record Doubt(String place, String text, WrittenNumber number) {}

    NumberStyle(@Nullable DecimalMark known) {
        this.known = known;
    }

    void separatedBy(char separator) {
        commaSeparated = separator == ',';
    }

    /** A number's value; a count is a quantity or a demand, which is seldom written to three decimals. */
    BigDecimal value(WrittenNumber number, String text, boolean count, Supplier<String> place) {
        if (number.ambiguous()) {
            doubt = doubt == null ? new Doubt(place.get(), text, number) : doubt;
            pointInCount |= count && text.contains(".");
        } else if (number.withPoint() == null || number.withComma() == null) {
            shown.add(number.withPoint() == null ? DecimalMark.COMMA : DecimalMark.POINT);
        }
        return number.value(known == DecimalMark.COMMA);
    }

    /** Whether the file has numbers with two readings, and nothing in it tells which is meant. */
    boolean isAmbiguous() {
        boolean bySeparator = shown.isEmpty() && commaSeparated && !pointInCount;
        return doubt != null && shown.size() != 1 && !bySeparator;
    }

    /** Whether the file turned out to have decimal commas after some numbers were read with a point. */
    boolean misread() {
        return known == null && doubt != null && shown.equals(Set.of(DecimalMark.COMMA));
    }

    void report(String file, Messages messages) {
        if (doubt != null && known == null && (isAmbiguous() || shown.isEmpty())) {
            String withPoint = doubt.number().value(false).toPlainString();
            if (isAmbiguous()) {
                messages.fault(
                        doubt.place(),
                        "sheet.ambiguous",
                        doubt.text(),
                        withPoint,
                        doubt.number().value(true).toPlainString());
            } else {
                messages.note(doubt.place(), "sheet.assumedPoint", doubt.text(), withPoint);
            }
        } else if (shown.size() > 1) {
            messages.note(file, "sheet.bothMarks");
        }
    }
}
