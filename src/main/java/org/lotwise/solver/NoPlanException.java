package org.lotwise.solver;

import org.lotwise.text.Texts;

/** A run has no plan to return. The message says why in a buyer's words, and what would help. */
public final class NoPlanException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why there is no plan. */
    public enum Reason {
        /** It is proven that no plan keeps all the terms. */
        INFEASIBLE,
        /** A heuristic finished without finding one. */
        NOT_FOUND,
        OUT_OF_TIME,
        CANCELLED
    }

    private final Reason reason;
    private final String explanation;

    public NoPlanException(Reason reason, String explanation) {
        super(explanation);
        this.reason = reason;
        this.explanation = explanation;
    }

    /** For a run that ended without a plan and without a proof that there is none. */
    public static NoPlanException after(SolveResult.Ending ending) {
        return switch (ending) {
            case FINISHED -> new NoPlanException(Reason.NOT_FOUND, Texts.get("solver.notFound"));
            case OUT_OF_TIME -> new NoPlanException(Reason.OUT_OF_TIME, Texts.get("solver.outOfTime"));
            case CANCELLED -> new NoPlanException(Reason.CANCELLED, Texts.get("solver.cancelled"));
        };
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return explanation;
    }
}
