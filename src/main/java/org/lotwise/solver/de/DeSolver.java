package org.lotwise.solver.de;

import java.util.function.BooleanSupplier;
import org.lotwise.cost.CostModel;
import org.lotwise.solver.ahde.AhdeRun;
import org.lotwise.solver.ahde.AhdeSettings;
import org.lotwise.solver.evolution.Evolution;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.solver.evolution.EvolutionSolver;

/** DE/rand/1/bin of Storn and Price: F is fixed, and a trial competes only with its own target. Repeatable from its seed. */
public final class DeSolver extends EvolutionSolver {
    private final EvolutionSettings common;
    private final AhdeSettings fixed;

    /** It takes AHDE's crossover rate, and the middle of AHDE's range of F. */
    public DeSolver(EvolutionSettings common, AhdeSettings settings, double timeLimitSeconds) {
        super("de", common.generations(), timeLimitSeconds);
        this.common = common;
        double scale = (settings.fMin() + settings.fMax()) / 2;
        fixed = new AhdeSettings(settings.crossoverRate(), scale, scale, false);
    }

    @Override
    protected Evolution start(CostModel model, BooleanSupplier stop) {
        return AhdeRun.withOneToOneSelection(model, common, fixed, stop);
    }
}
