package org.lotwise.solver.choice;

import org.lotwise.text.Texts;

/** The solvers, the default first. */
public enum SolverKind {
    EXACT("exact"),
    AHDE("ahde"),
    GA("ga"),
    DE("de");

    private final String id;

    SolverKind(String id) {
        this.id = id;
    }

    /** The name on the command line and in results. */
    public String id() {
        return id;
    }

    public String label() {
        return Texts.get("solver.name." + id);
    }
}
