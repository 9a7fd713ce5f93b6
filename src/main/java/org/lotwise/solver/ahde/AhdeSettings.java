package org.lotwise.solver.ahde;

import org.lotwise.model.InputException;
import org.lotwise.text.Texts;

/**
 * The settings that only AHDE has.
 *
 * @param crossoverRate CR, the chance that a trial takes a gene from the mutant
 * @param printedSchedule whether F follows equation (8) as printed, without its "1 −", and so starts well below fMax
 */
public record AhdeSettings(double crossoverRate, double fMin, double fMax, boolean printedSchedule) {
    public static final AhdeSettings PAPER = new AhdeSettings(0.7, 0.2, 0.8, false);

    public AhdeSettings {
        if (!(crossoverRate >= 0 && crossoverRate <= 1)) {
            throw new InputException(Texts.get("solver.badRate", crossoverRate));
        }
        if (!(fMin >= 0 && fMin <= fMax && fMax <= 2)) {
            throw new InputException(Texts.get("solver.badScale", fMin, fMax));
        }
    }

    /** F = Fmin + (Fmax − Fmin)·exp(1 − GenM/(GenM − G + 1)) in generation G = 1 … GenM. */
    public double scaleFactor(int generation, int generations) {
        double ratio = generations / (generations - generation + 1.0);
        return fMin + (fMax - fMin) * StrictMath.exp((printedSchedule ? 0 : 1) - ratio);
    }
}
