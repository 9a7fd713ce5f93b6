package org.lotwise.ui.grid;

import org.lotwise.model.draft.Problem;

/** Why a cell stands out. */
public record Flag(Kind kind, String reason) {
    public static final Flag NONE = new Flag(Kind.NONE, "");
    public static final Flag FIXED = new Flag(Kind.FIXED, "");
    public static final Flag MARKED = new Flag(Kind.MARKED, "");

    /** The ways to stand out. */
    public enum Kind {
        NONE,
        /** It cannot be changed, though its neighbours can. */
        FIXED,
        MARKED,
        WARNING,
        ERROR
    }

    public static Flag of(Problem problem) {
        return new Flag(problem.blocking() ? Kind.ERROR : Kind.WARNING, problem.message());
    }
}
