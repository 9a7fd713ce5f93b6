package org.lotwise.ui.grid;

import org.lotwise.model.draft.Problem;

/** Why a cell stands out. */
public record Flag(Kind kind, String reason) {
    public static final Flag NONE = new Flag(Kind.NONE, "");
    public static final Flag FIXED = new Flag(Kind.FIXED, "");
    static final Flag MARKED = new Flag(Kind.MARKED, "");

    /** The ways to stand out. */
    public enum Kind {
        NONE,
        /** It cannot be changed, though its neighbours can. */
        FIXED,
        MARKED,
        /** Something else is used in its place. */
        OVERRIDDEN,
        /** Something is still to be entered. */
        PENDING,
        WARNING,
        ERROR
    }

    /** What is merely not entered yet is marked gently, until the user asks for the problems. */
    static Flag of(Problem problem, boolean gently) {
        return new Flag(!problem.blocking() ? Kind.WARNING : gently ? Kind.PENDING : Kind.ERROR, problem.message());
    }
}
