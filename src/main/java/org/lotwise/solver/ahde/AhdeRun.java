package org.lotwise.solver.ahde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.cost.CostModel;
import org.lotwise.solver.evolution.Evolution;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.solver.evolution.Population;

/** One run of AHDE, which can be stepped through. Not thread-safe. */
public final class AhdeRun implements Evolution {
    private final AhdeSettings settings;
    private final int generations;
    private final RandomGenerator random;
    private final Population population;
    private final boolean pooled;
    private int generation;

    /**
     * How one trial was made, for teaching.
     *
     * @param base x_r1
     * @param plus x_r2
     * @param minus x_r3
     * @param mutant x_r1 + F·(x_r2 − x_r3), before a gene outside [0, 1] is drawn anew
     * @param crossed for each gene, whether the trial took it from the mutant
     */
    public record Trial(
            double scaleFactor,
            List<Double> target,
            List<Double> base,
            List<Double> plus,
            List<Double> minus,
            List<Double> mutant,
            List<Boolean> crossed,
            List<Double> trial,
            double targetFitness,
            double trialFitness) {}

    public AhdeRun(CostModel model, EvolutionSettings common, AhdeSettings settings, BooleanSupplier stop) {
        this(model, common, settings, true, stop);
    }

    /** A run in which a trial competes only with its own target, as in plain DE. */
    @Internal
    public static AhdeRun withOneToOneSelection(
            CostModel model, EvolutionSettings common, AhdeSettings settings, BooleanSupplier stop) {
        return new AhdeRun(model, common, settings, false, stop);
    }

    private AhdeRun(
            CostModel model, EvolutionSettings common, AhdeSettings settings, boolean pooled, BooleanSupplier stop) {
        this.pooled = pooled;
        this.settings = settings;
        generations = common.generations();
        random = new SplittableRandom(common.seed());
        population = new Population(model, common, random, stop);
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
        advance(stop, -1, trial -> {});
    }

    /** Breeds the next generation exactly as {@link #advance} does, and tells how the trial for one rank was made. */
    public Trial advanceWatching(int rank) {
        List<Trial> watched = new ArrayList<>();
        advance(() -> false, Objects.checkIndex(rank, population.size()), watched::add);
        return watched.get(0);
    }

    private void advance(BooleanSupplier stop, int watchedRank, Consumer<Trial> watcher) {
        if (generation == generations) {
            throw new IllegalStateException("All " + generations + " generations have been bred");
        }
        double scale = settings.scaleFactor(generation + 1, generations);
        ObjIntConsumer<double[]> breeder =
                (trial, rank) -> breed(trial, rank, scale, rank == watchedRank ? watcher : null);
        if (pooled ? population.renew(breeder, population.size(), stop) : population.renewOneToOne(breeder, stop)) {
            generation++;
        }
    }

    private void breed(double[] trial, int rank, double scale, @Nullable Consumer<Trial> watcher) {
        int r1 = rankOtherThan(rank, rank, rank);
        int r2 = rankOtherThan(rank, r1, r1);
        double[] target = population.genes(rank);
        double[] base = population.genes(r1);
        double[] plus = population.genes(r2);
        double[] minus = population.genes(rankOtherThan(rank, r1, r2));
        List<Boolean> crossed = watcher == null ? null : new ArrayList<>();
        int forced = random.nextInt(trial.length);
        for (int gene = 0; gene < trial.length; gene++) {
            boolean cross = random.nextDouble() < settings.crossoverRate() || gene == forced;
            double value = cross ? base[gene] + scale * (plus[gene] - minus[gene]) : target[gene];
            trial[gene] = value < 0 || value > 1 ? random.nextDouble() : value;
            if (crossed != null) {
                crossed.add(cross);
            }
        }
        if (watcher != null && crossed != null) {
            List<Double> mutant = IntStream.range(0, trial.length)
                    .mapToObj(gene -> base[gene] + scale * (plus[gene] - minus[gene]))
                    .toList();
            watcher.accept(new Trial(
                    scale,
                    boxed(target),
                    boxed(base),
                    boxed(plus),
                    boxed(minus),
                    mutant,
                    List.copyOf(crossed),
                    boxed(trial),
                    population.fitness(rank),
                    population.genome().fitness(trial)));
        }
    }

    private int rankOtherThan(int first, int second, int third) {
        int rank;
        do {
            rank = random.nextInt(population.size());
        } while (rank == first || rank == second || rank == third);
        return rank;
    }

    private static List<Double> boxed(double[] genes) {
        return Arrays.stream(genes).boxed().toList();
    }
}
