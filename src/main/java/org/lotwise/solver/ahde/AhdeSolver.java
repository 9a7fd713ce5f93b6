package org.lotwise.solver.ahde;

import java.util.function.BooleanSupplier;
import org.lotwise.cost.CostModel;
import org.lotwise.solver.evolution.Evolution;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.solver.evolution.EvolutionSolver;

/** AHDE as the paper gives it. A run that is not cut short is repeatable from its seed. */
public final class AhdeSolver extends EvolutionSolver {
    private final EvolutionSettings common;
    private final AhdeSettings settings;

    public AhdeSolver(EvolutionSettings common, AhdeSettings settings, double timeLimitSeconds) {
        super("ahde", common.generations(), timeLimitSeconds);
        this.common = common;
        this.settings = settings;
    }

    @Override
    protected Evolution start(CostModel model, BooleanSupplier stop) {
        return new AhdeRun(model, common, settings, stop);
    }
}
