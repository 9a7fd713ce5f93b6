package org.lotwise.chart;

import java.util.function.ToDoubleFunction;
import org.lotwise.text.Texts;

/**
 * The measures of a chart's font, in pixels.
 *
 * @param measure gives the width of a text
 */
public record Lettering(double size, ToDoubleFunction<String> measure) {
    /** For a font that is not at hand: widths that err on the wide side. */
    public static Lettering estimated(double size) {
        return new Lettering(
                size,
                text -> size
                        * text.chars()
                                .mapToDouble(c -> c >= 0x2e80 ? 1 : " .,".indexOf(c) >= 0 ? 0.32 : 0.62)
                                .sum());
    }

    double width(String text) {
        return measure.applyAsDouble(text);
    }

    double lineHeight() {
        return size * 1.35;
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    String fitted(String text, double room) {
        String cut = Texts.excerpt(text);
        while (cut.length() > 2 && width(cut) > room) {
            cut = cut.substring(0, cut.offsetByCodePoints(cut.length(), -2)) + "…";
        }
        return cut;
    }
}
