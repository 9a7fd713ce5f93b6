package org.lotwise.solver.ga;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.lotwise.cost.CostModel;
import org.lotwise.solver.evolution.Evolution;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.solver.evolution.Population;

/** Tournaments of two, one-point crossover, genes that mutate by being drawn anew, and the best parent kept. */
final class GaRun implements Evolution {
    private static final double CROSSOVER_RATE = 0.8;
    private static final int ELITE = 1;

    private final RandomGenerator random;
    private final Population population;
    private int generation;

    GaRun(CostModel model, EvolutionSettings settings, BooleanSupplier stop) {
        random = new SplittableRandom(settings.seed());
        population = new Population(model, settings, random, stop);
    }

    @Override
    public Population population() {
        return population;
    }

    @Override
    public int generation() {
        return generation;
    }

    @Override
    public void advance(BooleanSupplier stop) {
        if (population.renew((child, rank) -> breed(child), ELITE, stop)) {
            generation++;
        }
    }

    private void breed(double[] child) {
        double[] first = tournamentWinner();
        double[] second = tournamentWinner();
        int cut = random.nextDouble() < CROSSOVER_RATE ? 1 + random.nextInt(child.length - 1) : child.length;
        for (int gene = 0; gene < child.length; gene++) {
            boolean mutates = random.nextInt(child.length) == 0;
            child[gene] = mutates ? random.nextDouble() : gene < cut ? first[gene] : second[gene];
        }
    }

    private double[] tournamentWinner() {
        return population.genes(Math.min(random.nextInt(population.size()), random.nextInt(population.size())));
    }
}
