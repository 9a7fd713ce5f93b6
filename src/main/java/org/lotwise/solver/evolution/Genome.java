package org.lotwise.solver.evolution;

import org.lotwise.api.Internal;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.CycleSearch;
import org.lotwise.cost.Selection;

/**
 * The paper's chromosome: for m items, m supplier genes and then m multiplier genes, each in [0, 1]. Not thread-safe.
 */
public final class Genome {
    /** Dearer than any real plan, and small enough to be multiplied by how far a plan is from feasible. */
    private static final double INFEASIBLE = 1e150;

    private final CycleSearch search;
    private final int[] offerCounts;
    private final int maxMultiplier;
    private final int[] offers;
    private final long[] multipliers;

    Genome(CostModel model, int maxMultiplier) {
        this.maxMultiplier = maxMultiplier;
        search = new CycleSearch(model);
        offerCounts =
                model.items().stream().mapToInt(item -> item.offers().size()).toArray();
        offers = new int[offerCounts.length];
        multipliers = new long[offerCounts.length];
    }

    /** Whether a fitness is the cost of a plan that keeps every term. */
    public static boolean isFeasible(double fitness) {
        return fitness < INFEASIBLE;
    }

    /** Which of 1 to count a gene stands for: round(1 + gene·(count − 1)). */
    @Internal
    public static int choice(double gene, int count) {
        return 1 + (int) Math.round(gene * (count - 1));
    }

    public int length() {
        return 2 * offers.length;
    }

    /** The cost at T*. An infeasible plan ranks behind all others, the further the more it overshoots. Allocates nothing. */
    public double fitness(double[] genes) {
        read(genes);
        double cost = search.search(offers, multipliers);
        return cost < INFEASIBLE ? cost : INFEASIBLE * (1 + Math.min(search.excess(), INFEASIBLE));
    }

    public Selection decode(double[] genes) {
        read(genes);
        return new Selection(offers, multipliers);
    }

    /** Writes a selection as genes. A multiplier above kmax is cut to it. */
    void encode(Selection selection, double[] genes) {
        for (int i = 0; i < offers.length; i++) {
            genes[i] = selection.offer(i) / Math.max(1.0, offerCounts[i] - 1);
            genes[offers.length + i] = Math.min(1, (selection.multiplier(i) - 1) / Math.max(1.0, maxMultiplier - 1));
        }
    }

    private void read(double[] genes) {
        for (int i = 0; i < offers.length; i++) {
            offers[i] = choice(genes[i], offerCounts[i]) - 1;
            multipliers[i] = choice(genes[offers.length + i], maxMultiplier);
        }
    }
}
