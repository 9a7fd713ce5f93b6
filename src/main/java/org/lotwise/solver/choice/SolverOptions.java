package org.lotwise.solver.choice;

import org.jspecify.annotations.Nullable;
import org.lotwise.model.InputException;
import org.lotwise.solver.Solver;
import org.lotwise.solver.ahde.AhdeSettings;
import org.lotwise.solver.ahde.AhdeSolver;
import org.lotwise.solver.de.DeSolver;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.solver.exact.ExactSolver;
import org.lotwise.solver.ga.GaSolver;
import org.lotwise.text.Texts;

/**
 * A solver and every setting. Each solver reads those that concern it.
 *
 * @param gap the relative gap at which the exact solver stops; null for its default
 */
public record SolverOptions(
        SolverKind kind,
        @Nullable Double gap,
        double timeLimitSeconds,
        EvolutionSettings evolution,
        AhdeSettings ahde) {
    public static final SolverOptions DEFAULT =
            new SolverOptions(SolverKind.EXACT, null, 60, EvolutionSettings.PAPER, AhdeSettings.PAPER);

    public SolverOptions {
        if (gap != null && !(gap >= 0 && gap < 1)) {
            throw new InputException(Texts.get("solver.badGap", gap));
        }
        if (!(timeLimitSeconds > 0)) {
            throw new InputException(Texts.get("solver.badTimeLimit", timeLimitSeconds));
        }
    }

    public SolverOptions withKind(SolverKind other) {
        return new SolverOptions(other, gap, timeLimitSeconds, evolution, ahde);
    }

    public SolverOptions withTimeLimitSeconds(double other) {
        return new SolverOptions(kind, gap, other, evolution, ahde);
    }

    public SolverOptions withEvolution(EvolutionSettings other) {
        return new SolverOptions(kind, gap, timeLimitSeconds, other, ahde);
    }

    public Solver solver() {
        return switch (kind) {
            case EXACT -> new ExactSolver(gap, timeLimitSeconds);
            case AHDE -> new AhdeSolver(evolution, ahde, timeLimitSeconds);
            case GA -> new GaSolver(evolution, timeLimitSeconds);
            case DE -> new DeSolver(evolution, ahde, timeLimitSeconds);
        };
    }
}
