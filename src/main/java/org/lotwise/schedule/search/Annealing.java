package org.lotwise.schedule.search;

import java.util.List;
import java.util.SplittableRandom;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.LotPlan;
import org.lotwise.schedule.lotsizing.Visit;

/** Simulated annealing over {@link VisitMoves}. */
public final class Annealing {
    private static final int MOVE_WORK = 3_000;
    private static final int MOVES_A_CROSSOVER = 4;
    private static final int LONGEST_CROSSOVER = 90;

    private final LocalSearch search;
    private final JointProblem problem;
    private final Ledger ledger;
    private final Steering steering;
    private final SplittableRandom random;
    private final VisitMoves moves;
    private final List<LotPlan> donors;
    private final Crossover crossover;
    private LotPlan best;
    private double bestObjective;

    /** Now and then a move takes some weeks from one of the donors, which are other good schedules. */
    public Annealing(LocalSearch search, List<LotPlan> donors) {
        this.donors = donors;
        crossover = new Crossover(search);
        this.search = search;
        problem = search.problem;
        ledger = search.ledger;
        steering = search.steering;
        random = search.random;
        moves = new VisitMoves(search);
        best = ledger.snapshot();
        bestObjective = search.objective();
    }

    /** The best schedule that it has been through. */
    public LotPlan best() {
        return best;
    }

    /** Makes moves for so much work, while the temperature falls between two shares of a visit's usual cost. */
    public void run(long work, double hot, double cold) {
        double scale = visitCost();
        long start = search.effort.spent();
        search.effort.allow(work);
        while (!moves.visits().isEmpty() && ledger.plansEveryItem() && !search.effort.exhausted()) {
            double temperature =
                    scale * hot * StrictMath.pow(cold / hot, (search.effort.spent() - start) / (double) work);
            double bearable = search.objective() - temperature * StrictMath.log(1 - random.nextDouble());
            search.effort.spend(MOVE_WORK);
            boolean moved =
                    (!donors.isEmpty() && random.nextInt(MOVES_A_CROSSOVER) == 0) ? cross() : move(bearable, scale);
            if (moved && search.objective() <= bearable) {
                ledger.commit();
                if (search.objective() < bestObjective - 1e-9) {
                    best = ledger.snapshot();
                    bestObjective = search.objective();
                }
            } else {
                ledger.undo();
            }
            steering.reset();
        }
    }

    private double visitCost() {
        List<Visit> open = moves.visits().stream().filter(ledger::isOpen).toList();
        double fee = open.stream()
                .mapToDouble(visit -> problem.termsOf(visit).fee())
                .average()
                .orElse(0);
        double goods = open.stream().mapToDouble(ledger::goods).average().orElse(0);
        return Math.max(fee + problem.majorCost, Math.min(goods, 1e4) / 1e3);
    }

    private boolean cross() {
        int length = 7 + random.nextInt(LONGEST_CROSSOVER);
        int from = random.nextInt(problem.days + length) - length;
        return crossover.splice(
                donors.get(random.nextInt(donors.size())), from, Math.min(problem.days, from + length + 1));
    }

    private boolean move(double bearable, double scale) {
        VisitMoves.Trial trial = moves.draw();
        if (!moves.make(trial)) {
            return false;
        }
        // Settling wins a little, so it is spared where much is missing.
        if (search.objective() < bearable + scale / 2) {
            moves.settle(trial);
        }
        return ledger.plansEveryItem();
    }
}
