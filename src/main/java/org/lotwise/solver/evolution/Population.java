package org.lotwise.solver.evolution;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import org.lotwise.api.Internal;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Selection;
import org.lotwise.model.InputException;
import org.lotwise.solver.exact.Feasibility;
import org.lotwise.text.Texts;

/** Chromosomes ranked from best to worst, and room for as many offspring. Not thread-safe. */
public final class Population {
    /** Parents and offspring together then take at most 320 MB. */
    private static final long MOST_GENES = 20_000_000;

    private static final Comparator<Member> BY_FITNESS = Comparator.comparingDouble(member -> member.fitness);

    private final Genome genome;
    private final int size;
    private final Member[] members;

    private static final class Member {
        final double[] genes;
        double fitness = Double.POSITIVE_INFINITY;

        Member(int length) {
            genes = new double[length];
        }
    }

    /**
     * A random population. If tight terms leave no member feasible, one is replaced by a plan that is. If it is told to
     * stop, it makes do with the members that it has evaluated.
     *
     * @throws org.lotwise.solver.NoPlanException if no plan is feasible
     */
    public Population(CostModel model, EvolutionSettings settings, RandomGenerator random, BooleanSupplier stop) {
        genome = new Genome(model, settings.maxMultiplier());
        size = settings.population();
        if ((long) size * genome.length() > MOST_GENES) {
            throw new InputException(Texts.get("solver.populationTooLarge", size, MOST_GENES / genome.length()));
        }
        members = new Member[2 * size];
        Arrays.setAll(members, i -> new Member(genome.length()));
        for (int i = 0; i < size && (i == 0 || !stop.getAsBoolean()); i++) {
            Arrays.setAll(members[i].genes, gene -> random.nextDouble());
            members[i].fitness = genome.fitness(members[i].genes);
        }
        Arrays.sort(members, 0, size, BY_FITNESS);
        if (!Genome.isFeasible(fitness(0))) {
            Feasibility.anyPlan(model, stop).ifPresent(this::replaceWorst);
        }
    }

    private void replaceWorst(Selection selection) {
        Member worst = members[size - 1];
        genome.encode(selection, worst.genes);
        worst.fitness = genome.fitness(worst.genes);
        Arrays.sort(members, 0, size, BY_FITNESS);
    }

    public Genome genome() {
        return genome;
    }

    public int size() {
        return size;
    }

    /** The genes of the member of that rank, 0 being the best. The array is the population's own: do not change it. */
    public double[] genes(int rank) {
        return members[rank].genes;
    }

    public double fitness(int rank) {
        return members[rank].fitness;
    }

    /** NaN if no member is feasible. */
    public double bestCost() {
        return Genome.isFeasible(fitness(0)) ? fitness(0) : Double.NaN;
    }

    /** The mean over the feasible members; NaN if there are none. */
    public double meanCost() {
        double sum = 0;
        int feasible = 0;
        while (feasible < size && Genome.isFeasible(fitness(feasible))) {
            sum += fitness(feasible++);
        }
        return sum / feasible;
    }

    /** The dearest of the feasible members; NaN if there are none. */
    @Internal
    public double worstCost() {
        int rank = size - 1;
        while (rank >= 0 && !Genome.isFeasible(fitness(rank))) {
            rank--;
        }
        return rank < 0 ? Double.NaN : fitness(rank);
    }

    /**
     * Breeds one offspring for each member, pools the two, and keeps the better half of the parents that may stay and
     * the offspring.
     *
     * @param breeder fills in the genes of the offspring of a rank
     * @param staying how many of the best parents compete with the offspring
     * @return false if it was told to stop midway; the best plan so far is kept all the same
     */
    public boolean renew(ObjIntConsumer<double[]> breeder, int staying, BooleanSupplier stop) {
        int bred = breed(breeder, stop);
        for (int rank = staying; rank < size && bred == size; rank++) {
            members[rank].fitness = Double.POSITIVE_INFINITY;
        }
        Arrays.sort(members, 0, size + bred, BY_FITNESS);
        return bred == size;
    }

    /** Breeds one offspring for each member, which replaces its own parent if it is better, as in plain DE. */
    @Internal
    public boolean renewOneToOne(ObjIntConsumer<double[]> breeder, BooleanSupplier stop) {
        int bred = breed(breeder, stop);
        for (int rank = 0; rank < bred; rank++) {
            Member parent = members[rank];
            if (members[size + rank].fitness < parent.fitness) {
                members[rank] = members[size + rank];
                members[size + rank] = parent;
            }
        }
        Arrays.sort(members, 0, size, BY_FITNESS);
        return bred == size;
    }

    private int breed(ObjIntConsumer<double[]> breeder, BooleanSupplier stop) {
        int bred = 0;
        while (bred < size && !stop.getAsBoolean()) {
            Member child = members[size + bred];
            breeder.accept(child.genes, bred++);
            child.fitness = genome.fitness(child.genes);
        }
        return bred;
    }
}
