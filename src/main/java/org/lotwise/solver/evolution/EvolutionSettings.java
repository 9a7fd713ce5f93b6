package org.lotwise.solver.evolution;

import org.lotwise.model.InputException;
import org.lotwise.text.Texts;

/**
 * The settings that all heuristics have.
 *
 * @param maxMultiplier kmax, the multiplier that a gene of 1 stands for
 */
public record EvolutionSettings(int population, int generations, int maxMultiplier, long seed) {
    /** Mutation takes three chromosomes besides its target. */
    public static final int LEAST_POPULATION = 4;

    public static final int MOST_POPULATION = 100_000;
    public static final EvolutionSettings PAPER = new EvolutionSettings(100, 50, 100, 1);

    public EvolutionSettings {
        if (population < LEAST_POPULATION || population > MOST_POPULATION) {
            throw new InputException(Texts.get("solver.badPopulation", population, LEAST_POPULATION, MOST_POPULATION));
        }
        if (generations < 1) {
            throw new InputException(Texts.get("solver.badGenerations", generations));
        }
        if (maxMultiplier < 1) {
            throw new InputException(Texts.get("solver.badMultiplier", maxMultiplier));
        }
    }

    public EvolutionSettings withGenerations(int other) {
        return new EvolutionSettings(population, other, maxMultiplier, seed);
    }

    public EvolutionSettings withSeed(long other) {
        return new EvolutionSettings(population, generations, maxMultiplier, other);
    }
}
