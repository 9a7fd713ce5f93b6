package org.lotwise.io.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds a text file's encoding. Statistical detectors guess wrong on short files, so this one knows few and says which. */
final class Encodings {
    static final Charset WESTERN = Charset.forName("windows-1252");
    static final Charset CHINESE = Charset.forName("GB18030");

    private static final int BUFFER = 8_192;

    private Encodings() {}

    /**
     * How well bytes fit an encoding.
     *
     * @param sound the characters beyond ASCII that were decoded
     * @param firstBroken the offset of the first byte that was not
     */
    private record Fit(int sound, int broken, int firstBroken) {}

    /** The encoding that a byte-order mark names, or that the zero bytes of UTF-16 give away. */
    static Optional<Charset> declared(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 8), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.matches("(?s)\u00ff\u00fe.*|([^\0]\0){4}")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return start.matches("(?s)\u00fe\u00ff.*|(\0[^\0]){4}")
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    /** UTF-8 if nearly all of the text is, else GB18030 if it reads as Chinese, else Windows' Western code page. */
    static Charset guess(byte[] content) {
        Fit utf8 = fit(content, StandardCharsets.UTF_8);
        if (utf8.sound() >= 3L * utf8.broken()) {
            return StandardCharsets.UTF_8;
        }
        if (looksChinese(content) && fit(content, CHINESE).broken() == 0) {
            return CHINESE;
        }
        return utf8.sound() >= utf8.broken() ? StandardCharsets.UTF_8 : WESTERN;
    }

    /** The first line with a byte that the encoding does not have. */
    static OptionalInt brokenLine(byte[] content, Charset encoding) {
        Fit fit = fit(content, encoding);
        return fit.broken() == 0
                ? OptionalInt.empty()
                : OptionalInt.of(1
                        + (int) IntStream.range(0, fit.firstBroken())
                                .filter(i -> content[i] == '\n')
                                .count());
    }

    private static Fit fit(byte[] content, Charset encoding) {
        CharsetDecoder decoder = encoding.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(content);
        CharBuffer out = CharBuffer.allocate(BUFFER);
        int sound = 0;
        int broken = 0;
        int firstBroken = 0;
        while (in.hasRemaining() && broken < BUFFER) {
            CoderResult result = decoder.decode(in, out.clear(), true);
            for (int i = 0; i < out.position(); i++) {
                sound += out.get(i) < 0x80 ? 0 : 1;
            }
            if (result.isError()) {
                firstBroken = broken++ == 0 ? in.position() : firstBroken;
                in.position(in.position() + result.length());
            }
        }
        return new Fit(sound, broken, firstBroken);
    }

    // Common Chinese characters are two high bytes; a Western accent is mostly one, amid the letters of its word.
    private static boolean looksChinese(byte[] content) {
        int chinese = 0;
        int other = 0;
        int at = 0;
        while (at < content.length) {
            if (content[at] < 0) {
                boolean pair = at + 1 < content.length && (content[at + 1] & 0xff) > 0xa0;
                if (pair && !(isLetter(content, at - 1) && isLetter(content, at + 2))) {
                    chinese++;
                } else {
                    other++;
                }
                at++;
            }
            at++;
        }
        return chinese > 2 * other;
    }

    private static boolean isLetter(byte[] content, int at) {
        return at >= 0 && at < content.length && content[at] > 0 && Character.isLetter(content[at]);
    }
}
