package org.lotwise.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import org.lotwise.api.Internal;

/** Makes a user's text fit for a file's name. */
@Internal
public final class FileNames {
    private FileNames() {}

    /** At most so many characters, without any that a file system refuses or that this one's encoding lacks. */
    public static String of(String text, int most) {
        StringBuilder name = new StringBuilder();
        text.replaceAll("[\\\\/:*?\"<>|.\\p{Cc}\\p{Cf}\\p{Cs}\\p{So}]", "")
                .codePoints()
                .limit(most)
                .mapToObj(Character::toString)
                .forEach(letter -> name.append(isWritable(letter) ? letter : inAscii(letter)));
        return name.toString().strip();
    }

    private static boolean isWritable(String letter) {
        try {
            // Windows refuses a name that ends in a space.
            return !Path.of(letter + "x").toString().isEmpty();
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static String inAscii(String letter) {
        return Normalizer.normalize(letter.replace("ß", "ss"), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\w ]", "_");
    }
}
