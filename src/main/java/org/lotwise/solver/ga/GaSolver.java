package org.lotwise.solver.ga;

import java.util.function.BooleanSupplier;
import org.lotwise.cost.CostModel;
import org.lotwise.solver.evolution.Evolution;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.solver.evolution.EvolutionSolver;

/** The genetic algorithm. A run that is not cut short is repeatable from its seed. */
public final class GaSolver extends EvolutionSolver {
    private final EvolutionSettings settings;

    public GaSolver(EvolutionSettings settings, double timeLimitSeconds) {
        super("ga", settings.generations(), timeLimitSeconds);
        this.settings = settings;
    }

    @Override
    protected Evolution start(CostModel model, BooleanSupplier stop) {
        return new GaRun(model, settings, stop);
    }
}
