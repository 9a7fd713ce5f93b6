package org.lotwise.io.order;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Sets each character in the first font that has it. Latin, Greek, Cyrillic and Hebrew are embedded. Chinese, Japanese
 * and Korean use the standard fonts that PDF readers supply, so they print whichever fonts this machine has.
 */
final class PdfFonts {
    private final List<BaseFont> fonts;
    private final Set<String> unprintable = new LinkedHashSet<>();

    PdfFonts() throws IOException {
        fonts = List.of(
                BaseFont.createFont("font-fallback/LiberationSans-Regular.ttf", BaseFont.IDENTITY_H, BaseFont.EMBEDDED),
                BaseFont.createFont("STSong-Light", "UniGB-UCS2-H", BaseFont.NOT_EMBEDDED),
                BaseFont.createFont("HeiseiMin-W3", "UniJIS-UCS2-H", BaseFont.NOT_EMBEDDED),
                BaseFont.createFont("HYSMyeongJo-Medium", "UniKS-UCS2-H", BaseFont.NOT_EMBEDDED));
    }

    /** The characters so far that no font had. Each was printed as a question mark. */
    Set<String> unprintable() {
        return unprintable;
    }

    boolean canPrint(String text) {
        return text.codePoints().allMatch(code -> fontOf(code).isPresent());
    }

    /** In points, on one line. */
    float width(String text, float size) {
        return (float) text.codePoints()
                .mapToDouble(code ->
                        fontOf(code).map(font -> font.getWidthPoint(code, size)).orElse(size))
                .sum();
    }

    Phrase phrase(String text, float size, int style) {
        Phrase phrase = new Phrase("", new Font(fonts.get(0), size));
        StringBuilder run = new StringBuilder();
        BaseFont current = fonts.get(0);
        for (int code :
                text.replaceAll("[\\p{Cntrl}&&[^\\n]]", " ").codePoints().toArray()) {
            Optional<BaseFont> found = fontOf(code);
            BaseFont font = found.orElse(fonts.get(0));
            if (!font.equals(current)) {
                phrase.add(new Chunk(run.toString(), new Font(current, size, style)));
                run.setLength(0);
                current = font;
            }
            if (found.isEmpty()) {
                unprintable.add(Character.toString(code));
            }
            run.appendCodePoint(found.isPresent() ? code : '?');
        }
        phrase.add(new Chunk(run.toString(), new Font(current, size, style)));
        return phrase;
    }

    private Optional<BaseFont> fontOf(int code) {
        return fonts.stream()
                .filter(font -> code == '\n' || (Character.isBmpCodePoint(code) && font.charExists(code)))
                .findFirst();
    }
}
