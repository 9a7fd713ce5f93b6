package org.lotwise.io.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.io.importing.columns.Role;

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

    /** Whether a table cannot have both, so that a column given this one takes the place of a column given the other. */
    @Internal
    public boolean displaces(Meaning other) {
        List<Role> prices = List.of(Role.PRICE, Role.PACK_PRICE);
        return (role.equals(other.role)
                        && !role.isRepeatable()
                        && !role.equals(Role.IGNORED)
                        && !role.equals(Role.SUPPLIER_PRICE))
                || (prices.contains(role) && prices.contains(other.role));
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
