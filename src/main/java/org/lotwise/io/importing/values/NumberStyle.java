package org.lotwise.io.importing.values;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.table.Messages;
import org.lotwise.text.WrittenNumber;

/** Finds one file's decimal mark from all its numbers. Until that is known, those with two readings get the point's. */
public final class NumberStyle {
    private final @Nullable Mark known;
    private final Set<Mark> shown = EnumSet.noneOf(Mark.class);
    private @Nullable Doubt doubt;
    private boolean commaSeparated;
    private boolean pointInCount;

    /** The sign before a number's decimals. */
    public enum Mark {
        POINT,
        COMMA
    }

    private record Doubt(String place, String text, WrittenNumber number) {}

    public NumberStyle(@Nullable Mark known) {
        this.known = known;
    }

    public void separatedBy(char separator) {
        commaSeparated = separator == ',';
    }

    /** A number's value; a count is a quantity or a demand, which is seldom written to three decimals. */
    BigDecimal value(WrittenNumber number, String text, boolean count, Supplier<String> place) {
        if (number.ambiguous()) {
            doubt = doubt == null ? new Doubt(place.get(), text, number) : doubt;
            pointInCount |= count && text.contains(".");
        } else if (number.withPoint() == null || number.withComma() == null) {
            shown.add(number.withPoint() == null ? Mark.COMMA : Mark.POINT);
        }
        return number.value(known == Mark.COMMA);
    }

    /** Whether the file has numbers with two readings, and nothing in it tells which is meant. */
    public boolean isAmbiguous() {
        boolean bySeparator = shown.isEmpty() && commaSeparated && !pointInCount;
        return doubt != null && shown.size() != 1 && !bySeparator;
    }

    /** Whether the file turned out to have decimal commas after some numbers were read with a point. */
    public boolean misread() {
        return known == null && doubt != null && shown.equals(Set.of(Mark.COMMA));
    }

    public void report(String file, Messages messages) {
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
