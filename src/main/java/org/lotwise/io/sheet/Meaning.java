package org.lotwise.io.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.header.Role;

/** What a column of an imported table holds. */
public final class Meaning {
    public static final Meaning IGNORED = new Meaning(Role.IGNORED);

    private final Role role;

    Meaning(Role role) {
        this.role = role;
    }

    /** Every meaning, the common ones first, with so many pairs of quantity and price for a wide price list. */
    public static List<Meaning> all(int pairs) {
        return Role.all(pairs).stream().map(Meaning::new).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The meaning with this {@link #id()}. */
    public static Optional<Meaning> of(String id) {
        return Role.of(id).map(Meaning::new);
    }

    /** The name on the command line. */
    public String id() {
        return role.id();
    }

    /** The name for people. */
    public String label() {
        return role.label();
    }

    Role role() {
        return role;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Meaning meaning && role.equals(meaning.role);
    }

    @Override
    public int hashCode() {
        return role.hashCode();
    }

    @Override
    public String toString() {
        return id();
    }
}
