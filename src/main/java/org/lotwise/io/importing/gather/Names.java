package org.lotwise.io.importing.gather;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names of one kind in an import. Those that differ only in case, width, spacing or a last full stop are one. */
final class Names {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\u00a0\\u202f]");

    private final Map<String, String> bySpelling = new HashMap<>();
    private final Map<String, String> byKey = new HashMap<>();

    static Names of(Collection<String> known) {
        Names names = new Names();
        known.forEach(names::exactly);
        return names;
    }

    static String key(String name) {
        String plain =
                SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll(" ");
        return (plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain).toLowerCase(Locale.ROOT);
    }

    /** The name as it is, even if there is one like it. */
    String exactly(String name) {
        String known = bySpelling.get(name);
        if (known == null || !known.equals(name)) {
            bySpelling.put(name, name);
            byKey.putIfAbsent(key(name), name);
            return name;
        }
        return known;
    }

    /** The first spelling of a name that has come up; else null. */
    @Nullable
    String find(String name) {
        String known = bySpelling.get(name);
        return known != null ? known : byKey.get(key(name));
    }

    /** The first spelling of the name. */
    String resolve(String name) {
        return bySpelling.computeIfAbsent(
                name,
                absent -> byKey.computeIfAbsent(
                        key(name), key -> ODD_SPACE.matcher(name).replaceAll(" ")));
    }
}
