package org.lotwise.ui.form;

import java.util.Arrays;
import java.util.List;
import javafx.beans.property.StringProperty;
import org.lotwise.model.InputException;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.document.Typing;

/** Reads the numbers that set an analysis up. A fault is an {@link InputException} that names the field. */
public final class TypedNumbers {
    private static final int MOST_CAPACITIES = 50;

    private TypedNumbers() {}

    /** A list of one or more, however they are parted. */
    public static List<Double> capacities(String text) {
        List<String> words = Arrays.stream(text.split("[;；，、\\s]+|,(?=\\s)|(?<=\\d{4}),|,(?=\\d{4})", -1))
                .filter(word -> !word.isEmpty())
                .toList();
        List<Double> values = words.stream()
                .map(word -> Typing.number(word)
                        .filter(value -> value > 0)
                        .orElseThrow(() -> new InputException(Texts.get("compare.badCapacity", Texts.excerpt(word)))))
                .distinct()
                .toList();
        if (words.isEmpty() || words.size() > MOST_CAPACITIES) {
            throw new InputException(Texts.get("compare.capacityCount", MOST_CAPACITIES));
        }
        return values;
    }

    public static double number(String label, String text) {
        return Typing.number(text)
                .orElseThrow(() -> new InputException(
                        Texts.get("model.at", label, Texts.get("model.notANumber", Texts.excerpt(text)))));
    }

    public static int whole(String label, String text) {
        double value = number(label, text);
        if (value != (int) value) {
            throw new InputException(Texts.get("model.at", label, Texts.get("cli.notWhole", Texts.excerpt(text))));
        }
        return (int) value;
    }

    /** Runs an action that reads such numbers, and sets what is wrong with them, or "". */
    public static void reporting(StringProperty fault, Runnable action) {
        try {
            fault.set("");
            action.run();
        } catch (InputException e) {
            fault.set(e.getMessage());
        }
    }
}
