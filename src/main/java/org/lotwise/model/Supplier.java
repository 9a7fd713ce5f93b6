package org.lotwise.model;

/** Someone to buy from. */
public record Supplier(String name) {
    public Supplier {
        Require.that(!name.isBlank(), "A supplier's name", "some text", "blank");
    }

    /** A builder of changed copies. It carries over every component, also those that later releases add. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Makes a changed copy. Each method sets the component of its name. */
    public static final class Builder {
        private String name;

        private Builder(Supplier from) {
            name = from.name;
        }

        public Builder name(String value) {
            name = value;
            return this;
        }

        public Supplier build() {
            return new Supplier(name);
        }
    }
}
