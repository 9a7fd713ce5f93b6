package org.lotwise.schedule.optimiser;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.lotwise.schedule.bound.VisitShares;
import org.lotwise.schedule.lotsizing.Effort;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lattice;
import org.lotwise.schedule.lotsizing.LotPlan;
import org.lotwise.schedule.search.Annealing;
import org.lotwise.schedule.search.LocalSearch;

/** What one thread does to find schedules. Each call starts afresh, with the lane's next seed. */
final class SearchLane {
    // Temperatures, as shares of a visit's usual cost.
    private static final double HOT = 0.4;
    private static final double WARM = 0.1;
    private static final double COLD = 0.01;

    final Effort effort;
    private final JointProblem problem;
    private final Lattice lattice;
    private final SplittableRandom seeds;

    SearchLane(JointProblem problem, Lattice lattice, BooleanSupplier stop, long seed) {
        this.problem = problem;
        this.lattice = lattice;
        effort = new Effort(stop);
        seeds = new SplittableRandom(seed);
    }

    /** Plans the items that a start leaves open, and descends. */
    Candidate construct(LotPlan start, long work) {
        return construct(start, work, false);
    }

    /** Likewise; see {@link LocalSearch#construct}. */
    Candidate construct(LotPlan start, long work, boolean mayRunOut) {
        LocalSearch search = search(start, work);
        search.construct(mayRunOut);
        search.descend();
        return Candidate.of(problem, search.ledger().snapshot());
    }

    /** Rounds the relaxation's visits a few times, builds a schedule on each, and anneals the best. */
    Candidate restart(Candidate start, VisitShares shares, long work) {
        long end = effort.spent() + work;
        LocalSearch search = search(start.lots(), work / 10);
        Candidate best = null;
        do {
            search.followVisits(shares.open(), shares.free());
            search.descend();
            Candidate found = Candidate.of(problem, search.ledger().snapshot());
            best = best == null ? found : best.or(found);
        } while (!effort.exhausted());
        return anneal(best, end - effort.spent());
    }

    Candidate anneal(Candidate start, long work) {
        return anneal(start, List.of(), work, HOT);
    }

    /** Anneals at a lower temperature, with weeks taken from the donors. */
    Candidate refine(Candidate start, List<Candidate> donors, long work) {
        return anneal(start, donors, work, WARM);
    }

    private Candidate anneal(Candidate start, List<Candidate> donors, long work, double hot) {
        Annealing annealing = new Annealing(
                search(start.lots(), work),
                donors.stream().filter(Candidate::feasible).map(Candidate::lots).toList());
        annealing.run(work, hot, COLD);
        return Candidate.of(problem, annealing.best());
    }

    Candidate polish(Candidate start) {
        if (effort.interrupted()) {
            return start;
        }
        LocalSearch search = search(start.lots(), 0);
        search.polish();
        return start.or(Candidate.of(problem, search.ledger().snapshot()));
    }

    private LocalSearch search(LotPlan start, long work) {
        effort.allow(work);
        return new LocalSearch(problem, start, effort, lattice, seeds.nextLong());
    }
}
